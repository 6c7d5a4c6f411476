import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { NO_MARKS } from '../../../src/foundry/schedule-marks';
import { datesMoved, refusalOf, settingOfPlan } from '../../../src/plan/by-hand/tasks';
import { allTicketsIn } from '../../../src/plan/issue';
import { chosenView } from '../../../src/plan/outlook/dates';
import { planAll } from '../../../src/plan/plan-all';
import { describeHeatNote, describeObjection } from '../../../src/planners/schedule/by-hand/explain';
import { isAt, TaskNames, withPin } from '../../../src/planners/schedule/by-hand/marks';
import { HOUR_MS, momentOf } from '../../../src/planners/schedule/clock';
import { between } from '../../support/arbitraries';
import { solverOn } from '../../support/solve';
import { FRIDAY, scenarioOf, TREATED } from './scenarios';

const MONDAY = '2027-01-11';
const solve = solverOn('checked');
const plan = (scenario, control, today = FRIDAY) =>
  planAll(scenario, today, solve, { iterations: 2, withoutDueFirst: true, ...control });
const plain = (text) => text.replaceAll('\u00a0', ' ').replaceAll(/(\b[A-Z][a-z]{2}),? \d+ Jan/g, '$1');
const at = (moment) => Date.parse(`2027-01-${moment}Z`);
const AROUND_PINS = { of: 'schedule', tickets: [], exact: true };

function tasksOf(scenario, { schedule }) {
  const view = chosenView(scenario, schedule);
  const names = new TaskNames(view);
  return view.tasks.map((task) => names.of(task));
}
const taskOf = (scenario, planned, line, stage) =>
  tasksOf(scenario, planned).find(({ steps }) =>
    steps.some((step) => step.line === line && step.stage === stage),
  );
const refusal = (scenario, planned, wanted) => refusalOf(settingOfPlan(scenario, planned), scenario, wanted);
const conflictsOf = ({ schedule }) =>
  schedule.conflicts.map(({ objection }) => plain(describeObjection(objection)));

function move(scenario, previous, pin) {
  scenario.schedule = withPin(scenario.schedule ?? NO_MARKS, pin);
  return plan(scenario, { previous, revision: AROUND_PINS });
}

/** With a small second machine at each stage, and an hour's blasting after the treatment. */
function withMore({ works, treatment }) {
  const [line] = works.machines;
  works.machines.push(
    { ...line, name: 'Bench', speed: 0.5, maxPieceKg: 600 },
    { ...line, name: 'Drum', stage: 'blasting' },
  );
  works.stages.push({ ...works.stages[0], stage: 'blasting', hoursPerLot: 1 });
  works.route.push('blasting');
  treatment.furnaces.push({ ...treatment.furnaces[0], name: 'Pit', capacityKg: 1000 });
}

// Moulded on Friday from 06:00, melted from 08:00 to 10:54, cool on Saturday, and treated on Monday from 06:00.
test.each([
  ['moulding', { machines: ['Bench'] }, /One piece weighs 900 kg, and Bench takes at most 600 kg/, undefined],
  ['moulding', { start: at('07T06:00') }, /before the schedule does, at Fri 06:00/, '08T06:00'],
  ['moulding', { start: at('08T09:00') }, /Heat 1 starts at Fri 08:00, .* ready until Fri 11:00/, undefined],
  ['melting', { start: at('08T09:00') }, /heat 1. Heats are changed under Melt/, undefined],
  ['treatment', { machines: ['Pit'] }, /weighs 1,800 kg, and there is room for 1,000 kg in Pit/, undefined],
  ['treatment', { start: at('08T12:00') }, /until Sat 10:54: Heat 1 ends at Fri 10:54, .* cool/, '11T06:00'],
  ['treatment', { start: at('11T15:00') }, /only in a shift, and the next begins at Tue 06:00/, '12T06:00'],
  ['blasting', { start: at('12T15:00') }, /Drum is off from Tue 14:00 to Wed 06:00/, '13T06:00'],
  ['blasting', { start: at('11T09:00') }, /not ready until Tue 00:00, as it comes after Heat 1/, '12T06:00'],
])('a move of %s to %o is refused with figures', async (stage, change, words, offered) => {
  const scenario = scenarioOf([{ ...TREATED, quantity: 2, pieceKg: 900, pouredKg: 950 }], withMore);
  const planned = await plan(scenario);
  const { objection, later } = refusal(scenario, planned, {
    ...taskOf(scenario, planned, '1', stage),
    ...change,
  });
  expect(plain(describeObjection(objection))).toMatch(words);
  expect(later && momentOf(later.start).slice(8)).toBe(offered);
});

