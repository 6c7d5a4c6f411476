import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { newGrinder } from '../../../src/foundry/shop/grinding';
import { changesBetween } from '../../../src/plan/by-hand/changes';
import { judge } from '../../../src/plan/by-hand/move';
import { countOf } from '../../../src/plan/by-hand/pins';
import { explainHand } from '../../../src/planners/by-hand/report';
import { ticketsIn } from '../../../src/plan/issue';
import { meltRulesOf } from '../../../src/planners/melt/by-hand/day-rules';
import { treatRulesOf } from '../../../src/planners/treat/plan';
import { furnace, MONDAY, scenarioOf } from '../../planners/melt/scenarios';
import { contents, grindScenario, planOf, ticket, treatScenario } from './departments';

const heat = (place, turn, pieces, more) => ticket('melt', place, turn, pieces, more);
const planned = async (department, scenario, options) =>
  contents(ticketsIn(await planOf(department, scenario, options)));
const [SOON, LATER] = [dayAfter(MONDAY, 1), dayAfter(MONDAY, 60)];
const plain = (text) => text.replaceAll('\u00a0', ' ');

test('a rush order takes only its own weight from an issued heat of its family', async () => {
  const scenario = scenarioOf(
    [{ quantity: 10 }, { quantity: 10, alloy: 'B' }, { quantity: 2, pourToday: true }],
    { rounds: 2 },
  );
  const issued = [heat('F1', 0, { 2: 10 }), heat('F1', 1, { 1: 10 })];
  expect(await planned('melt', { ...scenario, issued })).toEqual({
    'F1 0': { 2: 10 },
    'F1 1': { 1: 8, 3: 2 },
  });
});

test('a rush order of another family replaces the least urgent issued heat', async () => {
  const scenario = scenarioOf(
    [
      { quantity: 10, due: LATER },
      { quantity: 10, alloy: 'B', due: SOON },
      { alloy: 'C', pourToday: true },
    ],
    { rounds: 2 },
  );
  const issued = [heat('F1', 0, { 1: 10 }), heat('F1', 1, { 2: 10 })];
  expect(await planned('melt', { ...scenario, issued })).toEqual({ 'F1 0': { 3: 1 }, 'F1 1': { 2: 10 } });
});

test('when a furnace fails, its urgent heat displaces a slack one and the rest stays', async () => {
  const downtime = [{ from: `${MONDAY}T00:00`, to: `${SOON}T00:00` }];
  const scenario = scenarioOf(
    [
      { quantity: 10, due: SOON },
      { quantity: 10, alloy: 'B', due: LATER },
      { quantity: 10, alloy: 'C', due: SOON },
    ],
    { rounds: 2, furnaces: [furnace('F1', 1000), { ...furnace('F2', 1000), downtime }] },
  );
  const issued = [heat('F1', 0, { 2: 10 }), heat('F1', 1, { 1: 10 }), heat('F2', 0, { 3: 10 })];
  const after = ticketsIn(await planOf('melt', { ...scenario, issued }));
  expect(contents(after)).toEqual({ 'F1 0': { 3: 10 }, 'F1 1': { 1: 10 } });
  expect(changesBetween(issued, after)).toMatchObject([
    { line: '2', pieces: 10, from: { place: 'F1' }, to: undefined },
    { line: '3', pieces: 10, from: { place: 'F2' }, to: { place: 'F1', turn: 0 } },
  ]);
});

test('downtime takes the rounds that it touches', async () => {
  const downtime = [{ from: `${MONDAY}T09:00`, to: `${MONDAY}T14:00` }];
  const scenario = scenarioOf([{ quantity: 100 }], {
    rounds: 4,
    furnaces: [{ ...furnace('F1', 1000), downtime }],
  });
  expect(Object.keys(await planned('melt', scenario))).toEqual(['F1 2', 'F1 3']);
});

test('a cancelled line leaves room that is filled, and the other heat is untouched', async () => {
  const scenario = scenarioOf([{ quantity: 6 }, { quantity: 20 }], { rounds: 2 });
  const issued = [heat('F1', 0, { 1: 6, 9: 4 }), heat('F1', 1, { 2: 9 })];
  expect(await planned('melt', { ...scenario, issued })).toEqual({
    'F1 0': { 1: 6, 2: 4 },
    'F1 1': { 2: 9 },
  });
});

test('a line bound to a furnace is poured there, with others of its family', async () => {
  const scenario = scenarioOf(
    [
      { quantity: 4, due: SOON },
      { quantity: 30, due: LATER },
    ],
    { furnaces: [furnace('F1', 1000), furnace('F2', 1000)] },
  );
  for (const [home, other] of [
    ['F1', 'F2'],
    ['F2', 'F1'],
  ]) {
    const book = scenario.book.with(0, { ...scenario.book[0], onlyIn: { melt: home } });
    expect(await planned('melt', { ...scenario, book })).toEqual({
      [`${home} 0`]: { 1: 4, 2: 6 },
      [`${other} 0`]: { 2: 10 },
    });
  }
});

