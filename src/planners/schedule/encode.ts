import { greatest, groupBy, sum } from '../../foundry/lists';
import { joinNumbers, runStarts } from '../numbers';
import type { Encoding } from '../planner';
import { unitsFor } from '../units';
import { batchSteps, type BatchStep } from './batch-steps';
import { decoder } from './decode';
import { batchHours } from './hours';
import { plannable, sharingFurnaces } from './plannable';
import {
  BATCH_KINDS,
  OBJECTIVES,
  roomKg,
  type Job,
  type Machine,
  type SchedulePlan,
  type ScheduleProblem,
} from './problem';
import { carbonRates } from './score';

const MOST_SCHEDULES = 200;
/** A front must stay quick to check, to print and to store, so a large shop gets fewer schedules. */
const MOST_STEPS_IN_FRONT = 150_000;
const FEWEST_SCHEDULES = 8;
/** About what decoding, checking and printing take. */
const MS_PER_STEP = 0.004;
const MOST_TICKS = 1e9;
const PER_DEGREE = 1000;

/** Writes the problem as assembly/schedule/problem.ts reads it. */
export function encodeScheduleProblem(problem: ScheduleProblem): Encoding<SchedulePlan> {
  const { machines } = problem;
  const { jobs: allJobs, setAside, batches } = plannable(problem);
  const jobs = allJobs.filter(({ steps }) => steps.length > 0);
  const sharing = sharingFurnaces(problem);
  const finest = MOST_TICKS / horizonHours(problem, jobs);
  // A whole number of ticks keeps whole hours exact.
  const ticksPerHour = Math.min(3600, Math.floor(finest) || finest);
  const steps = jobs.flatMap((job) => job.steps.map((_, step) => ({ job, step })));
  const decoding = decoder(problem, { jobs: allJobs, setAside, steps, sharing, ticksPerHour });
  if (steps.length === 0) return decoding;

  const ticksUp = (hours: number): number => Math.max(0, Math.ceil(hours * ticksPerHour - 1e-6));
  const offs = machines.map((machine) => offTicks(machine, ticksPerHour));
  const rates = machines.map((machine) => carbonRates(problem, machine));
  const placeOf = new Map(machines.map(({ id }, index) => [id, index]));
  const options = steps.map(({ job, step }) => Object.entries(job.steps[step]!.hours ?? {}));

  const firstSteps = runStarts(jobs.map((job) => job.steps));
  const firstStepOf = new Map(jobs.map((job, index) => [job, firstSteps[index]!]));
  const indexOf = ({ job, step }: BatchStep): number => firstStepOf.get(job)! + step;
  const batched = jobs.flatMap(batchSteps);
  /** A number for every step: `otherwise` for single steps. */
  const byStep = (otherwise: number, entries: [BatchStep, number][]): number[] => {
    const values = steps.map(() => otherwise);
    for (const [step, value] of entries) values[indexOf(step)] = value;
    return values;
  };
  const ofBatchSteps = (valueOf: (step: BatchStep) => number): number[] =>
    byStep(
      0,
      batched.map((step) => [step, valueOf(step)]),
    );
  const groups = [
    ...groupBy(batched, ({ group, job, step }) => `${group} ${job.steps[step]!.furnace}`).values(),
  ];
  const weights = weighing(machines, sharing, batched);

  const objectives = problem.objectives ?? OBJECTIVES;
  const mostSchedules = new Set(objectives).size === 1 ? 1 : mostSchedulesFor(steps.length);

  const numbers = joinNumbers([
    [machines.length, jobs.length, steps.length, groups.length, sharing.length, mostSchedules],
    [sum(options, (option) => option.length), sum(offs, (off) => off.length)],
    OBJECTIVES.map((objective) => Number(objectives.includes(objective))),
    [
      Number(!!problem.strictMinLoad),
      Math.min(MOST_TICKS, Math.round((problem.maxSpreadC ?? Infinity) * PER_DEGREE)),
    ],
    [problem.earlyWeight / ticksPerHour, problem.lateWeight / ticksPerHour],

    machines.map(weights.minimum),
    groups.flatMap(([first]) => machines.map((machine) => weights.capacity(machine, first!))),
    machines.map(({ setupHours = 0 }) => setupHours * ticksPerHour),
    machines.map(({ hoursPerTonne = 0 }) => (hoursPerTonne * ticksPerHour) / 1000),
    machines.map(({ minKg = 0 }) => minKg),
    rates.map(({ working }) => working / ticksPerHour),
    rates.map(({ idle }) => idle / ticksPerHour),
    sharing.map(({ id }) => placeOf.get(id)!),
    runStarts(offs),
    offs.flat().map(([from]) => from),
    offs.flat().map(([, to]) => to),

    firstSteps,
    jobs.map(({ releaseHours = 0 }) => ticksUp(releaseHours)),
    jobs.map(({ dueHours }) => (dueHours ?? Infinity) * ticksPerHour),

    jobs.flatMap((job, index) => job.steps.map(() => index)),
    steps.map(({ job, step }) => ticksUp(job.steps[step]!.waitHours ?? 0)),
    runStarts(options),
    options.flat().map(([id]) => placeOf.get(id)!),
    options.flat().map(([, hours]) => ticksUp(hours)),
    ofBatchSteps(({ kind }) => 1 + BATCH_KINDS.indexOf(kind)),
    byStep(
      -1,
      groups.flatMap((members, group) => members.map((step): [BatchStep, number] => [step, group])),
    ),
    ofBatchSteps(weights.of),
    ofBatchSteps(({ kind, kg, job }) => (kind === 'melt' ? kg : (job.pieceKg ?? kg))),
    ofBatchSteps(({ kind, job }) =>
      Math.round(((kind === 'melt' ? job.pourC : job.soakC) ?? 0) * PER_DEGREE),
    ),
    byStep(
      -1,
      batches.flatMap((members) => members.map((step): [BatchStep, number] => [step, indexOf(members[0]!)])),
    ),
    [weights.kgPerUnit],
  ]);
  return { ...decoding, numbers, isFront: true, finishMs: MS_PER_STEP * steps.length * mostSchedules };
}

