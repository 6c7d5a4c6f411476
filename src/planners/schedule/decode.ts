import { range, sum } from '../../foundry/lists';
import type { Encoding, Finding } from '../planner';
import { balancedOf } from './picks';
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
  steps: { job: Job; step: number }[];
  sharing: Machine[];
  ticksPerHour: number;
}

/** Three scores as 64-bit floats come before the timetable. */
const SCORES_SIZE = 6;
/** What adding up decimals in another order can change in a score. */
const NOISE = 1e-6;

/** Reads the layout of assembly/core/archive.ts and assembly/schedule/timetable.ts. */
export function decoder(problem: ScheduleProblem, legend: Legend): Encoding<SchedulePlan> {
  const entrySize = SCORES_SIZE + 3 * legend.steps.length;
  const score = scorer(problem, legend.jobs);
  const common = { setAside: legend.setAside, materialCarbon: materialCarbon(problem, legend.jobs) };
  const entriesOf = ({ numbers }: Finding): Int32Array[] =>
    range(numbers[0]! / entrySize).map((index) =>
      numbers.subarray(1 + index * entrySize, 1 + (index + 1) * entrySize),
    );
  const scheduleOf = (entry: Int32Array | undefined): Schedule => {
    const tasks = entry ? tasksOf(problem, legend, entry.subarray(SCORES_SIZE)) : [];
    return { ...score(tasks), tasks };
  };

  return {
    decode(finding) {
      const entries = entriesOf(finding);
      return {
        front: unbeaten((entries.length > 0 ? entries : [undefined]).map(scheduleOf), problem),
        ...common,
      };
    },
    preview(finding) {
      const entries = entriesOf(finding);
      const outline = entries.map((entry): Scores => {
        const [ticks, penalty, carbon] = new Float64Array(entry.slice(0, SCORES_SIZE).buffer);
        return {
          makespan: ticks! / legend.ticksPerHour,
          penalty: penalty!,
          carbon: carbon! + common.materialCarbon,
        };
      });
      return { front: [scheduleOf(entries[balancedOf(outline)])], outline, ...common };
    },
  };
}

/** By makespan. Schedules that differ in the kernel only by its rounding may beat or equal each other in exact hours. */
export function unbeaten(
  schedules: Schedule[],
  { objectives = [...OBJECTIVES] }: ScheduleProblem,
): Schedule[] {
  const covers = (one: Scores, other: Scores): boolean =>
    objectives.every((objective) => one[objective] <= other[objective] + NOISE);
  return schedules
    .reduce<Schedule[]>(
      (front, schedule) =>
        front.some((other) => covers(other, schedule))
          ? front
          : [...front.filter((other) => !covers(schedule, other)), schedule],
      [],
    )
    .sort((a, b) => a.makespan - b.makespan || a.penalty - b.penalty);
}

/** The kernel rounds every duration up, so from its starts the exact durations still fit. */
function tasksOf(
  problem: ScheduleProblem,
  { steps, sharing, ticksPerHour }: Legend,
  timetable: Int32Array,
): Task[] {
  const count = steps.length;
  const membersByLeader: number[][] = [];
  for (let index = 0; index < count; index++)
    (membersByLeader[timetable[2 * count + index]!] ??= []).push(index);

  const tasks: Task[] = [];
  membersByLeader.forEach((members, leader) => {
    const start = timetable[leader]! / ticksPerHour;
    const place = timetable[count + leader]!;
    const machines =
      place >= 0 ? [problem.machines[place]!] : sharing.filter((_, bit) => (-place >> bit) & 1);
    const { job, step } = steps[leader]!;
    const { hours, batch } = job.steps[step]!;
    const task: Task = {
      machines: machines.map(({ id }) => id),
      start,
      end: start,
      steps: members.map((index) => ({ job: steps[index]!.job.id, step: steps[index]!.step })),
    };
    if (batch) {
      const jobs = members.map((index) => steps[index]!.job);
      task.end += batchHours(batch, machines, jobs);
      if (sum(jobs, (member) => batchKg(member, batch)) < sum(machines, ({ minKg = 0 }) => minKg) - 1e-6)
        task.light = true;
    } else task.end = endOfWork(machines[0]!, start, hours![machines[0]!.id]!);
    tasks.push(task);
  });
  return tasks.sort((a, b) => a.start - b.start || a.end - b.end);
}
