import { expect, test } from 'vitest';
import { pourStateOf, stageOf, STAGES } from '../../src/foundry/book/stage';
import { portionsOf, waitingAt } from '../../src/foundry/book/waiting';

test.each([
  [[...STAGES]],
  [
    [
      'Molding',
      'POURING',
      'Shake-out',
      '40 Fettling',
      'Cut off',
      'awaiting shot blasting',
      'Heat treatment',
      'Shipped',
    ],
  ],
  [['Formerei', 'Giessen', 'Auspacken', 'Putzerei', 'Trennen', 'Strahlen', 'Waermebehandlung', 'fertig']],
  [['待造型', '熔炼', '落砂', '打磨', '切割', '抛丸', '热处理', '已完成']],
])('reads the route %j', (words) => {
  expect(words.map(stageOf)).toEqual(STAGES);
});

test('work is poured once it waits for a stage after melting', () => {
  const stages = [undefined, ' ', 'moulding', 'Gießen', 'shakeout', 'poured', 'done', 'not poured', '30'];
  expect(stages.map((stage) => pourStateOf({ stage }, () => [])).join(' ')).toBe(
    'waiting waiting waiting waiting poured poured poured unknown unknown',
  );
});

test('work waits where its stage says, and a book with no known stage waits everywhere', () => {
  const bookOf = (...stages) =>
    stages.map((stage, index) => ({ key: String(index), order: { quantity: 3, stage } }));
  const staged = bookOf('Putzerei', undefined, 'treatment', 'limbo');
  expect(waitingAt(staged, 'grinding', () => [])).toEqual({
    lines: [staged[0]],
    wholeBook: false,
    unknownWords: ['limbo'],
  });
  const plain = bookOf(undefined, 'limbo');
  expect(waitingAt(plain, 'grinding', () => [])).toEqual({
    lines: plain,
    wholeBook: true,
    unknownWords: ['limbo'],
  });
  expect(
    waitingAt([{ ...staged[0], progress: { grinding: 2 } }], 'grinding', () => []).lines[0].order.quantity,
  ).toBe(1);
});

test('a stage of the shop’s own counts by its place on the route', () => {
  const route = ['Cores', 'melting', 'Inspection'];
  expect(['cores', 'INSPECTION', 'Paint'].map((stage) => pourStateOf({ stage }, () => route))).toEqual([
    'waiting',
    'poured',
    'unknown',
  ]);
  expect(
    waitingAt([{ key: '1', order: { quantity: 1, stage: 'Inspection' } }], 'grinding', () => route),
  ).toEqual({
    lines: [],
    wholeBook: false,
    unknownWords: [],
  });
});

test.each([
  ['cutting moulding melting grinding', 'Trennen', 0, 'waiting'],
  ['cutting moulding melting grinding', 'shakeout', 3, 'poured'],
  ['blasting moulding melting blasting', 'blasting', 3, 'poured'],
  ['moulding melting cutting grinding', 'cutting', 2, 'poured'],
  ['moulding melting cutting grinding', 'grinding', 3, 'poured'],
  ['moulding melting grinding blasting', 'cutting', 2, 'poured'],
  ['melting grinding', 'moulding', 0, 'waiting'],
  ['moulding melting', 'grinding', 2, 'poured'],
])('on the route %s, work at %s has the place %i and is %s', (stages, stage, place, state) => {
  const [route, order] = [stages.split(' '), { quantity: 1, stage }];
  const [portion] = portionsOf({ key: '1', order }, route);
  expect([portion.place, pourStateOf(order, () => route)]).toEqual([place, state]);
  expect(portion.waitsFor === 'melting').toBe(state === 'waiting');
});