test('later steps give way to a move, and the dates that move are counted', async () => {
  const scenario = scenarioOf([TREATED, { alloy: 'B', cooling: 'none' }], withMore);
  const before = await plan(scenario);
  const wanted = { ...taskOf(scenario, before, '1', 'treatment'), start: at('13T09:30') };
  expect(refusal(scenario, before, wanted)).toBeUndefined();
  const after = await move(scenario, before, wanted);
  expect(taskOf(scenario, after, '1', 'treatment')).toEqual(wanted);
  expect(momentOf(taskOf(scenario, after, '1', 'blasting').start)).toBe('2027-01-14T06:00');
  expect(datesMoved(before, after)).toEqual({ later: 1, earlier: 0 });
});

test('pins keep each other off a machine, a full day and a route', async () => {
  const scenario = scenarioOf([TREATED, { ...TREATED, soakC: 600 }], (shop) => {
    withMore(shop);
    shop.treatment.furnaces[0].running.setupHours = 2;
  });
  const planned = await plan(scenario);
  const task = (line, stage, machine, start) => ({
    ...taskOf(scenario, planned, line, stage),
    machines: [machine],
    start: at(start),
  });
  const pins = [task('1', 'treatment', 'Oven', '12T06:00'), task('2', 'blasting', 'Drum', '14T06:00')];
  scenario.schedule = { pins };
  const said = (start) =>
    plain(describeObjection(refusal(scenario, planned, task('2', 'treatment', 'Oven', start)).objection));
  expect(['12T07:00', '12T09:00', '14T09:00'].map(said)).toEqual([
    expect.stringMatching(/O0 takes up Oven from Tue 06:00 to Tue 08:00/),
    expect.stringMatching(/Oven takes 1 load a day/),
    expect.stringMatching(/O1 is pinned at Thu 06:00, and would not be ready until Fri 00:00. Unpin/),
  ]);

  // Of two that clash, the older holds.
  const after = await move(scenario, planned, task('2', 'treatment', 'Oven', '12T07:00'));
  expect(conflictsOf(after)).toEqual([expect.stringMatching(/takes up Oven/)]);
  expect(tasksOf(scenario, after)).toEqual(expect.arrayContaining(pins));
});

test.each([
  [({ shop }) => (shop.treatment.furnaces[0].capacityKg = 800), /weighs 1,000 kg, and there is room for 800/],
  [({ book }) => (book[1].order.soakC = 600), /no longer share a family or a treatment/],
  [({ shop }) => (shop.treatment.furnaces[0].name = 'New'), /no longer has Oven/],
])('a pinned load says why it cannot hold after a change (%#)', async (change, words) => {
  const scenario = scenarioOf([TREATED, TREATED]);
  const before = await plan(scenario);
  const previous = await move(scenario, before, {
    ...taskOf(scenario, before, '1', 'treatment'),
    start: at('13T08:00'),
  });
  expect(conflictsOf(previous)).toEqual([]);
  change(scenario);
  expect(conflictsOf(await plan(scenario, { previous }))).toEqual([expect.stringMatching(words)]);
});

test('an issued load moves within its day, and no further', async () => {
  const scenario = scenarioOf([TREATED], (_, { book }) => (book[0].progress = { melting: 1 }));
  const planned = await plan(scenario);
  scenario.issued = allTicketsIn(planned.treat);
  const load = taskOf(scenario, planned, '1', 'treatment');
  const words = /issued or set for Oven on 8 Jan/;
  const monday = { ...load, start: at('11T06:00') };
  expect(plain(describeObjection(refusal(scenario, planned, monday).objection))).toMatch(words);
  expect(conflictsOf(await move(scenario, planned, monday))).toEqual([expect.stringMatching(words)]);
  const later = { ...load, start: at('08T11:00') };
  expect(refusal(scenario, planned, later)).toBeUndefined();
  expect(tasksOf(scenario, await move(scenario, planned, later))).toEqual([later]);
});

