import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dice } from '../../../src/foundry/dice';
import { linkedWith, sameTicket } from '../../../src/foundry/tickets';
import { castingsOf, piecesByLine } from '../../../src/planners/by-hand/castings';
import { changesBetween } from '../../../src/plan/by-hand/changes';
import { judge } from '../../../src/plan/by-hand/move';
import { withCastingPinned, withTicketPinned } from '../../../src/plan/by-hand/pins';
import { allTicketsIn, ticketsIn } from '../../../src/plan/issue';
import { MONDAY, scenarios } from '../../planners/melt/scenarios';
import { contents, DEPARTMENTS, planOf, ticket } from './departments';

const RUNS = 10;
const dice = fc.integer({ min: 1e6, max: 1e9 }).map((seed) => ({ seed }));
const piecesAt = (tickets, spot, line) =>
  tickets.find((other) => sameTicket(other, spot))?.items.find((item) => item.line === line)?.pieces ?? 0;

function somePins(tickets, roll) {
  let pins = [];
  for (const casting of castingsOf(tickets)) if (roll.share() < 0.2) pins = withCastingPinned(pins, casting);
  for (const each of tickets) if (roll.share() < 0.2) pins = withTicketPinned(pins, tickets, each, true);
  return pins;
}

function expectPinsKept(pins, tickets) {
  for (const pin of pins) {
    for (const { line, pieces } of pin.items)
      expect(piecesAt(tickets, pin, line)).toBeGreaterThanOrEqual(pieces);
    if (pin.whole)
      expect(contents(tickets.filter((other) => sameTicket(other, pin)))).toEqual(contents([pin]));
  }
}

