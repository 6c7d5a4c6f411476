import { t } from '../../messages';
import { inUnit, weightUnit } from '../../messages/format';
import { describeBound, describeTaken, explain, explainEmpty } from '../../planners/treat/explain';
import type { Pieces, ReportedLoad, TreatReport } from '../../planners/treat/report';
import { lineColumns, reasonColumns, searchNotes, summaryTable, totalFigures, type Origin } from './plan';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Table, type Tables } from './table';

export function treatTables(report: TreatReport, origin: Origin): Tables {
  const { sheets, columns: names } = t.treat.handout;
  const items = report.loads.flatMap((load) => load.items.map((item) => ({ ...load, ...item })));
  const leftOut = report.leftOut.map((line) => ({ ...line, ...explain(line.reason) }));
  return [
    tableOf<(typeof items)[number]>(sheets.castings, items, [
      ...loadColumns(),
      ...piecesColumns(),
      column('number', t.fields.soakC, ({ soakC }) => soakC, t.units.celsius),
    ]),
    tableOf<ReportedLoad>(sheets.loads, report.loads, [
      ...loadColumns(),
      column('number', names.lowest, ({ lowC }) => lowC, t.units.celsius),
      column('number', names.highest, ({ highC }) => highC, t.units.celsius),
      weightColumn(names.weight, ({ kg }) => kg),
      weightColumn(t.shop.capacity, ({ capacityKg }) => capacityKg),
      column(
        'number',
        t.exporting.columns.fill,
        ({ kg, capacityKg }) => rounded((100 * kg) / capacityKg, 1),
        '%',
      ),
      column('text', names.light, ({ light }) => light),
    ]),
    tableOf<(typeof leftOut)[number]>(t.planning.leftOut, leftOut, [...piecesColumns(), ...reasonColumns()]),
    treatSummary(report, origin),
  ];
}

function loadColumns(): ColumnOf<ReportedLoad>[] {
  const names = t.treat.handout.columns;
  return [
    column('number', names.load, ({ number }) => number),
    column('text', t.exporting.columns.furnace, ({ furnace }) => furnace),
    column('text', t.fields.cooling, ({ cooling }) => t.treat.cooling(cooling)),
    column('number', names.setpoint, ({ setpointC }) => setpointC, t.units.celsius),
  ];
}

function piecesColumns(): ColumnOf<Pieces>[] {
  return [
    ...lineColumns(),
    column('number', t.exporting.columns.pieces, ({ pieces }) => pieces),
    weightColumn(t.treat.handout.columns.weight, ({ kg }) => kg),
    column('text', t.planning.late, ({ late }) => late),
  ];
}

function treatSummary(report: TreatReport, origin: Origin): Table {
  const figure = totalFigures(report, t.treat.totals, 1);
  return summaryTable(
    origin,
    [
      figure('loads'),
      figure('kg', weightUnit(), inUnit(1)),
      figure('fill', '%', 100),
      figure('spreadC', t.units.celsius),
      figure('dueDays', t.units.days),
    ].map((total) => (report.scheduled ? { ...total, plain: undefined } : total)),
    [
      ...searchNotes(report),
      explainEmpty(report) ?? describeBound(report),
      ...describeTaken(report),
      ...(report.scheduled ? [] : [t.planning.byDueDate.about]),
    ],
  );
}
