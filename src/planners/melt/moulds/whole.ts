// Kernels and checks know only pieces. Where a mould holds several, they are given moulds as their pieces.
import { addTo, groupBy, sum } from '../../../foundry/lists';
import { t } from '../../../messages';
import { tidy } from '../../numbers';
import { fits, isWhole } from '../../units';
import { capacityKg, works, type Heat, type MeltOrder, type MeltProblem, type Pour } from '../problem';

/** Ends the id of the order that stands for a last, part-filled mould. No name holds it. */
const LAST = '\0';

export const lastMouldId = (id: string): string => id + LAST;
export const orderIdOf = (id: string): string => id.replace(LAST, '');

export const hasMoulds = ({ perMould = 1 }: MeltOrder): boolean => perMould > 1;

export function mouldsIn({ perMould = 1 }: MeltOrder, pieces: number): number {
  return Math.ceil(pieces / perMould);
}

/** Its full moulds under its own id, and then its part-filled one if it has one. Each has the whole daily limit. */
export function partsOf(order: MeltOrder): MeltOrder[] {
  if (!hasMoulds(order)) return [order];
  const { perMould, ...plain } = order;
  const { id, quantity, pouredKg } = order;
  const rest = quantity % perMould!;
  return [
    { ...plain, pouredKg: tidy(pouredKg * perMould!), quantity: (quantity - rest) / perMould! },
    ...(rest > 0 ? [{ ...plain, id: lastMouldId(id), pouredKg: tidy(pouredKg * rest), quantity: 1 }] : []),
  ];
}

/**
 * The heats with each last mould under its own id. Pours that are no whole moulds stay as they are.
 * Shares can be read in several ways, so `fixed`, which is in moulds, says how its own were read.
 */
export function toMoulds<Kind extends Heat>(
  problem: MeltProblem,
  heats: readonly Kind[],
  fixed: readonly Heat[] = [],
): Kind[] {
  const fixedPours = new Map(fixed.map(({ round, furnace, pours }) => [`${round} ${furnace}`, pours]));
  const orders = new Map(problem.orders.filter(hasMoulds).map((order) => [order.id, order]));
  const pours = heats.flatMap(({ round, furnace, pours }) =>
    pours.filter(({ order }) => orders.has(order)).map((pour) => ({ round, furnace, pour })),
  );
  const lastKg = new Map<Pour, number>();
  for (const together of groupBy(pours, ({ round, pour }) => `${round} ${pour.order}`).values()) {
    const { round, pour } = together[0]!;
    const [full, last] = partsOf(orders.get(pour.order)!) as [MeltOrder, MeltOrder?];
    const totalKg = sum(together, ({ pour }) => pour.kg);
    if (!last || !isWhole((totalKg - last.pouredKg) / full.pouredKg)) continue;
    const ofRound = together.map(({ furnace, pour }) => {
      const fixedKg = (id: string): number =>
        fixedPours.get(`${round} ${furnace}`)?.find(({ order }) => order === id)?.kg ?? 0;
      return { pour, kg: pour.kg - fixedKg(full.id), fixedLastKg: fixedKg(last.id) };
    });
    const fixedHolders = ofRound.filter(({ fixedLastKg }) => fixedLastKg > 0);
    for (const { pour, fixedLastKg } of fixedHolders) lastKg.set(pour, fixedLastKg);
    if (fixedHolders.length > 0) continue;
    const isShared = !problem.furnaces.some(
      (furnace) => works(furnace, round) && fits(last.pouredKg, capacityKg(furnace, last.family)),
    );
    const holder =
      ofRound.find(({ kg }) => isWhole((kg - last.pouredKg) / full.pouredKg)) ??
      ofRound.find(({ kg }) => fits(last.pouredKg, kg));
    const shares = ofRound.filter(({ pour, kg }) => kg > 1e-7 * pour.kg);
    const freeKg = sum(shares, ({ kg }) => kg);
    if (isShared) for (const { pour, kg } of shares) lastKg.set(pour, (kg * last.pouredKg) / freeKg);
    else if (holder) lastKg.set(holder.pour, last.pouredKg);
  }
  const split = (pour: Pour): Pour[] => {
    const kg = lastKg.get(pour);
    if (kg === undefined) return [pour];
    const others = fits(pour.kg * (1 - 1e-7), kg) ? [] : [{ ...pour, kg: tidy(pour.kg - kg) }];
    return [...others, { order: lastMouldId(pour.order), kg }];
  };
  return heats.map((heat) => ({ ...heat, pours: heat.pours.flatMap(split) }));
}

