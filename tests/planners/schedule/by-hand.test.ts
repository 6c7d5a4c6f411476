import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayAfter } from '../../../src/foundry/calendar';
import { groupBy, sum } from '../../../src/foundry/lists';
import { newLines } from '../../../src/foundry/order';
import { NO_MARKS, stepKey } from '../../../src/foundry/schedule-marks';

import { changesFrom } from '../../../src/planners/schedule/by-hand/changes';
import { describeHeatNote, describeObjection } from '../../../src/planners/schedule/by-hand/explain';
import { isAt, namedTasks, withIssued, withPin } from '../../../src/planners/schedule/by-hand/marks';
import { moveTask } from '../../../src/planners/schedule/by-hand/move';
import { HOUR_MS, momentAt, momentOf } from '../../../src/planners/schedule/clock';
import { planSchedule } from '../../../src/planners/schedule/plan';
import { settingOf } from '../../../src/planners/schedule/setting/setting';
import { viewOf } from '../../../src/planners/schedule/view';
import { between } from '../../support/arbitraries';
import { solverOn } from '../../support/solve';
import { FRIDAY, scenarioOf, TREATED } from './scenarios';

const MONDAY = '2027-01-11';
const solve = solverOn('checked');
const viewsOf = (report) => report.schedules.map((schedule) => viewOf(report, schedule));
const plan = async (scenario, today = FRIDAY) =>
  viewsOf(await planSchedule(scenario, today, solve, { iterations: 2 }));
const plain = (text) => text.replaceAll('\u00a0', ' ').replaceAll(/(\b[A-Z][a-z]{2}),? \d+ Jan/g, '$1');

/** Each task as "stage lines machines day-and-time". */
const told = (view, stage) =>
  [...namedTasks(view).values()]
    .filter(({ steps }) => steps[0].stage === (stage ?? steps[0].stage))
    .map(
      ({ steps, machines, start }) =>
        `${steps.map(({ line }) => line)} ${machines} ${momentOf(start).slice(8)}`,
    );
const taskOf = (view, line, stage) =>
  [...namedTasks(view).values()].find(({ steps }) =>
    steps.some((step) => step.line === line && step.stage === stage),
  );
const heat = (day, turn, pieces, place = 'F1') => ({
  department: 'melt',
  day,
  turn,
  place,
  number: turn + 1,
  items: Object.entries(pieces).map(([line, pieces]) => ({ line, pieces, kg: 1000 * pieces })),
});
const withSecondMachines = (shop) => {
  shop.works.machines.push({ ...shop.works.machines[0], name: 'Bench', speed: 0.5, maxPieceKg: 600 });
  shop.furnaces.push({ ...shop.furnaces[0], name: 'F2', capacityKg: 1500 });
};
const move = (scenario, view, task, change) =>
  moveTask(settingOf(scenario, FRIDAY), scenario.schedule ?? NO_MARKS, view, { ...task, ...change });
const at = (moment) => Date.parse(`2027-01-${moment}Z`);

test('issued heats follow those poured today, in their order and without moulding, whatever the scope', async () => {
  const scenario = scenarioOf([
    { quantity: 3, due: '2027-06-01' },
    { due: '2027-06-01' },
    { due: '2027-06-01' },
  ]);
  scenario.settings.schedule.scope = 'twoWeeks';
  scenario.done = [{ ...heat(FRIDAY, 0, { 9: 2 }), at: `${FRIDAY}T08:55` }];
  scenario.issued = [
    heat(MONDAY, 0, { 1: 1 }),
    heat(FRIDAY, 1, { 1: 1, 2: 1 }),
    heat('2027-01-07', 0, { 3: 1 }),
  ];
  const [view] = await plan(scenario);
  expect(told(view).filter((_, index) => view.tasks[index].heat)).toEqual([
    '1,2 F1 08T09:00',
    '1 F1 11T06:00',
  ]);
  expect(told(view, 'moulding')).toHaveLength(1);
  expect([view.machines[1].poured, view.report.gaps.later]).toEqual([[[0, 3]], 1]);
});