test('done heats keep their flasks and moulds, and a finished day gives way to the next', async () => {
  const order = { quantity: 30, flask: 'L', mouldsPerDay: 14 };
  const done = [heat('F1', 0, { 1: 10 }, { at: `${MONDAY}T07:00` })];
  const shop = (stock, rounds) => ({ rounds, coolingDays: 2, flasks: [{ type: 'L', stock }] });
  expect(await planned('melt', { ...scenarioOf([order], shop(99, 3)), done })).toEqual({ 'F1 1': { 1: 4 } });
  expect(await planned('melt', { ...scenarioOf([order], shop(13, 3)), done })).toEqual({ 'F1 1': { 1: 3 } });
  const next = ticketsIn(await planOf('melt', { ...scenarioOf([order], shop(17, 1)), done }));
  expect(next).toMatchObject([{ day: SOON, items: [{ pieces: 7 }] }]);
});

test('pins that conflict are reported with figures, and what fits is kept', async () => {
  const scenario = scenarioOf([
    { quantity: 8, part: 'Hub' },
    { quantity: 8, part: 'Cap' },
  ]);
  const report = await planOf('melt', { ...scenario, pins: [heat('F1', 0, { 1: 8, 2: 5 })] });
  expect(contents(ticketsIn(report))).toEqual({ 'F1 0': { 1: 8, 2: 2 } });
  expect(report.conflicts).toMatchObject([{ casting: 'Cap (O2)', pieces: 5, seated: 2 }]);
  expect(plain(report.conflicts[0].fault)).toBe('Heat 1 of F1 holds 1,300 kg; the furnace takes 1,000 kg.');
});

test('a move says which rule it breaks, and whether a pin is in its way', () => {
  const scenario = scenarioOf([{ quantity: 9 }, { quantity: 9 }, { quantity: 5, alloy: 'B', part: 'Cap' }], {
    rounds: 3,
    furnaces: [furnace('F1', 1000, 500)],
  });
  const plan = [heat('F1', 0, { 1: 9 }), heat('F1', 1, { 2: 9 }), heat('F1', 2, { 3: 5 })];
  const verdictOf = (line, pieces, from, pins = []) =>
    judge(meltRulesOf(scenario, MONDAY, []), plan, pins, { line, pieces, from: plan[from], to: plan[0] });
  expect(verdictOf('2', 1, 1)).toMatchObject({ faults: [], pinFault: undefined });
  expect(verdictOf('2', 5, 1).faults.map(plain)).toEqual([
    'Heat 1 of F1 holds 1,400 kg; the furnace takes 1,000 kg.',
    'Heat 2 of F1 holds 400 kg; the minimum charge is 500 kg.',
  ]);
  expect(verdictOf('3', 1, 2).faults[0]).toBe('Heat 1 of F1: Cap (O3) is of another family, B.');
  expect(verdictOf('2', 5, 1, [plan[0]]).pinFault).toMatch(/conflicts with what is pinned.*1,400/);
});

test('a casting too far in temperature may not join a load', () => {
  const scenario = treatScenario(
    [{ soakC: 900 }, { soakC: 980 }],
    [{ name: 'F1', capacityKg: 1000, minKg: 0, loads: 2 }],
  );
  const plan = [ticket('treat', 'F1', 0, { 1: 1 }), ticket('treat', 'F1', 1, { 2: 1 })];
  const { faults } = judge(treatRulesOf(scenario, MONDAY, []), plan, [], {
    line: '2',
    pieces: 1,
    from: plan[1],
    to: plan[0],
  });
  expect(plain(faults[0])).toBe('Load 1 of F1 has soak temperatures 80 °C apart; the limit is 50 °C.');
});

test('issued lists change only for a grinder who goes or comes, and done work counts', async () => {
  const roster = (...names) => names.map((name) => newGrinder(name, 1));
  const list = (name, pieces, more) => ticket('grind', name, 0, pieces, more);
  const orders = [{ quantity: 6 }, { quantity: 6 }];
  const issued = [list('A', { 1: 6 }), list('B', { 2: 6 })];
  expect(await planned('grind', { ...grindScenario(orders, roster('A')), issued })).toEqual({
    'A 0': { 1: 6, 2: 6 },
  });
  expect(await planned('grind', { ...grindScenario(orders, roster('A', 'B', 'C')), issued })).toEqual({
    'A 0': { 1: 4 },
    'B 0': { 2: 4 },
    'C 0': { 1: 2, 2: 2 },
  });
  const done = [list('A', { 1: 4 }, { at: `${MONDAY}T09:00` })];
  expect(await planned('grind', { ...grindScenario([{ quantity: 6 }], roster('A', 'B')), done })).toEqual({
    'A 0': { 1: 1 },
    'B 0': { 1: 5 },
  });
});

