import { expect, test } from 'vitest';
import { demoScenario } from '../../../src/demos';
import { newLines } from '../../../src/foundry/order';
import { newFurnace } from '../../../src/foundry/shop';
import { resized, withDaysDown, withLongerDays, withRushOrder } from '../../../src/foundry/what-if';
import { differencesOf } from '../../../src/plan/compare/differences';
import { smallFoundry, TODAY, withShop } from './scenarios';

const said = (base, other) => differencesOf(base, other, TODAY).map((text) => text.replaceAll('\u00a0', ' '));
const rushed = (scenario, id) => ({
  ...scenario,
  ...withRushOrder(scenario, { id, part: `Part ${id}`, alloy: 'GE240', quantity: 3, pieceKg: 10 }),
});

test('each quick change is one sentence', () => {
  const base = smallFoundry();
  const { furnaces, works, grinding } = base.shop;
  const other = withShop(rushed(base, 'R'), {
    furnaces: [
      withDaysDown(furnaces[0], 2, base.shop, TODAY),
      resized(furnaces[1], 1500),
      newFurnace('F3', 500),
    ],
    rounds: 5,
    flasks: [{ type: 'l', stock: 6 }],
    works: { ...works, shifts: withLongerDays(works.shifts, 8) },
    grinding: { ...grinding, roster: grinding.roster.with(1, { ...grinding.roster[1], inToday: false }) },
  });
  expect(said(base, structuredClone(base))).toEqual([]);
  expect(said(base, other)).toEqual([
    'Rush order: 3 × Part R.',
    'F1 is down for 2 working days.',
    'F2 holds 1,500 kg, not 1,000 kg.',
    'F3 is added, to melt 500 kg.',
    'Each furnace makes 5 heats a day, not 4.',
    'Shifts last 24 h a day, not 16 h.',
    'Grinder 2 is absent.',
    'l flasks: 6 instead of 4.',
  ]);
});

test('lines are matched by what they are, not by their keys or places', () => {
  const base = smallFoundry();
  const [hub, cap] = base.book.map(({ order }) => order);
  const imported = (...orders) => ({ ...base, book: newLines(orders) });
  expect(said(base, imported(cap, hub))).toEqual([]);
  expect(said(base, imported({ ...cap, quantity: 5 }))).toEqual([
    '1 × Hub is missing.',
    '1 order line has another quantity, date or detail.',
  ]);
});

test('moulding lead days, later cycles, promises and issued work are said', () => {
  const cycle = { cooling: 'water', soakC: 900 };
  const treated = (later) => {
    const plain = smallFoundry();
    return withShop(plain, {
      treatment: { ...plain.shop.treatment, recipes: [{ alloy: 'GE240', cycle, later }] },
    });
  };
  const [base, tempered] = [treated(), treated([cycle])];
  const other = {
    ...withShop(tempered, { mouldLeadDays: 2 }),
    book: base.book.with(0, { ...base.book[0], promised: TODAY }),
    issued: [{ department: 'mould', day: TODAY, place: 'Line', turn: 0, items: [] }],
  };
  expect(said(base, other)).toEqual([
    '1 order line has another promised day.',
    'Working days from mould to pour: 2 instead of not set.',
    'Other values under Shop, Heat treatment.',
    'Other work is issued.',
  ]);
});

/** Every way to change one number or flag, in the first item of each list. */
function* nudges(value, path = '') {
  if (typeof value === 'number') yield [path, value + 1];
  else if (typeof value === 'boolean') yield [path, !value];
  else if (Array.isArray(value))
    for (const [place, item] of nudges(value[0], `${path}[0]`)) yield [place, value.with(0, item)];
  else if (value && typeof value === 'object')
    for (const [field, part] of Object.entries(value))
      for (const [place, item] of nudges(part, `${path}.${field}`))
        yield [place, { ...value, [field]: item }];
}

test('no figure of a shop or an order changes unsaid, but for a colour', () => {
  const demo = demoScenario('wind', TODAY);
  const changes = [...nudges({ shop: demo.shop, book: demo.book })];
  const unsaid = changes.filter(([, change]) => said(demo, { ...demo, ...change }).length === 0);
  expect(changes.length).toBeGreaterThan(50);
  expect(unsaid.map(([place]) => place)).toEqual(['.shop.families[0].colour']);
});
