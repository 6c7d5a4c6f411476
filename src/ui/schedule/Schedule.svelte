<script lang="ts">
  import { withRequest } from '../../foundry/book/edits';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import { SCHEDULE_SCOPES, type ScheduleChoice, type ScheduleSettings } from '../../foundry/scenario';
  import { describeGaps, explain } from '../../planners/schedule/explain';
  import { chosenIn } from '../../planners/schedule/picks';
  import { schedulePlanner } from '../../planners/schedule/planner';
  import { viewOf } from '../../planners/schedule/view';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import Segments from '../components/Segments.svelte';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import { changeSettings } from '../planning/settings';
  import { workspace } from '../shell/workspace.svelte';
  import { changeShop } from '../shop/change';
  import FurnaceQuestion from '../treat/FurnaceQuestion.svelte';
  import Conflicts from './Conflicts.svelte';
  import Front from './Front.svelte';
  import { TaskHand } from './hand.svelte';
  import Picks from './Picks.svelte';
  import Pins from './Pins.svelte';
  import { schedulePlanning as planning } from './planning';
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

  function planFor(scope: ScheduleSettings['scope']): void {
    changeSettings('schedule', { scope });
    void planning.start();
  }

  const choose = (choice: ScheduleChoice): void => changeSettings('schedule', { choice });
</script>

<PlannerScreen screen="schedule" {scenario} {planning} methods={schedulePlanner.methods}>
  {#snippet scope()}
    <Segments
      label={t.schedule.scope}
      value={settings.scope}
      options={SCHEDULE_SCOPES}
      nameOf={(scope) => t.schedule.scopes[scope]}
      onchoose={planFor}
    />
  {/snippet}
  {#snippet handOut()}
    {#if view}<ScheduleHandOut {scenario} {view} />{/if}
  {/snippet}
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
          <Front {report} shown={view.schedule} onchoose={choose} />
          <Picks {report} {chosen} choice={settings.choice} onchoose={choose} />
        </div>{/if}
      <Views {view} {hand} />
      {#if picked}{#key hand.picked}<TaskDialog {hand} {view} task={picked} />{/key}{/if}
    {:else if !lacksOven}
      <Empty text={report.setAside.length + report.gaps.later > 0 ? t.schedule.none : t.schedule.noWork}>
        <GoTo screen={report.setAside.length > 0 ? 'shop' : 'orders'} />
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
        <GoTo screen="shop" section={typical} />
      </Notice>
    {/if}
  {/if}
</PlannerScreen>

<style>
  .choosing {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 330px), 1fr));
    gap: var(--gap);
  }
</style>
