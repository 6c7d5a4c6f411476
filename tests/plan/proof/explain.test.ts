import { expect, test } from 'vitest';
import { explainOtherLoads } from '../../../src/plan/proof/explain';

test('loads that score higher than those planned for delivery are described, and not called better', () => {
  const tickets = [{ items: [{ kg: 1500 }, { kg: 500 }] }, { items: [{ kg: 750 }] }];
  expect(explainOtherLoads({ tickets, score: 2, moreAsked: 0 })).toBe(
    'HiGHS would run 2 loads today, with 2.75\u00a0t in all. That may cost dates or electricity.',
  );
});
