<script lang="ts">
  import { Virtualizer } from 'virtua/svelte';
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { briefDay } from '../../messages/format';
  import type { ReportedDay } from '../../planners/melt/report';

  let { days, chosen, onchoose }: { days: ReportedDay[]; chosen: number; onchoose: (index: number) => void } =
    $props();
  const DAY_WIDTH = 120;
  const mostHeats = $derived(greatest(days, ({ heats }) => heats.length));
</script>

<div class="strip scrolls" role="group" aria-label={t.melt.days}>
  <Virtualizer data={days} getKey={({ day }) => day} itemSize={DAY_WIDTH} horizontal>
    {#snippet children({ day, heats }, index)}
      <button
        class="card small"
        style:width="{DAY_WIDTH - 8}px"
        aria-pressed={index === chosen}
        onclick={() => onchoose(index)}
      >
        <strong>{briefDay(day)}</strong>
        <span class="heats" style:--count={mostHeats} style:gap={mostHeats > 16 ? '0' : '2px'}>
          {#each heats as heat (heat.number)}
            <span
              class="tinted"
              style:--colour={heat.colour}
              style:--fill="{(100 * heat.kg) / heat.capacityKg}%"
            ></span>
          {/each}
        </span>
        <span class="muted">{t.melt.heats(heats.length)}</span>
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
  .heats {
    display: grid;
    grid-template-columns: repeat(var(--count), minmax(0, 1fr));
    height: 28px;
  }
  .tinted {
    border-radius: 1px 1px 4px 4px;
    background: linear-gradient(to top, var(--tint) var(--fill), var(--sunken) 0);
  }
</style>
