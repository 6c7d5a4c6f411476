<!-- The lines that are finished in each week, on time and late. -->
<script lang="ts">
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { number, shortDay } from '../../messages/format';
  import type { Outlook } from '../../plan/outlook/outlook';
  import { weeksOf } from './figures';

  const MOST_WEEKS = 13;
  /** Beyond this many, there is room to name only every other week. */
  const MOST_NAMED = 7;

  let { outlook }: { outlook: Outlook } = $props();
  const weeks = $derived(weeksOf(outlook, MOST_WEEKS));
  const most = $derived(greatest(weeks, ({ onTime, late }) => onTime + late, 1));
</script>

<figure>
  <figcaption class="row small muted">
    <span class="title">{t.today.byWeek}</span>
    {#if outlook.totals.lateLines > 0}<span class="key"><i class="late"></i>{t.planning.late}</span>{/if}
    {#if weeks.some(({ estimate }) => estimate)}
      <span class="key"><i class="estimate"></i>{t.today.estimate}</span>
    {/if}
  </figcaption>
  <ol>
    {#each weeks as { monday, onTime, late, estimate } (monday)}
      <li>
        <span class="unseen">{t.today.week(monday, onTime, late)}</span>
        <span class="column" aria-hidden="true">
          <span class="count">{onTime + late > 0 ? number(onTime + late) : ''}</span>
          <span class="bar" style:--share={(onTime + late) / most}>
            {#if late > 0}<i class="late" class:estimate style:flex-grow={late}></i>{/if}
            {#if onTime > 0}<i class:estimate style:flex-grow={onTime}></i>{/if}
          </span>
        </span>
      </li>
    {/each}
  </ol>
  <div class="days muted" aria-hidden="true">
    {#each weeks as { monday, andLater }, index (monday)}
      <span>
        {#if weeks.length <= MOST_NAMED || index % 2 === 0}{andLater ? t.today.later : shortDay(monday)}{/if}
      </span>
    {/each}
  </div>
</figure>

<style>
  figure {
    --tallest: 96px;
    display: grid;
    grid-template-rows: 1fr;
    height: 100%;
  }
  figcaption {
    align-self: start;
    row-gap: 0;
    margin-bottom: 4px;
  }
  .title {
    flex: auto;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .key i {
    width: 11px;
    height: 11px;
    border-radius: 3px;
  }
  ol,
  .days {
    display: grid;
    grid-auto-columns: minmax(0, 88px);
    grid-auto-flow: column;
    padding-inline: 8px;
    text-align: center;
  }
  li {
    position: relative;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: end;
    height: calc(var(--tallest) + 20px);
    padding: 0 14%;
    border-bottom: 1px solid var(--outline);
  }
  .count {
    display: flex;
    justify-content: center;
    font-size: 0.6875rem;
    font-variant-numeric: tabular-nums;
  }
  .bar {
    display: flex;
    flex-direction: column;
    gap: 1px;
    height: calc(var(--share) * var(--tallest));
    min-height: min-content;
    overflow: hidden;
    border-radius: 4px 4px 0 0;
  }
  i {
    min-height: 2px;
    background-color: color-mix(in oklab, var(--good) 55%, var(--surface));
  }
  .late {
    background-color: color-mix(in oklab, var(--bad) 80%, var(--surface));
  }
  .estimate {
    background-image: var(--hatching);
  }
  .days span {
    display: flex;
    justify-content: center;
    white-space: nowrap;
    padding-top: 3px;
    font-size: 0.6875rem;
    line-height: 1.2;
  }
</style>
