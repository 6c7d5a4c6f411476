import { expect, test } from 'vitest';
import { findLimits } from '../../../src/plan/questions/limits/answer';
import { conclude, describeRemedies } from '../../../src/plan/questions/limits/explain';
import { withRemedies } from '../../../src/plan/questions/limits/remedies';
import { verdictOn } from '../../../src/plan/questions/limits/verdict';
import { furnace, MONDAY, scenarioOf, solve } from '../../planners/melt/scenarios';

const limitsOf = (orders, shop, control) =>
  findLimits(scenarioOf(orders, shop), MONDAY, solve, { iterations: 50, ...control });
const rows = ({ findings, base }) =>
  findings.map(({ remedies, verdict, outcome }) => [
    describeRemedies(remedies).title,
    verdict,
    outcome.kg - base.kg,
  ]);
const flasks = (stocks) => Object.entries(stocks).map(([type, stock]) => ({ type, stock }));

test('a full furnace is the limit, and flasks that bind only on paper gain nothing', async () => {
  const limits = await limitsOf([{ quantity: 30, flask: 'L' }, { flask: 'S' }], {
    flasks: flasks({ L: 24, S: 1 }),
  });
  expect(rows(limits)).toEqual([
    ['One more heat', 'proven', 1000],
    ['6 more L flasks', 'none', 0],
  ]);
  expect(limits.slack).toMatchObject([{ type: 'S' }]);
  expect(conclude(limits)).toBe('The number of heats limits the day most.');
});

test('gains are ranked, and a late line that gets poured is counted', async () => {
  const orders = [
    { quantity: 2, flask: 'S', pouredKg: 50, due: MONDAY },
    { quantity: 9, flask: 'L', due: MONDAY },
  ];
  const limits = await limitsOf(orders, { flasks: flasks({ S: 1, L: 5 }) });
  expect(rows(limits)).toEqual([
    ['2 more L flasks', 'proven', 200],
    ['1 more S flask', 'proven', 50],
    ['One more heat', 'none', 0],
  ]);
  expect(
    [limits.base, ...limits.findings.map(({ outcome }) => outcome)].map(({ lateLines }) => lateLines),
  ).toEqual([2, 2, 1, 2]);
});

test('a higher moulding limit gains only where it pours more, though it changes priorities', async () => {
  expect(rows(await limitsOf([{ quantity: 20, mouldsPerDay: 4 }]))[0]).toEqual([
    'More moulds per day',
    'proven',
    100,
  ]);
  // Raised, the first line's moulding load would fall, and the second's rise on the scale.
  const full = await limitsOf([
    { quantity: 100, mouldsPerDay: 10 },
    { quantity: 41, mouldsPerDay: 10, credit: 'A', due: MONDAY },
    {},
  ]);
  expect(full.findings[1]).toMatchObject({ remedies: [{ kind: 'moulds' }], verdict: 'none' });
});

test('limits that hide each other are tried together', async () => {
  const limits = await limitsOf([{ quantity: 9, flask: 'L', mouldsPerDay: 4 }], { flasks: flasks({ L: 4 }) });
  expect(rows(limits)[0]).toEqual(['All of them together', 'proven', 100]);
  expect(limits.findings.slice(1).map(({ verdict }) => verdict)).toEqual(['none', 'none']);
});

test('says so where only the book limits the day, or something that no remedy touches', async () => {
  const small = await limitsOf([{ quantity: 3 }]);
  expect([small.findings, conclude(small)]).toEqual([[], expect.stringContaining('but the book')]);
  const rare = await limitsOf([{ quantity: 5 }, { alloy: 'B' }], {
    furnaces: [furnace('F1', 1000, 300)],
    rounds: 2,
  });
  expect(conclude(rare)).toContain('1 line waits for other reasons');
  expect(conclude(await limitsOf([]))).toContain('nothing to pour');
  expect(rows(await limitsOf([{}], { rounds: 0 }))).toEqual([['One more heat', 'proven', 100]]);
});

test('pins and done heats stay, and what is issued does not', async () => {
  const heat = (turn, line, pieces) => ({
    department: 'melt',
    day: MONDAY,
    number: turn + 1,
    place: 'F1',
    turn,
    items: [{ line, pieces, kg: 100 * pieces, scrap: 0 }],
  });
  const scenario = scenarioOf([{ quantity: 50 }, { alloy: 'B', quantity: 2 }], { rounds: 3 });
  const done = [0, 1, 2].map((turn) => ({ ...heat(turn, '1', 1), id: `${turn}`, at: `${MONDAY}T09:00` }));
  const ask = (state) => findLimits({ ...scenario, ...state }, MONDAY, solve, { iterations: 50 });

  const limits = await ask({
    done: done.slice(0, 1),
    pins: [{ ...heat(1, '2', 2), whole: true }],
    issued: [heat(2, '1', 1)],
  });
  expect([limits.base.kg, rows(limits)]).toEqual([1200, [['One more heat', 'likely', 1000]]]);
  const over = await ask({ done });
  expect([over.day, over.base.kg, rows(over)]).toEqual([
    '2025-03-04',
    3000,
    [['One more heat', 'proven', 1000]],
  ]);
});

test('a stop keeps what is settled, and says that it is not all', async () => {
  const stopper = new AbortController();
  let searches = 0;
  const stopping = (...search) => (++searches === 3 && stopper.abort(), solve(...search));
  const scenario = scenarioOf([{ quantity: 30, flask: 'L' }], { flasks: flasks({ L: 24 }) });
  const limits = await findLimits(scenario, MONDAY, stopping, { iterations: 50, stop: stopper.signal });
  expect([limits.partial, rows(limits)]).toEqual([true, [['One more heat', 'proven', 1000]]]);
});

test('a remedy changes a copy, and only what it names', () => {
  const scenario = scenarioOf([{ quantity: 20, mouldsPerDay: 8 }, {}]);
  const before = structuredClone(scenario);
  const { book, shop } = withRemedies(scenario, [{ kind: 'moulds', lines: ['1'] }]);
  expect(book.map(({ order }) => order.mouldsPerDay)).toEqual([10, undefined]);
  expect([scenario, shop]).toEqual([before, before.shop]);
});

test.each([
  ['beats the bound', [100], [111], true, 'proven'],
  ['is better once, within the gap', [100], [105], true, 'unclear'],
  ['is better by no more than the searches differ', [100, 97, 99], [102, 103, 102], true, 'unclear'],
  ['is clearly better each time', [100, 99, 99], [105, 106, 105], true, 'likely'],
  [
    'is better with a plan that the shop could already pour',
    [100, 99, 99],
    [105, 106, 105],
    false,
    'unclear',
  ],
])('a remedy that %s', (_, base, tried, needsRemedy, verdict) => {
  const outcomes = (values, bound) => values.map((value) => ({ value, bound, askedKg: 0, needsRemedy }));
  expect(verdictOn(outcomes(base, 110), outcomes(tried, 120))).toBe(verdict);
});
