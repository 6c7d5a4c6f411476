<!-- One department's day as a picture and a figure. It leads to the department's screen. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { isList } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { linkTo } from '../shell/route.svelte';
  import type { DayOfWork } from './work';

  const MOST_DRAWN = 16;
  const TONES = { issued: 'good', done: 'good', changed: 'caution' } as const;

  let { day, settled }: { day: DayOfWork; settled: boolean } = $props();
  const { department, headline, detail, measures, state } = $derived(day);
</script>

<a href={linkTo(department)}>
  <span class="name small muted">
    <span class="clipped">{t.app.screens[department]}</span><ChevronRight size={14} />
  </span>
  {#if measures.length > 0}
    <span class={['picture', isList(department) ? 'lists' : department]} aria-hidden="true">
      {#each measures.slice(0, MOST_DRAWN) as { fill, colour }, index (index)}
        <span class:tinted={colour !== undefined} style:--colour={colour} style:--fill={Math.min(1, fill)}
        ></span>
      {/each}
    </span>
  {/if}
  <span class="row headline">
    <strong class:muted={measures.length === 0}>{headline}</strong>
    {#if settled && state !== 'none' && state !== 'new'}
      <span class="badge {TONES[state]}">{t.today.states[state]}</span>
    {/if}
  </span>
  <span class="small muted">{detail}</span>
</a>

<style>
  a {
    display: flex;
    flex-direction: column;
    min-width: 0;
    padding: 10px 14px 12px;
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
  .name {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-bottom: 8px;
    font-weight: 580;
  }
  .headline {
    gap: 0 8px;
  }
  strong {
    font-size: var(--large);
  }
  .picture {
    display: flex;
    gap: 3px;
    height: 40px;
    margin-bottom: 8px;
  }
  .picture span {
    --level: calc(100% * var(--fill));
    flex: 0 1 30px;
    min-width: 0;
    padding: 1px;
    border: 2px solid var(--outline);
    background: linear-gradient(to top, var(--tint) var(--level), transparent 0) content-box;
  }
  .melt span {
    border-top: 0;
    border-radius: 0 0 10px 10px;
  }
  .treat span {
    flex-basis: 38px;
    border-radius: 12px 12px 3px 3px;
  }
  .lists {
    flex-direction: column;
    justify-content: center;
    gap: 1px;
    max-width: 160px;
  }
  .lists span {
    flex-basis: 12px;
    width: var(--level);
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 3px;
    background: color-mix(in oklab, var(--calm) 70%, var(--surface));
  }
</style>
