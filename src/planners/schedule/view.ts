// One schedule of a report, worked out for people: its tasks, orders, machines and carbon.
import { daysBetween, type Day } from '../../foundry/calendar';
import { addTo, groupBy, sum } from '../../foundry/lists';
import { BATCH_STAGES } from '../../foundry/shop/works';
import { dayDone } from './clock';
import { doneHoursOf, isLate } from './dates';
import { offHours, type Window } from './hours';
import { meterOf } from './meter';
import type { Lot, ReportedLine, ReportedMachine, ReportedSchedule, ScheduleReport } from './report';

export interface ViewTask {
  stage: string;
  /** Places in the report's `machines`. */
  machines: number[];
  start: number;
  end: number;
  /** Without off time. */
  hours: number;
  /** Places in the report's `lots`. */
  lots: number[];
  /** For each of those lots, the task's place on its route. */
  steps: number[];
  isBatch: boolean;
  /** The number of the melt plan's heat that it is. */
  heat?: number;
  /** What goes in: poured weight for a melt, else castings. */
  kg: number;
  /** A batch under its minimum load. */
  light: boolean;
  /** It holds a lot that is done late. */
  late: boolean;
}

export interface ViewLot extends Lot {
  /** One for each of its stages. */
  tasks: ViewTask[];
  done: number;
  late: boolean;
}

/** What held up the last lot of a late line. */
export interface Delay {
  /** It was due before the schedule starts. */
  overdue: boolean;
  /** The busy stage for which it waited the most working hours, if any. `hours` is that wait by the calendar. */
  queue?: { stage: string; hours: number };
  /** Its own steps and cooling. */
  ownHours: number;
}

export interface ViewLine extends ReportedLine {
  /** Its place in the report's `lines`. */
  index: number;
  lots: number[];
  done: number;
  planned: Day;
  /** 0 for a line that is on time. */
  daysLate: number;
  delay?: Delay;
  /** Its share of its tasks' energy, by weight, and its material's. */
  energyCarbon: number;
  materialCarbon: number;
}

export interface ViewMachine extends ReportedMachine {
  /** By start. */
  tasks: ViewTask[];
  hours: number;
  /** Between its first and its last task, without off time. */
  idleHours: number;
  /**
   * Its working hours over those in which it is not off, up to the report's `loadHours` or the schedule's end;
   * or its heats or loads over its `turns`, if that is more.
   */
  load: number;
  carbon: { working: number; idle: number };
}

export interface ScheduleView {
  report: ScheduleReport;
  schedule: ReportedSchedule;
  /** By start. */
  tasks: ViewTask[];
  lots: ViewLot[];
  /** Those that get a date: the latest first, then by due date. */
  lines: ViewLine[];
  machines: ViewMachine[];
  /** In the order of the route; only stages with machines. */
  stages: { stage: string; load: number; carbon: { working: number; idle: number } }[];
  /** The stage with the highest load, and its busiest machine. */
  bottleneck: { stage: string; load: number; machine: string };
}

/** A wait shorter than this is rounding, and holds nothing up. */
const LEAST_QUEUE_HOURS = 0.1;

export function viewOf(report: ScheduleReport, schedule: ReportedSchedule): ScheduleView {
  const lots = lotsOf(report, schedule);
  const tasks = [...new Set(lots.flatMap((lot) => lot.tasks))].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
  const machines = report.machines.map((machine, index) =>
    machineOf(
      report,
      schedule.washes ? { ...machine, washes: schedule.washes[index] } : machine,
      tasks.filter((task) => task.machines.includes(index)),
      schedule.makespan,
    ),
  );
  const stages = [...groupBy(machines, ({ stage }) => stage)].map(([stage, members]) => ({
    stage,
    load: sum(members, ({ load }) => load) / members.length,
    carbon: {
      working: sum(members, ({ carbon }) => carbon.working),
      idle: sum(members, ({ carbon }) => carbon.idle),
    },
  }));
  const [{ stage, load }] = stages.toSorted((a, b) => b.load - a.load) as [ScheduleView['stages'][number]];
  const [busiest] = machines.filter((machine) => machine.stage === stage).sort((a, b) => b.load - a.load);
  return {
    report,
    schedule,
    tasks,
    lots,
    lines: linesOf(report, schedule, lots, tasks),
    machines,
    stages,
    bottleneck: { stage, load, machine: busiest!.name },
  };
}

const kgAt = (lot: Lot, stage: string): number => (stage === 'melting' ? lot.pouredKg : lot.kg);
const waitAfter = (lot: Lot, stage: string | undefined): number =>
  stage === 'melting' ? lot.coolingHours : 0;

function lotsOf(
  { lots, lines, crews, machines }: ScheduleReport,
  { start, end, crew }: ReportedSchedule,
): ViewLot[] {
  const batches = new Map<string, ViewTask>();
  let step = -1;
  return lots.map((lot, index) => {
    const tasks = lot.stages.map((stage, place) => {
      step++;
      const isBatch = BATCH_STAGES.includes(stage);
      const key = isBatch ? `${crew[step]} ${start[step]}` : '';
      const members = crews[crew[step]!]!;
      const [from, to] = [start[step]!, end[step]!];
      const hours = to - from - offHours(machines[members[0]!]!, from, to);
      const task = batches.get(key) ?? {
        stage,
        machines: members,
        start: from,
        end: to,
        hours,
        lots: [],
        steps: [],
        isBatch,
        heat: place === lot.stages.indexOf('melting') ? lot.heat : undefined,
        kg: 0,
        light: false,
        late: false,
      };
      if (isBatch) batches.set(key, task);
      task.lots.push(index);
      task.steps.push(place);
      task.kg += kgAt(lot, stage);
      task.light = task.kg < sum(members, (member) => machines[member]!.minKg ?? 0) - 1e-6;
      return task;
    });
    const done = tasks.at(-1)!.end + waitAfter(lot, lot.stages.at(-1));
    const late = isLate(done, lines[lot.line]!);
    for (const task of tasks) task.late ||= late;
    return { ...lot, tasks, done, late };
  });
}

