import { expect, onTestFinished, test, vi } from 'vitest';
import { dayAfter } from '../../src/foundry/calendar';
import { DEPARTMENTS } from '../../src/foundry/tickets';
import { allTicketsIn, withAllIssued } from '../../src/plan/issue';
import { datesOf, foundry, laterIn, MONDAY, planned, withTariff, worked, workingDays } from './following';

test.each([
  { seed: 1, recording: DEPARTMENTS, lead: 0 },
  { seed: 2, recording: DEPARTMENTS, lead: 1 },
  { seed: 3, recording: ['melt'], lead: 0 },
  { seed: 4, recording: ['melt', 'treat'], lead: 2 },
  { seed: 1, recording: DEPARTMENTS, lead: 0, tariff: true },
  { seed: 4, recording: ['melt'], lead: 1, tariff: true },
])(
  'no date gets later in two weeks as planned: $recording, moulds $lead days ahead, tariff $tariff',
  async ({ seed, recording, lead, tariff }) => {
    let scenario = foundry(seed, (shop) => (shop.mouldLeadDays = lead));
    if (tariff) withTariff(scenario.shop);
    let previous;
    for (const day of workingDays(scenario, 10)) {
      const plan = await planned(scenario, day, { previous });
      if (previous) {
        expect(laterIn(plan, previous)).toEqual([]);
        // A line that ships with others may be finished before its date.
        const alone = previous.schedule.lines.filter(({ shipment }) => !shipment).map(({ line }) => line);
        const gone = previous.outlook.dates.filter(
          ({ line }) => alone.includes(line) && !datesOf(plan).has(line),
        );
        expect(gone.filter(({ done }) => done > day)).toEqual([]);
      } else expect(plan.outlook.totals.lines + plan.schedule.gaps.done).toBe(36);
      expect(plan.schedule.heatNotes).toEqual([]);
      scenario = worked(scenario, plan, day, recording);
      previous = plan;
    }
    expect(previous.outlook.totals.lines).toBeLessThan(26);
  },
  60_000,
);

test('no date gets later in a shop that works through the night, and records in the morning', async () => {
  let scenario = foundry(
    1,
    (shop) => (shop.works.shifts = shop.works.shifts.map(() => [{ from: 6, to: 30 }])),
  );
  let previous;
  for (const day of workingDays(scenario, 6)) {
    const plan = await planned(scenario, day, { previous });
    if (previous) expect(laterIn(plan, previous)).toEqual([]);
    scenario = worked(scenario, plan, day, DEPARTMENTS, `${dayAfter(day, 1)}T06:00`);
    previous = plan;
  }
});

test('planning again in the course of a day moves nothing, and hands out nothing twice', async () => {
  let scenario = foundry(5);
  let previous;
  for (const day of workingDays(scenario, 4)) {
    let plan = await planned(scenario, day, { previous });
    for (const department of DEPARTMENTS) {
      scenario = worked(scenario, plan, day, [department]);
      const again = await planned(scenario, day, { previous: plan });
      expect(laterIn(again, plan)).toEqual([]);
      expect(allTicketsIn(again.melt).filter((heat) => heat.day > day)).toEqual(
        allTicketsIn(plan.melt)
          .filter((heat) => heat.day > day)
          .map((heat) => ({ ...heat, number: expect.any(Number) })),
      );
      plan = again;
    }
    previous = plan;
  }
}, 60_000);

test('planning again improves a poor plan that nobody has been handed', async () => {
  const scenario = foundry(13, () => {}, 70);
  const stopper = new AbortController();
  const previous = await planned(scenario, MONDAY, {
    stop: stopper.signal,
    onProgress: () => stopper.abort(),
  });
  const again = await planned(scenario, MONDAY, { previous, iterations: 3 });
  expect(again.outlook.totals.lateLines).toBeLessThan(previous.outlook.totals.lateLines);
  expect(allTicketsIn(again.melt)).not.toEqual(allTicketsIn(previous.melt));
});

test('what is issued stays when a rush order comes', async () => {
  const first = foundry(6);
  const plan = await planned(first);
  const issued = withAllIssued(first, plan);
  const rush = {
    key: 'rush',
    order: { id: 'R', alloy: 'A', quantity: 2, pieceKg: 100, pouredKg: 180, due: '2027-01-15' },
  };
  const scenario = { ...first, issued, book: [...first.book, rush] };
  const again = await planned(scenario, MONDAY, { previous: plan });
  const work = (tickets) =>
    tickets.flatMap(({ department, place, turn, items }) =>
      department === 'mould'
        ? []
        : items.map(({ line, pieces }) => `${department} ${place} ${turn} ${line} ${pieces}`),
    );
  expect(work(withAllIssued(scenario, again))).toEqual(expect.arrayContaining(work(issued)));
  expect(datesOf(again).get('rush') <= '2027-01-15').toBe(true);
});

test('a device that is out of time after its first plan still puts a new furnace to work', async () => {
  const scenario = foundry(1, (shop) => (shop.rounds = 1));
  const previous = await planned(scenario);
  const furnaces = [...scenario.shop.furnaces, { ...scenario.shop.furnaces[0], name: 'New' }];
  const grown = {
    ...scenario,
    shop: { ...scenario.shop, furnaces },
    issued: withAllIssued(scenario, previous),
  };
  // The clock counts its readings, so that the machine's speed does not matter.
  let [ms, lostMs] = [0, 0];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (ms += 2) + lostMs);
  onTestFinished(() => clock.mockRestore());
  const onProgress = (_, best) => best && (lostMs = 60_000);
  const plan = await planned(grown, MONDAY, { previous, iterations: undefined, onProgress });
  const others = allTicketsIn(plan.melt).filter(({ place }) => place !== 'New');
  expect(others.length).toBeLessThan(allTicketsIn(previous.melt).length - 3);
});
