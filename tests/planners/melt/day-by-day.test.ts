import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMeltPlan } from '../../../src/planners/melt/check';
import { planMelt } from '../../../src/planners/melt/plan';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { between, maybe } from '../../support/arbitraries';
import { MONDAY, poursOf, scenarioOf, solve } from './scenarios';
import { each, problemsWithShopRules } from './shop-rules';

const DAYS = [0, 1, 4, 5];
const planBy = (method, problem, more = {}) =>
  solve(meltPlanner, problem, { method, seed: 1, iterations: 3, population: 6, ...more });

const weeks = problemsWithShopRules({ goal: 'deliver', orders: 10, quantity: 9 }).chain((problem) =>
  fc
    .record({
      lightCost: maybe(between(0, 5)),
      washesSameDay: fc.boolean(),
      mouldDays: maybe(fc.constantFrom([0, 0, 1, 4], [0, 0, 0, 5])),
      mouldingHoursByDay: maybe(fc.array(between(0, 16), { minLength: 1, maxLength: 3 })),
      flasksHeld: maybe(fc.array(fc.record({ S: between(0, 4) }), { maxLength: 3 })),
      deliveries: each([{ id: 'X' }, { id: 'Y' }], {
        dueDay: between(-2, 6),
        lateCost: maybe(between(0, 300)),
        dayCost: maybe(fc.oneof(between(0, 20), fc.array(between(0, 20), { maxLength: 3 }))),
      }),
      orders: each(problem.orders, {
        delivery: maybe(fc.constantFrom('X', 'Y')),
        holdDays: maybe(between(0, 5)),
        firstDayLimit: maybe(between(0, 3)),
        furnace: fc.constantFrom(undefined, undefined, undefined, undefined, 'F0'),
        mustPour: fc.constantFrom(false, false, false, false, true),
      }),
    })
    .map((more) => ({ ...problem, ...more, days: DAYS, heatCost: 2 })),
);

/** Some rounds of a plan that knew no wash heats, as people might have settled them. */
async function settled(problem, choices) {
  const { heats } = await planBy('hgwoa', { ...problem, washes: undefined }, { seed: 2 });
  return heats.flatMap((heat) => {
    const choice = choices[(heat.round + heat.family.charCodeAt(0)) % choices.length];
    return choice === 'free' ? [] : { ...heat, closed: choice === 'closed' };
  });
}

const line = (id, more) => ({
  id,
  family: 'A',
  pouredKg: 100,
  quantity: 1,
  priority: 0,
  delivery: id,
  ...more,
});
const threeDays = {
  planner: 'melt',
  goal: 'deliver',
  rounds: 1,
  days: [0, 1, 2],
  heatCost: 1,
  furnaces: [{ id: 'F', capacityKg: 100 }],
  orders: [line('third'), line('first'), line('second')],
  deliveries: ['first', 'second', 'third'].map((id, dueDay) => ({ id, dueDay, lateCost: 50 })),
};
const ordersIn = ({ heats }) =>
  heats.map(({ round, pours }) => `${round} ${pours.map(({ order }) => order)}`);

describe.each(['ibba', 'hgwoa'])('%s, a day at a time', (method) => {
  test('keeps every rule, also around fixed heats', () =>
    fc.assert(
      fc.asyncProperty(
        weeks,
        fc.array(fc.constantFrom('free', 'free', 'open', 'closed'), { minLength: 1, maxLength: 7 }),
        async (free, choices) => {
          const problem = { ...free, fixed: await settled(free, choices) };
          expect(checkMeltPlan(problem, await planBy(method, problem))).toEqual([]);
        },
      ),
      { seed: method.length, numRuns: 50 },
    ));

  test('pours what is due first, and states the cost', async () => {
    const plan = await planBy(method, threeDays);
    expect([ordersIn(plan), plan.score]).toEqual([['0 first', '1 second', '2 third'], 3]);
  });

  test('leaves the round before a fixed heat to its wash heat', async () => {
    const plan = await planBy(method, {
      ...threeDays,
      orders: [line('first', { quantity: 2 }), line('third', { family: 'B' })],
      washes: [{ from: ['A'], to: ['B'] }],
      fixed: [{ round: 2, furnace: 'F', family: 'B', pours: [{ order: 'third', kg: 100 }] }],
    });
    expect(ordersIn(plan)).toEqual(['0 first', '2 third']);
  });

  test('still plans all days when it is stopped after the first', async () => {
    const stopper = new AbortController();
    const plan = await planBy(method, threeDays, { stop: stopper.signal, onProgress: () => stopper.abort() });
    expect(ordersIn(plan)).toEqual(['0 first', '1 second', '2 third']);
  });

  test('plans a scenario for the aim "On time"', async () => {
    const orders = ['2025-03-20', '2025-03-04'].map((due) => ({ due, pouredKg: 900 }));
    const scenario = scenarioOf(orders, { leadDays: 1, melt: { aim: 'onTime', method } });
    const report = await planMelt(scenario, MONDAY, solve, { iterations: 3 });
    expect([poursOf(report), report.late, report.method]).toEqual([[['1 O2'], ['1 O1']], [], method]);
  });
});
