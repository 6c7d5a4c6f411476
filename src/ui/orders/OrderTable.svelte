<!-- Draws only the rows in view, so that the size of the book does not matter. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { untrack } from 'svelte';
  import { Virtualizer } from 'virtua/svelte';
  import { t } from '../../messages';
  import { labelOf, orderName } from '../../planners/label';
  import { fullDay, kg, number, score, shortDay } from '../../messages/format';
  import type { Shop } from '../../foundry/shop';
  import Swatch from '../components/Swatch.svelte';
  import PriorityBar from './PriorityBar.svelte';
  import { COLUMNS, type Column, type Dates, type Row, type Sorting } from './rows';
  import { whereabouts } from './whereabouts';

  interface Props {
    rows: Row[];
    shop: Shop;
    dates: Dates;
    sorting: Sorting;
    /** The list returns to its top whenever this changes. */
    view: string;
    onopen: (row: Row) => void;
  }
  let { rows, shop, dates, sorting = $bindable(), view, onopen }: Props = $props();
  const ROW_HEIGHT = 64;
  const RECORDED_HEIGHT = 84;
  let scroller = $state<HTMLElement>();

  $effect(() => {
    void view;
    untrack(() => scroller?.scrollTo({ top: 0 }));
  });

  function hasBadge({ line, route, shipsWhole }: Row): boolean {
    return !!(
      shipsWhole ||
      line.promised ||
      line.hold ||
      line.pourToday ||
      line.unlisted ||
      line.imported ||
      (line.order.stage && !route)
    );
  }

  function sortBy(column: Column): void {
    const largestFirst = column === 'priority' || column === 'quantity' || column === 'pouredKg';
    sorting = { column, falling: sorting.column === column ? !sorting.falling : largestFirst };
  }
</script>

