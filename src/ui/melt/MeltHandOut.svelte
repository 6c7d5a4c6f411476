<script lang="ts">
  import { mondayOf } from '../../foundry/calendar';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { briefDay } from '../../messages/format';
  import type { Outlook } from '../../plan/outlook/outlook';
  import type { Charges } from '../../planners/charge/report';
  import type { MeltReport, ReportedDay } from '../../planners/melt/report';
  import { meltTables } from '../../sheets/export/melt';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import Segments from '../components/Segments.svelte';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { MOST_PAGES, pagesFor } from '../export/pages';
  import { rowsOf } from './day-rows';
  import { meltPlanning as planning } from './planning';
  import DayPages from './print/DayPages.svelte';
  import HeatPages from './print/HeatPages.svelte';
  import MixPages from './print/MixPages.svelte';

  /** `shown` is the day on screen. A plan without heats has none. */
  let {
    scenario,
    report,
    outlook,
    charges,
    shown,
  }: {
    scenario: SavedScenario;
    report: MeltReport;
    outlook?: Outlook;
    charges?: Charges;
    shown?: ReportedDay;
  } = $props();
  let span = $state<'shown' | 'week' | 'all'>('shown');
  /** Its plan covers the whole book, which is seldom what is wanted in a file either. */
  const isWeeks = $derived(report.aim === 'onTime');
  const origin = $derived(originOf(scenario, planning, report));
  const { currency } = $derived(scenario.shop.prices);
  const allPages = $derived(sum(report.days, pagesOf));
  const days = $derived.by(() => {
    if (span === 'all' || !shown) return report.days;
    return span === 'shown'
      ? [shown]
      : report.days.filter(({ day }) => mondayOf(day) === mondayOf(shown.day));
  });
  const pageCount = $derived(sum(days, pagesOf));
  const tooMany = $derived(days.length > 1 && pageCount > MOST_PAGES);

  function nameOf(option: typeof span): string {
    if (option === 'all') return t.meltHandout.allDays(report.days.length);
    return option === 'week' ? t.history.week(mondayOf(shown!.day)) : briefDay(shown!.day);
  }

  function pagesOf({ heats }: ReportedDay): number {
    return (
      pagesFor(rowsOf(heats).length) +
      sum(heats, ({ castings, mix }) => pagesFor(castings.length) + (mix ? pagesFor(mix.items.length) : 0))
    );
  }
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{
    ...t.meltHandout,
    ...(isWeeks && { aboutFile: t.meltHandout.aboutDaysFile }),
    file: t.meltHandout.file((isWeeks ? days : report.days)[0]?.day ?? report.today),
  }}
  tables={() => meltTables(report, origin, isWeeks ? days : report.days, outlook, { charges, currency })}
  pageCount={tooMany ? 0 : pageCount}
  onclose={() => (span = 'shown')}
>
  {#snippet scope()}
    {#if isWeeks && report.days.length > 1}
      <Segments
        label={t.meltHandout.daysToHandOut}
        value={span}
        options={['shown', 'week', 'all']}
        {nameOf}
        onchoose={(option) => (span = option)}
      />
      {#if tooMany}<Notice text={t.meltHandout.tooManyToPrint(pageCount, MOST_PAGES)} />{/if}
    {/if}
  {/snippet}
  {#snippet choice()}
    {#if !isWeeks && report.days.length > 1 && allPages > MOST_PAGES}
      <p>{t.meltHandout.tooManyPages(shown!.day, allPages, MOST_PAGES)}</p>
    {:else if !isWeeks && report.days.length > 1}
      <Segments
        label={t.meltHandout.daysToPrint}
        value={span}
        options={['shown', 'all']}
        {nameOf}
        onchoose={(option) => (span = option)}
      />
    {/if}
  {/snippet}
  {#snippet pages()}
    {#each days as day (day.day)}
      <DayPages {report} {day} {origin} />
      {#each day.heats as heat (heat.number)}
        <HeatPages {heat} day={day.day} {origin} made={report.today} />
        {#if heat.mix}<MixPages
            {heat}
            mix={heat.mix}
            {currency}
            day={day.day}
            {origin}
            made={report.today}
          />{/if}
      {/each}
    {/each}
  {/snippet}
</HandOut>
