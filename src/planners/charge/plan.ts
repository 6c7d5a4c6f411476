import type { Highs } from 'highs';
import { sum } from '../../foundry/lists';
import { Refusal } from '../../foundry/refusal';
import { t } from '../../messages';
import { requireSound } from '../planner';
import { checkCharge } from './check';
import { diagnose } from './diagnose';
import { explainNoMix } from './explain';
import { amountsOf, type ChargePlan, type ChargeProblem } from './problem';
import { minimise, OutOfTime, programmeOf } from './programme';

const USUAL_MS = 10_000;

/** The cheapest mix, or the cheapest found in `ms`. @throws Refusal that says why there is none. */
export function solveCharge(
  highs: Highs,
  problem: ChargeProblem,
  ms = USUAL_MS,
): ChargePlan & { cost: number } {
  let kgs: number[] | undefined;
  try {
    kgs = minimise(highs, programmeOf(problem), { seconds: ms / 1000, gap: 0 });
  } catch (error) {
    throw error instanceof OutOfTime ? new Refusal(t.mix.outOfTime) : error;
  }
  if (!kgs) throw new Refusal(explainNoMix(diagnose(highs, problem)));
  const charge = amountsOf(problem, kgs);
  requireSound(checkCharge(problem, { charge }));
  return {
    charge,
    cost: sum(problem.materials.entries(), ([index, { pricePerKg }]) => kgs[index]! * pricePerKg),
  };
}
