import { expect, test } from 'vitest';
import { meltPlanner } from '../../../src/planners/melt/planner';
import { solverOn } from '../../support/solve';

test.each(meltPlanner.methods)(
  '%s pours a casting that fills all furnaces to a weight that no decimal gives',
  async (method) => {
    const problem = {
      planner: 'melt',
      goal: 'clear',
      furnaces: [34, 21, 19].map((size, index) => ({ id: `F${index}`, capacityKg: (size * 1000) / 7 })),
      orders: [{ id: 'hub', family: 'A', pouredKg: 74_000 / 7, quantity: 1, priority: 1 }],
    };
    expect((await solverOn()(meltPlanner, problem, { method, seed: 1, iterations: 5 })).heats).toHaveLength(
      3,
    );
  },
);
