import fc from 'fast-check';
import { between, maybe } from '../../support/arbitraries';

const windows = fc.array(fc.tuple(between(1, 12), between(1, 6)), { maxLength: 6 }).map((spans) => {
  let time = 0;
  return spans.map(([open, closed]) => [(time += open), (time += closed)]);
});
const quota = fc.record({
  tasks: maybe(between(0, 3)),
  pieces: maybe(between(2, 9)),
  effort: maybe(between(2, 9)),
});
const common = {
  kw: between(0, 90),
  idleKw: between(0, 9),
  off: maybe(windows),
  noStart: maybe(windows),
  daily: maybe(quota),
  firstDay: maybe(quota),
};
const furnace = (kind) =>
  fc.record({
    ...common,
    kind: fc.constant(kind),
    minKg: maybe(between(0, 500)),
    maxKg: between(600, 1500),
    maxKgByFamily: maybe(fc.record({ B: fc.constantFrom(0, 900) })),
    setupHours: between(0, 3),
    hoursPerTonne: between(0, 5),
  });
const flag = fc.constantFrom(true, undefined);
const after = { waitHours: maybe(between(0, 8)), overnight: flag };
const step = fc.oneof(
  fc.record({
    ...after,
    hours: fc.dictionary(fc.constantFrom('S0', 'S1'), between(0, 6), { minKeys: 1 }),
  }),
  fc.record({ ...after, batch: fc.constant('melt') }),
  fc.record({
    ...after,
    batch: fc.constant('treat'),
    cooling: fc.constantFrom('water', undefined, undefined),
    soakC: maybe(between(880, 920)),
    furnace: fc.constantFrom('T0', undefined, undefined, undefined),
  }),
);
const job = fc.record({
  kg: between(1, 700),
  pouredKg: maybe(between(100, 2200)),
  pieceKg: maybe(between(1, 300)),
  family: fc.constantFrom('A', 'B'),
  cooling: fc.constantFrom('air', 'air', 'oil'),
  soakC: between(850, 950),
  releaseHours: maybe(between(0, 20)),
  dueHours: maybe(between(0, 60)),
  pieces: between(1, 4),
  effort: between(0, 4),
  delivery: fc.constantFrom('D0', 'D1', 'D2', 'D3', undefined),
  steps: fc.array(step, { maxLength: 5 }),
});
const deadline = fc.record({ hours: between(-5, 80), once: between(0, 100), perHour: between(0, 3) });

/** Most name steps and machines that go together. Nothing else about them need make sense. */
const placing = fc.record({
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  where: between(0, 11),
  start: between(-1, 50),
  slack: maybe(between(0, 30)),
  hours: maybe(between(0, 4)),
  open: flag,
  inTurn: flag,
});

function placed(jobs, { picks, where, slack, ...rest }) {
  const all = jobs.flatMap(({ id, steps }) => steps.map(({ batch }, step) => ({ job: id, step, batch })));
  const { batch } = all[picks[0] % all.length] ?? {};
  const like = where === 0 ? all : all.filter((other) => other.batch === batch);
  const prefix = { melt: 'F', treat: 'T' }[batch] ?? 'S';
  return {
    ...rest,
    by: slack && rest.start + slack,
    machines: where === 1 ? ['gone'] : where < 4 ? [`${prefix}0`, `${prefix}1`] : [prefix + (where % 2)],
    steps: picks.map((pick) => like[pick % like.length] ?? { job: 'gone', step: 0 }),
  };
}

/** Problems with all that the one plan adds, in whole hours. */
export const settledProblems = fc
  .record({
    singles: fc.tuple(fc.record(common), fc.record(common)),
    melters: fc.tuple(furnace('melt'), furnace('melt')),
    ovens: fc.tuple(furnace('treat'), furnace('treat')),
    jobs: fc.array(job, { minLength: 1, maxLength: 10, size: 'max' }),
    deadlines: maybe(fc.array(fc.array(deadline, { maxLength: 3 }), { minLength: 3, maxLength: 4 })),
    fixed: fc.array(placing, { maxLength: 8 }),
    start: maybe(fc.array(placing, { maxLength: 12 })),
    dayCount: between(0, 8),
    maxSpreadC: maybe(between(0, 100)),
    earlyWeight: fc.constantFrom(0, 1),
    loadCost: between(0, 5),
    lightLoadCost: between(0, 5),
  })
  .map(({ singles, melters, ovens, jobs: drawn, deadlines, fixed, start, dayCount, ...settings }) => {
    const named = (prefix, items) => items.map((item, index) => ({ id: prefix + index, ...item }));
    const jobs = named('J', drawn);
    return {
      planner: 'shop',
      lateWeight: 1,
      factors: { gridPerKwh: 0.5 },
      ...settings,
      machines: [...named('S', singles), ...named('F', melters), ...named('T', ovens)],
      jobs,
      days: Array.from({ length: dayCount }, (_, day) => 10 + 12 * day),
      deliveries: deadlines?.map((each, index) => ({ id: `D${index}`, deadlines: each })),
      fixed: fixed.map((each) => placed(jobs, each)),
      start: start?.map((each) => placed(jobs, each)),
    };
  });
