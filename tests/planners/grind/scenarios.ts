import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { newGrinder } from '../../../src/foundry/shop/grinding';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { typicalShop } from '../../../src/foundry/shop';

export const MONDAY = '2025-03-03';

/** Lines of one 5 kg piece with finish A, which is 1 point, and plain grinders G1, G2, …, but for what is given. */
export function scenarioOf(orders, grinders = [], factors = {}) {
  const book = newLines(
    orders.map((order, index) => ({
      id: `O${index + 1}`,
      alloy: 'A',
      quantity: 1,
      pieceKg: 5,
      finish: 'A',
      ...order,
    })),
  );
  const shop = withFamiliesFor(
    typicalShop([]),
    book.map(({ order }) => order.alloy),
  );
  shop.grinding.roster = grinders.map((grinder, index) => ({
    ...newGrinder(`G${index + 1}`, 1),
    ...grinder,
  }));
  Object.assign(shop.grinding.factors, factors);
  return { book, shop, settings: defaultSettings() };
}
