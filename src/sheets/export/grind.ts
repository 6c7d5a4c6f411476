import { FINE } from '../../foundry/shop/grinding';
import { t } from '../../messages';
import { FACTOR_KINDS } from '../../foundry/shop/effort';
import {
  describeBalance,
  describeBound,
  describeGaps,
  describeStages,
  explain,
  explainEmpty,
} from '../../planners/grind/explain';
import { newWorkOf, type GrindReport, type Lot } from '../../planners/grind/report';
import { lineColumns, reasonColumns, searchNotes, summaryTable, totalFigures, type Origin } from './plan';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Table, type Tables } from './table';

export function grindTables(report: GrindReport, origin: Origin): Tables {
  return [listsTable(report), grindersTable(report), leftOutTable(report), grindSummary(report, origin)];
}

function lotColumns(): ColumnOf<Lot>[] {
  const { columns: names, factorNames, unit } = t.grind;
  return [
    ...lineColumns(),
    column('number', names.pieces, ({ pieces }) => pieces),
    weightColumn(names.each, ({ piece }) => piece.kg),
    column('text', t.fields.finish, ({ piece }) => piece.finish),
    column('text', t.fields.pickling, ({ piece }) => piece.pickled),
    ...FACTOR_KINDS.map((kind) =>
      column<Lot>('number', factorNames[kind], ({ piece }) => piece.factors[kind]),
    ),
    column('number', names.effortEach, ({ piece }) => rounded(piece.effort), unit),
    column('number', names.effort, ({ piece, pieces }) => rounded(pieces * piece.effort), unit),
    column('text', t.planning.late, ({ late }) => late),
  ];
}

function listsTable({ grinders, today }: GrindReport): Table {
  const lots = grinders.flatMap(({ name, lots }) => lots.map((lot) => ({ ...lot, name })));
  return tableOf(t.grind.sheets.lists, lots, [
    column('day', t.grind.columns.day, () => today),
    column('text', t.grind.columns.grinder, ({ name }) => name),
    ...lotColumns(),
  ]);
}

function grindersTable({ grinders }: GrindReport): Table {
  const { columns: names, unit } = t.grind;
  return tableOf(t.grind.sheets.grinders, grinders, [
    column('text', names.grinder, ({ name }) => name),
    column('text', t.grindShop.inToday, ({ inToday }) => inToday),
    column('text', t.grind.fine, ({ skill }) => skill >= FINE),
    column('number', t.grindShop.backlogEffort, ({ backlogEffort }) => backlogEffort),
    column('number', names.newEffort, (grinder) => rounded(newWorkOf(grinder).effort), unit),
    column('number', names.totalEffort, ({ workload }) => rounded(workload.effort), unit),
    column('number', t.grindShop.maxEffort, ({ maxEffort }) => maxEffort),
    column('number', t.grindShop.backlogPieces, ({ backlogPieces }) => backlogPieces),
    column('number', names.newPieces, (grinder) => newWorkOf(grinder).pieces),
    column('number', names.totalPieces, ({ workload }) => workload.pieces),
    column('number', t.grindShop.maxPieces, ({ maxPieces }) => maxPieces),
  ]);
}

function leftOutTable({ leftOut }: GrindReport): Table {
  const lots = leftOut.map((lot) => ({ ...lot, ...explain(lot.reason) }));
  return tableOf<(typeof lots)[number]>(t.planning.leftOut, lots, [...lotColumns(), ...reasonColumns()]);
}

function grindSummary(report: GrindReport, origin: Origin): Table {
  const figure = totalFigures(report, t.grind.totals, 2);
  return summaryTable(
    origin,
    [
      figure('pieces'),
      figure('effortGap', t.grind.unit),
      figure('pieceGap'),
      figure('spread'),
      figure('skilledShare', '%', 100),
    ],
    [
      ...searchNotes(report),
      ...(report.empty ? [explainEmpty(report)!] : [...describeBalance(report), describeBound(report)]),
      ...describeStages(report),
      ...describeGaps(report),
      t.grind.roundRobin.about,
      t.grind.aboutSpread,
    ],
    t.grind.deals.plain,
  );
}
