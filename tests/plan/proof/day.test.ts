import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { allTicketsIn } from '../../../src/plan/issue';
import { planMelt } from '../../../src/planners/melt/plan';
import { proveDay } from '../../../src/plan/proof/day';
import { furnace, MONDAY, scenarioOf, solve, withWashFromAToB } from '../../planners/melt/scenarios';

const highs = await loadHighs();
const scenario = scenarioOf(
  [
    { pouredKg: 60, quantity: 2 },
    { pouredKg: 50, quantity: 4 },
  ],
  {
    rounds: 2,
    furnaces: [furnace('F', 100)],
  },
);
const poor = [0, 1].map((turn) => ({
  department: 'melt',
  day: MONDAY,
  place: 'F',
  turn,
  number: turn + 1,
  items: [{ line: scenario.book[0].key, pieces: 1, kg: 60 }],
}));
const prove = (settled) =>
  proveDay(
    highs,
    { department: 'melt', scenario: { ...scenario, ...settled }, days: [MONDAY], tickets: poor, seconds: 20 },
    () => {},
  );
const weights = (tickets) => tickets.map(({ items }) => items[0].kg);

test('a better plan can be taken as it is', async () => {
  const { ending, better } = await prove({});
  expect(ending).toBe('optimal');
  const report = await planMelt(scenario, MONDAY, solve, {
    revision: { tickets: better.tickets, exact: true },
  });
  expect(weights(allTicketsIn(report))).toEqual([100, 100]);
  expect(report.score).toBeCloseTo(better.score);
});

test('pinned and issued heats stay, and a bound line keeps to its furnace', async () => {
  const { held, better } = await prove({ pins: [poor[0]] });
  expect([held, weights(better.tickets)]).toEqual([1, [60, 100]]);
  expect((await prove({ issued: poor })).ending).toBe('allHeld');
  const book = scenario.book.with(1, { ...scenario.book[1], onlyIn: { melt: 'other' } });
  expect(await prove({ book })).toMatchObject({ ending: 'optimal', better: undefined });
});

const proveFromNothing = (scenario) =>
  proveDay(highs, { department: 'melt', scenario, days: [MONDAY], tickets: [], seconds: 20 }, () => {});

test.each([
  ['whole moulds', [{ quantity: 12, piecesPerMould: 4 }], {}, [800]],
  ['moulds a day', [{ quantity: 7, piecesPerMould: 3, mouldsPerDay: 2 }], {}, [600]],
  ['moulding hours', [{ quantity: 5 }], { mouldingHoursPerDay: 0.01 }, [100]],
  ['earliest days', [{ pouredKg: 950, earliest: '2025-03-04' }, {}], {}, [100]],
  [
    'heats by weekday',
    [{ quantity: 30 }],
    { furnaces: [{ ...furnace('F', 1000), heats: [1, 3, 3, 3, 3, 0, 0] }] },
    [1000],
  ],
])('the best plan keeps to %s', async (_, orders, shop, kgs) => {
  const { ending, better } = await proveFromNothing(scenarioOf(orders, shop));
  expect([ending, weights(better.tickets)]).toEqual(['optimal', kgs]);
});

test('a plan that gives a round to a wash heat is not called the best by a bound that has none', async () => {
  const furnaces = [{ ...furnace('F', 1000), lastFamily: 'A' }];
  const { ending, better, bound } = await proveFromNothing(
    withWashFromAToB(scenarioOf([{ quantity: 0 }, { alloy: 'B', quantity: 20 }], { rounds: 2, furnaces })),
  );
  expect(better.tickets).toMatchObject([{ turn: 1, items: [{ kg: 1000 }] }]);
  expect(bound).toBeCloseTo(2 * better.score);
  expect(ending).not.toBe('optimal');
});
