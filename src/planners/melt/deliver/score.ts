// What a plan for the goal `deliver` costs, in kilograms and with nothing from the kernel.
import { addTo, sum } from '../../../foundry/lists';
import { fits } from '../../units';
import { washNeeds } from '../check-washes';
import type { Delivery, Heat, MeltProblem } from '../problem';

/** Reads a list by day whose last entry repeats. */
export function onDay(byDay: readonly number[] | undefined, place: number): number | undefined {
  return byDay?.[place] ?? byDay?.at(-1);
}

/** Never empty. */
export function dayCosts({ dayCost = 0 }: Delivery): number[] {
  return typeof dayCost === 'number' ? [dayCost] : dayCost.length > 0 ? dayCost : [0];
}

/** What a delivery costs if its last piece is poured on `day`. */
export function lateness(delivery: Delivery, day: number): number {
  if (day <= delivery.dueDay) return 0;
  const costs = dayCosts(delivery);
  const from = Math.max(0, delivery.dueDay);
  const beyondList = Math.max(0, day - Math.max(from, costs.length));
  return (delivery.lateCost ?? 0) + sum(costs.slice(from, day), Number) + beyondList * costs.at(-1)!;
}

export function deliverCost(problem: MeltProblem, heats: readonly Heat[]): number {
  const { days = [], rounds = 1, heatCost = 0, lightCost = 0 } = problem;
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const minimums = new Map(problem.furnaces.map(({ id, minKg = 0 }) => [id, minKg]));
  const pouredKg = new Map<string, number>();
  const lastDay = new Map<string, number>();
  let cost = heatCost * (heats.length + sum(washNeeds(problem, heats), ({ hasRound }) => Number(hasRound)));
  for (const { round, furnace, pours } of heats) {
    const place = Math.floor(round / rounds);
    if (
      !fits(
        minimums.get(furnace)!,
        sum(pours, ({ kg }) => kg),
      )
    )
      cost += lightCost;
    for (const { order, kg } of pours) {
      cost -= orders.get(order)!.priority * kg * (onDay(problem.valueByDay, place) ?? 1);
      addTo(pouredKg, order, kg);
      lastDay.set(order, Math.max(lastDay.get(order) ?? 0, days[place]!));
    }
  }
  const done = new Map<string | undefined, number>();
  for (const { id, delivery, quantity, pouredKg: pieceKg } of problem.orders) {
    const isFinished = Math.round((pouredKg.get(id) ?? 0) / pieceKg) >= quantity;
    const day = isFinished ? (lastDay.get(id) ?? 0) : (days.at(-1) ?? 0) + 1;
    done.set(delivery, Math.max(done.get(delivery) ?? 0, day));
  }
  return (
    cost + sum(problem.deliveries ?? [], (due) => (done.has(due.id) ? lateness(due, done.get(due.id)!) : 0))
  );
}
