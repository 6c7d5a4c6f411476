import { sum } from '../../foundry/lists';
import { SLACK } from './hours';
import { meterOf } from './meter';
import type { Deadline, Job, Machine, Schedule, ScheduleProblem, Task } from './problem';

export function materialCarbon({ factors }: ScheduleProblem, jobs: readonly Job[]): number {
  return (factors?.materialPerKg ?? 0) * sum(jobs, ({ kg = 0 }) => kg);
}

/** In kg of CO₂ an hour, at `gridPerKwh`. For a tariff, see meter.ts. */
export function carbonRates(
  { factors }: ScheduleProblem,
  { kw = 0, idleKw = 0, fuelPerHour = 0 }: Machine,
): { working: number; idle: number } {
  const { gridPerKwh = 0, fuelPerUnit = 0 } = factors ?? {};
  return { working: gridPerKwh * kw + fuelPerUnit * fuelPerHour, idle: gridPerKwh * idleKw };
}

export function deliveryCost(deadlines: readonly Deadline[], done: number): number {
  return sum(deadlines, ({ hours, once, perHour }) =>
    done > hours + SLACK ? once + perHour * (done - hours) : 0,
  );
}

/** Scores valid schedules of `jobs`, whose tasks come by start. */
export function scorer(
  problem: ScheduleProblem,
  jobs: readonly Job[],
): (tasks: readonly Task[]) => Omit<Schedule, 'tasks'> {
  const machines = new Map(problem.machines.map((machine) => [machine.id, machine]));
  const meter = meterOf(problem);
  const material = materialCarbon(problem, jobs);
  const { deliveries, loadCost = 0, lightLoadCost = 0 } = problem;
  const byId = new Map(jobs.map((job) => [job.id, job]));
  return (tasks) => {
    const { carbon, cost } = meter.total(tasks);
    const scores = { makespan: 0, penalty: 0, carbon: material + carbon, ...(problem.tariff && { cost }) };
    const lastEnd = new Map<string, number>();
    const delivered = new Map<string | undefined, number>();
    for (const { machines: ids, end, steps, light } of tasks) {
      if (
        deliveries &&
        machines.get(ids[0]!)!.kind === 'treat' &&
        byId.get(steps[0]!.job)!.steps[steps[0]!.step]!.batch
      )
        scores.penalty += loadCost + (light ? lightLoadCost : 0);
      for (const { job } of steps) lastEnd.set(job, end);
    }
    for (const { id, steps, releaseHours = 0, dueHours, delivery } of jobs) {
      const done = (lastEnd.get(id) ?? releaseHours) + (steps.at(-1)?.waitHours ?? 0);
      scores.makespan = Math.max(scores.makespan, done);
      if (deliveries) delivered.set(delivery, Math.max(done, delivered.get(delivery) ?? done));
      else if (dueHours !== undefined)
        scores.penalty += Math.max(
          problem.lateWeight * (done - dueHours),
          problem.earlyWeight * (dueHours - done),
        );
    }
    for (const { id, deadlines } of deliveries ?? [])
      scores.penalty += deliveryCost(deadlines, delivered.get(id) ?? -Infinity);
    return scores;
  };
}
