import fc from 'fast-check';
import { expect, test } from 'vitest';
import { daysBetween } from '../../../src/foundry/calendar';
import { groupBy, sum } from '../../../src/foundry/lists';
import { MELT_QUESTIONS } from '../../../src/foundry/scenario';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { explain } from '../../../src/planners/melt/report/explain';
import { planMelt } from '../../../src/planners/melt/plan';
import { backlogOf } from '../../../src/planners/melt/from-scenario/backlog';
import { plainHeats } from '../../../src/planners/melt/report/plain';
import { bookProblem, dayProblem } from '../../../src/planners/melt/from-scenario/day-problem';
import { sequenced } from '../../../src/planners/melt/rounds/sequence';
import { atOnce } from '../../../src/planners/steps';
import { furnace, MONDAY, scenarioOf, scenarios, solve } from './scenarios';

const asHeats = (day, firstRound = 0) =>
  day.heats.map(({ round, furnace, family, castings }) => ({
    round: firstRound + round,
    furnace,
    family,
    pours: castings.map(({ line, kg }) => ({ order: line, kg })),
  }));

function plainOf(scenario, goal) {
  const backlog = backlogOf(scenario);
  const forDay = atOnce(dayProblem(backlog, [], MONDAY));
  const problem = goal === 'clear' ? bookProblem(backlog, forDay) : forDay;
  return { backlog, problem, heats: atOnce(plainHeats(problem, ({ id }) => backlog.work.get(id).due)) };
}

test.each(MELT_QUESTIONS)(
  '%s: every piece is poured once or left out, and the days as shown pass the check',
  (question) =>
    fc.assert(
      fc.asyncProperty(scenarios(question), async (scenario) => {
        const report = await planMelt(scenario, MONDAY, solve, { iterations: 10 });
        const castings = report.days.flatMap(({ heats }) => heats.flatMap((heat) => heat.castings));
        for (const { key, order } of scenario.book) {
          const own = ({ line }) => line === key;
          const poured = sum(
            castings.filter(own),
            ({ pieces, sharedWith }) => pieces / (1 + sharedWith.length),
          );
          expect(poured + sum(report.leftOut.filter(own), ({ pieces }) => pieces)).toBeCloseTo(
            order.quantity,
          );
        }
        for (const { reason } of report.leftOut)
          expect(explain(reason).why).not.toMatch(/NaN|undefined|∞|-\d/);

        const backlog = backlogOf(scenario);
        const earlier = [];
        if (question === 'book') {
          const heats = report.days.flatMap((day, index) => asHeats(day, index * scenario.shop.rounds));
          expect(
            checkMeltPlan(bookProblem(backlog, atOnce(dayProblem(backlog, [], MONDAY))), { heats }),
          ).toEqual([]);
        } else
          for (const day of report.days) {
            const heats = asHeats(day);
            expect(checkMeltPlan(atOnce(dayProblem(backlog, earlier, day.day)), { heats })).toEqual([]);
            earlier.push({ day: day.day, heats });
          }
      }),
      { seed: 1, numRuns: 25 },
    ),
);

test('no day has more flasks full than the shop owns', () =>
  fc.assert(
    fc.asyncProperty(scenarios('days'), async (scenario) => {
      const { days } = await planMelt(scenario, MONDAY, solve, { iterations: 10 });
      const { flasks, families } = scenario.shop;
      const smallFlasksIn = ({ line, flask, kg, pouredKg }) =>
        /^ ?s$/i.test(flask) ? (kg / pouredKg) * (scenario.book[line - 1].order.flasksPerPiece ?? 1) : 0;
      for (const { day, flasks: uses } of days) {
        const hot = days.filter(
          (other) => other.day <= day && daysBetween(other.day, day) < families[0].coolingDays,
        );
        const full = Math.round(
          sum(
            hot.flatMap(({ heats }) => heats.flatMap(({ castings }) => castings)),
            smallFlasksIn,
          ),
        );
        expect(full).toBeLessThanOrEqual(flasks[0].stock);
        expect(uses[0].used + uses[0].cooling).toBe(full);
      }
    }),
    { seed: 2, numRuns: 15 },
  ));

test.each(['value', 'clear'])('the plain plan for %s passes the check', (goal) =>
  fc.assert(
    fc.property(scenarios('today'), (scenario) => {
      const { problem, heats } = plainOf(scenario, goal);
      expect(checkMeltPlan(problem, { heats })).toEqual([]);
    }),
    { seed: 3, numRuns: 250 },
  ),
);

test('a day put in sequence passes the check, and without shared castings no furnace returns to a family', () =>
  fc.assert(
    fc.property(scenarios('today'), (scenario) => {
      const { backlog, problem, heats } = plainOf(scenario, 'value');
      const inOrder = sequenced(backlog, { day: MONDAY, heats }, problem.furnaces, true);
      expect(inOrder).toHaveLength(heats.length);
      expect(checkMeltPlan(problem, { heats: inOrder })).toEqual([]);
      const inPart = ({ order, kg }) => kg < backlog.work.get(order).pouredKg;
      if (heats.some(({ pours }) => pours.some(inPart))) return;
      for (const run of groupBy(inOrder, (heat) => heat.furnace).values()) {
        const changes = run.map(({ family }) => family).filter((family, at, all) => family !== all[at - 1]);
        expect(changes).toEqual([...new Set(changes)]);
      }
    }),
    { seed: 4, numRuns: 250 },
  ));

test('the plain plan fills by due date, passes over a light heat, and shares a heavy casting', () => {
  const scenario = scenarioOf(
    [
      { alloy: 'B', due: '2025-03-01' },
      { pouredKg: 1100, due: '2025-03-02' },
      { pouredKg: 200, quantity: 9, due: '2025-03-09' },
      { pouredKg: 500, due: '2025-03-04' },
    ],
    { furnaces: [furnace('F1', 1000, 300), furnace('F2', 1000, 300)] },
  );
  expect(
    plainOf(scenario, 'value').heats.map(({ pours }) => pours.map(({ order, kg }) => `${order}: ${kg}`)),
  ).toEqual([
    ['2: 800', '3: 200'],
    ['2: 300', '4: 500', '3: 200'],
  ]);
});
