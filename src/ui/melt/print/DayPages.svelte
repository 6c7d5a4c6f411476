<!-- A day's heats at a glance, with its flasks and the late lines that the plan leaves out. -->
<script lang="ts">
  import { sum } from '../../../foundry/lists';
  import { t } from '../../../foundry/messages';
  import { kgFigure, namedDay, number, percent } from '../../../foundry/messages/format';
  import { castingName } from '../../../planners/label';
  import type { MeltReport, ReportedDay, ReportedHeat } from '../../../planners/melt/report';
  import type { Origin } from '../../../sheets/export/plan';
  import Page from '../../export/Page.svelte';
  import { inPages, sizeFor } from '../../export/pages';

  let { report, day, origin }: { report: MeltReport; day: ReportedDay; origin: Origin } = $props();
  const MOST_LATE = 5;
  /** The room that flasks and late lines take, in rows. */
  const FOOT_ROWS = 2;
  const names = t.meltHandout.columns;
  const pages = $derived(inPages(day.heats));
  const size = $derived(sizeFor(day.heats.length + FOOT_ROWS));
  const late = $derived(report.leftOut.filter((line) => line.late));

  function notesOn({ light, castings }: ReportedHeat): string {
    const shared = castings.some(({ sharedWith }) => sharedWith.length > 0);
    return [shared && t.melt.shared, light && names.light].filter(Boolean).join(' · ');
  }
</script>

{#each pages as heats, index (index)}
  <Page {origin} made={report.today} {index} count={pages.length}>
    <header>
      <h1>{namedDay(day.day)}</h1>
      <h2>
        {t.meltHandout.dayTitle} · {t.melt.daySummary(
          day.heats.length,
          sum(day.heats, (heat) => heat.kg),
        )}
      </h2>
    </header>
    <table class={size} style:--rows={pages[0]!.length + FOOT_ROWS}>
      <thead>
        <tr>
          <th style:width="9mm" aria-label={names.done}></th>
          <th style:width="14mm" class="figure">{names.heat}</th>
          <th style:width="14mm" class="figure">{names.round}</th>
          <th style:width="32mm">{names.furnace}</th>
          <th>{names.family}</th>
          <th style:width="22mm" class="figure">{t.exporting.withUnit(names.metalPoured, t.units.kg)}</th>
          <th style:width="19mm" class="figure">{names.fill}</th>
          <th style:width="26mm">{t.exporting.notes}</th>
        </tr>
      </thead>
      <tbody>
        {#each heats as heat (heat.number)}
          {@const fitted = size === 'dense' ? 'clipped' : 'two-lines'}
          <tr>
            <td><div class="box"></div></td>
            <td class="figure"><strong>{number(heat.number)}</strong></td>
            <td class="figure">{number(heat.round + 1)}</td>
            <td><span class={fitted}>{heat.furnace}</span></td>
            <td><strong class={fitted}>{heat.family}</strong></td>
            <td class="figure">{kgFigure(heat.kg)}</td>
            <td class="figure">{percent(heat.kg / heat.capacityKg)}</td>
            <td><p class="note">{notesOn(heat)}</p></td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if index === pages.length - 1}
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
    {/if}
  </Page>
{/each}

<style>
  .note {
    font-size: 8.5pt;
    font-weight: 640;
  }
  .foot {
    margin-top: 1mm;
    font-size: 10pt;
  }
</style>
