// The problem that the paper of `iga` gives to its standard GA: one load, by the paper's windows, decoder and fitness.
import { groupBy, range, sum } from '../../../../src/foundry/lists';
import {
  within,
  type Load,
  type TreatOrder,
  type TreatProblem,
} from '../../../../src/planners/treat/problem';
import { Queue, type Model, type Part } from './keys';

const STEP_C = 10;
const BEST_PER_COOLING = 5;
/** Puts a load under its minimum behind all that can be run. */
const UNDERLOAD_PENALTY = 1000;

/** 1 ÷ the paper's fitness, for a load given piece by piece. */
function costOf(pieces: readonly TreatOrder[], capacityKg: number): number {
  let [kg, days, sumC, squaresC] = [0, 0, 0, 0];
  for (const piece of pieces) {
    kg += piece.kg;
    days += Math.max(1, piece.dueDays);
    sumC += piece.soakC;
    squaresC += piece.soakC ** 2;
  }
  const variance = squaresC / pieces.length - (sumC / pieces.length) ** 2;
  return 0.002 * variance + 2 * (1 - kg / capacityKg) + (8 * Math.sqrt(days)) / pieces.length;
}

/** The paper's fitness of a load of the first furnace. */
export function fitnessOf({ orders, furnaces }: TreatProblem, { items }: Load): number {
  const pieces = items.flatMap(({ order, pieces }) =>
    range(pieces).map(() => orders.find(({ id }) => id === order)!),
  );
  return 1 / costOf(pieces, furnaces[0]!.capacityKg);
}

/** The best sliding windows of each cooling method, by Σ kg / days. */
function windowsOf({ orders, maxSpreadC }: TreatProblem): TreatOrder[][] {
  const urgentKg = (window: TreatOrder[]): number =>
    sum(window, ({ kg, quantity, dueDays }) => (kg * quantity) / Math.max(1, dueDays));
  return [...groupBy(orders, ({ cooling }) => cooling).values()].flatMap((members) => {
    const soaks = members.map(({ soakC }) => soakC);
    const lowC = Math.min(...soaks);
    return range(1 + Math.floor((Math.max(...soaks) - lowC) / STEP_C))
      .map((step) => members.filter(({ soakC }) => within(soakC, lowC + step * STEP_C, maxSpreadC / 2)))
      .filter((window) => window.length > 0)
      .sort((first, second) => urgentKg(second) - urgentKg(first))
      .slice(0, BEST_PER_COOLING);
  });
}

/** Random keys order a window's pieces, which are loaded until one does not fit. The fittest window's load is run. */
export function paperTreatModel(problem: TreatProblem): Model<Load, { loads: Load[] }> {
  const { maxOffSetpointC = Infinity } = problem;
  const { id: furnace, capacityKg, minKg = 0 } = problem.furnaces[0]!;
  const queue = new Queue();

  function partOf(window: TreatOrder[]): Part<Load> {
    const pieces = window.flatMap((order) => range(order.quantity).map(() => order));
    function decode(keys: Float64Array, loads?: Load[]): number {
      queue.length = 0;
      for (let piece = 0; piece < keys.length; piece++) queue.add(piece, keys[piece]!);
      queue.sort();
      const setpointC = pieces[queue.at(0)]!.soakC;
      const taken: TreatOrder[] = [];
      let kg = 0;
      for (let place = 0; place < queue.length; place++) {
        const piece = pieces[queue.at(place)]!;
        if (!within(piece.soakC, setpointC, maxOffSetpointC)) continue;
        if (kg + piece.kg > capacityKg) break;
        kg += piece.kg;
        taken.push(piece);
      }
      if (kg < minKg) return UNDERLOAD_PENALTY + costOf(taken, capacityKg);
      loads?.push({
        furnace,
        setpointC,
        items: [...groupBy(taken, ({ id }) => id)].map(([order, alike]) => ({ order, pieces: alike.length })),
      });
      return costOf(taken, capacityKg);
    }
    return { size: pieces.length, floor: 0, decode };
  }
  return {
    parts: windowsOf(problem).map(partOf),
    planOf: (loads) => ({
      loads: loads.toSorted((a, b) => fitnessOf(problem, b) - fitnessOf(problem, a)).slice(0, 1),
    }),
  };
}
