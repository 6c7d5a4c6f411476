// The rules of a schedule, in hours and kilograms and with nothing from the kernel.
import { greatest, least, own, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { mixOf, soakOf, type JobStep } from './batch-steps';
import { fixedWorkIsKept, isAsGiven, startsAreAllowed, type Lookup } from './check-settled';
import { byMember, fixedWork, without, type FixedWork } from './fixed-work';
import { batchHours, dayOf, offHours } from './hours';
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
    const faults = tasks.flatMap((task) => {
      const fault = taskFault(lookup, task);
      return fault ? t.shopRules.inTask(task.machines, task.start, fault) : [];
    });
    const routes = new Map<string, Task[]>([...jobs.keys()].map((id) => [id, []]));
    if (faults.length === 0)
      faults.push(...machinesDoOneTask(tasks), ...stepsRunInOrder(lookup, tasks, routes));
    if (faults.length === 0)
      faults.push(...fixedWorkIsKept(lookup, routes), ...startsAreAllowed(lookup, tasks));
    if (faults.length > 0) return faults;
  }
  return [];
}

function taskFault(lookup: Lookup, task: Task): string | undefined {
  const machines = task.machines.map((id) => lookup.machines.get(id)!);
  const jobs = task.steps.map(({ job }) => lookup.jobs.get(job)!);
  const steps = task.steps.map(({ step }, index) => jobs[index]?.steps[step]);
  const [first] = steps;
  if (!first || machines.length === 0 || !machines.every(Boolean) || !steps.every(Boolean))
    return t.shopRules.unknown;
  if (steps.some((step) => step!.batch !== first.batch)) return t.shopRules.mixedSteps;
  const members = task.steps.map(({ step }, index) => ({ job: jobs[index]!, step }));
  const workOf = ({ job, step }: JobStep): FixedWork | undefined => lookup.fixedOf.get(job)?.[step];
  const work = task.fixed === undefined ? undefined : members.map(workOf).find(Boolean);
  if (lookup.problem.fixed && task.fixed !== work?.index) return t.shopRules.unknown;
  const isElsewhere = (member: JobStep, index: number): boolean =>
    steps[index]!.furnace !== undefined && steps[index]!.furnace !== task.machines.join() && !workOf(member);
  if (members.some(isElsewhere)) return t.shopRules.wrongFurnace;
  const { batch } = first;
  if (batch) {
    if (machines.some(({ kind }) => kind !== batch)) return t.shopRules.wrongFurnace;
    if (machines.some((furnace) => offHours(furnace, task.start, task.end) > NOISE))
      return t.shopRules.batchInOffTime;
    return (
      (isAsGiven(lookup, task) ? undefined : contentFault(lookup.problem, batch, machines, members, task)) ??
      hoursFault(machines[0]!, task, work?.given.hours ?? batchHours(batch, machines, jobs))
    );
  }
  const hours = steps.length === 1 && machines.length === 1 ? own(first.hours, machines[0]!.id) : undefined;
  return hours === undefined ? t.shopRules.notEligible : hoursFault(machines[0]!, task, hours);
}

function hoursFault(machine: Machine, { start, end }: Task, hours: number): string | undefined {
  const worked = end - start - offHours(machine, start, end);
  if (!(Math.abs(worked - hours) <= SECOND)) return t.shopRules.wrongHours(worked, hours);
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
