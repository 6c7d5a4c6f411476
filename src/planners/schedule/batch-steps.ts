import { batchKg, type BatchKind, type Job } from './problem';

export interface BatchStep {
  job: Job;
  step: number;
  kind: BatchKind;
  kg: number;
  /** Only steps of one group may share a batch. */
  group: string;
}

/**
 * A group is one family or cooling method at one level. Levels rise along every route, melts on
 * the even and treatments on the odd ones, so no two batches can wait for each other.
 */
export function batchSteps(job: Job): BatchStep[] {
  let level = -1;
  return job.steps.flatMap(({ batch: kind }, step) => {
    if (!kind) return [];
    level += (level + 1) % 2 === Number(kind === 'treat') ? 1 : 2;
    const group = JSON.stringify([level, kind === 'melt' ? job.family : job.cooling]);
    return { job, step, kind, kg: batchKg(job, kind), group };
  });
}
