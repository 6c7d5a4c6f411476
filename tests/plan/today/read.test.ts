import { beforeAll, expect, test } from 'vitest';
import { demoScenario } from '../../../src/demos';
import { sum } from '../../../src/foundry/lists';
import { newGrinder } from '../../../src/foundry/shop/grinding';
import { ticketsOf } from '../../../src/foundry/tickets';
import { changesBetween } from '../../../src/plan/by-hand/changes';
import { allTicketsIn, ticketsIn, withAllIssued } from '../../../src/plan/issue';
import { chosenView } from '../../../src/plan/outlook/dates';
import { planAll } from '../../../src/plan/plan-all';
import { evenedLists } from '../../../src/plan/today/even';
import { lateByCause } from '../../../src/plan/today/pours';
import { piecesByLine } from '../../../src/planners/by-hand/castings';
import { grindRulesOf } from '../../../src/planners/grind/plan';
import { momentAt } from '../../../src/planners/schedule/clock';
import { treatRulesOf } from '../../../src/planners/treat/plan';
import { mouldTables } from '../../../src/sheets/export/mould';
import { MONDAY, solve } from '../../planners/melt/scenarios';
import { contents, grindScenario } from '../by-hand/departments';

const SUNDAY = '2025-03-02';
const STAGE_OF = { mould: 'moulding', treat: 'treatment', grind: 'grinding' };
const demo = demoScenario('jobbing', MONDAY);
const scenario = { ...demo, book: demo.book.filter((_, index) => index % 3 === 0) };
const planOf = (some, control = {}, today = MONDAY) =>
  planAll(some, today, solve, { iterations: 1, withoutDueFirst: true, ...control });

let plan;
beforeAll(async () => {
  plan = await planOf(scenario, {}, SUNDAY);
}, 60_000);

test.each(['mould', 'treat', 'grind'])(
  "%s's tickets are the schedule's tasks of the first working day",
  (department) => {
    const view = chosenView(scenario, plan.schedule);
    const scheduled = view.tasks
      .filter(
        ({ stage, start }) =>
          stage === STAGE_OF[department] && momentAt(view.report.origin, start).startsWith(MONDAY),
      )
      .flatMap(({ machines, lots }) =>
        lots.map((lot) => [
          `${view.machines[machines[0]].name} ${view.report.lines[view.lots[lot].line].line}`,
          view.lots[lot].pieces,
        ]),
      );
    const tickets = ticketsIn(plan[department]);
    const listed = tickets.flatMap(({ place, items }) =>
      items.map(({ line, pieces }) => [`${place} ${line}`, pieces]),
    );
    const added = (pairs) =>
      pairs.reduce((all, [key, pieces]) => ({ ...all, [key]: (all[key] ?? 0) + pieces }), {});
    expect(listed.length).toBeGreaterThan(0);
    expect(added(listed)).toEqual(added(scheduled));
    expect(new Set(tickets.map(({ day }) => day))).toEqual(new Set([MONDAY]));
    expect(plan[department].made).toBe(SUNDAY);
  },
);

test('each load is issued with the start that its card shows, and a pin holds none', () => {
  expect(plan.treat.loads.length).toBeGreaterThan(0);
  expect(ticketsIn(plan.treat).map(({ start }) => start)).toEqual(
    plan.treat.loads.map(({ time }) => time.from),
  );
  expect(allTicketsIn(plan.treat).filter(({ start }) => start)).toEqual([]);
});

test.each([
  ['treat', treatRulesOf],
  ['grind', grindRulesOf],
])("%s's tickets keep its rules, and each ready piece is on one or has a reason", (department, rulesOf) => {
  const [report, ready] = [plan[department], plan.settled.ready[department]];
  expect(rulesOf(scenario, MONDAY, [], ready).faults(ticketsIn(report))).toEqual([]);
  const placed = piecesByLine(ticketsIn(report));
  for (const { line, pieces } of ready)
    expect((placed.get(line) ?? 0) + (report.leftOut.find((left) => left.line === line)?.pieces ?? 0)).toBe(
      pieces,
    );
  const dates = new Map(plan.outlook.dates.map((date) => [date.line, date]));
  for (const { line, reason } of report.leftOut) {
    expect(reason).toMatchObject({ kind: 'later', daysLate: dates.get(line).daysLate });
    expect(MONDAY < reason.day && reason.lastDay <= dates.get(line).done).toBe(true);
  }
  expect(report.scheduled).toBe(true);
});

