import { expect, test } from 'vitest';
import { dayAfter } from '../../../../src/foundry/calendar';
import { priorities } from '../../../../src/planners/melt/from-scenario/priority';
import { typicalShop } from '../../../../src/foundry/shop';
import { backlogOf } from '../../../../src/planners/melt/from-scenario/backlog';
import { dayProblem } from '../../../../src/planners/melt/from-scenario/day-problem';
import { atOnce } from '../../../../src/planners/steps';
import { MONDAY, scenarioOf } from '../scenarios';

const dueIn = (days) => dayAfter(MONDAY, days);
function each(part, orders, options = {}) {
  const { book, shop } = scenarioOf(orders, options);
  return [...priorities(book, shop, MONDAY).values()].map((priority) => Number(priority[part].toFixed(4)));
}

const THREE = [
  { due: dueIn(2), credit: 'C', quantity: 50 },
  { due: dueIn(6), credit: 'A', quantity: 5, mouldsPerDay: 2 },
  { due: dueIn(10), credit: 'E', quantity: 5, mouldsPerDay: 1 },
];

test('days 2, 6, 10, credits C, A, E and loads 1, 3, 5 give 0.66, 0.63 and 0.24', () => {
  expect(each('value', THREE)).toEqual([0.66, 0.63, 0.24]);
  expect(each('urgency', THREE)).toEqual([1, 0.5, 0]);
  expect(each('credit', THREE)).toEqual([0.5333, 0.9333, 0.1333]);
  expect(each('load', THREE)).toEqual([0, 0.5, 1]);
});

test("the shop's weights are used", () => {
  expect(each('value', THREE, { priorityWeights: { urgency: 0.25, credit: 0, load: 0.75 } })).toEqual([
    0.25, 0.5, 0.75,
  ]);
});

test('days to due are held within −30 and 90, and no date is 90', () => {
  const orders = [-400, -30, 30, 90, 400].map((days) => ({ due: dueIn(days) }));
  expect(each('urgency', [...orders, {}])).toEqual([1, 1, 0.5, 0, 0, 0]);
});

test('lines that do not differ get half, and credit C where none is given', () => {
  expect(each('value', [{}, {}])).toEqual([0.51, 0.51]);
});

test('a line past melting does not stretch the scales', () => {
  expect(each('value', [...THREE, { due: dueIn(-20), stage: 'grinding' }]).slice(0, 3)).toEqual([
    0.66, 0.63, 0.24,
  ]);
});

test('by due date only, priority is one over the days to due', () => {
  const orders = [-3, 0, 1, 4, 200].map((days) => ({ due: dueIn(days), credit: 'E' }));
  expect(each('value', [...orders, {}], { priorityRule: 'due' })).toEqual([1, 1, 1, 0.25, 0.005, 0.0111]);
});

test('pieces recorded as poured no longer count towards the load', () => {
  const order = { id: '', alloy: 'A', quantity: 9, pouredKg: 1, mouldsPerDay: 1 };
  const book = [0, 4, 8].map((melting) => ({ key: String(melting), order, progress: { melting } }));
  expect([...priorities(book, typicalShop([]), '2027-01-04').values()].map(({ load }) => load)).toEqual([
    1, 0.5, 0,
  ]);
});

test('scrap of a line that is further on is planned at the priority that the book shows', () => {
  const scenario = scenarioOf([
    { due: dueIn(1), quantity: 5, stage: 'grinding' },
    { due: dueIn(5) },
    { due: dueIn(9) },
  ]);
  scenario.book[0].progress = { scrapped: 2 };
  const { orders } = atOnce(dayProblem(backlogOf(scenario), [], MONDAY));
  const shown = [...priorities(scenario.book, scenario.shop, MONDAY).values()];
  expect(orders.map(({ priority }) => priority)).toEqual(shown.map(({ value }) => value));
});
