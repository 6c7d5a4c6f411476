<!-- The front as text: every schedule, to be read or chosen. -->
<script lang="ts">
  import { t } from '../../messages';
  import { measured } from '../../messages/format';
  import type { Scores } from '../../planners/schedule/problem';
  import type { ScheduleReport } from '../../planners/schedule/report';
  import Dialog from '../components/Dialog.svelte';
  import Paged from '../components/Paged.svelte';
  import { isInMoney, summaryOf, tradeOf } from './words';

  interface Props {
    report: ScheduleReport;
    shown: Scores;
    onchoose: (scores: Scores) => void;
  }
  let { report, shown, onchoose }: Props = $props();
  let open = $state(false);

  function choose(scores: Scores): void {
    onchoose(scores);
    open = false;
  }
</script>

<button class="button quiet small opener" onclick={() => (open = true)}>
  {t.planning.figures}
</button>
{#if open}
  <Dialog title={isInMoney(report) ? t.power.front : t.schedule.front} onclose={() => (open = false)}>
    <div class="card">
      <Paged items={report.schedules} first={50}>
        {#snippet row(schedule)}
          <button
            type="button"
            class="schedule row"
            aria-pressed={schedule === shown}
            onclick={() => choose(schedule)}
          >
            <strong>{measured(schedule.makespan / 24, t.formats.days, 1)}</strong>
            <span>{summaryOf(report, schedule)}</span>
            <span class="small muted trade">
              {schedule === shown ? t.schedule.shownBelow : tradeOf(report, shown, schedule)}
            </span>
          </button>
        {/snippet}
      </Paged>
    </div>
  </Dialog>
{/if}

<style>
  .opener {
    margin: -12px 0;
    padding: 0;
    text-decoration: underline;
  }
  .schedule {
    row-gap: 0;
    width: 100%;
    min-height: var(--touch);
    padding: 4px 14px;
    outline-offset: -2px;
  }
  strong {
    min-width: 80px;
  }
  [aria-pressed='true'] {
    background: var(--accent-wash);
  }
  .trade {
    flex-basis: 100%;
  }
</style>