test('late means delivered late in every department', () => {
  const late = new Set(plan.outlook.dates.filter(({ daysLate }) => daysLate > 0).map(({ line }) => line));
  const lots = [
    ...plan.mould.lists.flatMap((list) => list.lots),
    ...plan.treat.loads.flatMap(({ items }) => items),
    ...plan.grind.grinders.flatMap((grinder) => grinder.lots),
    ...plan.treat.leftOut,
    ...plan.grind.leftOut,
  ];
  expect(new Set(lots.map((lot) => lot.late))).toEqual(new Set([true, false]));
  expect(lots.filter((lot) => lot.late !== late.has(lot.line))).toEqual([]);
  expect(Object.values(lateByCause(plan.outlook, MONDAY)).flat()).toHaveLength(late.size);
});

test('moulds name heats that pour their line, no earlier than they are made, and all are exported', () => {
  const heats = new Map(allTicketsIn(plan.melt).map((heat) => [heat.number, heat]));
  for (const list of plan.mould.lists)
    for (const lot of list.lots) {
      expect(lot.heats.length).toBeGreaterThan(0);
      for (const { number, day } of lot.heats) {
        expect(heats.get(number).items.map(({ line }) => line)).toContain(lot.line);
        expect(day >= list.day).toBe(true);
      }
    }
  const [{ rows }] = mouldTables(plan.mould, { name: 'Demo', cautions: [] });
  expect(rows).toHaveLength(sum(plan.mould.lists, ({ lots }) => lots.length));
});

test('what is issued stays as it is in the next plan', async () => {
  const issued = withAllIssued(scenario, plan);
  expect(new Set(issued.map(({ department }) => department)).size).toBe(4);
  const again = await planOf({ ...scenario, issued }, { previous: plan });
  for (const department of ['mould', 'melt', 'treat', 'grind'])
    expect(changesBetween(ticketsOf(issued, department), ticketsIn(again[department]))).toEqual([]);
  expect(await evenedLists(scenario, again, solve)).toBeUndefined();
});

test('evening shares out the same pieces', async () => {
  const [first, ...others] = plan.grind.grinders.filter(({ inToday }) => inToday);
  const lots = plan.grind.grinders.flatMap((grinder) => grinder.lots).slice(0, 6);
  const grinders = [{ ...first, lots }, ...others.map((grinder) => ({ ...grinder, lots: [] }))];
  const uneven = { ...plan, grind: { ...plan.grind, grinders, score: 1e6 } };
  const lists = await evenedLists(scenario, uneven, solve, { iterations: 30 });
  expect(lists.length).toBeGreaterThan(1);
  expect(piecesByLine(lists)).toEqual(piecesByLine(allTicketsIn(uneven.grind)));
});

test("under priority × kg the schedule keeps the planners' own loads and lists", async () => {
  const settings = { ...scenario.settings, melt: { ...scenario.settings.melt, aim: 'value' } };
  const { settled, ...byValue } = await planOf({ ...scenario, settings });
  for (const department of ['treat', 'grind']) {
    const own = ticketsOf(settled.tickets, department);
    const changes = changesBetween(own, ticketsIn(byValue[department]));
    expect(own.length).toBeGreaterThan(0);
    // Their planners know no hours, so the last of the work may begin only on the next day.
    const waiting = byValue[department].leftOut
      .filter(({ reason }) => reason.kind === 'later')
      .map(({ line }) => line);
    const lost = changes.filter(({ from }) => from);
    expect(lost.filter(({ line, to }) => to || !waiting.includes(line))).toEqual([]);
    expect(lost.length).toBeLessThan(sum(own, ({ items }) => items.length) / 2);
    expect(!!byValue[department].scheduled).toBe(changes.length > 0);
  }
});

test("one line's pieces are shared among idle grinders", async () => {
  const roster = [newGrinder('A', 1), newGrinder('B', 1)];
  const small = grindScenario([{ quantity: 8, pieceKg: 40, stage: 'grinding' }], roster);
  const { grind } = await planOf({ ...small, settings: scenario.settings }, { iterations: 20 });
  expect(contents(ticketsIn(grind))).toEqual({ 'A 0': { 1: 4 }, 'B 0': { 1: 4 } });
});
