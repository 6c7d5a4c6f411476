// Runs rival methods on one problem at equal times, all in this thread, so that none pays for messages.
import { timeSlices } from '../../../src/engine/budget';
import { BestPlan, SharedFront } from '../../../src/engine/exchange';
import { Kernel } from '../../../src/engine/kernel';
import type { Planner } from '../../../src/planners/planner';

export interface Entrant<Problem, Plan> {
  name: string;
  /** Searches, and gives what writes the plan out, which is not timed. */
  search(problem: Problem, seed: number, ms: number): () => Plan;
}

/** More generations than any budget reaches. */
const ENDLESS = 1e9;
const WARM_UP_MS = 100;

/** `method` is the kernel's number for it. */
export function kernelEntrant<Problem, Plan>(
  name: string,
  planner: Planner<Problem, Plan>,
  module: WebAssembly.Module,
  method = planner.methods.indexOf(name),
  generations = ENDLESS,
): Entrant<Problem, Plan> {
  return {
    name,
    search(problem, seed, ms) {
      const deadline = performance.now() + ms;
      const { numbers, isFront = false, decode } = planner.encode(problem);
      const task = { numbers: numbers!, method, seed, population: 0, generations };
      const kernel = new Kernel(module, task);
      const reports = [];
      for (const slice of timeSlices(deadline, isFront)) {
        reports.push(kernel.advance(slice));
        if (reports.at(-1)!.status !== 'searching') break;
      }
      return () => {
        const exchange = isFront ? new SharedFront(module, task) : new BestPlan();
        for (const report of reports) exchange.take([report]);
        return decode(exchange.best());
      };
    },
  };
}

/** One timed search, whose plan has passed the planner's check. */
export function run<Problem, Plan>(
  planner: Planner<Problem, Plan>,
  problem: Problem,
  entrant: Entrant<Problem, Plan>,
  seed: number,
  ms: number,
) {
  const began = performance.now();
  const write = entrant.search(problem, seed, ms);
  const usedMs = performance.now() - began;
  const plan = write();
  const [violation] = planner.check(problem, plan);
  if (violation) throw new Error(`${entrant.name} broke a rule: ${violation}`);
  return { plan, usedMs };
}

/**
 * Each entrant's results by budget and seed. Every budget is a run of its own, since several methods
 * pace themselves by it. Entrants take turns, so that a slow spell of the machine falls on all.
 */
export function race<Problem, Plan, Result>(
  planner: Planner<Problem, Plan>,
  problem: Problem,
  entrants: readonly Entrant<Problem, Plan>[],
  { seeds, budgets }: { seeds: readonly number[]; budgets: readonly number[] },
  resultOf: (plan: Plan) => Result,
) {
  for (const entrant of entrants) entrant.search(problem, 0, WARM_UP_MS);
  const lanes = entrants.map(({ name }) => ({
    name,
    results: budgets.map((): Result[] => []),
    /** Of the longest budget, by seed. */
    usedMs: seeds.map(() => 0),
  }));
  for (const [turn, seed] of seeds.entries())
    for (const [stage, ms] of budgets.entries())
      for (const [lane, entrant] of entrants.entries()) {
        const { plan, usedMs } = run(planner, problem, entrant, seed, ms);
        lanes[lane]!.results[stage]!.push(resultOf(plan));
        lanes[lane]!.usedMs[turn] = usedMs;
      }
  return lanes;
}
