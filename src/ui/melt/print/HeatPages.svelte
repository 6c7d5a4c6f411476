<!-- The card of one heat. -->
<script lang="ts">
  import type { Day } from '../../../foundry/calendar';
  import { t } from '../../../messages';
  import { kg, kgFigure, namedDay, number, percent, weightUnit } from '../../../messages/format';
  import { explainNoMix } from '../../../planners/charge/explain';
  import { castingName } from '../../../planners/label';
  import type { Casting, ReportedHeat } from '../../../planners/melt/report';
  import type { Origin } from '../../../sheets/export/plan';
  import TickList, { type TickColumn } from '../../export/TickList.svelte';
  import { startText } from '../../planning/starts';

  let { heat, day, origin, made }: { heat: ReportedHeat; day: Day; origin: Origin; made: Day } = $props();
  const words = t.meltHandout;
  const names = words.columns;

  function noteOn({ late, part, order, alloy, pieces, sharedWith, pouredKg, pourBy }: Casting): string {
    const each = (pieces > 1 || sharedWith.length > 0) && words.each(pouredKg);
    return [
      late && t.planning.late,
      t.planning.aboutLine({ order: part ? order : '', pourBy }),
      alloy !== heat.family && alloy,
      each,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  const columns: (TickColumn<Casting> | false)[] = $derived([
    { name: names.pieces, width: 16, figure: true, strong: true, text: ({ pieces }) => number(pieces) },
    { name: names.casting, strong: true, text: castingName, note: noteOn },
    heat.castings.some(({ flask }) => flask) && {
      name: t.fields.flask,
      width: 20,
      text: ({ flask = '' }) => flask,
    },
    heat.castings.some(({ pourC }) => pourC) && {
      name: words.pourAt,
      width: 17,
      figure: true,
      text: ({ pourC }) => (pourC ? number(pourC) : ''),
    },
    {
      name: t.exporting.withUnit(names.metalPoured, weightUnit()),
      width: 24,
      figure: true,
      text: (casting) => kgFigure(casting.kg),
    },
    { name: names.actual, width: 15 },
    { name: names.scrap, width: 15 },
  ]);
  const shared = $derived(heat.castings.filter(({ sharedWith }) => sharedWith.length > 0));
</script>

<TickList
  {origin}
  {made}
  title="{t.melt.heat(heat.number)} · {heat.furnace}"
  figure={kg(heat.kg)}
  subtitle={heat.family}
  aside={t.planning.fillOf(percent(heat.kg / heat.capacityKg, 1), heat.capacityKg)}
  about={[namedDay(day), t.melt.round(heat.round + 1), startText(heat)].filter(Boolean).join(' · ')}
  warnings={[
    ...(heat.wash ? [t.melt.washFirst(heat.wash)] : []),
    ...(heat.light ? [t.melt.light(heat)] : []),
    ...(heat.noMix ? [explainNoMix(heat.noMix)] : []),
    ...shared.map((casting) => words.shared(castingName(casting), casting.kg, casting.sharedWith)),
  ]}
  rows={heat.castings}
  columns={columns.filter((column) => column !== false)}
  blanks={[words.tappedAt, words.measured, t.exporting.signature]}
/>
