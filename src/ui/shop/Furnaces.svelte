<script lang="ts">
  import { t } from '../../messages';
  import { newFurnace, type Furnace } from '../../foundry/shop';
  import AroundMelt from './AroundMelt.svelte';
  import { freeName, likeTheLast, type SectionProps } from './change';
  import Entries from './Entries.svelte';
  import FurnaceSize from './FurnaceSize.svelte';
  import HeatsADay from './HeatsADay.svelte';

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

<HeatsADay {shop} />
<AroundMelt {shop} />
