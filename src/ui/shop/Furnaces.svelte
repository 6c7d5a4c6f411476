<script lang="ts">
  import { t } from '../../foundry/messages';
  import { MOST_ROUNDS, newFurnace, type Furnace } from '../../foundry/shop';
  import NumberField from '../components/NumberField.svelte';
  import { changeShop, freeName, likeTheLast, type SectionProps } from './change';
  import Entries from './Entries.svelte';
  import FurnaceSize from './FurnaceSize.svelte';

  let { shop }: SectionProps = $props();
  const FIRST_CAPACITY_KG = 1000;

  const create = (taken: string[]): Furnace =>
    likeTheLast(shop.furnaces, freeName(t.shop.furnaceName, taken), (name) =>
      newFurnace(name, FIRST_CAPACITY_KG),
    );
</script>

<Entries
  entries={shop.furnaces}
  nameField="name"
  places="melt"
  addLabel={t.shop.addFurnace}
  {create}
  intoShop={(furnaces) => ({ furnaces })}
>
  {#snippet fields(furnace, change)}
    <FurnaceSize
      {furnace}
      minimumLabel={t.shop.minimum}
      hint={furnace.familyCapacities.length > 0 ? t.shop.exceptions(furnace.familyCapacities) : undefined}
      onchange={change}
    />
  {/snippet}
</Entries>

<div class="card padded row">
  <NumberField
    label={t.shop.rounds}
    whole
    value={shop.rounds}
    least={0}
    most={MOST_ROUNDS}
    oncommit={(rounds) => changeShop({ rounds })}
  />
  <p class="muted">
    {t.shop.dayCapacity(
      shop.rounds * shop.furnaces.length,
      shop.furnaces.reduce((kg, furnace) => kg + shop.rounds * furnace.capacityKg, 0),
    )}
  </p>
</div>

<style>
  /* Level with the field, where it stands beside it. */
  @media (min-width: 601px) {
    p {
      margin-top: var(--label-height);
    }
  }
</style>
