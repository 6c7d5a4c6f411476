import { batchHours, endOfWork, offHours } from '../../../src/planners/schedule/hours';
import { scorer } from '../../../src/planners/schedule/score';

/** The points that no other is as good as in every score, each once. */
export function unbeaten(points) {
  const front = [];
  for (const point of points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]))
    if (!front.some((other) => other.every((score, which) => score <= point[which]))) front.push(point);
  return front;
}

const subsets = (items) => items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);

/**
 * The scores of every schedule of a tiny problem in whole hours, with one family and no oversize
 * casting. A task may start up to `mostDelay` hours later than it could.
 */
export function allScores(problem, mostDelay = 0, isAllowed = (tasks) => !!tasks) {
  const score = scorer(problem, problem.jobs);
  const scores = [];
  const extend = (tasks) => {
    const tasksOf = (job) => tasks.filter(({ steps }) => steps.some((step) => step.job === job.id));
    const nextStep = (job) => job.steps[tasksOf(job).length];
    const readyAt = (job) =>
      (tasksOf(job).at(-1)?.end ?? 0) + (job.steps[tasksOf(job).length - 1]?.waitHours ?? 0);
    const open = problem.jobs.filter(nextStep);
    if (open.length === 0 && isAllowed(tasks)) scores.push(score(tasks));
    for (const machine of problem.machines) {
      const { id, kind, maxKg } = machine;
      const loads = kind
        ? subsets(open.filter((job) => nextStep(job).batch === kind)).filter(
            (jobs) => jobs.length > 0 && jobs.reduce((kg, job) => kg + job.kg, 0) <= maxKg,
          )
        : open.filter((job) => nextStep(job).hours?.[id]).map((job) => [job]);
      const free = tasks.findLast(({ machines }) => machines[0] === id)?.end ?? 0;
      for (const jobs of loads)
        for (let delay = 0; delay <= mostDelay; delay++) {
          const hours = kind ? batchHours(kind, [machine], jobs) : nextStep(jobs[0]).hours[id];
          let start = Math.max(free, ...jobs.map(readyAt)) + delay;
          while (offHours(machine, start, start + (kind ? hours : 1)) > 0) start++;
          // Tasks come by start, so that each schedule is met only a few times.
          if (start < (tasks.at(-1)?.start ?? 0)) continue;
          const steps = jobs.map((job) => ({ job: job.id, step: tasksOf(job).length }));
          extend([...tasks, { machines: [id], start, end: endOfWork(machine, start, hours), steps }]);
        }
    }
  };
  extend([]);
  return scores;
}
