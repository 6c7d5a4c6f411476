import { greatest, groupBy, sum } from '../../foundry/lists';
import { remembering } from '../../foundry/remembering';
import { joinNumbers, runStarts } from '../numbers';
import type { Encoding } from '../planner';
import { fits, unitsFor } from '../units';
import { batchSteps, soakOf, type BatchStep, type JobStep } from './batch-steps';
import { decoder } from './decode';
import { countsCost, encodeMetered, flatRates } from './encode-metered';
import { encodeSettled } from './encode-settled';
import { plannable, sharingFurnaces } from './plannable';
import {
  BATCH_KINDS,
  isMetered,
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
import { ticksUp, windowNumbers, windowTicks } from './ticks';

const MOST_SCHEDULES = 200;
/** A front must stay quick to check, to print and to store, so a large shop gets fewer schedules. */
const MOST_STEPS_IN_FRONT = 150_000;
const FEWEST_SCHEDULES = 8;
/** About what decoding, checking and printing take. */
const MS_PER_STEP = 0.004;
const MS_PER_METERED_STEP = 0.01;
const MOST_TICKS = 1e9;
const PER_DEGREE = 1000;

/** Writes the problem as assembly/schedule/problem.ts reads it. */
export function encodeScheduleProblem(problem: ScheduleProblem): Encoding<SchedulePlan> {
  const { machines } = problem;
  const { jobs: allJobs, setAside, batches, fixed } = plannable(problem);
  const jobs = allJobs.filter(({ steps }) => steps.length > 0);
  const sharing = sharingFurnaces(problem);
  const settled = isSettled(problem);
  const metered = isMetered(problem);
  const steps: JobStep[] = [];
  for (const job of jobs) for (let step = 0; step < job.steps.length; step++) steps.push({ job, step });
  const placeOf = new Map(machines.map(({ id }, index) => [id, index]));
  const options = optionsOf(steps, placeOf);
  const batched = jobs.flatMap(batchSteps);
  const finest = MOST_TICKS / horizonHours(problem, jobs, options.slowestHours, batched);
  // A whole number of ticks keeps whole hours exact.
  const ticksPerHour = Math.min(settled ? 60 : 3600, Math.floor(finest) || finest);
  const legend = { jobs: allJobs, setAside, steps, fixed, sharing, ticksPerHour };
  const decoding = decoder(problem, legend);
  if (steps.length === 0) return decoding;

  const ticks = (hours: number): number => ticksUp(hours, ticksPerHour);
  const offs = machines.map(({ off }) => windowTicks(off, ticksPerHour));
  const rates = metered ? flatRates(problem) : machines.map((machine) => carbonRates(problem, machine));

  const firstSteps = runStarts(jobs.map((job) => job.steps));
  const firstStepOf = new Map(jobs.map((job, index) => [job, firstSteps[index]!]));
  const jobOfStep = new Float64Array(steps.length);
  for (const index of jobs.keys()) jobOfStep.fill(index, firstSteps[index], firstSteps[index + 1]);
  const indexOf = ({ job, step }: BatchStep): number => firstStepOf.get(job)! + step;
  /** A number for every step: `otherwise` for those that are in none of the lists. */
  const byStep = (
    otherwise: number,
    lists: BatchStep[][],
    valueOf: (step: BatchStep, list: number) => number,
  ): Float64Array => {
    const values = new Float64Array(steps.length).fill(otherwise);
    for (const [index, list] of lists.entries())
      for (const step of list) values[indexOf(step)] = valueOf(step, index);
    return values;
  };
  const ofBatchSteps = (valueOf: (step: BatchStep) => number): Float64Array => byStep(0, [batched], valueOf);
  const groups = [
    ...groupBy(batched, ({ group, job, step }) => `${group} ${job.steps[step]!.furnace}`).values(),
  ];
  const weights = weighing(machines, sharing, batched);

  const objectives: readonly string[] = problem.objectives ?? OBJECTIVES;
  const mostSchedules =
    new Set(objectives).size === 1 || problem.unsearched
      ? 1
      : settled
        ? FEWEST_SCHEDULES
        : mostSchedulesFor(steps.length);

  const numbers = joinNumbers([
    [machines.length, jobs.length, steps.length, groups.length, sharing.length, mostSchedules],
    [options.machines.length, sum(offs, (off) => off.length)],
    OBJECTIVES.map((objective) =>
      Number(objectives.includes(objective) || (objective === 'carbon' && countsCost(problem))),
    ),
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
    ...windowNumbers(offs),

    firstSteps,
    jobs.map(({ releaseHours = 0 }) => ticks(releaseHours)),
    jobs.map(({ dueHours }) => (dueHours ?? Infinity) * ticksPerHour),

    jobOfStep,
    steps.map(({ job, step }) => ticks(job.steps[step]!.waitHours ?? 0)),
    options.starts,
    options.machines,
    options.hours.map(ticks),
    ofBatchSteps(({ kind }) => 1 + BATCH_KINDS.indexOf(kind)),
    byStep(-1, groups, (_, group) => group),
    ofBatchSteps(weights.of),
    ofBatchSteps(({ kind, kg, job }) => (kind === 'melt' ? kg : (job.pieceKg ?? kg))),
    ofBatchSteps((step) =>
      Math.round((step.kind === 'melt' ? (step.job.pourC ?? 0) : soakOf(step)) * PER_DEGREE),
    ),
    byStep(-1, batches, (_, batch) => indexOf(batches[batch]![0]!)),
    [weights.kgPerUnit],
    ...(metered ? encodeMetered(problem, ticksPerHour) : []),
    [Number(settled)],
    ...(settled ? encodeSettled(problem, legend) : []),
  ]);
  const finishMs = (metered ? MS_PER_METERED_STEP : MS_PER_STEP) * steps.length * mostSchedules;
  return { ...decoding, numbers, isFront: true, finishMs };
}

export function mostSchedulesFor(steps: number): number {
  return Math.min(MOST_SCHEDULES, Math.max(FEWEST_SCHEDULES, Math.floor(MOST_STEPS_IN_FRONT / steps)));
}

/** The machines and hours of all single steps, end to end. Plain loops, as a large book has 200,000 of them. */
function optionsOf(
  steps: JobStep[],
  placeOf: Map<string, number>,
): { starts: number[]; machines: number[]; hours: number[]; slowestHours: number } {
  const options = { starts: [0], machines: [] as number[], hours: [] as number[], slowestHours: 0 };
  for (const { job, step } of steps) {
    const { hours = {} } = job.steps[step]!;
    let slowest = 0;
    for (const id of Object.keys(hours)) {
      options.machines.push(placeOf.get(id)!);
      options.hours.push(hours[id]!);
      slowest = Math.max(slowest, hours[id]!);
    }
    options.starts.push(options.hours.length);
    options.slowestHours += slowest;
  }
  return options;
}

/** No schedule that waits only for its due dates and for the tariff ends later. */
function horizonHours(
  problem: ScheduleProblem,
  jobs: Job[],
  singleHours: number,
  batched: BatchStep[],
): number {
  const { machines, days, fixed = [], start = [], tariff } = problem;
  const lastEvent = Math.max(
    isMetered(problem) ? (tariff?.at(-1)?.from ?? 0) : 0,
    greatest(machines, ({ off, noStart }) => Math.max(off?.at(-1)?.[1] ?? 0, noStart?.at(-1)?.[1] ?? 0)),
    days?.at(-1) ?? 0,
    greatest([...fixed, ...start], (task) => task.start),
    greatest(jobs, ({ releaseHours = 0, dueHours = 0 }) => Math.max(releaseHours, dueHours)),
  );
  const furnaces = machines.filter(({ kind }) => kind);
  const setupHours = greatest(furnaces, (furnace) => furnace.setupHours ?? 0);
  const hoursPerKg = greatest(furnaces, ({ hoursPerTonne }) => hoursPerTonne! / 1000);
  const minKg = greatest(furnaces, (furnace) => furnace.minKg ?? 0);
  const slowest = ({ kg, job }: BatchStep): number =>
    setupHours + hoursPerKg * Math.max(minKg, kg, job.pieceKg ?? 0);
  const waits = sum(jobs, ({ steps }) => sum(steps, ({ waitHours = 0 }) => waitHours));
  const work = singleHours + sum(batched, slowest) + waits;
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
  const of = remembering((step: BatchStep): number => {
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
  });
  const kgPerUnit = greatest(steps, (step) => step.kg / Math.max(1, of(step)));
  return { of, capacity, minimum: ({ kind, minKg = 0 }) => (kind ? units.up(minKg) : 0), kgPerUnit };
}
