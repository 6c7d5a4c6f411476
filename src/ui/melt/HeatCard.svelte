<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import { t } from '../../foundry/messages';
  import { kg, percent } from '../../foundry/messages/format';
  import type { ReportedHeat } from '../../planners/melt/report';
  import Swatch from '../components/Swatch.svelte';
  import Vessel from '../components/Vessel.svelte';
  import { castingName } from '../../planners/label';

  let { heat }: { heat: ReportedHeat } = $props();
  const FIRST = 4;
  let open = $state(false);
  let chosenLine = $state<string>();
  const chosen = $derived(heat.castings.findIndex(({ line }) => line === chosenLine));
  // A button to show one more row would take that row's room.
  const shown = $derived(
    open || heat.castings.length === FIRST ? heat.castings : heat.castings.slice(0, FIRST - 1),
  );
</script>

<article class="card tinted" style:--colour={heat.colour}>
  <header>
    <div class="grow">
      <h3 class="clipped">{t.melt.heat(heat.number)} <span class="muted">· {heat.furnace}</span></h3>
      <Swatch name={heat.family} colour={heat.colour} />
    </div>
    <div class="figure">
      <strong>{kg(heat.kg)}</strong>
      <p class="small muted">{t.planning.fillOf(percent(heat.kg / heat.capacityKg, 1), heat.capacityKg)}</p>
    </div>
  </header>
  {#if heat.light}<p class="badge caution">{t.melt.light(heat.minKg)}</p>{/if}
  <div class="contents">
    <Vessel
      segments={heat.castings.map((casting) => ({ kg: casting.kg, hatched: casting.sharedWith.length > 0 }))}
      capacityKg={heat.capacityKg}
      minKg={heat.minKg}
      chosen={chosen < 0 ? undefined : chosen}
    />
    <ul class="grow divided">
      {#each shown as casting (casting.line)}
        {@const picked = casting.line === chosenLine}
        <li>
          <button aria-expanded={picked} onclick={() => (chosenLine = picked ? undefined : casting.line)}>
            <span class="name">
              {#if casting.sharedWith.length > 0}<Link size={14} aria-label={t.melt.shared} />{/if}
              <span class:two-lines={!picked}>{t.planning.pieces(casting.pieces, castingName(casting))}</span>
            </span>
            <span class="figure">{kg(casting.kg)}</span>
            <span class="about small muted">
              {#if casting.asked}<span class="badge accent">{t.melt.asked}</span>{/if}
              {#if casting.late}<span class="badge bad">{t.planning.late}</span>{/if}
              <span class:clipped={!picked}>{t.planning.aboutLine(casting)}</span>
            </span>
            {#if picked}<span class="about small muted">{t.melt.castingDetails(casting)}</span>{/if}
          </button>
        </li>
      {/each}
      {#if heat.castings.length > FIRST}
        <li>
          <button class="more small" onclick={() => (open = !open)}>
            {open ? t.app.showFewer : t.planning.moreLines(heat.castings.length - shown.length)}
          </button>
        </li>
      {/if}
    </ul>
  </div>
</article>

<style>
  article {
    padding: 12px 14px 8px;
  }
  header,
  .contents {
    display: flex;
    gap: 16px;
  }
  h3 span {
    font-weight: 450;
  }
  header strong {
    font-size: var(--large);
    line-height: 1.2;
  }
  .contents {
    margin-top: 4px;
    padding: 8px 0 6px 5px;
  }
  ul {
    margin: -8px 0 -6px;
    font-size: 0.875rem;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: center;
    gap: 0 8px;
    width: 100%;
    min-height: var(--touch);
    padding: 3px 0;
    line-height: 1.25;
  }
  .name,
  .about {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .about {
    grid-column: 1 / -1;
  }
  .more {
    color: var(--accent);
    font-weight: 580;
  }
</style>
