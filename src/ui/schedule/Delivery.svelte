<script lang="ts">
  import { t } from '../../messages';
  import { shortDay } from '../../messages/format';
  import { remarkOn } from '../../planners/schedule/explain';
  import type { ScheduleView } from '../../planners/schedule/view';
  import LineList from '../planning/LineList.svelte';
  import LineName from '../planning/LineName.svelte';

  let { view, onfollow }: { view: ScheduleView; onfollow: (line: string) => void } = $props();
</script>

<LineList
  title={view.lines.some(({ due }) => due)
    ? t.schedule.delivery(view.schedule.lateLines, view.lines.length)
    : t.planning.noDueDates}
  hint={t.schedule.deliveryHint}
  lines={view.lines}
  first={12}
>
  {#snippet row(line)}
    <button onclick={() => onfollow(line.line)}>
      <LineName {line} dated />
      <span class="date">
        <span class="small muted">{t.schedule.due}</span>{line.due ? shortDay(line.due) : '–'}
      </span>
      <span class="date"><span class="small muted">{t.schedule.planned}</span>{shortDay(line.planned)}</span>
      <span class="small verdict">
        {#if line.daysLate > 0}
          <span class="badge bad">{t.schedule.daysLate(line.daysLate)}</span>
        {:else if line.due}
          <span class="badge good">{t.schedule.onTime}</span>
        {/if}
        {#if line.estimate}<span class="badge">{t.schedule.estimate}</span>{/if}
        {remarkOn(view, line)}
      </span>
    </button>
  {/snippet}
</LineList>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 68px 68px minmax(0, 1.3fr);
    align-items: center;
    gap: 2px var(--gap);
    width: 100%;
    padding: 6px 14px;
  }
  .date {
    display: grid;
  }
  @media (max-width: 600px) {
    button {
      grid-template-columns: minmax(0, 1fr) 68px 68px;
    }
    .verdict {
      grid-column: 1 / -1;
    }
  }
</style>
