<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../foundry/messages';
  import { MELT_QUESTIONS, MOST_DAYS, type MeltSettings } from '../../foundry/scenario';
  import { meltRulesOf } from '../../planners/melt/day-rules';
  import { describeStages, explain, explainEmpty } from '../../planners/melt/explain';
  import { pouredLate } from '../../planners/melt/lateness';
  import { meltPlanner } from '../../planners/melt/planner';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Segments from '../components/Segments.svelte';
  import Soon from '../components/Soon.svelte';
  import Stepper from '../components/Stepper.svelte';
  import { Hand } from '../planning/hand.svelte';
  import HandNotices from '../planning/HandNotices.svelte';
  import Handover from '../planning/Handover.svelte';
  import LateList from '../planning/LateList.svelte';
  import LineList from '../planning/LineList.svelte';
  import PlanButtons from '../planning/PlanButtons.svelte';
  import PlanNotices from '../planning/PlanNotices.svelte';
  import { Proving } from '../planning/proving.svelte';
  import { linkTo } from '../shell/route.svelte';
  import Asked from './Asked.svelte';
  import Days from './Days.svelte';
  import MeltHandOut from './MeltHandOut.svelte';
  import MeltLine from './MeltLine.svelte';
  import MeltTotals from './MeltTotals.svelte';
  import { changeSettings, meltPlanning as planning } from './planning';

  let { scenario }: { scenario: SavedScenario } = $props();
  const settings = $derived(scenario.settings.melt);
  const question = $derived(settings.question);
  const report = $derived(planning.report);
  let chosenDay = $state(0);
  const dayIndex = $derived(Math.min(chosenDay, (report?.days.length ?? 1) - 1));

  const hand = new Hand('melt', planning, meltRulesOf, 'pourToday');
  const proving = new Proving('melt', hand, () => dayIndex);
  // The whole book heeds no flasks or moulding limits, so it is neither changed by hand nor handed out.
  const dayHand = $derived(question === 'book' ? undefined : hand);
  const placing = $derived(dayHand && report?.days[dayIndex] && { hand, day: report.days[dayIndex].day });

  $effect(() => {
    void question;
    chosenDay = 0;
    untrack(() => planning.startIfMissing());
  });

  function planWith(change: Partial<MeltSettings>): void {
    changeSettings(change);
    void planning.start();
  }
</script>

<Screen
  title={t.app.screens.melt}
  subject={scenario}
  progress={planning.running ? planning.spent : undefined}
>
  {#snippet actions()}
    <Segments
      label={t.melt.question}
      value={question}
      options={MELT_QUESTIONS}
      nameOf={(name) => t.melt.questions[name](settings.days)}
      onchoose={(question) => changeSettings({ question })}
    />
    {#if report}<Soon><MeltHandOut {scenario} {report} shown={report.days[dayIndex]} /></Soon>{/if}
    <PlanButtons {planning} methods={meltPlanner.methods} {settings} onsettings={planWith} />
  {/snippet}
  <PlanNotices {planning} />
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
    {#if dayHand}<Soon><Handover {hand} /></Soon>{/if}
    {#if report.empty}
      {@const remedy = report.empty === 'noOrders' ? 'orders' : 'shop'}
      <Empty text={explainEmpty(report)!}>
        <a class="button" href={linkTo(remedy)}>{t.app.goTo(t.app.screens[remedy])}</a>
      </Empty>
    {:else}
      <Soon><MeltTotals {report} {proving} searching={planning.running} /></Soon>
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
    {#each describeStages(report) as text (text)}<Notice {text} />{/each}
    <Soon>
      <LineList title={t.melt.pouredLate} lines={pouredLate(report)}>
        {#snippet row(line)}<MeltLine {line} />{/snippet}
      </LineList>
    </Soon>
    <Soon>
      <LineList title={t.planning.leftOut} lines={report.leftOut}>
        {#snippet row(line)}<MeltLine line={{ ...line, ...explain(line.reason) }} {placing} />{/snippet}
      </LineList>
    </Soon>
  {/if}
</Screen>
