import { describe, expect, test } from 'vitest';
import { describeStages } from '../../../src/planners/melt/report/explain';
import { planMelt } from '../../../src/planners/melt/plan';
import { furnace, MONDAY, poursOf, reportOn, scenarioOf, solve } from './scenarios';

const days = (count) => ({ question: 'days', days: count });
const datesOf = (report) => report.days.map(({ day }) => day);
const familiesOf = (report) => report.days[0].heats.map(({ family }) => family);

describe('today', () => {
  test('is the first working day', async () => {
    const calendar = { workingDays: [1, 2, 3, 4, 5], holidays: [MONDAY] };
    expect(datesOf(await reportOn([{}], { calendar }, '2025-03-01'))).toEqual(['2025-03-04']);
  });

  test('a heat lists its castings, the heaviest first', async () => {
    const report = await reportOn(
      [
        { quantity: 2, due: '2025-03-01', part: 'Hub', flask: 'M', pourC: 1560 },
        { pouredKg: undefined, pieceKg: 265, due: MONDAY },
      ],
      { furnaces: [furnace('F1', 1000, 250)] },
    );
    expect(report.days[0].heats).toMatchObject([
      { number: 1, furnace: 'F1', kg: 700, capacityKg: 1000, light: false },
    ]);
    expect(report.days[0].heats[0].castings).toMatchObject([
      { line: '2', pieces: 1, pouredKg: 500, fromYield: true, late: false },
      { line: '1', pieces: 2, kg: 200, fromYield: false, late: true, part: 'Hub', flask: 'M', pourC: 1560 },
    ]);
    expect(report.days[0].flasks).toEqual([{ type: 'M', used: 2, cooling: 0 }]);
    expect(report.totals).toMatchObject({ heats: 1, kg: 700, fill: 0.7, lateLines: 1 });
  });

  test('a casting of 23,980 kg is shared by two 20 t furnaces', async () => {
    const furnaces = [furnace('F1', 20_000), furnace('F2', 20_000)];
    const report = await reportOn([{ pouredKg: 21_800 * 1.1 }], { furnaces });
    expect(report.days[0].heats.map(({ castings }) => castings)).toMatchObject([
      [{ pieces: 1, sharedWith: ['F2'] }],
      [{ pieces: 1, sharedWith: ['F1'] }],
    ]);
    expect(report.totals.kg).toBeCloseTo(23_980);
  });

  test('heats of one family stay together, the most urgent family first', async () => {
    const report = await reportOn(
      [
        { alloy: 'A', pouredKg: 1000, due: '2025-03-10' },
        { alloy: 'B', pouredKg: 600, due: '2025-03-04' },
        { alloy: 'B', pouredKg: 600, due: '2025-03-20' },
      ],
      { rounds: 3 },
    );
    expect(poursOf(report)).toEqual([['1 O2', '1 O3', '1 O1']]);
  });

  test('a line of priority 0 is poured where there is room', async () => {
    const priorityWeights = { urgency: 1, credit: 0, load: 0 };
    const report = await reportOn([{ due: MONDAY }, { alloy: 'B' }], { priorityWeights, rounds: 2 });
    expect(familiesOf(report)).toEqual(['A', 'B']);
  });

  test('lines past melting are not poured, and unknown stages are', async () => {
    const report = await reportOn([
      { stage: 'Putzerei' },
      { stage: 'on hold', quantity: 2 },
      { stage: '造型' },
    ]);
    expect(poursOf(report)).toEqual([['2 O2', '1 O3']]);
    expect(report.leftOut).toEqual([]);
    expect(describeStages(report)).toEqual([
      '1 line is past melting and not planned.',
      '1 line with a stage that is not recognised ("on hold") is planned as not yet poured.',
    ]);
  });

  test('the plain plan opens the heat with what is due first', async () => {
    const report = await reportOn([{ due: MONDAY }, { alloy: 'B', quantity: 10, due: '2025-03-05' }]);
    expect(report.totals).toMatchObject({ kg: 1000, lateLines: 1 });
    expect(report.plainTotals).toMatchObject({ kg: 100, lateLines: 0 });
  });
});

