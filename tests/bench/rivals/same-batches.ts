// `nsga3` forms its batches once, before its search, and `auto` forms them anew. This takes that freedom from `auto`.
import { sum } from '../../../src/foundry/lists';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import {
  batchKg,
  type BatchKind,
  type Job,
  type Schedule,
  type SchedulePlan,
  type ScheduleProblem,
} from '../../../src/planners/schedule/problem';

function batchesIn({ jobs }: ScheduleProblem, { tasks }: Schedule) {
  const jobOf = (id: string) => jobs.find((job) => job.id === id)!;
  return tasks.flatMap(({ steps }) => {
    const kind = jobOf(steps[0]!.job).steps[steps[0]!.step]!.batch;
    const ids = steps.map(({ job }) => job).sort();
    return kind ? { name: `${kind} ${ids}`, kind, members: ids.map(jobOf) } : [];
  });
}

/** Every schedule keeps the rules of `problem`, and all have the same batches, whatever their furnaces and times. */
export function requireSameBatches(problem: ScheduleProblem, plans: readonly SchedulePlan[]) {
  const [violation] = plans.flatMap((plan) => schedulePlanner.check(problem, plan));
  if (violation) throw new Error(`On fixed batches, a schedule broke a rule: ${violation}`);
  const printOf = (schedule: Schedule) =>
    batchesIn(problem, schedule)
      .map(({ name }) => name)
      .sort()
      .join();
  if (new Set(plans.flatMap(({ front }) => front.map(printOf))).size > 1)
    throw new Error('The batches differ.');
}

/** Any batch that has a weight may run, and takes no longer for being light. */
export const withoutMinimums = (problem: ScheduleProblem): ScheduleProblem => ({
  ...problem,
  machines: problem.machines.map((machine) => (machine.kind ? { ...machine, minKg: 1 } : machine)),
});

/**
 * The same shop, in which only the batches of `schedule` are possible. Each is a family or a cooling of its own, so
 * none can mix. One member carries all of its weight and no batch may be weightless, so none can split.
 * `problem` is `withoutMinimums`, and every job has one melt and one treatment.
 */
export function withBatchesOf(problem: ScheduleProblem, schedule: Schedule): ScheduleProblem {
  const batches = batchesIn(problem, schedule);
  const placeOf = (job: Job, kind: BatchKind) => {
    const { name, members } = batches.find((batch) => batch.kind === kind && batch.members.includes(job))!;
    return { name, kg: job === members[0] ? sum(members, (member) => batchKg(member, kind)) : 0 };
  };
  return {
    ...problem,
    strictMinLoad: true,
    jobs: problem.jobs.map((job) => {
      const [melt, treat] = [placeOf(job, 'melt'), placeOf(job, 'treat')];
      return { ...job, family: melt.name, pouredKg: melt.kg, cooling: treat.name, kg: treat.kg };
    }),
  };
}
