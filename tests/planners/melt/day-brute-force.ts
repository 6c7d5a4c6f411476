import { checkMeltPlan } from '../../../src/planners/melt/check';
import { capacityKg } from '../../../src/planners/melt/problem';
import { fits } from '../../../src/planners/units';

/** The best value of a tiny day, by trying every place for every piece and asking `check`. */
export function bestDayValue(problem) {
  const pieces = problem.orders.flatMap((order) => Array(order.quantity).fill(order));
  const rounds = Array.from({ length: problem.rounds }, (_, round) =>
    problem.furnaces.filter((furnace) => !furnace.downRounds?.includes(round)),
  );
  let best = 0;
  const place = (placed, value, [order, ...rest]) => {
    if (!order) {
      if (value > best && canPour(problem, rounds, placed)) best = value;
      return;
    }
    for (const [round, furnaces] of rounds.entries()) {
      const homes = furnaces.filter((furnace) => fits(order.pouredKg, capacityKg(furnace, order.family)));
      for (const furnace of homes.length > 0 ? homes : [undefined])
        place([...placed, { order, round, furnace }], value + order.priority * order.pouredKg, rest);
    }
    place(placed, value, rest);
  };
  place([], 0, pieces);
  return best;
}

function canPour(problem, rounds, placed) {
  const heats = [];
  for (const [round, furnaces] of rounds.entries()) {
    const pieces = placed.filter((piece) => piece.round === round);
    const found = familyChoices(furnaces.length, [...new Set(pieces.map(({ order }) => order.family))])
      .map((families) => pourRound(round, furnaces, families, pieces))
      .find((tried) => tried && checkMeltPlan(problem, { heats: tried }).length === 0);
    if (!found) return false;
    heats.push(...found);
  }
  return checkMeltPlan(problem, { heats }).length === 0;
}

function familyChoices(count, families) {
  if (count === 0) return [[]];
  return familyChoices(count - 1, families).flatMap((choice) =>
    [undefined, ...families].map((family) => [...choice, family]),
  );
}

/** Shared castings first bring their family's heats up to the minimum, and then fill them. */
function pourRound(round, furnaces, families, pieces) {
  const heats = furnaces.map((furnace, index) => ({
    round,
    furnace: furnace.id,
    family: families[index],
    pours: pieces
      .filter((piece) => piece.furnace === furnace)
      .map(({ order }) => ({ order: order.id, kg: order.pouredKg })),
  }));
  for (const { order } of pieces.filter((piece) => !piece.furnace)) {
    let left = order.pouredKg;
    for (const levelOf of [(furnace) => furnace.minKg ?? 0, (furnace) => capacityKg(furnace, order.family)])
      for (const [index, { family, pours }] of heats.entries()) {
        const kg = Math.min(left, levelOf(furnaces[index]) - pours.reduce((load, pour) => load + pour.kg, 0));
        if (family !== order.family || kg < 1e-9) continue;
        pours.push({ order: order.id, kg });
        left -= kg;
      }
    if (left > 1e-9) return undefined;
  }
  return heats.filter(({ pours }) => pours.length > 0);
}
