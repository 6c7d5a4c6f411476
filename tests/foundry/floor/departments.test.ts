import { describe, expect, test } from 'vitest';
import { editedLine } from '../../../src/foundry/book/edits';
import { pourByFinder } from '../../../src/foundry/book/pour-by';
import { madeOf } from '../../../src/foundry/book/progress';
import { routeFinder } from '../../../src/foundry/book/route';
import { portionsOf } from '../../../src/foundry/book/waiting';
import { dayAfter } from '../../../src/foundry/calendar';
import { asPlanned } from '../../../src/foundry/floor/as-planned';
import { withCorrection } from '../../../src/foundry/floor/correct';
import { mergeRecords } from '../../../src/foundry/floor/merge';
import { openTickets, records } from '../../../src/foundry/floor/records';
import { withRenamedPlace } from '../../../src/foundry/place-names';
import { parseShopFile, writeShopFile } from '../../../src/foundry/shop/file';
import { MONDAY } from '../../planners/melt/scenarios';
import { imported, ordersOf, scenarioOf, takenBack, ticketOf, waitingOf, worked } from './scenarios';

const TUESDAY = dayAfter(MONDAY, 1);
const fresh = scenarioOf([{ stage: 'moulding' }]);

/** The pieces of the first line, by the next stage of their route. */
function before({ book: [line], shop }) {
  const route = routeFinder(shop)(line.order);
  const pieces = {};
  for (const portion of portionsOf(line, route)) {
    const stage = route[portion.place] ?? 'done';
    pieces[stage] = (pieces[stage] ?? 0) + portion.pieces;
  }
  return pieces;
}

function allDone(scenario, tickets, at = `${MONDAY}T15:00`, id = `${tickets[0].department}${at}`) {
  const issued = { ...scenario, issued: tickets };
  return { ...issued, ...asPlanned(issued, tickets[0].department, at.slice(0, 10), { id, at }) };
}

describe('moulding', () => {
  const moulded = worked(fresh, 'mould', 6);

  test('makes no castings, and a heat takes the moulded pieces first', () => {
    expect([before(moulded), madeOf(moulded.book[0])]).toEqual([{ moulding: 4, melting: 6 }, 0]);
    expect(waitingOf(moulded)).toEqual([10, 0, 0]);
    expect(before(worked(moulded, 'melt', 4, 1))).toEqual({ moulding: 5, melting: 2, shakeout: 3 });
    expect(before(worked(moulded, 'melt', 8))).toEqual({ moulding: 2, shakeout: 8 });
    expect(() => worked(moulded, 'mould', 5)).toThrow('0 to 4');
  });

  test('a scrapped mould loses no casting and stays on the list', () => {
    const after = worked(fresh, 'mould', 6, 2);
    expect(after.book[0].progress).toEqual({ moulding: 4 });
    expect(after.issued[0].items[0].pieces).toBe(2);
    expect(takenBack(after).issued[0].items[0].pieces).toBe(6);
  });

  test('scrap of a poured line is moulded again', () => {
    const scrapped = worked(scenarioOf([{ stage: 'grinding' }]), 'grind', 3, 3);
    expect(before(worked(scrapped, 'mould', 2))).toEqual({ moulding: 1, melting: 2, grinding: 7 });
  });

  test('is taken back only after the heat that used it', () => {
    const poured = worked(moulded, 'melt', 4);
    expect(() => takenBack(poured, 0)).toThrow('moved on');
    expect(before(takenBack(poured))).toEqual(before(moulded));
    expect(takenBack(takenBack(poured)).book).toEqual(fresh.book);
  });

  test('counts the same when it is recorded or merged after its heat', () => {
    const [list, heat] = [[ticketOf('mould', 6)], [ticketOf('melt', 4)]];
    const [moulder, melter] = [allDone(fresh, list), allDone(fresh, heat)];
    for (const scenario of [
      allDone(moulder, heat),
      allDone(melter, list),
      mergeRecords(moulder, melter).scenario,
      mergeRecords(melter, moulder).scenario,
    ]) {
      expect(before(scenario)).toEqual({ moulding: 4, melting: 2, shakeout: 4 });
      const place = scenario.done.findIndex(({ department }) => department === 'melt');
      expect(before(takenBack(scenario, place))).toEqual(before(moulder));
    }
    const ahead = { ...melter, shop: { ...melter.shop, mouldLeadDays: 1 } };
    expect(before(allDone(ahead, list))).toEqual({ melting: 6, shakeout: 4 });
  });

  test('moulds go when a file knows of their pour', () => {
    const later = (order, kind) => imported(moulded, ordersOf([order]), kind);
    expect(later({ stage: 'shakeout' }).book[0].progress).toEqual({ moulding: 0 });
    expect(before(later({ stage: 'moulding', quantity: 6 }, 'open'))).toEqual({ moulding: 4, melting: 2 });
    expect(before(later({ stage: 'moulding', quantity: 5 }))).toEqual({ melting: 5 });
    expect(later(undefined).book[0].progress).toEqual({ moulding: 6 });
  });

  test('follows a renamed moulding line', () => {
    const { done } = withRenamedPlace(moulded, { stage: 'moulding' }, 'Moulding 1', 'Floor');
    expect(done[0].place).toBe('Floor');
  });
});

