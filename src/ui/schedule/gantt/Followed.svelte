<!-- The order that the chart follows: its dates, and on request its steps in figures. It stays in view while the chart is. -->
<script lang="ts">
  import Move from '@lucide/svelte/icons/move';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../../messages';
  import { orderName } from '../../../planners/label';
  import { remarkOn } from '../../../planners/schedule/explain';
  import type { ScheduleView, ViewLine, ViewTask } from '../../../planners/schedule/view';
  import IconButton from '../../components/IconButton.svelte';
  import LineName from '../../planning/LineName.svelte';
  import type { TaskHand } from '../hand.svelte';
  import StepsDialog from './StepsDialog.svelte';

  interface Props {
    view: ScheduleView;
    line: ViewLine;
    hand: TaskHand;
    selected?: ViewTask;
    onclose: () => void;
  }
  let { view, line, hand, selected, onclose }: Props = $props();
  let listing = $state(false);
</script>

<aside aria-label={orderName(line)}>
  <LineName {line} dated />
  <p class="small">
    {t.schedule.dates(line.due, line.planned)}
    {#if line.estimate}<span class="badge">{t.schedule.estimate}</span>{/if}
    {#if line.daysLate > 0}<span class="badge bad">{t.schedule.daysLate(line.daysLate)}</span>{/if}
    <br />{remarkOn(view, line)}
  </p>
  <div class="row">
    {#if selected}<button class="button" onclick={() => hand.pick(selected)}>
        <Move size={16} />{t.tasks.change}
      </button>{/if}
    {#if line.lots.length > 0}<button class="button" onclick={() => (listing = true)}>
        {t.schedule.steps}
      </button>{/if}
  </div>
  <IconButton icon={X} size={20} label={t.schedule.stopFollowing} onclick={onclose} />
</aside>

{#if listing}
  <StepsDialog {view} {line} {hand} onclose={() => (listing = false)} />
{/if}

<style>
  aside {
    position: sticky;
    bottom: calc(-1 * var(--gutter));
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.6fr) auto auto;
    align-items: center;
    gap: 8px;
    padding: 8px 6px 8px 14px;
    border-top: 2px solid var(--accent);
    border-radius: 0 0 var(--radius) var(--radius);
    background: var(--surface);
  }
  .row {
    justify-content: end;
    gap: 8px;
  }
  @media (max-width: 900px) {
    aside {
      grid-template-columns: minmax(0, 1fr) auto auto;
      row-gap: 2px;
    }
    aside > p {
      grid-area: 2 / 1 / auto / -1;
    }
  }
  @media (max-width: 600px) {
    aside > .row {
      grid-area: 3 / 1 / auto / -1;
    }
  }
</style>