export function toPieces(heats: readonly Heat[]): Heat[] {
  return heats.map((heat) => {
    const kgs = new Map<string, number>();
    for (const { order, kg } of heat.pours) addTo(kgs, orderIdOf(order), kg);
    if (kgs.size === heat.pours.length && heat.pours.every(({ order }) => kgs.has(order))) return heat;
    return { ...heat, pours: [...kgs].map(([order, kg]) => ({ order, kg: tidy(kg) })) };
  });
}

/** The same problem without `perMould`, but that an order's two parts no longer share its daily limit. */
export function inMoulds(problem: MeltProblem): MeltProblem {
  return {
    ...problem,
    orders: problem.orders.flatMap(partsOf),
    fixed: problem.fixed && toMoulds(problem, problem.fixed),
    start: problem.start && toMoulds(problem, problem.start),
  };
}

/** The moulds that the order may have on a day, which is given by its place in the plan. */
export function limitOn({ dailyLimit = Infinity, firstDayLimit }: MeltOrder, day: number): number {
  return day === 0 ? (firstDayLimit ?? dailyLimit) : dailyLimit;
}

type Check = (problem: MeltProblem, plan: { heats: Heat[] }) => string[];

/** Extends a check that knows only pieces. */
export function checkInMoulds(check: Check): Check {
  return (problem, plan) => {
    if (!problem.orders.some(hasMoulds)) return check(problem, plan);
    const faults = [...mouldsAreWhole(problem, plan.heats)];
    if (faults.length > 0) return faults;
    const whole = inMoulds(problem);
    const heats = toMoulds(problem, plan.heats, whole.fixed);
    return [...new Set(check(whole, { heats }).map(orderIdOf))];
  };
}

function* mouldsAreWhole(problem: MeltProblem, heats: readonly Heat[]): Generator<string> {
  const pours = groupBy(
    heats.flatMap(({ round, pours }) => pours.map(({ order, kg }) => ({ order, kg, round }))),
    ({ order }) => order,
  );
  for (const order of problem.orders.filter(hasMoulds)) {
    const { id, quantity, pouredKg, perMould = 1 } = order;
    const all = pours.get(id) ?? [];
    const piecesOf = (some: Pour[]): number => Math.round(sum(some, ({ kg }) => kg) / pouredKg);
    if (piecesOf(all) > quantity) yield t.meltRules.overQuantity(id, piecesOf(all), quantity);

    // Only a mould that no furnace holds is poured from several heats of a round.
    const isShared = (round: number): boolean =>
      !problem.furnaces.some(
        (furnace) => works(furnace, round) && fits(perMould * pouredKg, capacityKg(furnace, order.family)),
      );
    const odd = [...groupBy(all, (pour) => (isShared(pour.round) ? pour.round : pour)).values()]
      .map((together) => piecesOf(together) % perMould)
      .filter((pieces) => pieces > 0);
    if (odd.length > 1 || odd.some((pieces) => pieces !== quantity % perMould))
      yield t.meltRules.partOfMould(id, perMould, quantity % perMould);

    if (problem.goal === 'clear') continue;
    for (const [day, ofDay] of groupBy(all, ({ round }) => Math.floor(round / problem.rounds!))) {
      const moulds = mouldsIn(order, piecesOf(ofDay));
      if (moulds > limitOn(order, day)) yield t.meltRules.overMouldLimit(id, moulds, limitOn(order, day));
    }
  }
}
