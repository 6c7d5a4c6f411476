// Why waiting work is in no load.
import { greatest, sum } from '../../foundry/lists';
import { fits } from '../units';
import type { Load, TreatOrder, TreatProblem } from './problem';
import type { Reason } from './report';
import { apart, windowsOf, type Span } from './windows';

export interface Leftovers {
  /** With the pieces that are left as their quantity. */
  orders: TreatOrder[];
  reasonFor(order: TreatOrder): Reason;
  shortfalls: (Span & { missingKg: number })[];
}

export function leftoversOf(
  problem: TreatProblem,
  loads: readonly Load[],
  loaded: ReadonlyMap<string, number>,
): Leftovers {
  const orders = problem.orders
    .map((order) => ({ ...order, quantity: order.quantity - (loaded.get(order.id) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
  const working = problem.furnaces.filter((furnace) => furnace.loads > 0);
  const capacityKg = greatest(working, (furnace) => furnace.capacityKg);
  const free = working.filter(
    (furnace) => loads.filter((load) => load.furnace === furnace.id).length < furnace.loads,
  );

  const windows = windowsOf(
    problem,
    orders.filter(({ kg }) => fits(kg, capacityKg)),
  );
  const heaviestWindow = new Map<string, Span>();
  for (const window of windows.toSorted((a, b) => a.kg - b.kg))
    for (const line of window.lines) heaviestWindow.set(line, window);

  const reasonFor = (order: TreatOrder): Reason => {
    if (working.length === 0) return { kind: 'noFurnace' };
    if (!fits(order.kg, capacityKg)) return { kind: 'tooHeavy', pieceKg: order.kg, capacityKg };
    const [able, ableAndFree] = [working, free].map((furnaces) =>
      furnaces.filter((furnace) => fits(order.kg, furnace.capacityKg)),
    );
    const minKg = Math.min(
      ...(ableAndFree!.length > 0 ? ableAndFree! : able!).map((furnace) => furnace.minKg ?? 0),
    );
    const { cooling, lowC, highC, kg } = heaviestWindow.get(order.id)!;
    if (!fits(minKg, kg)) return { kind: 'underMinimum', cooling, lowC, highC, kg, missingKg: minKg - kg };
    return ableAndFree!.length > 0
      ? { kind: 'noLoadFound' }
      : { kind: 'loadsTaken', loads: sum(able!, (furnace) => furnace.loads) };
  };

  const missing = new Map<Span, number>();
  for (const order of orders) {
    const reason = reasonFor(order);
    if (reason.kind === 'underMinimum') missing.set(heaviestWindow.get(order.id)!, reason.missingKg);
  }
  const shortfalls = apart(
    windows
      .filter((window) => missing.has(window))
      .map((window) => ({ ...window, missingKg: missing.get(window)! })),
  );
  return { orders, reasonFor, shortfalls };
}
