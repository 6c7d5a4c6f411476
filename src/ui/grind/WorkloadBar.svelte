<!-- It only illustrates: its figures stand beside it as text. The chart around it sets `--mean-line` and `--limit-line`. -->
<script lang="ts">
  import type { Grinder } from '../../foundry/shop/grinding';
  import Meter from '../components/Meter.svelte';

  /** `effort` includes the backlog, and `scale` is the effort of a full bar. */
  let { grinder, effort, mean, scale }: { grinder: Grinder; effort: number; mean: number; scale: number } =
    $props();
  const parts = $derived([
    { share: grinder.backlogEffort / scale, colour: 'var(--outline)' },
    { share: (effort - grinder.backlogEffort) / scale, colour: 'var(--accent)' },
  ]);
</script>

<div class="bar" aria-hidden="true">
  <Meter {parts} />
  <span class="mean" style:left="{(100 * mean) / scale}%"></span>
  {#if grinder.maxEffort !== undefined && grinder.maxEffort <= scale}
    <span class="limit" style:left="{(100 * grinder.maxEffort) / scale}%"></span>
  {/if}
</div>

<style>
  .bar {
    --meter-height: 20px;
    position: relative;
    display: grid;
    align-items: center;
    height: var(--touch);
  }
  span {
    position: absolute;
    translate: -50%;
  }
  .mean {
    inset-block: 0;
    border-left: var(--mean-line);
  }
  .limit {
    inset-block: 14%;
    border-left: var(--limit-line);
  }
</style>
