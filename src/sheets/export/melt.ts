import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { inUnit, weightUnit } from '../../messages/format';
import { explainLateness } from '../../plan/outlook/explain';
import type { LineDate, Outlook } from '../../plan/outlook/outlook';
import { describePouring, lateLinesOf } from '../../plan/today/pours';
import type { Charges } from '../../planners/charge/report';
import type { LineLabel } from '../../planners/label';
import { describeBound, describeStages, explain, explainEmpty } from '../../planners/melt/report/explain';
import { allTotalsOf, type LatePour, type MeltReport, type ReportedHeat } from '../../planners/melt/report';
import { explainLimit } from '../../planners/melt/report/explain-late';
import { mixColumns, mixTables, purchaseTables } from './charges';
import { lineColumns, reasonColumns, searchNotes, summaryTable, totalFigures, type Origin } from './plan';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Table, type Tables } from './table';

interface DatedHeat {
  day: Day;
  heat: ReportedHeat;
}

/** Castings and heats are those of `days`. The other sheets are of the whole plan; with the `outlook` of the one plan, late lines are those delivered late. */
export function meltTables(
  report: MeltReport,
  origin: Origin,
  days = report.days,
  outlook?: Outlook,
  { charges, currency }: { charges?: Charges; currency?: string } = {},
): Tables {
  const heats = days.flatMap(({ day, heats }) => heats.map((heat) => ({ day, heat })));
  return [
    castingsTable(heats, report),
    heatsTable(heats, report, currency),
    ...mixTables(heats, ({ heat }) => heat.mix, heatColumns()),
    ...purchaseTables(charges, currency),
    ...(report.late
      ? [lateTable(outlook ? lateLinesOf(outlook).map(deliveredLate) : report.late.map(pouredLate))]
      : []),
    leftOutTable(report),
    meltSummary(report, origin, outlook),
  ];
}

/** With the aim `value`, only where a heat has something to put in them. */
function washAndPigColumns(heats: DatedHeat[], { aim }: MeltReport): ColumnOf<DatedHeat>[] {
  if (aim !== 'onTime' && !heats.some(({ heat }) => heat.wash || heat.piggedKg)) return [];
  const names = t.meltHandout.columns;
  return [
    weightColumn(names.pigged, ({ heat }) => heat.piggedKg),
    column('text', names.washAfter, ({ heat }) => heat.wash?.after),
    column('number', names.washRound, ({ heat: { wash } }) =>
      wash?.turn === undefined ? undefined : wash.turn + 1,
    ),
  ];
}

const pourByColumn = (): ColumnOf<{ pourBy?: Day }> =>
  column('day', t.meltHandout.columns.pourBy, ({ pourBy }) => pourBy);

function heatColumns(): ColumnOf<DatedHeat>[] {
  const names = t.meltHandout.columns;
  return [
    column('day', names.day, ({ day }) => day),
    column('number', names.heat, ({ heat }) => heat.number),
    column('number', names.round, ({ heat }) => heat.round + 1),
    column('text', names.furnace, ({ heat }) => heat.furnace),
    column('text', names.family, ({ heat }) => heat.family),
  ];
}

function startColumns(heats: DatedHeat[]): ColumnOf<DatedHeat>[] {
  if (!heats.some(({ heat }) => heat.start)) return [];
  return [column('moment', t.schedule.handout.columns.start, ({ heat }) => heat.start)];
}

function castingsTable(heats: DatedHeat[], report: MeltReport): Table {
  const names = t.meltHandout.columns;
  const castings = heats.flatMap((dated) => dated.heat.castings.map((casting) => ({ ...casting, ...dated })));
  return tableOf(t.meltHandout.sheets.castings, castings, [
    ...heatColumns(),
    ...lineColumns(),
    ...(report.aim === 'onTime' ? [pourByColumn()] : []),
    column('number', names.pieces, ({ pieces }) => pieces),
    weightColumn(names.each, ({ pouredKg }) => pouredKg),
    weightColumn(names.fromHeat, ({ kg }) => kg),
    column('text', t.fields.flask, ({ flask }) => flask),
    column('number', t.fields.pourC, ({ pourC }) => pourC && rounded(pourC, 0), t.units.celsius),
    column('text', names.sharedWith, ({ sharedWith }) => sharedWith.join(', ')),
    column('text', t.planning.late, ({ late }) => late),
    column('text', names.light, ({ heat }) => heat.light),
    ...washAndPigColumns(heats, report),
    ...startColumns(heats),
  ]);
}

function heatsTable(heats: DatedHeat[], report: MeltReport, currency?: string): Table {
  const names = t.meltHandout.columns;
  return tableOf(t.meltHandout.sheets.heats, heats, [
    ...heatColumns(),
    column('number', names.lines, ({ heat }) => heat.castings.length),
    weightColumn(t.melt.totals.kg, ({ heat }) => heat.kg),
    weightColumn(t.shop.capacity, ({ heat }) => heat.capacityKg),
    column('number', names.fill, ({ heat }) => rounded((100 * heat.kg) / heat.capacityKg, 1), '%'),
    weightColumn(t.shop.minimum, ({ heat }) => heat.minKg),
    column('text', names.light, ({ heat }) => heat.light),
    ...washAndPigColumns(heats, report),
    ...mixColumns(heats, currency),
    ...startColumns(heats),
  ]);
}

type LateRow = LineLabel & Partial<LatePour> & { why: string; remedy: string };

const pouredLate = (pour: LatePour): LateRow => ({ ...pour, ...explainLimit(pour) });
const deliveredLate = (date: LineDate): LateRow => ({ ...date.pour, ...date, ...explainLateness(date) });

function lateTable(lines: LateRow[]): Table {
  const names = t.meltHandout.columns;
  return tableOf(t.melt.totals.lateLines, lines, [
    ...lineColumns(),
    pourByColumn(),
    column('day', names.poured, ({ poured }) => poured),
    column('number', t.melt.totals.daysLate, ({ daysLate }) => daysLate),
    column('number', names.pieces, ({ pieces }) => pieces),
    ...reasonColumns(),
  ]);
}

function leftOutTable({ leftOut }: MeltReport): Table {
  const names = t.meltHandout.columns;
  const lines = leftOut.map((line) => ({ ...line, ...explain(line.reason) }));
  return tableOf(t.planning.leftOut, lines, [
    ...lineColumns(),
    column('number', names.pieces, ({ pieces }) => pieces),
    weightColumn(names.metal, ({ kg }) => kg),
    column('text', t.planning.late, ({ late }) => late),
    ...reasonColumns(),
  ]);
}

function meltSummary(report: MeltReport, origin: Origin, outlook?: Outlook): Table {
  const figure = totalFigures(allTotalsOf(report), t.melt.totals, 1);
  const melted = [figure('heats'), figure('kg', weightUnit(), inUnit(1)), figure('fill', '%', 100)];
  return summaryTable(
    origin,
    report.aim === 'onTime'
      ? [figure('lateLines'), figure('daysLate'), ...melted, figure('washes')]
      : [...melted, figure('value', undefined, inUnit(1)), figure('lateLines')],
    [
      ...searchNotes(report),
      explainEmpty(report) ?? (outlook && report.late ? describePouring(outlook) : describeBound(report)),
      ...describeStages(report),
      t.planning.byDueDate.about,
    ],
  );
}
