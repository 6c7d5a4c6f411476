import { describe, expect, test } from 'vitest';
import { Kernel } from '../../../src/engine/kernel';
import { range, sum } from '../../../src/foundry/lists';
import { schedulePlanner } from '../../../src/planners/schedule/planner';
import { shopWeek } from '../problems';
import { CONTESTS, PAPER_CONTESTS } from './contests';
import { hypervolume, normaliser, pointsOf } from './indicators';
import { Trial } from './plain/keys';
import { PLAIN_METHODS } from './plain/methods';
import { fitnessOf } from './plain/treat-paper';
import { compileShopRivals, SHOP_RIVALS } from './shop-rivals';

/** Ends the search after so many decodings, in place of the clock. */
function searched(part, method, decodings: number) {
  const counted = { ...part, decode: (keys) => (decodings-- > 0 ? part.decode(keys) : Infinity) };
  const trial = new Trial(counted, 123_456_789);
  Object.defineProperty(trial, 'deadline', { get: () => (decodings > 0 ? Infinity : 0) });
  method(trial);
  return trial;
}

describe.each(Object.entries(PLAIN_METHODS))('%s', (_, method) => {
  test('closes in on the bottom of a bowl', () => {
    const bowl = { size: 8, floor: 0, decode: (keys) => sum(keys, (key: number) => (key - 0.2) ** 2) };
    // As many blind draws come to about 0.08.
    expect(searched(bowl, method, 5000).bestCost).toBeLessThan(0.01);
  });

  test.each([...CONTESTS, ...PAPER_CONTESTS])(
    'gives a valid plan for $name',
    ({ planner, problemOf, modelOf }) => {
      const problem = problemOf(2, 80);
      const { parts, planOf } = modelOf(problem);
      const items = [];
      for (const part of parts) part.decode(searched(part, method, 200).best, items);
      expect(items.length).toBeGreaterThan(0);
      expect(planner.check(problem, planOf(items))).toEqual([]);
    },
  );
});

test.each(CONTESTS)('any keys give a valid plan for $name, at the cost that was searched', (contest) => {
  for (const seed of range(10)) {
    const problem = contest.problemOf(seed, 80);
    const { parts, planOf } = contest.modelOf(problem);
    const items = [];
    const costs = parts.map((part) =>
      part.decode(new Trial(part, 987_654_321 + seed).scatter(new Float64Array(part.size)), items),
    );
    const plan = planOf(items);
    expect(contest.planner.check(problem, plan)).toEqual([]);
    // A family's heats carry a tie-break of less than one.
    const cost = sum(costs, contest.measure === 'heats' ? Math.ceil : Math.abs);
    expect(cost).toBeCloseTo(contest.score(problem, plan), 6);
  }
});

test("the fitness of iga's rival is the paper's", () => {
  const orders = [
    { id: 'A', kg: 200, soakC: 900, dueDays: 1 },
    { id: 'B', kg: 100, soakC: 920, dueDays: 7 },
  ];
  const items = orders.map(({ id }) => ({ order: id, pieces: 2 }));
  // A variance of 100, a fill of 0.6, and 16 days over 4 pieces.
  expect(fitnessOf({ orders, furnaces: [{ capacityKg: 1000 }] }, { items })).toBeCloseTo(
    1 / (0.2 + 0.8 + 8),
    9,
  );
});

test('the rivals of the schedule give valid fronts that grow with the generations', async () => {
  const module = await compileShopRivals('checked');
  const problem = shopWeek(1, 6);
  const { numbers, decode } = schedulePlanner.encode(problem);
  for (const [method, name] of SHOP_RIVALS.entries()) {
    const [early, late] = [1, 30].map((steps) => {
      const kernel = new Kernel(module, { numbers, method, seed: 1, population: 0, generations: 0 });
      const plan = decode(kernel.advance({ steps, spentBefore: 0, spentAfter: 1 }));
      expect(schedulePlanner.check(problem, plan), name).toEqual([]);
      return pointsOf(plan);
    });
    const scale = normaliser([...early, ...late]);
    expect(hypervolume(late.map(scale), 1.1), name).toBeGreaterThan(1.2 * hypervolume(early.map(scale), 1.1));
  }
});
