import { planAll } from '../../src/plan/plan-all';
import { demoScenario } from '../../src/demos';
import { solverOn } from '../support/solve';
for (const n of ['jobbing', 'wind']) {
  const s = demoScenario(n, '2027-01-04');
  const t0 = performance.now();
  const p = await planAll(s, '2027-01-04', solverOn('release'), {
    onProgress: (x, b) => {
      if (b) console.log(Math.round(performance.now() - t0), b().outlook.totals.lateLines);
    },
  });
  console.log(
    n,
    Math.round(performance.now() - t0),
    p.outlook.totals,
    p.outlook.dueFirst,
    p.outlook.dates.filter((d) => d.due < '2027-01-04').length,
    p.outlook.bottleneck,
    p.schedule.schedules.length,
    p.treat.loads.map((l) => (l.kg / l.capacityKg).toFixed(2)),
    p.melt.totals.fill,
  );
}
