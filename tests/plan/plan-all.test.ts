import { expect, test } from 'vitest';
import { workingDayBefore } from '../../src/foundry/calendar';
import { groupBy, sum } from '../../src/foundry/lists';
import { allTicketsIn, withAllIssued } from '../../src/plan/issue';
import { chosenView } from '../../src/plan/outlook/dates';
import { onFirstDayOf } from '../../src/plan/today/backlogs';
import { piecesByLine } from '../../src/planners/by-hand/castings';
import { momentAt } from '../../src/planners/schedule/clock';
import { foundry, MONDAY, planned, worked } from './following';

function tasksOf(scenario, plan) {
  const { tasks, lots, report } = chosenView(scenario, plan.schedule);
  return tasks.flatMap((task) =>
    task.lots.map((lot) => ({
      ...task,
      at: momentAt(report.origin, task.start),
      day: momentAt(report.origin, task.start).slice(0, 10),
      place: report.machines[task.machines[0]].name,
      line: report.lines[lots[lot].line].line,
      lot: lots[lot],
    })),
  );
}
const tally = (entries) =>
  entries.reduce((all, [key, pieces]) => ({ ...all, [key]: (all[key] ?? 0) + pieces }), {});

test.each([
  ['on time', () => {}],
  ['priority × kg', (_, { settings }) => (settings.melt.aim = 'value')],
  [
    'the papers’ methods',
    (_, { settings }) => {
      Object.assign(settings.melt, { aim: 'value', method: 'ibba' });
      [settings.treat.method, settings.grind.method, settings.schedule.method] = ['iga', 'idabc', 'nsga3'];
    },
  ],
  [
    'one slow moulding line',
    (shop) => {
      shop.works.machines = shop.works.machines
        .filter(({ stage, name }) => stage !== 'moulding' || name === 'Moulding 1')
        .map((machine) => (machine.stage === 'moulding' ? { ...machine, speed: 0.4 } : machine));
    },
  ],
])(
  'the departments and the schedule agree: %s',
  async (_, change) => {
    const scenario = foundry(7, change);
    const plan = await planned(scenario);
    const tasks = tasksOf(scenario, plan);
    const scheduled = (stage, day) =>
      tally(
        tasks
          .filter((task) => task.stage === stage && (day ?? task.day) === task.day)
          .map((task) => [`${task.day} ${task.line}`, task.lot.pieces]),
      );
    const listed = (report) =>
      tally(
        [...groupBy(allTicketsIn(report), ({ day }) => day)].flatMap(([day, tickets]) =>
          [...piecesByLine(tickets)].map(([line, pieces]) => [`${day} ${line}`, pieces]),
        ),
      );
    expect(listed(plan.melt)).toEqual(scheduled('melting'));
    expect(listed(plan.treat)).toEqual(scheduled('treatment', MONDAY));
    expect(listed(plan.grind)).toEqual(scheduled('grinding', MONDAY));
    if (plan.byValue)
      expect(
        allTicketsIn(plan.melt)
          .filter(({ day }) => day === MONDAY)
          .map(({ items }) => new Set(items)),
      ).toEqual(allTicketsIn(plan.byValue).map(({ items }) => new Set(items)));
    expect(plan.schedule.heatNotes).toEqual([]);
    expect(plan.melt.totals.lateLines).toBe(plan.outlook.dates.filter(({ done, due }) => done > due).length);

    for (const { key, order } of scenario.book) {
      const at = (stage) =>
        sum(tasks, (task) => (task.line === key && task.stage === stage ? task.lot.pieces : 0));
      expect([at('moulding'), at('melting')]).toEqual(
        order.stage ? [0, 0] : [order.quantity, order.quantity],
      );
      expect(at('treatment')).toBe({ A: 1, B: 2, C: 0 }[order.alloy] * order.quantity);
    }
    expect(
      tasks.filter(
        ({ day, at }) => day === '2027-01-07' || at.slice(11) < '06:00' || at.slice(11) >= '22:00',
      ),
    ).toEqual([]);
    const fine = scenario.book.filter(({ order }) => order.finish === 'D').map(({ key }) => key);
    expect(
      new Set(
        tasks
          .filter(({ stage, line }) => stage === 'grinding' && fine.includes(line))
          .map(({ place }) => place),
      ),
    ).toEqual(new Set(['Grinder 1']));
  },
  60_000,
);

test('moulds are made the set days ahead, so the first days have no heats', async () => {
  const scenario = foundry(8, (shop) => (shop.mouldLeadDays = 2));
  const tasks = tasksOf(scenario, await planned(scenario));
  const heats = tasks.filter(({ stage }) => stage === 'melting');
  expect(heats[0].day).toBe('2027-01-06');
  for (const { lot, day } of heats)
    expect(tasks.find((task) => task.lot === lot).day).toBe(workingDayBefore(scenario.shop.calendar, day, 2));
});

test('made moulds keep their heat, even for a line that is no longer urgent', async () => {
  const first = foundry(9, (shop) => (shop.mouldLeadDays = 1));
  const plan = await planned(first);
  const scenario = worked(first, plan, MONDAY);
  const moulded = piecesByLine(scenario.done.filter(({ department }) => department === 'mould'));
  expect(moulded.size).toBeGreaterThan(0);
  const book = scenario.book.map((line) => ({
    ...line,
    order: { ...line.order, due: moulded.has(line.key) ? '2027-06-01' : '2027-01-12' },
  }));
  const next = await planned({ ...scenario, book }, '2027-01-05', { previous: plan });
  expect(piecesByLine(allTicketsIn(next.melt).filter(({ day }) => day === '2027-01-05'))).toEqual(moulded);
});

