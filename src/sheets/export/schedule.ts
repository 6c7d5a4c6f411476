import { t } from '../../messages';
import { inUnit, weightUnit } from '../../messages/format';
import { stageName } from '../../foundry/shop/works';
import { carbonByLine, machineCarbon, type LineCarbon } from '../../planners/schedule/carbon';
import { dayDone, momentAt } from '../../planners/schedule/clock';
import { allDoneHours } from '../../planners/schedule/dates';
import { describeSaving, describeTypicalWeek } from '../../planners/schedule/electricity';
import { describeGaps, explain, remarkOn } from '../../planners/schedule/explain';
import type { ScheduleReport } from '../../planners/schedule/report';
import type { ScheduleView, ViewMachine } from '../../planners/schedule/view';
import { lineColumns, reasonColumns, searchNotes, summaryTable, type Origin } from './plan';
import { column, rounded, tableOf, weightColumn, type Table, type Tables } from './table';

/** Without a `view`, nothing could be scheduled. */
export function scheduleTables(
  report: ScheduleReport,
  view: ScheduleView | undefined,
  origin: Origin,
  currency = '',
): Tables {
  const setAside = report.setAside.map((line) => ({ ...line, ...explain(line.reason) }));
  return [
    stepsTable(report, view),
    ordersTable(view),
    machinesTable(report, view?.machines ?? []),
    tableOf<(typeof setAside)[number]>(t.schedule.setAside, setAside, [
      ...lineColumns(),
      column('number', t.exporting.columns.pieces, ({ pieces }) => pieces),
      ...reasonColumns(),
    ]),
    scheduleSummary(report, view, origin, currency),
  ];
}

/** A row for each lot in each task, by machine and then by start. */
function stepsTable({ origin, lines, machines }: ScheduleReport, view: ScheduleView | undefined): Table {
  const { sheets, columns: names } = t.schedule.handout;
  const tasks = [...new Set(view?.machines.flatMap((machine) => machine.tasks))];
  const rows = tasks.flatMap((task, index) =>
    task.lots.map((place) => {
      const lot = view!.lots[place]!;
      return { ...lines[lot.line]!, number: index + 1, place, task, lot };
    }),
  );
  return tableOf<(typeof rows)[number]>(sheets.steps, rows, [
    column('number', names.task, ({ number }) => number),
    column('text', t.works.machine, ({ task }) =>
      task.machines.map((machine) => machines[machine]!.name).join(' + '),
    ),
    column('text', t.fields.stage, ({ task }) => stageName(task.stage)),
    column('moment', names.start, ({ task }) => momentAt(origin, task.start)),
    column('moment', names.end, ({ task }) => momentAt(origin, task.end)),
    column('number', names.working, ({ task }) => rounded(task.hours, 2), t.units.hours),
    ...lineColumns(),
    column('number', names.lot, ({ place }) => place + 1),
    column('number', t.exporting.columns.pieces, ({ lot }) => lot.pieces),
    weightColumn(names.castings, ({ lot }) => lot.kg),
    column('text', names.light, ({ task }) => (task.isBatch ? task.light : undefined)),
    column('text', t.planning.late, ({ lot }) => lot.late),
    column('number', names.heat, ({ task }) => task.heat),
  ]);
}

function ordersTable(view: ScheduleView | undefined): Table {
  const { sheets, columns: names } = t.schedule.handout;
  return tableOf<LineCarbon>(sheets.orders, view ? carbonByLine(view) : [], [
    ...lineColumns(),
    column('day', t.schedule.planned, ({ planned }) => planned),
    column('number', names.daysLate, ({ daysLate }) => daysLate),
    column('text', names.heldUp, (line) => line.delay && remarkOn(view!, line)),
    column('number', t.exporting.columns.pieces, ({ pieces }) => pieces),
    weightColumn(names.energyCarbon, ({ energyCarbon }) => energyCarbon, 1),
    weightColumn(names.materialCarbon, ({ materialCarbon }) => materialCarbon, 1),
    column('text', t.schedule.estimate, ({ estimate }) => estimate),
  ]);
}

function machinesTable(report: ScheduleReport, machines: ViewMachine[]): Table {
  const { sheets, columns: names } = t.schedule.handout;
  return tableOf<ViewMachine>(sheets.machines, machines, [
    column('text', t.works.machine, ({ name }) => name),
    column('text', t.fields.stage, ({ stage }) => stageName(stage)),
    column('number', names.tasks, ({ tasks }) => tasks.length),
    column('number', names.working, ({ hours }) => rounded(hours, 1), t.units.hours),
    column('number', names.load, ({ load }) => rounded(100 * load, 1), '%'),
    weightColumn(names.energyCarbon, (machine) => machineCarbon(report, machine).working, 1),
    weightColumn(names.idleCarbon, (machine) => machineCarbon(report, machine).idle, 1),
  ]);
}

function scheduleSummary(
  report: ScheduleReport,
  view: ScheduleView | undefined,
  origin: Origin,
  currency: string,
): Table {
  const isOfPlan = view?.schedule.cost !== undefined;
  const notes = [
    ...searchNotes(report),
    ...describeGaps(report),
    ...(isOfPlan ? [] : [t.schedule.notBinding]),
  ];
  if (!view) return summaryTable(origin, [], [t.schedule.none, ...notes]);
  const names = t.schedule.handout.columns;
  const { makespan, penalty, carbon, lateLines, bill } = view.schedule;
  const saving = describeSaving(view, currency);
  const figure = (name: string, value: number, unit: string): { name: string; value: number } => ({
    name: unit ? t.exporting.withUnit(name, unit) : name,
    value: rounded(value, 1),
  });
  return summaryTable(
    origin,
    [
      figure(names.makespan, makespan, t.units.hours),
      { name: t.melt.totals.lateLines, value: lateLines },
      figure(isOfPlan ? names.hoursLate : names.penalty, penalty, t.units.hours),
      figure(names.energyCarbon, inUnit(carbon - report.materialCarbon), weightUnit()),
      figure(names.materialCarbon, inUnit(report.materialCarbon), weightUnit()),
      ...(bill === undefined ? [] : [figure(t.power.bill, bill, currency)]),
    ],
    [
      t.schedule.figures(
        dayDone(report.origin, allDoneHours(report, makespan)),
        lateLines,
        carbon - report.materialCarbon,
      ),
      t.schedule.bottleneck(stageName(view.bottleneck.stage), view.bottleneck.load),
      ...[saving?.title, saving?.detail, describeTypicalWeek(view)].flatMap((note) => note ?? []),
      ...notes,
    ],
  );
}
