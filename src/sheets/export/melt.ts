import type { Day } from '../../foundry/calendar';
import { t } from '../../foundry/messages';
import { inUnit, weightUnit } from '../../foundry/messages/format';
import { describeBound, describeStages, explain, explainEmpty } from '../../planners/melt/explain';
import type { MeltReport, ReportedHeat } from '../../planners/melt/report';
import { lineColumns, reasonColumns, searchNotes, summaryTable, totalFigures, type Origin } from './plan';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Table, type Tables } from './table';

interface DatedHeat {
  day: Day;
  heat: ReportedHeat;
}

export function meltTables(report: MeltReport, origin: Origin): Tables {
  const heats = report.days.flatMap(({ day, heats }) => heats.map((heat) => ({ day, heat })));
  return [castingsTable(heats), heatsTable(heats), leftOutTable(report), meltSummary(report, origin)];
}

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

function castingsTable(heats: DatedHeat[]): Table {
  const names = t.meltHandout.columns;
  const castings = heats.flatMap((dated) => dated.heat.castings.map((casting) => ({ ...casting, ...dated })));
  return tableOf(t.meltHandout.sheets.castings, castings, [
    ...heatColumns(),
    ...lineColumns(),
    column('number', names.pieces, ({ pieces }) => pieces),
    weightColumn(names.each, ({ pouredKg }) => pouredKg),
    weightColumn(names.fromHeat, ({ kg }) => kg),
    column('text', t.fields.flask, ({ flask }) => flask),
    column('number', t.fields.pourC, ({ pourC }) => pourC && rounded(pourC, 0), t.units.celsius),
    column('text', names.sharedWith, ({ sharedWith }) => sharedWith.join(', ')),
    column('text', t.planning.late, ({ late }) => late),
    column('text', names.light, ({ heat }) => heat.light),
  ]);
}

function heatsTable(heats: DatedHeat[]): Table {
  const names = t.meltHandout.columns;
  return tableOf(t.meltHandout.sheets.heats, heats, [
    ...heatColumns(),
    column('number', names.lines, ({ heat }) => heat.castings.length),
    weightColumn(t.melt.totals.kg, ({ heat }) => heat.kg),
    weightColumn(t.shop.capacity, ({ heat }) => heat.capacityKg),
    column('number', names.fill, ({ heat }) => rounded((100 * heat.kg) / heat.capacityKg, 1), '%'),
    weightColumn(t.shop.minimum, ({ heat }) => heat.minKg),
    column('text', names.light, ({ heat }) => heat.light),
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

function meltSummary(report: MeltReport, origin: Origin): Table {
  const figure = totalFigures(report, t.melt.totals, 1);
  return summaryTable(
    origin,
    [
      figure('heats'),
      figure('kg', weightUnit(), inUnit(1)),
      figure('fill', '%', 100),
      figure('value', undefined, inUnit(1)),
      figure('lateLines'),
    ],
    [
      ...searchNotes(report),
      explainEmpty(report) ?? describeBound(report),
      ...describeStages(report),
      t.planning.byDueDate.about,
    ],
  );
}
