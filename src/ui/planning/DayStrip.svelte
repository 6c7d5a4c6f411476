<!-- A plan's days to choose from, each with a small picture of its work. -->
<script lang="ts" module>
  import type { Day } from '../../foundry/calendar';

  export interface StripDay {
    day: Day;
    /** `fill` runs from 0 to 1. A bar without a colour has the accent. */
    bars: { fill: number; colour?: number }[];
    text: string;
  }
</script>

<script lang="ts">
  import { Virtualizer } from 'virtua/svelte';
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { briefDay } from '../../messages/format';

  let { days, chosen, onchoose }: { days: StripDay[]; chosen: number; onchoose: (index: number) => void } =
    $props();
  const DAY_WIDTH = 120;
  const mostBars = $derived(greatest(days, ({ bars }) => bars.length));
</script>

<div class="strip scrolls" role="group" aria-label={t.melt.days}>
  <Virtualizer data={days} getKey={({ day }) => day} itemSize={DAY_WIDTH} horizontal>
    {#snippet children({ day, bars, text }, index)}
      <button
        class="card small"
        style:width="{DAY_WIDTH - 8}px"
        aria-pressed={index === chosen}
        onclick={() => onchoose(index)}
      >
        <strong>{briefDay(day)}</strong>
        <span class="bars" style:--count={mostBars} style:gap={mostBars > 16 ? '0' : '2px'}>
          {#each bars as { fill, colour }, place (place)}
            <span class:tinted={colour !== undefined} style:--colour={colour} style:--fill="{100 * fill}%"
            ></span>
          {/each}
        </span>
        <span class="muted">{text}</span>
      </button>
    {/snippet}
  </Virtualizer>
</div>

<style>
  .strip {
    display: flex;
    overflow-y: hidden;
    overflow-anchor: none;
  }
  .strip > :global(div) {
    min-height: 92px;
  }
  button {
    display: grid;
    gap: 4px;
    height: 92px;
    margin-right: 8px;
    padding: 8px 10px;
    outline-offset: -2px;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .bars {
    display: grid;
    grid-template-columns: repeat(var(--count), minmax(0, 1fr));
    height: 28px;
  }
  .bars span {
    border-radius: 1px 1px 4px 4px;
    background: linear-gradient(to top, var(--tint, var(--accent)) var(--fill), var(--sunken) 0);
  }
</style>
