<script lang="ts">
  import { t } from '../../messages';
  import { number, paragraph, percent } from '../../messages/format';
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
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Soon from '../components/Soon.svelte';
  import { Hand } from '../planning/hand.svelte';
  import HandNotices from '../planning/HandNotices.svelte';
  import Handover from '../planning/Handover.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import Totals from '../planning/Totals.svelte';
  import WaitingLines from '../planning/WaitingLines.svelte';
  import { linkTo } from '../shell/route.svelte';
  import GrinderList from './GrinderList.svelte';
  import GrindHandOut from './GrindHandOut.svelte';
  import { grindPlanning as planning } from './planning';
  import RosterQuestion from './RosterQuestion.svelte';
  import Workloads from './Workloads.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const roster = $derived(scenario.shop.grinding.roster);
  const staffed = $derived(roster.length > 0);
  const report = $derived(staffed ? planning.report : undefined);

  const hand = new Hand('grind', planning, grindRulesOf);
</script>

{#snippet question()}<RosterQuestion />{/snippet}

<PlannerScreen
  screen="grind"
  {scenario}
  {planning}
  methods={grindPlanner.methods}
  question={staffed ? undefined : question}
>
  {#snippet handOut()}
    {#if report}<GrindHandOut {scenario} {report} />{/if}
  {/snippet}
  {#if report}
    {#each describeStages(report) as text (text)}<Notice {text} />{/each}
    {#if report.empty === 'noWork'}
      <Empty text={explainEmpty(report)!}>
        <GoTo screen="orders" />
      </Empty>
      <HandNotices {hand} />
    {:else}
      <!-- The bars stand first, so that no tick moves under the finger when the plan changes. -->
      <Workloads {report} {roster} />
      <HandNotices {hand} />
      <Handover department="grind" {planning} {hand} />
      {#if !report.empty}<Totals
          {report}
          labels={t.grind.totals}
          figures={[
            ['pieces', number, 'higher'],
            ['effortGap', t.grind.points, 'lower'],
            ['pieceGap', number, 'lower'],
            ['skilledShare', percent, 'lower'],
          ]}
          plain={t.grind.roundRobin}
          verdict={describeBound(report)}
          searching={planning.running}
        />{/if}

      {#each report.grinders.filter(({ lots }) => lots.length > 0) as grinder (grinder.name)}
        <Soon><GrinderList {grinder} {hand} /></Soon>
      {/each}
      <WaitingLines lines={report.leftOut}>
        {#snippet row(line)}<LineRow
            {line}
            late={line.late}
            {...explain(line.reason)}
            placing={{ hand, day: hand.firstDay }}
          />{/snippet}
      </WaitingLines>
      <Notice text={paragraph([t.grind.startingValues, ...describeGaps(report)])}>
        <a class="button" href={linkTo('shop', 'grinding')}>{t.grind.editShop}</a>
      </Notice>
    {/if}
  {/if}
</PlannerScreen>