test('what an earlier day left unfinished comes first, unless the plan is made afresh', async () => {
  const scenario = scenarioOf(
    [
      { quantity: 10, due: SOON },
      { quantity: 7, alloy: 'B', due: SOON },
    ],
    { rounds: 3 },
  );
  const issued = [heat('F1', 2, { 2: 7 }, { day: dayAfter(MONDAY, -3) })];
  expect(await planned('melt', { ...scenario, issued })).toEqual({ 'F1 0': { 2: 7 }, 'F1 1': { 1: 10 } });
  const afresh = await planOf('melt', { ...scenario, issued }, { revision: { tickets: [] } });
  expect(afresh.byHand).toBe(false);
});

test('an unfinished heat stays whole around its pin, whichever day the pin names', async () => {
  const scenario = scenarioOf([{ quantity: 4 }, { quantity: 6 }, { quantity: 6, due: SOON }], { rounds: 3 });
  const friday = dayAfter(MONDAY, -3);
  const issued = [heat('F1', 2, { 1: 4, 2: 6 }, { day: friday })];
  for (const day of [friday, MONDAY]) {
    const pins = [heat('F1', 2, { 1: 4 }, { day })];
    expect(await planned('melt', { ...scenario, issued, pins })).toEqual({
      'F1 0': { 3: 6 },
      'F1 2': { 1: 4, 2: 6 },
    });
  }
});

test('the whole book starts with an unfinished heat too', async () => {
  const scenario = scenarioOf(
    [
      { quantity: 10, due: SOON },
      { quantity: 7, alloy: 'B', due: LATER },
    ],
    { rounds: 1 },
  );
  const settings = { ...scenario.settings, melt: { ...scenario.settings.melt, question: 'book' } };
  const issued = [heat('F1', 0, { 2: 7 }, { day: dayAfter(MONDAY, -3) })];
  expect(await planned('melt', { ...scenario, settings, issued })).toEqual({ 'F1 0': { 2: 7 } });
});

test('a line that is bound to a deleted furnace says so', async () => {
  const oven = { name: 'F1', capacityKg: 1000, minKg: 0, loads: 1 };
  const scenario = treatScenario([{ quantity: 2 }], [oven]);
  scenario.book[0].onlyIn = { melt: 'Old', treat: 'Old' };
  for (const department of ['melt', 'treat']) {
    const { leftOut } = await planOf(department, scenario);
    expect(explainHand(leftOut[0].reason).why).toBe('The shop has no Old any more.');
  }
});

test('"Pour today" is not offered for a line whose moulds of the day are poured, or with the furnace down', async () => {
  const scenario = scenarioOf([{ quantity: 5, mouldsPerDay: 2 }], { rounds: 2 });
  const done = [heat('F1', 0, { 1: 2 }, { at: `${MONDAY}T09:00` })];
  expect((await planOf('melt', { ...scenario, done })).leftOut).toMatchObject([{ canPourToday: false }]);
  scenario.shop.furnaces = [
    { ...furnace('F1', 1000), downtime: [{ from: `${MONDAY}T00:00`, to: `${LATER}T00:00` }] },
  ];
  expect((await planOf('melt', scenario)).leftOut).toMatchObject([{ canPourToday: false }]);
});

test('a shared casting is one pin', () => {
  const items = [{ line: '1', pieces: 1, kg: 700, shared: true }];
  const pins = [heat('F1', 0, {}, { items }), heat('F2', 0, {}, { items })];
  expect(countOf([...pins, heat('F1', 1, { 2: 1, 3: 1 }, { whole: true })])).toBe(2);
});

test('a heat that loses its share of a casting to the other furnace’s failure is filled up', async () => {
  const downtime = [{ from: `${MONDAY}T00:00`, to: `${SOON}T00:00` }];
  const scenario = scenarioOf([{ quantity: 1, pouredKg: 1100 }, { quantity: 10 }], {
    rounds: 1,
    furnaces: [{ ...furnace('F1', 1000), downtime }, furnace('F2', 1000)],
  });
  const share = (kg) => ({ line: '1', pieces: 1, kg, shared: true });
  const issued = [
    heat('F1', 0, {}, { items: [share(1000)] }),
    heat('F2', 0, {}, { items: [share(100), { line: '2', pieces: 9, kg: 900 }] }),
  ];
  expect(await planned('melt', { ...scenario, issued })).toEqual({ 'F2 0': { 2: 10 } });
});
