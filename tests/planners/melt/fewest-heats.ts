import { range, sum } from '../../../src/foundry/lists';

const members = (list, mask) => list.filter((_, index) => mask & (1 << index));

function seats(pieces, rooms) {
  if (pieces.length === 0) return true;
  const [piece, ...rest] = pieces;
  return rooms.some(
    (room, at) =>
      piece <= room &&
      seats(
        rest,
        rooms.map((each, index) => (index === at ? room - piece : each)),
      ),
  );
}

/** The fewest of the working furnaces that pour these pieces in one round. */
function heatsInRound(pieces, capacities) {
  const whole = pieces.filter((piece) => piece <= Math.max(...capacities));
  const choices = range(1 << capacities.length)
    .map((mask) => members(capacities, mask))
    .filter((rooms) => sum(pieces, Number) <= sum(rooms, Number) && seats(whole, rooms));
  return Math.min(...choices.map((rooms) => rooms.length));
}

/** The fewest heats for one family of a few pieces in whole kilograms, by trying every set of pieces in every round. */
export function fewestHeats({ furnaces, orders }) {
  const pieces = orders
    .filter((order) => order.pouredKg <= sum(furnaces, (furnace) => furnace.capacityKg))
    .flatMap((order) => Array(order.quantity).fill(order.pouredKg));
  const masks = range(1 << pieces.length);
  const costsIn = (round) => {
    const working = furnaces.filter((furnace) => !furnace.downRounds?.includes(round));
    return masks.map((mask) =>
      heatsInRound(
        members(pieces, mask),
        working.map((furnace) => furnace.capacityKg),
      ),
    );
  };
  const usual = costsIn(-1);
  const downRounds = new Set(furnaces.flatMap((furnace) => furnace.downRounds ?? []));
  let fewest = masks.map((mask) => (mask === 0 ? 0 : Infinity));
  for (const costs of [...[...downRounds].map(costsIn), ...pieces.map(() => usual)])
    fewest = masks.map((mask) => {
      let least = fewest[mask];
      for (let part = mask; part > 0; part = (part - 1) & mask)
        least = Math.min(least, fewest[mask ^ part] + costs[part]);
      return least;
    });
  return fewest.at(-1);
}
