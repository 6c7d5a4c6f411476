// Decoders for one melting furnace, where a piece takes one flask.
import { greatest, groupBy, range, sum } from '../../../../src/foundry/lists';
import type { Heat, MeltOrder, MeltProblem } from '../../../../src/planners/melt/problem';
import { choiceOf, Queue, type Model, type Part } from './keys';

/** Each is a heat in its turn. */
type Charge = Pick<Heat, 'family' | 'pours'>;
type MeltModel = Model<Charge, { heats: Heat[] }>;

/** How far a key moves an order's rank, where the greedy rule's ranks span 1. */
const DAY_SWAY = 0.2;
const BOOK_SWAY = 0.3;

const modelOf = ({ furnaces }: MeltProblem, parts: Part<Charge>[]): MeltModel => ({
  parts,
  planOf: (charges) => ({
    heats: charges.map((charge, round) => ({ ...charge, round, furnace: furnaces[0]!.id })),
  }),
});

const mostToday = ({ quantity, dailyLimit = Infinity }: MeltOrder) => Math.min(quantity, dailyLimit);

/** The value of one heat of these orders, if pieces could be cut. */
function promiseOf(orders: MeltOrder[], roomKg: number) {
  return sum(
    orders.toSorted((a, b) => b.priority - a.priority),
    (order) => {
      const kg = Math.min(roomKg, order.pouredKg * mostToday(order));
      roomKg -= kg;
      return kg * order.priority;
    },
  );
}

/**
 * A key for each order sways its priority, and a key for each heat picks its family. Orders in
 * turn then put as many pieces as room and flasks allow into their family's heats.
 */
export function meltDayModel(problem: MeltProblem): MeltModel {
  const { capacityKg, minKg = 0 } = problem.furnaces[0]!;
  const rounds = problem.rounds!;
  const families = [...groupBy(problem.orders, ({ family }) => family).values()]
    .map((orders) => ({ orders, promise: promiseOf(orders, capacityKg) }))
    .sort((a, b) => b.promise - a.promise);
  const orders = families.flatMap((family) => family.orders);
  const familyOf = Int32Array.from(families.flatMap((family, index) => family.orders.map(() => index)));
  const starts = Int32Array.from([...families.keys()].map((index) => familyOf.indexOf(index)));
  const types = Object.keys(problem.flasks!);
  const stock = Int32Array.from(Object.values(problem.flasks!));
  const typeOf = Int32Array.from(orders.map(({ flasks }) => types.indexOf(Object.keys(flasks!)[0]!)));
  const kg = Float64Array.from(orders.map(({ pouredKg }) => pouredKg));
  const priority = Float64Array.from(orders.map((order) => order.priority));
  const most = Int32Array.from(orders.map(mostToday));
  const [loads, values] = [new Float64Array(rounds), new Float64Array(rounds)];
  const [chosen, flasks, queue] = [new Int32Array(rounds), stock.slice(), new Queue()];

  function decode(keys: Float64Array, charges?: Charge[]) {
    const pours = charges && range(rounds).map((): Heat['pours'] => []);
    queue.length = 0;
    for (let heat = 0; heat < rounds; heat++) {
      const family = (chosen[heat] = choiceOf(keys[orders.length + heat]!, families.length));
      loads[heat] = values[heat] = 0;
      if (chosen.indexOf(family) < heat) continue;
      for (let order = starts[family]!; familyOf[order] === family; order++)
        queue.add(order, priority[order]! + DAY_SWAY * keys[order]!);
    }
    queue.sort();
    flasks.set(stock);
    for (let place = 0; place < queue.length; place++) {
      const order = queue.at(place);
      let left = Math.min(most[order]!, flasks[typeOf[order]!]!);
      for (let heat = 0; heat < rounds && left > 0; heat++) {
        if (chosen[heat] !== familyOf[order] || loads[heat]! + kg[order]! > capacityKg) continue;
        const pieces = Math.min(left, Math.max(1, Math.floor((capacityKg - loads[heat]!) / kg[order]!)));
        left -= pieces;
        flasks[typeOf[order]!]! -= pieces;
        loads[heat]! += pieces * kg[order]!;
        values[heat]! += pieces * kg[order]! * priority[order]!;
        pours?.[heat]!.push({ order: orders[order]!.id, kg: pieces * kg[order]! });
      }
    }
    let value = 0;
    for (let heat = 0; heat < rounds; heat++) {
      if (loads[heat]! < minKg) continue;
      value += values[heat]!;
      charges?.push({ family: orders[starts[chosen[heat]!]!]!.family, pours: pours![heat]! });
    }
    return -value;
  }
  return modelOf(problem, [{ size: orders.length + rounds, floor: -Infinity, decode }]);
}

/**
 * First fit, heaviest first, with a key for each order that sways its turn. Among packings of as
 * many heats, the less even is the better (Falkenauer), as it is nearer to losing one.
 */
function familyPart(orders: MeltOrder[], capacityKg: number, queue: Queue): Part<Charge> {
  const kg = Float64Array.from(orders.map(({ pouredKg }) => pouredKg));
  const quantities = Int32Array.from(orders.map(({ quantity }) => quantity));
  const heaviest = greatest(kg, Number);
  const rooms = new Float64Array(sum(quantities, Number));
  return {
    size: orders.length,
    floor: Math.ceil(sum(orders, (order) => order.pouredKg * order.quantity) / capacityKg - 1e-9),
    decode(keys, charges) {
      const first = charges?.length ?? 0;
      queue.length = 0;
      for (let order = 0; order < kg.length; order++)
        queue.add(order, kg[order]! / heaviest + BOOK_SWAY * keys[order]!);
      queue.sort();
      let heats = 0;
      for (let place = 0; place < queue.length; place++) {
        const order = queue.at(place);
        const each = kg[order]!;
        for (let heat = 0, left = quantities[order]!; left > 0; heat++) {
          if (heat === heats) {
            rooms[heats++] = capacityKg;
            charges?.push({ family: orders[0]!.family, pours: [] });
          }
          if (rooms[heat]! < each) continue;
          const pieces = Math.min(left, Math.floor(rooms[heat]! / each));
          left -= pieces;
          rooms[heat]! -= pieces * each;
          charges?.[first + heat]!.pours.push({ order: orders[order]!.id, kg: pieces * each });
        }
      }
      let squares = 0;
      for (let heat = 0; heat < heats; heat++) squares += (1 - rooms[heat]! / capacityKg) ** 2;
      return heats - squares / (heats + 1);
    },
  };
}

export function meltBookModel(problem: MeltProblem): MeltModel {
  const queue = new Queue();
  const families = [...groupBy(problem.orders, ({ family }) => family).values()];
  return modelOf(
    problem,
    families.map((orders) => familyPart(orders, problem.furnaces[0]!.capacityKg, queue)),
  );
}
