<script lang="ts">
  import { t } from '../../messages';
  import { celsius, kg, number, percent } from '../../messages/format';
  import { withRecipe } from '../../foundry/shop/treatment';
  import { describeBound, describeTaken, explain, explainEmpty } from '../../planners/treat/explain';
  import { treatRulesOf } from '../../planners/treat/plan';
  import { treatPlanner } from '../../planners/treat/planner';
  import type { LeftOut } from '../../planners/treat/report';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Soon from '../components/Soon.svelte';
  import { Hand } from '../planning/hand.svelte';
  import HandNotices from '../planning/HandNotices.svelte';
  import Handover from '../planning/Handover.svelte';
  import LateList from '../planning/LateList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import { Proving } from '../planning/proving.svelte';
  import Totals from '../planning/Totals.svelte';
  import WaitingLines from '../planning/WaitingLines.svelte';
  import RecipeDialog from '../shop/treatment/RecipeDialog.svelte';
  import FurnaceQuestion from './FurnaceQuestion.svelte';
  import LoadCard from './LoadCard.svelte';
  import { askToRunLight, planWithTreatment, treatPlanning as planning } from './planning';
  import Temperatures from './Temperatures.svelte';
  import TreatHandOut from './TreatHandOut.svelte';
  import Windows from './Windows.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const treatment = $derived(scenario.shop.treatment);
  const equipped = $derived(treatment.furnaces.length > 0);
  const report = $derived(equipped ? planning.report : undefined);
  const asked = $derived(scenario.book.filter(({ runLight }) => runLight).map(({ key }) => key));
  const withoutRecipe = $derived([
    ...new Set(report?.leftOut.flatMap(({ reason }) => (reason.kind === 'noRecipe' ? reason.alloy : []))),
  ]);
  /** The alloy whose recipe is being entered. */
  let entering = $state<string>();

  const hand = new Hand('treat', planning, treatRulesOf, 'runLight');
  const proving = new Proving('treat', hand);

  function actionFor({ reason, line, asked }: LeftOut): { label: string; run: () => void } | undefined {
    if (reason.kind === 'noRecipe')
      return { label: t.treat.enterRecipe, run: () => (entering = reason.alloy) };
    if (reason.kind !== 'underMinimum' || asked) return undefined;
    const together = report!.shortfalls.find(({ lines }) => lines.includes(line))?.lines ?? [line];
    return { label: t.treat.runAnyway, run: () => askToRunLight(together, true) };
  }
</script>

{#snippet leftOut(line: LeftOut, late = line.late)}<LineRow
    {line}
    {late}
    {...explain(line.reason)}
    action={actionFor(line)}
    placing={line.reason.kind === 'noRecipe' ? undefined : { hand, day: hand.firstDay }}
  />{/snippet}

{#snippet question()}
  <FurnaceQuestion {treatment} submitLabel={t.treat.planLoads} onanswer={planWithTreatment} />
{/snippet}

<PlannerScreen
  screen="treat"
  {scenario}
  {planning}
  methods={treatPlanner.methods}
  question={equipped ? undefined : question}
>
  {#snippet handOut()}
    {#if report}<TreatHandOut {scenario} {report} />{/if}
  {/snippet}
  {#if report}
    <LateList lines={report.leftOut.filter(({ late, reason }) => late && reason.kind !== 'later')}>
      {#snippet row(line)}{@render leftOut(line, false)}{/snippet}
    </LateList>
    {#each describeTaken(report) as text (text)}<Notice {text} />{/each}
    {#if withoutRecipe.length > 0}
      <Notice tone="caution" text={t.treat.withoutRecipe(withoutRecipe)}>
        <button class="button" onclick={() => (entering = withoutRecipe[0])}>{t.treat.enterRecipe}</button>
      </Notice>
    {/if}
    {#if asked.length > 0}
      <Notice text={t.treat.askedFor(asked.length)}>
        <button class="button" onclick={() => askToRunLight(asked, false)}>{t.planning.takeBack}</button>
      </Notice>
    {/if}
    <HandNotices {hand} />
    <Handover department="treat" {planning} {hand} />
    {#if report.loads.length > 0}
      <Totals
        {report}
        labels={t.treat.totals}
        figures={[
          ['loads', number],
          ['kg', kg, 'higher'],
          ['fill', (fill) => percent(fill, 1), 'higher'],
          ['spreadC', celsius, 'lower'],
          ['dueDays', t.treat.days, 'lower'],
        ]}
        plain={report.scheduled ? undefined : t.planning.byDueDate}
        verdict={describeBound(report)}
        searching={planning.running}
        {proving}
      />
      <h2 class="unseen">{t.treat.totals.loads}</h2>
      <div class="cards">
        {#each report.loads as load (load.number)}<Soon><LoadCard {load} {hand} /></Soon>{/each}
      </div>
    {:else}
      <Empty text={explainEmpty(report)!}>
        {#if report.leftOut.length === 0}<GoTo screen="orders" />{/if}
      </Empty>
    {/if}
    {#if report.queues.length > 0}
      <Soon><Temperatures {report} /></Soon>
      <Soon><Windows {report} /></Soon>
    {/if}
    <Soon><WaitingLines lines={report.leftOut} row={leftOut} /></Soon>
  {/if}
</PlannerScreen>

{#if entering !== undefined}
  <RecipeDialog
    alloy={entering}
    {treatment}
    onsave={(recipe) => planWithTreatment(withRecipe(treatment, recipe))}
    onclose={() => (entering = undefined)}
  />
{/if}