describe('pour today', () => {
  const furnaces = [furnace('F1', 1000, 400)];

  test('takes a light heat, and says what that costs', async () => {
    const report = await reportOn([{ quantity: 10 }, { alloy: 'B', pourToday: true }], { furnaces });
    expect(report.days[0].heats).toMatchObject([{ family: 'B', light: true, castings: [{ asked: true }] }]);
    expect(report.costOfAsking).toEqual({ valueLost: expect.closeTo(0.9), kgLost: 900, lightHeats: 1 });
  });

  test('costs nothing where the line would be poured anyway', async () => {
    const report = await reportOn([{ quantity: 5, pourToday: true }], { furnaces });
    expect(report.costOfAsking).toEqual({ valueLost: 0, kgLost: 0, lightHeats: 0 });
  });

  test('costs nothing where the free search does worse', async () => {
    const poorWhenFree = (planner, problem, search) =>
      solve(
        planner,
        problem.orders[0].mustPour ? problem : { ...problem, orders: [problem.orders[0]] },
        search,
      );
    const report = await planMelt(scenarioOf([{ pourToday: true }, {}]), MONDAY, poorWhenFree, {
      iterations: 50,
    });
    expect(report.costOfAsking).toEqual({ valueLost: 0, kgLost: 0, lightHeats: 0 });
  });

  test('holds for the first day only', async () => {
    const orders = [{ quantity: 2, mouldsPerDay: 1, pourToday: true }];
    expect(poursOf(await reportOn(orders, { furnaces, melt: days(2) }))).toEqual([['1 O1'], []]);
  });

  test('comes first in the whole book', async () => {
    const orders = [
      { quantity: 20, due: MONDAY },
      { alloy: 'B', pourToday: true },
    ];
    expect(familiesOf(await reportOn(orders, { melt: { question: 'book' } }))).toEqual(['B']);
  });
});

describe('several days', () => {
  test('skip the weekend, and end when all is poured', async () => {
    const report = await reportOn([{ quantity: 25 }], { melt: days(5) }, '2025-03-06');
    expect(datesOf(report)).toEqual(['2025-03-06', '2025-03-07', '2025-03-10']);
    expect(poursOf(report)).toEqual([['10 O1'], ['10 O1'], ['5 O1']]);
    expect(report.days.map(({ heats }) => heats[0].number)).toEqual([1, 2, 3]);
  });

  test('flasks come back after the cooling days, weekends included', async () => {
    const options = { flasks: [{ type: 'L', stock: 5 }], coolingDays: 2, melt: days(4) };
    const report = await reportOn([{ quantity: 9, flask: ' l', flasksPerPiece: 2 }], options, '2025-03-05');
    expect(poursOf(report)).toEqual([['2 O1'], [], ['2 O1'], ['2 O1']]);
    expect(report.days[1].flasks).toEqual([{ type: 'L', used: 0, cooling: 4, stock: 5 }]);
  });

  test('priorities come from what is left on each day', async () => {
    const seen = [];
    const watched = (planner, problem, search) => {
      seen.push(problem.orders.map(({ quantity, priority }) => [quantity, priority]));
      return solve(planner, problem, search);
    };
    const scenario = scenarioOf([{ quantity: 15, due: '2025-03-07' }], {
      priorityRule: 'due',
      melt: days(2),
    });
    await planMelt(scenario, MONDAY, watched, { iterations: 50 });
    expect(seen).toEqual([[[15, 1 / 4]], [[5, 1 / 3]]]);
  });

  test('the budget is shared among the days', async () => {
    const budgets = [];
    const watched = (planner, problem, search) => {
      budgets.push(search.ms);
      return solve(planner, problem, search);
    };
    const scenario = scenarioOf([{ quantity: 99 }], { melt: { ...days(4), ms: 4e7 } });
    await planMelt(scenario, MONDAY, watched, { iterations: 50 });
    // These searches use next to none of their shares, which the later ones inherit.
    expect(budgets.map((ms) => Math.round(ms / 1e6))).toEqual([10, 13, 20, 40]);
  });

  test('stop keeps the days so far', async () => {
    const stopper = new AbortController();
    const progress = [];
    const stoppedOnDayTwo = async (planner, problem, search) => {
      const plan = await solve(planner, problem, { ...search, onProgress: undefined });
      search.onProgress(0.5);
      if (progress.length === 2) stopper.abort();
      return plan;
    };
    const report = await planMelt(
      scenarioOf([{ quantity: 99 }], { melt: days(4) }),
      MONDAY,
      stoppedOnDayTwo,
      {
        iterations: 50,
        stop: stopper.signal,
        onProgress: (spent) => progress.push(spent),
      },
    );
    expect(report).toMatchObject({ stopped: true, leftOut: [{ pieces: 79, reason: { kind: 'stopped' } }] });
    expect(report.plainTotals.heats).toBe(2);
    expect(progress).toEqual([0.125, 0.375]);
  });

  test('a stop before there is any plan rejects with its reason', async () => {
    const stop = AbortSignal.abort('enough');
    await expect(planMelt(scenarioOf([{}]), MONDAY, solve, { stop })).rejects.toBe('enough');
  });
});

