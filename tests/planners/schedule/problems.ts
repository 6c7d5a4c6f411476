import { between, maybe } from '../../support/arbitraries';

import fc from 'fast-check';

const hours = (max) =>
  fc.oneof(
    between(0, max),
    between(1, 7 * max).map((sevenths) => sevenths / 7),
  );

const off = fc.array(fc.tuple(hours(12), hours(6)), { maxLength: 6 }).map((spans) => {
  let time = 0;
  return spans.map(([open, closed]) => [(time += open), (time += closed)]);
});
const power = {
  kw: maybe(between(0, 90)),
  idleKw: maybe(between(0, 9)),
  fuelPerHour: maybe(between(0, 20)),
  off: maybe(off),
};
const furnace = (kind) =>
  fc.record({
    ...power,
    kind: fc.constant(kind),
    minKg: maybe(between(0, 500)),
    maxKg: between(500, 1500),
    maxKgByFamily: maybe(fc.record({ B: fc.oneof(fc.constant(0), between(300, 1600)) })),
    setupHours: maybe(hours(3)),
    hoursPerTonne: hours(5),
  });

/** Shop problems with off windows, waits, routes that differ and return, and oversize castings. */
export function shopProblems({ jobs = 12, steps = 5, batches = true } = {}) {
  const single = fc.record({
    hours: fc.dictionary(fc.constantFrom('M0', 'M1', 'M2'), hours(9), { minKeys: 1 }),
    waitHours: maybe(hours(8)),
  });
  const batch = fc.record({ batch: fc.constantFrom('melt', 'treat'), waitHours: maybe(hours(8)) });
  const job = fc.record({
    kg: between(1, 7000).map((tenths) => tenths / 10),
    pouredKg: maybe(between(100, 2200)),
    pieceKg: maybe(between(1, 300)),
    family: fc.constantFrom('A', 'B', undefined),
    pourC: maybe(between(1350, 1600)),
    cooling: fc.constantFrom('air', 'oil'),
    soakC: maybe(between(850, 1000)),
    releaseHours: maybe(hours(20)),
    dueHours: maybe(between(-10, 120)),
    steps: fc.array(batches ? fc.oneof(single, batch) : single, { maxLength: steps }),
  });
  return fc
    .record({
      objectives: maybe(fc.subarray(['makespan', 'penalty', 'carbon'], { minLength: 1 })),
      earlyWeight: fc.constantFrom(0, 0.1, 1),
      maxSpreadC: maybe(between(0, 100)),
      strictMinLoad: fc.constantFrom(false, false, true),
      singles: fc.array(fc.record(power), { minLength: 3, maxLength: 3 }),
      melters: fc.array(furnace('melt'), { minLength: 1, maxLength: 3 }),
      ovens: fc.array(furnace('treat'), { minLength: 1, maxLength: 2 }),
      jobs: fc.array(job, { minLength: 1, maxLength: jobs, size: 'max' }),
    })
    .map(({ singles, melters, ovens, jobs, ...settings }) => ({
      planner: 'shop',
      lateWeight: 1,
      factors: { materialPerKg: 1.5, gridPerKwh: 0.5, fuelPerUnit: 2 },
      ...settings,
      machines: [...singles, ...melters, ...ovens].map((machine, index) => ({ id: `M${index}`, ...machine })),
      jobs: jobs.map((drawn, index) => ({ id: `J${index}`, ...drawn })),
    }));
}
