import { range, sum } from '../../../src/foundry/lists';

/** Every way to take some of each order's pieces. */
const choices = ([most, ...rest]) =>
  most === undefined
    ? [[]]
    : choices(rest).flatMap((tail) => range(most + 1).map((pieces) => [pieces, ...tail]));

function bestScore(problem, furnace, members) {
  const soaks = members.map(({ soakC }) => soakC);
  const kg = sum(members, (member) => member.kg * member.pieces);
  if (new Set(members.map(({ cooling }) => cooling)).size !== 1) return -Infinity;
  if (Math.max(...soaks) - Math.min(...soaks) > problem.maxSpreadC || kg > furnace.capacityKg)
    return -Infinity;
  if (kg < furnace.minKg - 1e-9 && !members.some(({ mayRunLight }) => mayRunLight)) return -Infinity;
  const perKg = ({ dueDays, soakC }, setpointC) =>
    1 + problem.dueWeight / Math.sqrt(Math.max(1, dueDays)) - problem.spreadWeight * (soakC - setpointC) ** 2;
  return Math.max(
    ...soaks
      .filter((setpointC) =>
        soaks.every((soakC) => Math.abs(soakC - setpointC) <= (problem.maxOffSetpointC ?? Infinity)),
      )
      .map((setpointC) => sum(members, (member) => member.pieces * member.kg * perKg(member, setpointC))),
  );
}

/** The most pieces that may run light, and the best score with so many. */
export function bruteForce(problem) {
  const all = choices(problem.orders.map(({ quantity }) => quantity));
  const membersOf = (counts) =>
    problem.orders
      .map((order, index) => ({ ...order, pieces: counts[index] }))
      .filter(({ pieces }) => pieces > 0);
  // Counts are written as digits, so that adding the numbers adds the pieces.
  const keyOf = (counts) => Number(counts.join(''));
  let scores = new Map(all.map((counts) => [keyOf(counts), keyOf(counts) === 0 ? 0 : -Infinity]));
  for (const furnace of problem.furnaces) {
    const loads = all
      .map((counts) => [keyOf(counts), bestScore(problem, furnace, membersOf(counts))])
      .filter(([, score]) => score > -Infinity);
    for (let run = 0; run < furnace.loads; run++) {
      const next = new Map(scores);
      for (const [used, before] of scores)
        for (const [more, score] of loads)
          if (before + score > next.get(used + more)) next.set(used + more, before + score);
      scores = next;
    }
  }
  return all
    .map((counts) => ({
      light: sum(membersOf(counts), ({ mayRunLight, pieces }) => (mayRunLight ? pieces : 0)),
      score: scores.get(keyOf(counts)),
    }))
    .filter(({ score }) => score > -Infinity)
    .sort((first, second) => second.light - first.light || second.score - first.score)[0];
}
