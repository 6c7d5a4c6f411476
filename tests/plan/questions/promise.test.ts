import { expect, test } from 'vitest';
import { demoScenario } from '../../../src/demos';
import { workingDaysFrom } from '../../../src/foundry/calendar';
import { asPlanned } from '../../../src/foundry/floor/as-planned';
import { DEPARTMENTS } from '../../../src/foundry/tickets';
import { withAllIssued } from '../../../src/plan/issue';
import { findDelivery } from '../../../src/plan/questions/enquiry/answer';
import { trialsOn } from '../../support/trials';
import { MONDAY } from './shops';

test('a promise holds on every day until it is due, when work is recorded as planned', async () => {
  const demo = demoScenario('jobbing', MONDAY);
  const shop = { ...demo.shop, rounds: 1 };
  const run = trialsOn(MONDAY, 2);
  const given = { ...demo, shop, book: demo.book.filter((_, at) => at % 15 === 0) };
  const subject = { scenario: given, today: MONDAY, plan: await run({ scenario: given }) };
  const { alloy, flask } = demo.book[0].order;
  const { offers } = await findDelivery(
    subject,
    { id: 'NEW', alloy, flask, quantity: 6, pieceKg: 120 },
    { run },
  );

  expect(offers.calm).toBeDefined();
  for (const { promised, change, plan: first } of Object.values(offers)) {
    let [scenario, plan] = [{ ...subject.scenario, ...change }, first];
    const { key } = change.book.at(-1);
    const dates = [];
    for (const day of workingDaysFrom(shop.calendar, MONDAY, 30).filter((day) => day <= promised)) {
      plan = await trialsOn(day, 2)({ scenario, previous: plan });
      dates.push(...plan.outlook.dates.flatMap(({ line, done }) => (line === key ? done : [])));
      scenario = { ...scenario, issued: withAllIssued(scenario, plan) };
      for (const department of DEPARTMENTS)
        scenario = {
          ...scenario,
          ...asPlanned(scenario, department, day, { id: day + department, at: `${day}T22:00` }),
        };
    }
    expect(dates.length).toBeGreaterThan(2);
    expect(dates.filter((done) => done > promised)).toEqual([]);
  }
});
