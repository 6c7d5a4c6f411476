import fc from 'fast-check';
import { between, maybe } from '../../support/arbitraries';
import { meltProblems } from './problems';

const family = fc.constantFrom('A', 'B', 'C');
const group = fc.uniqueArray(family, { minLength: 1 });

/** The problems of `meltProblems`, with moulds, moulding hours, earliest days and wash heats. */
export function problemsWithShopRules(sizes) {
  return meltProblems(sizes).chain((problem) =>
    fc
      .record({
        washes: maybe(fc.array(fc.record({ from: group, to: group }), { minLength: 1, maxLength: 2 })),
        mouldingHoursPerDay: maybe(between(0, 16)),
        furnaces: each(problem.furnaces, { lastFamily: maybe(family) }),
        orders: each(problem.orders, {
          perMould: maybe(between(1, 3)),
          mouldingHours: maybe(between(0, 9).map((thirds) => thirds / 3)),
          fromDay: maybe(between(-3, 2)),
        }),
      })
      .map((rules) => ({ ...problem, ...rules })),
  );
}

/** The same things, each with fields drawn for it. */
export const each = (things, fields) =>
  fc.tuple(...things.map((thing) => fc.record(fields).map((more) => ({ ...thing, ...more }))));
