// When a search finds each better plan.
import { Kernel } from '../../src/engine/kernel';
import type { Planner } from '../../src/planners/planner';
import { figure } from './section';

/** Each better score, and when it was found. */
export type Trace = { ms: number; score: number }[];

export const reached = (trace: Trace, score: number) =>
  trace.find((point) => point.score >= score)?.ms ?? Infinity;
export const time = (ms: number) => (ms === Infinity ? 'not reached' : `${figure(ms)} ms`);

/** One search in this thread. Encoding and setting up count; decoding and checking do not. */
export function traceOf<Problem, Plan>(
  planner: Planner<Problem, Plan>,
  module: WebAssembly.Module,
  problem: Problem,
  scoreOf: (plan: Plan) => number,
  { seed, ms, enough = Infinity }: { seed: number; ms: number; enough?: number },
) {
  const began = performance.now();
  const { numbers, decode } = planner.encode(problem);
  const kernel = new Kernel(module, { numbers: numbers!, method: 0, seed, population: 0, generations: 0 });
  const reports = [];
  for (let spent = 0; spent < 1; spent = (performance.now() - began) / ms) {
    const report = kernel.advance({ steps: 1, spentBefore: spent, spentAfter: spent });
    reports.push({ ...report, ms: performance.now() - began });
    if (report.status !== 'searching' || report.merit >= enough) break;
  }
  const trace: Trace = reports.flatMap(({ numbers, ms, ...merits }) =>
    numbers ? { ms, score: scoreOf(decode({ numbers, ...merits })) } : [],
  );
  const last = reports.at(-1)!;
  return { trace, bound: last.bound, ms: last.ms };
}