test('a pin stays with its lot when an earlier lot of its line is done', async () => {
  const scenario = scenarioOf([{ ...TREATED, quantity: 3, pieceKg: 2000 }], (_, { book }) => {
    book[0].progress = { melting: 3 };
  });
  const first = await plan(scenario);
  const pin = { ...tasksOf(scenario, first)[2], start: at('20T08:00') };
  const previous = await move(scenario, first, pin);
  const next = await plan(scenario, { previous }, MONDAY);
  expect(tasksOf(scenario, next).map(({ start }) => momentOf(start).slice(8))).toEqual([
    '11T06:00',
    '20T08:00',
  ]);
  expect(tasksOf(scenario, next)[1]).toEqual(pin);
});

test('a heat that its moulds push past the shift is noted', async () => {
  const scenario = scenarioOf([{}], ({ works }) => (works.stages[0].hoursPerLot = 7));
  const items = [{ line: '1', pieces: 1, kg: 1000 }];
  scenario.pins = [{ department: 'melt', day: FRIDAY, turn: 0, place: 'F1', number: 1, items, whole: true }];
  expect((await plan(scenario)).schedule.heatNotes.map(describeHeatNote).map(plain)).toEqual([
    expect.stringMatching(/Heat 1 .* outside the shifts, and ends at Fri 15:00/),
  ]);
});

const stories = fc.record({
  orders: fc.array(
    fc.record({
      quantity: between(1, 5),
      alloy: fc.constantFrom('A', 'B'),
      pouredKg: between(510, 1400),
      cooling: fc.constantFrom('air', 'none'),
      soakC: fc.constantFrom(900, 905, 1000),
      due: between(-2, 12).map((days) => dayAfter(FRIDAY, days)),
    }),
    { minLength: 2, maxLength: 6 },
  ),
  edits: fc.array(
    fc.record({ task: fc.nat(), machine: fc.nat(), hours: between(-30, 60), isTimed: between(0, 3) }),
    { minLength: 4, maxLength: 8 },
  ),
});

test.each(['auto', 'nsga2'])('%s keeps the heats, and keeps or reports every pin', async (method) => {
  const count = { kept: 0, reported: 0 };
  const holds = async ({ orders, edits }) => {
    const scenario = scenarioOf(orders, withMore);
    Object.assign(scenario.settings.schedule, { method, population: 12 });
    let planned = await plan(scenario);
    const heats = allTicketsIn(planned.melt);
    for (const { task, machine, hours, isTimed } of edits) {
      const tasks = tasksOf(scenario, planned);
      const { steps, start } = tasks[task % tasks.length];
      const others = planned.schedule.machines.filter(({ stage }) => stage === steps[0].stage);
      const wanted = {
        steps,
        machines: [others[machine % others.length].name],
        start: start + hours * HOUR_MS,
      };
      const refused = refusal(scenario, planned, wanted);
      const pin = refused ? refused.later : wanted;
      if (!pin) continue;
      planned = await move(scenario, planned, isTimed ? pin : { ...pin, start: undefined });
      expect(allTicketsIn(planned.melt)).toEqual(heats);
    }
    const names = new TaskNames(chosenView(scenario, planned.schedule));
    for (const pin of scenario.schedule?.pins ?? []) {
      const isKept = pin.steps.every((step) => isAt(names.of(names.taskWith(step)), pin));
      expect(planned.schedule.conflicts.some((conflict) => conflict.pin === pin)).toBe(!isKept);
      count[isKept ? 'kept' : 'reported']++;
    }
  };
  await fc.assert(fc.asyncProperty(stories, holds), { seed: method.length, numRuns: 5 });
  expect(count.kept).toBeGreaterThan(Math.max(5, 5 * count.reported));
});
