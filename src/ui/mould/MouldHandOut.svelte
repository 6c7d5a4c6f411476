<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { briefDay, namedDay, number } from '../../messages/format';
  import { mouldsOn, type MouldList, type MouldLot, type MouldReport } from '../../plan/today/mould';
  import { madeOn } from '../../planners/by-hand/report';
  import { castingName } from '../../planners/label';
  import { mouldTables } from '../../sheets/export/mould';
  import type { SavedScenario } from '../../store/saved';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { pagesFor } from '../export/pages';
  import TickList, { type TickColumn } from '../export/TickList.svelte';
  import { mouldPlanning as planning } from './planning';

  /** `lists` are those of the day on screen. */
  let { scenario, report, lists }: { scenario: SavedScenario; report: MouldReport; lists: MouldList[] } =
    $props();
  const origin = $derived(originOf(scenario, planning, report));
  const names = { ...t.exporting.columns, ...t.mould.columns };

  const columns: TickColumn<MouldLot>[] = [
    { name: names.moulds, width: 18, figure: true, strong: true, text: ({ moulds }) => number(moulds) },
    {
      name: names.casting,
      strong: true,
      text: castingName,
      note: ({ late, part, order, alloy }) =>
        [late && t.planning.late, part && order, alloy].filter(Boolean).join(' · '),
    },
    { name: names.pieces, width: 16, figure: true, text: ({ pieces }) => number(pieces) },
    {
      name: names.flasks,
      width: 26,
      text: ({ flasks }) => (flasks ? t.planning.pieces(flasks.count, flasks.type) : ''),
    },
    {
      name: names.heat,
      width: 34,
      text: ({ heats }) => heats.map((heat) => number(heat.number)).join(' + '),
      note: ({ heats }) => (heats[0] ? briefDay(heats[0].day) : ''),
    },
    { name: t.exporting.columns.actual, width: 16 },
  ];
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{ ...t.mould.handout, file: t.mould.handout.file(report.today) }}
  tables={() => mouldTables(report, origin)}
  pageCount={sum(lists, ({ lots }) => pagesFor(lots.length))}
>
  {#snippet pages()}
    {#each lists as list (list.place)}
      <TickList
        {origin}
        made={madeOn(report)}
        title={list.place}
        subtitle={namedDay(list.day)}
        aside={t.mould.summary(mouldsOn([list]), list.hours)}
        rows={list.lots}
        {columns}
        largest="medium"
        blanks={[t.exporting.signature, t.exporting.notes]}
      />
    {/each}
  {/snippet}
</HandOut>
