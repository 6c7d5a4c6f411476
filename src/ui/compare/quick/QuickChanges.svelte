<script lang="ts">
  import { untrack } from 'svelte';
  import { equal } from '../../../foundry/equal';
  import { t } from '../../../messages';
  import { paragraph } from '../../../messages/format';
  import { differencesOf } from '../../../plan/compare/differences';
  import type { SavedScenario } from '../../../store/saved';
  import Notice from '../../components/Notice.svelte';
  import { copyScenario } from '../../home/scenarios';
  import { planning } from '../../shell/planning.svelte';
  import { linkTo } from '../../shell/route.svelte';
  import { today } from '../../shell/today.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import Controls from './Controls.svelte';
  import Effect from './Effect.svelte';
  import { unlocked } from './planning';

  let { scenario }: { scenario: SavedScenario } = $props();

  const MOST_SAID = 3;
  /** A copy whose original is gone has become one. */
  const originalLabel = $derived(workspace.labels.find(({ id }) => id === scenario.original));
  const originalStamp = $derived(originalLabel?.changedAt);
  let original = $state.raw<SavedScenario>();
  const locked = $derived(!originalLabel && !unlocked.has(scenario.id));
  const base = $derived((originalLabel ? original : unlocked.get(scenario.id)) ?? scenario);
  const differences = $derived(differencesOf(base, scenario, today()));

  $effect(() => {
    if (originalStamp === undefined) return;
    untrack(() => workspace.read(scenario.original!)).then(
      // Books that were stored apart are compared once here, and not again at every step.
      (read) =>
        (original = read && equal(read.book, scenario.book) ? { ...read, book: scenario.book } : read),
      () => (original = undefined),
    );
  });

  $effect(() => untrack(() => planning.startIfMissing()));
</script>

{#if locked}
  <Notice tone="caution" text={t.whatIf.onOriginal}>
    <button class="button" onclick={() => unlocked.set(scenario.id, scenario)}>
      {t.whatIf.changeOriginal}
    </button>
    <button class="button primary" onclick={() => copyScenario(scenario.id)}>{t.whatIf.makeCopy}</button>
  </Notice>
{:else if !originalLabel}
  <Notice tone="caution" text={t.whatIf.changingOriginal} />
{/if}

<div class="halves">
  <fieldset class="stack" disabled={locked}><Controls {scenario} before={base.shop} /></fieldset>
  <section class="card" aria-label={t.whatIf.effect}>
    <Effect {scenario} {base} isCopy={!!originalLabel} />
    {#if planning.outdated || differences.length > 0}
      <footer class="stack small">
        {#if differences.length > 0}
          {@const more = differences.length - MOST_SAID}
          <p>
            {paragraph(differences.slice(0, MOST_SAID))}
            {more > 0 ? `(${t.compare.moreDifferences(more)})` : ''}
          </p>
          <p class="muted">{t.whatIf.luck}</p>
        {/if}
        <div class="row">
          {#if planning.outdated}<button class="button" onclick={() => planning.start()}>
              {t.planning.update}
            </button>{/if}
          {#if originalLabel}<a class="button primary" href={linkTo('compare', 'side')}>
              {t.whatIf.compare}
            </a>{/if}
        </div>
      </footer>
    {/if}
  </section>
</div>

<style>
  .halves {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(310px, 40%, 420px);
    align-items: start;
    gap: var(--gap);
    max-width: 1100px;
  }
  section {
    position: sticky;
    top: 0;
    padding-bottom: 6px;
  }
  footer {
    gap: 4px;
    margin-top: 6px;
    padding: 8px 12px 6px 14px;
    border-top: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }
  footer .button {
    flex: 1;
    margin-top: 4px;
    font-size: var(--body);
  }
  @media (max-width: 700px) {
    .halves {
      grid-template-columns: minmax(0, 1fr);
    }
    section {
      position: static;
      order: -1;
    }
  }
</style>
