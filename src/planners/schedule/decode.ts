import { range, sum } from '../../foundry/lists';
import type { Encoding, Finding } from '../planner';
import type { JobStep } from './batch-steps';
import { byMember, type FixedWork } from './fixed-work';
import { batchHours, endOfWork } from './hours';
import {
  batchKg,
  OBJECTIVES,
  type Job,
  type Machine,
  type Schedule,
  type Scores,
  type SetAside,
  type SchedulePlan,
  type ScheduleProblem,
  type Task,
} from './problem';
import { materialCarbon, scorer } from './score';

/** What the kernel's numbers stand for. */
export interface Legend {
  jobs: Job[];
  setAside: SetAside[];
  steps: JobStep[];
  fixed: FixedWork[];
  sharing: Machine[];
  ticksPerHour: number;
}

/** Three scores as 64-bit floats come before the timetable. */
const SCORES_SIZE = 6;
/** In place of how overdue it is, this marks the problem's `start`. It comes last. */
const FORMER = -1;
/** What adding up decimals in another order can change in a score. */
const NOISE = 1e-6;

/** Reads the layout of assembly/core/archive.ts and assembly/schedule/timetable.ts. */
export function decoder(problem: ScheduleProblem, legend: Legend): Encoding<SchedulePlan> {
  const entrySize = SCORES_SIZE + 3 * legend.steps.length + 1;
  const fixedOf = byMember(legend.fixed);
  const works = legend.steps.map(({ job, step }) => fixedOf.get(job)?.[step]);
  const score = scorer(problem, legend.jobs);
  const common = { setAside: legend.setAside, materialCarbon: materialCarbon(problem, legend.jobs) };
  const entriesOf = ({ numbers }: Finding): Int32Array[] =>
    range(numbers[0]! / entrySize).map((index) =>
      numbers.subarray(1 + index * entrySize, 1 + (index + 1) * entrySize),
    );
  const scheduleOf = (entry: Int32Array | undefined): Schedule => {
    const tasks = entry ? tasksOf(problem, legend, works, entry.subarray(SCORES_SIZE)) : [];
    return { ...score(tasks), tasks };
  };

  return {
    decode(finding) {
      const entries = entriesOf(finding);
      const former = entries.at(-1)?.at(-1) === FORMER ? scheduleOf(entries.pop()) : undefined;
      const front = unbeaten((entries.length > 0 ? entries : [undefined]).map(scheduleOf), problem);
      return { front: former ? withFormer(front, former) : front, ...common };
    },
  };
}

/** By makespan. Schedules that differ in the kernel only by its rounding may beat or equal each other in exact hours. */
export function unbeaten(
  schedules: Schedule[],
  { objectives = [...OBJECTIVES] }: ScheduleProblem,
): Schedule[] {
  const covers = (one: Schedule, other: Schedule): boolean =>
    objectives.every((objective) => (one[objective] ?? 0) <= (other[objective] ?? 0) + NOISE);
  return schedules
    .reduce<Schedule[]>(
      (front, schedule) =>
        front.some((other) => covers(other, schedule))
          ? front
          : [...front.filter((other) => !covers(schedule, other)), schedule],
      [],
    )
    .sort(byMakespan);
}

/** Adds the earlier schedule, unless the front has one in which no job is done later, at no higher penalty. */
function withFormer(front: Schedule[], former: Schedule): Schedule[] {
  const ends = new Map<string, number>();
  for (const { end, steps } of former.tasks) for (const { job } of steps) ends.set(job, end);
  const isNoWorse = ({ penalty, tasks }: Schedule): boolean =>
    penalty <= former.penalty + NOISE &&
    tasks.every(({ end, steps }) => steps.every(({ job }) => end <= ends.get(job)! + NOISE));
  return front.some(isNoWorse) ? front : [...front, former].sort(byMakespan);
}

const byMakespan = (a: Scores, b: Scores): number => a.makespan - b.makespan || a.penalty - b.penalty;

/** The kernel rounds every duration up, so from its starts the exact durations still fit. */
function tasksOf(
  problem: ScheduleProblem,
  { steps, sharing, ticksPerHour }: Legend,
  works: (FixedWork | undefined)[],
  timetable: Int32Array,
): Task[] {
  const count = steps.length;
  const byLeader = new Array<Task | undefined>(count);
  const batches = new Map<number, number[]>();
  for (let index = 0; index < count; index++) {
    const { job, step } = steps[index]!;
    const { hours } = job.steps[step]!;
    const leader = timetable[2 * count + index]!;
    if (!hours) {
      if (!batches.get(leader)?.push(index)) batches.set(leader, [index]);
      continue;
    }
    const start = timetable[index]! / ticksPerHour;
    const machine = problem.machines[timetable[count + index]!]!;
    const end = endOfWork(machine, start, hours[machine.id]!);
    const task: Task = { machines: [machine.id], start, end, steps: [{ job: job.id, step }] };
    if (works[index]) task.fixed = works[index]!.index;
    byLeader[index] = task;
  }

  for (const [leader, members] of batches) {
    const start = timetable[leader]! / ticksPerHour;
    const place = timetable[count + leader]!;
    const furnaces =
      place >= 0 ? [problem.machines[place]!] : sharing.filter((_, bit) => (-place >> bit) & 1);
    const kind = furnaces[0]!.kind!;
    const jobs = members.map((index) => steps[index]!.job);
    const work = works[members.find((index) => works[index]) ?? leader];
    const task: Task = {
      machines: furnaces.map(({ id }) => id),
      start,
      end: start + (work?.given.hours ?? batchHours(kind, furnaces, jobs)),
      steps: members.map((index) => ({ job: steps[index]!.job.id, step: steps[index]!.step })),
    };
    if (work) task.fixed = work.index;
    if (sum(jobs, (job) => batchKg(job, kind)) < sum(furnaces, ({ minKg = 0 }) => minKg) - 1e-6)
      task.light = true;
    byLeader[leader] = task;
  }
  const tasks = byLeader.filter((task) => task !== undefined);
  return tasks.sort((a, b) => a.start - b.start || a.end - b.end);
}
