import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { meltRulesOf } from '../../../src/planners/melt/by-hand/day-rules';
import { explain } from '../../../src/planners/melt/report/explain';
import { planMelt } from '../../../src/planners/melt/plan';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { heatTicket } from '../../../src/planners/melt/report/ticket';
import { between, maybe } from '../../support/arbitraries';
import {
  furnace,
  MONDAY,
  poursOf,
  reportOn,
  scenarioOf,
  scenarios,
  solve,
  withWashFromAToB,
} from './scenarios';
import { each, problemsWithShopRules } from './shop-rules';

const reportOf = (scenario) => planMelt(scenario, MONDAY, solve, { iterations: 50 });
const whyOf = ({ leftOut }) => explain(leftOut[0].reason).why.replaceAll('\u00a0', ' ');
const SEVERAL_DAYS = [
  ['days', { question: 'days', days: 5 }],
  ['on time', { aim: 'onTime' }],
];
const WHOLE_BOOK = [...SEVERAL_DAYS, ['book', { question: 'book' }]];

test.each(['value', 'clear'])('plans for the goal %s keep the rules of a shop', (goal) =>
  fc.assert(
    fc.asyncProperty(
      problemsWithShopRules({ goal, orders: 10, quantity: 9 }),
      fc.constantFrom(...meltPlanner.methods),
      async (problem, method) => {
        const plan = await solve(meltPlanner, problem, { method, seed: 1, iterations: 3, population: 6 });
        expect(checkMeltPlan(problem, plan)).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 100 },
  ),
);

const withShopRules = (scenario) =>
  fc
    .record({
      orders: each(
        scenario.book.map(({ order }) => order),
        {
          piecesPerMould: maybe(between(2, 3)),
          earliest: maybe(between(-1, 4).map((days) => dayAfter(MONDAY, days))),
        },
      ),
      furnaces: each(scenario.shop.furnaces, {
        lastFamily: maybe(fc.constant('A')),
        heats: maybe(fc.array(between(0, 3), { minLength: 7, maxLength: 7 })),
      }),
      mouldingHoursPerDay: maybe(between(1, 12)),
    })
    .map(({ orders, ...shop }) =>
      withWashFromAToB({
        ...scenario,
        book: scenario.book.map((line, index) => ({ ...line, order: orders[index] })),
        shop: { ...scenario.shop, ...shop },
      }),
    );

test.each([
  ['value', 'auto'],
  ['onTime', 'ibba'],
])('each day of a plan for the aim %s by %s could be made by hand', (aim, method) =>
  fc.assert(
    fc.asyncProperty(scenarios('days').chain(withShopRules), async (drawn) => {
      const scenario = {
        ...drawn,
        settings: { melt: { ...drawn.settings.melt, aim, method, population: 6 } },
      };
      const report = await planMelt(scenario, MONDAY, solve, { iterations: 3 });
      const earlier = [];
      for (const { day, heats } of report.days) {
        const tickets = heats.map((heat) => heatTicket(day, heat));
        expect(meltRulesOf(scenario, day, earlier).faults(tickets)).toEqual([]);
        earlier.push(...tickets);
      }
      for (const { reason } of report.leftOut) expect(explain(reason).why).not.toMatch(/NaN|undefined|∞|-\d/);
    }),
    { seed: 1, numRuns: 15 },
  ),
);

describe('castings per mould', () => {
  test.each(WHOLE_BOOK)('%s: a heat pours whole moulds', async (_, melt) => {
    const report = await reportOn([{ quantity: 15, piecesPerMould: 4 }], { melt });
    expect(poursOf(report)).toEqual([['8 O1'], ['7 O1']]);
  });

  test.each(SEVERAL_DAYS)('%s: the last mould counts towards the moulds of a day', async (_, melt) => {
    const report = await reportOn([{ quantity: 7, piecesPerMould: 3, mouldsPerDay: 2 }], { melt });
    expect(poursOf(report)).toEqual([['6 O1'], ['1 O1']]);
  });

  test('the last mould may join any share of a fixed casting', () => {
    const share = (furnace, kg) => ({ round: 0, furnace, family: 'A', pours: [{ order: 'O', kg }] });
    const problem = {
      ...{ planner: 'melt', goal: 'deliver', rounds: 1, days: [0], deliveries: [] },
      furnaces: ['F1', 'F2'].map((id) => ({ id, capacityKg: 1100 })),
      orders: [{ id: 'O', family: 'A', pouredKg: 400, quantity: 4, priority: 1, perMould: 3 }],
      fixed: [share('F1', 650), share('F2', 550)],
    };
    const faultsOf = (first, second) =>
      checkMeltPlan(problem, { heats: [share('F1', first), share('F2', second)] });
    expect([faultsOf(1050, 550), faultsOf(650, 950)]).toEqual([[], []]);
    expect(faultsOf(600, 1000)).toEqual([expect.stringContaining('F1 is settled')]);
  });

  test('a mould takes one flask', async () => {
    const report = await reportOn([{ quantity: 9, piecesPerMould: 3, flask: 'L' }], {
      flasks: [{ type: 'L', stock: 2 }],
    });
    expect(poursOf(report)).toEqual([['6 O1']]);
    expect(report.days[0].flasks).toMatchObject([{ used: 2 }]);
  });

  test('a mould that no furnace holds is named as a mould', async () => {
    expect(whyOf(await reportOn([{ quantity: 12, piecesPerMould: 12 }]))).toBe(
      'A mould of 12 pieces takes 1,200 kg of metal; all furnaces together hold 1,000 kg.',
    );
  });
});

describe('moulding hours', () => {
  test('go to the moulds that are worth most for their time', async () => {
    const order = { family: 'A', quantity: 3, priority: 1 };
    const problem = {
      planner: 'melt',
      goal: 'value',
      rounds: 1,
      mouldingHoursPerDay: 8,
      furnaces: [{ id: 'F', capacityKg: 1000 }],
      orders: [
        { ...order, id: 'slow', pouredKg: 150, mouldingHours: 5 },
        { ...order, id: 'quick', pouredKg: 100, mouldingHours: 8 / 3 },
      ],
    };
    const { heats } = await solve(meltPlanner, problem, { method: 'auto', seed: 1, iterations: 50 });
    expect(heats[0].pours).toEqual([{ order: 'quick', kg: 300 }]);
    const tooMany = [{ ...heats[0], pours: [{ order: 'slow', kg: 300 }] }];
    expect(checkMeltPlan(problem, { heats: tooMany })).toEqual([
      "The day's moulds take 10 h; the shop has 8 h for moulding.",
    ]);
  });

  test.each(SEVERAL_DAYS)('%s: a mould that takes longer than a day has a day to itself', async (_, melt) => {
    const report = await reportOn([{ quantity: 2 }], { mouldingHoursPerDay: 0.01, melt });
    expect(poursOf(report)).toEqual([['1 O1'], ['1 O1']]);
  });

  test('are given as the reason', async () => {
    expect(whyOf(await reportOn([{ quantity: 2 }], { mouldingHoursPerDay: 0.01 }))).toBe(
      "A mould takes 0.01 h; 0 of the shop's 0.01 h for moulding are free today.",
    );
  });
});

describe('an earliest day', () => {
  const orders = [{ earliest: '2025-03-05', due: MONDAY }, { alloy: 'B' }];

  test.each(WHOLE_BOOK)('%s: is waited for', async (_, melt) => {
    const { days } = await reportOn(orders, { melt });
    expect(days.filter(({ heats }) => heats[0]?.family === 'A').map(({ day }) => day)).toEqual([
      '2025-03-05',
    ]);
  });

  test('is given as the reason', async () => {
    const report = await reportOn(orders);
    expect([whyOf(report), report.leftOut[0].canPourToday]).toEqual([
      'It cannot be poured before 5 Mar.',
      false,
    ]);
  });
});

describe('wash heats', () => {
  const orders = [{ due: MONDAY }, { alloy: 'B', due: '2025-04-01' }];
  const heatsOf = ({ days }) =>
    days.flatMap(({ heats }) => heats.map(({ round, family, wash }) => [round, family, wash?.turn]));

  test('are spared by the order of heats', async () => {
    const report = await reportOf(withWashFromAToB(scenarioOf(orders, { rounds: 2 })));
    expect(heatsOf(report)).toEqual([
      [0, 'B', undefined],
      [1, 'A', undefined],
    ]);
  });

  test.each([['today', {}], ...WHOLE_BOOK])(
    '%s: follow the family that a furnace melted last',
    async (_, melt) => {
      const furnaces = [{ ...furnace('F1', 1000), lastFamily: 'A' }];
      const scenario = scenarioOf([{ quantity: 0 }, orders[1]], { rounds: 2, furnaces, melt });
      const report = await reportOf(withWashFromAToB(scenario));
      expect([heatsOf(report), report.totals.washes]).toEqual([[[1, 'B', 0]], 1]);
    },
  );

  test.each([['today', {}], ...WHOLE_BOOK])(
    '%s: follow a recorded heat whose family has been renamed',
    async (_, melt) => {
      const scenario = withWashFromAToB(scenarioOf([{ quantity: 0 }, orders[1]], { rounds: 2, melt }));
      const heat = {
        department: 'melt',
        day: '2025-02-28',
        at: '2025-02-28T09:00',
        place: 'F1',
        turn: 0,
        number: 1,
      };
      const items = [{ line: 'gone', alloy: 'A', pieces: 1, kg: 100 }];
      const report = await reportOf({ ...scenario, done: [{ ...heat, items, charge: { of: 'Old name' } }] });
      expect(heatsOf(report)).toEqual([[1, 'B', 0]]);
    },
  );

  test('are given as the reason', async () => {
    const furnaces = [{ ...furnace('F1', 1000), lastFamily: 'A' }];
    const scenario = scenarioOf([{ quantity: 0 }, { alloy: 'B', quantity: 11 }], { rounds: 2, furnaces });
    expect(whyOf(await reportOf(withWashFromAToB(scenario)))).toBe(
      'Wash heats leave no round for more B today.',
    );
  });
});

test.each(WHOLE_BOOK)('%s: a furnace makes the heats of its weekday', async (_, melt) => {
  const furnaces = [{ ...furnace('F1', 1000), heats: [2, 0, 1, 3, 3, 0, 0] }];
  const { days } = await reportOn([{ quantity: 60 }], { furnaces, melt });
  expect(
    days.filter(({ heats }) => heats.length > 0).map(({ day, heats }) => `${day} ${heats.length}`),
  ).toEqual(['2025-03-03 2', '2025-03-05 1', '2025-03-06 3']);
});

test.each([['today', {}], ...WHOLE_BOOK])(
  '%s: a family that only a small furnace melts is told so',
  async (_, melt) => {
    const furnaces = [furnace('Large', 8000, 0, [{ family: 'A', kg: 0 }]), furnace('Small', 1200)];
    expect(whyOf(await reportOn([{ pouredKg: 1500 }], { furnaces, melt }))).toBe(
      'One piece takes 1,500 kg of metal. Only Small may melt A, and it holds 1,200 kg of it.',
    );
  },
);

describe('heats that people choose', () => {
  const scenario = withWashFromAToB(
    scenarioOf(
      [{ quantity: 7, piecesPerMould: 3, mouldsPerDay: 2 }, { alloy: 'B' }, { earliest: '2025-03-05' }],
      {
        furnaces: [{ ...furnace('F1', 1000), heats: [3, 1, 3, 3, 3, 0, 0] }],
      },
    ),
  );
  const heat = (turn, line, pieces) => ({
    ...{ department: 'melt', day: MONDAY, place: 'F1', turn, number: turn + 1 },
    items: [{ line: scenario.book[line].key, pieces, kg: 100 * pieces }],
  });

  test.each([
    [[heat(0, 0, 4), heat(2, 1, 1)], undefined],
    [[heat(0, 0, 2)], 'whole moulds of 3 pieces, and one last mould of 1'],
    [[heat(0, 0, 7)], '3 moulds planned; 2 can be made in a day'],
    [[heat(0, 0, 3), heat(1, 1, 1)], 'B cannot follow A without a wash heat'],
    [[heat(0, 2, 1)], 'its earliest day is 2 days later'],
  ])('are held to the same rules (%#)', (tickets, words) => {
    expect(meltRulesOf(scenario, MONDAY, []).faults(tickets)).toEqual(
      words ? [expect.stringContaining(words)] : [],
    );
  });

  test('have only the rounds of their weekday', () => {
    const rules = meltRulesOf(scenario, '2025-03-04', []);
    expect(rules.spots).toEqual([{ place: 'F1', turn: 0 }]);
    expect(rules.closedBecause({ place: 'F1', turn: 1 })).toBe(
      'It is in round 2, and a day has only 1 round.',
    );
  });
});
