import { describe, expect, test } from 'vitest';
import { totalsOf, weeksOf } from '../../../src/foundry/floor/history';
import { jobsAt } from '../../../src/foundry/floor/job';
import { countsOf } from '../../../src/foundry/floor/record';
import { historyTables } from '../../../src/sheets/export/history';
import {
  imported,
  ordersOf,
  recorded,
  scenarioOf,
  takenBack,
  ticketOf,
  waitingOf,
  worked,
} from './scenarios';

const poured = (pieces, order = {}, routes) => worked(scenarioOf([order], routes), 'melt', pieces);
const firstJob = ({ issued }) => jobsAt(issued, issued[0])[0];

describe('where pieces wait', () => {
  test('a book with no stages waits everywhere for a planner on its own, and is unpoured on the floor', () => {
    const scenario = scenarioOf([{}, {}]);
    expect(waitingOf(scenario)).toEqual([10, 10, 10]);
    expect(() => worked(scenario, 'grind', 4)).toThrow('No piece is waiting');
    const after = worked(scenario, 'melt', 4, 1);
    expect([waitingOf(after), waitingOf(after, '2')]).toEqual([
      [7, 3, 0],
      [10, 0, 0],
    ]);
    expect(waitingOf(takenBack(after))).toEqual([10, 10, 10]);
  });

  test('scrap is poured again although the order is past melting', () => {
    const scrapped = worked(scenarioOf([{ stage: 'treatment' }]), 'treat', 4, 2);
    expect(waitingOf(scrapped)).toEqual([2, 0, 6]);
    expect(waitingOf(worked(scrapped, 'melt', 2))).toEqual([0, 2, 6]);
  });

  test('work that needs no treatment is finished once it is ground', () => {
    expect(waitingOf(worked(poured(10, { cooling: 'none' }), 'grind', 4))).toEqual([0, 6, 0]);
  });

  test('pieces follow their family’s route, through a stage that comes twice', () => {
    let scenario = poured(10, {}, { A: ['melting', 'treatment', 'grinding', 'treatment'] });
    const seen = ['treat', 'grind', 'treat'].map((department) =>
      waitingOf((scenario = worked(scenario, department, 10))),
    );
    expect(seen).toEqual([
      [0, 10, 0],
      [0, 0, 10],
      [0, 0, 0],
    ]);
  });

  test('a held line is in no plan, and its issued work can still be recorded', () => {
    const scenario = poured(4);
    const held = { ...scenario, book: [{ ...scenario.book[0], hold: true }] };
    expect(waitingOf(held)).toEqual([0, 0, 0]);
    expect(worked(held, 'grind', 4).book[0].progress).toEqual({ melting: 0, grinding: 4 });
  });
});

describe('recording', () => {
  test('a heat leaves the tickets and the pins, ends its request, and all comes back', () => {
    const [ticket, other] = [ticketOf('melt', 8), ticketOf('melt', 2, { turn: 1 })];
    const before = {
      ...scenarioOf([{}]),
      issued: [other, ticket],
      pins: [{ ...ticket, whole: true }],
      done: [],
    };
    before.book[0].pourToday = true;
    const after = recorded(before, firstJob(before), [{ pieces: 10, scrap: 0 }]);
    expect(after).toMatchObject({ issued: [other], pins: [], book: [{ pourToday: undefined }] });
    expect(after.done).toMatchObject([
      { items: [{ pieces: 10, kg: 1000, order: 'O1' }], charge: { of: 'A' } },
    ]);
    expect(countsOf(after, firstJob(after))).toEqual([{ pieces: 0, scrap: 0 }]);
    expect(takenBack(after)).toEqual({ ...before, takenBack: [after.done[0].record.id] });
  });

  test('a grinder’s list and pin shrink piece by piece', () => {
    const before = { ...poured(10), issued: [ticketOf('grind', 6)], pins: [ticketOf('grind', 3)] };
    const after = recorded(before, firstJob(before), [{ pieces: 2, scrap: 1 }]);
    expect([after.issued, after.pins]).toEqual([[ticketOf('grind', 4)], [ticketOf('grind', 1)]]);
    expect(takenBack(after)).toMatchObject({ issued: before.issued, pins: before.pins, done: before.done });
  });

  test('heats that share a casting are recorded and taken back together, and count it once', () => {
    const items = [{ line: '1', pieces: 1, kg: 750, shared: true }];
    const issued = ['F2', 'F1'].map((place) => ticketOf('melt', 1, { place, items }));
    const before = { ...scenarioOf([{ quantity: 2, pouredKg: 1500 }]), issued };
    const after = recorded(before, firstJob(before));
    expect([after.issued, waitingOf(after)]).toEqual([[], [1, 1, 0]]);
    expect(totalsOf(after.done)).toEqual({ tickets: 2, pieces: 1, scrap: 0, kg: 1500, fill: 0.75 });
    const [{ columns, rows }] = historyTables(after.done);
    expect(rows.map((row) => row[columns.findIndex(({ heading }) => heading === 'Pieces')])).toEqual([
      1,
      undefined,
    ]);
    expect(takenBack(after).issued).toEqual(issued.toReversed());
  });

  test.each([
    [{ pieces: 11, scrap: 0 }, 'Enter 0 to 10 pieces'],
    [{ pieces: NaN, scrap: 0 }, 'Enter 0 to 10 pieces'],
    [{ pieces: 2, scrap: 3 }, 'Enter 0 to 2'],
    [{ pieces: 0, scrap: 0 }, 'no piece to record'],
  ])('refuses %j', (count, message) => {
    const scenario = { ...scenarioOf([{}]), issued: [ticketOf('melt', 5)] };
    expect(() => recorded(scenario, firstJob(scenario), [count])).toThrow(message);
  });

  test.each([
    ['have moved on', () => worked(poured(4), 'grind', 1)],
    ['poured again', () => worked(worked(scenarioOf([{}]), 'melt', 1, 1), 'melt', 1)],
    ['left the order book', () => ({ ...poured(4), book: [] })],
    ['another stage', () => imported(poured(4), ordersOf([{ stage: 'grinding' }]))],
    ['booked pieces', () => imported(poured(4), ordersOf([{ quantity: 6 }]), 'open')],
  ])('says why a record stays: %s', (why, scenario) => {
    expect(() => takenBack(scenario(), 0)).toThrow(why);
  });

  test('weeks begin on Monday, and an idle one is not skipped', () => {
    const scenario = ['2025-03-03', '2025-03-09', '2025-03-17'].reduce(
      (before, day, index) => worked(before, 'melt', index + 1, 0, day),
      scenarioOf([{}]),
    );
    expect(weeksOf(scenario.done).map(({ monday, fill }) => [monday, fill])).toEqual([
      ['2025-03-03', 0.15],
      ['2025-03-10', undefined],
      ['2025-03-17', 0.3],
    ]);
  });
});

