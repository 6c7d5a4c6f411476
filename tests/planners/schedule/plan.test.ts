import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { DEMOS, demoScenario } from '../../../src/demos';
import { sum } from '../../../src/foundry/lists';
import { newFurnace } from '../../../src/foundry/shop';
import { parseShopFile, writeShopFile } from '../../../src/foundry/shop/file';
import { momentAt } from '../../../src/planners/schedule/clock';
import { describeDelay, describeTrade, explain } from '../../../src/planners/schedule/explain';
import { planSchedule } from '../../../src/planners/schedule/plan';
import { carbonByLine, carbonByStage } from '../../../src/planners/schedule/carbon';
import { viewOf } from '../../../src/planners/schedule/view';
import { solverOn } from '../../support/solve';
import { FRIDAY, scenarioOf, TREATED } from './scenarios';

const solve = solverOn('release');

async function fastest(scenario, today = FRIDAY) {
  const report = await planSchedule(scenario, today, solve, { iterations: 10 });
  return { report, view: report.schedules[0] && viewOf(report, report.schedules[0]) };
}
const times = ({ report, view }) =>
  view.lots[0].tasks.map(
    ({ stage, start, end }) =>
      `${stage} ${momentAt(report.origin, start).slice(8)} ${momentAt(report.origin, end).slice(8)}`,
  );

test('a lot is moulded, melted, cooled and treated on real dates, and the oven is loaded in a shift', async () => {
  expect(times(await fastest(scenarioOf([TREATED])))).toEqual([
    'moulding 08T06:00 08T08:00',
    'melting 08T08:00 08T10:00',
    'treatment 11T06:00 11T16:00',
  ]);
});

test('a step pauses over the weekend and a holiday, and a heat keeps clear of downtime', async () => {
  const scenario = scenarioOf([{ mouldingHours: 10 }], (shop) => {
    shop.calendar.holidays = ['2027-01-11'];
    shop.furnaces[0].downtime = [{ from: '2027-01-12T09:00', to: '2027-01-12T11:30' }];
  });
  expect(times(await fastest(scenario))).toEqual(['moulding 08T06:00 12T08:00', 'melting 12T11:30 12T13:30']);
});

test('a night shift from the day before is worked', async () => {
  const scenario = scenarioOf([{}], (shop) => (shop.works.shifts[3] = [{ from: 22, to: 29 }]));
  expect(times(await fastest(scenario))[0]).toBe('moulding 08T00:00 08T02:00');
});

test('orders become lots that fit, and work under way starts from its stage', async () => {
  const orders = [
    { quantity: 5 },
    { ...TREATED, stage: 'Heat treatment' },
    { ...TREATED, stage: 'grinding' },
    { stage: 'done' },
    { ...TREATED, quantity: 2 },
  ];
  const { report } = await fastest(scenarioOf(orders, (_, { book }) => (book[4].progress = { melting: 1 })));
  expect(
    report.lots.map(({ line, pieces, stages }) => `${report.lines[line].order} ${pieces} ${stages[0]}`),
  ).toEqual([
    'O0 2 moulding',
    'O0 2 moulding',
    'O0 1 moulding',
    'O1 1 treatment',
    'O2 1 treatment',
    'O4 1 treatment',
    'O4 1 moulding',
  ]);
  expect(report.gaps).toEqual({ later: 0, done: 1, noRecipe: 1, unknownStage: 0 });
});

test.each([
  [/nothing that can do its Moulding.*Machines/, {}, (shop) => (shop.works.machines = [])],
  [
    /Moulding, one piece weighs 900\skg, and the shop takes at most 600/,
    { pieceKg: 900 },
    (shop) => (shop.works.machines[0].maxPieceKg = 600),
  ],
  [
    /Melting, one piece weighs 2,500\skg, and the shop takes at most 2,000.*Furnaces/,
    { pouredKg: 2500 },
    () => {},
  ],
  [
    /Melting takes 9\sh without a break, and the longest shift is 8/,
    { pouredKg: 2000 },
    (shop) => (shop.furnaces[0].running.hoursPerTonne = 4),
  ],
  [/Heat treatment takes 10\sh.*unattended/, TREATED, (shop) => (shop.works.treatsUnattended = false)],
])('a line that cannot be scheduled says %s', async (words, order, change) => {
  const scenario = scenarioOf([order, { stage: 'melting' }], change);
  const { report } = await fastest(scenario);
  expect(
    report.setAside.map(({ order, reason }) => [order, Object.values(explain(reason)).join(' ')]),
  ).toEqual([['O0', expect.stringMatching(words)]]);
  expect(report.lines.map(({ order }) => order)).toEqual(['O1']);
});

