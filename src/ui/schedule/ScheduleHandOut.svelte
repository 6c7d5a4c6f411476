<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { duration, kgFigure, momentText, number, weightUnit } from '../../messages/format';
  import { stageName } from '../../foundry/shop/works';
  import { castingName } from '../../planners/label';
  import { momentAt } from '../../planners/schedule/clock';
  import type { ScheduleView, ViewLot, ViewMachine, ViewTask } from '../../planners/schedule/view';
  import { scheduleTables } from '../../sheets/export/schedule';
  import type { SavedScenario } from '../../store/saved';
  import Segments from '../components/Segments.svelte';
  import HandOut from '../export/HandOut.svelte';
  import { originOf } from '../export/origin';
  import { MOST_PAGES, pagesFor } from '../export/pages';
  import TickList, { type TickColumn } from '../export/TickList.svelte';
  import { schedulePlanning as planning } from './planning';

  let { scenario, view }: { scenario: SavedScenario; view: ScheduleView } = $props();
  const SPANS = { day: 24, week: 7 * 24, all: Infinity };
  type Span = keyof typeof SPANS;
  interface Row {
    task: ViewTask;
    lot: ViewLot;
    /** A batch gives its time once, beside its first lot. */
    isFirst: boolean;
  }

  const { handout } = t.schedule;
  const names = { ...t.exporting.columns, ...handout.columns };
  let span = $state<Span>('week');
  const report = $derived(view.report);
  const origin = $derived(originOf(scenario, planning, report));

  function listsFor(span: Span): { machine: ViewMachine; rows: Row[] }[] {
    const rowsOf = (task: ViewTask): Row[] =>
      task.lots.map((lot, index) => ({ task, lot: view.lots[lot]!, isFirst: index === 0 }));
    return view.machines
      .map((machine) => ({
        machine,
        rows: machine.tasks.filter(({ start }) => start < SPANS[span]).flatMap(rowsOf),
      }))
      .filter(({ rows }) => rows.length > 0);
  }

  const pagesOf = (span: Span): number => sum(listsFor(span), ({ rows }) => pagesFor(rows.length));
  const spans = $derived(
    (Object.keys(SPANS) as Span[]).filter((option) => option !== 'all' || pagesOf(option) <= MOST_PAGES),
  );

  function followsWash(task: ViewTask): boolean {
    const { tasks, washes = [] } = view.machines[task.machines[0]!]!;
    return washes.some(([from]) => tasks.find(({ start }) => start > from) === task);
  }

  function noteOn({ task, lot, isFirst }: Row): string {
    const { order, part, family } = report.lines[lot.line]!;
    const together =
      task.machines.length > 1 && task.machines.map((machine) => report.machines[machine]!.name).join(' + ');
    return [
      isFirst && task.heat !== undefined && t.tasks.heatTitle(task.heat),
      isFirst && followsWash(task) && handout.afterWash,
      lot.late && t.planning.late,
      isFirst && task.light && t.schedule.lightBatch,
      together,
      part && order,
      family,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  const columns: TickColumn<Row>[] = [
    {
      name: names.start,
      width: 46,
      text: ({ task, isFirst }) =>
        isFirst ? momentText(momentAt(report.origin, task.start)) : handout.sameBatch,
    },
    {
      name: names.working,
      width: 18,
      figure: true,
      text: ({ task, isFirst }) => (isFirst ? duration(task.hours) : ''),
    },
    { name: names.pieces, width: 14, figure: true, strong: true, text: ({ lot }) => number(lot.pieces) },
    {
      name: names.casting,
      strong: true,
      text: ({ lot }) => castingName(report.lines[lot.line]!),
      note: noteOn,
    },
    {
      name: weightUnit(),
      width: 19,
      figure: true,
      text: ({ task, lot }) => kgFigure(task.stage === 'melting' ? lot.pouredKg : lot.kg),
    },
  ];
</script>

<HandOut
  {scenario}
  {origin}
  searching={planning.running}
  words={{ ...handout, file: handout.file(report.today) }}
  tables={() => scheduleTables(report, view, origin, scenario.shop.prices.currency)}
  pageCount={pagesOf(span)}
>
  {#snippet choice()}
    <Segments
      label={handout.span}
      value={span}
      options={spans}
      nameOf={(option) => handout.spans[option]}
      onchoose={(option) => (span = option)}
    />
  {/snippet}
  {#snippet pages()}
    {#each listsFor(span) as { machine, rows }, index (index)}
      <TickList
        {origin}
        made={report.today}
        title={machine.name}
        subtitle={stageName(machine.stage)}
        aside={handout.spans[span]}
        {rows}
        {columns}
        largest="medium"
      />
    {/each}
  {/snippet}
</HandOut>
