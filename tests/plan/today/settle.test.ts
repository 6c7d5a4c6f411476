import { expect, test } from 'vitest';
import { newGrinder } from '../../../src/foundry/shop/grinding';
import { allTicketsIn } from '../../../src/plan/issue';
import { settleToday } from '../../../src/plan/today/settle';
import { planGrind } from '../../../src/planners/grind/plan';
import { planTreat } from '../../../src/planners/treat/plan';
import { MONDAY, solve } from '../../planners/melt/scenarios';
import { contents, grindScenario, ticket, treatScenario } from '../by-hand/departments';

const [FRIDAY, TUESDAY] = ['2025-02-28', '2025-03-04'];
const OVEN = { name: 'Oven', capacityKg: 1000, minKg: 500, loads: 2 };
const ROSTER = [newGrinder('A', 1), newGrinder('B', 1)];

const onTime = (scenario, more = {}) => ({
  ...scenario,
  settings: { ...scenario.settings, melt: { ...scenario.settings.melt, aim: 'onTime' } },
  ...more,
});
const loading = (more) =>
  onTime(treatScenario([{ quantity: 20 }, { quantity: 4, cooling: 'oil' }], [OVEN]), more);
const grinding = (more) => onTime(grindScenario([{ quantity: 500, grindingHours: 1 }], ROSTER), more);
const readyOf = (department, pieces) => ({
  day: MONDAY,
  treat: [],
  grind: [],
  [department]: Object.entries(pieces).map(([line, count]) => ({ line, pieces: count })),
});
const noSearch = () => {
  throw new Error('searched');
};
const settled = (scenario, ready, solver = noSearch, control = {}) =>
  settleToday(scenario, MONDAY, ready, solver, { iterations: 30, ...control });
const wholes = ({ tickets }) => tickets.map(({ whole }) => !!whole);

test('an issued load is kept whole, and a pin may be added to, without a search', async () => {
  const scenario = loading({
    issued: [ticket('treat', 'Oven', 0, { 1: 6 })],
    pins: [ticket('treat', 'Oven', 1, { 2: 1 })],
  });
  const work = await settled(scenario, readyOf('treat', { 1: 20, 2: 4 }));
  expect(contents(work.tickets)).toEqual({ 'Oven 1': { 2: 1 }, 'Oven 0': { 1: 6 } });
  expect(wholes(work)).toEqual([false, true]);
});

test('tickets are cut to the ready pieces, and a pin that loses some is reported', async () => {
  const scenario = loading({
    issued: [ticket('treat', 'Oven', 0, { 1: 6 })],
    pins: [ticket('treat', 'Oven', 1, { 2: 3 })],
  });
  const work = await settled(scenario, readyOf('treat', { 1: 2, 2: 1 }));
  expect(contents(work.tickets)).toEqual({ 'Oven 1': { 2: 1 }, 'Oven 0': { 1: 2 } });
  expect(wholes(work)).toEqual([false, false]);
  expect(work.conflicts.treat).toMatchObject([{ line: '2', pieces: 3, seated: 1 }]);
});

test('the ready cycle decides what may share a load', async () => {
  const scenario = loading({ pins: [ticket('treat', 'Oven', 0, { 1: 2, 2: 2 })] });
  const ready = readyOf('treat', { 1: 2, 2: 2 });
  expect((await settled(scenario, ready)).conflicts.treat).toHaveLength(1);
  ready.treat[1].cycle = { cooling: 'air', soakC: 900 };
  expect((await settled(scenario, ready)).conflicts.treat).toEqual([]);
});

test('a furnace takes no load that would start after the last shift', async () => {
  const pins = [0, 1, 2].map((turn) => ticket('treat', 'Oven', turn, { 1: 5 }));
  const scenario = onTime(treatScenario([{ quantity: 20 }], [{ ...OVEN, loads: 3 }]), { pins });
  const { tickets, conflicts } = await settled(scenario, readyOf('treat', { 1: 20 }));
  expect(tickets).toHaveLength(2);
  expect(conflicts.treat).toMatchObject([{ turn: 2, fault: expect.stringContaining('last shift') }]);
});

test('a list of a past day starts the next only where grinding is recorded', async () => {
  const issued = [ticket('grind', 'A', 0, { 1: 3 }, { day: FRIDAY })];
  const done = [ticket('grind', 'B', 0, { 1: 1 }, { day: FRIDAY, at: `${FRIDAY}T10:00` })];
  const ready = readyOf('grind', { 1: 9 });
  expect((await settled(grinding({ issued }), ready)).tickets).toEqual([]);
  const work = await settled(grinding({ issued, done }), ready);
  expect(work.tickets).toMatchObject([{ day: MONDAY, place: 'A', items: [{ pieces: 3 }] }]);
  expect(wholes(work)).toEqual([false]);
});

test('a revision replaces the issued tickets of its own department only', async () => {
  const scenario = grinding({ issued: [ticket('grind', 'A', 0, { 1: 3 })] });
  const revised = async (of) => {
    const revision = { of, tickets: [ticket('grind', 'B', 0, { 1: 2 })], exact: true };
    return contents((await settled(scenario, readyOf('grind', { 1: 9 }), noSearch, { revision })).tickets);
  };
  expect(await revised('grind')).toEqual({ 'B 0': { 1: 2 } });
  expect(await revised('melt')).toEqual({ 'A 0': { 1: 3 } });
});

test('a line that must run today gets its light load, and the rest is left to the schedule', async () => {
  const scenario = loading();
  scenario.book[1].runLight = true;
  const { tickets } = await settled(scenario, readyOf('treat', { 1: 20, 2: 4 }), solve);
  expect(Object.values(contents(tickets))).toEqual([{ 2: 4 }]);
});

test("a paper's method settles the day's loads, and a day's grinding", async () => {
  const [treat, grind] = [loading(), grinding()];
  treat.settings.treat = { method: 'iga', seed: 1, population: 6 };
  grind.settings.grind = { method: 'idabc', seed: 1, population: 6 };
  const loads = await settled(treat, readyOf('treat', { 1: 10, 2: 4 }), solve);
  expect(Object.values(contents(loads.tickets))).toEqual([{ 1: 10 }]);
  const lists = await settled(grind, readyOf('grind', { 1: 500 }), solve);
  expect(contents(lists.tickets)).toEqual({ 'A 0': { 1: 16 }, 'B 0': { 1: 16 } });
  expect([...wholes(loads), ...wholes(lists)]).toEqual([true, true, true]);
});

test.each([
  ['loads', planTreat, loading()],
  ['lists', planGrind, grinding()],
])('%s that are planned alone on a holiday are for the next working day', async (_, plan, scenario) => {
  const shop = { ...scenario.shop, calendar: { ...scenario.shop.calendar, holidays: [MONDAY] } };
  const report = await plan({ ...scenario, shop }, MONDAY, solve, { iterations: 30 });
  expect(report).toMatchObject({ today: TUESDAY, made: MONDAY });
  expect(allTicketsIn(report).map(({ day }) => day)).toEqual([TUESDAY, TUESDAY]);
});
