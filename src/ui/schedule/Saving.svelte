<!-- What timing by the tariff saves in a week, and what it costs in delivery. Nothing without a tariff. -->
<script lang="ts">
  import Zap from '@lucide/svelte/icons/zap';
  import type { Snippet } from 'svelte';
  import { describeSaving, describeTypicalWeek } from '../../planners/schedule/electricity';
  import type { ReportedSchedule, ScheduleReport } from '../../planners/schedule/report';
  import { currency } from './words';

  interface Props {
    report: ScheduleReport;
    schedule: ReportedSchedule;
    /** Buttons. */
    children?: Snippet;
  }
  let { report, schedule, children }: Props = $props();
  const saving = $derived(describeSaving({ report, schedule }, currency()));
  const typical = $derived(describeTypicalWeek({ report, schedule }));
</script>

{#if saving}
  <section class="card row">
    <Zap size={20} />
    <div>
      <h2>{saving.title}</h2>
      <p class="small muted">{saving.detail}</p>
      {#if typical}<p class="small typical">{typical}</p>{/if}
    </div>
    {@render children?.()}
  </section>
{/if}

<style>
  section {
    padding: 10px 14px;
  }
  div {
    flex: 1 1 240px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: var(--body);
  }
  .typical {
    color: var(--caution);
  }
</style>
