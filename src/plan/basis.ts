import { hashOf } from '../foundry/hash';
import type { Scenario } from '../foundry/scenario';

/** See `OnePlan.basis`. */
export function basisOf({ book, shop, settings, pins, schedule }: Scenario): string {
  const lines = book.map(({ key, order, hold, promised, onlyIn, pourToday, runLight }) => [
    key,
    order,
    hold,
    promised,
    onlyIn,
    pourToday,
    runLight,
  ]);
  return hashOf(
    JSON.stringify([
      lines,
      shop,
      { ...settings, schedule: { ...settings.schedule, choice: 0 } },
      pins ?? [],
      schedule?.pins ?? [],
    ]),
  );
}
