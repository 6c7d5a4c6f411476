import { expect, test } from 'vitest';
import { withDaysDown } from '../../../src/foundry/what-if';
import { comparisonOf, runsLeft, withResult } from '../../../src/plan/compare/comparison';
import { movesOf } from '../../../src/plan/compare/moves';
import { outcomeOf } from '../../../src/plan/compare/outcome';
import { tableOf } from '../../../src/plan/compare/table';
import { trialsOn } from '../../support/trials';
import { smallShop } from '../questions/shops';
import { smallFoundry, TERMS, TODAY, withShop } from './scenarios';

const trial = trialsOn(TODAY, 5);
const unplanned = (scenarios) => scenarios.map((scenario) => ({ scenario }));
const base = smallFoundry();
const down = (days, count = 1) =>
  withShop(base, {
    furnaces: base.shop.furnaces.map((each, at) =>
      at < count ? withDaysDown(each, days, base.shop, TODAY) : each,
    ),
  });

async function compared(scenarios) {
  let comparison = comparisonOf(unplanned(scenarios), TERMS, TODAY);
  for (const run of runsLeft(comparison))
    comparison = withResult(comparison, run, outcomeOf(await trial(run), run.scenario));
  const rows = tableOf(comparison).flatMap((block) => block.rows);
  return { comparison, cells: Object.fromEntries(rows.map(({ figure, cells }) => [figure, cells])) };
}

test('copies start from the first plan on the same terms, and equal inputs are searched once', () => {
  const settings = { ...base.settings, melt: { ...base.settings.melt, method: 'ibba', seed: 8 } };
  const scenarios = [
    base,
    { ...structuredClone(base), settings },
    { ...withShop(base, { rounds: 5 }), settings },
    { ...base, book: base.book.map((line) => ({ ...line, order: { ...line.order, id: 'other' } })) },
  ];
  const entrants = scenarios.map((scenario, of) => ({ scenario, plan: { of, basis: 'kept' } }));
  const runs = runsLeft(comparisonOf(entrants, TERMS, TODAY));

  expect(runs.slice(0, 3).map(({ previous }) => previous)).toEqual(
    [0, 0, 3].map((of) => ({ of, basis: '' })),
  );
  expect(runs.map(({ scenario }) => scenario.settings.melt.seed).join('')).toBe('111222333444');
  expect(runs[1].scenario.settings).toEqual(runs[0].scenario.settings);
});

test('finished searches are kept for the same terms, day and start only', async () => {
  const { comparison } = await compared([base, base]);
  const left = (terms, today, plan) =>
    runsLeft(comparisonOf([{ scenario: base, plan }, { scenario: base }], terms, today, comparison)).length;
  expect(left(TERMS, TODAY)).toBe(0);
  expect(left({ ...TERMS, pick: 'fastest' }, TODAY)).toBe(4);
  expect(left(TERMS, '2027-01-05')).toBe(4);
  expect(left(TERMS, TODAY, {})).toBe(4);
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
  expect(cells.undated[1]).toMatchObject({ text: '1', verdict: 'worse' });
  for (const figure of ['kwh', 'cost', 'carbon']) expect(cells[figure][1].verdict).toBe('lessWork');
  expect(movesOf(comparison)[0]).toMatchObject({ part: 'Hub', placings: [{}, { shift: Infinity }] });
});

test('one more heat a day shows in the dates', async () => {
  const { comparison, cells } = await compared(
    [1, 2].map((rounds) => smallShop([{ quantity: 4, due: '2027-01-07', cooling: 'none' }], { rounds })),
  );
  expect(cells.lateLines).toMatchObject([{ text: '1' }, { text: '0', verdict: 'better' }]);
  expect(movesOf(comparison)[0].placings[1].shift).toBe(-2);
});
