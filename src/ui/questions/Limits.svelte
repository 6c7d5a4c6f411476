<script lang="ts" module>
  import type { Limits } from '../../plan/questions/limits/answer';
  import { Asking } from './asking.svelte';

  const asking = new Asking<Limits>();
</script>

<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { onMount } from 'svelte';
  import { stageName } from '../../foundry/shop/works';
  import { t } from '../../messages';
  import { adopting } from '../../plan/compare/trial';
  import { findLimits, type Finding } from '../../plan/questions/limits/answer';
  import { conclude, describeRemedies } from '../../plan/questions/limits/explain';
  import { withRemedies } from '../../plan/questions/limits/remedies';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import ShiftedLines from '../compare/ShiftedLines.svelte';
  import { planning } from '../shell/planning.svelte';
  import { go } from '../shell/route.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import RemedyRow from './RemedyRow.svelte';
  import Searching from './Searching.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const limits = $derived(asking.answer);
  const best = $derived(limits?.partial ? undefined : limits?.findings[0]);

  onMount(() => {
    if (!limits || limits.partial) void asking.ask(findLimits);
    // Its searches would take time from those of the next screen.
    return () => asking.stop();
  });

  function tryInCopy({ remedies, gain }: Finding, title: string): void {
    const change = withRemedies(scenario, remedies);
    workspace.copy(t.limits.copyName(scenario.name, title));
    workspace.change(change);
    const { previous, ms, gently } = adopting(workspace.current!, gain!.plan);
    void planning.startFrom(previous!, ms, gently);
    toasts.show({ text: t.limits.tried(workspace.current!.name) });
    go('compare', 'changes');
  }
</script>

<section class="card padded stack">
  {#if asking.running}
    <h2>{t.compare.sections.limits}</h2>
    <Searching text={t.limits.searching} {asking} />
  {:else}
    <div class="row">
      <div class="lead" role="status">
        <h2>{limits ? conclude(limits) : t.compare.sections.limits}</h2>
        <p class="muted">
          {limits ? t.limits.asItIs(limits.base.lateLines, limits.base.daysLate) : t.limits.about}
          {#if limits?.searchedOn !== undefined}{t.compare.searchedOn(limits.searchedOn)}{/if}
          {#if limits?.bottleneck}{t.limits.busiest(
              stageName(limits.bottleneck.stage),
              limits.bottleneck.load,
            )}{/if}
        </p>
      </div>
      <button class="button" class:primary={!limits} onclick={() => asking.ask(findLimits)}>
        <RefreshCw size={16} />{limits ? t.limits.askAgain : t.limits.ask}
      </button>
    </div>
  {/if}
</section>
{#if asking.error}<Notice tone="bad" text={asking.error} />{/if}
{#if limits && limits.findings.length > 0}
  <ol class="card divided">
    {#each limits.findings as finding, index (index)}
      <li><RemedyRow {limits} {finding} ontry={asking.running ? undefined : tryInCopy} /></li>
    {/each}
  </ol>
  {#if best?.gain}<ShiftedLines
      title={t.limits.moved(describeRemedies(best.remedies).title)}
      lines={best.gain.shifts}
    />{/if}
  <p class="small muted">{t.limits.method}</p>
{/if}

<style>
  .lead {
    flex: 1 1 300px;
    overflow-wrap: anywhere;
  }
</style>
