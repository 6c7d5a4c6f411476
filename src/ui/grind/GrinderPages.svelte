<!-- One grinder's list on paper. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../foundry/messages';
  import { kgFigure, namedDay, number, shortDay } from '../../foundry/messages/format';
  import { newWorkOf, type ReportedGrinder } from '../../planners/grind/report';
  import { castingName } from '../../planners/label';
  import type { Origin } from '../../sheets/export/plan';
  import Page from '../export/Page.svelte';
  import { inPages, sizeFor } from '../export/pages';

  let {
    grinder,
    origin,
    made,
    mostPages,
  }: { grinder: ReportedGrinder; origin: Origin; made: Day; mostPages: number } = $props();
  const names = t.grind.columns;
  const pages = $derived(inPages(grinder.lots));
  const size = $derived(sizeFor(grinder.lots.length));
</script>

{#each pages.slice(0, mostPages) as lots, index (index)}
  <Page {origin} {made} {index} count={pages.length} blanks={[t.exporting.signature, t.exporting.notes]}>
    <h1 class="clipped">{grinder.name}</h1>
    <p>{t.app.screens.grind} · {namedDay(made)} · {t.grind.listSummary(newWorkOf(grinder))}</p>
    {#if grinder.backlogPieces + grinder.backlogEffort > 0}
      <p>{t.grind.hasBacklog(grinder.backlogPieces, grinder.backlogEffort)}</p>
    {/if}
    <table class={size} style:--rows={pages[0]!.length}>
      <thead>
        <tr>
          <th style:width="9mm" aria-label={names.done}></th>
          <th style:width="16mm" class="figure">{names.pieces}</th>
          <th>{names.casting}</th>
          <th style:width="27mm">{t.fields.id}</th>
          <th style:width="19mm" class="figure">{t.exporting.withUnit(names.each, t.units.kg)}</th>
          <th style:width="23mm">{t.fields.finish}</th>
          <th style:width="21mm">{t.fields.due}</th>
          <th style:width="14mm">{names.actual}</th>
        </tr>
      </thead>
      <tbody>
        {#each lots as lot, row (row)}
          <tr>
            <td><div class="box"></div></td>
            <td class="figure"><strong>{number(lot.pieces)}</strong></td>
            <td>
              <strong class="clipped">{castingName(lot)}</strong>
              {#if size !== 'dense'}<span class="about clipped">{lot.alloy}</span>{/if}
            </td>
            <td><span class="clipped">{lot.order}</span></td>
            <td class="figure">{kgFigure(lot.piece.kg)}</td>
            <td>
              {lot.piece.finish}
              {#if lot.piece.pickled}<span class="about">
                  {t.grind.factorCauses.pickling(lot.piece)}
                </span>{/if}
            </td>
            <td>
              {#if lot.late}<strong>{t.planning.late}</strong>{:else if lot.due}{shortDay(lot.due)}{/if}
            </td>
            <td class="blank"></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Page>
{/each}

<style>
  .about {
    font-size: 9pt;
  }
</style>
