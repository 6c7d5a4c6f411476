import type { Day } from '../foundry/calendar';
import type { Order } from '../foundry/order';
import type { Stage } from '../foundry/book/stage';
import type { Dice } from '../foundry/dice';

/** For each stage: how many lines wait there, and within how many working days they are due. */
export type Queues = Partial<Record<Stage, [lines: number, dueWithin: number]>>;

/** Earlier orders for parts that are on order again, already poured and waiting further down the route. */
export function workUnderWay(
  orders: readonly Order[],
  queues: Queues,
  numberOf: (index: number) => string,
  dueIn: (workingDays: number) => Day,
  dice: Dice,
): Order[] {
  return Object.entries(queues)
    .flatMap(([stage, [lines, dueWithin]]) =>
      Array.from({ length: lines }, () => ({ stage, due: dueIn(dice.between(1, dueWithin)) })),
    )
    .map((waiting, index) => {
      const order = dice.pick(orders);
      return {
        ...order,
        ...waiting,
        id: numberOf(index),
        line: '1',
        quantity: Math.ceil(order.quantity * (0.4 + 0.6 * dice.share())),
      };
    });
}
