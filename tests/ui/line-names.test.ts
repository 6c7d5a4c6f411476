import { expect, test } from 'vitest';
import { linesByKey, newLines } from '../../src/foundry/order';
import { typicalShop } from '../../src/foundry/shop';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { castingName, labelOf } from '../../src/planners/label';
import { rowName } from '../../src/ui/floor/row-name';
import { filtered, rowsOf } from '../../src/ui/orders/rows';

const bare = { id: '', alloy: 'WCB', quantity: 4, pieceKg: 45 };
const first = newLines([bare, bare, { ...bare, id: 'A7' }, { ...bare, part: 'Hub' }]);
const book = [...first, ...newLines([bare], first)];

test('lines with no order number and no part have names of their own, also when added later', () => {
  expect(book.map((line) => castingName(labelOf(line)))).toEqual([
    'Line 1',
    'Line 2',
    'Order A7',
    'Hub',
    'Line 5',
  ]);
});

test('such a line is found by its name, and the floor is told its weight', () => {
  const rows = rowsOf(book, withFamiliesFor(typicalShop([]), ['WCB']), '2027-01-04');
  const found = filtered(rows, { query: 'line 5', due: 'all' }, '2027-01-04', new Map());
  expect(found.map(({ line }) => line)).toEqual([book[4]]);
  expect(rowName(book[0], linesByKey(book))).toMatch(/^45\skg$/);
});
