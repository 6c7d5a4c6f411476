<!-- One fast planner's figures as they are now, beside those without the changes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { planInWorkers } from '../../../engine/page';
  import { figuresOf, type Figure } from '../../../plan/compare/figures';
  import { isEquipped, sameInput } from '../../../plan/compare/inputs';
  import { outcomeOf, type Outcome } from '../../../plan/compare/outcome';
  import { writeFigure } from '../../../plan/compare/table';
  import { t } from '../../../messages';
  import { meltKeyOf, type SavedScenario } from '../../../store/saved';
  import { linkTo } from '../../shell/route.svelte';
  import { messageOf } from '../../shell/toasts.svelte';
  import { today } from '../../shell/today.svelte';
  import { titleOf } from '../words';
  import { PLANNINGS, type FastPart } from './planning';

  let { part, scenario, base }: { part: FastPart; scenario: SavedScenario; base: SavedScenario } = $props();

  const planning = $derived(PLANNINGS[part]);
  const settings = $derived(scenario.settings);
  const asked = $derived({ ...base, settings });
  const unchanged = $derived(sameInput(part, asked, scenario));
  const stale = $derived(planning.running || !!planning.outdated);
  const report = $derived(isEquipped(part, scenario.shop) ? planning.report : undefined);
  const now = $derived(report && outcomeOf(part, report, scenario));

  /** The base's own plan, where it is today's and answers the same question. */
  const stored = $derived.by(() => {
    const key = part === 'melt' ? meltKeyOf(settings.melt) : part;
    const plan = base.plans[key];
    const answers = plan?.today === today() && !plan.stopped && !base.outdated.includes(key);
    return answers && sameInput(part, base, asked) ? outcomeOf(part, plan, asked) : undefined;
  });
  let searched = $state.raw<Outcome>();
  let failure = $state<string>();
  const needsSearch = $derived(!unchanged && !stored);
  const before = $derived(unchanged ? now : (stored ?? searched));

  $effect(() => {
    searched = failure = undefined;
    if (!needsSearch) return;
    const [question, day, stopper] = [asked, today(), new AbortController()];
    untrack(() => planInWorkers(part, question, day, stopper.signal, () => {})).then(
      (plan) => plan && !stopper.signal.aborted && (searched = outcomeOf(part, plan, question)),
      (error) => (failure = messageOf(error)),
    );
    return () => stopper.abort();
  });

  function textOf(outcome: Outcome | undefined, figure: Figure): string {
    const value = outcome?.figures[figure];
    return value === undefined ? '–' : writeFigure(figure, value, '');
  }
</script>

<tbody aria-busy={planning.running || (needsSearch && !searched && !failure)}>
  <tr>
    <th scope="rowgroup" colspan="3">
      <a href={linkTo(part)}>
        {titleOf(part, settings)}
        {#if planning.running}<span class="badge accent">{t.planning.searching}</span>{/if}
      </a>
      {#if planning.error ?? failure}<p class="bad">{planning.error ?? failure}</p>{/if}
    </th>
  </tr>
  {#each figuresOf(part, settings) as figure (figure)}
    {@const [was, is] = [textOf(before, figure), textOf(now, figure)]}
    <tr>
      <th scope="row">{t.compare.figures[figure].label}</th>
      <td class="figure muted">{was}</td>
      <td class="figure" class:muted={stale} class:changed={!stale && was !== is}>{is}</td>
    </tr>
  {/each}
</tbody>

<style>
  tbody {
    border-top: 1px solid var(--rule);
  }
  th,
  td {
    padding: 0 12px 4px 0;
    border: 0;
  }
  th {
    padding-left: 14px;
  }
  [scope='rowgroup'] {
    padding-bottom: 0;
  }
  a {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--touch);
    margin-bottom: -8px;
    color: var(--ink);
    font-size: var(--body);
    font-weight: 640;
    text-decoration-color: var(--outline);
    text-underline-offset: 3px;
  }
  .changed {
    color: var(--accent);
    font-weight: 680;
  }
</style>
