import { greatest, sum } from '../../foundry/lists';
import { fits } from '../units';
import type { BatchStep } from './batch-steps';
import { byMember, fixedWork, without, type FixedWork } from './fixed-work';
import { fullBatches } from './full-batches';
import {
  batchKg,
  isMetered,
  isStrict,
  roomKg,
  type Job,
  type Machine,
  type SetAside,
  type ScheduleProblem,
  type Step,
} from './problem';

/** The kernel names the furnaces of a shared melt by the bits of one number. */
const MOST_SHARING = 30;

export interface Plannable {
  jobs: Job[];
  setAside: SetAside[];
  /** With `strictMinLoad`: batches that hold every batch step of `jobs` and reach their minimum. */
  batches: BatchStep[][];
  /** Of `jobs`. */
  fixed: FixedWork[];
}

/** The melting furnaces that may pour a casting together, largest first. */
export function sharingFurnaces(problem: ScheduleProblem): Machine[] {
  const furnaces = problem.machines
    .filter(({ kind }) => kind === 'melt')
    .sort((a, b) => b.maxKg! - a.maxKg!)
    .slice(0, MOST_SHARING);
  return problem.powerLimits && isMetered(problem) ? poweredTogether(problem, furnaces) : furnaces;
}

/** Of the sets that grow from each furnace while the supplies can carry them all at once, the one that holds most. */
function poweredTogether({ powerLimits = [] }: ScheduleProblem, furnaces: Machine[]): Machine[] {
  const isCarried = (set: Machine[]): boolean =>
    powerLimits.every(({ machines, kw: limit }) =>
      fits(
        sum(set, ({ id, kw = 0 }) => (machines.includes(id) ? kw : 0)),
        limit,
      ),
    );
  const room = (set: Machine[]): number => sum(set, ({ maxKg }) => maxKg!);
  const best = furnaces
    .map((first) =>
      furnaces.reduce(
        (set, next) => (next !== first && isCarried([...set, next]) ? [...set, next] : set),
        [first],
      ),
    )
    .reduce((most, set) => (room(set) > room(most) ? set : most), []);
  return furnaces.filter((furnace) => best.includes(furnace));
}

export function plannable(problem: ScheduleProblem): Plannable {
  const sharing = sharingFurnaces(problem);
  const melters = problem.machines.filter(({ kind }) => kind === 'melt');
  const ovenKg = greatest(problem.machines, ({ kind, maxKg }) => (kind === 'treat' ? maxKg! : 0));
  const setAside = new Map<string, SetAside>();
  const works = fixedWork(problem, sharing);
  const fixedOf = byMember(works);
  const roomFor = (job: Job, { batch, furnace: id }: Step): number => {
    const roomIn = (furnace: Machine): number => roomKg(furnace, job);
    if (id === undefined)
      return batch === 'melt' ? Math.max(sum(sharing, roomIn), greatest(melters, roomIn)) : ovenKg;
    const furnace = problem.machines.find((machine) => machine.id === id && machine.kind === batch);
    return furnace ? roomKg(furnace, job) : 0;
  };
  for (const job of problem.jobs)
    for (const [step, { hours, batch }] of job.steps.entries()) {
      if (fixedOf.get(job)?.[step]) continue;
      const room = batch ? roomFor(job, job.steps[step]!) : 0;
      const noMachine = batch ? room === 0 : Object.keys(hours!).length === 0;
      if (!noMachine && (!batch || batchKg(job, batch) <= room * (1 + 1e-12))) continue;
      setAside.set(job.id, { job: job.id, step, reason: noMachine ? 'noMachine' : 'tooHeavy' });
      break;
    }

  // A job that goes leaves its other batches lighter, so those are formed again.
  for (;;) {
    const jobs = problem.jobs.filter(({ id }) => !setAside.has(id));
    const { batches, left } = isStrict(problem)
      ? fullBatches(problem, sharing, jobs)
      : { batches: [], left: [] };
    if (left.length === 0)
      return {
        jobs,
        setAside: [...setAside.values()],
        batches,
        fixed: without(works, ({ id }) => setAside.has(id)),
      };
    for (const { job, step } of left) setAside.set(job.id, { job: job.id, step, reason: 'underMinimum' });
  }
}
