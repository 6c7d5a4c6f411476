import { foundry, MONDAY } from './following';
import { planAll } from '../../src/plan/plan-all';
import { demoScenario } from '../../src/demos';
import { solverOn } from '../support/solve';
const n = +process.argv[2];
let s = demoScenario('jobbing', MONDAY);
const k = Math.max(1, Math.round(n / s.book.length));
if (k > 1)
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
const solve0 = solverOn('release');
const cpu = () => Math.round(process.cpuUsage().user / 1e3);
const t0 = performance.now();
const solve = async (p, q, o) => {
  const a = cpu();
  const r = await solve0(p, q, o);
  console.log(
    p.name,
    q.dueFirst || q.unsearched || '',
    Math.round(o.ms),
    'cpu',
    a,
    '->',
    cpu(),
    'wall',
    Math.round(performance.now() - t0),
    r.score ?? r.front[0].penalty,
  );
  return r;
};
const p = await planAll(s, MONDAY, solve, {
  onProgress: (x, b) => {
    if (b) {
      const a = cpu();
      console.log('preview', a, b().outlook.totals, cpu());
    }
  },
});
console.log(
  s.book.length,
  cpu(),
  p.outlook.totals,
  p.outlook.dueFirst,
  p.outlook.dates.filter((d) => d.estimate).length,
  p.schedule.lots.length,
  p.melt.days.length,
  p.melt.leftOut.length,
  process.memoryUsage().rss / 1e6,
);
