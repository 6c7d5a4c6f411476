import { groupBy, greatest, sum } from '../../foundry/lists';
import { runStarts } from '../numbers';
import { mixOf, type JobStep } from './batch-steps';
import type { Legend } from './decode';
import { isOpen, type FixedWork } from './fixed-work';
import { batchHours } from './hours';
import type { Deadline, Job, Machine, Quota, ScheduleProblem } from './problem';
import { ticksUp, windowNumbers, windowTicks } from './ticks';

const UNSEARCHED = [undefined, 'start', 'dueFirst'];
const NONE = -1;
/** A lot goes to a grinder who is done this much later, if that one has a mean lot less on the day's list. */
const FAIRNESS_HOURS = 0.5;

interface Delivered {
  /** Places among the jobs that have steps. */
  jobs: number[];
  /** When its other jobs are done. */
  earliestHours: number;
  deadlines: Deadline[];
}

/** Writes what the one plan adds to a problem, as assembly/schedule/settled/terms.ts reads it. */
export function encodeSettled(problem: ScheduleProblem, legend: Legend): ArrayLike<number>[] {
  const { machines, days = [], powerLimits = [] } = problem;
  const { steps, fixed, sharing, ticksPerHour } = legend;
  const ticks = (hours: number): number => ticksUp(hours, ticksPerHour);
  const jobs = legend.jobs.filter((job) => job.steps.length > 0);
  const firstSteps = runStarts(jobs.map((job) => job.steps));
  const numbered = new Map(jobs.map((job, index) => [job.id, index]));
  const machineAt = new Map(machines.map(({ id }, index) => [id, index]));
  const placeOf = (ids: string[]): number | undefined => {
    if (ids.length === 1) return machineAt.get(ids[0]!);
    const bits = sharing.flatMap(({ id }, bit) => (ids.includes(id) ? 2 ** bit : []));
    return bits.length > 1 ? -bits.reduce((all, bit) => all + bit) : undefined;
  };

  const deliveries = deliveriesOf(problem, legend.jobs, numbered);
  const deadlines = deliveries.flatMap((delivery) => delivery.deadlines);
  const deliveryOf = new Float64Array(jobs.length);
  for (const [index, delivery] of deliveries.entries())
    for (const job of delivery.jobs) deliveryOf[job] = index;

  const formerStarts = new Float64Array(steps.length).fill(NONE);
  const formerPlaces = new Float64Array(steps.length);
  for (const placing of problem.start ?? []) {
    const place = placeOf(placing.machines);
    for (const { job, step } of placing.steps) {
      const index = numbered.get(job);
      if (place === undefined || index === undefined || !jobs[index]!.steps[step] || placing.start < 0)
        continue;
      formerStarts[firstSteps[index]! + step] = ticks(placing.start);
      formerPlaces[firstSteps[index]! + step] = place;
    }
  }

  const mixes = new Map<string, number>();
  const mixNumber = (step: JobStep): number => {
    const mix = mixOf(step);
    return mixes.get(mix) ?? mixes.set(mix, mixes.size).size - 1;
  };
  const noStarts = machines.map(({ noStart }) => windowTicks(noStart, ticksPerHour));
  const begun = machines.map((machine) => windowTicks(machine.begun, ticksPerHour));
  const open = fixed.map((work) => isOpen(work, problem.maxSpreadC));
  const ahead = aheadInTurn(fixed);
  const meanEffort = sum(jobs, ({ effort = 0 }) => effort) / jobs.length;
  const loadCosts = problem.deliveries ? [problem.loadCost ?? 0, problem.lightLoadCost ?? 0] : [0, 0];

  return [
    [deliveries.length, fixed.length, UNSEARCHED.indexOf(problem.unsearched)],
    [Number(!!problem.deliveries), Number(!!problem.start), ticksPerHour, ...loadCosts],
    [days.length],
    days.map(ticks),
    [sum(noStarts, ({ length }) => length)],
    ...windowNumbers(noStarts),
    machines.flatMap(({ daily, firstDay = daily }) => [...limitsOf(firstDay), ...limitsOf(daily)]),
    machines.map(({ firstEffort }) =>
      firstEffort !== undefined && meanEffort > 0 ? ticks(FAIRNESS_HOURS) / meanEffort : 0,
    ),
    machines.map(({ firstEffort = 0 }) => firstEffort),

    jobs.map(({ pieces = 0 }) => pieces),
    jobs.map(({ effort = 0 }) => effort),
    deliveryOf,
    runStarts(deliveries.map((delivery) => delivery.jobs)),
    deliveries.flatMap((delivery) => delivery.jobs),
    deliveries.map(({ earliestHours }) => ticks(earliestHours)),
    runStarts(deliveries.map((delivery) => delivery.deadlines)),
    deadlines.map(({ hours }) => hours * ticksPerHour + 1e-6),
    deadlines.map(({ once }) => once),
    deadlines.map(({ perHour }) => perHour / ticksPerHour),

    steps.map(({ job, step }) => Number(!!job.steps[step]!.overnight)),
    steps.map((step) => (step.job.steps[step.step]!.batch ? mixNumber(step) : NONE)),
    formerStarts,
    formerPlaces,

    runStarts(fixed.map(({ members }) => members)),
    fixed.flatMap(({ members }) => members.map(({ job, step }) => firstSteps[numbered.get(job.id)!]! + step)),
    fixed.map((work) => placeOf(work.machines.map(({ id }) => id))!),
    fixed.map(({ given }) => ticks(given.start)),
    fixed.map(({ given: { start, by = start } }) => Math.min(2 ** 30, ticks(Math.max(start, by)))),
    fixed.map((work, index) => Math.max(Number(open[index]), ticks(fixedHours(work)))),
    fixed.map(({ given }, index) => Number(open[index] && given.hours === undefined)),
    open.map(Number),
    runStarts(ahead),
    ahead.flat(),

    [powerLimits.length],
    powerLimits.map(({ kw }) => kw),
    powerLimits.flatMap((limit) => machines.map(({ id, kw = 0 }) => (limit.machines.includes(id) ? kw : 0))),
    [sum(begun, ({ length }) => length)],
    ...windowNumbers(begun),
  ];
}

