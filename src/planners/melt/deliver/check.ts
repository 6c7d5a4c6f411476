// The rules of the goal `deliver`, in kilograms and with nothing from the kernel.
import { addTo, groupBy, own, sum } from '../../../foundry/lists';
import { t } from '../../../messages';
import { fits, isWhole } from '../../units';
import { unwashedHeats } from '../check-washes';
import { capacityKg, type Heat, type MeltFurnace, type MeltOrder, type MeltProblem } from '../problem';
import { onDay } from './score';

/** A piece that exactly fills a furnace is rounded to fit it, so a charge may be off by half a gram a tonne. */
const SLACK = 1 + 5e-7;

interface Lookup {
  problem: MeltProblem;
  orders: Map<string, MeltOrder>;
  furnaces: Map<string, MeltFurnace & { down: Set<number> }>;
  fixed: Set<string>;
}

const slotOf = ({ round, furnace }: Heat): string => `${round} ${furnace}`;
const dayOf = ({ rounds }: MeltProblem, { round }: Heat): number => Math.floor(round / rounds!);

function nameOf(problem: MeltProblem, heat: Heat): string {
  const name = t.meltRules.heat(heat.number || (heat.round % problem.rounds!) + 1, heat.furnace);
  return t.deliverRules.onDay(dayOf(problem, heat) + 1, name);
}

export function checkDeliverPlan(problem: MeltProblem, plan: { heats: Heat[] }): string[] {
  const heats = plan.heats.filter(({ pours }) => pours.length > 0);
  const lookup: Lookup = {
    problem,
    orders: new Map(problem.orders.map((order) => [order.id, order])),
    furnaces: new Map(
      problem.furnaces.map((furnace) => [furnace.id, { ...furnace, down: new Set(furnace.downRounds) }]),
    ),
    fixed: new Set(problem.fixed?.map(slotOf)),
  };
  const strangers = [...placesAreKnown(lookup, heats)];
  if (strangers.length > 0) return strangers;
  const byDay = groupBy(heats, (heat) => dayOf(problem, heat));
  const piecesByDay = problem.days!.map((_, place) => piecesIn(lookup, byDay.get(place) ?? []));
  return [
    ...chargesFit(lookup, heats),
    ...piecesAreWhole(lookup, heats),
    ...washesHaveRounds(lookup, heats),
    ...fixedHeatsStand(problem, heats),
    ...quantitiesHold(lookup, heats),
    ...mouldsCanBeMade(problem, piecesByDay),
    ...flasksSuffice(problem, piecesByDay),
  ];
}

function piecesIn({ orders }: Lookup, heats: Heat[]): Map<MeltOrder, number> {
  const kgs = new Map<MeltOrder, number>();
  for (const { pours } of heats) for (const { order, kg } of pours) addTo(kgs, orders.get(order)!, kg);
  for (const [order, kg] of kgs) kgs.set(order, Math.round(kg / order.pouredKg));
  return kgs;
}

function* placesAreKnown({ problem, orders, furnaces }: Lookup, heats: Heat[]): Generator<string> {
  const taken = new Set<string>();
  for (const heat of heats) {
    const { round } = heat;
    const name = (): string => nameOf(problem, heat);
    if (!furnaces.has(heat.furnace)) yield t.meltRules.unknownFurnace(name());
    else if (furnaces.get(heat.furnace)!.down.has(round)) yield t.meltRules.furnaceDown(name());
    if (!Number.isInteger(round) || round < 0 || round >= problem.rounds! * problem.days!.length)
      yield t.meltRules.noSuchRound(name());
    if (taken.has(slotOf(heat))) yield t.meltRules.plannedTwice(name());
    taken.add(slotOf(heat));
    for (const { order } of heat.pours) if (!orders.has(order)) yield t.meltRules.unknownOrder(name(), order);
  }
}

function* chargesFit({ problem, orders, furnaces, fixed }: Lookup, heats: Heat[]): Generator<string> {
  for (const heat of heats) {
    const name = (): string => nameOf(problem, heat);
    const furnace = furnaces.get(heat.furnace)!;
    const members = heat.pours.map(({ order }) => orders.get(order)!);
    for (const { id, family, furnace: only = furnace.id } of members) {
      if (family !== heat.family) yield t.meltRules.otherFamily(name(), id, family);
      if (only !== furnace.id) yield t.deliverRules.otherFurnace(name(), id, only);
    }
    const load = sum(heat.pours, ({ kg }) => kg);
    const capacity = capacityKg(furnace, heat.family);
    if (load > capacity * SLACK) yield t.meltRules.overCapacity(name(), load, capacity);
    const mayBeLight =
      problem.lightCost !== undefined ||
      fixed.has(slotOf(heat)) ||
      (dayOf(problem, heat) === 0 && members.some(({ mustPour }) => mustPour));
    if (!mayBeLight && load * SLACK < (furnace.minKg ?? 0))
      yield t.meltRules.underMinimum(name(), load, furnace.minKg!);
  }
}

