<script lang="ts" module>
  import { Asking } from './asking.svelte';

  const asking = new Asking('limits');
</script>

<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { onMount } from 'svelte';
  import { t } from '../../messages';
  import { conclude } from '../../plan/questions/limits/explain';
  import { withRemedies, type Remedy } from '../../plan/questions/limits/remedies';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import { go } from '../shell/route.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { meltPlanning } from '../melt/planning';
  import RemedyRow from './RemedyRow.svelte';
  import Searching from './Searching.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const limits = $derived(asking.answer);
  const slackTypes = $derived(
    limits?.slack.flatMap((remedy) => (remedy.kind === 'flasks' ? remedy.type : [])) ?? [],
  );

  onMount(() => {
    if (!limits || limits.partial) void asking.ask(undefined);
    // Its searches would take time from those of the next screen.
    return () => asking.stop();
  });

  function tryInCopy(remedies: Remedy[], title: string): void {
    const change = withRemedies(scenario, remedies);
    workspace.copy(t.limits.copyName(scenario.name, title));
    workspace.change(change);
    toasts.show({ text: t.limits.tried(workspace.current!.name) });
    void meltPlanning.start();
    go('melt');
  }
</script>

<section class="card padded stack">
  {#if asking.running}
    <h2>{t.compare.sections.limits}</h2>
    <Searching text={t.limits.searching} spent={asking.spent} onstop={() => asking.stop()} />
  {:else}
    <div class="row">
      <div class="lead" role="status">
        <h2>{limits ? conclude(limits) : t.compare.sections.limits}</h2>
        <p class="muted">
          {limits ? t.limits.asItIs(limits.day, limits.base.kg, limits.base.lateLines) : t.limits.about}
        </p>
      </div>
      <button class="button" class:primary={!limits} onclick={() => asking.ask(undefined)}>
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
  {#if slackTypes.length > 0}<p class="small muted">{t.limits.slack(slackTypes)}</p>{/if}
  <p class="small muted">{t.limits.method()}</p>
{/if}

<style>
  .lead {
    flex: 1 1 300px;
    overflow-wrap: anywhere;
  }
</style>
