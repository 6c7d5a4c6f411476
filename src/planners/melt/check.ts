// The melt planner's rules, one function each, in kilograms and with nothing from the kernel.
import { addTo, own, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { fits, isWhole } from '../units';
import { unwashedHeats } from './check-washes';
import { checkDeliverPlan } from './deliver/check';
import { checkInMoulds } from './moulds/whole';
import { capacityKg, works, type Heat, type MeltFurnace, type MeltOrder, type MeltProblem } from './problem';

type Orders = Map<string, MeltOrder>;

/** A piece that exactly fills a furnace is rounded to fit it, so a charge may be off by half a gram a tonne. */
const SLACK = 1 + 5e-7;

const nameOf = (heat: Heat): string => t.meltRules.heat(heat.number || heat.round + 1, heat.furnace);

export const checkMeltPlan = checkInMoulds(checkPieces);

function checkPieces(problem: MeltProblem, { heats }: { heats: Heat[] }): string[] {
  if (problem.goal === 'deliver') return checkDeliverPlan(problem, { heats });
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const strangers = [...idsAreKnown(problem, orders, heats)];
  if (strangers.length > 0) return strangers;
  const poured = new Map<string, number>();
  for (const heat of heats) for (const pour of heat.pours) addTo(poured, pour.order, pour.kg);
  const piecesOf = (order: MeltOrder): number => Math.round((poured.get(order.id) ?? 0) / order.pouredKg);
  return [
    ...furnacesAreFree(problem, heats),
    ...heatsHoldOneFamily(orders, heats),
    ...chargesFit(problem, orders, heats),
    ...piecesAreWhole(problem, orders, heats),
    ...quantitiesHold(problem, piecesOf),
    ...(problem.goal === 'value'
      ? [
          ...flasksSuffice(problem, piecesOf),
          ...hoursSuffice(problem, piecesOf),
          ...furnacesAreWashed(problem, heats),
        ]
      : []),
  ];
}

function* idsAreKnown(problem: MeltProblem, orders: Orders, heats: Heat[]): Generator<string> {
  for (const heat of heats) {
    if (!problem.furnaces.some(({ id }) => id === heat.furnace))
      yield t.meltRules.unknownFurnace(nameOf(heat));
    for (const { order } of heat.pours)
      if (!orders.has(order)) yield t.meltRules.unknownOrder(nameOf(heat), order);
  }
}

function* furnacesAreFree(problem: MeltProblem, heats: Heat[]): Generator<string> {
  const rounds = problem.goal === 'value' ? problem.rounds! : Infinity;
  const taken = new Set<string>();
  for (const heat of heats) {
    const name = nameOf(heat);
    if (!Number.isInteger(heat.round) || heat.round < 0 || heat.round >= rounds)
      yield t.meltRules.noSuchRound(name);
    if (!works(furnaceOf(problem, heat), heat.round)) yield t.meltRules.furnaceDown(name);
    const slot = `${heat.round} ${heat.furnace}`;
    if (taken.has(slot)) yield t.meltRules.plannedTwice(name);
    taken.add(slot);
  }
}

function* heatsHoldOneFamily(orders: Orders, heats: Heat[]): Generator<string> {
  for (const heat of heats)
    for (const pour of heat.pours) {
      const { family } = orders.get(pour.order)!;
      if (family !== heat.family) yield t.meltRules.otherFamily(nameOf(heat), pour.order, family);
    }
}

function* chargesFit(problem: MeltProblem, orders: Orders, heats: Heat[]): Generator<string> {
  for (const heat of heats) {
    const furnace = furnaceOf(problem, heat);
    const load = sum(heat.pours, (pour) => pour.kg);
    const capacity = capacityKg(furnace, heat.family);
    const mayBeLight =
      problem.goal === 'clear' || heat.pours.some((pour) => orders.get(pour.order)!.mustPour);
    const minimum = mayBeLight ? 0 : (furnace.minKg ?? 0);
    if (load > capacity * SLACK) yield t.meltRules.overCapacity(nameOf(heat), load, capacity);
    if (load * SLACK < minimum) yield t.meltRules.underMinimum(nameOf(heat), load, minimum);
  }
}

function* piecesAreWhole(problem: MeltProblem, orders: Orders, heats: Heat[]): Generator<string> {
  const sharedByRound = new Map<number, Map<string, number>>();
  for (const heat of heats)
    for (const pour of heat.pours) {
      const order = orders.get(pour.order)!;
      const pieces = pour.kg / order.pouredKg;
      const fitsOne = problem.furnaces.some(
        (furnace) => works(furnace, heat.round) && fits(order.pouredKg, capacityKg(furnace, order.family)),
      );
      if (!(pieces > 0) || (fitsOne && (pieces < 0.5 || !isWhole(pieces))))
        yield t.meltRules.needlessSplit(nameOf(heat), order.id);
      if (fitsOne) continue;
      if (!sharedByRound.has(heat.round)) sharedByRound.set(heat.round, new Map());
      addTo(sharedByRound.get(heat.round)!, order.id, pieces);
    }
  for (const [round, shared] of sharedByRound)
    for (const [order, pieces] of shared) if (!isWhole(pieces)) yield t.meltRules.partlyPoured(order, round);
}

function* quantitiesHold(problem: MeltProblem, piecesOf: (order: MeltOrder) => number): Generator<string> {
  for (const order of problem.orders) {
    const pieces = piecesOf(order);
    if (pieces > order.quantity) yield t.meltRules.overQuantity(order.id, pieces, order.quantity);
    if (problem.goal === 'value') {
      if (pieces > (order.dailyLimit ?? Infinity))
        yield t.meltRules.overDailyLimit(order.id, pieces, order.dailyLimit!);
      if (pieces > 0 && (order.fromDay ?? 0) > 0) yield t.meltRules.notReady(order.id, order.fromDay!);
    } else if (
      pieces < order.quantity &&
      fits(
        order.pouredKg,
        sum(problem.furnaces, (furnace) => capacityKg(furnace, order.family)),
      )
    )
      yield t.meltRules.notCleared(order.id, pieces, order.quantity);
  }
}

function* flasksSuffice(problem: MeltProblem, piecesOf: (order: MeltOrder) => number): Generator<string> {
  const needed = new Map<string, number>();
  for (const order of problem.orders) {
    const pieces = piecesOf(order);
    if (pieces > 0)
      for (const [type, each] of Object.entries(order.flasks ?? {})) addTo(needed, type, each * pieces);
  }
  for (const [type, count] of needed) {
    const stock = own(problem.flasks, type) ?? Infinity;
    if (count > stock) yield t.meltRules.overFlaskStock(type, count, stock);
  }
}

function* hoursSuffice(problem: MeltProblem, piecesOf: (order: MeltOrder) => number): Generator<string> {
  const { orders, mouldingHoursPerDay: most = Infinity } = problem;
  const hours = sum(orders, (order) => piecesOf(order) * (order.mouldingHours ?? 0));
  if (!fits(hours, most)) yield t.meltRules.overDayHours(hours, most);
}

function furnacesAreWashed(problem: MeltProblem, heats: Heat[]): string[] {
  return unwashedHeats(problem, heats).map(({ heat, after }) =>
    t.meltRules.unwashed(nameOf(heat), heat.family, after),
  );
}

function furnaceOf(problem: MeltProblem, heat: Heat): MeltFurnace {
  return problem.furnaces.find(({ id }) => id === heat.furnace)!;
}