describe('stages that nobody recorded', () => {
  test('are passed by a later record, but melting never is', () => {
    expect(before(worked(scenarioOf([{ stage: 'Shakeout' }]), 'grind', 4))).toEqual({
      shakeout: 6,
      cutting: 4,
    });
    const poured = worked(fresh, 'melt', 6);
    expect(before(worked(poured, 'treat', 6))).toEqual({ moulding: 4, done: 6 });
    expect(() => worked(poured, 'treat', 7)).toThrow('0 to 6');
    expect(() => worked(worked(fresh, 'mould', 6), 'grind', 1)).toThrow('No piece');
  });

  test('the nearest pieces go first', () => {
    const ground = worked(worked(fresh, 'melt', 10), 'grind', 3);
    expect(before(worked(ground, 'treat', 4))).toEqual({ shakeout: 6, done: 4 });
  });
});

describe('a recipe of two cycles', () => {
  const plain = scenarioOf([{ stage: 'treatment' }]);
  const recipes = [
    { alloy: 'A', cycle: { cooling: 'oil', soakC: 900 }, later: [{ cooling: 'water', soakC: 600 }] },
  ];
  const shop = { ...plain.shop, mouldLeadDays: 2, treatment: { ...plain.shop.treatment, recipes } };

  test('a load counts for the cycle of its setpoint', () => {
    const loads = [
      ticketOf('treat', 4, { setpointC: 900 }),
      ticketOf('treat', 3, { setpointC: 900, turn: 1 }),
    ];
    const quenched = allDone({ ...plain, shop }, loads);
    expect(quenched.book[0].progress).toEqual({ treatment: 7 });
    const temper = ticketOf('treat', 5, { setpointC: 610, day: TUESDAY });
    const tempered = allDone(quenched, [temper], `${TUESDAY}T15:00`);
    expect(tempered.book[0].progress).toEqual({ treatment: 2, 'treatment 2': 5 });
    expect(tempered.done.at(-1).charge.of).toBe('water');
  });

  test('is kept by the shop file, which refuses later cycles without a first', () => {
    expect(parseShopFile(writeShopFile(shop))).toMatchObject({ mouldLeadDays: 2, treatment: { recipes } });
    const treatment = { ...shop.treatment, recipes: [{ ...recipes[0], cycle: undefined }] };
    expect(() => parseShopFile(writeShopFile({ ...shop, treatment }))).toThrow('recipes[0]');
  });

  test('takes a day for grinding and one for each load off the pour-by day', () => {
    const order = { ...plain.book[0].order, quantity: 1, due: dayAfter(MONDAY, 4) };
    expect([plain.shop, shop].map((one) => pourByFinder(one)(order))).toEqual([TUESDAY, MONDAY]);
  });
});

describe('all as planned', () => {
  const heats = [
    ticketOf('melt', 4),
    ticketOf('melt', 8, { turn: 1 }),
    ticketOf('melt', 1, { day: TUESDAY }),
  ];

  test('records each job up to the day, as far as pieces wait', () => {
    const { done, issued } = allDone(fresh, heats);
    expect(done.map(({ items, at }) => [items[0].pieces, at])).toEqual([
      [4, `${MONDAY}T15:00`],
      [6, `${MONDAY}T15:00`],
    ]);
    expect(issued).toEqual([heats[2]]);
  });

  test.each([
    [22, `${MONDAY}T22:00`],
    [24, `${MONDAY}T23:59`],
    [26.5, `${TUESDAY}T02:30`],
    [30, `${TUESDAY}T05:00`],
  ])('dates a past day whose last shift ends at %d to %s', (to, at) => {
    const works = { ...fresh.shop.works, shifts: fresh.shop.works.shifts.with(0, [{ from: 6, to }]) };
    const scenario = { ...fresh, shop: { ...fresh.shop, works } };
    expect(allDone(scenario, [heats[0]], `${TUESDAY}T05:00`).done[0].at).toBe(at);
  });

  test('one record is corrected after, here and on a device that had it', () => {
    const recorded = allDone(fresh, heats);
    const [first] = recorded.done;
    const corrected = { ...recorded, ...withCorrection(recorded, first, [{ pieces: 3, scrap: 1 }], 'new') };
    expect(corrected.done.map(({ items, at }) => [items[0].pieces, at])).toEqual([
      [3, first.at],
      [6, first.at],
    ]);
    for (const scenario of [corrected, mergeRecords(recorded, corrected).scenario])
      expect([before(scenario), scenario.issued]).toEqual([{ moulding: 2, shakeout: 8 }, [heats[2]]]);
  });
});

test('tickets of past days lapse only where nothing is recorded', () => {
  const issued = [ticketOf('mould', 1), ticketOf('melt', 1), ticketOf('grind', 1)];
  const scenario = { ...worked(fresh, 'mould', 1), issued };
  expect(issued.map(({ department }) => records(scenario, department))).toEqual([true, true, false]);
  expect([openTickets(scenario, MONDAY), openTickets(scenario, TUESDAY)]).toEqual([
    issued,
    issued.slice(0, 2),
  ]);
});

test('a promise stays through an edit and an update', () => {
  const line = editedLine({ ...fresh.book[0], promised: TUESDAY }, { ...fresh.book[0].order, part: 'Hub' });
  const { book } = imported({ ...fresh, book: [line] }, ordersOf([{ quantity: 12 }]));
  expect(book).toMatchObject([{ promised: TUESDAY, order: { quantity: 12, part: 'Hub' } }]);
});
