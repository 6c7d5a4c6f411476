import { batchKg, type BatchKind, type Job } from './problem';

export interface JobStep {
  job: Job;
  step: number;
}

export interface BatchStep extends JobStep {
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
  const found: BatchStep[] = [];
  for (const [step, { batch: kind }] of job.steps.entries()) {
    if (!kind) continue;
    level += (level + 1) % 2 === Number(kind === 'treat') ? 1 : 2;
    found.push({ job, step, kind, kg: batchKg(job, kind), group: `${level} ${mixOf({ job, step })}` });
  }
  return found;
}

/** Batch steps can go together only if this is the same: their kind, and their family or cooling method. */
export function mixOf({ job, step }: JobStep): string {
  const { batch, cooling = job.cooling } = job.steps[step]!;
  const name = batch === 'melt' ? job.family : cooling;
  return name === undefined ? batch! : `${batch} ${name}`;
}

export function soakOf({ job, step }: JobStep): number {
  return job.steps[step]!.soakC ?? job.soakC ?? 0;
}
