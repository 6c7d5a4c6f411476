import { greatest, groupBy, sum } from '../../foundry/lists';
import { joinNumbers, runStarts } from '../numbers';
import type { Encoding } from '../planner';
import { fits, minimumsInUnits, unitsFor } from '../units';
import { decodeTreatPlan } from './decode';
import {
  gain,
  within,
  type TreatFurnace,
  type TreatOrder,
  type TreatPlan,
  type TreatProblem,
} from './problem';

/** Writes the problem as assembly/treat/problem.ts reads it. */
export function encodeTreatProblem(problem: TreatProblem): Encoding<TreatPlan> {
  const furnaces = problem.furnaces.filter(({ loads }) => loads > 0);
  const mostKg = greatest(furnaces, ({ capacityKg }) => capacityKg);
  const treatable = problem.orders.filter(({ kg, quantity }) => quantity > 0 && fits(kg, mostKg));
  if (treatable.length === 0) return { decode: () => ({ loads: [], score: 0, bound: 0 }) };

  // A level is the orders of one cooling method and one soak temperature.
  const coolings = [...groupBy(treatable, ({ cooling }) => cooling).values()].map((members) =>
    [...groupBy(members, ({ soakC }) => soakC)]
      .sort(([first], [second]) => first - second)
      .map(([, level]) => level),
  );
  const levels = coolings.flat();
  const orders = levels.flat();
  const leaders = levels.map(([first]) => first!);
  const offC = Math.min(problem.maxSpreadC, problem.maxOffSetpointC ?? Infinity);

  const units = unitsFor(
    orders.map(({ kg }) => kg),
    mostKg,
  );
  const capacities = furnaces.map(({ capacityKg }) => units.down(capacityKg));
  // Rounding must not push a piece out of a furnace that it just fits.
  const weights = orders.map(({ kg }) =>
    Math.max(
      1,
      Math.min(units.up(kg), ...capacities.filter((_, index) => fits(kg, furnaces[index]!.capacityKg))),
    ),
  );
  const orderKg = orders.map(({ kg }) => kg);
  const pieces = sum(orders, ({ quantity }) => quantity);
  const bonus = lightBonus(problem, furnaces, orders, offC);

  const numbers = joinNumbers([
    [
      furnaces.length,
      coolings.length,
      levels.length,
      orders.length,
      problem.spreadWeight,
      Math.min(2 * offC, problem.maxSpreadC),
    ],
    capacities,
    minimumsInUnits(
      furnaces.map(({ minKg = 0 }) => minKg),
      orderKg,
      weights,
    ),
    furnaces.map(({ loads }) => Math.min(loads, pieces)),
    furnaces.map(({ capacityKg }) => capacityKg),
    runStarts(coolings),
    runStarts(levels),
    leaders.map(({ soakC }) => soakC),
    lastLevelsWithin(leaders, problem.maxSpreadC),
    lastLevelsWithin([...leaders].reverse(), offC)
      .reverse()
      .map((level) => levels.length - 1 - level),
    lastLevelsWithin(leaders, offC),
    levels.flatMap((members, level) => members.map(() => level)),
    weights,
    orders.map(({ quantity }) => quantity),
    orderKg,
    orders.map((order) => gain(problem, order, order.soakC) + (order.mayRunLight ? bonus : 0)),
    orders.map(({ dueDays }) => Math.max(1, dueDays)),
    orders.map(({ mayRunLight }) => Number(!!mayRunLight)),
  ]);
  return {
    numbers,
    decode: (finding) => decodeTreatPlan(problem, { furnaces, leaders, orders, bonus }, finding),
  };
}

/** For each level, the last one of its cooling method that is at most `limitC` away. */
function lastLevelsWithin(leaders: TreatOrder[], limitC: number): number[] {
  let last = 0;
  return leaders.map(({ cooling, soakC }, level) => {
    last = Math.max(last, level);
    while (leaders[last + 1]?.cooling === cooling && within(leaders[last + 1]!.soakC, soakC, limitC)) last++;
    return last;
  });
}

/** More than the scores of any two plans can differ, so that one more `mayRunLight` piece always wins. */
function lightBonus(
  problem: TreatProblem,
  furnaces: TreatFurnace[],
  orders: TreatOrder[],
  offC: number,
): number {
  const mostKg = Math.min(
    sum(furnaces, ({ capacityKg, loads }) => capacityKg * loads),
    sum(orders, ({ kg, quantity }) => kg * quantity),
  );
  const farthestC = Math.min(offC, 2 * greatest(orders, ({ soakC }) => Math.abs(soakC)));
  return 2 * mostKg * (1 + problem.dueWeight + problem.spreadWeight * farthestC ** 2);
}
