// Which of a problem's fixed tasks a schedule can hold, whatever they are.
import { greatest, least, own, sum } from '../../foundry/lists';
import { fits } from '../units';
import { mixOf, soakOf, type JobStep } from './batch-steps';
import { batchKg, roomKg, type FixedTask, type Job, type Machine, type ScheduleProblem } from './problem';

export interface FixedWork {
  /** Its place in the problem's `fixed`. */
  index: number;
  given: FixedTask;
  machines: Machine[];
  members: JobStep[];
  /** False where its turn goes against a route. */
  inTurn: boolean;
}

/**
 * The fixed tasks, each after all that it waits for. A step that its task cannot hold is left free: one that is
 * unknown or fixed already, that the machines cannot do, or that would make tasks wait for each other in a circle.
 * Steps that form no batch each become a task.
 */
export function fixedWork(problem: ScheduleProblem, sharing: readonly Machine[]): FixedWork[] {
  if (!problem.fixed) return [];
  const jobs = new Map(problem.jobs.map((job) => [job.id, job]));
  const byId = new Map(problem.machines.map((machine) => [machine.id, machine]));
  /** By job and step: whether it is fixed, and not yet in the result. */
  const pending = new Map<Job, boolean[]>();
  const works: FixedWork[] = [];
  for (const [index, given] of problem.fixed.entries()) {
    const machines = given.machines
      .filter((id, at) => byId.has(id) && given.machines.indexOf(id) === at)
      .map((id) => byId.get(id)!);
    const members: JobStep[] = [];
    for (const { job: id, step } of given.steps) {
      const job = jobs.get(id);
      if (!job?.steps[step] || !canDo(machines, sharing, given, { job, step })) continue;
      const steps = pending.get(job) ?? [];
      if (steps[step]) continue;
      steps[step] = true;
      pending.set(job, steps);
      if (job.steps[step].batch) members.push({ job, step });
      else works.push({ index, given, machines, members: [{ job, step }], inTurn: !!given.inTurn });
    }
    if (members.length > 0) works.push({ index, given, machines, members, inTurn: !!given.inTurn });
  }
  return inOrder(works, pending);
}

function canDo(
  machines: Machine[],
  sharing: readonly Machine[],
  { hours: givenHours }: FixedTask,
  { job, step }: JobStep,
): boolean {
  const { batch, hours } = job.steps[step]!;
  if (!batch) return machines.length === 1 && own(hours, machines[0]!.id) !== undefined;
  return (
    machines.length > 0 &&
    machines.every(
      (furnace) =>
        furnace.kind === batch &&
        (givenHours !== undefined || roomKg(furnace, job) > 0) &&
        (machines.length === 1 || sharing.includes(furnace)),
    )
  );
}

/** A topological sort. In a circle a task first gives up its turn, and then the steps that still wait. */
function inOrder(works: FixedWork[], pending: Map<Job, boolean[]>): FixedWork[] {
  const ordered: FixedWork[] = [];
  const isNext = ({ job, step }: JobStep): boolean => pending.get(job)!.indexOf(true) === step;
  const release = ({ job, step }: JobStep): void => void (pending.get(job)![step] = false);
  for (let left = works; left.length > 0;) {
    const held = new Set<Machine>();
    const waiting = left.filter((work) => {
      const { inTurn, machines, members } = work;
      if (members.every(isNext) && !(inTurn && machines.some((machine) => held.has(machine)))) {
        members.forEach(release);
        ordered.push(work);
        return false;
      }
      if (inTurn) for (const machine of machines) held.add(machine);
      return true;
    });
    if (waiting.length === left.length) {
      const work =
        waiting.find(({ members }) => members.every(isNext)) ??
        waiting.find(({ members }) => members.some(isNext))!;
      const late = work.members.filter((member) => !isNext(member));
      if (late.length === 0) work.inTurn = false;
      work.members = work.members.filter(isNext);
      late.forEach(release);
    }
    left = waiting;
  }
  return ordered;
}

/** Others may join only a batch that keeps the rules as it is given. */
export function isOpen({ given, machines, members }: FixedWork, maxSpreadC = Infinity): boolean {
  const [first] = members as [JobStep];
  const { batch } = first.job.steps[first.step]!;
  if (!given.open || !batch || machines.length > 1) return false;
  const kg = sum(members, ({ job }) => batchKg(job, batch));
  const spread = greatest(members, soakOf, -Infinity) - least(members, soakOf);
  return (
    members.every((member) => mixOf(member) === mixOf(first)) &&
    fits(kg, roomKg(machines[0]!, first.job)) &&
    (batch === 'melt' || spread <= maxSpreadC)
  );
}

export function without(works: FixedWork[], isGone: (job: Job) => boolean): FixedWork[] {
  return works
    .map((work) => {
      const members = work.members.filter(({ job }) => !isGone(job));
      return members.length < work.members.length ? { ...work, members } : work;
    })
    .filter(({ members }) => members.length > 0);
}

/** By job and step. */
export function byMember(works: readonly FixedWork[]): Map<Job, FixedWork[]> {
  const found = new Map<Job, FixedWork[]>();
  for (const work of works)
    for (const { job, step } of work.members) {
      if (!found.has(job)) found.set(job, []);
      found.get(job)![step] = work;
    }
  return found;
}
