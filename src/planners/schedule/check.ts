// The rules of a schedule, in hours and kilograms and with nothing from the kernel.
import { greatest, least, own, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { mixOf, soakOf, type JobStep } from './batch-steps';
import { fixedWorkIsKept, isAsGiven, startsAreAllowed, type Lookup } from './check-settled';
import { byMember, fixedWork, without } from './fixed-work';
import { batchHours, dayOf, offHours } from './hours';
import { powerOverTime } from './meter';
import { sharingFurnaces } from './plannable';
import {
  batchKg,
  isStrict,
  roomKg,
  type BatchKind,
  type Job,
  type Machine,
  type SchedulePlan,
  type ScheduleProblem,
  type Task,
} from './problem';

const SECOND = 1 / 3600;
/** Forgives the noise of adding up decimals, and nothing that a clock or a scale could show. */
const NOISE = 5e-7;

const exceeds = (value: number, limit: number): boolean =>
  value > limit + NOISE * Math.max(1, Math.abs(limit));

/** The faults of the first schedule that has any. */
export function checkSchedulePlan(
  problem: ScheduleProblem,
  { front, setAside }: Pick<SchedulePlan, 'setAside'> & { front: { tasks: Task[] }[] },
): string[] {
  const jobs = new Map(problem.jobs.map((job) => [job.id, job]));
  for (const { job } of setAside) jobs.delete(job);
  const fixed = without(fixedWork(problem, sharingFurnaces(problem)), ({ id }) => !jobs.has(id));
  const lookup = {
    problem,
    jobs,
    fixed,
    fixedOf: byMember(fixed),
    machines: new Map(problem.machines.map((machine) => [machine.id, machine])),
  };
  for (const { tasks } of front) {
    const faults: string[] = [];
    for (const task of tasks) {
      const fault = taskFault(lookup, task);
      if (fault) faults.push(t.shopRules.inTask(task.machines, task.start, fault));
    }
    const routes = new Map<string, Task[]>([...jobs.keys()].map((id) => [id, []]));
    if (faults.length === 0)
      faults.push(...machinesDoOneTask(tasks), ...stepsRunInOrder(lookup, tasks, routes));
    if (faults.length === 0)
      faults.push(
        ...fixedWorkIsKept(lookup, routes),
        ...startsAreAllowed(lookup, tasks),
        ...powerLimitsAreKept(problem, tasks),
      );
    if (faults.length > 0) return faults;
  }
  return [];
}

function taskFault(lookup: Lookup, task: Task): string | undefined {
  const [head] = task.steps;
  const job = head && lookup.jobs.get(head.job);
  const first = job?.steps[head!.step];
  const machine = lookup.machines.get(task.machines[0]!);
  if (!first || !machine) return t.shopRules.unknown;
  if (first.batch || task.steps.length > 1 || task.machines.length > 1) return batchFault(lookup, task);
  if (lookup.problem.fixed && task.fixed !== lookup.fixedOf.get(job)?.[head!.step]?.index)
    return t.shopRules.unknown;
  const hours = own(first.hours, machine.id);
  return hours === undefined ? t.shopRules.notEligible : hoursFault(machine, task, hours);
}

function batchFault(lookup: Lookup, task: Task): string | undefined {
  const furnaces = task.machines.map((id) => lookup.machines.get(id)!);
  const members = task.steps.map(({ job, step }) => ({ job: lookup.jobs.get(job)!, step }));
  const steps = members.map(({ job, step }) => job?.steps[step]);
  if (!furnaces.every(Boolean) || !steps.every(Boolean)) return t.shopRules.unknown;
  const { batch } = steps[0]!;
  if (steps.some((step) => step!.batch !== batch)) return t.shopRules.mixedSteps;
  if (!batch) return t.shopRules.notEligible;
  const works = members.map(({ job, step }) => lookup.fixedOf.get(job)?.[step]);
  const work = works.find(Boolean);
  if (lookup.problem.fixed && task.fixed !== work?.index) return t.shopRules.unknown;
  const isElsewhere = steps.some(
    (step, index) => step!.furnace !== undefined && step!.furnace !== task.machines.join() && !works[index],
  );
  if (isElsewhere || furnaces.some(({ kind }) => kind !== batch)) return t.shopRules.wrongFurnace;
  if (furnaces.some((furnace) => offHours(furnace, task.start, task.end) > NOISE))
    return t.shopRules.batchInOffTime;
  return (
    (isAsGiven(lookup, task) ? undefined : contentFault(lookup.problem, batch, furnaces, members, task)) ??
    hoursFault(
      furnaces[0]!,
      task,
      work?.given.hours ??
        batchHours(
          batch,
          furnaces,
          members.map(({ job }) => job),
        ),
    )
  );
}

function hoursFault(machine: Machine, { start, end }: Task, hours: number): string | undefined {
  const off = offHours(machine, start, end);
  const worked = end - start - off;
  if (!(Math.abs(worked - hours) <= SECOND)) return t.shopRules.wrongHours(worked, hours);
  if (off === 0) return undefined;
  const edge = Math.min(SECOND, hours);
  const offAtEdge = Math.max(offHours(machine, start, start + edge), offHours(machine, end - edge, end));
  return hours > 0 && offAtEdge > 0.999 * edge ? t.shopRules.edgeInOffTime : undefined;
}

function contentFault(
  problem: ScheduleProblem,
  kind: BatchKind,
  furnaces: Machine[],
  members: JobStep[],
  { fixed }: Task,
): string | undefined {
  const issued = fixed !== undefined && !problem.fixed;
  const jobs = members.map(({ job }) => job);
  if (furnaces.some((furnace) => roomKg(furnace, jobs[0]!) === 0)) return t.shopRules.wrongFurnace;
  if (!issued && furnaces.length > 1 && !(kind === 'melt' && jobs.some((job) => isOversize(problem, job))))
    return t.shopRules.needlessSharing;
  const load = sum(jobs, (job) => batchKg(job, kind));
  const room = sum(furnaces, (furnace) => roomKg(furnace, jobs[0]!));
  if (!issued && exceeds(load, room)) return t.shopRules.overCapacity(load, room);
  const minimum = sum(furnaces, ({ minKg = 0 }) => minKg);
  if (isStrict(problem) && exceeds(minimum, load)) return t.shopRules.underMinimum(load, minimum);
  const mix = mixOf(members[0]!);
  if (members.some((member) => mixOf(member) !== mix))
    return kind === 'melt' ? t.shopRules.mixedFamilies : t.shopRules.mixedCooling;
  if (kind === 'melt') return undefined;
  const spread = greatest(members, soakOf, -Infinity) - least(members, soakOf);
  return exceeds(spread, problem.maxSpreadC ?? Infinity)
    ? t.shopRules.overSpread(spread, problem.maxSpreadC!)
    : undefined;
}

function isOversize({ machines }: ScheduleProblem, job: Job): boolean {
  return machines.every((machine) => machine.kind !== 'melt' || batchKg(job, 'melt') > roomKg(machine, job));
}

function* machinesDoOneTask(tasks: readonly Task[]): Generator<string> {
  const busyUntil = new Map<string, number>();
  for (const { machines, start, end } of tasks.toSorted((a, b) => a.start - b.start || a.end - b.end))
    for (const id of machines) {
      if (exceeds(busyUntil.get(id) ?? start, start)) yield t.shopRules.twoTasks(id, start);
      busyUntil.set(id, end);
    }
}

function* powerLimitsAreKept(problem: ScheduleProblem, tasks: readonly Task[]): Generator<string> {
  for (const { machines, kw } of problem.powerLimits ?? []) {
    // Furnaces that must pour one casting together are let off where they alone overdraw their supply.
    const bound = tasks.filter(
      (task) =>
        task.fixed === undefined ||
        task.machines.length === 1 ||
        powerOverTime(problem, [task], machines).every((level) => level.kw <= kw),
    );
    const over = powerOverTime(problem, bound, machines).find(
      (level) => exceeds(level.kw, kw) && level.to - level.from > SECOND / 2,
    );
    if (over) yield t.shopRules.overPower(machines, over.from, over.kw, kw);
  }
}

/** Fills `routes` with each job's tasks by step. */
function* stepsRunInOrder(
  { jobs, problem: { days = [] } }: Lookup,
  tasks: readonly Task[],
  routes: Map<string, Task[]>,
): Generator<string> {
  for (const task of tasks)
    for (const { job, step } of task.steps) {
      const route = routes.get(job)!;
      if (route[step]) yield t.shopRules.plannedTwice(job, step);
      route[step] = task;
    }
  for (const { id, steps, releaseHours = 0 } of jobs.values()) {
    const route = routes.get(id)!;
    let ready = releaseHours;
    for (let step = 0; step < steps.length; step++) {
      const task = route[step];
      if (!task) yield t.shopRules.notPlanned(id, step);
      else if (exceeds(ready, task.start)) yield t.shopRules.tooEarly(id, step, task.start, ready);
      ready = (task?.end ?? ready) + (steps[step]!.waitHours ?? 0);
      if (task && steps[step]!.overnight) ready = Math.max(ready, days[dayOf(days, task.start)] ?? 0);
    }
  }
}
