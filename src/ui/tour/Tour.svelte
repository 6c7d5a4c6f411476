<!-- The tour's bar. It takes its own room under the screen, so it covers nothing and the screen stays usable. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../messages';
  import { remember, tourMemory } from './memory.svelte';
  import { pointAt } from './pointing';
  import { openRole } from './scenarios';
  import { STEPS } from './steps';
  import { endTour, showStep, stepOnScreen } from './walk';

  const shown = $derived(stepOnScreen());
  const isAway = $derived(shown === undefined);
  /** Another version's tour may have had more steps. */
  const left = $derived(tourMemory.step && STEPS[tourMemory.step] ? tourMemory.step : 0);
  const index = $derived(shown ?? left);
  const step = $derived(STEPS[index]!);
  const words = $derived(t.tour.steps[step.name]);
  const isFirst = $derived(index === 0);
  const isLast = $derived(index === STEPS.length - 1 && !isAway);

  let bar: HTMLElement;
  let onward: HTMLElement;

  // The tour never stands under the user's own work.
  $effect(() => {
    if (!openRole()) untrack(endTour);
  });

  $effect(() => {
    const step = shown;
    if (step !== undefined) untrack(() => remember({ step }));
  });

  $effect(() => (isAway ? undefined : pointAt(step.target(), bar)));
  $effect(() => onward.focus());

  function back(): void {
    // On the first step this button is off, and would drop the focus.
    if (index === 1) onward.focus();
    void showStep(index - 1);
  }

  function end(): void {
    if (bar.contains(document.activeElement))
      document.querySelector<HTMLElement>('nav [aria-current]')?.focus();
    endTour();
  }

  function press({ key, target }: KeyboardEvent): void {
    // Escape already closes a dialog, and empties a search box.
    if (key === 'Escape' && !(target as Element).closest('dialog, input[type=search]')) end();
  }
</script>

<svelte:window onkeydown={press} />

<section aria-label={t.tour.name} bind:this={bar}>
  <div class="words" id="tour-words" aria-live="polite" aria-atomic="true">
    <h2><span class="badge">{t.tour.place(index + 1, STEPS.length)}</span> {words.title}</h2>
    <p>{isAway ? t.tour.away : words.text}</p>
  </div>
  <div class="buttons">
    {#if !isLast}<button class="button quiet" onclick={end}>{t.tour.skip}</button>{/if}
    {#if !isAway}<button class="button" disabled={isFirst} onclick={back}>{t.tour.back}</button>{/if}
    <button
      class="button primary"
      aria-describedby="tour-words"
      bind:this={onward}
      onclick={() => (isLast ? end() : showStep(isAway ? index : index + 1))}
    >
      {isAway ? t.tour.resume : isLast ? t.tour.finish : t.tour.next}
    </button>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    align-items: end;
    justify-content: space-between;
    gap: 8px 20px;
    padding: 12px var(--gutter);
    border-top: 2px solid var(--accent);
    background: var(--accent-wash);
  }
  .words {
    max-width: 46rem;
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-bottom: 2px;
  }
  .badge {
    background: var(--accent);
    color: var(--on-accent);
    font-variant-numeric: tabular-nums;
  }
  .buttons {
    display: flex;
    justify-content: end;
    gap: 8px;
  }
  /* One width for its labels, so that nothing moves under the finger. */
  .primary {
    min-width: 96px;
  }
  :global([data-pointed-at]) {
    outline: 3px solid var(--accent);
    outline-offset: 2px;
    border-radius: var(--radius);
    scroll-margin-block: var(--gap);
  }
  /* The comparison's progress stands just above its figures. */
  :global(.figures[data-pointed-at]) {
    scroll-margin-top: calc(var(--touch) + 2 * var(--gap));
  }
  @media (min-width: 900px) {
    section {
      padding-bottom: max(12px, env(safe-area-inset-bottom));
    }
  }
  @media (max-width: 600px) {
    section {
      flex-direction: column;
      align-items: stretch;
      padding-block: 8px;
    }
    h2 {
      font-size: var(--body);
    }
    p {
      font-size: var(--small);
    }
    .quiet {
      margin: 0 auto 0 -10px;
    }
  }
</style>
