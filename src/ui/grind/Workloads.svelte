<!-- Each grinder's backlog and new work on one scale, and who is in today. -->
<script lang="ts">
  import { FINE, type Grinder } from '../../foundry/shop/grinding';
  import { greatest, sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { spotKey } from '../../planners/by-hand/castings';
  import { describeBalance, explainEmpty } from '../../planners/grind/explain';
  import type { GrindReport } from '../../planners/grind/report';
  import Key from '../components/Key.svelte';
  import Segments from '../components/Segments.svelte';
  import { planWithRoster } from './planning';
  import WorkloadBar from './WorkloadBar.svelte';

  /** `roster` is the shop's, which may have changed since the report was made. */
  let { report, roster }: { report: GrindReport; roster: Grinder[] } = $props();
  /** A limit far beyond all bars would squeeze them, so the scale reaches only those within this multiple. */
  const REACH = 1.5;
  let deal = $state<'plan' | 'plain'>('plan');
  const present = $derived(report.grinders.filter(({ inToday }) => inToday));
  const longest = $derived(
    greatest(present, ({ workload, plainWorkload }) => Math.max(workload.effort, plainWorkload.effort)),
  );
  const scale = $derived(
    greatest(present, ({ maxEffort = 0 }) => (maxEffort <= REACH * longest ? maxEffort : 0), longest) || 1,
  );
  const mean = $derived((deal === 'plan' ? report.totals : report.plainTotals).meanEffort);
  const [headline, comparison] = $derived(report.empty ? [explainEmpty(report)] : describeBalance(report));
  const leftOut = $derived(
    sum(report.leftOut, ({ pieces, reason }) => (reason.kind === 'later' ? 0 : pieces)),
  );
  const hasLimits = $derived(present.some(({ maxEffort = Infinity }) => maxEffort <= scale));

  function setIn(name: string, inToday: boolean): void {
    planWithRoster(roster.map((grinder) => (grinder.name === name ? { ...grinder, inToday } : grinder)));
  }
</script>

<section class="card" aria-label={t.grind.workloads}>
  <header class="row">
    <div class="grow">
      <p>
        <strong>{headline}</strong>
        {#if leftOut > 0}<span class="badge bad">{t.grind.waiting(leftOut)}</span>{/if}
      </p>
      <p class="small muted">{comparison}</p>
    </div>
    <Segments
      label={t.grind.workloads}
      value={deal}
      options={['plan', 'plain']}
      nameOf={(option) => t.grind.deals[option]}
      onchoose={(option) => (deal = option)}
    />
  </header>
  <ul>
    {#each report.grinders as grinder (grinder.name)}
      {@const now = roster.find(({ name }) => name === grinder.name)}
      {@const workload = deal === 'plan' ? grinder.workload : grinder.plainWorkload}
      <li data-spot={spotKey({ day: report.today, place: grinder.name, turn: 0 })}>
        <label class="tick">
          <input
            type="checkbox"
            aria-label={t.grind.isIn(grinder.name)}
            checked={(now ?? grinder).inToday}
            disabled={!now}
            onchange={({ currentTarget }) => setIn(grinder.name, currentTarget.checked)}
          />
          <span class="clipped" class:muted={!grinder.inToday}>{grinder.name}</span>
          {#if grinder.skill >= FINE}<span class="badge">{t.grind.fine}</span>{/if}
        </label>
        {#if grinder.inToday}
          <WorkloadBar {grinder} effort={workload.effort} {mean} {scale} />
          <p class="figure small">
            <strong>{t.grind.points(workload.effort)}</strong><br />
            <span class="muted">{t.grind.pieces(workload.pieces, grinder.maxPieces)}</span>
          </p>
        {:else}
          <p class="small muted">{t.grind.away}</p>
        {/if}
      </li>
    {/each}
  </ul>
  <footer class="row small muted">
    <span class="grow">{t.grind.tickHint}</span>
    <Key
      entries={[
        { name: t.grind.backlog, colour: 'var(--outline)' },
        { name: t.grind.newWork, colour: 'var(--accent)' },
      ]}
    />
    <span class="mark mean">{t.grind.mean(mean)}</span>
    {#if hasLimits}<span class="mark limit">{t.grind.limit}</span>{/if}
  </footer>
</section>

<style>
  section {
    --mean-line: 2px dashed var(--ink);
    --limit-line: 3px solid var(--bad);
  }
  header {
    padding: 8px 8px 8px 14px;
    border-bottom: 1px solid var(--rule);
  }
  header .grow {
    flex-basis: 260px;
  }
  ul {
    padding: 4px 14px;
  }
  li {
    display: grid;
    grid-template-columns: min(200px, 40%) minmax(0, 1fr) 120px;
    align-items: center;
    gap: var(--gap);
  }
  footer {
    padding: 7px 14px;
    border-top: 1px solid var(--rule);
  }
  footer .grow {
    min-width: max-content;
  }
  .mark {
    padding-left: 6px;
    line-height: 1.1;
  }
  .mean {
    border-left: var(--mean-line);
  }
  .limit {
    border-left: var(--limit-line);
  }
  @media (max-width: 600px) {
    li {
      grid-template-columns: minmax(0, 1fr) auto;
      row-gap: 0;
    }
    li > :global(.bar) {
      grid-area: 2 / 1 / auto / -1;
      height: 26px;
    }
  }
</style>
