// Supplies know their furnaces and machines by name.
import { runningOf } from './furnace-day';
import type { Shop } from './index';
import type { Power } from './tariff';
import { typicalTreating } from './works';

/** What each furnace and machine draws at work, by name. */
export function drawsOf(shop: Shop): Map<string, number> {
  return new Map([
    ...shop.furnaces.map((furnace) => [furnace.name, runningOf(shop, furnace).kw] as const),
    ...shop.treatment.furnaces.map(
      ({ name, capacityKg, running = typicalTreating(capacityKg) }) => [name, running.kw] as const,
    ),
    ...shop.works.machines.map(({ name, kw }) => [name, kw] as const),
  ]);
}

/** The shop's power, with each supply's machines as `change` makes them. */
export function withSupplied({ power }: Shop, change: (names: string[]) => string[]): Power | undefined {
  if (!power?.supplies) return power;
  return {
    ...power,
    supplies: power.supplies.map((supply) => ({ ...supply, machines: change(supply.machines) })),
  };
}
