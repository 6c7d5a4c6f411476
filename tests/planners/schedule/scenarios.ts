import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { newFurnace, typicalShop } from '../../../src/foundry/shop';

export const FRIDAY = '2027-01-08';
export const TREATED = { cooling: 'air', soakC: 900 };

/** Moulding takes 2 h, a heat 1 h and an hour a tonne, cooling a day, and a treatment 10 h. Shifts run from 6 to 14. */
export function scenarioOf(orders, change = () => {}) {
  const running = { setupHours: 1, hoursPerTonne: 1, kw: 100, idleKw: 0, fuelPerHour: 0 };
  const book = newLines(
    orders.map((order, index) => ({
      id: `O${index}`,
      alloy: 'GE240',
      quantity: 1,
      pieceKg: 500,
      pouredKg: 1000,
      ...order,
    })),
  );
  const shop = withFamiliesFor(
    typicalShop([{ ...newFurnace('F1', 2000), running }]),
    book.map(({ order }) => order.alloy),
  );
  shop.treatment.furnaces = [
    {
      name: 'Oven',
      capacityKg: 3000,
      minKg: 0,
      loads: 1,
      running: { ...running, setupHours: 10, hoursPerTonne: 0 },
    },
  ];
  Object.assign(shop.works, {
    stages: [{ stage: 'moulding', hoursPerLot: 2, hoursPerPiece: 0, hoursPerTonne: 0 }],
    machines: [{ name: 'Line', stage: 'moulding', speed: 1, kw: 10, idleKw: 1 }],
    route: ['moulding', 'melting', 'treatment'],
    shifts: Array.from({ length: 7 }, () => [{ from: 6, to: 14 }]),
  });
  const scenario = { book, shop, settings: defaultSettings() };
  change(shop, scenario);
  return scenario;
}
