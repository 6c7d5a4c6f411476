<!-- The four named schedules, each with what it would trade against the one that is shown. -->
<script lang="ts">
  import { t } from '../../messages';
  import type { ScheduleChoice, SchedulePick } from '../../foundry/scenario';
  import { picksOf } from '../../planners/schedule/picks';
  import type { ScheduleReport } from '../../planners/schedule/report';
  import { isInMoney, summaryOf, tradeOf } from './words';

  interface Props {
    report: ScheduleReport;
    chosen: number;
    choice: ScheduleChoice;
    onchoose: (choice: ScheduleChoice) => void;
  }
  let { report, chosen, choice, onchoose }: Props = $props();
  const PICKS: SchedulePick[] = ['onTime', 'fastest', 'leastCarbon', 'balanced'];
  const front = $derived(report.schedules);
  /** With a tariff, the third row is the schedule that saves most. That may cost dates, so it is chosen by its scores. */
  const thriftiest = $derived.by(() => {
    const figures = front.map(({ bill = 0, carbon }) => (isInMoney(report) ? bill : carbon));
    return report.tariff && figures.indexOf(Math.min(...figures));
  });
  const picks = $derived({ ...picksOf(front), ...(thriftiest !== undefined && { leastCarbon: thriftiest }) });
  const active = $derived(
    [typeof choice === 'string' ? choice : report.tariff && ('leastCarbon' as const), ...PICKS].find(
      (pick) => pick && picks[pick] === chosen,
    ),
  );

  function choose(pick: SchedulePick): void {
    const { makespan, penalty, carbon } = front[picks[pick]]!;
    onchoose(pick === 'leastCarbon' && report.tariff ? { makespan, penalty, carbon } : pick);
  }
</script>

<div class="card divided" role="group" aria-label={t.schedule.pickGroup}>
  {#each PICKS as pick (pick)}
    <button aria-pressed={pick === active} onclick={() => choose(pick)}>
      <strong>
        {pick === 'leastCarbon' && isInMoney(report) ? t.power.cheapest : t.schedule.picks[pick]}
      </strong>
      <span class="small">{summaryOf(report, front[picks[pick]]!)}</span>
      <span class="small muted trade">
        {pick === active ? t.schedule.shownBelow : tradeOf(report, front[chosen]!, front[picks[pick]]!)}
      </span>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    overflow: hidden;
  }
  button {
    display: flex;
    flex-wrap: wrap;
    align-content: center;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 8px;
    min-height: 58px;
    padding: 6px 14px;
    outline-offset: -2px;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  .trade {
    flex-basis: 100%;
  }
</style>
