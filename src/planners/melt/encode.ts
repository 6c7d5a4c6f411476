import { addTo, greatest, own, range, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { joinNumbers, runStarts } from '../numbers';
import type { Encoding } from '../planner';
import { fits, minimumsInUnits, unitsFor } from '../units';
import { candidatesByFamily, mustPourBonus, roomKg, type Candidate } from './candidates';
import { decodeMeltPlan } from './decode';
import { capacityKg, type MeltPlan, type MeltProblem } from './problem';

/** A plan must stay small enough to keep in a worker, to store and to show. */
const MOST_HEATS = 200_000;

/** Writes the problem as assembly/melt/problem.ts reads it. */
export function encodeMeltProblem(problem: MeltProblem): Encoding<MeltPlan> {
  const families = candidatesByFamily(problem);
  const candidates = families.flat();
  if (candidates.length === 0) return { decode: () => ({ heats: [], score: 0, bound: 0 }) };
  const { furnaces } = problem;
  const forDay = problem.goal === 'value';
  const names = families.map(([first]) => first!.order.family);
  if (!forDay) refuseEndlessBook(problem, candidates);

  const mostKg = sum(furnaces, (furnace) => greatest(names, (family) => capacityKg(furnace, family)));
  const shared = candidates.some(({ order }) =>
    furnaces.some((furnace) => order.pouredKg > capacityKg(furnace, order.family)),
  );
  // A shared casting can fill a furnace to the brim, or to exactly its minimum, so those weights count too.
  const limitsKg =
    shared && furnaces.length > 1
      ? furnaces.flatMap((furnace) => [
          furnace.minKg ?? 0,
          ...names.map((family) => capacityKg(furnace, family)),
        ])
      : [];
  const units = unitsFor([...candidates.map(({ order }) => order.pouredKg), ...limitsKg], mostKg);
  const capacities = new Map(
    names.map((family) => [family, furnaces.map((furnace) => units.down(capacityKg(furnace, family)))]),
  );

  // Rounding must not push a piece out of a furnace that it just fits.
  const weights = candidates.map(({ order }) => {
    const room = capacities.get(order.family)!;
    const homes = room.filter((_, index) => fits(order.pouredKg, capacityKg(furnaces[index]!, order.family)));
    return Math.max(
      1,
      Math.min(
        units.up(order.pouredKg),
        sum(room, (capacity) => capacity),
        ...homes,
      ),
    );
  });
  const minimums = minimumsInUnits(
    furnaces.map(({ minKg = 0 }) => (forDay ? minKg : 0)),
    candidates.map(({ order }) => order.pouredKg),
    weights,
  );

  const rounds = forDay ? problem.rounds! : 0;
  const downRounds = furnaces.map(
    (furnace) => new Set(furnace.downRounds?.filter((round) => !forDay || round < rounds)),
  );
  const firstClearRound = greatest(downRounds, (down) => greatest(down, (round) => round + 1));
  const flasks = forDay ? bindingFlasks(problem, candidates) : [];
  const needs = candidates.map(({ order }) =>
    flasks
      .map(([name], type) => ({ type, each: own(order.flasks, name) ?? 0 }))
      .filter(({ each }) => each > 0),
  );
  const bonus = mustPourBonus(problem, candidates);

  const numbers = joinNumbers([
    [forDay ? 0 : 1, rounds, furnaces.length, families.length, candidates.length],
    [flasks.length, firstClearRound, sum(needs, (need) => need.length)],
    [...capacities.values()].flat(),
    range(firstClearRound).flatMap((round) => downRounds.map((down) => Number(down.has(round)))),
    minimums,
    flasks.map(([, stock]) => stock),
    runStarts(families),
    families.flatMap((members, family) => members.map(() => family)),
    weights,
    candidates.map(({ limit }) => limit),
    candidates.map(({ order }) => order.priority * order.pouredKg + (order.mustPour ? bonus : 0)),
    candidates.map(({ order }) => Number(forDay && !!order.mustPour)),
    runStarts(needs),
    needs.flat().map(({ type }) => type),
    needs.flat().map(({ each }) => each),
  ]);
  const orders = candidates.map(({ order }) => order);
  return { numbers, decode: (finding) => decodeMeltPlan(problem, { orders, weights, bonus }, finding) };
}

/** The flask types, with their stock, of which the candidates could need more than there is. */
function bindingFlasks(problem: MeltProblem, candidates: Candidate[]): [string, number][] {
  const demand = new Map<string, number>();
  for (const { order, limit } of candidates)
    for (const [type, each] of Object.entries(order.flasks ?? {})) addTo(demand, type, each * limit);
  return Object.entries(problem.flasks ?? {}).filter(([type, stock]) => (demand.get(type) ?? 0) > stock);
}

export function refuseEndlessBook(problem: MeltProblem, candidates: Candidate[]): void {
  const rounds = sum(
    candidates,
    ({ order, limit }) => (limit * order.pouredKg) / roomKg(problem, order.family),
  );
  const heats = Math.ceil(rounds * problem.furnaces.length);
  if (heats > MOST_HEATS) throw new Refusal(t.meltRules.tooManyHeats(heats, MOST_HEATS));
}
