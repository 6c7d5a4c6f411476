import { MONDAY } from './following';
import { planAll } from '../../src/plan/plan-all';
import { demoScenario } from '../../src/demos';
import { solverOn } from '../support/solve';
let s = demoScenario('jobbing', MONDAY);
const k = +process.argv[2];
s = {
  ...s,
  book: Array.from({ length: k }, (_, c) =>
    s.book
      .filter((l) => c == 0 || !l.order.stage)
      .map((l) => ({
        key: `${c}-${l.key}`,
        order: {
          ...l.order,
          id: l.order.id + c,
          due: new Date(Date.parse(l.order.due) + c * 70 * 864e5).toISOString().slice(0, 10),
        },
      })),
  ).flat(),
};
const t0 = performance.now();
const p = await planAll(s, MONDAY, solverOn('release'), {
  onProgress: (x, b) => {
    if (b) console.log(Math.round(performance.now() - t0), b().outlook.totals.lateLines);
  },
});
console.log(
  s.book.length,
  Math.round(performance.now() - t0),
  p.outlook.totals,
  p.outlook.dueFirst,
  p.outlook.dates.filter((d) => d.estimate).length,
  p.schedule.lots.length,
  process.memoryUsage().rss / 1e6,
);
