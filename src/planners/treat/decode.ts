import { range } from '../../foundry/lists';
import { tidy } from '../numbers';
import type { Finding } from '../planner';
import {
  gain,
  type Load,
  type TreatFurnace,
  type TreatOrder,
  type TreatPlan,
  type TreatProblem,
} from './problem';

/** What the kernel's numbers stand for. */
export interface Legend {
  furnaces: TreatFurnace[];
  /** One order of each level. */
  leaders: TreatOrder[];
  orders: TreatOrder[];
  /** What each `mayRunLight` piece adds to the kernel's merit. */
  bonus: number;
}

/** Reads the layout of assembly/treat/plan.ts. Each furnace's loads come by falling score. */
export function decodeTreatPlan(problem: TreatProblem, legend: Legend, finding: Finding): TreatPlan {
  let at = 1;
  const next = (): number => finding.numbers[at++]!;
  const found: { furnace: number; merit: number; load: Load }[] = [];
  let score = 0;
  let bonus = 0;
  while (at < finding.numbers.length) {
    const before = score + bonus;
    const furnace = next();
    const setpointC = legend.leaders[next()]!.soakC;
    const items = range(next()).map(() => {
      const order = legend.orders[next()]!;
      const pieces = next();
      score += pieces * gain(problem, order, setpointC);
      if (order.mayRunLight) bonus += pieces * legend.bonus;
      return { order: order.id, pieces };
    });
    found.push({
      furnace,
      merit: score + bonus - before,
      load: { furnace: legend.furnaces[furnace]!.id, setpointC, items },
    });
  }
  found.sort((first, second) => first.furnace - second.furnace || second.merit - first.merit);
  // Where `iga` was stopped early, its merit is below 0 and is not the plan's worth.
  const worth = finding.merit < 0 ? score + bonus : finding.merit;
  // The kernel's bound may count a share of one more bonus, and no score reaches half of one.
  const bound = Math.min(score + Math.max(0, finding.bound - worth), legend.bonus / 2);
  return { loads: found.map(({ load }) => load), score: tidy(score), bound: tidy(bound) };
}
