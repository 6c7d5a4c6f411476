<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../foundry/messages';
  import { number, paragraph, percent, score } from '../../foundry/messages/format';
  import {
    describeBound,
    describeGaps,
    describeStages,
    explain,
    explainEmpty,
  } from '../../planners/grind/explain';
  import { grindRulesOf } from '../../planners/grind/plan';
  import { grindPlanner } from '../../planners/grind/planner';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Soon from '../components/Soon.svelte';
  import { Hand } from '../planning/hand.svelte';
  import HandNotices from '../planning/HandNotices.svelte';
  import Handover from '../planning/Handover.svelte';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlanButtons from '../planning/PlanButtons.svelte';
  import PlanNotices from '../planning/PlanNotices.svelte';
  import Totals from '../planning/Totals.svelte';
  import { linkTo } from '../shell/route.svelte';
  import GrinderList from './GrinderList.svelte';
  import GrindHandOut from './GrindHandOut.svelte';
  import { grindPlanning as planning, planWithSettings } from './planning';
  import RosterQuestion from './RosterQuestion.svelte';
  import Workloads from './Workloads.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const roster = $derived(scenario.shop.grinding.roster);
  const staffed = $derived(roster.length > 0);
  const report = $derived(staffed ? planning.report : undefined);

  const hand = new Hand('grind', planning, grindRulesOf);

  $effect(() => {
    if (staffed) untrack(() => planning.startIfMissing());
  });
</script>

<Screen
  title={t.app.screens.grind}
  subject={scenario}
  progress={planning.running ? planning.spent : undefined}
>
  {#snippet actions()}
    {#if report}<GrindHandOut {scenario} {report} />{/if}
    {#if staffed}
      <PlanButtons
        {planning}
        methods={grindPlanner.methods}
        settings={scenario.settings.grind}
        onsettings={planWithSettings}
      />
    {/if}
  {/snippet}
  {#if staffed}<PlanNotices {planning} />{:else}<RosterQuestion />{/if}
  {#if report}
    {#each describeStages(report) as text (text)}<Notice {text} />{/each}
    {#if report.empty === 'noWork'}
      <Empty text={explainEmpty(report)!}>
        <a class="button" href={linkTo('orders')}>{t.app.goTo(t.app.screens.orders)}</a>
      </Empty>
      <HandNotices {hand} />
    {:else}
      <!-- The bars stand first, so that no tick moves under the finger when the plan changes. -->
      <Workloads {report} {roster} />
      <HandNotices {hand} />
      <Handover {hand} />
      {#if !report.empty}<Totals
          {report}
          labels={t.grind.totals}
          figures={[
            ['pieces', number, 'higher'],
            ['effortGap', t.grind.points, 'lower'],
            ['pieceGap', number, 'lower'],
            ['spread', score, 'lower'],
            ['skilledShare', percent, 'lower'],
          ]}
          plain={t.grind.roundRobin}
          verdict={describeBound(report)}
          searching={planning.running}
        />{/if}

      <LineList title={t.planning.leftOut} lines={report.leftOut}>
        {#snippet row(line)}<LineRow
            {line}
            late={line.late}
            {...explain(line.reason)}
            placing={{ hand, day: hand.firstDay }}
          />{/snippet}
      </LineList>
      {#each report.grinders.filter(({ lots }) => lots.length > 0) as grinder (grinder.name)}
        <Soon><GrinderList {grinder} {hand} /></Soon>
      {/each}
      <Notice text={paragraph([t.grind.startingValues, ...describeGaps(report)])}>
        <a class="button" href={linkTo('shop', 'grinding')}>{t.grind.editShop}</a>
      </Notice>
    {/if}
  {/if}
</Screen>
