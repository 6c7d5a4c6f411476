import fc from 'fast-check';
import loadHighs from 'highs';
import { beforeAll, describe, expect, test } from 'vitest';
import { range, sum } from '../../src/foundry/lists';
import { compileProbe } from '../support/probe';

const between = (min, max) => fc.integer({ min, max });

/** Small whole numbers make many ties, and so degenerate bases. Over 150 columns are priced in part. */
const programmes = between(1, 15).chain((rows) =>
  fc.record({
    limits: fc.array(between(0, 20), { minLength: rows, maxLength: rows }),
    columns: fc.array(
      fc.record({
        gain: between(0, 30),
        entries: fc.uniqueArray(fc.tuple(between(0, rows - 1), between(1, 6)), {
          minLength: 1,
          maxLength: rows,
          selector: ([row]) => row,
        }),
      }),
      { minLength: 1, maxLength: 200, size: 'max' },
    ),
  }),
);

describe('the simplex method', () => {
  let simplex, highs;
  beforeAll(async () => {
    simplex = (await compileProbe('simplex'))();
    highs = await loadHighs();
  }, 60_000);

  function addColumn({ gain, entries }) {
    for (const [row, coefficient] of entries) simplex.addEntry(row, coefficient);
    return simplex.addColumn(gain);
  }

  function solve() {
    let pivots = 0;
    while (pivots < 1000 && simplex.improve(1e-9)) pivots++;
    expect(pivots).toBeLessThan(1000);
  }

  function optimumByHighs({ limits, columns }) {
    const term = (factor, column) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} x${column}`;
    const rows = limits.map(() => []);
    columns.forEach(({ entries }, column) => {
      for (const [row, coefficient] of entries) rows[row].push(term(coefficient, column));
    });
    const result = highs.solve(
      [
        'Maximize',
        `gain: ${columns.map(({ gain }, column) => term(gain, column)).join(' ')}`,
        'Subject To',
        ...rows.flatMap((terms, row) =>
          terms.length ? [`r${row}: ${terms.join(' ')} <= ${limits[row]}`] : [],
        ),
        'End',
      ].join('\n'),
    );
    expect(result.Status).toBe('Optimal');
    return result.ObjectiveValue;
  }

  /** The objective is HiGHS's, and both the values and the duals are feasible and reach it. */
  function expectOptimal({ limits, columns }) {
    const optimum = optimumByHighs({ limits, columns });
    expect(simplex.objective()).toBeCloseTo(optimum, 6);
    const rows = range(limits.length);
    const basic = rows.filter((row) => simplex.basic(row) >= 0);
    const left = [...limits];
    for (const place of basic)
      for (const [row, coefficient] of columns[simplex.basic(place)].entries)
        left[row] -= coefficient * simplex.value(place);
    const slackOfDuals = columns.map(
      ({ gain, entries }) => sum(entries, ([row, coefficient]) => coefficient * simplex.dual(row)) - gain,
    );
    expect(
      Math.min(...left, ...rows.map(simplex.value), ...rows.map(simplex.dual), ...slackOfDuals),
    ).toBeGreaterThan(-1e-6);
    expect(sum(basic, (row) => columns[simplex.basic(row)].gain * simplex.value(row))).toBeCloseTo(
      optimum,
      6,
    );
    expect(sum(rows, (row) => limits[row] * simplex.dual(row))).toBeCloseTo(optimum, 6);
  }

  test('solves packing programmes whose rows and columns come between pivots, and again after a gain changes', () =>
    fc.assert(
      fc.property(programmes, fc.nat(), between(-30, 30), ({ limits, columns }, drawn, change) => {
        simplex.begin(limits.length);
        let rows = 0;
        for (const column of columns) {
          while (column.entries.some(([row]) => row >= rows)) simplex.addRow(limits[rows++]);
          if (addColumn(column) % 3 === 0) simplex.improve(1e-9);
        }
        solve();
        expectOptimal({ limits: limits.slice(0, rows), columns });

        const changed = Math.max(0, simplex.basic(drawn % rows));
        simplex.changeGain(changed, change);
        solve();
        expectOptimal({
          limits: limits.slice(0, rows),
          columns: columns.map((column, at) =>
            at === changed ? { ...column, gain: column.gain + change } : column,
          ),
        });
      }),
      { seed: 1, numRuns: 60 },
    ));

  test('solves covering programmes from a first basis of one column a row', () =>
    fc.assert(
      fc.property(programmes, (drawn) => {
        const limits = drawn.limits.map((limit) => -limit);
        const columns = [
          ...limits.map((_, row) => ({ gain: -10, entries: [[row, -1 - (row % 3)]] })),
          ...drawn.columns.map(({ gain, entries }) => ({
            gain: -1 - gain,
            entries: entries.map(([row, coefficient]) => [row, -coefficient]),
          })),
        ];
        simplex.begin(limits.length);
        for (const limit of limits) simplex.addRow(limit);
        columns.forEach(addColumn);
        for (const row of range(limits.length)) simplex.pivot(row, row);
        solve();
        expectOptimal({ limits, columns });
      }),
      { seed: 2, numRuns: 60 },
    ));

  test('makes no pivot on a column that no row limits', () => {
    simplex.begin(1);
    simplex.addRow(5);
    addColumn({ gain: 1, entries: [[0, -1]] });
    expect(simplex.improve(1e-9)).toBe(0);
    expect(simplex.objective()).toBe(0);
  });
});