test('an empty book and a shop without shifts give a report without schedules', async () => {
  expect((await fastest(scenarioOf([]))).report.schedules).toEqual([]);
  const { report } = await fastest(scenarioOf([{}], (shop) => shop.works.shifts.fill([])));
  expect([report.schedules, report.setAside[0].reason]).toEqual([[], { kind: 'noShifts' }]);
});

test('a late line says what held it up, and the busiest stage is named', async () => {
  const { view } = await fastest(
    scenarioOf([
      { due: '2027-01-12', mouldingHours: 12 },
      { due: '2027-01-12', mouldingHours: 12 },
    ]),
  );
  expect(view.lines[0].daysLate).toBeGreaterThan(0);
  // The other line's 12 hours of moulding reach over a weekend.
  expect(describeDelay(view.lines[0].delay)).toMatch(/76\sh, for Moulding/);
  expect(view.bottleneck).toMatchObject({ stage: 'moulding', machine: 'Line' });
});

test('a trade is told in words', () => {
  const chosen = { makespan: 100, penalty: 5, carbon: 9000 };
  expect(describeTrade(chosen, { makespan: 109, penalty: 5, carbon: 7800 })).toBe(
    '9\u00a0h longer, 1.2\u00a0t less CO₂',
  );
});

test('every piece is scheduled, and the carbon of stages and orders adds up to the score', async () => {
  const order = fc.record({
    quantity: fc.integer({ min: 1, max: 6 }),
    alloy: fc.constantFrom('A', 'B'),
    pouredKg: fc.integer({ min: 500, max: 3400 }),
    cooling: fc.constantFrom('air', 'none'),
    soakC: fc.constantFrom(900, 920, 1000),
    due: fc.integer({ min: -2, max: 12 }).map((days) => dayAfter(FRIDAY, days)),
  });
  const holds = async (orders) => {
    const scenario = scenarioOf(orders, (shop) => shop.furnaces.push(newFurnace('F2', 1500)));
    const { report } = await fastest(scenario);
    expect(sum(report.lots, ({ pieces }) => pieces)).toBe(sum(orders, ({ quantity }) => quantity));
    for (const schedule of report.schedules) {
      const view = viewOf(report, schedule);
      const [stages, lines] = [carbonByStage(view), carbonByLine(view)];
      const idle = sum(stages, (stage) => stage.idle);
      expect(report.materialCarbon + idle + sum(stages, (stage) => stage.working)).toBeCloseTo(
        schedule.carbon,
        4,
      );
      expect(idle + sum(lines, (line) => line.energyCarbon + line.materialCarbon)).toBeCloseTo(
        schedule.carbon,
        4,
      );
      expect(lines.filter(({ daysLate }) => daysLate > 0)).toHaveLength(schedule.lateLines);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(order, { minLength: 1, maxLength: 6 }), holds), {
    seed: 1,
    numRuns: 20,
  });
});

test.each(DEMOS)(
  'the %s demo is scheduled without setting anything aside, and its shop survives as a file',
  async (name) => {
    const scenario = demoScenario(name, FRIDAY);
    const { report } = await fastest(scenario);
    expect([report.setAside, report.gaps.noRecipe]).toEqual([[], 0]);
    expect(parseShopFile(writeShopFile(scenario.shop))).toEqual(scenario.shop);
  },
);

test('a shop file whose route names an unknown stage is refused by name', () => {
  const { shop } = scenarioOf([], (shop) => shop.works.route.push('Painting'));
  expect(() => parseShopFile(writeShopFile(shop))).toThrow('"Painting"');
});
