<!-- Names the marks of the picture, and its families in the order in which they are first melted. -->
<script lang="ts">
  import { t } from '../../../messages';
  import type { ReportedHeat } from '../../../planners/melt/report';
  import Swatch from '../../components/Swatch.svelte';

  let { heats, hasDaysOff }: { heats: ReportedHeat[]; hasDaysOff: boolean } = $props();
  const FIRST = 8;
  let open = $state(false);
  const families = $derived([...new Map(heats.map(({ family, colour }) => [family, colour]))]);
  const isLong = $derived(families.length > FIRST + 2);
  const marks = $derived([
    ['late', t.melt.lateWork, heats.some(({ castings }) => castings.some(({ late }) => late))],
    ['wash', t.melt.wash, heats.some(({ wash }) => wash)],
    ['off', t.melt.dayOff, hasDaysOff],
  ] as const);
</script>

<ul class="row small muted">
  {#each marks.filter(([, , occurs]) => occurs) as [mark, name] (mark)}
    <li><span class={mark}></span>{name}</li>
  {/each}
  {#each isLong && !open ? families.slice(0, FIRST) : families as [name, colour] (name)}
    <li><Swatch {name} {colour} /></li>
  {/each}
  {#if isLong}
    <li>
      <button aria-expanded={open} onclick={() => (open = !open)}>
        {open ? t.app.showFewer : t.melt.moreFamilies(families.length - FIRST)}
      </button>
    </li>
  {/if}
</ul>

<style>
  ul {
    gap: 2px 14px;
    padding: 8px 14px 12px;
  }
  li {
    display: flex;
    align-items: center;
    gap: 7px;
    min-width: 0;
  }
  span {
    width: 11px;
    height: 11px;
    border-radius: 3px;
  }
  .late {
    height: 9px;
    border-radius: 0;
    background: var(--bad);
    clip-path: var(--pointer);
  }
  .wash {
    background: var(--washing);
  }
  .off {
    background: var(--page);
    box-shadow: inset 0 0 0 1px var(--rule);
  }
  /* A whole touch target that adds no height to its line. */
  button {
    height: var(--touch);
    margin-block: -13px;
    color: var(--accent);
    font-weight: 580;
  }
</style>
