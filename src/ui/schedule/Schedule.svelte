<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../foundry/messages';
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
  import { changeShop } from '../shop/change';
  import FurnaceQuestion from '../treat/FurnaceQuestion.svelte';
  import Front from './Front.svelte';
  import Picks from './Picks.svelte';
  import { changeSettings, planWith, schedulePlanning as planning } from './planning';
  import ScheduleHandOut from './ScheduleHandOut.svelte';
  import Views from './Views.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  const settings = $derived(scenario.settings.schedule);
  const report = $derived(planning.report);
  const chosen = $derived(report ? chosenIn(report.schedules, settings.choice) : 0);
  const view = $derived(report?.schedules[chosen] && viewOf(report, report.schedules[chosen]));
  const typical = $derived(
    (['machines', 'routes', 'carbon'] as const).find((section) => scenario.shop.typical.includes(section)),
  );
  const lacksOven = $derived(
    scenario.shop.treatment.furnaces.length === 0 &&
      !!report?.setAside.some(({ reason }) => reason.kind === 'noMachine' && reason.stage === 'treatment'),
  );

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
    {#if view}
      <div class="choosing">
        <Front {report} shown={view.schedule} onchoose={(choice) => changeSettings({ choice })} />
        <Picks {report} {chosen} choice={settings.choice} onchoose={(choice) => changeSettings({ choice })} />
      </div>
      <Views {view} />
    {:else if !lacksOven}
      {@const remedy = report.setAside.length > 0 ? 'shop' : 'orders'}
      <Empty text={report.setAside.length + report.gaps.later > 0 ? t.schedule.none : t.schedule.noWork}>
        <a class="button" href={linkTo(remedy)}>{t.app.goTo(t.app.screens[remedy])}</a>
      </Empty>
    {/if}
    <LineList title={t.schedule.setAside} lines={report.setAside}>
      {#snippet row(line)}<LineRow {line} {...explain(line.reason)} />{/snippet}
    </LineList>
    <Notice text={[...describeGaps(report), t.schedule.notBinding].join(' ')} />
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
