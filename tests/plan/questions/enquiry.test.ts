import { expect, test } from 'vitest';
import { findDelivery } from '../../../src/plan/questions/enquiry/answer';
import { describeTaken } from '../../../src/plan/questions/enquiry/explain';
import { MONDAY, orderOf, smallShop, solve } from './shops';

const january = (day) => `2027-01-${String(day).padStart(2, '0')}`;
const ask = (scenario, order, schedule, solver = solve) =>
  findDelivery(scenario, MONDAY, { order: orderOf(order), schedule }, solver, { iterations: 10 });
const dates = ({ poured, delivered }) => [...poured, delivered].map((day) => Number(day.slice(8)));
const delays = ({ delayed }) => delayed.map(({ order, days, late }) => [order, days, late]);

test('a tiny enquiry rides along in a heat with room, and delays nothing', async () => {
  const { offers } = await ask(smallShop([{ pouredKg: 800, mouldingHours: 0 }]), {
    pouredKg: 100,
    mouldingHours: 0,
  });
  expect(Object.keys(offers)).toEqual(['calm']);
  expect([dates(offers.calm), offers.calm.delayed, offers.calm.lightHeats]).toEqual([[4, 4, 5], [], 0]);
});

test('a rush names exactly the lines that it delays, and which become late', async () => {
  const scenario = smallShop([
    { due: january(5) },
    { due: january(20), mouldingHours: 9 },
    { stage: 'treatment', cooling: 'air', soakC: 900, due: january(4) },
  ]);
  const { offers } = await ask(scenario, {});
  expect(dates(offers.calm)).toEqual([6, 6, 7]);
  expect(dates(offers.rush)).toEqual([4, 4, 5]);
  expect(delays(offers.rush)).toEqual([
    ['O1', 1, 'made'],
    ['O2', 1, undefined],
  ]);
});

test('the heats a day bind the book too, and a wanted day delays only what it must', async () => {
  const { offers } = await ask(smallShop([{}, {}, {}, {}, {}]), { due: january(8) });
  expect([offers.calm, offers.wanted, offers.rush].map(dates)).toEqual([
    [11, 11, 12],
    [7, 7, 8],
    [4, 4, 5],
  ]);
  expect(offers.wanted.delayed.map(({ days }) => days)).toEqual([3, 1]);
  expect(offers.rush.delayed.map(({ days }) => days)).toEqual([3, 1, 1, 1, 1]);
});

test('moulds per day and flasks spread the pours over days', async () => {
  const scenario = smallShop([], { rounds: 4, flasks: [{ type: 'L', stock: 4 }] });
  const small = { quantity: 9, pouredKg: 100, pieceKg: 50 };
  expect(dates((await ask(scenario, small)).offers.calm)).toEqual([4, 4, 5]);
  expect((await ask(scenario, { ...small, mouldsPerDay: 2 })).offers.calm).toMatchObject({
    poured: [january(4), january(8)],
    lightHeats: 5,
  });
  scenario.shop.families[0].coolingDays = 2;
  expect(dates((await ask(scenario, { ...small, flask: 'l' })).offers.calm)).toEqual([4, 8, 11]);
});

test('a heat that is done has used its place in the day', async () => {
  const done = [
    {
      department: 'melt',
      day: MONDAY,
      at: `${MONDAY}T08:00`,
      place: 'F1',
      turn: 0,
      items: [{ line: 'gone', pieces: 1, scrap: 0, kg: 900 }],
    },
  ];
  expect(dates((await ask({ ...smallShop([]), done }, {})).offers.calm)).toEqual([5, 5, 6]);
});

test('not even a rush moves an issued heat or a pinned task', async () => {
  const issued = [
    {
      department: 'melt',
      day: MONDAY,
      number: 1,
      place: 'F1',
      turn: 0,
      items: [{ line: '1', pieces: 1, kg: 1000 }],
    },
  ];
  const pin = {
    steps: [{ line: '2', lot: 0, stage: 'melting' }],
    machines: ['F1'],
    start: Date.parse('2027-01-05T09:00Z'),
  };
  const { offers } = await ask(
    { ...smallShop([{}, {}, {}]), issued, schedule: { pins: [pin], leadUp: [] } },
    {},
  );
  expect([dates(offers.rush), delays(offers.rush)]).toEqual([[6, 6, 7], [['O3', 1, undefined]]]);
});

test('the whole book counts, whatever the schedule shows, and its baseline serves the next enquiry', async () => {
  const scenario = smallShop([{ due: '2027-06-01' }]);
  scenario.settings.schedule.scope = 'twoWeeks';
  const first = await ask(scenario, {});
  expect(dates(first.offers.calm)).toEqual([5, 5, 6]);
  const again = await ask(scenario, {}, first.schedule, () => expect.unreachable());
  expect(again.offers).toEqual(first.offers);
});

test('an unknown alloy gets its date, with what was taken for granted', async () => {
  const delivery = await ask(smallShop([]), { alloy: 'GX5' });
  expect(dates(delivery.offers.calm)).toEqual([4, 4, 5]);
  expect(describeTaken(delivery)).toEqual([
    expect.stringContaining('does not know GX5'),
    expect.stringContaining('GX5 has no recipe'),
  ]);
});

test('a book beyond the size of a schedule gets no date that claims to delay nothing', async () => {
  const delivery = await ask(smallShop([{ quantity: 1501 }]), {});
  expect([delivery.offers.calm, dates(delivery.offers.rush)]).toEqual([undefined, [4, 4, 5]]);
  expect(describeTaken(delivery)).toEqual([expect.stringContaining('1 line is left out')]);
});

test.each([
  [{ pouredKg: 1200 }, {}, /one piece weighs 1,200.kg, and the shop takes at most 1,000.kg/],
  [{ flask: 'L' }, { flasks: [{ type: 'L', stock: 0 }] }, /Needs 1 L flask; the shop has none/],
  [{}, { rounds: 0 }, /no heats in a day/],
  [{ quantity: 10_000_000, mouldsPerDay: 1 }, {}, /more than the 1,500 lots/],
  [{ quantity: 2000 }, {}, /more than the 1,500 lots/],
  [{ stage: 'done' }, {}, /no step/],
])('%o is refused before any search', async (order, shop, message) => {
  await expect(ask(smallShop([{}], shop), order, undefined, () => expect.unreachable())).rejects.toThrow(
    message,
  );
});
