import { checkMeltPlan } from '../../../src/planners/melt/check';
import { deliverCost } from '../../../src/planners/melt/deliver/score';

/** The least cost of all valid plans in which no casting is shared: every piece tries every heat, and none. */
export function leastCost(problem) {
  const { furnaces, rounds, days, orders } = problem;
  const pieces = orders.flatMap((order) => Array(order.quantity).fill(order));
  const slots = Array.from({ length: furnaces.length * rounds * days.length }, () => []);
  const heats = () =>
    slots.flatMap((members, slot) =>
      members.length === 0
        ? []
        : {
            round: Math.floor(slot / furnaces.length),
            furnace: furnaces[slot % furnaces.length].id,
            family: members[0].family,
            pours: members.map(({ id, pouredKg }) => ({ order: id, kg: pouredKg })),
          },
    );
  let least = Infinity;
  function place(index, from) {
    if (index === pieces.length) {
      const plan = { heats: heats() };
      const cost = deliverCost(problem, plan.heats);
      if (cost < least && checkMeltPlan(problem, plan).length === 0) least = cost;
      return;
    }
    const piece = pieces[index];
    for (let slot = piece === pieces[index - 1] ? from : -1; slot < slots.length; slot++) {
      if (slots[slot]?.some(({ family }) => family !== piece.family)) continue;
      slots[slot]?.push(piece);
      place(index + 1, slot);
      slots[slot]?.pop();
    }
  }
  place(0, -1);
  return least;
}
