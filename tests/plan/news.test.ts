import { expect, test } from 'vitest';
import { withNews } from '../../src/plan/outlook/news';
import { ordersOf, scenarioOf, ticketOf, worked } from '../foundry/floor/scenarios';
import { MONDAY } from '../planners/melt/scenarios';
import { dayAfter } from '../../src/foundry/calendar';

const [TUESDAY, WEDNESDAY, DUE] = [1, 2, 10].map((days) => dayAfter(MONDAY, days));
const base = scenarioOf([{ due: DUE }, { due: DUE }]);

/** One number for each line of the book: the days by which it is late. */
function outlookOf(today, scenario, lateness, previous) {
  const dates = scenario.book.map(({ key, promised }, at) => ({
    line: key,
    promised,
    done: dayAfter(DUE, lateness[at]),
    daysLate: lateness[at],
  }));
  return withNews({ today, dates, totals: {} }, scenario, previous);
}

const monday = outlookOf(MONDAY, base, [0, 0]);
const withLine = (scenario, at, change) => ({
  ...scenario,
  book: scenario.book.with(at, { ...scenario.book[at], ...change }),
});
const withFurnace = (change) => ({
  ...base,
  shop: { ...base.shop, furnaces: base.shop.furnaces.with(0, { ...base.shop.furnaces[0], ...change }) },
});
const filed = (scenario) => ({ ...scenario, importedOn: TUESDAY });

test('the first day has no news, however often it is planned', () => {
  expect(outlookOf(MONDAY, base, [3, 0], monday).news).toEqual([]);
});

test('only lines that turn late or come back on time are news, through every replan of the day', () => {
  const before = outlookOf(MONDAY, base, [0, 2]);
  expect(outlookOf(TUESDAY, base, [0, 5], before).news).toEqual([]);
  const first = outlookOf(TUESDAY, filed(base), [1, 0], before);
  expect(first.news).toEqual([
    { kind: 'late', line: '1', was: DUE, causes: [] },
    { kind: 'onTime', line: '2', was: dayAfter(DUE, 2), causes: [] },
  ]);
  expect(withNews(first, filed(base), first)).toEqual(first);
  expect(outlookOf(TUESDAY, base, [0, 2], first).news).toEqual([]);
  expect(outlookOf(WEDNESDAY, base, [1, 0], first).news).toEqual([]);
});

test.each([
  [
    filed(withFurnace({ downtime: [{ from: `${TUESDAY}T06:00`, to: `${WEDNESDAY}T06:00` }] })),
    { kind: 'breakdown', places: ['F1'] },
  ],
  [filed(withFurnace({ capacityKg: 500 })), { kind: 'shop' }],
  [
    filed({ ...base, book: [...base.book, { key: '3', order: ordersOf([{ id: 'R', due: WEDNESDAY }])[0] }] }),
    { kind: 'rush', lines: 1, orders: ['R'] },
  ],
  [
    filed(withLine(base, 0, { order: { ...base.book[0].order, quantity: 20 } })),
    { kind: 'orders', lines: 1, own: true },
  ],
  [
    filed(withLine(base, 1, { order: { ...base.book[1].order, quantity: 20 } })),
    { kind: 'orders', lines: 1, own: false },
  ],
  [worked(base, 'melt', 5, 2), { kind: 'scrap', pieces: 2, own: true }],
  [
    { ...base, issued: [ticketOf('melt', 5)] },
    { kind: 'notPoured', heats: 1, own: true },
  ],
  [base, { kind: 'noHeats' }],
])('a line that turns late is told what happened (%#)', (scenario, cause) => {
  expect(outlookOf(TUESDAY, scenario, [1, 0, 0], monday).news[0].causes).toEqual([cause]);
});

test('work that moves on is no change to its order', () => {
  const moved = withLine(base, 0, {
    booked: 4,
    order: { ...base.book[0].order, quantity: 6, stage: 'grinding' },
  });
  expect(outlookOf(TUESDAY, filed(moved), [1, 0], monday).news[0].causes).toEqual([]);
});

test('asking to pour a line today is a change, and the end of that wish is none', () => {
  const asked = filed(withLine(base, 0, { pourToday: true }));
  expect(outlookOf(TUESDAY, asked, [1, 0], monday).news[0].causes).toMatchObject([{ kind: 'orders' }]);
  expect(outlookOf(TUESDAY, filed(base), [1, 0], outlookOf(MONDAY, asked, [0, 0])).news[0].causes).toEqual(
    [],
  );
});

test('a missed heat is remembered once today’s are issued, and forgotten once it is recorded', () => {
  const first = outlookOf(TUESDAY, { ...base, issued: [ticketOf('melt', 5)] }, [1, 0], monday);
  expect(outlookOf(TUESDAY, base, [1, 0], first).news).toEqual(first.news);
  expect(outlookOf(TUESDAY, worked(base, 'melt', 5), [1, 0], first).news[0].causes).toEqual([]);
});

test('a promise that breaks on the day it was made names its cause for as long as it is broken', () => {
  const promise = (scenario) => withLine(scenario, 1, { promised: DUE });
  const kept = outlookOf(MONDAY, promise(base), [0, 0], monday);
  const smaller = promise(withFurnace({ capacityKg: 500 }));
  const broken = outlookOf(MONDAY, smaller, [0, 1], kept);
  const item = { kind: 'brokenPromise', line: '2', causes: [{ kind: 'shop' }] };
  expect(kept.news).toEqual([]);
  expect(broken.news).toMatchObject([item]);
  expect(withNews(broken, smaller, broken)).toEqual(broken);
  expect(outlookOf(TUESDAY, smaller, [0, 1], broken).news).toMatchObject([item]);
});