test('heats that overrun the shift stay on their day, and those that the shop cannot melt are set free', async () => {
  const scenario = scenarioOf([{ quantity: 9 }], (shop) => {
    shop.furnaces[0].downtime = [{ from: `${MONDAY}T00:00`, to: `${MONDAY}T15:00` }];
  });
  const full = [0, 1, 2].map((turn) => heat(FRIDAY, turn, { 1: 2 }));
  scenario.issued = [...full, heat(MONDAY, 0, { 1: 1 }), heat('2027-01-12', 0, { 1: 1 }, 'Sold')];
  const [view] = await plan(scenario);
  expect(told(view, 'melting').slice(0, 3)).toEqual(['1 F1 08T06:00', '1 F1 08T09:00', '1 F1 08T12:00']);
  expect(sum(view.lots, ({ pieces }) => pieces)).toBe(9);
  expect(view.report.heatNotes.map(describeHeatNote).map(plain)).toEqual([
    expect.stringMatching(/no longer has Sold/),
    expect.stringMatching(/Heat 3 .* outside the shifts, and ends at Fri 15:00/),
    expect.stringMatching(/Heat 1 of 11 Jan .* no time for it/),
  ]);
});

test('pieces that were poured today cool before they go on', async () => {
  const scenario = scenarioOf(
    [{ ...TREATED, quantity: 2 }],
    (_, { book }) => (book[0].progress = { melting: 2 }),
  );
  const items = [{ line: '1', pieces: 2, scrap: 0, kg: 2000 }];
  scenario.done = [{ ...heat(FRIDAY, 0, {}), items, at: `${FRIDAY}T08:55` }];
  expect(told((await plan(scenario))[0])).toEqual(['1 Oven 09T09:00']);
});

test('pouring a shared heat as it was issued moves nothing in the issued schedule', async () => {
  const scenario = scenarioOf([{ ...TREATED, pouredKg: 2400 }, TREATED], withSecondMachines);
  const shared = Object.entries({ F1: 2000, F2: 400 }).map(([place, kg]) => ({
    ...heat(FRIDAY, 0, {}, place),
    items: [{ line: '1', pieces: 1, scrap: 0, kg, shared: true }],
  }));
  scenario.issued = [...shared, heat(FRIDAY, 1, { 2: 1 })];
  scenario.schedule = withIssued(NO_MARKS, (await plan(scenario))[0]);
  scenario.done = scenario.issued.splice(0, 2).map((ticket) => ({ ...ticket, at: `${FRIDAY}T08:20` }));
  scenario.book[0].progress = { melting: 1 };
  const changes = changesFrom(scenario.schedule.issued, (await plan(scenario))[0]);
  expect(changes.map(({ steps, now }) => [steps[0].stage, now])).toEqual([['melting', undefined]]);
});

test('a held line is set aside, but for its issued pieces', async () => {
  const scenario = scenarioOf([{ quantity: 3 }, {}], (_, { book }) =>
    book.forEach((line) => (line.hold = true)),
  );
  scenario.issued = [heat(FRIDAY, 0, { 1: 1 })];
  const [view] = await plan(scenario);
  expect(view.report.setAside.map(({ pieces, reason }) => `${pieces} ${reason.kind}`)).toEqual([
    '2 held',
    '1 held',
  ]);
  expect(told(view)).toEqual(['1 F1 08T06:00']);
});

test.each([
  ['moulding', { machines: ['Bench'] }, /One piece weighs 900 kg, and Bench takes at most 600 kg/, undefined],
  ['melting', { machines: ['F2'] }, /weighs 1,800 kg, and there is room for 1,500 kg in F2/, undefined],
  ['moulding', { start: at('07T06:00') }, /before the schedule does, at Fri 06:00/, '08T06:00'],
  [
    'melting',
    { start: at('08T13:00') },
    /2.8 h without a break, and F1 is not free from Fri 14:00 to Mon 06:00/,
    '11T06:00',
  ],
  [
    'treatment',
    { start: at('09T06:00') },
    /not ready until Sat 10:48: Melting of .*O0 ends at Fri 10:48, and .* cool/,
    '09T10:48',
  ],
  [
    'moulding',
    { start: at('08T09:00') },
    /Melting of .*O0 starts at Fri 08:00, and would not be ready until Fri 11:00/,
    '08T09:00',
  ],
])('a move of %s to %o is refused with figures', async (stage, change, words, offered) => {
  const scenario = scenarioOf([{ ...TREATED, pieceKg: 900, pouredKg: 1800 }], withSecondMachines);
  const [view] = await plan(scenario);
  const { objections, offer } = move(scenario, view, taskOf(view, '1', stage), change);
  expect(plain(describeObjection(objections[0]))).toMatch(words);
  expect(offer && momentOf(offer.task.start).slice(8)).toBe(offered);
});

