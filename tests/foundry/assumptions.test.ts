import { expect, test } from 'vitest';
import { assumptions, suggestedCapacityKg } from '../../src/foundry/assumptions';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { newLines } from '../../src/foundry/order';
import { defaultSettings } from '../../src/foundry/scenario';
import { newFurnace, typicalShop } from '../../src/foundry/shop';

const order = (fields) => ({ id: '1', alloy: 'CF8', quantity: 1, ...fields });
const complete = order({ pouredKg: 9, due: '2027-02-01', credit: 'A', flask: 'L' });

function assumed(orders, changes = {}) {
  const shop = withFamiliesFor(
    typicalShop([newFurnace('North', 800)]),
    orders.map(({ alloy }) => alloy),
  );
  return assumptions({ book: newLines(orders), shop: { ...shop, ...changes }, settings: defaultSettings() });
}

test('lists the typical values and what the book lacks', () => {
  const bare = [order({ pieceKg: 5 }), order({ alloy: 'GG25', pieceKg: 5, due: '2027-02-01' })];
  expect(assumed([complete, ...bare])).toEqual(
    [
      /4 heats a day/,
      /minimum charge is 200\skg/,
      /Each of 2 alloys/,
      /2 lines have no poured weight.*53% or 70%/,
      /type L never run out/,
      /Monday to Friday/,
      /50% urgency/,
      /2 lines have no credit/,
      /1 line has no due date/,
    ].map((words) => expect.stringMatching(words)),
  );
});

test('a confirmed shop and a complete book need none', () => {
  expect(assumed([complete], { typical: [], flasks: [{ type: 'l', stock: 3 }] })).toEqual([]);
});

test('credit grades are not missed where only due dates count', () => {
  expect(assumed([order({ pouredKg: 9, due: '2027-02-01' })], { typical: [], priorityRule: 'due' })).toEqual(
    [],
  );
});

test.each([
  [[], 500],
  [[order({ pouredKg: 1000 })], 1000],
  [[order({ pouredKg: 20 }), order({ pieceKg: 1000 })], 2000],
  [[order({ pouredKg: 41_000 })], 50_000],
])('suggests a usual furnace that holds the heaviest piece as poured (%#)', (orders, kg) => {
  expect(suggestedCapacityKg(orders)).toBe(kg);
});
