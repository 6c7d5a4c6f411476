import { greatest, groupBy, sum } from '../../foundry/lists';
import { joinNumbers, runStarts } from '../numbers';
import type { Encoding } from '../planner';
import { fits, unitsFor } from '../units';
import { batchSteps, soakOf, type BatchStep } from './batch-steps';
import { decoder } from './decode';
import { encodeSettled } from './encode-settled';
import { batchHours } from './hours';
import { plannable, sharingFurnaces } from './plannable';
import {
  BATCH_KINDS,
  isSettled,
  isStrict,
  OBJECTIVES,
  roomKg,
  type Job,
  type Machine,
  type SchedulePlan,
  type ScheduleProblem,
} from './problem';
import { carbonRates } from './score';
import { ticksUp, windowTicks } from './ticks';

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
  const { jobs: allJobs, setAside, batches, fixed } = plannable(problem);
  const jobs = allJobs.filter(({ steps }) => steps.length > 0);
  const sharing = sharingFurnaces(problem);
  const settled = isSettled(problem);
  const finest = MOST_TICKS / horizonHours(problem, jobs);
  // A whole number of ticks keeps whole hours exact.
  const ticksPerHour = Math.min(settled ? 60 : 3600, Math.floor(finest) || finest);
  const steps = jobs.flatMap((job) => job.steps.map((_, step) => ({ job, step })));
  const legend = { jobs: allJobs, setAside, steps, fixed, sharing, ticksPerHour };
  const decoding = decoder(problem, legend);
  if (steps.length === 0) return decoding;

  const ticks = (hours: number): number => ticksUp(hours, ticksPerHour);
  const offs = machines.map(({ off }) => windowTicks(off, ticksPerHour));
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
  const mostSchedules =
    new Set(objectives).size === 1 || problem.unsearched
      ? 1
      : settled
        ? FEWEST_SCHEDULES
        : mostSchedulesFor(steps.length);

  const numbers = joinNumbers([
    [machines.length, jobs.length, steps.length, groups.length, sharing.length, mostSchedules],
    [sum(options, (option) => option.length), sum(offs, (off) => off.length)],
    OBJECTIVES.map((objective) => Number(objectives.includes(objective))),
    [
      Number(isStrict(problem)),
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
    jobs.map(({ releaseHours = 0 }) => ticks(releaseHours)),
    jobs.map(({ dueHours }) => (dueHours ?? Infinity) * ticksPerHour),

    jobs.flatMap((job, index) => job.steps.map(() => index)),
    steps.map(({ job, step }) => ticks(job.steps[step]!.waitHours ?? 0)),
    runStarts(options),
    options.flat().map(([id]) => placeOf.get(id)!),
    options.flat().map(([, hours]) => ticks(hours)),
    ofBatchSteps(({ kind }) => 1 + BATCH_KINDS.indexOf(kind)),
    byStep(
      -1,
      groups.flatMap((members, group) => members.map((step): [BatchStep, number] => [step, group])),
    ),
    ofBatchSteps(weights.of),
    ofBatchSteps(({ kind, kg, job }) => (kind === 'melt' ? kg : (job.pieceKg ?? kg))),
    ofBatchSteps((step) =>
      Math.round((step.kind === 'melt' ? (step.job.pourC ?? 0) : soakOf(step)) * PER_DEGREE),
    ),
    byStep(
      -1,
      batches.flatMap((members) => members.map((step): [BatchStep, number] => [step, indexOf(members[0]!)])),
    ),
    [weights.kgPerUnit, Number(settled)],
    ...(settled ? encodeSettled(problem, legend) : []),
  ]);
  return { ...decoding, numbers, isFront: true, finishMs: MS_PER_STEP * steps.length * mostSchedules };
}

export function mostSchedulesFor(steps: number): number {
  return Math.min(MOST_SCHEDULES, Math.max(FEWEST_SCHEDULES, Math.floor(MOST_STEPS_IN_FRONT / steps)));
}

/** No schedule that waits only for its due dates ends later. */
function horizonHours({ machines, days, fixed = [], start = [] }: ScheduleProblem, jobs: Job[]): number {
  const lastEvent = Math.max(
    greatest(machines, ({ off, noStart }) => Math.max(off?.at(-1)?.[1] ?? 0, noStart?.at(-1)?.[1] ?? 0)),
    days?.at(-1) ?? 0,
    greatest([...fixed, ...start], (task) => task.start),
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
  return 1 + lastEvent + work + sum(fixed, ({ hours = 0 }) => hours);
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
  // Rounding must not push a job out of a furnace that it just fits. Only a fixed step may fit nowhere.
  const of = (step: BatchStep): number => {
    let weight = units.up(step.kg);
    let [together, togetherKg, hasHome] = [0, 0, false];
    for (const furnace of furnaces) {
      const room = capacity(furnace, step);
      if (room < 0) continue;
      if (fits(step.kg, roomKg(furnace, step.job))) [weight, hasHome] = [Math.min(weight, room), true];
      if (!sharing.includes(furnace)) continue;
      together += room;
      togetherKg += roomKg(furnace, step.job);
    }
    return !hasHome && fits(step.kg, togetherKg) ? Math.min(weight, together) : Math.min(weight, MOST_TICKS);
  };
  const kgPerUnit = greatest(steps, (step) => step.kg / Math.max(1, of(step)));
  return { of, capacity, minimum: ({ kind, minKg = 0 }) => (kind ? units.up(minKg) : 0), kgPerUnit };
}
