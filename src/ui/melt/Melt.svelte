<script lang="ts">
  import { t } from '../../messages';
  import { MELT_AIMS, MELT_QUESTIONS, MOST_DAYS, type MeltSettings } from '../../foundry/scenario';
  import { meltRulesOf } from '../../planners/melt/by-hand/day-rules';
  import { describeStages, explain, explainEmpty } from '../../planners/melt/report/explain';
  import { meltPlanner } from '../../planners/melt/planner';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Segments from '../components/Segments.svelte';
  import Soon from '../components/Soon.svelte';
  import Stepper from '../components/Stepper.svelte';
  import { Hand } from '../planning/hand.svelte';
  import HandNotices from '../planning/HandNotices.svelte';
  import Handover from '../planning/Handover.svelte';
  import LateList from '../planning/LateList.svelte';
  import LineList from '../planning/LineList.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import { Proving } from '../planning/proving.svelte';
  import { changeSettings } from '../planning/settings';
  import { planning as wholePlanning } from '../shell/planning.svelte';
  import Asked from './Asked.svelte';
  import ToBuy from './charge/ToBuy.svelte';
  import Days from './Days.svelte';
  import LatePours from './LatePours.svelte';
  import MeltHandOut from './MeltHandOut.svelte';
  import MeltLine from './MeltLine.svelte';
  import MeltTotals from './MeltTotals.svelte';
  import { meltPlanning as planning } from './planning';
  import Weeks from './weeks/Weeks.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const settings = $derived(scenario.settings.melt);
  const aim = $derived(settings.aim ?? 'value');
  const question = $derived(aim === 'value' ? settings.question : undefined);
  let lateLines = $state<HTMLElement>();
  const report = $derived(planning.report);
  /** Missing beside a plan that format 1 stored. */
  const plan = $derived(wholePlanning.plan);
  const hasLate = $derived(!!plan?.outlook.totals.lateLines);
  let chosenDay = $state(0);
  const dayIndex = $derived(Math.min(chosenDay, (report?.days.length ?? 1) - 1));

  const hand = new Hand('melt', planning, meltRulesOf, 'pourToday');
  const proving = new Proving('melt', hand, () => dayIndex);
  // The question "Whole book" heeds no flasks or moulding limits, so it is neither changed by hand nor handed out.
  const dayHand = $derived(question === 'book' ? undefined : hand);
  const placing = $derived(dayHand && report?.days[dayIndex] && { hand, day: report.days[dayIndex].day });

  $effect(() => {
    void question;
    chosenDay = 0;
  });

  function planWith(change: Partial<MeltSettings>): void {
    changeSettings('melt', change);
    void planning.start();
  }
</script>

<PlannerScreen screen="melt" {scenario} {planning} methods={meltPlanner.methods}>
  {#snippet scope()}
    <Segments
      label={t.melt.aim}
      value={aim}
      options={MELT_AIMS}
      nameOf={(name) => t.melt.aims[name]()}
      onchoose={(aim) => planWith({ aim })}
    />
  {/snippet}
  {#snippet handOut()}
    {#if report}<Soon last>
        <MeltHandOut
          {scenario}
          {report}
          outlook={plan?.outlook}
          charges={plan?.charges}
          shown={report.days[dayIndex]}
        />
      </Soon>{/if}
  {/snippet}
  {#if !settings.aim}
    <Notice text={t.melt.offer}>
      <button class="button quiet" onclick={() => changeSettings('melt', { aim: 'value' })}>
        {t.melt.keepAim}
      </button>
      <button class="button" onclick={() => planWith({ aim: 'onTime' })}>
        {t.melt.takeOffer}
      </button>
    </Notice>
  {/if}
  {#if question}
    <Segments
      label={t.melt.question}
      value={question}
      options={MELT_QUESTIONS}
      nameOf={(name) => t.melt.questions[name](settings.days)}
      onchoose={(question) => planWith({ question })}
    />
  {/if}
  {#if report}
    <!-- What a tap can mend comes first. -->
    <Soon>
      <LateList
        lines={report.leftOut
          .filter(({ late }) => late)
          .sort((a, b) => Number(b.canPourToday) - Number(a.canPourToday))}
      >
        {#snippet row(line)}<MeltLine line={{ ...line, ...explain(line.reason) }} brief {placing} />{/snippet}
      </LateList>
    </Soon>
    <Asked {report} book={scenario.book} />
    <HandNotices {hand} />
    {#if dayHand}<Soon><Handover department="melt" {planning} {hand} /></Soon>{/if}
    {#if report.empty}
      <Empty text={explainEmpty(report)!}>
        <GoTo screen={report.empty === 'noOrders' ? 'orders' : 'shop'} />
      </Empty>
    {:else}
      <Soon><MeltTotals {report} outlook={plan?.outlook} {proving} searching={planning.running} /></Soon>
      {#if !question}
        <Soon>
          <Weeks
            days={report.days}
            furnaces={scenario.shop.furnaces.map(({ name }) => name)}
            chosen={dayIndex}
            onchoose={(index) => (chosenDay = index)}
          >
            {#snippet action()}
              {#if hasLate}
                <button class="button quiet" onclick={() => lateLines?.scrollIntoView({ block: 'start' })}>
                  {t.melt.toLateLines}
                </button>
              {/if}
            {/snippet}
          </Weeks>
        </Soon>
      {/if}
      {#key question}
        <Days
          {report}
          index={dayIndex}
          onchoose={(index) => (chosenDay = index)}
          hand={dayHand}
          furnaceCount={scenario.shop.furnaces.length}
        >
          {#if question === 'days'}
            <Stepper
              label={t.melt.workingDays}
              value={settings.days}
              least={2}
              most={MOST_DAYS}
              onstep={(days) => planWith({ days })}
            />
          {/if}
        </Days>
      {/key}
    {/if}
    {#if plan?.charges}<Soon>
        <ToBuy charges={plan.charges} currency={scenario.shop.prices.currency} />
      </Soon>{/if}
    {#each describeStages(report) as text (text)}<Notice {text} />{/each}
    {#if plan && hasLate}
      <div class="stack" style:scroll-margin="var(--gap)" bind:this={lateLines}>
        <Soon><LatePours outlook={plan.outlook} firstDay={plan.settled.ready.day} /></Soon>
      </div>
    {/if}
    <Soon>
      <LineList title={t.planning.leftOut} lines={report.leftOut}>
        {#snippet row(line)}<MeltLine line={{ ...line, ...explain(line.reason) }} {placing} />{/snippet}
      </LineList>
    </Soon>
  {/if}
</PlannerScreen>
