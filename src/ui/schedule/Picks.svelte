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
  const picks = $derived(picksOf(front));
  const active = $derived(
    [choice, ...PICKS].find((pick) => typeof pick === 'string' && picks[pick] === chosen),
  );
</script>

<div class="card divided" role="group" aria-label={t.schedule.pickGroup}>
  {#each PICKS as pick (pick)}
    <button aria-pressed={pick === active} onclick={() => onchoose(pick)}>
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
