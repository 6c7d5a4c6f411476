<script lang="ts">
  import { withRequest } from '../../foundry/book/edits';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import type { ScheduleChoice } from '../../foundry/scenario';
  import { explain as explainMelt } from '../../planners/melt/report/explain';
  import { describeGaps, explain } from '../../planners/schedule/explain';
  import { chosenIn } from '../../planners/schedule/picks';
  import { schedulePlanner } from '../../planners/schedule/planner';
  import { viewOf } from '../../planners/schedule/view';
  import type { SavedScenario } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import Notice from '../components/Notice.svelte';
  import LineList from '../planning/LineList.svelte';
  import LineRow from '../planning/LineRow.svelte';
  import PlannerScreen from '../planning/PlannerScreen.svelte';
  import { planning as whole } from '../shell/planning.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { changeShop } from '../shop/change';
  import FurnaceQuestion from '../treat/FurnaceQuestion.svelte';
  import Conflicts from './Conflicts.svelte';
  import Front from './Front.svelte';
  import { TaskHand } from './hand.svelte';
  import Picks from './Picks.svelte';
  import Pins from './Pins.svelte';
  import { schedulePlanning as planning } from './planning';
  import Saving from './Saving.svelte';
  import ScheduleHandOut from './ScheduleHandOut.svelte';
  import TaskDialog from './TaskDialog.svelte';
  import Views from './Views.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const settings = $derived(scenario.settings.schedule);
  const report = $derived(planning.report);
  const chosen = $derived(report ? chosenIn(report.schedules, settings.choice) : 0);
  const view = $derived(report?.schedules[chosen] && viewOf(report, report.schedules[chosen]));
  const hand = new TaskHand(() => view);
  const picked = $derived(hand.picked && hand.taskWith(hand.picked.step));
  /** Pinning a task where it is leaves no other schedule to choose. */
  const isOnlyOne = $derived(hand.marks.pins.length > 0 && report?.schedules.length === 1);
  const unpoured = $derived.by(() => {
    const listed = new Set(report?.setAside.map(({ line }) => line));
    return whole.plan?.melt.leftOut.filter(({ line }) => !listed.has(line)) ?? [];
  });
  const undated = $derived((report?.setAside.length ?? 0) + new Set(unpoured.map(({ line }) => line)).size);
  const gaps = $derived(report ? describeGaps(report) : []);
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

  const choose = (choice: ScheduleChoice): void => whole.choose(choice);
</script>

<PlannerScreen screen="schedule" {scenario} {planning} methods={schedulePlanner.methods}>
  {#snippet scope()}
    {#if whole.plan}
      <button
        class="button quiet"
        disabled={planning.running}
        onclick={() => planning.start({ tickets: [] })}
      >
        {t.byHand.afresh}
      </button>
    {/if}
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
    {:else if undated > 0}<Notice tone="caution" text={t.schedule.setAsideAlert(undated)} />{/if}
    <Conflicts {hand} {report} />
    {#if view}
      {#if !isOnlyOne}<div class="choosing">
          <Picks {report} {chosen} choice={settings.choice} onchoose={choose} />
          <Front {report} shown={view.schedule} onchoose={choose} />
        </div>{/if}
      <Saving {report} schedule={view.schedule} />
      <Views {view} {hand} />
      {#if picked}{#key hand.picked}<TaskDialog {hand} {view} task={picked} />{/key}{/if}
    {:else if !lacksOven}
      <Empty text={undated + report.gaps.later > 0 ? t.schedule.none : t.schedule.noWork}>
        <GoTo screen={undated > 0 ? 'shop' : 'orders'} />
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
    <LineList title={t.schedule.unpoured} lines={unpoured}>
      {#snippet row(line)}<LineRow {line} {...explainMelt(line.reason)} />{/snippet}
    </LineList>
    {#if gaps.length > 0}<Notice text={paragraph(gaps)} />{/if}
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