describe('the whole book', () => {
  const melt = { question: 'book' };

  test('lies on working days, whatever the flasks, moulding limits and minimum charge', async () => {
    const options = {
      melt,
      rounds: 2,
      flasks: [{ type: 'L', stock: 1 }],
      furnaces: [furnace('F1', 1000, 900)],
    };
    const report = await reportOn(
      [{ quantity: 3, pouredKg: 600, flask: 'L', mouldsPerDay: 1 }],
      options,
      '2025-03-07',
    );
    expect(datesOf(report)).toEqual(['2025-03-07', '2025-03-10']);
    expect(report.days).toMatchObject([
      { heats: [{ round: 0, light: true }, { round: 1 }], flasks: [] },
      { heats: [{ round: 0 }] },
    ]);
    expect(report).toMatchObject({ score: 3, leftOut: [], plainTotals: { heats: 3 } });
  });

  test('follows priority, except where that would make work late', async () => {
    const priorityWeights = { urgency: 0, credit: 1, load: 0 };
    const orders = [
      { alloy: 'A', credit: 'C', due: '2025-04-01' },
      { alloy: 'B', credit: 'A', due: '2025-05-01' },
      { alloy: 'C', credit: 'E', due: MONDAY },
    ];
    expect(poursOf(await reportOn(orders, { melt, priorityWeights }))).toEqual([
      ['1 O3'],
      ['1 O2'],
      ['1 O1'],
    ]);
  });

  test('is refused where it would never end', async () => {
    await expect(reportOn([{ quantity: 9_000_000 }], { melt })).rejects.toThrow(/900,000 heats/);
  });
});

test('ten pieces of 100 lb fill a furnace of 1,000 lb', async () => {
  const report = await reportOn([{ quantity: 10, pouredKg: 45.359237 }], {
    furnaces: [furnace('F1', 453.59237)],
  });
  expect(poursOf(report)).toEqual([['10 O1']]);
});

test('work at a stage that only its family’s route has is not poured again', async () => {
  const scenario = scenarioOf([{ stage: 'Inspection' }, {}]);
  scenario.shop.families[0].route = ['melting', 'Inspection'];
  const report = await planMelt(scenario, MONDAY, solve, { iterations: 5 });
  expect(poursOf(report)).toEqual([['1 O2']]);
  expect(report.stages).toEqual({ poured: 1, unknown: 0, unknownWords: [] });
});
