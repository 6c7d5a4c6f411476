import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { newFurnace, typicalShop } from '../../../src/foundry/shop';
import { trialsOn } from '../../support/trials';

export const MONDAY = '2027-01-04';
export const run = trialsOn(MONDAY);
export const january = (day) => `2027-01-${String(day).padStart(2, '0')}`;
export const subjectOf = async (scenario) => ({ scenario, today: MONDAY, plan: await run({ scenario }) });
export const orderOf = (order) => ({
  id: '',
  alloy: 'A',
  quantity: 1,
  pieceKg: 500,
  pouredKg: 1000,
  ...order,
});
const running = (setupHours, hoursPerTonne) => ({
  setupHours,
  hoursPerTonne,
  kw: 100,
  idleKw: 0,
  fuelPerHour: 0,
});

/**
 * One heat a day of up to 1,000 kg, which takes two hours when full. Moulding takes an hour, cooling
 * a day, and a treatment 10 hours. Shifts run from 6 to 14, Monday to Friday.
 */
export function smallShop(orders, change = {}) {
  const book = newLines(orders.map((order, index) => orderOf({ id: `O${index + 1}`, ...order })));
  const plain = typicalShop([{ ...newFurnace('F1', 1000), running: running(1, 1) }]);
  const shop = {
    ...plain,
    rounds: 1,
    treatment: {
      ...plain.treatment,
      furnaces: [{ name: 'Oven', capacityKg: 1500, minKg: 0, loads: 1, running: running(10, 0) }],
      recipes: [{ alloy: 'A' }],
    },
    works: {
      ...plain.works,
      stages: [{ stage: 'moulding', hoursPerLot: 1, hoursPerPiece: 0, hoursPerTonne: 0 }],
      machines: [{ name: 'Line', stage: 'moulding', speed: 1, kw: 10, idleKw: 1 }],
      route: ['moulding', 'melting', 'treatment'],
      shifts: Array(7).fill([{ from: 6, to: 14 }]),
    },
    ...change,
  };
  const settings = defaultSettings();
  settings.schedule.choice = 'onTime';
  return { book, shop: withFamiliesFor(shop, ['A', ...book.map(({ order }) => order.alloy)]), settings };
}
