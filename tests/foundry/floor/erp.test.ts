// Daily files from a simulated ERP, against a count of castings that shares no code with the book.
import { expect, test } from 'vitest';
import { typedLine } from '../../../src/foundry/book/edits';
import { updateBook, USUAL_KEEPING } from '../../../src/foundry/book/update';
import { routeFinder } from '../../../src/foundry/book/route';
import { workingDaysFrom } from '../../../src/foundry/calendar';
import { Dice } from '../../../src/foundry/dice';
import { mergeRecords } from '../../../src/foundry/floor/merge';
import { parseShopFile, writeShopFile } from '../../../src/foundry/shop/file';
import { MONDAY } from '../../planners/melt/scenarios';
import { imported, ordersOf, scenarioOf, waitingOf, worked } from './scenarios';

const booking = (scenario, booksOffAt) => ({ ...scenario, shop: { ...scenario.shop, booksOffAt } });
const poured = (quantity, pieces) => worked(scenarioOf([{ quantity, stage: 'Moulding' }]), 'melt', pieces);
const DAYS = workingDaysFrom(scenarioOf([]).shop.calendar, MONDAY, 80);

test.each([
  ['pour', 'every step'],
  ['pour', 'heats only'],
  ['delivery', 'every step'],
  ['delivery', 'heats only'],
])('an ERP that books at %s, with %s recorded, gets exactly the castings ordered', (habit, recorded) => {
  const seen = { cut: 0, raise: 0, scrap: 0, stageAhead: 0 };
  for (let seed = 1; seed <= 100; seed++) {
    const dice = new Dice(seed);
    let [ordered, sound, delivered] = [dice.between(5, 30), 0, 0];
    let [toGrind, toTreat] = [0, 0];
    let scenario = booking(scenarioOf([{ quantity: ordered, stage: 'Moulding' }]), habit);
    const openPieces = () => ordered - (habit === 'pour' ? sound : delivered);
    for (const [index, day] of DAYS.slice(0, -1).entries()) {
      const work = (department, pieces) => {
        const isRecorded = pieces > 0 && (department === 'melt' || recorded === 'every step');
        const scrap = isRecorded && dice.share() < 0.25 ? dice.between(0, pieces) : 0;
        if (isRecorded) scenario = worked(scenario, department, pieces, scrap, day);
        seen.scrap += scrap;
        sound -= scrap;
        return pieces - scrap;
      };
      const openBefore = openPieces();
      const heat = Math.min(waitingOf(scenario)[0], dice.between(0, 8));
      sound += heat;
      const shipped = work('treat', toTreat);
      toTreat = work('grind', toGrind);
      toGrind = work('melt', heat);
      delivered += shipped;

      let change = index < 8 && dice.share() < 0.4 ? dice.between(Math.max(-6, sound - ordered), 6) : 0;
      // No file shows a raise that the day's bookings hide.
      const isHidden = habit === 'pour' ? openPieces() + change === openBefore : shipped > 0;
      if (isHidden && (change > 0 || habit === 'pour')) change = 0;
      if (!scenario.book.length) change = 0;
      ordered += change;
      if (change) seen[change < 0 ? 'cut' : 'raise']++;

      const stage = toTreat > 0 ? 'Heat treatment' : toGrind > 0 ? 'Shakeout' : 'Moulding';
      const file = ordersOf(openPieces() > 0 ? [{ quantity: openPieces(), stage }] : []);
      scenario = imported(scenario, file, 'open', undefined, DAYS[index + 1]);
      seen.stageAhead += scenario.update.unpoured.length;
      expect(waitingOf(scenario)[0], `seed ${seed}, day ${index}`).toBe(ordered - sound);
      if (delivered === ordered) break;
    }
    expect([sound, delivered]).toEqual([ordered, ordered]);
  }
  expect(Object.values(seen)).not.toContain(0);
});

test('a stage makes no castings where heats are recorded, unless the user says so', () => {
  const file = ordersOf([{ quantity: 11, stage: 'Shakeout' }]);
  const after = imported(poured(11, 8), file);
  expect([waitingOf(after), after.update.unpoured[0].pieces]).toEqual([[3, 8, 0], 3]);
  expect(waitingOf(worked(after, 'melt', 3))).toEqual([0, 11, 0]);
  const believed = imported(after, file, 'ordered', { ...USUAL_KEEPING, poured: { 1: true } });
  expect(waitingOf(imported(believed, file))[0]).toBe(0);

  const office = imported(scenarioOf([{ quantity: 11, stage: 'Moulding' }]), file);
  expect(waitingOf(office)).toEqual([0, 0, 0]);
  expect(waitingOf(mergeRecords(office, poured(11, 8)).scenario)).toEqual([3, 8, 0]);
});

test('the pieces that a poured line gains are to be poured', () => {
  const scenario = worked(scenarioOf([{}, { stage: 'Grinding' }]), 'melt', 1);
  const after = imported(scenario, ordersOf([{}, { stage: 'Grinding', quantity: 14 }]));
  expect(waitingOf(after, '2')).toEqual([4, 10, 0]);
  expect(after.update.toPour).toMatchObject([{ line: { key: '2' }, before: 0, after: 4 }]);
});

test('a fall is a cut while nothing can have been delivered, or when the user says so', () => {
  const scenario = booking(poured(36, 14), 'delivery');
  const toPour = (day, cut) =>
    waitingOf(imported(scenario, ordersOf([{ quantity: 30 }]), 'open', { ...USUAL_KEEPING, cut }, day))[0];
  expect([toPour(DAYS[1]), toPour(DAYS[5]), toPour(DAYS[5], { 1: true })]).toEqual([16, 22, 16]);
  expect(parseShopFile(writeShopFile(scenario.shop)).booksOffAt).toBe('delivery');
});

test('a typed line is offered its twin, and keeps its key, records and promise', () => {
  const [rush, other] = ordersOf([
    { id: '', part: 'hammer', quantity: 4 },
    { part: 'Lid', pieceKg: 5, pouredKg: 9 },
  ]);
  const typed = { ...typedLine(rush, []), promised: MONDAY, progress: { melting: 3 } };
  const scenario = { ...scenarioOf([{}]), book: [typed] };
  const file = [other, { ...rush, id: '24205', part: 'Hammer' }];
  const answered = (yes) =>
    imported(scenario, file, 'open', { ...USUAL_KEEPING, same: { [typed.key]: yes } });
  expect(answered(false).update.twins).toEqual([{ typed, order: file[1], place: 1 }]);
  expect(answered(false).book).toHaveLength(3);
  expect(answered(true).book).toMatchObject([
    { order: other },
    { key: typed.key, promised: MONDAY, order: file[1] },
  ]);
  expect(waitingOf(answered(true), typed.key)).toEqual([1, 3, 0]);
  expect(imported(scenario, [other]).update.twins).toEqual([]);
});

test('a row with no piece open ends its line, also in a file that is part of the book', () => {
  const { book, shop } = scenarioOf([{}, {}]);
  const file = {
    orders: [],
    unfinished: [],
    finished: [{ ...book[0].order, quantity: 0 }],
    quantityKind: 'open',
  };
  const update = updateBook(book, file, routeFinder(shop), { underWay: true, lacking: true });
  expect([update.book, update.toPour]).toEqual([[book[1]], [{ line: book[0], before: 10, after: 0 }]]);
});
