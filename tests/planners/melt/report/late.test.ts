import { describe, expect, test } from 'vitest';
import { dayAfter } from '../../../../src/foundry/calendar';
import { backlogOf } from '../../../../src/planners/melt/from-scenario/backlog';
import { writeReport } from '../../../../src/planners/melt/report/write';
import { describeLateness, explainLimit } from '../../../../src/planners/melt/report/explain-late';
import { atOnce } from '../../../../src/planners/steps';
import { furnace, MONDAY, scenarioOf } from '../scenarios';

const TUESDAY = dayAfter(MONDAY, 1);

/** Of a plan given as each day's heats: `[line, pieces]`, or nothing for an idle round. */
function reportOf(orders, plan, shop = {}) {
  const scenario = scenarioOf(orders, { melt: { aim: 'onTime' }, leadDays: 0, ...shop });
  for (const family of scenario.shop.families) family.group = family.name;
  const backlog = backlogOf(scenario);
  const heatOf = ([line, pieces], round) => {
    const { key, order } = scenario.book[line];
    return {
      round,
      furnace: 'F1',
      family: order.alloy,
      pours: [{ order: key, kg: pieces * order.pouredKg }],
    };
  };
  const days = plan.map((heats, at) => ({
    day: dayAfter(MONDAY, at),
    heats: heats.flatMap((heat, round) => (heat ? [heatOf(heat, round)] : [])),
  }));
  const draft = {
    ...{ backlog, days, plainDays: days, today: MONDAY, firstDay: MONDAY, score: 0, bound: 0, conflicts: [] },
    settings: { ...scenario.settings.melt, question: 'days' },
    priorities: new Map(scenario.book.map(({ key }) => [key, 1])),
  };
  return atOnce(writeReport(draft, false));
}

/** For the book's first line. */
const whyLate = (...given) => explainLimit(reportOf(...given).late.find(({ line }) => line === '1')).why;

describe('the limit that makes a line late', () => {
  const twoAlloys = [{ due: MONDAY }, { alloy: 'B' }];
  const otherFirst = [[[1, 1]], [[0, 1]]];

  test('is the heats of the only furnace that may melt it', () => {
    const furnaces = [furnace('F1', 1000), furnace('F2', 5000, 0, [{ family: 'A', kg: 0 }])];
    expect(whyLate(twoAlloys, otherFirst, { furnaces })).toMatch(
      /^Only F1 can melt it\. The only heat until .* is taken; this line lacks 100\skg of A/,
    );
  });

  test('is none where an idle round could take it', () => {
    expect(whyLate(twoAlloys, otherFirst, { rounds: 2 })).toMatch(/^There is room/);
  });

  test('is the heats where the idle round leaves none for a wash heat', () => {
    const washes = [
      { from: 'A', to: 'B' },
      { from: 'B', to: 'A' },
    ];
    const plan = [[[1, 1]], [undefined, [0, 1]]];
    const furnaces = [{ ...furnace('F1', 1000), lastFamily: 'B' }];
    expect(whyLate(twoAlloys, plan, { rounds: 2, washes, furnaces })).toMatch(/^1 of 2 heats.*lacks 100\skg/);
    expect(whyLate(twoAlloys, plan, { rounds: 4, washes, furnaces })).toMatch(/^There is room/);
  });

  test('is the heats where the idle round is on a day whose moulds are made', () => {
    const orders = [
      { due: TUESDAY, quantity: 2, mouldsPerDay: 1 },
      { alloy: 'B', quantity: 2 },
    ];
    const other = [1, 1];
    expect(whyLate(orders, [[[0, 1]], [other, other], [[0, 1]]], { rounds: 2 })).toMatch(/^3 of 4 heats/);
  });

  test('is the last line of an order that ships whole, even if it is late itself', () => {
    const whole = { id: 'W', due: MONDAY, shipsWhole: true };
    expect(whyLate([whole, { ...whole, alloy: 'B' }], [[], [[0, 1]], [[1, 1]]])).toMatch(
      /^Order W ships whole/,
    );
  });
});

test('the verdict calls the late lines the fewest only where no plan could save one', () => {
  const plan = [[[0, 1]], [[1, 1]], [[2, 1]]];
  const report = (...dues) =>
    reportOf(
      dues.map((days) => ({ due: dayAfter(MONDAY, days) })),
      plan,
    );
  expect(describeLateness(report(0, 1, 2))).toBe('No line is late');
  expect(describeLateness(report(-3, 1, 2))).toBe('The fewest late lines possible');
  expect(describeLateness(report(-3, 0, 0))).toBe('1 line cannot be on time in any plan');
});

test('no plan can save a line that ships with one whose pattern comes too late', () => {
  const whole = { id: 'W', due: MONDAY, shipsWhole: true };
  const report = reportOf([whole, { ...whole, earliest: TUESDAY }], [[[0, 1]], [[1, 1]]]);
  expect([report.totals.lateLines, describeLateness(report)]).toEqual([2, 'The fewest late lines possible']);
});
