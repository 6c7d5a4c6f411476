import { groupBy, range, sum } from '../../../../src/foundry/lists';
import { gain, within, type Load, type TreatProblem } from '../../../../src/planners/treat/problem';
import { choiceOf, Queue, type Model } from './keys';

/** How far a key moves an order's gain per kilogram, on a scale where the greatest possible is 1. */
const SWAY = 0.05;

/** Each setpoint with the orders that may join it, the most promising first. */
function windowsOf(problem: TreatProblem) {
  const { orders, furnaces, maxSpreadC, maxOffSetpointC = Infinity } = problem;
  const reachC = Math.min(maxSpreadC / 2, maxOffSetpointC);
  const levels = groupBy(orders, ({ cooling, soakC }) => `${cooling} ${soakC}`);
  return [...levels.values()]
    .map(([leader]) => {
      const { cooling, soakC: setpointC } = leader!;
      const members = range(orders.length)
        .filter(
          (order) => orders[order]!.cooling === cooling && within(orders[order]!.soakC, setpointC, reachC),
        )
        .map((order) => ({ order, rate: gain(problem, orders[order]!, setpointC) / orders[order]!.kg }))
        .filter(({ rate }) => rate > 0)
        .sort((a, b) => b.rate - a.rate);
      let roomKg = furnaces[0]!.capacityKg;
      const promise = sum(members, ({ order, rate }) => {
        const kg = Math.min(roomKg, orders[order]!.kg * orders[order]!.quantity);
        roomKg -= kg;
        return kg * rate;
      });
      return {
        setpointC,
        promise,
        members: Int32Array.from(members.map(({ order }) => order)),
        rates: Float64Array.from(members.map(({ rate }) => rate)),
      };
    })
    .sort((a, b) => b.promise - a.promise);
}

/**
 * A key for each load picks its window, and a key for each order sways its gain per kilogram. Each
 * load takes one piece at its setpoint, and then as many of each order in turn as fit.
 */
export function treatModel(problem: TreatProblem): Model<Load, { loads: Load[] }> {
  const { orders } = problem;
  const slots = problem.furnaces.flatMap((furnace) => range(furnace.loads).map(() => furnace));
  const windows = windowsOf(problem);
  const kg = Float64Array.from(orders.map((order) => order.kg));
  const soakC = Float64Array.from(orders.map((order) => order.soakC));
  const quantities = Int32Array.from(orders.map(({ quantity }) => quantity));
  const [left, taken, queue] = [quantities.slice(), quantities.slice(), new Queue()];
  const topRate = 1 + problem.dueWeight;

  function fill(slot: number, keys: Float64Array, loads?: Load[]) {
    const { id, capacityKg, minKg = 0 } = slots[slot]!;
    const { setpointC, members, rates } = windows[choiceOf(keys[orders.length + slot]!, windows.length)]!;
    queue.length = 0;
    for (let member = 0; member < members.length; member++)
      if (left[members[member]!]! > 0)
        queue.add(member, rates[member]! / topRate + SWAY * keys[members[member]!]!);
    queue.sort();
    let centre = 0;
    while (centre < queue.length && soakC[members[queue.at(centre)]!] !== setpointC) centre++;
    if (centre === queue.length) return 0;

    let roomKg = capacityKg - kg[members[queue.at(centre)]!]!;
    let score = 0;
    for (let place = 0; place < queue.length; place++) {
      const order = members[queue.at(place)]!;
      const held = place === centre ? 1 : 0;
      const more = roomKg < kg[order]! ? 0 : Math.min(left[order]! - held, Math.floor(roomKg / kg[order]!));
      roomKg -= more * kg[order]!;
      taken[place] = held + more;
      score += (held + more) * kg[order]! * rates[queue.at(place)]!;
    }
    if (roomKg < 0 || capacityKg - roomKg < minKg) return 0;
    for (let place = 0; place < queue.length; place++) left[members[queue.at(place)]!]! -= taken[place]!;
    loads?.push({
      furnace: id,
      setpointC,
      items: range(queue.length)
        .map((place) => ({ order: orders[members[queue.at(place)]!]!.id, pieces: taken[place]! }))
        .filter(({ pieces }) => pieces > 0),
    });
    return score;
  }

  function decode(keys: Float64Array, loads?: Load[]) {
    left.set(quantities);
    let score = 0;
    for (let slot = 0; slot < slots.length; slot++) score += fill(slot, keys, loads);
    return -score;
  }
  return {
    parts: [{ size: orders.length + slots.length, floor: -Infinity, decode }],
    planOf: (loads) => ({ loads }),
  };
}