function limitsOf({ tasks = Infinity, pieces = Infinity, effort = Infinity }: Quota = {}): number[] {
  return [tasks, pieces, effort];
}

/** A job of no delivery is one by itself. */
function deliveriesOf(problem: ScheduleProblem, jobs: Job[], numbered: Map<string, number>): Delivered[] {
  const given = new Map(problem.deliveries?.map(({ id, deadlines }) => [id, deadlines]));
  const groups = groupBy(jobs, (job) => (given.has(job.delivery!) ? job.delivery! : job));
  return [...groups].flatMap(([key, members]) => {
    const stepless = members.filter(({ steps }) => steps.length === 0);
    if (stepless.length === members.length) return [];
    const hours = problem.deliveries ? undefined : members[0]!.dueHours;
    const own = hours === undefined ? [] : [{ hours, once: 0, perHour: problem.lateWeight }];
    return {
      jobs: members.flatMap(({ id }) => numbered.get(id) ?? []),
      earliestHours: greatest(stepless, ({ releaseHours = 0 }) => releaseHours),
      deadlines: typeof key === 'string' ? given.get(key)! : own,
    };
  });
}

function fixedHours({ given, machines, members }: FixedWork): number {
  const { batch, hours } = members[0]!.job.steps[members[0]!.step]!;
  if (!batch) return hours![machines[0]!.id]!;
  return (
    given.hours ??
    batchHours(
      batch,
      machines,
      members.map(({ job }) => job),
    )
  );
}

/** For each fixed task, those whose turn on its machines comes just before. */
function aheadInTurn(fixed: FixedWork[]): number[][] {
  const last = new Map<Machine, number>();
  return fixed.map(({ inTurn, machines }, index) => {
    if (!inTurn) return [];
    const ahead = machines.flatMap((machine) => last.get(machine) ?? []);
    for (const machine of machines) last.set(machine, index);
    return ahead;
  });
}
