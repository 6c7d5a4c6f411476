import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jobsAt } from '../../../src/foundry/floor/job';
import { mergeRecords } from '../../../src/foundry/floor/merge';
import { withRecord } from '../../../src/foundry/floor/record';
import { MONDAY } from '../../planners/melt/scenarios';
import { imported, ordersOf, scenarioOf, takenBack, ticketOf, waitingOf, worked } from './scenarios';

const office = scenarioOf([{ quantity: 10, stage: 'moulding' }]);
const merged = (ours, theirs) => mergeRecords(ours, structuredClone(theirs)).scenario;

function recordedAs(id, scenario, ticket, scrap = 0) {
  const issued = [...(scenario.issued ?? []).filter((other) => other !== ticket), ticket];
  const counts = [{ pieces: ticket.items[0].pieces, scrap }];
  return {
    ...scenario,
    ...withRecord({ ...scenario, issued }, jobsAt([ticket], ticket)[0], counts, {
      id,
      at: `${MONDAY}T08:00`,
    }),
  };
}

test('however often, and at whatever moments, the floor sends its copy, the office ends where the floor is', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 5 }), fc.nat(2), fc.nat(2)), { maxLength: 14 }),
      (steps) => {
        let [ours, floor] = [office, office];
        for (const [turn, [step, wanted, scrap, sends]] of steps.entries()) {
          const pieces = Math.min(wanted, waitingOf(floor)[step] ?? 0);
          if (step === 3 && floor.done?.length) floor = takenBack(floor);
          else if (pieces > 0)
            floor = recordedAs(
              `r${turn}`,
              floor,
              ticketOf(['melt', 'grind', 'treat'][step], pieces, { turn }),
              Math.min(scrap, pieces),
            );
          for (let sent = 0; sent < sends; sent++) ours = merged(ours, floor);
        }
        ours = merged(ours, floor);
        expect(waitingOf(ours)).toEqual(waitingOf(floor));
        expect((ours.done ?? []).map(({ id }) => id)).toEqual((floor.done ?? []).map(({ id }) => id));
        expect(merged(ours, floor)).toBe(ours);
      },
    ),
    { seed: 1, numRuns: 150 },
  ));

test('two tablets each bring their own heat, and the same heat recorded twice counts once', () => {
  const issued = [ticketOf('melt', 4), ticketOf('melt', 3, { place: 'F2' })];
  const start = { ...office, issued };
  const both = merged(merged(start, recordedAs('a', start, issued[0])), recordedAs('b', start, issued[1], 1));
  expect([waitingOf(both), both.issued]).toEqual([[4, 6, 0], []]);
  expect(mergeRecords(both, recordedAs('c', start, issued[0]))).toMatchObject({
    scenario: both,
    added: [],
    doubled: [{ id: 'c-0' }],
  });
});

test('a record that the office has taken back does not return', () => {
  const floor = worked(office, 'melt', 4);
  expect(waitingOf(merged(takenBack(merged(office, floor)), floor))).toEqual([10, 0, 0]);
});

test.each([
  ['an open quantity that has fallen', { quantity: 6 }, 'open', [6, 4, 0]],
  ['an ordered quantity that was cut', { quantity: 6 }, 'ordered', [2, 4, 0]],
])('records that come after %s give what they would have given before it', (_, order, kind, waiting) => {
  const floor = worked(office, 'melt', 4);
  expect(waitingOf(imported(floor, ordersOf([{ ...order, stage: 'moulding' }]), kind))).toEqual(waiting);
  expect(
    waitingOf(merged(imported(office, ordersOf([{ ...order, stage: 'moulding' }]), kind), floor)),
  ).toEqual(waiting);
});

test('a record of a line that has gone joins the history, and is reported', () => {
  const merge = mergeRecords({ ...office, book: [] }, worked(office, 'melt', 4));
  expect(merge).toMatchObject({
    surplus: [{ items: [{ pieces: 4 }] }],
    scenario: { book: [], done: [{ place: 'F1' }] },
  });
});
