import { expect, test } from 'vitest';
import { sum } from '../../src/foundry/lists';
import { newLines } from '../../src/foundry/order';
import { runningOf } from '../../src/foundry/shop/furnace-day';
import { allTicketsIn, withAllIssued } from '../../src/plan/issue';
import { chosenView } from '../../src/plan/outlook/dates';
import { planAll } from '../../src/plan/plan-all';
import { Names } from '../../src/planners/schedule/by-hand/names';
import { momentAt } from '../../src/planners/schedule/clock';
import { carbonByStage } from '../../src/planners/schedule/carbon';
import { viewOf } from '../../src/planners/schedule/view';
import { solverOn } from '../support/solve';
import { foundry, laterIn, MONDAY, planned, withTariff } from './following';

const checked = solverOn('checked');
const heatsIn = (view) =>
  view.machines
    .filter(({ stage }) => stage === 'melting')
    .map(({ tasks }) => tasks.map(({ heat, start }) => ({ heat, at: momentAt(view.report.origin, start) })));
const daysOf = (view) => heatsIn(view).map((own) => own.map(({ heat, at }) => [heat, at.slice(0, 10)]));

function peakKw({ machines, report }) {
  const spans = report.supplies[0].machines.flatMap((place) => {
    const { tasks, washes, draw } = machines[place];
    return [...tasks.map(({ start, end }) => [start, end]), ...washes].map((span) => [...span, draw.kw]);
  });
  return Math.max(
    ...spans.map(([at]) => sum(spans, ([from, to, kw]) => (from <= at + 1e-6 && to > at + 1e-6 ? kw : 0))),
  );
}

test.each([1, 2, 3])('timing saves, and keeps dates, heats, lists and the limit: shop %i', async (seed) => {
  const scenario = foundry(seed, withTariff);
  const flat = foundry(seed, withTariff);
  delete flat.shop.power.bands;
  const before = await planned(flat);
  const plan = await planAll(scenario, MONDAY, checked, { iterations: 1, withoutDueFirst: true });
  const view = chosenView(scenario, plan.schedule);
  const { week, earliest, laterLines } = view.schedule.saving;
  expect(week.bill).toBeLessThan(0.97 * earliest.bill);
  expect([laterIn(plan, before), laterLines]).toEqual([[], 0]);
  for (const department of ['melt', 'treat', 'grind'])
    expect(allTicketsIn(plan[department])).toEqual(allTicketsIn(before[department]));
  for (const schedule of plan.schedule.schedules) {
    const each = viewOf(plan.schedule, schedule);
    expect(daysOf(each)).toEqual(daysOf(chosenView(flat, before.schedule)));
    expect(peakKw(each)).toBeLessThanOrEqual(scenario.shop.power.supplies[0].kw);
    expect(sum(carbonByStage(each), ({ working, idle }) => working + idle)).toBeCloseTo(
      schedule.carbon - plan.schedule.materialCarbon,
    );
  }
});

test('a supply for one furnace at a time binds, and lets a shared casting through', async () => {
  const scenario = foundry(7);
  const kw = runningOf(scenario.shop, scenario.shop.furnaces[0]).kw;
  scenario.shop.power = { supplies: [{ name: 'Main', machines: ['F1', 'F2'], kw }] };
  expect(peakKw(chosenView(scenario, (await planned(scenario)).schedule))).toBeGreaterThan(kw);
  scenario.book = scenario.book.slice(1);
  expect(peakKw(chosenView(scenario, (await planned(scenario)).schedule))).toBe(kw);
  scenario.shop.power.supplies[0].kw = kw - 1;
  await expect(planned(scenario)).rejects.toThrow(/F1 draws .* supply Main/);
});

test('one heat with slack moves into the cheap band, and saves its kWh times the difference', async () => {
  const scenario = foundry(1, (shop) => {
    shop.furnaces = shop.furnaces.slice(0, 1);
    shop.furnaces[0].running = { setupHours: 1, hoursPerTonne: 1, kw: 500, idleKw: 0, fuelPerHour: 0 };
    for (const machine of shop.works.machines) machine.kw = machine.idleKw = 0;
    shop.prices.kwh = 0.1;
    shop.power = { bands: [{ from: 0, to: 13, pricePerKwh: 0.3 }] };
  });
  scenario.book = newLines([
    { id: 'O', alloy: 'C', quantity: 1, pieceKg: 1000, pouredKg: 2000, due: '2027-02-01' },
  ]);
  const view = chosenView(scenario, (await planned(scenario)).schedule);
  expect(heatsIn(view)[0].map(({ at }) => at.slice(11))).toEqual(['13:00']);
  // Three hours at 500 kW.
  expect(view.schedule.saving.earliest.bill).toBeCloseTo(1500 * 0.3);
  expect(view.schedule.saving.week.bill).toBeCloseTo(1500 * 0.1);
});

test('an issued heat keeps its start through a rush order and a new tariff', async () => {
  const first = foundry(6, withTariff);
  const plan = await planned(first);
  const today = (scenario, { schedule }) =>
    heatsIn(chosenView(scenario, schedule)).flatMap((own) =>
      own.map(({ at }) => at).filter((at) => at.startsWith(MONDAY)),
    );
  const rush = { key: 'rush', order: { id: 'R', alloy: 'A', quantity: 2, pieceKg: 100, due: '2027-01-15' } };
  const scenario = {
    ...structuredClone(first),
    issued: withAllIssued(first, plan),
    book: [...first.book, rush],
  };
  scenario.shop.power.bands = [{ from: 14, to: 24, pricePerKwh: 1 }];
  expect(today(first, plan).some((at) => at >= `${MONDAY}T14:00`)).toBe(true);
  expect(today(scenario, await planned(scenario, MONDAY, { previous: plan }))).toEqual(today(first, plan));
});

test('a pinned load keeps its start in every schedule', async () => {
  const first = foundry(2, withTariff);
  const plan = await planned(first);
  const { machines, report } = chosenView(first, plan.schedule);
  const load = machines.find(({ name }) => name === 'Oven 1').tasks.find(({ start }) => start > 24);
  const names = new Names(report);
  const pin = names.namedTask({
    machines: load.machines.map(String),
    start: load.start,
    steps: load.lots.map((lot, member) => ({ job: String(lot), step: load.steps[member] })),
  });
  const scenario = { ...structuredClone(first), schedule: { pins: [pin] } };
  scenario.shop.power.bands = [{ from: 10, to: 24, pricePerKwh: 1 }];
  const { schedule } = await planned(scenario, MONDAY, { previous: plan });
  expect(schedule.conflicts).toEqual([]);
  for (const each of schedule.schedules) {
    const oven = viewOf(schedule, each).machines.find(({ name }) => name === 'Oven 1');
    expect(oven.tasks.map(({ start }) => start)).toContain(load.start);
  }
});
