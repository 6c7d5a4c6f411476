import { expect, test } from 'vitest';
import { outcomeOf, valueOf } from '../../../src/plan/compare/outcome';
import { allTicketsIn, ticketsIn } from '../../../src/plan/issue';
import { chosenView } from '../../../src/plan/outlook/dates';
import { momentAt } from '../../../src/planners/schedule/clock';
import { trialsOn } from '../../support/trials';
import { smallFoundry, TODAY, withShop } from '../compare/scenarios';

const planOf = (scenario) => trialsOn(TODAY, 5)({ scenario });
const timed = withShop(smallFoundry(), { power: { bands: [{ from: 0, to: 10, pricePerKwh: 2 }] } });

test('with a tariff, each heat is issued with the start of its task, also where two furnaces share a casting', async () => {
  const plan = await planOf(timed);
  const { machines, report } = chosenView(timed, plan.schedule);
  const tickets = ticketsIn(plan.melt);
  expect(tickets.filter(({ items }) => items.some(({ shared }) => shared))).toHaveLength(2);
  for (const { name, tasks } of machines.filter(({ stage }) => stage === 'melting'))
    expect(tickets.filter(({ place }) => place === name).map(({ start }) => start)).toEqual(
      tasks.map(({ start }) => momentAt(report.origin, start)).filter((at) => at.startsWith(tickets[0].day)),
    );
  expect(allTicketsIn(plan.melt).filter(({ start }) => start)).toEqual([]);
});

test('without a tariff, heats have no start', async () => {
  const tickets = ticketsIn((await planOf(smallFoundry())).melt);
  expect(tickets.length).toBeGreaterThan(0);
  expect(tickets.filter((ticket) => 'start' in ticket)).toEqual([]);
});

test('a comparison takes the cost of electricity from the bill', async () => {
  const plan = await planOf(timed);
  const { bill } = chosenView(timed, plan.schedule).schedule;
  const outcome = outcomeOf(plan, timed);
  const prices = { currency: '€', kwh: 99, fuel: 0, heat: 10, hour: 0, lateDay: 0 };
  expect(bill).toBeGreaterThan(0);
  expect(valueOf(outcome, 'bill', prices)).toBe(bill);
  expect(valueOf(outcome, 'cost', prices)).toBeCloseTo(bill + 10 * plan.melt.totals.heats);
});
