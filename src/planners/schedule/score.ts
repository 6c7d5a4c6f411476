import { sum } from '../../foundry/lists';
import { offHours, SLACK } from './hours';
import type { Deadline, Job, Machine, Scores, ScheduleProblem, Task } from './problem';

export function materialCarbon({ factors }: ScheduleProblem, jobs: readonly Job[]): number {
  return (factors?.materialPerKg ?? 0) * sum(jobs, ({ kg = 0 }) => kg);
}

/** In kg of CO₂ an hour. */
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
export function scorer(problem: ScheduleProblem, jobs: readonly Job[]): (tasks: readonly Task[]) => Scores {
  const machines = new Map(
    problem.machines.map((machine) => [machine.id, { machine, ...carbonRates(problem, machine) }]),
  );
  const material = materialCarbon(problem, jobs);
  const { deliveries, loadCost = 0, lightLoadCost = 0 } = problem;
  const byId = new Map(jobs.map((job) => [job.id, job]));
  return (tasks) => {
    const scores = { makespan: 0, penalty: 0, carbon: material };
    const machineFree = new Map<string, number>();
    const lastEnd = new Map<string, number>();
    const delivered = new Map<string | undefined, number>();
    for (const { machines: ids, start, end, steps, light } of tasks) {
      if (
        deliveries &&
        machines.get(ids[0]!)!.machine.kind === 'treat' &&
        byId.get(steps[0]!.job)!.steps[steps[0]!.step]!.batch
      )
        scores.penalty += loadCost + (light ? lightLoadCost : 0);
      for (const id of ids) {
        const { machine, working, idle } = machines.get(id)!;
        const free = machineFree.get(id) ?? start;
        scores.carbon +=
          working * (end - start - offHours(machine, start, end)) +
          idle * (start - free - offHours(machine, free, start));
        machineFree.set(id, end);
      }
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
