<!-- A day's heats at a glance, with its flasks and the late lines that the plan leaves out. -->
<script lang="ts">
  import { sum } from '../../../foundry/lists';
  import { t } from '../../../messages';
  import { kgFigure, namedDay, number, percent, weightUnit } from '../../../messages/format';
  import { castingName } from '../../../planners/label';
  import type { MeltReport, ReportedDay, ReportedHeat } from '../../../planners/melt/report';
  import type { Origin } from '../../../sheets/export/plan';
  import TickList, { type TickColumn } from '../../export/TickList.svelte';
  import { startText } from '../../planning/starts';
  import { rowsOf, type DayRow } from '../day-rows';

  let { report, day, origin }: { report: MeltReport; day: ReportedDay; origin: Origin } = $props();
  const MOST_LATE = 5;
  const names = t.meltHandout.columns;
  const late = $derived(report.leftOut.filter((line) => line.late));

  function notesOn({ heat: { light, piggedKg, castings, start }, wash }: DayRow): string {
    if (wash) return t.melt.washAfter(wash.after);
    const shared = castings.some(({ sharedWith }) => sharedWith.length > 0);
    return [
      startText({ start }),
      shared && t.melt.shared,
      light && names.light,
      piggedKg && t.melt.pigged(piggedKg),
      castings.some(({ late }) => late) && t.melt.lateWork,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  const unlessWash =
    (text: (heat: ReportedHeat) => string) =>
    ({ heat, wash }: DayRow): string =>
      wash ? '' : text(heat);

  const columns: TickColumn<DayRow>[] = [
    {
      name: names.heat,
      width: 14,
      figure: true,
      strong: true,
      text: unlessWash((heat) => number(heat.number)),
    },
    {
      name: names.round,
      width: 14,
      figure: true,
      text: ({ round }) => (round === undefined ? '' : number(round + 1)),
    },
    { name: names.furnace, width: 32, text: ({ heat }) => heat.furnace },
    {
      name: names.family,
      strong: true,
      text: ({ heat, wash }) => (wash ? t.melt.wash : heat.family),
      note: notesOn,
    },
    {
      name: t.exporting.withUnit(names.metalPoured, weightUnit()),
      width: 22,
      figure: true,
      text: unlessWash((heat) => kgFigure(heat.kg)),
    },
    {
      name: names.fill,
      width: 19,
      figure: true,
      text: unlessWash((heat) => percent(heat.kg / heat.capacityKg)),
    },
  ];
</script>

<TickList
  {origin}
  made={report.today}
  title={namedDay(day.day)}
  subtitle={t.meltHandout.dayTitle}
  aside={t.melt.daySummary(
    day.heats.length,
    sum(day.heats, (heat) => heat.kg),
  )}
  rows={rowsOf(day.heats)}
  {columns}
  footRows={2}
>
  {#snippet foot()}
    {#if day.flasks.length > 0}
      <p class="foot">
        <strong>{t.meltHandout.flasksInUse}</strong>
        {day.flasks
          .map(({ type, used, cooling, stock }) => `${type}: ${t.melt.flaskUse(used + cooling, stock)}`)
          .join(' · ')}
      </p>
    {/if}
    {#if late.length > 0}
      <div class="foot">
        <strong>{t.planning.lateLeftOut(late.length)}</strong>
        {#each late.slice(0, MOST_LATE) as line (line.line)}
          <p class="clipped">
            {t.planning.pieces(line.pieces, castingName(line))} · {t.planning.aboutLine(line)}
          </p>
        {/each}
        {#if late.length > MOST_LATE}<p>{t.planning.moreLines(late.length - MOST_LATE)}</p>{/if}
      </div>
    {/if}
  {/snippet}
</TickList>

<style>
  .foot {
    margin-top: 1mm;
    font-size: 10pt;
  }
</style>
