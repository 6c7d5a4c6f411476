<!-- Asks the little that a first plan needs, and lists the rest as assumed. -->
<script lang="ts">
  import { assumptions } from '../../foundry/assumptions';
  import { withFamiliesFor } from '../../foundry/families';
  import { range } from '../../foundry/lists';
  import { t } from '../../foundry/messages';
  import { MOST_KG, newLines, type Order } from '../../foundry/order';
  import { defaultSettings, type Scenario } from '../../foundry/scenario';
  import { MOST_ROUNDS, newFurnace, typicalShop } from '../../foundry/shop';
  import NumberField from '../components/NumberField.svelte';
  import { allValid } from '../components/validity';
  import { go } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';

  let { name, orders }: { name: string; orders: Order[] } = $props();
  let capacityKg = $state<number>();
  let furnaceCount = $state(1);
  let rounds = $state(typicalShop([]).rounds);

  const book = $derived(newLines(orders));
  const bareShop = $derived(
    withFamiliesFor(
      typicalShop([]),
      orders.map(({ alloy }) => alloy),
    ),
  );
  const scenario: Scenario = $derived.by(() => {
    const furnaces = capacityKg
      ? range(furnaceCount).map((index) => newFurnace(t.shop.furnaceName(index + 1), capacityKg!))
      : [];
    return { book, shop: { ...bareShop, furnaces, rounds }, settings: defaultSettings() };
  });

  function create(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    if (!allValid(event.currentTarget)) return;
    workspace.create(name, scenario);
    go(book.length > 0 ? 'melt' : 'orders');
  }
</script>

<form class="card padded stack" novalidate onsubmit={create}>
  <h2>{t.importing.askFurnace}</h2>
  <div class="fields">
    <NumberField
      label={t.shop.capacity}
      unit={t.units.kg}
      value={capacityKg}
      least={1}
      most={MOST_KG}
      oncommit={(kg) => (capacityKg = kg)}
    />
    <NumberField
      label={t.importing.furnaceCount}
      value={furnaceCount}
      whole
      least={1}
      most={20}
      oncommit={(count) => (furnaceCount = count)}
    />
    <NumberField
      label={t.shop.rounds}
      value={rounds}
      whole
      least={1}
      most={MOST_ROUNDS}
      oncommit={(count) => (rounds = count)}
    />
    <button class="button primary">{t.importing.planMelt}</button>
  </div>
  <h3>{t.importing.assumed}</h3>
  <ul class="bullets muted">
    {#each assumptions(scenario) as assumption (assumption)}<li>{assumption}</li>{/each}
  </ul>
</form>

<style>
  /* Level with the fields, under their labels. */
  button {
    margin-top: var(--label-height);
  }
</style>
