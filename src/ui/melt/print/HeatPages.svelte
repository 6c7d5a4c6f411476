<!-- The card of one heat. -->
<script lang="ts">
  import type { Day } from '../../../foundry/calendar';
  import { t } from '../../../foundry/messages';
  import { kg, kgFigure, namedDay, number, percent } from '../../../foundry/messages/format';
  import { castingName } from '../../../planners/label';
  import type { ReportedHeat } from '../../../planners/melt/report';
  import type { Origin } from '../../../sheets/export/plan';
  import Page from '../../export/Page.svelte';
  import { inPages, sizeFor } from '../../export/pages';

  let { heat, day, origin, made }: { heat: ReportedHeat; day: Day; origin: Origin; made: Day } = $props();
  /** In characters. A longer furnace name is set smaller, so that it is not cut off. */
  const LONG_NAME = 12;
  const names = t.meltHandout.columns;
  const pages = $derived(inPages(heat.castings));
  const size = $derived(sizeFor(heat.castings.length));
  const hasFlasks = $derived(heat.castings.some(({ flask }) => flask));
  const hasTemperatures = $derived(heat.castings.some(({ pourC }) => pourC));
  const blanks = [t.meltHandout.tappedAt, t.meltHandout.measured, t.exporting.signature];
</script>

{#each pages as castings, index (index)}
  <Page {origin} {made} {index} count={pages.length} {blanks}>
    <header>
      <h1 class="clipped" class:long={heat.furnace.length > LONG_NAME}>
        {t.melt.heat(heat.number)} · {heat.furnace}
      </h1>
      <h1 class="end">{kg(heat.kg)}</h1>
      <h2 class="clipped">{heat.family}</h2>
      <p class="end">{t.planning.fillOf(percent(heat.kg / heat.capacityKg, 1), heat.capacityKg)}</p>
      <p>{namedDay(day)} · {t.melt.round(heat.round + 1)}</p>
    </header>
    {#if heat.light}<p class="warning">{t.melt.light(heat.minKg)}</p>{/if}
    {#each castings.filter(({ sharedWith }) => sharedWith.length > 0) as casting (casting.line)}
      <p class="warning">{t.meltHandout.shared(castingName(casting), casting.kg, casting.sharedWith)}</p>
    {/each}
    <table class={size} style:--rows={pages[0]!.length}>
      <thead>
        <tr>
          <th style:width="9mm" aria-label={names.done}></th>
          <th style:width="16mm" class="figure">{names.pieces}</th>
          <th>{names.casting}</th>
          {#if hasFlasks}<th style:width="16mm">{t.fields.flask}</th>{/if}
          {#if hasTemperatures}<th style:width="17mm" class="figure">{t.meltHandout.pourAt}</th>{/if}
          <th style:width="24mm" class="figure">{t.exporting.withUnit(names.metalPoured, t.units.kg)}</th>
          <th style:width="15mm">{names.actual}</th>
          <th style:width="15mm">{names.scrap}</th>
        </tr>
      </thead>
      <tbody>
        {#each castings as casting (casting.line)}
          <tr>
            <td><div class="box"></div></td>
            <td class="figure"><strong>{number(casting.pieces)}</strong></td>
            <td>
              <div class="casting">
                <strong class={size === 'large' ? 'two-lines' : 'clipped'}>{castingName(casting)}</strong>
                <span class="about" class:clipped={size !== 'large'}>
                  {#if casting.late}<strong>{t.planning.late} ·</strong>{/if}
                  {[
                    casting.part && casting.order,
                    casting.alloy !== heat.family && casting.alloy,
                    (casting.pieces > 1 || casting.sharedWith.length > 0) &&
                      t.meltHandout.each(casting.pouredKg),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
              </div>
            </td>
            {#if hasFlasks}<td>
                <span class={size === 'dense' ? 'clipped' : 'two-lines'}>{casting.flask}</span>
              </td>{/if}
            {#if hasTemperatures}<td class="figure">{casting.pourC && number(casting.pourC)}</td>{/if}
            <td class="figure">{kgFigure(casting.kg)}</td>
            <td class="blank"></td>
            <td class="blank"></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Page>
{/each}

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 6mm;
    font-size: 13pt;
  }
  header .long {
    font-size: 17pt;
  }
  .end {
    text-align: right;
  }
  .about {
    font-size: 10pt;
  }
  .dense .casting {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 2mm;
  }
  .dense .casting > strong {
    flex: 1 1 0;
    min-width: 40%;
  }
  .dense .about {
    font-size: 8pt;
  }
</style>