test('a pin holds up a move, and says why it cannot be kept once the shop has changed', async () => {
  const scenario = scenarioOf([TREATED]);
  const [view] = await plan(scenario);
  scenario.schedule = withPin(NO_MARKS, taskOf(view, '1', 'treatment'), view);
  const { objections, offer } = move(scenario, view, taskOf(view, '1', 'melting'), { start: at('08T10:00') });
  expect([plain(describeObjection(objections[0])), offer]).toEqual([
    expect.stringMatching(/is pinned at Sat 10:00, and would not be ready until Sat 12:00. Unpin/),
    undefined,
  ]);

  scenario.shop.furnaces[0].downtime = [{ from: `${FRIDAY}T00:00`, to: `${FRIDAY}T11:00` }];
  const [{ report, tasks }] = await plan(scenario);
  expect(plain(describeObjection(report.conflicts[0].objection))).toMatch(/not ready until Sat 13:00, even/);
  expect(tasks).toHaveLength(3);
});

test('an issued schedule stays as it is, takes in new work, and leaves a machine that is down', async () => {
  const scenario = scenarioOf([TREATED, { ...TREATED, alloy: 'B' }, { alloy: 'C' }], withSecondMachines);
  const [view] = await plan(scenario);
  scenario.schedule = withIssued(NO_MARKS, view);
  const changes = async () =>
    (await plan(scenario)).map((next) => changesFrom(scenario.schedule.issued, next));
  expect(await changes()).toEqual([[]]);

  scenario.book = [...scenario.book, ...newLines([{ ...scenario.book[2].order, id: 'Rush' }], scenario.book)];
  for (const list of await changes())
    expect(list.map(({ steps, was }) => [steps[0].line, was])).toEqual(
      Array(2).fill([scenario.book[3].key, undefined]),
    );

  const [name] = taskOf(view, '3', 'melting').machines;
  scenario.shop.furnaces.find((furnace) => furnace.name === name).downtime = [
    { from: `${FRIDAY}T00:00`, to: '2027-02-01T00:00' },
  ];
  const [list] = await changes();
  const moved = list.filter(({ was }) => was);
  expect(moved.filter(({ steps }) => steps[0].stage === 'moulding')).toEqual([]);
  expect(moved.find(({ steps }) => steps[0].line === '3').now.machines).not.toContain(name);
});

test('a batch does not wait for a lot that is put off for long', async () => {
  const scenario = scenarioOf([TREATED, TREATED]);
  scenario.issued = [heat(FRIDAY, 0, { 1: 1 })];
  const view = (await plan(scenario)).find((each) => told(each, 'treatment').length === 1);
  const { offer } = move(scenario, view, taskOf(view, '2', 'moulding'), { start: at('18T06:00') });
  expect(told(viewsOf(offer.report)[0], 'treatment')).toEqual([
    told(view, 'treatment')[0].replace('1,2', '1'),
    '2 Oven 19T10:00',
  ]);
});

const stories = fc.record({
  orders: fc.array(
    fc.record({
      quantity: between(1, 5),
      alloy: fc.constantFrom('A', 'B'),
      pouredKg: fc.oneof(between(510, 1400), between(510, 3400)),
      mouldingHours: fc.constantFrom(undefined, 0, 3.3),
      cooling: fc.constantFrom('air', 'none'),
      soakC: fc.constantFrom(900, 905, 1000),
      due: between(-2, 12).map((days) => dayAfter(FRIDAY, days)),
    }),
    { minLength: 2, maxLength: 7 },
  ),
  heats: fc.array(fc.constantFrom(FRIDAY, MONDAY), { maxLength: 4 }),
  edits: fc.array(
    fc.record({
      task: fc.nat(),
      machine: fc.nat(),
      hours: between(-30, 60),
      kind: fc.constantFrom('move', 'move', 'pin', 'machine'),
    }),
    { minLength: 3, maxLength: 8 },
  ),
  issue: fc.boolean(),
  upset: fc.record({
    days: between(0, 5),
    down: between(0, 1),
    smaller: fc.boolean(),
    melted: between(0, 1),
  }),
});

/** One piece of each of the first lines, which two furnaces pour together where one is too small. */
function heatsFor(days, book) {
  return days.slice(0, book.length).flatMap((day, turn) => {
    const { key: line, order } = book[turn];
    const shared = order.pouredKg > 2000 || undefined;
    const items = [{ line, pieces: 1, kg: order.pouredKg, shared }];
    return (shared ? ['F1', 'F2'] : ['F1']).map((place) => ({ ...heat(day, turn, {}, place), items }));
  });
}

