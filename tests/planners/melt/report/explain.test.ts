import { describe, expect, test } from 'vitest';
import { describeBound, explain, explainEmpty } from '../../../../src/planners/melt/report/explain';
import { planMelt } from '../../../../src/planners/melt/plan';
import { furnace, MONDAY, reportOn, scenarioOf } from '../scenarios';

const plain = (text) => text.replaceAll('\u00a0', ' ');
const FULL_HEAT = { pouredKg: 950, due: MONDAY };
const stock = (count) => ({ flasks: [{ type: 'L', stock: count }] });
const minimum = (minKg) => ({ furnaces: [furnace('F1', 1000, minKg)] });

describe('what is left out', () => {
  // prettier-ignore
  test.each([
    ['No furnace melts A.', [{}], { furnaces: [furnace('F1', 1000, 0, [{ family: 'A', kg: 0 }])] }, false],
    ['One piece takes 1,200 kg of metal; all furnaces together hold 1,000 kg.', [{ pouredKg: 1200 }], {}, false],
    ['The furnaces make no heats in a day.', [{}], { rounds: 0 }, false],
    ['Only 2 moulds a day can be made for it.', [{ quantity: 5, mouldsPerDay: 2 }], {}, false],
    ['Needs 2 L flasks; all 14 are in use today.',
      [{ pouredKg: 10, quantity: 14, flask: 'L', due: MONDAY }, { pouredKg: 1, flask: 'l', flasksPerPiece: 2 }], stock(14), true],
    ['Needs 2 L flasks; only 1 of 5 is free today.', [{ quantity: 3, flask: 'L', flasksPerPiece: 2 }], stock(5), false],
    ['Needs 3 L flasks; the shop has only 2.', [{ flask: 'L', flasksPerPiece: 3 }], stock(2), false],
    ['At most 200 kg of B is ready to pour today; the minimum charge is 400 kg.',
      [{ ...FULL_HEAT, flask: 'L' }, { alloy: 'B', quantity: 2, flask: 'L' }], { ...minimum(400), ...stock(1) }, true],
    ['At most 300 kg of A is ready to pour today; the minimum charge is 400 kg.', [{ quantity: 9, mouldsPerDay: 3 }], minimum(400), true],
    ['B is not melted today; the only heat goes to another family.', [FULL_HEAT, { alloy: 'B' }], {}, true],
    ['One piece takes 100 kg; no A heat has more than 50 kg left today.', [FULL_HEAT, {}], {}, true],
    ['One piece takes 100 kg; no A heat has any room left on 4 Mar.', [{ quantity: 25 }], { melt: { question: 'days', days: 2 } }, false],
    ['A furnace is free today, but no set of A pieces was found that fits it and reaches the minimum charge of 700 kg.',
      [{ pouredKg: 600, quantity: 3 }], minimum(700), true],
    ['One piece takes 1,100 kg from several furnaces at once, and no round was found for it today.',
      [{ ...FULL_HEAT, quantity: 2 }, { alloy: 'B', pouredKg: 1100 }], { furnaces: [furnace('F1', 1000), furnace('F2', 1000)] }, true],
  ])('%s', async (why, orders, options, canPourToday) => {
    const { leftOut } = await reportOn(orders, options);
    expect(leftOut).toMatchObject([{ canPourToday }]);
    expect(plain(explain(leftOut[0].reason).why)).toBe(why);
  });

  test('room that a search did not use is not blamed on the shop', async () => {
    const report = await planMelt(scenarioOf([{}]), MONDAY, async () => ({ heats: [], score: 0, bound: 51 }));
    expect(report.leftOut[0].reason).toEqual({ kind: 'searchEnded' });
  });

  test('late lines come first, then the others by due date', async () => {
    const orders = [{}, { due: '2025-04-01' }, { due: MONDAY, quantity: 3 }, { due: '2025-02-01' }];
    const report = await reportOn(orders, { rounds: 0 });
    expect(report.leftOut.map(({ order, kg, late }) => `${order} ${kg} ${late}`)).toEqual([
      'O4 100 true',
      'O3 300 true',
      'O2 100 false',
      'O1 100 false',
    ]);
    expect(report.totals.lateLines).toBe(2);
  });
});

describe.each(['today', 'days', 'book'])('a plan for %s without heats', (question) => {
  test.each([
    ['an empty book', [], {}, 'Open a spreadsheet'],
    ['a book that is all poured', [{ stage: 'done' }], {}, 'past melting'],
    ['no furnaces', [{}], { furnaces: [] }, 'no furnace'],
    ['zero rounds', [{}], { rounds: 0 }, 'no heats in a day'],
    ['a casting heavier than all furnaces', [{ pouredKg: 5000 }], {}, 'together hold 1,000 kg'],
  ])('explains %s', async (_, orders, options, words) => {
    const report = await reportOn(orders, { ...options, melt: { question } });
    expect(report.days).toEqual([]);
    expect(plain(explainEmpty(report))).toContain(words);
  });
});

test('a plan with heats needs no excuse', async () => {
  expect(explainEmpty(await reportOn([{}]))).toBeUndefined();
});

test.each([
  ['today', 1, 1000, 1000, 'The best possible plan'],
  ['today', 1, 998, 1000, 'Within 0.2% of the best possible'],
  ['today', 1, 997.99, 1000, 'Within 0.3% of the best possible'],
  ['today', 1, 999.999, 1000, 'Within 0.1% of the best possible'],
  ['days', 3, 990, 1000, 'Within 1% of the best possible, by the sum of each day’s own bound'],
  ['days', 3, 1000, 1000, 'Each day is the best possible, given the days before it'],
  ['book', 3, 12, 12, 'The fewest heats possible'],
  ['book', 3, 13, 12, 'Within 1 heat of the fewest possible'],
])('the bound for %s over %i days, at %d of %d', (question, days, score, bound, words) => {
  expect(describeBound({ question, days: Array(days), score, bound })).toBe(words);
});
