<!-- The plan's figures as they are now beside those without the changes, and the dates that move. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../messages';
  import { timingOf } from '../../../foundry/shop/tariff';
  import { FIGURES, figuresOf, type Figure } from '../../../plan/compare/figures';
  import { sameInput } from '../../../plan/compare/inputs';
  import { beyondLuck, bySearchAlone } from '../../../plan/compare/noise';
  import { outcomeOf } from '../../../plan/compare/outcome';
  import { shiftsOf } from '../../../plan/compare/shifts';
  import { writeFigure } from '../../../plan/compare/table';
  import { castingName } from '../../../planners/label';
  import { isOutdated, planOf, type SavedScenario } from '../../../store/saved';
  import { planning } from '../../shell/planning.svelte';
  import { today } from '../../shell/today.svelte';
  import { controlSearches } from './control-searches.svelte';

  let { scenario, base, isCopy }: { scenario: SavedScenario; base: SavedScenario; isCopy: boolean } =
    $props();

  const MOST_SHIFTS = 3;
  const unchanged = $derived(sameInput({ ...base, settings: scenario.settings }, scenario));
  const stale = $derived(planning.running || !!planning.outdated);
  const controls = $derived(unchanged ? undefined : controlSearches.of(base));
  const needsControls = $derived(!unchanged && !controls && !stale);
  const stored = $derived(planOf(base)?.today === today() && !isOutdated(base) ? planOf(base) : undefined);
  const basePlan = $derived(unchanged ? planning.plan : (stored ?? controls?.plans[0]));
  const before = $derived(basePlan && outcomeOf(basePlan, base).figures);
  const now = $derived(planning.plan && outcomeOf(planning.plan, scenario).figures);
  /** Missing until a difference can be judged. */
  const others = $derived(stale || !controls?.plans.length ? undefined : controls.plans);
  const otherFigures = $derived(others?.map((plan) => outcomeOf(plan, base).figures));
  const shifts = $derived(
    others && basePlan && planning.plan
      ? shiftsOf(
          basePlan.outlook,
          planning.plan.outlook,
          others.map(({ outlook }) => outlook),
        )
      : undefined,
  );
  const searchedOn = $derived(
    others &&
      basePlan &&
      bySearchAlone(
        basePlan.outlook.totals.lateLines,
        others.map(({ outlook }) => outlook.totals.lateLines),
      ),
  );
  const error = $derived(planning.error ?? controls?.error);

  $effect(() => {
    if (!needsControls) return;
    const [subject, stopper] = [base, new AbortController()];
    untrack(() => void controlSearches.search(subject, stopper.signal));
    return () => stopper.abort();
  });

  const textOf = (figure: Figure, value: number | undefined): string =>
    value === undefined ? '–' : writeFigure(figure, value, scenario.shop.prices.currency);

  function verdictOn(figure: Figure): 'better' | 'worse' | 'differs' | undefined {
    const [was, is] = [before?.[figure], now?.[figure]];
    if (was === undefined || is === undefined || !otherFigures) return undefined;
    const change = beyondLuck(
      was,
      otherFigures.map((figures) => figures[figure] ?? was),
      is,
    );
    if (change === 0) return undefined;
    const { better, grows } = FIGURES[figure];
    if (!better || (change < 0 && grows && now![grows]! < before![grows]!)) return 'differs';
    return change < 0 ? 'better' : 'worse';
  }

  /** What the hour of the work changes. */
  const ofTariff = $derived<Figure[]>(timingOf(scenario.shop) ? ['bill', 'carbon'] : []);
  const hasValue = (figure: Figure): boolean =>
    figure === 'lateLines' || !!(before?.[figure] || now?.[figure]);
</script>

<div aria-busy={planning.running || needsControls}>
  <table>
    <thead>
      <tr>
        <td>
          {#if planning.running || needsControls}<span class="badge accent">{t.planning.searching}</span>{/if}
        </td>
        <th scope="col" class="figure">{isCopy ? t.whatIf.original : t.whatIf.before}</th>
        <th scope="col" class="figure">{t.whatIf.now}</th>
      </tr>
    </thead>
    {#each ['delivery', 'today', 'running'] as const as topic (topic)}
      {@const figures = (topic === 'running' ? ofTariff : figuresOf(topic)).filter(hasValue)}
      {#if figures.length > 0}
        <tbody>
          <tr><th scope="rowgroup" colspan="3">{t.compare.topics[topic]}</th></tr>
          {#each figures as figure (figure)}
            <tr>
              <th scope="row">{t.compare.figures[figure].label}</th>
              <td class="figure muted">{textOf(figure, before?.[figure])}</td>
              <td class="figure" class:muted={stale} data-verdict={verdictOn(figure)}>
                {textOf(figure, now?.[figure])}
              </td>
            </tr>
          {/each}
        </tbody>
      {/if}
    {/each}
  </table>
  {#if searchedOn !== undefined}<p class="note small muted">{t.compare.searchedOn(searchedOn)}</p>{/if}
  {#if error}<p class="shifts bad" role="alert">{error}</p>{/if}
  {#if shifts}
    {@const sooner = shifts.filter(({ days }) => days < 0).length}
    <div class="shifts small">
      <h3>{t.compare.shifts(sooner, shifts.length - sooner)}</h3>
      {#each shifts.slice(0, MOST_SHIFTS) as shift (shift.line)}
        <p>
          <span class="clipped">{castingName(shift)}</span>
          <span class:bad={shift.late === 'made'} class:good={shift.late === 'saved'}>
            {t.enquiry.moves(shift.from, shift.to)}
          </span>
        </p>
      {/each}
    </div>
  {/if}
</div>

<style>
  tbody,
  .shifts {
    border-top: 1px solid var(--rule);
  }
  th,
  td {
    padding: 0 12px 4px 0;
    border: 0;
  }
  tr > :first-child {
    padding-left: 14px;
  }
  thead tr > * {
    height: 36px;
    padding-block: 0;
  }
  thead th {
    width: 84px;
  }
  [scope='rowgroup'],
  h3 {
    color: var(--ink);
    font-size: var(--body);
    font-weight: 640;
  }
  [scope='rowgroup'] {
    padding-top: 6px;
  }
  [data-verdict] {
    color: var(--accent);
    font-weight: 680;
  }
  [data-verdict='better'],
  .good {
    color: var(--good);
  }
  [data-verdict='worse'] {
    color: var(--bad);
  }
  .shifts {
    padding: 6px 12px 0 14px;
  }
  .note {
    padding: 0 12px 6px 14px;
  }
  .shifts p {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 8px;
    font-variant-numeric: tabular-nums;
  }
</style>
