<!-- The chosen schedule, seen four ways. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { t } from '../../messages';
  import type { ScheduleView } from '../../planners/schedule/view';
  import Segments from '../components/Segments.svelte';
  import Carbon from './Carbon.svelte';
  import Delivery from './Delivery.svelte';
  import Gantt from './gantt/Gantt.svelte';
  import type { TaskHand } from './hand.svelte';
  import Loads from './Loads.svelte';
  import { summaryOf } from './words';

  let { view, hand }: { view: ScheduleView; hand: TaskHand } = $props();
  const VIEWS = ['chart', 'orders', 'machines', 'carbon'] as const;
  let shown = $state<(typeof VIEWS)[number]>('chart');
  /** By its key, so that it is still followed in another schedule. */
  let followed = $state<string>();

  async function follow(line: string): Promise<void> {
    followed = line;
    shown = 'chart';
    // The row that was chosen is gone, and the keyboard's place with it.
    await tick();
    document.querySelector<HTMLElement>('[role=application]')?.focus();
  }
</script>

<div class="row">
  <Segments
    label={t.schedule.viewGroup}
    value={shown}
    options={VIEWS}
    nameOf={(name) => t.schedule.views[name]}
    onchoose={(name) => (shown = name)}
  />
  <p class="muted" role="status">
    {summaryOf(view.report, view.schedule)}
  </p>
</div>
{#if shown === 'chart'}
  <Gantt {view} {hand} bind:followed />
{:else if shown === 'orders'}
  <Delivery {view} onfollow={follow} />
{:else if shown === 'machines'}
  <Loads {view} />
{:else}
  <Carbon {view} />
{/if}

<style>
  div {
    justify-content: space-between;
  }
</style>