test('a line that one stage cannot take is poured, gets no date, and is told why', async () => {
  const scenario = foundry(10, (shop, { book }) => {
    book[0].order.alloy = 'A';
    shop.treatment.furnaces.shift();
    shop.treatment.furnaces[0].capacityKg = 1000;
  });
  const plan = await planned(scenario);
  expect(plan.schedule.setAside).toMatchObject([
    { line: '1', reason: { kind: 'noMachine', stage: 'treatment', heaviestKg: 1000 } },
  ]);
  expect(plan.outlook.dates.map(({ line }) => line)).not.toContain('1');
  expect(piecesByLine(allTicketsIn(plan.melt)).get('1')).toBe(scenario.book[0].order.quantity);
});

test('a shop without ovens still grinds', async () => {
  const plan = await planned(
    foundry(10, (shop, scenario) => {
      shop.treatment.furnaces = [];
      const order = { id: 'G', alloy: 'A', quantity: 3, pieceKg: 20, stage: 'grinding' };
      scenario.book = [{ key: '1', order }];
    }),
  );
  expect(plan.grind.totals.pieces).toBe(3);
  expect(plan.schedule.setAside).toMatchObject([{ reason: { kind: 'noMachine', stage: 'treatment' } }]);
});

test('a search that is stopped before its first schedule keeps the heats that it has found', async () => {
  const stopper = new AbortController();
  const plan = await planned(foundry(11), MONDAY, {
    iterations: 500,
    stop: stopper.signal,
    onProgress: () => stopper.abort(),
  });
  expect(plan.melt).toMatchObject({ stopped: true, leftOut: [] });
  expect(plan.outlook.totals.lines + plan.schedule.gaps.done).toBe(36);
});

test('a line with pieces at two cycles has each load at the temperature of its own cycle, issued too', async () => {
  const scenario = foundry(10, (_, scenario) => {
    const order = { id: 'Q', alloy: 'B', quantity: 4, pieceKg: 400, stage: 'treatment', due: MONDAY };
    scenario.book = [{ key: '1', order, progress: { treatment: 2 } }];
  });
  const plan = await planned(scenario);
  const again = await planned({ ...scenario, issued: withAllIssued(scenario, plan) }, MONDAY, {
    previous: plan,
  });
  for (const { treat } of [plan, again]) {
    const loads = treat.loads.map(
      ({ cooling, setpointC, items }) => `${cooling} ${setpointC} ${items[0].soakC} ${items[0].pieces}`,
    );
    expect(loads.sort()).toEqual(['air 600 600 2', 'water 880 880 2']);
  }
  expect(again.settled.tickets.map(({ items, whole }) => [items[0].line, items[0].pieces, whole])).toEqual([
    ['1', 2, true],
    ['1', 2, true],
  ]);
});

test('an oven that is loaded as often as the shifts allow is the bottleneck, however long the book runs on', async () => {
  const scenario = foundry(1, (shop, scenario) => {
    shop.works.shifts.fill([{ from: 6, to: 14 }]);
    shop.calendar.holidays = [];
    shop.treatment.furnaces.pop();
    const order = { id: 'Q', alloy: 'A', quantity: 100, pieceKg: 300, stage: 'treatment', due: MONDAY };
    const far = { id: 'R', alloy: 'A', quantity: 1, pieceKg: 500, earliest: '2027-03-01' };
    scenario.book = [
      { key: '1', order },
      { key: '2', order: far },
    ];
  });
  const plan = await planned(scenario);
  expect(plan.outlook.bottleneck).toEqual({ stage: 'treatment', load: 1, machine: 'Oven 1' });
  expect(chosenView(scenario, plan.schedule).bottleneck).toEqual(plan.outlook.bottleneck);
});

test('a furnace that is down has no work that is done or begun', async () => {
  const plan = await planned(
    foundry(
      1,
      (shop) => (shop.furnaces[0].downtime = [{ from: `${MONDAY}T00:00`, to: '2027-01-06T00:00' }]),
      6,
    ),
  );
  expect(plan.schedule.machines.find(({ name }) => name === 'F1').poured).toEqual([]);
});

test('a grinder’s backlog counts against moves by hand only on the day when it is worked off', async () => {
  const scenario = foundry(1, () => {}, 6);
  const monday = await planned(scenario);
  const tuesday = await planned(worked(scenario, monday, MONDAY), '2027-01-05', { previous: monday });
  const backlogs = [monday, tuesday].map(
    (plan) => onFirstDayOf(scenario, plan).shop.grinding.roster[1].backlogEffort,
  );
  expect(backlogs).toEqual([30, 0]);
});

test('an empty book has an empty plan', async () => {
  const plan = await planned(
    foundry(1, () => {}, 0),
    MONDAY,
    { withoutDueFirst: false },
  );
  expect(plan.outlook.totals).toEqual({ lines: 0, lateLines: 0, daysLate: 0 });
});

test('a book without due dates leaves no day idle before its last heat', async () => {
  const scenario = foundry(2, (shop, { book }) => {
    Object.assign(shop, { washes: [], flasks: [] });
    for (const { order } of book)
      Object.assign(order, {
        due: undefined,
        stage: undefined,
        flask: undefined,
        quantity: 3 * order.quantity,
      });
    book.shift();
  });
  const { days } = (await planned(scenario, MONDAY, { iterations: 30 })).melt;
  expect(days.length).toBeGreaterThan(20);
  expect(days.filter(({ heats }) => heats.length === 0)).toEqual([]);
});
