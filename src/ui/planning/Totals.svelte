<!-- A plan's totals, each beside what a plain plan reaches. -->
<script lang="ts" generics="Figure extends string">
  import { t } from '../../messages';
  import ProofNotice from './ProofNotice.svelte';
  import type { Proving } from './proving.svelte';

  interface Props {
    report: {
      totals: Record<NoInfer<Figure>, number>;
      plainTotals: Record<NoInfer<Figure>, number>;
      stopped: boolean;
    };
    labels: Record<Figure, string>;
    figures: (readonly [
      figure: NoInfer<Figure>,
      write: (value: number) => string,
      better?: 'higher' | 'lower',
    ])[];
    /** How a figure of the plain plan is named, and what that plan is. */
    plain?: { figure: (figure: string) => string; about: string };
    /** One line on the plan as a whole, good or bad. */
    verdict: string;
    searching: boolean;
    proving?: Proving;
  }
  let { report, labels, figures, plain, verdict, searching, proving }: Props = $props();
</script>

<section class="card">
  <dl>
    {#each figures as [figure, write, better] (figure)}
      {@const [ours, theirs] = [report.totals[figure], report.plainTotals[figure]]}
      {@const leads =
        !!plain && !!better && write(ours) !== write(theirs) && ours > theirs === (better === 'higher')}
      <div>
        <dt class="small muted">{labels[figure]}</dt>
        <dd class="value" class:good={leads}>{write(ours)}</dd>
        {#if plain}<dd class="small muted">{plain.figure(write(theirs))}</dd>{/if}
      </div>
    {/each}
  </dl>
  <footer class="row small">
    <strong role="status" aria-busy={searching}>{verdict}</strong>
    {#if searching}<span class="badge accent">{t.planning.searching}</span>{:else if report.stopped}<span
        class="badge caution"
      >
        {t.planning.stopped}
      </span>{/if}
    {#if proving}
      <button
        class="button"
        disabled={searching}
        onclick={() => (proving.running ? proving.stop() : proving.start())}
      >
        {proving.running ? t.proof.stop : proving.label}
      </button>
    {/if}
    {#if plain}<span class="muted about">{plain.about}</span>{/if}
  </footer>
  {#if proving}<ProofNotice {proving} />{/if}
</section>

<style>
  footer {
    gap: 2px var(--gap);
    padding: 7px 12px;
    border-top: 1px solid var(--rule);
  }
  .about {
    margin-left: auto;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    overflow: hidden;
  }
  div {
    flex: 1 1 auto;
    min-width: 104px;
    margin: -1px 0 0 -1px;
    padding: 10px 12px;
    border: solid var(--rule);
    border-width: 1px 0 0 1px;
  }
  .value {
    font-size: 1.375rem;
    font-variant-numeric: tabular-nums;
    font-weight: 660;
    letter-spacing: -0.02em;
    line-height: 1.25;
    white-space: nowrap;
  }
  @media (max-width: 600px) {
    dl {
      display: grid;
      grid-template-columns: 1fr 1fr;
    }
    div:last-child:nth-child(odd) {
      grid-column: 1 / -1;
    }
    .value {
      font-size: var(--large);
    }
    strong {
      flex: 1 1 150px;
    }
    .about {
      flex-basis: 100%;
    }
  }
</style>
