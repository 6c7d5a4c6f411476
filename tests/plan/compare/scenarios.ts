import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { newRoster } from '../../../src/foundry/shop/grinding';
import { newLines } from '../../../src/foundry/order';
import { defaultSettings } from '../../../src/foundry/scenario';
import { newFurnace, typicalShop } from '../../../src/foundry/shop';

/** A Monday. */
export const TODAY = '2027-01-04';
export const TERMS = { pick: 'onTime', effort: 'quick' };

/** Two furnaces of 1,000 kg, and a hub that needs both. */
export function smallFoundry() {
  const order = { alloy: 'GE240', cooling: 'none', due: '2027-01-29' };
  const shop = withFamiliesFor(typicalShop([newFurnace('F1', 1000), newFurnace('F2', 1000)]), ['GE240']);
  return {
    book: newLines([
      { ...order, id: 'A', part: 'Hub', quantity: 1, pieceKg: 1000, pouredKg: 1800 },
      { ...order, id: 'B', part: 'Cap', quantity: 4, pieceKg: 150, pouredKg: 250 },
    ]),
    shop: {
      ...shop,
      flasks: [{ type: 'L', stock: 4 }],
      grinding: { ...shop.grinding, roster: newRoster(2, 1) },
    },
    settings: defaultSettings(),
  };
}

export const withShop = (scenario, change) => ({ ...scenario, shop: { ...scenario.shop, ...change } });
