<script lang="ts">
  import { untrack } from 'svelte';
  import { editedLine, typedLine, withLine, withoutShippingWhole } from '../../foundry/book/edits';
  import { t } from '../../messages';
  import { labelOf, orderName } from '../../planners/label';
  import { score } from '../../messages/format';
  import type { Order } from '../../foundry/order';
  import { routeFinder } from '../../foundry/book/route';
  import { withoutItems } from '../../plan/by-hand/pins';
  import type { SavedScenario } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';

  import Tick from '../components/Tick.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import OrderFields from './OrderFields.svelte';
  import { PRIORITY_PARTS } from './priority-parts';
  import PriorityBar from './PriorityBar.svelte';
  import ProgressFields from './ProgressFields.svelte';
  import type { Row } from './rows';

  let {
    scenario,
    row: given,
    onclose,
  }: { scenario: SavedScenario; row?: Row; onclose: () => void } = $props();
  const row = untrack(() => given);
  let draft: Order = $state({ ...(row?.line.order ?? { id: '', alloy: '', quantity: 1 }) });
  let pourToday = $state(!!row?.line.pourToday);

  let hold = $state(!!row?.line.hold);
  let promised = $state(row?.line.promised);
  let progress = $state.raw(row?.line.progress);
  const othersShipWhole = $derived(
    scenario.book.some(
      ({ key, order }) => key !== row?.line.key && order.id === draft.id && order.shipsWhole,
    ),
  );
  /** Set once the user has ticked or cleared it. */
  let chosenWhole = $state<boolean>();
  const shipsWhole = $derived(chosenWhole ?? (!!draft.shipsWhole || othersShipWhole));
  const routeOf = $derived(routeFinder(scenario.shop));

  const withoutPins = (): Pick<SavedScenario, 'pins'> => ({
    pins: scenario.pins?.some(({ items }) => items.some(({ line }) => line === row?.line.key))
      ? withoutItems(scenario.pins, (_, line) => line === row?.line.key)
      : scenario.pins,
  });

  function save(): void {
    const order = { ...draft, ...(chosenWhole && { shipsWhole: true }) };
    const line = row ? editedLine(row.line, order) : typedLine(order, scenario.book);
    const requests = { pourToday: pourToday || undefined, hold: hold || undefined };
    const change = withLine(scenario, { ...line, ...requests, promised, progress });
    if (chosenWhole === false) change.book = withoutShippingWhole(change.book, order.id);
    const newFamily = change.shop !== scenario.shop;
    workspace.change({ ...change, ...(hold && withoutPins()) });
    if (newFamily) toasts.show({ text: t.orders.newFamily(order.alloy) });
    else if (!row) toasts.show({ text: t.orders.added(orderName(labelOf(line))) });
  }

  function remove(): void {
    const book = scenario.book.filter(({ key }) => key !== row!.line.key);
    workspace.changeWithUndo({ book, ...withoutPins() }, t.app.deleted(orderName(labelOf(row!.line))));
    onclose();
  }
</script>

<Dialog title={row ? orderName(labelOf(row.line)) : t.orders.add} onsubmit={save} {onclose}>
  {#snippet aside()}
    {#if row}<button type="button" class="button danger" onclick={remove}>{t.app.delete}</button>{/if}
  {/snippet}
  {#if row?.priority}
    {@const { priority } = row}
    <div class="priority">
      <p class="row">
        <strong class="grow">{t.orders.columns.priority} {score(priority.value)}</strong>
        <span class="small muted">
          {scenario.shop.priorityRule === 'due'
            ? t.shop.rules.due.about
            : PRIORITY_PARTS.map(({ part }) =>
                t.orders.weighted(t.orders.parts[part], priority[part], scenario.shop.priorityWeights[part]),
              ).join(' + ')}
        </span>
      </p>
      <PriorityBar {priority} shop={scenario.shop} />
    </div>
  {/if}
  <OrderFields bind:order={draft} bind:promised shop={scenario.shop} />
  <div class="row ticks">
    <Tick
      label={t.orders.pourToday}
      checked={pourToday}
      onchange={(asked) => ([pourToday, hold] = [asked, hold && !asked])}
    />
    <Tick
      label={t.orders.hold}
      checked={hold}
      onchange={(held) => ([hold, pourToday] = [held, pourToday && !held])}
    />
    {#if draft.id}
      <Tick label={t.orders.shipsWhole} checked={shipsWhole} onchange={(whole) => (chosenWhole = whole)} />
    {/if}
  </div>
  <ProgressFields
    shop={scenario.shop}
    line={{ key: '', ...row?.line, order: draft, progress }}
    route={routeOf(draft)}
    onchange={(changed) => (progress = changed)}
  />
</Dialog>

<style>
  .priority {
    display: grid;
    gap: 6px;
  }
  .ticks {
    gap: 0 24px;
  }
  strong {
    flex-basis: 100px;
  }
</style>
