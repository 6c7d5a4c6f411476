// What the demos share of a shop's rules.
import type { Day } from '../foundry/calendar';
import type { Order } from '../foundry/order';
import { cuttingFirst, typicalWorks, type Works } from '../foundry/shop/works';

const FRIDAY = 5;
/** Of each kind. */
const FEW = 4;

/**
 * Friday's work ends at `fridayUntil`.
 * `hoursPerTonne` is by stage, where it differs from the typical.
 */
export function demoWorks(fridayUntil: number, hoursPerTonne: Record<string, number>): Works {
  const works = cuttingFirst(typicalWorks());
  return {
    ...works,
    stages: works.stages.map((times) => ({
      ...times,
      hoursPerTonne: hoursPerTonne[times.stage] ?? times.hoursPerTonne,
    })),
    shifts: works.shifts.with(FRIDAY - 1, [{ from: 6, to: fridayUntil }]),
  };
}

/** A few lines each get several castings in a mould, a pattern that is not ready, and an order that ships whole. */
export function withLineRules(
  orders: readonly Order[],
  smallKg: number,
  dueIn: (workingDays: number) => Day,
): Order[] {
  const few = (holds: (order: Order) => boolean): Order[] => orders.filter(holds).slice(0, FEW);
  const small = few(({ pieceKg, quantity }) => pieceKg! <= smallKg && quantity >= 8);
  const waiting = few(({ line, due }) => line === '1' && due! >= dueIn(25));
  const whole = few(({ line, due }) => line === '3' && due! >= dueIn(15)).map(({ id }) => id);
  return orders.map((order) => ({
    ...order,
    ...(small.includes(order) && { piecesPerMould: small.indexOf(order) % 2 ? 4 : 2 }),
    ...(waiting.includes(order) && { earliest: dueIn(4 + 2 * waiting.indexOf(order)) }),
    ...(whole.includes(order.id) && { shipsWhole: true }),
  }));
}
