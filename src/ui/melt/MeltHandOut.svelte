<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../foundry/messages';
  import { briefDay } from '../../foundry/messages/format';
  import type { MeltReport, ReportedDay } from '../../planners/melt/report';
  import { meltTables } from '../../sheets/export/melt';
  import type { SavedScenario } from '../../store/saved';
  import Segments from '../components/Segments.svelte';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { MOST_PAGES, pagesFor } from '../export/pages';
  import { meltPlanning as planning } from './planning';
  import DayPages from './print/DayPages.svelte';
  import HeatPages from './print/HeatPages.svelte';

  /** `shown` is the day on screen. A plan without heats has none. */
  let { scenario, report, shown }: { scenario: SavedScenario; report: MeltReport; shown?: ReportedDay } =
    $props();
  let scope = $state<'shown' | 'all'>('shown');
  const origin = $derived(originOf(scenario, planning, report.today));
  const allPages = $derived(sum(report.days, pagesOf));
  const days = $derived(scope === 'all' ? report.days : shown ? [shown] : []);

  function pagesOf({ heats }: ReportedDay): number {
    return pagesFor(heats.length) + sum(heats, ({ castings }) => pagesFor(castings.length));
  }
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{ ...t.meltHandout, file: t.meltHandout.file(report.days[0]?.day ?? report.today) }}
  tables={() => meltTables(report, origin)}
  pageCount={sum(days, pagesOf)}
  onclose={() => (scope = 'shown')}
>
  {#snippet choice()}
    {#if report.days.length > 1 && allPages > MOST_PAGES}
      <p>{t.meltHandout.tooManyPages(shown!.day, allPages, MOST_PAGES)}</p>
    {:else if report.days.length > 1}
      <Segments
        label={t.meltHandout.daysToPrint}
        value={scope}
        options={['shown', 'all']}
        nameOf={(option) =>
          option === 'all' ? t.meltHandout.allDays(report.days.length) : briefDay(shown!.day)}
        onchoose={(option) => (scope = option)}
      />
    {/if}
  {/snippet}
  {#snippet pages()}
    {#each days as day (day.day)}
      <DayPages {report} {day} {origin} />
      {#each day.heats as heat (heat.number)}
        <HeatPages {heat} day={day.day} {origin} made={report.today} />
      {/each}
    {/each}
  {/snippet}
</HandOut>
