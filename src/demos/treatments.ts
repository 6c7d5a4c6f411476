import { t } from '../messages';
import type { Order } from '../foundry/order';
import { typicalTreatment, type Cycle, type Treatment } from '../foundry/shop/treatment';

/**
 * Each furnace is its capacity, its minimum load and its loads. An alloy's recipe is what its
 * orders ask for, and then what `laterOf` gives.
 */
export function demoTreatment(
  orders: readonly Order[],
  furnaces: [number, number, number][],
  laterOf: (alloy: string) => Cycle[] | undefined = () => undefined,
): Treatment {
  const cycles = new Map(
    orders.map(({ alloy, cooling, soakC }) => [alloy, { cooling: cooling!, soakC: soakC! }]),
  );
  return {
    ...typicalTreatment(),
    furnaces: furnaces.map(([capacityKg, minKg, loads], index) => ({
      name: t.treatShop.furnaceName(index + 1),
      capacityKg,
      minKg,
      loads,
    })),
    recipes: [...cycles].map(([alloy, cycle]) => ({ alloy, cycle, later: laterOf(alloy) })),
  };
}
