// Over several days, a kernel cannot hold an order's full moulds and its last mould to one daily limit.
// Where that limit binds, the last mould is searched as a full one, and emptied to its pieces afterwards.
import { groupBy, sum } from '../../../foundry/lists';
import { tidy } from '../../numbers';
import { fits, isWhole } from '../../units';
import { capacityKg, type Heat, type MeltOrder, type MeltProblem, type Pour } from '../problem';
import { inMoulds, lastMouldId, limitOn, orderIdOf, partsOf, toPieces } from './whole';

export interface Recast {
  problem: MeltProblem;
  /** From its heats to those of the problem that it was made from. */
  back(heats: readonly Heat[]): Heat[];
}

interface Limited {
  full: MeltOrder;
  last: MeltOrder;
  /** The last mould is searched as a full one. */
  padded: boolean;
}

export function weeksInMoulds(given: MeltProblem): Recast {
  const problem = inMoulds(given);
  const fixedRounds = new Map(
    problem.fixed?.flatMap(({ round, pours }) => pours.map(({ order }) => [order, round] as const)),
  );
  const limited: Limited[] = [];
  const orders = given.orders.flatMap((order): MeltOrder[] => {
    const [full, last] = partsOf(order) as [MeltOrder, MeltOrder?];
    if (!last) return [full];
    if (Math.min(limitOn(order, 0), limitOn(order, 1)) > full.quantity) return [full, last];
    const round = fixedRounds.get(last.id);
    if (round !== undefined && round < problem.rounds!)
      return [{ ...full, firstDayLimit: Math.max(0, limitOn(order, 0) - 1) }, last];
    const padded =
      round === undefined &&
      full.quantity > 0 &&
      problem.furnaces.some(
        (furnace) =>
          (order.furnace ?? furnace.id) === furnace.id &&
          fits(full.pouredKg, capacityKg(furnace, order.family)),
      );
    limited.push({ full, last, padded });
    return padded ? [{ ...full, quantity: full.quantity + 1 }] : [full, last];
  });
  const fullKg = new Map(
    limited.flatMap(({ full, last, padded }) => (padded ? [[last.id, full.pouredKg]] : [])),
  );
  const start = problem.start?.map((heat) => ({ ...heat, pours: paddedPours(heat.pours, fullKg) }));
  return {
    problem: { ...problem, orders, start },
    back: (heats) => toPieces(limited.length > 0 ? withinLimits(problem, limited, heats) : heats),
  };
}

function paddedPours(pours: readonly Pour[], fullKg: ReadonlyMap<string, number>): Pour[] {
  const padded = pours.map(({ order, kg }) =>
    fullKg.has(order) ? { order: orderIdOf(order), kg: fullKg.get(order)! } : { order, kg },
  );
  return [...groupBy(padded, ({ order }) => order)].map(([order, same]) => ({
    order,
    kg: sum(same, ({ kg }) => kg),
  }));
}

/** Empties the padded moulds. A last mould that could not be padded may put a day over its limit, which then loses a mould. */
function withinLimits(problem: MeltProblem, limited: readonly Limited[], found: readonly Heat[]): Heat[] {
  const heats = found.map((heat) => ({ ...heat, pours: heat.pours.map((pour) => ({ ...pour })) }));
  const spotOf = ({ round, furnace }: Heat): string => `${round} ${furnace}`;
  const fixed = new Map(problem.fixed?.map((heat) => [spotOf(heat), heat.pours]));
  const placed = groupBy(
    heats.toSorted((a, b) => b.round - a.round).flatMap((heat) => heat.pours.map((pour) => ({ heat, pour }))),
    ({ pour }) => pour.order,
  );
  type Placed = { heat: Heat; pour: Pour };
  const kgOf = (some: readonly Placed[]): number => sum(some, ({ pour }) => pour.kg);
  const isFree = ({ heat, pour }: Placed): boolean =>
    !fits(pour.kg, fixed.get(spotOf(heat))?.find(({ order }) => order === pour.order)?.kg ?? 0);
  const lightened = new Set<Heat>();
  const takeOff = (some: readonly Placed[], mouldKg: number, kg: number): void => {
    const free = some.filter(isFree);
    const whole = free.find(({ pour }) => isWhole(pour.kg / mouldKg));
    for (const { heat, pour } of whole
      ? [whole]
      : free.filter(({ heat }) => heat.round === free[0]!.heat.round)) {
      pour.kg = whole && !fits(pour.kg, kg) ? tidy(pour.kg - kg) : 0;
      lightened.add(heat);
    }
  };

  const dayOf = ({ heat }: Placed): number => Math.floor(heat.round / problem.rounds!);
  for (const { full, last, padded } of limited) {
    const [fulls = [], lasts = []] = [placed.get(full.id), placed.get(lastMouldId(full.id))];
    const mouldsOf = (some: readonly Placed[]): number => Math.round(kgOf(some) / full.pouredKg);
    if (padded && mouldsOf(fulls) > full.quantity)
      takeOff(fulls, full.pouredKg, full.pouredKg - last.pouredKg);
    if (!lasts[0]) continue;
    const day = dayOf(lasts[0]);
    const sameDay = fulls.filter((one) => dayOf(one) === day);
    if (mouldsOf(sameDay) < limitOn(full, day)) continue;
    if (isFree(lasts[0])) takeOff(lasts, last.pouredKg, last.pouredKg);
    else takeOff(sameDay, full.pouredKg, full.pouredKg);
  }

  // Heats of one round and family may share a casting, so they go together.
  const crewOf = ({ round, family }: Heat): string => `${round} ${family}`;
  const isTooLight = (heat: Heat): boolean =>
    problem.lightCost === undefined &&
    !fixed.has(spotOf(heat)) &&
    !fits(
      problem.furnaces.find(({ id }) => id === heat.furnace)!.minKg ?? 0,
      sum(heat.pours, ({ kg }) => kg),
    );
  const givenUp = new Set([...lightened].filter(isTooLight).map(crewOf));
  return heats
    .filter((heat) => fixed.has(spotOf(heat)) || !givenUp.has(crewOf(heat)))
    .map((heat) => ({ ...heat, pours: heat.pours.filter(({ kg }) => kg > 0) }))
    .filter(({ pours }) => pours.length > 0);
}