/** For a machine's stretches of work. Missing where its carbon is the same in every hour. */
function carbonMeter(
  { tariff, factors }: ScheduleReport,
  { draw, off }: ReportedMachine,
): ((spans: Window[]) => ViewMachine['carbon']) | undefined {
  if (!factors || (!tariff && draw.coldStartKwh === undefined)) return undefined;
  const machine = { id: '', ...draw, off };
  const meter = meterOf({ machines: [machine], tariff: tariff?.steps, factors });
  return (spans) => {
    const inTurn = spans.toSorted(([a], [b]) => a - b);
    return {
      working: sum(inTurn, ([from, to]) => meter.working(machine, from, to).carbon),
      idle: sum(inTurn.slice(1).entries(), ([at, [from]]) => meter.gap(machine, inTurn[at]![1], from).carbon),
    };
  };
}

function machineOf(
  report: ScheduleReport,
  machine: ReportedMachine,
  tasks: ViewTask[],
  makespan: number,
): ViewMachine {
  const { today, origin, loadHours = Infinity } = report;
  const hours = sum(tasks, (task) => task.hours) + sum(machine.washes ?? [], ([from, to]) => to - from);
  const open = (from: number, to: number): number => to - from - offHours(machine, from, to);
  const idleHours =
    tasks.length > 0
      ? open(Math.min(tasks[0]!.start, machine.washes?.[0]?.[0] ?? Infinity), tasks.at(-1)!.end) - hours
      : 0;
  const spans = [...tasks.map(({ start, end }): Window => [start, end]), ...(machine.washes ?? [])];
  const carbon = carbonMeter(report, machine)?.(spans) ?? {
    working: hours * machine.workingCarbon,
    idle: idleHours * machine.idleCarbon,
  };
  const until = Math.min(makespan, loadHours);
  const begun = spans.filter(([from]) => from < until);
  const busy = sum(begun, ([from, to]) => open(from, Math.min(to, until)));
  const turns = sum(machine.turns?.slice(0, 1 + daysBetween(today, dayDone(origin, until))) ?? [], Number);
  const load = Math.min(1, Math.max(busy && busy / open(0, until), turns && begun.length / turns));
  return { ...machine, tasks, hours, idleHours, load, carbon };
}

function linesOf(
  report: ScheduleReport,
  schedule: ReportedSchedule,
  lots: ViewLot[],
  tasks: ViewTask[],
): ViewLine[] {
  const energy = new Map<number, number>();
  const meters = report.machines.map((machine) => carbonMeter(report, machine));
  for (const task of tasks) {
    const carbon = sum(
      task.machines,
      (machine) =>
        meters[machine]?.([[task.start, task.end]]).working ??
        task.hours * report.machines[machine]!.workingCarbon,
    );
    for (const lot of task.lots)
      addTo(energy, lots[lot]!.line, (carbon * kgAt(lots[lot]!, task.stage)) / task.kg);
  }
  const materialPerKg = report.materialCarbon / (sum(lots, ({ kg }) => kg) || 1);
  const lotsOfLine = groupBy(lots.keys(), (lot) => lots[lot]!.line);
  const doneHours = doneHoursOf(report, schedule);
  const lines = report.lines.flatMap((line, index): ViewLine | [] => {
    if (line.partial) return [];
    const [own, done] = [lotsOfLine.get(index) ?? [], doneHours[index]!];
    const planned = dayDone(report.origin, done);
    const [last] = own.map((lot) => lots[lot]!).sort((a, b) => b.done - a.done);
    const lateness = isLate(done, line)
      ? { daysLate: daysBetween(line.due!, planned), delay: last && delayOf(report, last, line) }
      : { daysLate: 0 };
    return {
      ...line,
      index,
      lots: own,
      done,
      planned,
      ...lateness,
      energyCarbon: energy.get(index) ?? 0,
      materialCarbon: (line.materialPerKg ?? materialPerKg) * line.kg,
    };
  });
  return lines.sort(
    (a, b) => b.daysLate - a.daysLate || (a.dueHours ?? Number.MAX_VALUE) - (b.dueHours ?? Number.MAX_VALUE),
  );
}

export function delayOf({ machines }: ScheduleReport, lot: ViewLot, line: ReportedLine): Delay {
  const delay: Delay = { overdue: line.dueHours! <= 0, ownHours: 0 };
  let [ready, longest] = [lot.releaseHours ?? 0, LEAST_QUEUE_HOURS];
  for (const {
    stage,
    start,
    end,
    hours,
    machines: [machine],
  } of lot.tasks) {
    const waited = start - ready - offHours(machines[machine!]!, ready, start);
    // Up to its heat, a lot waits for the melt plan, which gives its own reasons.
    const isQueue = lot.heat === undefined || lot.stages.indexOf(stage) > lot.stages.indexOf('melting');
    if (isQueue && waited > longest) [longest, delay.queue] = [waited, { stage, hours: start - ready }];
    delay.ownHours += hours + waitAfter(lot, stage);
    ready = end + waitAfter(lot, stage);
  }
  return delay;
}
