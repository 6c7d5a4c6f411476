// The rules of a schedule, in hours and kilograms and with nothing from the kernel.
import { greatest, least, own, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { batchHours, offHours } from './hours';
import {
  batchKg,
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

interface Lookup {
  problem: ScheduleProblem;
  machines: Map<string, Machine>;
  /** Without those that are set aside. */
  jobs: Map<string, Job>;
}

/** The faults of the first schedule that has any. */
export function checkSchedulePlan(
  problem: ScheduleProblem,
  { front, setAside }: Pick<SchedulePlan, 'setAside'> & { front: { tasks: Task[] }[] },
): string[] {
  const jobs = new Map(problem.jobs.map((job) => [job.id, job]));
  for (const { job } of setAside) jobs.delete(job);
  const lookup = {
    problem,
    jobs,
    machines: new Map(problem.machines.map((machine) => [machine.id, machine])),
  };
  for (const { tasks } of front) {
    const faults = tasks.flatMap((task) => {
      const fault = taskFault(lookup, task);
      return fault ? t.shopRules.inTask(task.machines, task.start, fault) : [];
    });
    if (faults.length === 0) faults.push(...machinesDoOneTask(tasks), ...stepsRunInOrder(lookup, tasks));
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
  if (steps.some((step) => step!.furnace !== undefined && step!.furnace !== task.machines.join()))
    return t.shopRules.wrongFurnace;
  if (first.batch)
    return (
      batchFault(lookup.problem, first.batch, machines, jobs, task) ??
      hoursFault(machines[0]!, task, batchHours(first.batch, machines, jobs))
    );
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

function batchFault(
  problem: ScheduleProblem,
  kind: BatchKind,
  furnaces: Machine[],
  jobs: Job[],
  { start, end, fixed }: Task,
): string | undefined {
  const issued = fixed !== undefined;
  if (furnaces.some((furnace) => furnace.kind !== kind || roomKg(furnace, jobs[0]!) === 0))
    return t.shopRules.wrongFurnace;
  if (furnaces.some((furnace) => offHours(furnace, start, end) > NOISE)) return t.shopRules.batchInOffTime;
  if (!issued && furnaces.length > 1 && !(kind === 'melt' && jobs.some((job) => isOversize(problem, job))))
    return t.shopRules.needlessSharing;
  const load = sum(jobs, (job) => batchKg(job, kind));
  const room = sum(furnaces, (furnace) => roomKg(furnace, jobs[0]!));
  if (!issued && exceeds(load, room)) return t.shopRules.overCapacity(load, room);
  const minimum = sum(furnaces, ({ minKg = 0 }) => minKg);
  if (problem.strictMinLoad && exceeds(minimum, load)) return t.shopRules.underMinimum(load, minimum);
  if (kind === 'melt')
    return jobs.some(({ family }) => family !== jobs[0]!.family) ? t.shopRules.mixedFamilies : undefined;
  if (jobs.some(({ cooling }) => cooling !== jobs[0]!.cooling)) return t.shopRules.mixedCooling;
  const spread = greatest(jobs, ({ soakC = 0 }) => soakC, -Infinity) - least(jobs, ({ soakC = 0 }) => soakC);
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

function* stepsRunInOrder({ jobs }: Lookup, tasks: readonly Task[]): Generator<string> {
  const routes = new Map<string, Task[]>([...jobs.keys()].map((id) => [id, []]));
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
    }
  }
}
