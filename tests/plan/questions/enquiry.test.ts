import { expect, test } from 'vitest';
import { newFurnace, typicalShop } from '../../../src/foundry/shop';
import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { allTicketsIn } from '../../../src/plan/issue';
import { Quoting } from '../../../src/plan/questions/enquiry/quoting';
import { foundry } from '../following';
import { findDelivery } from '../../../src/plan/questions/enquiry/answer';
import { describeTaken } from '../../../src/plan/questions/enquiry/explain';
import { january, MONDAY, orderOf, run, smallShop, subjectOf } from './shops';

const ask = async (scenario, order) => findDelivery(await subjectOf(scenario), orderOf(order), { run });
const dates = ({ poured, promised }) => [...poured, promised].map((day) => Number(day.slice(8)));
const delays = ({ delayed }) => delayed.map(({ order, late }) => [order, late]);
const dueOn = (...days) => days.map((day) => ({ due: january(day) }));

test('a tiny enquiry rides along in a heat with room', async () => {
  const { offers } = await ask(smallShop([{ pouredKg: 800, due: january(5) }]), { pouredKg: 100 });
  expect(Object.keys(offers)).toEqual(['calm']);
  expect([dates(offers.calm), offers.calm.delayed, offers.calm.lightHeats]).toEqual([[4, 4, 5], [], 0]);
});

test('it goes before lines with time to spare, and a rush names the line that it makes late', async () => {
  const { offers } = await ask(smallShop(dueOn(5, 6, 20, 20)), {});
  expect([dates(offers.calm), offers.calm.delayed]).toEqual([[6, 6, 7], []]);
  expect([dates(offers.rush), delays(offers.rush)]).toEqual([[4, 4, 5], [['O1', 'made']]]);
});

test('a wanted day is promised as it is, at a cost only where it has one', async () => {
  const scenario = smallShop(dueOn(5, 6, 7));
  const tight = (await ask(scenario, { due: january(7) })).offers;
  expect([tight.rush.promised, tight.rush.delayed.length, tight.calm.promised]).toEqual([
    january(7),
    1,
    january(8),
  ]);
  const easy = (await ask(scenario, { due: january(22) })).offers;
  expect([easy.calm.promised, easy.rush]).toEqual([january(22), undefined]);
  expect(easy.calm.change.book.at(-1)).toMatchObject({ promised: january(22), order: { due: january(22) } });
});

test('a line that is on time only just, though poured after its pour-by day, stays so', async () => {
  const { book, settings } = smallShop([
    { quantity: 12, pieceKg: undefined, cooling: 'none', due: january(8) },
  ]);
  const shop = withFamiliesFor(typicalShop([newFurnace('F1', 1000)]), ['A']);
  const { offers } = await ask({ book, shop, settings }, { quantity: 4, cooling: 'none' });
  expect([offers.calm.delayed, delays(offers.rush)]).toEqual([[], [['O1', 'made']]]);
});

test('moulds per day and flasks spread the pours over days', async () => {
  const scenario = smallShop([], { rounds: 4, flasks: [{ type: 'L', stock: 4 }] });
  const small = { quantity: 9, pouredKg: 100, pieceKg: 50 };
  const poured = async (order) => dates((await ask(scenario, order)).offers.calm).slice(0, 2);
  expect(await poured(small)).toEqual([4, 4]);
  expect(await poured({ ...small, mouldsPerDay: 2 })).toEqual([4, 8]);
  scenario.shop.families[0].coolingDays = 2;
  expect(await poured({ ...small, flask: 'l' })).toEqual([4, 8]);
});

test('an unknown alloy gets its date, with what was taken for granted', async () => {
  const delivery = await ask(smallShop([]), { alloy: 'GX5' });
  expect(dates(delivery.offers.calm)).toEqual([4, 4, 5]);
  expect(describeTaken(delivery)).toEqual([
    expect.stringContaining('does not know GX5'),
    expect.stringContaining('GX5 has no recipe'),
  ]);
});

test.each([
  [{ pouredKg: 1200 }, {}, /1,200.kg.*1,000.kg/],
  [{ flask: 'L' }, { flasks: [{ type: 'L', stock: 0 }] }, /Needs 1 L flask; the shop has none/],
  [{}, { rounds: 0 }, /no heats in a day/],
  [{ quantity: 10_000_000, mouldsPerDay: 1 }, {}, /takes 10,000,000 working days/],
  [{ stage: 'done' }, {}, /no step/],
])('%o gets the reason and no date', async (order, shop, message) => {
  await expect(ask(smallShop([{}], shop), order)).rejects.toThrow(message);
});

test('after the others, an enquiry leaves every planned heat as it is, and no pin behind', async () => {
  const subject = await subjectOf(foundry(3, () => {}, 20));
  const quoting = new Quoting(subject, orderOf({ id: 'NEW', quantity: 3 }), run);
  const { plan, change, poured } = await quoting.afterOthers(MONDAY, january(18));
  const heats = ({ melt }) =>
    allTicketsIn(melt).map(({ day, place, turn, items }) => JSON.stringify([day, place, turn, items]));
  expect(heats(plan)).toEqual(expect.arrayContaining(heats(subject.plan)));
  expect(poured[0] >= january(18)).toBe(true);
  expect([plan.melt.byHand, change.book.at(-1).order.earliest]).toEqual([
    subject.plan.melt.byHand,
    undefined,
  ]);
});
