import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedLine } from '../../src/foundry/book/edits';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { withFamily } from '../../src/foundry/shop/family-edits';
import { newLines } from '../../src/foundry/order';
import { reweighted } from '../../src/foundry/shop/priority-weights';
import { newFurnace, typicalShop } from '../../src/foundry/shop';

const book = newLines(['A', 'B', 'C'].map((alloy) => ({ id: alloy, alloy, quantity: 1, pouredKg: 10 })));
const furnace = {
  ...newFurnace('F', 1000),
  familyCapacities: [
    { family: 'A', kg: 900 },
    { family: 'B', kg: 800 },
  ],
};
const shop = withFamiliesFor(typicalShop([furnace]), ['A', 'B', 'C']);
const members = ({ families }) => families.map(({ name, alloys }) => `${name}: ${alloys}`);

test('a family that takes an alloy empties its old family, and the furnaces follow', () => {
  const merged = withFamily(
    shop,
    book,
    'A',
    { ...shop.families[0], name: 'AB', alloys: ['A', 'b'] },
    new Map([['F', 850]]),
  );
  expect(members(merged)).toEqual(['AB: A,b', 'C: C']);
  expect(merged.furnaces[0].familyCapacities).toEqual([{ family: 'AB', kg: 850 }]);
});

test('an alloy on order that leaves its family gets its own', () => {
  const changed = withFamily(shop, book, 'A', { ...shop.families[0], alloys: ['D'] }, new Map());
  expect(members(changed)).toEqual(['A: D', 'B: B', 'C: C', 'A (2): A']);
});

test('an edited line remembers the file’s order until it equals it again', () => {
  const [line] = book;
  const edited = editedLine(editedLine(line, { ...line.order, quantity: 2 }), { ...line.order, quantity: 3 });
  expect(edited.imported).toEqual(line.order);
  expect(editedLine(edited, { ...line.order })).toEqual(line);
});

test('weights sum to 1 whichever are moved', () => {
  const move = fc.tuple(fc.constantFrom('urgency', 'credit', 'load'), fc.integer({ min: 0, max: 100 }));
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      let weights = shop.priorityWeights;
      for (const [part, percent] of moves) {
        weights = reweighted(weights, part, percent / 100);
        expect(weights[part]).toBe(percent / 100);
        expect(weights.urgency + weights.credit + weights.load).toBeCloseTo(1, 12);
        expect(Math.min(...Object.values(weights))).toBeGreaterThanOrEqual(0);
      }
    }),
    { seed: 1 },
  );
});
