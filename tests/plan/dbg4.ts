import { planAll } from '../../src/plan/plan-all';
import { demoScenario } from '../../src/demos';
import { solverOn } from '../support/solve';
import { worked, laterIn } from './following';
let s = demoScenario('jobbing', '2027-01-04'),
  prev;
for (const day of ['2027-01-04', '2027-01-05', '2027-01-06', '2027-01-07']) {
  if (prev && day != '2027-01-06')
    s = {
      ...s,
      book: [
        ...s.book,
        ...s.book
          .slice(100, 108)
          .map((l) => ({ key: day + l.key, order: { ...l.order, id: 'N' + l.order.id, due: '2027-02-03' } })),
      ],
    };
  const p = await planAll(s, day, solverOn('release'), { previous: prev, withoutDueFirst: true });
  console.log(
    day,
    p.outlook.totals,
    prev && laterIn(p, prev).length,
    p.outlook.news.map((n) => n.kind).join(),
    p.schedule.heatNotes.length,
  );
  s = worked(s, p, day);
  prev = p;
}
