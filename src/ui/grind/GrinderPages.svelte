<!-- One grinder's list on paper. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { kgFigure, namedDay, number, shortDay, weightUnit } from '../../messages/format';
  import { newWorkOf, type Lot, type ReportedGrinder } from '../../planners/grind/report';
  import { castingName } from '../../planners/label';
  import type { Origin } from '../../sheets/export/plan';
  import TickList, { type TickColumn } from '../export/TickList.svelte';

  let {
    grinder,
    origin,
    day,
    made,
    mostPages,
  }: { grinder: ReportedGrinder; origin: Origin; day: Day; made: Day; mostPages: number } = $props();
  const names = t.grind.columns;
  const { backlogPieces, backlogEffort } = $derived(grinder);

  const columns: TickColumn<Lot>[] = [
    { name: names.pieces, width: 16, figure: true, strong: true, text: ({ pieces }) => number(pieces) },
    {
      name: names.casting,
      strong: true,
      text: castingName,
      note: ({ part, order, alloy }) => [part && order, alloy].filter(Boolean).join(' · '),
    },
    {
      name: t.exporting.withUnit(names.each, weightUnit()),
      width: 21,
      figure: true,
      text: ({ piece }) => kgFigure(piece.kg),
    },
    {
      name: t.fields.finish,
      width: 23,
      text: ({ piece }) => piece.finish,
      note: ({ piece }) => (piece.pickled ? t.grind.factorCauses.pickling(piece) : ''),
    },
    {
      name: t.fields.due,
      width: 24,
      text: ({ late, due }) => (late ? t.planning.late : due ? shortDay(due) : ''),
    },
    { name: names.actual, width: 14 },
  ];
</script>

<TickList
  {origin}
  {made}
  title={grinder.name}
  subtitle={t.app.screens.grind}
  aside={t.grind.listSummary(newWorkOf(grinder))}
  about={[
    namedDay(day),
    backlogPieces + backlogEffort > 0 && t.grind.hasBacklog(backlogPieces, backlogEffort),
  ]
    .filter(Boolean)
    .join(' · ')}
  rows={grinder.lots}
  {columns}
  {mostPages}
  blanks={[t.exporting.signature, t.exporting.notes]}
/>
