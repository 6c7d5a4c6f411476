<!-- Asks the little that a first plan needs, and lists the rest as assumed. -->
<script lang="ts">
  import { assumptions } from '../../foundry/assumptions';
  import { withFamiliesFor } from '../../foundry/shop/families';
  import { range } from '../../foundry/lists';
  import { t } from '../../messages';
  import { newLines, type Order } from '../../foundry/order';
  import { defaultSettings, type Scenario } from '../../foundry/scenario';
  import { MOST_ROUNDS, newFurnace, typicalShop } from '../../foundry/shop';
  import { cuttingFirst, typicalWorks } from '../../foundry/shop/works';
  import NumberField from '../components/NumberField.svelte';
  import Tick from '../components/Tick.svelte';
  import { ifValid } from '../components/validity';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import CapacityField from '../shop/CapacityField.svelte';

  let { name, orders, onfinish }: { name: string; orders: Order[]; onfinish: (screen: string) => void } =
    $props();
  /** A made-up shop is no start for real orders. */
  const neighbour = workspace.current?.demo ? undefined : workspace.current;
  let sameShop = $state(!!neighbour);
  let capacityKg = $state<number>();
  let furnaceCount = $state(1);
  let rounds = $state(typicalShop([]).rounds);

  const book = $derived(newLines(orders));
  const bareShop = $derived(
    withFamiliesFor(
      sameShop ? neighbour!.shop : { ...typicalShop([]), works: cuttingFirst(typicalWorks()) },
      orders.map(({ alloy }) => alloy),
    ),
  );
  const scenario: Scenario = $derived.by(() => {
    if (sameShop) return { book, shop: bareShop, settings: defaultSettings() };
    const furnaces = capacityKg
      ? range(furnaceCount).map((index) => newFurnace(t.shop.furnaceName(index + 1), capacityKg!))
      : [];
    return { book, shop: { ...bareShop, furnaces, rounds }, settings: defaultSettings() };
  });

  const assumed = $derived(assumptions(scenario));
  const submitLabel = $derived(book.length > 0 ? t.importing.plan : t.app.goTo(t.app.screens.orders));

  function create(): void {
    workspace.create(name, { ...scenario, importedOn: today() });
    onfinish(book.length > 0 ? 'today' : 'orders');
  }
</script>

<form class="card padded stack" novalidate onsubmit={ifValid(create)}>
  {#if neighbour}
    <div class="row">
      <div class="grow">
        <Tick
          label={t.importing.sameShop(neighbour.name)}
          checked={sameShop}
          onchange={(same) => (sameShop = same)}
        />
      </div>
      {#if sameShop}<button class="button primary">{submitLabel}</button>{/if}
    </div>
  {/if}
  {#if !sameShop}
    <h2>{t.importing.askFurnace}</h2>
    <div class="fields">
      <CapacityField value={capacityKg} oncommit={(kg) => (capacityKg = kg)} />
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
      <button class="button primary">{submitLabel}</button>
    </div>
  {/if}
  {#if assumed.length > 0}
    <h3>{t.importing.assumed}</h3>
    <ul class="bullets muted">
      {#each assumed as assumption (assumption)}<li>{assumption}</li>{/each}
    </ul>
  {/if}
</form>

<style>
  /* Level with the fields, under their labels. */
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(min(160px, 45%), 1fr));
  }
  .fields button {
    margin-top: var(--label-height);
  }
  .grow {
    flex-basis: 200px;
  }
</style>
