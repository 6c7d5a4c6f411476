import { expect, test } from 'vitest';
import { findLimits } from '../../../src/plan/questions/limits/answer';
import { conclude, describeRemedies } from '../../../src/plan/questions/limits/explain';
import { withRemedies } from '../../../src/plan/questions/limits/remedies';
import { gains } from '../../../src/plan/questions/limits/verdict';
import { january, run, smallShop, subjectOf } from './shops';

const limitsOf = async (orders, shop, inquiry) =>
  findLimits(await subjectOf(smallShop(orders, shop)), { run, ...inquiry });
const gainsIn = ({ findings }) =>
  findings.flatMap(({ remedies, gain }) =>
    gain ? [[describeRemedies(remedies).title, gain.lateLines]] : [],
  );
const small = { pouredKg: 100, pieceKg: 50, mouldingHours: 0.1, due: january(6) };

test('a full furnace is the limit, and one more heat shows in the dates', async () => {
  const soFar = [];
  const limits = await limitsOf(
    [{ quantity: 4, due: january(7) }],
    {},
    { onAnswer: (answer) => soFar.push(answer) },
  );
  expect([limits.base, gainsIn(limits)]).toEqual([
    { lateLines: 1, daysLate: 1, undated: 0 },
    [['One more heat', 0]],
  ]);
  expect(limits.findings[0].gain.shifts).toMatchObject([{ order: 'O1', days: -2, late: 'saved' }]);
  expect([soFar[0], limits].map(conclude)).toEqual([
    'Not every remedy has been tried.',
    'The number of heats limits delivery most.',
  ]);
});

test('flasks, moulds per day and a slow stage are each found', async () => {
  const flasks = [{ type: 'L', stock: 4 }];
  expect(gainsIn(await limitsOf([{ ...small, quantity: 9, flask: 'L' }], { flasks }))).toEqual([
    ['1 more L flask', 0],
  ]);
  expect(gainsIn(await limitsOf([{ ...small, quantity: 9, mouldsPerDay: 4 }]))).toEqual([
    ['More moulds per day', 0],
  ]);
  const treated = [800, 900, 1000, 1100].map((soakC) => ({
    ...small,
    stage: 'treatment',
    cooling: 'air',
    soakC,
  }));
  expect(gainsIn(await limitsOf(treated))).toEqual([['One more treatment furnace', 0]]);
});

test('limits that hide each other are tried together', async () => {
  const limits = await limitsOf([{ ...small, quantity: 9, flask: 'L', mouldsPerDay: 4 }], {
    flasks: [{ type: 'L', stock: 4 }],
  });
  expect(gainsIn(limits)).toEqual([['All of them together', 0]]);
});

test('says so where nothing is late, or no remedy helps', async () => {
  const onTime = await limitsOf([{ due: january(20) }], {}, { run: () => expect.unreachable() });
  expect(conclude(onTime)).toContain('no line is late');
  expect(conclude(await limitsOf([{ due: '2026-12-30' }]))).toContain('No remedy clearly helps');
  expect(gainsIn(await limitsOf([{ due: january(20) }], { rounds: 0 }))).toEqual([['One more heat', 0]]);
});

test('a remedy changes a copy, and only what it names', () => {
  const scenario = smallShop([{ quantity: 20, mouldsPerDay: 8 }, {}]);
  scenario.shop.furnaces[0].heats = [3, null, null, null, 0, null, null];
  const before = structuredClone(scenario);
  const { book, shop } = withRemedies(scenario, [
    { kind: 'moulds', lines: ['1'] },
    { kind: 'heats', to: 2 },
    { kind: 'stage', stage: 'moulding' },
  ]);
  expect(book.map(({ order }) => order.mouldsPerDay)).toEqual([10, undefined]);
  expect(shop.furnaces[0].heats).toEqual([4, null, null, null, 0, null, null]);
  expect(shop.works.machines.map(({ name }) => name)).toEqual(['Line', 'Line 2']);
  expect(scenario).toEqual(before);
});

test('fewer days late are no gain where more lines are late or left out', () => {
  const base = { lateLines: 10, daysLate: 100, undated: 0 };
  expect(gains(base, [base], { lateLines: 5, daysLate: 50, undated: 5 })).toBe(false);
  expect([10, 11].map((lateLines) => gains(base, [base], { lateLines, daysLate: 50, undated: 0 }))).toEqual([
    true,
    false,
  ]);
});
