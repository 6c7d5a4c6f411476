// The goal `deliver` as a small-bucket lot-sizing model: a binary set-up for each family and heat, whole pieces for
// each order and heat, and a binary "done by this day" for each delivery, which needs no big M.
import { groupBy, range, sum } from '../../../src/foundry/lists';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { deliverCost, lateness } from '../../../src/planners/melt/deliver/score';
import type { Heat, MeltFurnace, MeltOrder, MeltProblem } from '../../../src/planners/melt/problem';
import { Model, termsOf, type Formulation, type Term } from '../../../src/planners/proof/model';

/** One round of one furnace, with its columns. */
interface Slot {
  furnace: MeltFurnace;
  round: number;
  /** A place in `days`. */
  day: number;
  setUps: Map<string, number>;
  pieces: Map<MeltOrder, number>;
}

/**
 * It has the rules that the benchmark's books use. So no casting is shared, no furnace is down or has a last
 * family, and there is at most one wash rule, between two groups with no family in common.
 */
export function deliverFormulation(problem: MeltProblem): Formulation<Heat[]> {
  const model = new Model();
  const slots = problem.furnaces.flatMap((furnace) =>
    range(problem.days!.length * problem.rounds!).map((round) => addSlot(model, problem, furnace, round)),
  );
  const byDay = [...groupBy(slots, ({ day }) => day).values()];
  const poured = new Map(problem.orders.map((order) => [order, addDailyPieces(model, order, byDay)]));
  addDeliveries(model, problem, poured);
  addStocks(model, problem, poured);
  for (const own of groupBy(slots, ({ furnace }) => furnace).values()) {
    addWashes(model, problem, own);
    breakSymmetry(model, problem, own);
  }
  return {
    model,
    // HiGHS completes a start by itself: it keeps the whole values, and chooses the others.
    valuesOf: (heats) => {
      const values = new Float64Array(model.columns.length).fill(0.5);
      for (const [furnace, own] of groupBy(slots, ({ furnace }) => furnace.id)) {
        const ordered = inModelOrder(
          problem,
          heats.filter((heat) => heat.furnace === furnace),
        );
        for (const { round, pieces } of own)
          for (const [{ id, pouredKg }, column] of pieces) {
            const pour = ordered[round]?.pours.find(({ order }) => order === id);
            values[column] = Math.round((pour?.kg ?? 0) / pouredKg);
          }
      }
      return values;
    },
    planOf: (values) =>
      slots.flatMap(({ furnace, round, pieces }) => {
        const members = [...pieces].filter(([, column]) => values[column]! > 0.5);
        const pours = members.map(([{ id, pouredKg }, column]) => ({
          order: id,
          kg: Math.round(values[column]!) * pouredKg,
        }));
        return members[0] ? { round, furnace: furnace.id, family: members[0][0].family, pours } : [];
      }),
    meritOf: (heats) => ({ asked: 0, score: -deliverCost(problem, heats) }),
    faultsOf: (heats) => checkMeltPlan(problem, { heats }),
  };
}

const mostInHeat = ({ quantity, dailyLimit = quantity, pouredKg }: MeltOrder, { capacityKg }: MeltFurnace) =>
  Math.min(quantity, dailyLimit, Math.floor(capacityKg / pouredKg + 1e-9));

/** One family at most, between the minimum charge and the capacity. */
function addSlot(model: Model, problem: MeltProblem, furnace: MeltFurnace, round: number): Slot {
  const { heatCost = 0, lightCost, rounds, days } = problem;
  const day = Math.floor(round / rounds!);
  const ready = problem.orders.filter(({ fromDay = 0 }) => fromDay <= days![day]!);
  const pieces = new Map(
    ready.map((order) => [order, model.column(mostInHeat(order, furnace), order.priority * order.pouredKg)]),
  );
  const load = (orders: MeltOrder[]) => orders.map((order): Term => [pieces.get(order)!, order.pouredKg]);
  const setUps = new Map<string, number>();
  for (const [family, orders] of groupBy(ready, ({ family }) => family)) {
    const setUp = model.column(1, -heatCost);
    const allKg = sum(orders, (order) => mostInHeat(order, furnace) * order.pouredKg);
    model.row(-Infinity, [...load(orders), [setUp, -Math.min(furnace.capacityKg, allKg)]], 0);
    setUps.set(family, setUp);
  }
  model.row(0, termsOf([...setUps.values()]), 1);
  const { minKg = 0 } = furnace;
  if (minKg > 0) {
    const light = lightCost === undefined ? [] : [model.column(1, -lightCost)];
    const terms = [...load(ready), ...termsOf([...setUps.values()], -minKg), ...termsOf(light, minKg)];
    model.row(0, terms, Infinity);
  }
  return { furnace, round, day, setUps, pieces };
}

/**
 * A column for the order's pieces of each day, which keeps the other rows short. Each is tied to the set-ups of
 * its day: that is as tight as a row for each heat, because the relaxation treats a day's heats alike.
 */
function addDailyPieces(model: Model, order: MeltOrder, byDay: Slot[][]): number[] {
  const columns = byDay.map((slots) => {
    const open = slots.filter(({ pieces }) => pieces.has(order));
    const column = model.column(Math.min(order.quantity, order.dailyLimit ?? Infinity));
    model.row(0, [[column, -1], ...termsOf(open.map(({ pieces }) => pieces.get(order)!))], 0);
    const setUps = open.map(({ setUps, furnace }): Term => [
      setUps.get(order.family)!,
      -mostInHeat(order, furnace),
    ]);
    model.row(-Infinity, [[column, 1], ...setUps], 0);
    return column;
  });
  model.row(0, termsOf(columns), order.quantity);
  return columns;
}