<div class="card table">
  <div class="line head small muted">
    {#each COLUMNS as column (column)}
      {@const sortedBy = sorting.column === column}
      <button
        data-column={column}
        aria-pressed={sortedBy}
        aria-label={t.orders.sortBy(t.orders.columns[column])}
        onclick={() => sortBy(column)}
      >
        {t.orders.columns[column]}
        {#if sortedBy}{#if sorting.falling}<ArrowDown size={14} />{:else}<ArrowUp size={14} />{/if}{/if}
      </button>
    {/each}
  </div>
  <div class="rows" bind:this={scroller}>
    <Virtualizer data={rows} getKey={(row) => row.line.key} itemSize={ROW_HEIGHT}>
      {#snippet children(row)}
        {@const { order } = row.line}
        {@const date = dates.get(row.line.key)}
        <button
          class="line order"
          style:height="{row.route ? RECORDED_HEIGHT : ROW_HEIGHT}px"
          onclick={() => onopen(row)}
        >
          <span data-column="id">
            <strong class="clipped">{order.id || orderName(labelOf(row.line))}</strong>
            <span class="clipped small muted wide">{order.customer}</span>
            <span class="clipped small muted narrow">{order.part}</span>
          </span>
          <span data-column="part" class:badged={hasBadge(row)}>
            <span class={hasBadge(row) ? 'clipped' : 'two-lines'}>
              {order.part}
            </span>
            {#if row.line.promised}
              <span class="badge {date && date.done > row.line.promised ? 'bad' : 'accent'}">
                {t.orders.promisedFor(shortDay(row.line.promised))}
              </span>
            {/if}
            {#if row.line.hold}<span class="badge caution">{t.orders.held}</span>{/if}
            {#if row.line.pourToday}<span class="badge accent">{t.melt.pourToday}</span>{/if}
            {#if row.line.unlisted}<span class="badge">{t.orders.unlisted}</span>{/if}
            {#if order.stage && !row.route}<span class="badge">
                {row.stage ? t.stages[row.stage] : order.stage}
              </span>{/if}
            {#if row.shipsWhole}<span class="badge">{t.fields.shipsWhole}</span>{/if}
            {#if row.line.imported}<span class="badge">{t.orders.edited}</span>{/if}
          </span>
          <span data-column="alloy">
            <Swatch name={order.alloy} colour={row.family.colour} />
            {#if row.family.alloys.length > 1 && row.family.name !== order.alloy}<span
                class="clipped small muted"
              >
                {row.family.name}
              </span>{/if}
          </span>
          <span data-column="quantity" class="figure">
            {number(order.quantity)}
          </span>
          <span data-column="pouredKg" class="figure">
            {kg(row.pouredKg)}
            {#if order.pouredKg === undefined}<span class="clipped small muted">
                {t.orders.fromYield}
              </span>{/if}
          </span>
          <span data-column="due">
            {#if order.due}<span class="clipped">{fullDay(order.due)}</span>{/if}
            {#if date}
              <span class="clipped small {date.daysLate > 0 ? 'bad' : 'muted'}">
                {t.orders.ready(`${date.estimate ? '≈' : ''}${shortDay(date.done)}`)}
              </span>
            {/if}
            {#if date?.daysLate}
              <span class="clipped small bad">{t.orders.daysLate(date.daysLate)}</span>
            {:else if row.pourBy}
              <span class="clipped small muted">{t.orders.pourBy(shortDay(row.pourBy))}</span>
            {/if}
          </span>
          <span data-column="priority">
            {#if row.priority}<span class="score">{score(row.priority.value)}</span><PriorityBar
                priority={row.priority}
                {shop}
              />{:else}<span class="small muted">{t.orders.allPoured}</span>{/if}
          </span>
          {#if row.route}<span class="whereabouts clipped small good">
              {whereabouts(row.line, row.route)}
            </span>{/if}
        </button>
      {/snippet}
    </Virtualizer>
  </div>
</div>

<style>
  .table {
    display: flex;
    flex: 1 0 240px;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  .rows {
    flex: 1;
    overflow-y: auto;
    overflow-anchor: none;
  }
  .rows,
  .head {
    scrollbar-gutter: stable;
  }
  .line {
    --longer-date: 4px;

    display: grid;
    grid-template-columns: 1.1fr 1.25fr 1.35fr 48px 86px calc(104px + var(--longer-date)) 76px;
    align-items: center;
    gap: 14px;
    width: 100%;
    padding: 0 14px;
    border-bottom: 1px solid var(--rule);
    line-height: 1.3;
    outline-offset: -2px;
  }
  .line:lang(zh) {
    --longer-date: 24px;
  }
  .line:lang(de) {
    --longer-date: 14px;
  }
  .line > * {
    min-width: 0;
  }
  .head {
    overflow: hidden;
  }
  .head button {
    display: flex;
    align-items: center;
    gap: 3px;
    height: var(--touch);
    font-weight: 560;
    white-space: nowrap;
    outline-offset: -2px;
  }
  .head [aria-pressed='true'] {
    color: var(--ink);
  }
  .head :is([data-column='quantity'], [data-column='pouredKg']) {
    flex-direction: row-reverse;
  }
  .order {
    align-content: center;
    row-gap: 2px;
  }
  .order:active {
    background: var(--sunken);
  }
  [data-column='part'] {
    overflow: hidden;
  }
  .badged {
    white-space: nowrap;
  }
  /* Alloys differ at their ends, so one that stands alone wraps and is not cut off. */
  [data-column='alloy'] > :global(:only-child .clipped) {
    max-height: 2.6em;
    white-space: normal;
  }
  .whereabouts {
    grid-column: 1 / -1;
    font-weight: 560;
  }
  .score {
    display: block;
    margin-bottom: 3px;
    font-variant-numeric: tabular-nums;
  }
  @media (max-width: 899px) {
    .line {
      grid-template-columns: 1fr 1.25fr 1.4fr 44px 80px calc(100px + var(--longer-date)) 68px;
      column-gap: 12px;
    }
    .order {
      font-size: 0.875rem;
    }
  }
  .narrow {
    display: none;
  }
  @media (max-width: 699px) {
    .wide,
    [data-column='alloy'] > .small {
      display: none;
    }
    [data-column='alloy'] :global(.swatch .clipped) {
      max-height: 3.9em;
      font-size: var(--small);
      white-space: normal;
      overflow-wrap: anywhere;
    }
    .narrow {
      display: block;
    }
    .line {
      grid-template-columns: 1fr 1.15fr 36px calc(96px + var(--longer-date));
      column-gap: 8px;
      padding: 0 10px;
    }
    .line > :is([data-column='part'], [data-column='pouredKg'], [data-column='priority']) {
      display: none;
    }
  }
</style>
