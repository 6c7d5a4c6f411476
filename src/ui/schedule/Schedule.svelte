<script lang="ts">
  import { untrack } from 'svelte';
  import { withRequest } from '../../foundry/book/edits';
  import { t } from '../../foundry/messages';
  import { paragraph } from '../../foundry/messages/format';
  import { SCHEDULE_SCOPES } from '../../foundry/scenario';
  import { describeGaps, explain } from '../../planners/shop/explain';
  import { chosenIn } from '../../planners/shop/picks';
  import { shopPlanner } from '../../planners/shop/planner';
  import { viewOf } from '../../planners/shop/view';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import Segments from '../components/Segments.svelte';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlanButtons from '../planning/PlanButtons.svelte';
  import PlanNotices from '../planning/PlanNotices.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { changeShop } from '../shop/change';
  import FurnaceQuestion from '../treat/FurnaceQuestion.svelte';
  import Conflicts from './Conflicts.svelte';
  import Front from './Front.svelte';
  import { TaskHand } from './hand.svelte';
  import Picks from './Picks.svelte';
  import Pins from './Pins.svelte';
  import { changeSettings, planWith, schedulePlanning as planning } from './planning';
  import ScheduleHandOut from './ScheduleHandOut.svelte';
  import ScheduleHandover from './ScheduleHandover.svelte';
  import TaskDialog from './TaskDialog.svelte';
  import Views from './Views.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const settings = $derived(scenario.settings.schedule);
  const report = $derived(planning.report);
  const chosen = $derived(report ? chosenIn(report.schedules, settings.choice) : 0);
  const view = $derived(report?.schedules[chosen] && viewOf(report, report.schedules[chosen]));
  const hand = new TaskHand(() => view);
  const picked = $derived(hand.picked && hand.taskWith(hand.picked.step));
  /** A schedule that was changed by hand, or kept as it was issued, has no others beside it. */
  const isOnlyOne = $derived(!!scenario.schedule && report?.schedules.length === 1 && !report.outline);
  const typical = $derived(
    (['machines', 'routes', 'carbon'] as const).find((section) => scenario.shop.typical.includes(section)),
  );
  const lacksOven = $derived(
    scenario.shop.treatment.furnaces.length === 0 &&
      !!report?.setAside.some(({ reason }) => reason.kind === 'noMachine' && reason.stage === 'treatment'),
  );

  function release(line: string): void {
    workspace.change({ book: withRequest(scenario.book, [line], 'hold', false) });
    void planning.start();
  }

  $effect(() => untrack(() => planning.startIfMissing()));
</script>

<Screen
  title={t.app.screens.schedule}
  subject={scenario}
  progress={planning.running ? planning.spent : undefined}
>
  {#snippet actions()}
    <Segments
      label={t.schedule.scope}
      value={settings.scope}
      options={SCHEDULE_SCOPES}
      nameOf={(scope) => t.schedule.scopes[scope]}
      onchoose={(scope) => planWith({ scope })}
    />
    {#if view}<ScheduleHandOut {scenario} {view} />{/if}
    <PlanButtons {planning} methods={shopPlanner.methods} {settings} onsettings={planWith} />
  {/snippet}
  <PlanNotices {planning} />
  {#if report}
    {#if lacksOven}
      <FurnaceQuestion
        treatment={scenario.shop.treatment}
        submitLabel={t.schedule.scheduleIt}
        onanswer={(treatment) => {
          changeShop({ treatment });
          void planning.start();
        }}
      />
    {:else if report.setAside.length > 0}<Notice
        tone="caution"
        text={t.schedule.setAsideAlert(report.setAside.length)}
      />{/if}
    <Conflicts {hand} {report} />
    {#if view}
      <ScheduleHandover {hand} {view} />
      {#if !isOnlyOne}<div class="choosing">
          <Front {report} shown={view.schedule} onchoose={(choice) => changeSettings({ choice })} />
          <Picks
            {report}
            {chosen}
            choice={settings.choice}
            onchoose={(choice) => changeSettings({ choice })}
          />
        </div>{/if}
      <Views {view} {hand} />
      {#if picked}{#key hand.picked}<TaskDialog {hand} {view} task={picked} />{/key}{/if}
    {:else if !lacksOven}
      {@const remedy = report.setAside.length > 0 ? 'shop' : 'orders'}
      <Empty text={report.setAside.length + report.gaps.later > 0 ? t.schedule.none : t.schedule.noWork}>
        <a class="button" href={linkTo(remedy)}>{t.app.goTo(t.app.screens[remedy])}</a>
      </Empty>
    {/if}
    <Pins {hand} />
    <LineList title={t.schedule.setAside} lines={report.setAside}>
      {#snippet row(line)}<LineRow
          {line}
          {...explain(line.reason)}
          action={line.reason.kind === 'held'
            ? { label: t.byHand.release, run: () => release(line.line) }
            : undefined}
        />{/snippet}
    </LineList>
    <Notice text={paragraph([...describeGaps(report), t.schedule.notBinding])} />
    {#if typical}
      <Notice text={t.schedule.typical}>
        <a class="button" href={linkTo('shop', typical)}>{t.app.goTo(t.app.screens.shop)}</a>
      </Notice>
    {/if}
  {/if}
</Screen>

<style>
  .choosing {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 330px), 1fr));
    gap: var(--gap);
  }
</style>
