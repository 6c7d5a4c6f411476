import { expect, test } from 'vitest';
import { withDaysDown } from '../../../src/foundry/what-if';
import { PLANNERS } from '../../../src/planners';
import { comparisonOf, runsLeft, withResult } from '../../../src/plan/compare/comparison';
import { movesOf } from '../../../src/plan/compare/moves';
import { outcomeOf } from '../../../src/plan/compare/outcome';
import { tableOf } from '../../../src/plan/compare/table';
import { solverOn } from '../../support/solve';
import { smallFoundry, TERMS, TODAY, withShop } from './scenarios';

const solve = solverOn('release');
const base = smallFoundry();
const down = (days, count = 1) =>
  withShop(base, {
    furnaces: base.shop.furnaces.map((each, at) =>
      at < count ? withDaysDown(each, days, base.shop, TODAY) : each,
    ),
  });

async function compared(scenarios) {
  let comparison = comparisonOf(scenarios, TERMS, TODAY);
  for (const run of runsLeft(comparison)) {
    const report = await (await PLANNERS[run.part]())(run.scenario, TODAY, solve, { iterations: 5 });
    comparison = withResult(comparison, run, outcomeOf(run.part, report, run.scenario));
  }
  const rows = tableOf(comparison).flatMap((block) => block.rows);
  return { comparison, cells: Object.fromEntries(rows.map(({ figure, cells }) => [figure, cells])) };
}

test('every scenario gets the same terms and no issued plan, and equal inputs are searched once', () => {
  const issued = [{ department: 'melt', day: TODAY, place: 'F1', turn: 0, number: 1, items: [] }];
  const settings = {
    ...base.settings,
    melt: { question: 'book', days: 9, method: 'ibba', seed: 8, ms: 9e5 },
  };
  const schedule = { pins: [], leadUp: [], issued: { day: TODAY, tasks: [] } };
  const other = { ...structuredClone(withShop(base, { rounds: 5 })), settings, issued, schedule };
  const runs = runsLeft(comparisonOf([base, other], TERMS, TODAY));
  const melts = runs.filter(({ part }) => part === 'melt').map(({ scenario }) => scenario);

  expect(runs.slice(0, 4).map(({ part }) => part)).toEqual(['melt', 'melt', 'grind', 'shop']);
  expect(runs).toHaveLength(16);
  expect(melts.map((scenario) => scenario.settings.melt.seed)).toEqual([1, 1, 2, 2, 3, 3, 4, 4]);
  expect(melts[1].settings).toEqual(melts[0].settings);
  expect(melts[1].issued).toBeUndefined();
});

test('finished searches are kept for the same terms and day only', async () => {
  const { comparison } = await compared([base, base]);
  const left = (terms, today) =>
    new Set(runsLeft(comparisonOf([base, base], terms, today, comparison)).map(({ part }) => part));
  expect(left(TERMS, TODAY)).toEqual(new Set());
  expect(left({ ...TERMS, pick: 'fastest' }, TODAY)).toEqual(new Set(['shop']));
  expect(left(TERMS, '2027-01-05').size).toBe(3);
});

test('energy adds up to the schedule’s own carbon, and prices change only the cost', async () => {
  const free = { currency: '€', kwh: 0, fuel: 0, heat: 0, hour: 0, lateDay: 0 };
  const priced = (prices) => withShop(base, { prices: { ...free, ...prices } });
  const { cells } = await compared([
    priced({ kwh: 2 }),
    priced({ kwh: 1 }),
    priced({ kwh: 1, currency: '¥' }),
  ]);
  const kwh = cells.kwh[0].sample.mean;

  expect(kwh * base.shop.works.emissions.grid.value).toBeCloseTo(cells.carbon[0].sample.mean, 3);
  expect(cells.cost[0].sample.mean).toBeCloseTo(2 * kwh);
  expect(cells.cost.map(({ verdict }) => verdict)).toEqual([undefined, 'better', 'otherCurrency']);
  expect(cells.kwh[1].verdict).toBe('same');
});

test('a furnace that is down for good sets the hub aside, which is no saving', async () => {
  const { comparison, cells } = await compared([base, down(Infinity)]);
  expect(cells.setAside[1]).toMatchObject({ text: '1', verdict: 'worse' });
  expect(cells.lateLines[1]).toMatchObject({ text: '1', verdict: 'worse' });
  for (const figure of ['makespan', 'kwh', 'cost', 'carbon'])
    expect(cells[figure][1].verdict).toBe('lessWork');
  expect(movesOf(comparison, 'shop')[0]).toMatchObject({ part: 'Hub', placings: [{}, { shift: Infinity }] });
});

test('a shop that pours nothing is late with all that is due in the days asked for', async () => {
  const book = base.book.map((line) => ({ ...line, order: { ...line.order, due: '2027-01-07' } }));
  const settings = { ...base.settings, melt: { ...base.settings.melt, aim: 'value' } };
  const { cells } = await compared([base, down(10, 2)].map((scenario) => ({ ...scenario, book, settings })));
  expect(cells.pouredLate.map(({ text }) => text)).toEqual(['0', '2']);
  expect(cells.pouredKg[1]).toMatchObject({ sample: { most: 0 }, verdict: 'worse' });
});