describe.each(Object.entries(DEPARTMENTS))('%s', (department, { rulesOf, methods, scenarios }) => {
  test.each(methods)('%s keeps pins, bound lines, holds and done work', (method) =>
    fc.assert(
      fc.asyncProperty(scenarios, dice, async (start, { seed }) => {
        const roll = new Dice(seed);
        const before = ticketsIn(await planOf(department, start));
        const isOne = before.length > 1 && department !== 'grind';
        const finished = isOne && roll.share() < 0.5 ? linkedWith(roll.pick(before), before) : [];
        const done = finished.length < before.length ? finished : [];
        const open = before.filter((each) => !done.includes(each));
        const pins = somePins(open, roll);
        const [made, pinned] = [piecesByLine(done), piecesByLine(pins)];
        const book = start.book.map((line) => {
          const left = {
            ...line,
            order: { ...line.order, quantity: line.order.quantity - (made.get(line.key) ?? 0) },
          };
          const wishes = [
            {},
            {},
            {},
            { hold: true },
            { pourToday: true, runLight: true },
            { onlyIn: { melt: 'F0', treat: 'F0' } },
          ];
          return pinned.has(line.key) ? left : { ...left, ...roll.pick(wishes) };
        });
        const scenario = {
          ...start,
          book,
          pins,
          issued: roll.share() < 0.5 ? open : [],
          done: done.map((each) => ({ ...each, at: `${MONDAY}T07:00` })),
        };

        const report = await planOf(department, scenario, { method, seed: 2, iterations: 4 });
        const after = allTicketsIn(report).filter(({ day }) => day === MONDAY);
        const rules = rulesOf(scenario, MONDAY, []);
        expect(report.conflicts).toEqual([]);
        expectPinsKept(pins, after);
        expect(rules.faults(after)).toEqual([]);
        expect(new Set([...done, ...after].map(({ number }) => number)).size).toBe(
          done.length + after.length,
        );
        for (const each of after) {
          expect(done.filter((other) => sameTicket(other, each))).toEqual([]);
          for (const { line } of each.items) {
            expect(rules.lines.get(line).hold).toBeUndefined();
            expect(rules.lines.get(line).onlyIn?.[department] ?? each.place).toBe(each.place);
          }
        }
      }),
      { seed: 5, numRuns: RUNS },
    ),
  );

  test('any pins at all give a valid plan, and each pinned piece is there or reported', () =>
    fc.assert(
      fc.asyncProperty(scenarios, dice, async (start, { seed }) => {
        const roll = new Dice(seed);
        const pins = [0, 1, 2].map((turn) =>
          ticket(department, roll.pick(['F0', 'F1', 'gone']), department === 'grind' ? 0 : turn, {
            [roll.pick(start.book).key]: roll.between(1, 4),
            [roll.between(1, 20)]: roll.between(1, 4),
          }),
        );
        const report = await planOf(department, { ...start, pins }, { iterations: 4 });
        fc.pre(report.empty !== 'nothingPourable' || report.conflicts.length > 0);
        const after = ticketsIn(report);
        expect(rulesOf(start, MONDAY, []).faults(after)).toEqual([]);
        for (const pin of pins)
          for (const { line, pieces } of pin.items) {
            const conflict = report.conflicts.find(
              (other) => other.line === line && other.place === pin.place && other.turn === pin.turn,
            );
            if (conflict) expect(conflict.fault).not.toMatch(/undefined|NaN/);
            else expect(piecesAt(after, pin, line)).toBeGreaterThanOrEqual(pieces);
          }
      }),
      { seed: 6, numRuns: RUNS },
    ));

  test('an issued plan that nothing has touched is not changed, whatever the seed', () =>
    fc.assert(
      fc.asyncProperty(scenarios, async (start) => {
        const issued = ticketsIn(await planOf(department, start, { iterations: 20 }));
        const after = ticketsIn(await planOf(department, { ...start, issued }, { seed: 9, iterations: 4 }));
        expect(changesBetween(issued, after)).toEqual([]);
        expect(after.map(({ number }) => number)).toEqual(issued.map(({ number }) => number));
      }),
      { seed: 7, numRuns: RUNS },
    ));

  test('a move is made exactly where it breaks nothing, and else holds once the rest gives way', () =>
    fc.assert(
      fc.asyncProperty(scenarios, dice, async (start, { seed }) => {
        const roll = new Dice(seed);
        const before = ticketsIn(await planOf(department, start, { iterations: 4 }));
        const rules = rulesOf(start, MONDAY, []);
        fc.pre(before.length > 0 && rules.spots.length > 1);
        const from = roll.pick(before);
        const { line, pieces, shared } = roll.pick(from.items);
        const spot = roll.pick(rules.spots);
        const to = { ...from, ...spot, place: shared ? from.place : spot.place };
        fc.pre(!sameTicket(from, to));
        const move = { line, pieces: roll.between(1, pieces), from, to };
        const verdict = judge(rules, before, [], move);
        if (verdict.pinFault) return void expect(verdict.faults).not.toEqual([]);

        const exact = verdict.faults.length === 0;
        const report = await planOf(
          department,
          { ...start, pins: verdict.pins },
          { iterations: 4, revision: { tickets: verdict.tickets, exact } },
        );
        const after = ticketsIn(report);
        expect(report.conflicts).toEqual([]);
        expect(rules.faults(after)).toEqual([]);
        expect(piecesAt(after, to, line)).toBeGreaterThanOrEqual(piecesAt(before, to, line) + move.pieces);
        if (exact) expect(changesBetween(before, after)).toMatchObject([{ line, pieces: move.pieces }]);
      }),
      { seed: 8, numRuns: 2 * RUNS },
    ));
});

test.each(['days', 'book'])(
  'pins on any day hold when the question is %s, and no piece is planned twice',
  (question) =>
    fc.assert(
      fc.asyncProperty(scenarios('days'), dice, async (start, { seed }) => {
        const free = {
          ...start,
          book: start.book.map((line) => ({ ...line, order: { ...line.order, flask: undefined } })),
        };
        const pins = somePins(allTicketsIn(await planOf('melt', free, { iterations: 4 })), new Dice(seed));
        const report = await planOf('melt', { ...free, pins }, { question, seed: 3, iterations: 4 });
        const after = allTicketsIn(report);
        expect(report.conflicts).toEqual([]);
        expectPinsKept(pins, after);
        expect(new Set(after.map(({ day, place, turn }) => `${day} ${place} ${turn}`)).size).toBe(
          after.length,
        );
        const planned = piecesByLine(after);
        for (const { key, order } of start.book)
          expect(
            (planned.get(key) ?? 0) + (report.leftOut.find(({ line }) => line === key)?.pieces ?? 0),
          ).toBe(order.quantity);
      }),
      { seed: 9, numRuns: RUNS },
    ),
);
