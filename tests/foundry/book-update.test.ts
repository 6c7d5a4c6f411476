import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedLine, typedLine } from '../../src/foundry/book/edits';
import { updateBook } from '../../src/foundry/book/update';
import { newLines } from '../../src/foundry/order';
import { toPourFinder } from '../../src/foundry/book/progress';
import { typicalWorks } from '../../src/foundry/shop/works';

const hub = { id: '007', part: 'Hub', alloy: 'GE240', quantity: 10, pieceKg: 50, due: '2027-01-10' };
const cap = { ...hub, part: 'Cap' };
const { route } = typicalWorks();
const update = (book, orders, more) =>
  updateBook(book, { orders, unfinished: [], quantityKind: 'ordered', ...more }, () => route);

test('new, changed and gone lines are told apart, and a moved date is a change', () => {
  const book = newLines([hub, cap, { ...hub, id: '008' }]);
  const result = update(book, [{ ...hub, id: '009' }, { ...cap, due: '2027-02-01', alloy: 'ge 240' }, hub]);
  expect(result.book.map(({ key }) => key)).toEqual([result.added[0].key, '2', '1']);
  expect(result.added).toEqual([result.book[0]]);
  expect(result.changed.map(({ fields }) => fields)).toEqual([['alloy', 'due']]);
  expect([result.gone, result.unchanged]).toEqual([[book[2]], 1]);
});

test('of several deliveries of one part, the one that went is gone and the one that moved is changed', () => {
  const [first, second, third] = [5, 6, 7].map((quantity, month) => ({
    ...hub,
    quantity,
    due: `2027-0${month + 1}-10`,
  }));
  const result = update(newLines([first, second, third]), [{ ...second, due: '2027-04-01' }, third]);
  expect(result.book.map(({ key }) => key)).toEqual(['2', '3']);
});

test('a line number holds a line whatever else changes, and a new number is a new line', () => {
  const result = update(
    newLines([
      { ...hub, line: '10' },
      { ...cap, line: '20' },
    ]),
    [
      { ...hub, line: '10', part: 'Hub B' },
      { ...cap, line: '30' },
    ],
  );
  expect(result.book.map(({ key }) => key)).toEqual(['1', result.added[0].key]);
});

test('edits, pins and progress stay, and the file’s other changes come through', () => {
  const line = {
    ...editedLine(newLines([hub])[0], { ...hub, pieceKg: 55, id: '7a' }),
    pourToday: true,
    progress: { melting: 4 },
  };
  const after = { ...hub, pieceKg: 52, quantity: 12 };
  const { book, changed } = update([line], [after]);
  expect(book).toEqual([
    { ...line, order: { ...hub, id: '7a', pieceKg: 55, quantity: 12 }, imported: after },
  ]);
  expect(changed[0].overruled).toEqual(['pieceKg']);
});

test('the key of a deleted line is not given to another order', () => {
  const book = newLines([hub]);
  const deleted = typedLine(cap, book);
  const other = { ...cap, id: '009' };
  const keys = [book[0], deleted, typedLine(other, book), typedLine(other, [])].map(({ key }) => key);
  expect(new Set(keys).size).toBe(4);
});

test('a typed line stays, and is not doubled once the file has it', () => {
  const typed = typedLine({ ...hub, flask: 'L' }, []);
  expect(update([typed], [cap]).book).toContain(typed);
  const after = { ...hub, quantity: 11 };
  expect(update([typed], [after]).book).toEqual([
    { key: typed.key, order: { ...after, flask: 'L' }, imported: after },
  ]);
});

test('a line whose row cannot be read is not gone', () => {
  const book = newLines([hub, cap]);
  expect(update(book, [], { unfinished: [{ id: '007', part: 'Cap' }] }).gone).toEqual([book[0]]);
});

test.each([
  ['ordered', 10, 6],
  ['ordered', 8, 4],
  ['open', 10, 6],
  ['open', 7, 6],
  ['open', 6, 6],
  ['open', 5, 5],
])('with 4 of 10 poured, a file with %s quantity %d leaves %d to pour', (quantityKind, quantity, left) => {
  const { book } = update([{ ...newLines([hub])[0], progress: { melting: 4 } }], [{ ...hub, quantity }], {
    quantityKind,
  });
  expect(toPourFinder(() => route)(book[0]).order.quantity).toBe(left);
});

test('the book becomes the file, every old line is kept or gone, and the same file again changes nothing', () => {
  const order = fc.record({
    id: fc.constantFrom('1', '2', ''),
    line: fc.constantFrom('10', '20', undefined),
    part: fc.constantFrom('Hub', undefined),
    alloy: fc.constantFrom('A', 'B'),
    quantity: fc.integer({ min: 1, max: 2 }),
    pieceKg: fc.constant(5),
    customer: fc.constantFrom('North', 'South'),
    due: fc.constantFrom('2027-01-01', '2027-01-02', undefined),
  });
  fc.assert(
    fc.property(fc.array(order), fc.array(order), (before, after) => {
      const { book, gone, added } = update(newLines(before), after);
      expect(book.map((line) => line.order)).toEqual(after);
      expect(new Set([...book, ...gone].map(({ key }) => key)).size).toBe(before.length + added.length);
      expect(update(book, after.toReversed())).toMatchObject({ added: [], changed: [], gone: [] });
    }),
    { seed: 1, numRuns: 500 },
  );
});