/** Each delivery is charged as if it were never finished, and each day by which it is done gives a part back. */
function addDeliveries(model: Model, problem: MeltProblem, poured: Map<MeltOrder, number[]>): void {
  const days = [...problem.days!, problem.days!.at(-1)! + 1];
  const members = groupBy(problem.orders, ({ delivery }) => delivery);
  const deliveries = problem.deliveries!.filter(({ id }) => members.has(id));
  const constant = model.column(1, -sum(deliveries, (delivery) => lateness(delivery, days.at(-1)!)));
  model.row(1, [[constant, 1]], 1);
  for (const delivery of deliveries) {
    let earlier: number | undefined;
    for (const day of problem.days!.keys()) {
      const saving = lateness(delivery, days[day + 1]!) - lateness(delivery, days[day]!);
      if (saving === 0) continue;
      const done = model.column(1, saving);
      for (const order of members.get(delivery.id)!)
        model.row(0, [...termsOf(poured.get(order)!.slice(0, day + 1)), [done, -order.quantity]], Infinity);
      if (earlier !== undefined) model.row(0, [...termsOf([done]), [earlier, -1]], Infinity);
      earlier = done;
    }
  }
}

/** Moulding hours and flasks. */
function addStocks(model: Model, problem: MeltProblem, poured: Map<MeltOrder, number[]>): void {
  const { days = [], flasks = {}, mouldingHoursPerDay } = problem;
  const limit = (most: number, need: (order: MeltOrder, pouredOn: number) => number | false | undefined) => {
    const terms = [...poured].flatMap(([order, columns]) =>
      columns.map((column, day): Term => [column, need(order, days[day]!) || 0]),
    );
    model.row(
      0,
      terms.filter(([, amount]) => amount > 0),
      most,
    );
  };
  for (const day of days) {
    if (mouldingHoursPerDay !== undefined)
      limit(mouldingHoursPerDay, ({ mouldingHours }, on) => on === day && mouldingHours);
    for (const [type, stock] of Object.entries(flasks))
      limit(stock, ({ flasks, holdDays = 1 }, on) => on <= day && day < on + holdDays && flasks?.[type]);
  }
}

const setUpsOf = ({ setUps }: Slot, families: readonly string[], factor = 1): Term[] =>
  termsOf(
    families.flatMap((family) => setUps.get(family) ?? []),
    factor,
  );

/** A furnace is tainted from a heat of a `from` family until its next heat of any other. */
function addWashes(model: Model, { washes, heatCost = 0 }: MeltProblem, slots: Slot[]): void {
  if (!washes?.[0]) return;
  const { from, to } = washes[0];
  const tainted = slots.map(() => model.column(1, 0, false));
  for (const [round, slot] of slots.entries()) {
    model.row(0, [[tainted[round]!, 1], ...setUpsOf(slot, from, -1)], Infinity);
    if (round === 0) continue;
    const before = tainted[round - 1]!;
    const others = [...slot.setUps.keys()].filter((family) => !from.includes(family));
    model.row(0, [[tainted[round]!, 1], [before, -1], ...setUpsOf(slot, others)], Infinity);
    model.row(0, [...setUpsOf(slots[round - 1]!, from), ...setUpsOf(slot, to)], 1);
    const wash = model.column(1, -heatCost, false);
    model.row(-Infinity, [[before, 1], ...setUpsOf(slot, to), [wash, -1]], 1);
  }
}

/** The families, in groups that the wash rule treats alike. */
function alikeFamilies({ orders, washes }: MeltProblem): string[][] {
  const { from = [], to = [] } = washes?.[0] ?? {};
  const families = new Set(orders.map(({ family }) => family));
  return [...groupBy(families, (family) => `${from.includes(family)} ${to.includes(family)}`).values()];
}

/** Neighbouring heats of a day can change places if their families are alike, so they stand in the families' order. */
function breakSymmetry(model: Model, problem: MeltProblem, slots: Slot[]): void {
  const groups = alikeFamilies(problem);
  const families = groups.flat();
  for (const [round, slot] of slots.entries()) {
    const next = slots[round + 1];
    if (next?.day !== slot.day) continue;
    for (const group of groups)
      for (let cut = 1; cut < group.length; cut++)
        model.row(0, [...setUpsOf(slot, group.slice(cut)), ...setUpsOf(next, group.slice(0, cut))], 1);
    if (!problem.washes?.[0]) model.row(0, [...setUpsOf(slot, families), ...setUpsOf(next, families, -1)], 1);
  }
}

/** One furnace's heats by round, sorted as `breakSymmetry` asks. */
function inModelOrder(problem: MeltProblem, heats: Heat[]): (Heat | undefined)[] {
  const { days = [], rounds = 1, washes } = problem;
  const groups = alikeFamilies(problem);
  const byRound = range(days.length * rounds).map((round) => heats.find((heat) => heat.round === round));
  const isMisplaced = (first?: Heat, second?: Heat) =>
    first && second
      ? groups.some((group) =>
          group.slice(0, Math.max(0, group.indexOf(first.family))).includes(second.family),
        )
      : second && !washes?.[0];
  for (let pass = 1; pass < rounds; pass++)
    for (let round = 1; round < byRound.length; round++)
      if (round % rounds > 0 && isMisplaced(byRound[round - 1], byRound[round]))
        byRound.splice(round - 1, 2, byRound[round], byRound[round - 1]);
  return byRound;
}
