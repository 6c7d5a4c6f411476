<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { t } from '../../../messages';
  import { EFFORTS, runsLeft, seriesOf } from '../../../plan/compare/comparison';
  import { differencesOf } from '../../../plan/compare/differences';
  import { movesOf } from '../../../plan/compare/moves';
  import { hasCharges } from '../../../planners/charge/analyse';
  import type { SavedScenario } from '../../../store/saved';
  import Empty from '../../components/Empty.svelte';
  import Meter from '../../components/Meter.svelte';
  import Notice from '../../components/Notice.svelte';
  import Paper from '../../export/Paper.svelte';
  import { copyScenario } from '../../home/scenarios';
  import { go, linkTo } from '../../shell/route.svelte';
  import { today } from '../../shell/today.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import { steadyLabels } from '../labels';
  import Choice from './Choice.svelte';
  import { comparing } from './comparing.svelte';
  import ComparisonPage from './ComparisonPage.svelte';
  import Figures from './Figures.svelte';
  import Moves from './Moves.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();

  untrack(() => comparing.include(scenario, workspace.labels));

  const labels = $derived(steadyLabels());
  const compared = $derived(labels.filter(({ id }) => comparing.chosen.includes(id)));
  const ids = $derived(compared.map(({ id }) => id));
  /** Changes only when the searches may have to. */
  const subject = $derived(
    JSON.stringify([compared.map(({ id, changedAt }) => [id, changedAt]), comparing.terms, today()]),
  );

  $effect(() => {
    void subject;
    untrack(() => void comparing.start(ids));
    return () => comparing.stop();
  });

  const scenarios = $derived(comparing.shown?.scenarios ?? []);
  const comparison = $derived(comparing.shown?.comparison);
  const names = $derived(scenarios.map(({ name }) => name));
  const differences = $derived(
    scenarios.slice(1).map((other) => differencesOf(scenarios[0]!, other, today())),
  );
  const moves = $derived(comparison && movesOf(comparison));
  const unfinished = $derived(!!comparison && runsLeft(comparison).length > 0);
  const typicalPrices = $derived(scenarios.some(({ shop }) => shop.typical.includes('prices')));
  const typicalCharges = $derived(
    scenarios.some(({ shop }) => hasCharges(shop) && shop.typical.includes('materials')),
  );
  const failures = $derived(
    comparison?.columns.flatMap((column, index) => {
      const { failure } = seriesOf(comparison, column);
      return failure ? t.compare.failed(names[index]!, failure) : [];
    }) ?? [],
  );
  const method = $derived(comparison ? t.compare.method(EFFORTS[comparison.terms.effort].seeds) : '');
  const cautions = $derived(
    [
      scenarios.some(({ demo }) => demo) && t.exporting.cautions.madeUp,
      unfinished && t.compare.stopped,
      failures.length > 0 && t.compare.someFailed,
      typicalPrices && t.compare.typicalPrices,
      typicalCharges && t.mix.typical,
    ].filter((caution) => caution !== false),
  );

  function copy(): void {
    void copyScenario(scenario.id);
    go('compare', 'changes');
  }
</script>

{#if labels.length < 2}
  <Empty text={t.compare.onlyOne}>
    <button class="button primary" onclick={copy}>{t.whatIf.makeCopy}</button>
  </Empty>
{:else}
  <Choice {labels} {ids} terms={comparing.terms} />
  {#if comparing.error}
    <Notice tone="bad" text={comparing.error} />
  {:else if ids.length < 2}
    <Empty text={t.compare.chooseTwo} />
  {:else if comparison}
    <div class="row">
      <div class="grow progress">
        {#if comparing.running && unfinished}
          <p class="small muted">{t.compare.searching(comparing.msLeft / 1000)}</p>
          <Meter parts={[{ share: comparing.spent, colour: 'var(--accent)' }]} />
        {/if}
        <p class="small muted" role="status">
          {!unfinished
            ? t.compare[comparison.terms.effort === 'quick' ? 'searchLonger' : 'finished']
            : comparing.running
              ? ''
              : t.compare.stopped}
        </p>
      </div>
      {#if comparing.running && unfinished}
        <button class="button" onclick={() => comparing.stop()}><Square size={16} />{t.planning.stop}</button>
      {:else if unfinished || failures.length > 0}
        <button class="button primary" onclick={() => comparing.start(ids)}>
          {unfinished ? t.compare.goOn : t.app.tryAgain}
        </button>
      {/if}
      <button class="button" disabled={comparing.running} onclick={() => print()}>
        <Printer size={18} />{t.exporting.print}
      </button>
    </div>
    {#each failures as text (text)}<Notice tone="bad" {text} />{/each}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="card figures" tabindex="0" role="region" aria-label={t.compare.title}>
      <Figures {comparison} {names} {differences} />
    </div>
    {#if typicalPrices}
      <Notice tone="caution" text={t.compare.typicalPrices}>
        <a class="button" href={linkTo('shop', 'prices')}>{t.compare.enterPrices}</a>
      </Notice>
    {/if}
    {#if typicalCharges}<Notice tone="caution" text={t.mix.typical} />{/if}
    <Moves {moves} {names} />
    <Notice text={method} />
    <Paper><ComparisonPage {comparison} {names} {differences} {cautions} {method} {moves} /></Paper>
  {/if}
{/if}

<style>
  .progress {
    display: grid;
    gap: 3px;
  }
  @media (max-width: 699px) {
    .figures {
      overflow-x: auto;
    }
  }
</style>