export function mostSchedulesFor(steps: number): number {
  return Math.min(MOST_SCHEDULES, Math.max(FEWEST_SCHEDULES, Math.floor(MOST_STEPS_IN_FRONT / steps)));
}

/** No schedule that waits only for its due dates ends later. */
function horizonHours({ machines }: ScheduleProblem, jobs: Job[]): number {
  const lastEvent = Math.max(
    greatest(machines, ({ off }) => off?.at(-1)?.[1] ?? 0),
    greatest(jobs, ({ releaseHours = 0, dueHours = 0 }) => Math.max(releaseHours, dueHours)),
  );
  const work = sum(jobs, (job) =>
    sum(job.steps, ({ hours, batch, waitHours = 0 }) => {
      const slowest = batch
        ? greatest(machines, (furnace) =>
            furnace.kind === batch && roomKg(furnace, job) > 0 ? batchHours(batch, [furnace], [job]) : 0,
          )
        : greatest(Object.values(hours!), (each) => each);
      return slowest + waitHours;
    }),
  );
  return 1 + lastEvent + work;
}

/** Rounded outward, and joined where they touch, so that work always follows a window. */
function offTicks({ off = [] }: Machine, ticksPerHour: number): [number, number][] {
  const windows: [number, number][] = [];
  for (const [fromHours, toHours] of off) {
    const from = Math.max(0, Math.floor(fromHours * ticksPerHour + 1e-6));
    const to = Math.ceil(toHours * ticksPerHour - 1e-6);
    const last = windows.at(-1);
    if (to <= from) continue;
    if (last && from <= last[1]) last[1] = to;
    else windows.push([from, to]);
  }
  return windows;
}

interface Weighing {
  of(step: BatchStep): number;
  minimum(machine: Machine): number;
  /** −1 where the machine cannot take the step. */
  capacity(machine: Machine, step: BatchStep): number;
  /** No less than a unit stands for. */
  kgPerUnit: number;
}

function weighing(machines: Machine[], sharing: Machine[], steps: BatchStep[]): Weighing {
  const furnaces = machines.filter(({ kind }) => kind);
  const limitsKg = furnaces.flatMap(({ minKg = 0, maxKg, maxKgByFamily = {} }) => [
    minKg,
    maxKg!,
    ...Object.values(maxKgByFamily),
  ]);
  const units = unitsFor(
    [...steps.map(({ kg }) => kg), ...limitsKg],
    Math.max(
      1,
      sum(limitsKg, (kg) => kg),
    ),
  );
  const capacity = (machine: Machine, { kind, job, step }: BatchStep): number =>
    machine.kind === kind &&
    (job.steps[step]!.furnace ?? machine.id) === machine.id &&
    roomKg(machine, job) > 0
      ? units.down(roomKg(machine, job))
      : -1;
  // Rounding must not push a job out of a furnace that it just fits.
  const of = (step: BatchStep): number => {
    const takers = furnaces.filter((furnace) => capacity(furnace, step) >= 0);
    const homes = takers
      .filter((furnace) => step.kg <= roomKg(furnace, step.job))
      .map((furnace) => capacity(furnace, step));
    const together = sum(sharing, (furnace) => Math.max(0, capacity(furnace, step)));
    return Math.min(units.up(step.kg), ...(homes.length > 0 ? homes : [together]));
  };
  const kgPerUnit = greatest(steps, (step) => step.kg / Math.max(1, of(step)));
  return { of, capacity, minimum: ({ kind, minKg = 0 }) => (kind ? units.up(minKg) : 0), kgPerUnit };
}
