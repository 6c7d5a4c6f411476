<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { celsius, kg, kgFigure, namedDay, number, percent, weightUnit } from '../../messages/format';
  import { madeOn } from '../../planners/by-hand/report';
  import { castingName } from '../../planners/label';
  import type { ReportedLoad, TreatReport } from '../../planners/treat/report';
  import { treatTables } from '../../sheets/export/treat';
  import type { SavedScenario } from '../../store/saved';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { pagesFor } from '../export/pages';
  import TickList, { type TickColumn } from '../export/TickList.svelte';
  import { treatPlanning as planning } from './planning';

  let { scenario, report }: { scenario: SavedScenario; report: TreatReport } = $props();
  const origin = $derived(originOf(scenario, planning, report));
  const { handout } = t.treat;
  const names = { ...t.exporting.columns, ...handout.columns };
  const weight = t.exporting.withUnit(names.weight, weightUnit());

  const loadColumns: TickColumn<ReportedLoad>[] = [
    { name: names.load, width: 14, figure: true, strong: true, text: (load) => number(load.number) },
    { name: names.furnace, width: 34, text: (load) => load.furnace },
    {
      name: t.fields.cooling,
      strong: true,
      text: (load) => t.treat.cooling(load.cooling),
      note: (load) =>
        [load.time && t.treat.timed(load.time), load.light && names.light].filter(Boolean).join(' · '),
    },
    { name: names.setpoint, width: 28, figure: true, text: (load) => celsius(load.setpointC) },
    { name: weight, width: 26, figure: true, text: (load) => kgFigure(load.kg) },
    { name: names.fill, width: 19, figure: true, text: (load) => percent(load.kg / load.capacityKg) },
  ];
  const itemColumns: TickColumn<ReportedLoad['items'][number]>[] = [
    { name: names.pieces, width: 16, figure: true, strong: true, text: (item) => number(item.pieces) },
    {
      name: names.casting,
      strong: true,
      text: castingName,
      note: (item) =>
        [item.late && t.planning.late, item.part && item.order, item.alloy].filter(Boolean).join(' · '),
    },
    { name: t.fields.soakC, width: 28, figure: true, text: (item) => celsius(item.soakC) },
    { name: weight, width: 24, figure: true, text: (item) => kgFigure(item.kg) },
    { name: names.actual, width: 16 },
  ];
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{ ...handout, file: handout.file(report.today) }}
  tables={() => treatTables(report, origin)}
  pageCount={report.loads.length &&
    pagesFor(report.loads.length) + sum(report.loads, ({ items }) => pagesFor(items.length))}
>
  {#snippet pages()}
    <TickList
      {origin}
      made={madeOn(report)}
      title={namedDay(report.today)}
      subtitle={handout.title}
      rows={report.loads}
      columns={loadColumns}
    />
    {#each report.loads as load (load.number)}
      <TickList
        {origin}
        made={madeOn(report)}
        title="{t.treat.load(load.number)} · {load.furnace}"
        figure={celsius(load.setpointC)}
        subtitle={t.treat.window(load)}
        aside="{kg(load.kg)} · {t.planning.fillOf(percent(load.kg / load.capacityKg, 1), load.capacityKg)}"
        about={load.time && t.treat.timed(load.time)}
        warnings={load.light ? [t.treat.light(load.minKg)] : []}
        rows={load.items}
        columns={itemColumns}
        blanks={[...handout.blanks, t.exporting.signature]}
      />
    {/each}
  {/snippet}
</HandOut>
