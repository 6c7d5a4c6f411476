// One schedule of a report, worked out for people: its tasks, lines and machines.
import { daysBetween, type Day } from '../../foundry/calendar';
import { groupBy, sum } from '../../foundry/lists';
import { BATCH_STAGES } from '../../foundry/shop/works';
import { dayDone } from './clock';
import { doneHoursOf, isLate } from './dates';
import { offHours, type Window } from './hours';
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
  stages: { stage: string; load: number }[];
  /** The stage with the highest load, and its busiest machine. */
  bottleneck: { stage: string; load: number; machine: string };
}

/** A wait shorter than this is rounding, and holds nothing up. */
const LEAST_QUEUE_HOURS = 0.1;

export function viewOf(report: ScheduleReport, schedule: ReportedSchedule): ScheduleView {
  const { lots, tasks } = lotsOf(report, schedule);
  tasks.sort((a, b) => a.start - b.start || a.end - b.end);
  const lanes = report.machines.map((): ViewTask[] => []);
  for (const task of tasks) for (const machine of task.machines) lanes[machine]!.push(task);
  const machines = report.machines.map((machine, index) =>
    machineOf(
      report,
      schedule.washes ? { ...machine, washes: schedule.washes[index] } : machine,
      lanes[index]!,
      schedule.makespan,
    ),
  );
  const stages = [...groupBy(machines, ({ stage }) => stage)].map(([stage, members]) => ({
    stage,
    load: sum(members, ({ load }) => load) / members.length,
  }));
  const [{ stage, load }] = stages.toSorted((a, b) => b.load - a.load) as [ScheduleView['stages'][number]];
  const [busiest] = machines.filter((machine) => machine.stage === stage).sort((a, b) => b.load - a.load);
  return {
    report,
    schedule,
    tasks,
    lots,
    lines: linesOf(report, schedule, lots),
    machines,
    stages,
    bottleneck: { stage, load, machine: busiest!.name },
  };
}

export const kgAt = (lot: Lot, stage: string): number => (stage === 'melting' ? lot.pouredKg : lot.kg);
const waitAfter = (lot: Lot, stage: string | undefined): number =>
  stage === 'melting' ? lot.coolingHours : 0;

function lotsOf(
  { lots, lines, crews, machines }: ScheduleReport,
  { start, end, crew }: ReportedSchedule,
): Pick<ScheduleView, 'lots' | 'tasks'> {
  const all: ViewTask[] = [];
  const batches = new Map<string, ViewTask>();
  let step = -1;
  const viewLots = lots.map((lot, index): ViewLot => {
    const tasks = lot.stages.map((stage, place) => {
      step++;
      const isBatch = BATCH_STAGES.includes(stage);
      const key = isBatch ? `${crew[step]} ${start[step]}` : '';
      const members = crews[crew[step]!]!;
      const from = start[step]!;
      const to = end[step]!;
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
      if (task.lots.length === 0) all.push(task);
      task.lots.push(index);
      task.steps.push(place);
      task.kg += kgAt(lot, stage);
      task.light = task.kg < sum(members, (member) => machines[member]!.minKg ?? 0) - 1e-6;
      return task;
    });
    const done = tasks.at(-1)!.end + waitAfter(lot, lot.stages.at(-1));
    const late = isLate(done, lines[lot.line]!);
    for (const task of tasks) task.late ||= late;
    return { tasks, done, late, ...lot };
  });
  return { lots: viewLots, tasks: all };
}

/** Its tasks and wash heats. */
export function spansOf({ tasks, washes = [] }: Pick<ViewMachine, 'tasks' | 'washes'>): Window[] {
  return [...tasks.map(({ start, end }): Window => [start, end]), ...washes];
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
  const until = Math.min(makespan, loadHours);
  const begun = spansOf({ tasks, washes: machine.washes }).filter(([from]) => from < until);
  const busy = sum(begun, ([from, to]) => open(from, Math.min(to, until)));
  const turns = sum(machine.turns?.slice(0, 1 + daysBetween(today, dayDone(origin, until))) ?? [], Number);
  const load = Math.min(1, Math.max(busy && busy / open(0, until), turns && begun.length / turns));
  return { ...machine, tasks, hours, idleHours, load };
}

function linesOf(report: ScheduleReport, schedule: ReportedSchedule, lots: ViewLot[]): ViewLine[] {
  const lotsOfLine = groupBy(lots.keys(), (lot) => lots[lot]!.line);
  const doneHours = doneHoursOf(report, schedule);
  const lines = report.lines.flatMap((line, index): ViewLine | [] => {
    if (line.partial) return [];
    const [own, done] = [lotsOfLine.get(index) ?? [], doneHours[index]!];
    const planned = dayDone(report.origin, done);
    if (!isLate(done, line)) return { index, lots: own, done, planned, daysLate: 0, ...line };
    const [last] = own.map((lot) => lots[lot]!).sort((a, b) => b.done - a.done);
    const delay = last && delayOf(report, last, line);
    return { index, lots: own, done, planned, daysLate: daysBetween(line.due!, planned), delay, ...line };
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
