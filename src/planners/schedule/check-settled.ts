// The rules that the one plan adds, for a schedule that keeps the others.
import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import type { FixedWork } from './fixed-work';
import { dayOf, firstOff } from './hours';
import type { Job, Machine, ScheduleProblem, Task } from './problem';

/** In hours, pieces or effort. */
const NOISE = 1e-6;

export interface Lookup {
  problem: ScheduleProblem;
  machines: Map<string, Machine>;
  /** Without those that are set aside. */
  jobs: Map<string, Job>;
  fixed: FixedWork[];
  /** By job and step. */
  fixedOf: Map<Job, FixedWork[]>;
}

/** Whether the task is a fixed one, and no other step has joined it. */
export function isAsGiven({ jobs, fixedOf }: Lookup, { fixed, steps }: Task): boolean {
  return (
    fixed !== undefined &&
    steps.every(({ job, step }) => fixedOf.get(jobs.get(job)!)?.[step]?.index === fixed)
  );
}

/** `routes` has each job's tasks by step. */
export function* fixedWorkIsKept({ fixed }: Lookup, routes: Map<string, Task[]>): Generator<string> {
  const turnEnds = new Map<Machine, number>();
  for (const { index, given, machines, members, inTurn } of fixed) {
    const { job, step } = members[0]!;
    const task = routes.get(job.id)![step]!;
    const isKept =
      task.fixed === index &&
      task.start >= given.start - NOISE &&
      task.machines.length === machines.length &&
      machines.every(({ id }) => task.machines.includes(id)) &&
      members.every((member) => routes.get(member.job.id)![member.step] === task) &&
      (given.open || task.steps.length === members.length) &&
      !(inTurn && machines.some((machine) => task.start < (turnEnds.get(machine) ?? 0) - NOISE));
    if (!isKept) yield t.shopRules.notAsFixed(job.id, step);
    if (inTurn) for (const machine of machines) turnEnds.set(machine, task.end);
  }
}

/** Fixed work may overdraw a day's quota, but nothing else may then start on that day. */
export function* startsAreAllowed(lookup: Lookup, tasks: readonly Task[]): Generator<string> {
  const { days = [] } = lookup.problem;
  const used = new Map<Machine, { tasks: number; pieces: number; effort: number; binds: boolean }[]>();
  for (const task of tasks)
    for (const id of task.machines) {
      const machine = lookup.machines.get(id)!;
      const { noStart, daily, firstDay = daily } = machine;
      if (noStart && task.fixed === undefined && firstOff({ off: noStart }, task.start, 0))
        yield t.shopRules.inTask(task.machines, task.start, t.shopRules.startsUnattended);
      if (!firstDay) continue;
      const day = dayOf(days, task.start);
      const quota = day === 0 ? firstDay : daily;
      if (!quota || day === days.length) continue;
      if (!used.has(machine)) used.set(machine, []);
      const tally = (used.get(machine)![day] ??= { tasks: 0, pieces: 0, effort: 0, binds: false });
      tally.tasks++;
      tally.pieces += sum(task.steps, ({ job }) => lookup.jobs.get(job)!.pieces ?? 0);
      tally.effort += sum(task.steps, ({ job }) => lookup.jobs.get(job)!.effort ?? 0);
      tally.binds ||= !isAsGiven(lookup, task);
      const { tasks: most = Infinity, pieces = Infinity, effort = Infinity } = quota;
      if (
        tally.binds &&
        (tally.tasks > most || tally.pieces > pieces + NOISE || tally.effort > effort + NOISE)
      )
        yield t.shopRules.inTask(task.machines, task.start, t.shopRules.overQuota);
    }
}
