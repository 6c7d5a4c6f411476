// The rules of a charge again, sharing nothing with the linear programme.
import { own, sum } from '../../foundry/lists';
import { limitName } from '../../foundry/shop/materials';
import { t } from '../../messages';
import type { ChargePlan, ChargeProblem } from './problem';

const atMost = (first: number, second: number): boolean =>
  first <= second + 1e-6 * Math.max(1, Math.min(Math.abs(first), Math.abs(second)));
const within = (least: number, value: number, most: number): boolean =>
  atMost(least, value) && atMost(value, most);

/** The rules that the plan breaks, in the user's words. */
export function checkCharge(problem: ChargeProblem, { charge }: ChargePlan): string[] {
  const { bath, materials } = problem;
  const words = t.mix.rules;
  const faults = charge
    .filter(({ material }, index) => {
      const isFirst = charge.findIndex((other) => other.material === material) === index;
      return !isFirst || !materials.some(({ id }) => id === material);
    })
    .map(({ material }) => words.listed(material));
  const used = materials.map((material) => ({
    ...material,
    kg: charge.find((amount) => amount.material === material.id)?.kg ?? 0,
  }));
  for (const { id, kg, minKg = 0, maxKg = Infinity, unitKg } of used) {
    const isWhole = !unitKg || Math.abs(kg / unitKg - Math.round(kg / unitKg)) < 1e-6;
    if (!within(minKg, kg, maxKg) || !isWhole) faults.push(words.amount(id, kg));
  }
  const metalKg = (bath?.kg ?? 0) + sum(used, (part) => part.kg * (part.yield ?? 1));
  if (!within(problem.kg, metalKg, problem.maxKg ?? problem.kg)) faults.push(words.weight(metalKg));
  const percentOf = (element: string): number =>
    ((bath ? bath.kg * (own(bath.analysis, element) ?? 0) : 0) +
      sum(
        used,
        ({ kg, analysis, recovery }) => kg * (own(analysis, element) ?? 0) * (own(recovery, element) ?? 1),
      )) /
    metalKg;
  for (const { of, min = -Infinity, max = Infinity } of problem.limits) {
    const value = sum(Object.entries(of), ([element, weight]) => weight * percentOf(element));
    if (!within(min, value, max)) faults.push(words.limit(limitName({ of }), value));
  }
  return faults;
}
