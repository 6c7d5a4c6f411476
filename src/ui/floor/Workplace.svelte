<!-- One station: the job in hand, those that follow, and the two buttons that a glove can hit. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { dayAfter } from '../../foundry/calendar';
  import { dayDone } from '../../foundry/floor/history';
  import { jobsAt, type Job, type Station } from '../../foundry/floor/job';
  import { countsOf, type Count } from '../../foundry/floor/record';
  import { recordableTickets, records } from '../../foundry/floor/records';
  import { t } from '../../messages';
  import { linesByKey } from '../../foundry/order';
  import type { Scenario } from '../../foundry/scenario';
  import { ticketsOf } from '../../foundry/tickets';
  import { ticketsIn } from '../../plan/issue';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import { issuablePlan, issuePlan } from '../planning/issue';
  import { linkTo } from '../shell/route.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { BOUNCE_MS } from './BounceGuard.svelte';
  import CurrentJob from './CurrentJob.svelte';
  import NextJobs from './NextJobs.svelte';
  import { doneTitle, record, takeBack, type Outcome } from './recording';
  import { keepAwake } from './wake-lock';

  let { scenario, station }: { scenario: SavedScenario; station: Station } = $props();
  const keyOf = ([{ day, turn, items }]: Job): string => [day, turn, items[0]!.line].join();

  const department = $derived(station.department);
  const book = $derived(scenario.book);
  const lines = $derived(linesByKey(book));
  const jobs = $derived(jobsAt(recordableTickets(scenario, today()), station));
  let chosen = $state<string>();
  const job = $derived(jobs.find((other) => keyOf(other) === chosen) ?? jobs[0]);

  /** A sample leaves the job what it was. */
  const contents = $derived(JSON.stringify(job?.map((ticket) => ({ ...ticket, samples: undefined }))));
  /** By entry. They last only as long as the job stays as it is. */
  let corrections = $derived.by((): (Count | undefined)[] => (void contents, []));
  const counts = $derived(job ? countsOf(scenario, job, corrections) : []);

  // A night shift can still take back what it recorded before midnight.
  const latest = $derived(
    ticketsOf(scenario.done, department).findLast(
      (ticket) => ticket.place === station.place && dayDone(ticket) >= dayAfter(today(), -1),
    ),
  );
  const plan = $derived(issuablePlan(scenario, department));
  const canIssue = $derived(!!plan && ticketsIn(plan).some(({ place }) => place === station.place));

  let told = $state.raw<{ outcome?: Outcome; done: Scenario['done'] }>();
  /** It is no longer true once the records change in another way, such as by "Undo". */
  const outcome = $derived(told?.done === scenario.done ? told?.outcome : undefined);
  let bouncing = $state(false);
  let isAwake = $state(true);
  $effect(() => keepAwake((awake) => (isAwake = awake)));

  function act(work: () => Outcome | undefined): void {
    if (bouncing) return;
    told = { outcome: work(), done: workspace.current!.done };
    if (outcome?.refused) return;
    bouncing = true;
    setTimeout(() => (bouncing = false), BOUNCE_MS);
  }

  function takeLatestBack(): Outcome {
    const { issued } = latest!.record;
    chosen = issued && keyOf([issued]);
    return takeBack(latest!);
  }

  const issue = (): void => act(() => void issuePlan(department));
</script>