describe('a later file', () => {
  const underWay = () => worked(poured(6), 'grind', 2);

  test.each([
    ['ordered', { quantity: 12 }, [6, 4, 2]],
    ['ordered', { quantity: 7 }, [1, 4, 2]],
    ['ordered', { quantity: 3 }, [0, 1, 2]],
    ['open', { quantity: 4 }, [4, 4, 2]],
    ['open', { quantity: 3 }, [3, 4, 2]],
    ['ordered', { stage: 'grinding' }, [4, 4, 2]],
    ['ordered', { stage: 'treatment' }, [4, 4, 2]],
    ['ordered', { stage: 'done' }, [4, 0, 0]],
    ['ordered', undefined, [0, 4, 2]],
  ])(
    'with %s quantities and %j leaves %j of 4 to pour, 4 to grind and 2 to treat',
    (kind, order, waiting) => {
      expect(waitingOf(imported(underWay(), ordersOf(order ? [order] : []), kind))).toEqual(waiting);
    },
  );

  test('an advanced stage takes along pieces whose step nobody recorded, but not scrap', () => {
    const scenario = worked(scenarioOf([{}]), 'melt', 10, 2);
    expect(waitingOf(imported(scenario, ordersOf([{ stage: 'treatment' }])))).toEqual([2, 0, 8]);
  });

  test('tells of pieces under way that it no longer counts, and drops them on request', () => {
    const letGo = { underWay: false, lacking: false };
    const fallen = imported(underWay(), ordersOf([{ quantity: 7 }]), 'open', letGo);
    expect([fallen.update.uncounted[0].pieces, waitingOf(fallen)]).toEqual([3, [4, 3, 0]]);
    const { update } = imported(underWay(), [], 'ordered', letGo);
    expect([update.uncounted[0].pieces, update.gone.length, update.book]).toEqual([6, 1, []]);
  });

  test('the book does not wait everywhere again when its last recorded line has gone', () => {
    const after = imported(worked(poured(10, { cooling: 'none' }), 'grind', 10), ordersOf([{ id: 'new' }]));
    expect(after.book.map(({ key }) => waitingOf(after, key))).toEqual([[10, 0, 0]]);
  });
});

test('a pin ends with its heat although one of them was carried to a later day', () => {
  const [friday, monday, tuesday] = ['2027-01-01', '2027-01-04', '2027-01-05'];
  const pinsLeft = (pinDay, heatDay) => {
    const [pins, issued] = [pinDay, heatDay].map((day) => [ticketOf('melt', 4, { day })]);
    const scenario = { ...scenarioOf([{}]), pins, issued };
    const after = recorded(scenario, firstJob(scenario), undefined, monday);
    expect(takenBack(after).pins).toEqual(pins);
    return after.pins.length;
  };
  expect([pinsLeft(friday, monday), pinsLeft(monday, friday), pinsLeft(tuesday, monday)]).toEqual([0, 0, 1]);
});