function edited(scenario, view, { task, machine, hours, kind }) {
  const free = [...namedTasks(view)].filter(([{ heat }]) => !heat);
  if (free.length === 0) return view;
  const [{ stage }, named] = free[task % free.length];
  const others = view.machines.filter((other) => other.stage === stage);
  const isShared = named.machines.length > 1;
  if (kind !== 'move') {
    const pin = kind === 'pin' || isShared ? named : { ...named, start: undefined };
    scenario.schedule = withPin(scenario.schedule ?? NO_MARKS, pin, view);
    return view;
  }
  const machines = isShared ? named.machines : [others[machine % others.length].name];
  const answer = move(scenario, view, named, { machines, start: named.start + hours * HOUR_MS });
  const moved = answer.moved ?? answer.offer;
  if (!moved) return view;
  scenario.schedule = moved.marks;
  return viewsOf(moved.report)[0];
}

const tasksByStep = (view) =>
  new Map([...namedTasks(view).values()].flatMap((task) => task.steps.map((step) => [stepKey(step), task])));

function expectKept({ issued, schedule = NO_MARKS, book }, view) {
  expect(view.report.conflicts).toEqual([]);
  expect(sum(view.lots, ({ pieces }) => pieces)).toBe(sum(book, ({ order }) => order.quantity));
  const byStep = tasksByStep(view);
  for (const pin of schedule.pins)
    for (const step of pin.steps) expect(isAt(byStep.get(stepKey(step)), pin)).toBe(true);

  const inTurn = issued.toSorted((a, b) => a.day.localeCompare(b.day) || a.turn - b.turn);
  for (const [place, tickets] of groupBy(inTurn, ({ place }) => place)) {
    const heats = view.machines.find(({ name }) => name === place).tasks.filter(({ heat }) => heat);
    expect(
      heats.map(({ start, lots }) => [
        momentAt(view.report.origin, start).slice(0, 10),
        lots.map((lot) => [view.report.lines[view.lots[lot].line].line, view.lots[lot].pieces]),
      ]),
    ).toEqual(tickets.map(({ day, items }) => [day, items.map(({ line, pieces }) => [line, pieces])]));
  }
}

test.each(['auto', 'nsga3', 'nsga2'])(
  '%s keeps issued heats, moves and pins in every schedule',
  async (method) => {
    let pins = 0;
    const holds = async ({ orders, heats, edits, issue, upset }) => {
      const scenario = scenarioOf(orders, (shop) => {
        withSecondMachines(shop);
        shop.treatment.furnaces.push({ ...shop.treatment.furnaces[0], name: 'Pit', capacityKg: 1500 });
        shop.works.route = ['moulding', 'melting', 'treatment', 'moulding', 'treatment'];
      });
      Object.assign(scenario.settings.schedule, { method, population: 12 });
      scenario.issued = heatsFor(heats, scenario.book);
      let [view] = await plan(scenario);
      if (issue) scenario.schedule = withIssued(NO_MARKS, view);
      for (const edit of edits) expectKept(scenario, (view = edited(scenario, view, edit)));
      pins += scenario.schedule?.pins.length ?? 0;

      scenario.book = [
        ...scenario.book,
        ...newLines(
          [orders[0]].map((order) => ({ ...order, id: 'New', pieceKg: 500 })),
          scenario.book,
        ),
      ];
      for (const next of await plan(scenario)) expectKept(scenario, next);

      // Whatever happens to the shop, there is a schedule, and each pin is kept or reported.
      const { shop, book } = scenario;
      shop.furnaces[upset.down].downtime = [{ from: `${FRIDAY}T09:00`, to: '2027-01-14T10:00' }];
      if (upset.smaller) [shop.treatment.furnaces[0].capacityKg, shop.works.machines.length] = [1600, 1];
      book[0].progress = { melting: upset.melted };
      for (const next of await plan(scenario, dayAfter(FRIDAY, upset.days))) {
        const reported = next.report.conflicts.map(({ pin }) => pin);
        const tasks = tasksByStep(next);
        for (const pin of (scenario.schedule?.pins ?? []).filter((each) => !reported.includes(each)))
          for (const task of pin.steps.flatMap((step) => tasks.get(stepKey(step)) ?? []))
            expect(isAt(task, pin)).toBe(true);
      }
    };
    await fc.assert(fc.asyncProperty(stories, holds), {
      seed: method.length + Number(method.endsWith('2')),
      numRuns: 12,
    });
    expect(pins).toBeGreaterThan(20);
  },
);