{#if !isAwake}<Notice text={t.floor.mayDim} />{/if}
{#if job && job[0].day < today() && canIssue}
  <Notice tone={records(scenario, department) ? 'caution' : undefined} text={t.floor.newerPlan}>
    <button class="button" onclick={issue}>{t.floor.issue}</button>
  </Notice>
{/if}

<div class="work" class:idle={!job}>
  {#if job}
    {#key contents}
      <CurrentJob
        {scenario}
        {job}
        {lines}
        {counts}
        oncount={(index, count) => (corrections = Object.assign([...corrections], { [index]: count }))}
      />
    {/key}
    <NextJobs
      jobs={jobs.filter((other) => other !== job)}
      {lines}
      shop={scenario.shop}
      onchoose={(other) => ([chosen, told] = [keyOf(other), undefined])}
    />
  {:else}
    <section class="card padded">
      <h2>{station.place}</h2>
      <p class="muted">
        {latest && dayDone(latest) === today() && !canIssue ? t.floor.allDone : t.floor.nothingIssued}
      </p>
    </section>
  {/if}
</div>

{#if outcome?.refused}
  {#key outcome}
    <div {@attach (refusal) => void refusal.scrollIntoView({ block: 'center' })}>
      <Notice tone="bad" text={outcome.text} />
    </div>
  {/key}
{/if}
<p class="said">
  <span class="good" role="status">{outcome?.refused ? '' : outcome?.text}</span>
  {#if !outcome && counts.length > 1}<span class="muted">{t.floor.hint}</span>{/if}
</p>

<div class="buttons">
  <button class="button" disabled={!latest} aria-disabled={bouncing} onclick={() => act(takeLatestBack)}>
    <Undo size={36} />
    <span>
      {t.floor.takeBack}{#if latest}<small class="clipped">{doneTitle(latest)}</small>{/if}
    </span>
  </button>
  {#if job}
    <button class="button primary" aria-disabled={bouncing} onclick={() => act(() => record(job, counts))}>
      <Check size={44} strokeWidth={3} />{t.floor.record[department]}
    </button>
  {:else if canIssue}
    <button class="button primary wordy" aria-disabled={bouncing} onclick={issue}>{t.floor.issue}</button>
  {:else}
    <a
      class="button wordy"
      href={linkTo(department)}
      aria-disabled={bouncing}
      onclick={(event) => bouncing && event.preventDefault()}
    >
      {t.app.goTo(t.app.screens[department])}
    </a>
  {/if}
</div>

<style>
  .work {
    display: grid;
    flex: 1 0 280px;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 270px;
    gap: var(--gap);
    min-height: 0;
  }
  @media (max-width: 899px) {
    .work {
      flex-basis: 420px;
      /* The job in hand takes the room that it needs, and what follows has the rest. */
      grid-template: minmax(0, max-content) minmax(14dvh, 1fr) / minmax(0, 1fr);
    }
  }
  .work.idle {
    grid-template: 1fr / minmax(0, 1fr);
  }
  section {
    display: grid;
    place-content: center;
    text-align: center;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: var(--far-title);
  }
  section p {
    font-size: var(--far);
  }
  .said {
    min-height: 1.4em;
    margin: -6px 0;
    font-size: var(--large);
    text-align: center;
  }
  .said .good {
    font-weight: 600;
  }
  .buttons {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gutter);
  }
  .buttons > * {
    height: var(--glove);
    border-radius: var(--radius);
    font-size: var(--far);
    line-height: 1.15;
    text-align: center;
    white-space: normal;
  }
  .buttons > .primary:not(.wordy) {
    font-size: var(--far-title);
    font-weight: 700;
  }
  .buttons span {
    min-width: 0;
  }
  small {
    font-size: var(--large);
  }
  @media (max-width: 600px) {
    .work {
      flex-basis: 300px;
    }
    .buttons {
      --glove: 80px;
      --far-title: 1.75rem;
    }
    .buttons :global(svg) {
      display: none;
    }
    .said {
      font-size: var(--small);
    }
  }
  /* A phone on its side has no room for the job above the buttons, so the job scrolls behind them. */
  @media (max-height: 520px) {
    .work {
      --far-small: 1.25rem;
      --far: 1.5rem;
      --far-title: 1.75rem;
    }
    .buttons {
      --glove: 56px;
      --far: 1.25rem;
      --far-title: 1.75rem;
      --large: var(--small);
      position: sticky;
      bottom: calc(-1 * var(--gutter));
      margin-bottom: calc(-1 * var(--gutter));
      padding-block: 6px;
      background: var(--page);
    }
  }
</style>
