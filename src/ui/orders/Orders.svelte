<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import Plus from '@lucide/svelte/icons/plus';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { STAGES } from '../../foundry/book/stage';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Screen from '../components/Screen.svelte';
  import SearchBox from '../components/SearchBox.svelte';
  import Select from '../components/Select.svelte';
  import ExportBook from '../export/ExportBook.svelte';
  import { importFile, SPREADSHEETS } from '../import/incoming.svelte';
  import { planning } from '../shell/planning.svelte';
  import { today } from '../shell/today.svelte';
  import OrderDialog from './OrderDialog.svelte';
  import OrderTable from './OrderTable.svelte';
  import PriorityKey from './PriorityKey.svelte';
  import { DUE_FILTERS, filtered, rowsOf, sorted, type Filter, type Row, type Sorting } from './rows';

  let { scenario }: { scenario: SavedScenario } = $props();
  const NO_FILTER: Filter = { query: '', due: 'all' };
  let filter = $state({ ...NO_FILTER });
  let sorting = $state.raw<Sorting>({ column: 'priority', falling: true });
  /** With no row, a new order. */
  let editing = $state.raw<{ row?: Row }>();

  const book = $derived(scenario.book);
  const shop = $derived(scenario.shop);
  const rows = $derived(rowsOf(book, shop, today()));
  const ordered = $derived(sorted(rows, sorting));
  const dates = $derived(new Map(planning.plan?.outlook.dates.map((date) => [date.line, date])));
  const shown = $derived(filtered(ordered, filter, today(), dates));
  const families = $derived(
    shop.families
      .map(({ name }) => ({ value: name, label: name }))
      .sort((a, b) => a.label.localeCompare(b.label)),
  );
</script>

<Screen title={t.app.screens.orders} subject={scenario}>
  {#snippet actions()}
    <ExportBook {scenario} />
    <button class="button" onclick={() => (editing = {})}><Plus size={18} />{t.orders.add}</button>
    <FileButton primary accept={SPREADSHEETS} onfile={importFile}>
      <FileSpreadsheet size={18} />{book.length > 0 ? t.orders.update : t.home.open}
    </FileButton>
  {/snippet}
  {#if book.length === 0}
    <Empty text={t.orders.none} />
  {:else}
    <div class="row filters">
      <SearchBox label={t.orders.search} bind:text={filter.query} />
      <Select
        labelUnseen
        label={t.orders.family}
        value={filter.family}
        options={[{ value: undefined, label: t.orders.allFamilies }, ...families]}
        onchoose={(family) => (filter.family = family)}
      />
      {#if rows.some(({ stage, route }) => stage ?? route)}
        <Select
          labelUnseen
          label={t.fields.stage}
          value={filter.stage}
          options={[
            { value: undefined, label: t.orders.allStages },
            ...STAGES.map((value) => ({ value, label: t.stages[value] })),
          ]}
          onchoose={(stage) => (filter.stage = stage)}
        />
      {/if}
      <Select
        labelUnseen
        label={t.orders.show}
        value={filter.due}
        options={DUE_FILTERS.map((value) => ({ value, label: t.orders.filters[value] }))}
        onchoose={(due) => (filter.due = due)}
      />
    </div>
    {#if shown.length === 0}
      <Empty text={t.orders.noMatch}>
        <button class="button" onclick={() => (filter = { ...NO_FILTER })}>{t.orders.showAll}</button>
      </Empty>
    {:else}
      <OrderTable
        rows={shown}
        {shop}
        {dates}
        bind:sorting
        view={JSON.stringify([filter, sorting])}
        onopen={(row) => (editing = { row })}
      />
      <div class="row small muted summary">
        <p class="grow" role="status">
          {t.orders.summary(
            shown.length,
            book.length,
            sum(shown, (row) => row.line.order.quantity),
            sum(shown, (row) => row.pouredKg * row.line.order.quantity),
          )}
          {#if planning.outdated}· {t.orders.datesOutdated}{/if}
        </p>
        {#if shop.priorityRule === 'composite'}<PriorityKey />{/if}
      </div>
    {/if}
  {/if}
</Screen>

{#if editing}<OrderDialog {scenario} row={editing.row} onclose={() => (editing = undefined)} />{/if}

<style>
  .filters > :global(:not(:first-child)) {
    flex: 0 1 152px;
  }
  .summary {
    margin: -4px 0 -10px;
  }
  @media (max-width: 699px) {
    .filters {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 8px;
    }
    .filters > :global(:first-child:nth-last-child(3)) {
      grid-column: 1 / -1;
    }
    .summary > :global(ul) {
      display: none;
    }
  }
  .summary p {
    flex-basis: 260px;
  }
</style>