function* piecesAreWhole({ problem, orders, furnaces }: Lookup, heats: Heat[]): Generator<string> {
  const all = [...furnaces.values()];
  for (const [round, ofRound] of groupBy(heats, ({ round }) => round)) {
    const working = all.filter(({ down }) => !down.has(round));
    const shared = new Map<string, number>();
    for (const heat of ofRound)
      for (const pour of heat.pours) {
        const { id, pouredKg, family, furnace: only } = orders.get(pour.order)!;
        const pieces = pour.kg / pouredKg;
        const staysWhole =
          only !== undefined || working.some((furnace) => fits(pouredKg, capacityKg(furnace, family)));
        if (!(pieces > 0) || (staysWhole && (pieces < 0.5 || !isWhole(pieces))))
          yield t.meltRules.needlessSplit(nameOf(problem, heat), id);
        if (!staysWhole) addTo(shared, id, pieces);
      }
    for (const [order, pieces] of shared) if (!isWhole(pieces)) yield t.meltRules.partlyPoured(order, round);
  }
}

function* washesHaveRounds({ problem, fixed }: Lookup, heats: Heat[]): Generator<string> {
  for (const { heat, before } of unwashedHeats(problem, heats)) {
    const isSettled = fixed.has(slotOf(heat)) && (!before || fixed.has(slotOf(before)));
    if (!isSettled) yield t.deliverRules.noWash(nameOf(problem, heat));
  }
}

function* fixedHeatsStand(problem: MeltProblem, heats: Heat[]): Generator<string> {
  const planned = new Map(heats.map((heat) => [slotOf(heat), heat.pours]));
  for (const heat of problem.fixed ?? []) {
    const added = new Map<string, number>();
    for (const { order, kg } of planned.get(slotOf(heat)) ?? []) addTo(added, order, kg);
    for (const { order, kg } of heat.pours) addTo(added, order, -kg);
    const noise = (SLACK - 1) * sum(heat.pours, ({ kg }) => kg);
    if ([...added.values()].some((kg) => kg < -noise || (heat.closed && kg > noise)))
      yield t.deliverRules.fixedChanged(nameOf(problem, heat));
  }
}

function* quantitiesHold(lookup: Lookup, heats: Heat[]): Generator<string> {
  for (const [{ id, quantity }, pieces] of piecesIn(lookup, heats))
    if (pieces > quantity) yield t.meltRules.overQuantity(id, pieces, quantity);
}

function* mouldsCanBeMade(problem: MeltProblem, piecesByDay: Map<MeltOrder, number>[]): Generator<string> {
  for (const [place, poured] of piecesByDay.entries()) {
    const today = (fault: string): string => t.deliverRules.onDay(place + 1, fault);
    for (const [{ id, dailyLimit, firstDayLimit, fromDay = 0 }, pieces] of poured) {
      const limit = (place === 0 ? firstDayLimit : undefined) ?? dailyLimit ?? Infinity;
      if (pieces > limit) yield today(t.meltRules.overDailyLimit(id, pieces, limit));
      if (problem.days![place]! < fromDay) yield today(t.deliverRules.tooEarly(id));
    }
    const hours = sum(poured, ([{ mouldingHours = 0 }, pieces]) => mouldingHours * pieces);
    const most = onDay(problem.mouldingHoursByDay, place) ?? problem.mouldingHoursPerDay ?? Infinity;
    if (hours > most * SLACK) yield today(t.deliverRules.overMouldingHours(hours, most));
  }
}

function* flasksSuffice(problem: MeltProblem, piecesByDay: Map<MeltOrder, number>[]): Generator<string> {
  let inUse: { type: string; count: number; back: number }[] = [];
  for (const [place, day] of problem.days!.entries()) {
    const mouldDay = problem.mouldDays?.[place] ?? day;
    inUse = inUse.filter(({ back }) => back > mouldDay);
    // Even a flask that is back at once serves only one mould of a day.
    for (const [{ flasks = {}, holdDays = 1 }, pieces] of piecesByDay[place]!)
      for (const [type, each] of Object.entries(flasks))
        inUse.push({ type, count: each * pieces, back: day + Math.max(1, holdDays) });
    const needed = new Map<string, number>();
    for (const { type, count } of inUse) addTo(needed, type, count);
    for (const [type, count] of needed) {
      const all = count + (own(problem.flasksHeld?.[place], type) ?? 0);
      const stock = own(problem.flasks, type) ?? Infinity;
      if (count > 0 && all > stock)
        yield t.deliverRules.onDay(place + 1, t.meltRules.overFlaskStock(type, all, stock));
    }
  }
}
