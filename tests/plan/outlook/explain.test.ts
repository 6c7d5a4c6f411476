import { expect, test } from 'vitest';
import { explainLateness } from '../../../src/plan/outlook/explain';

const delay = { queue: { hours: 20, stage: 'blasting' }, ownHours: 30 };
const whyOf = (poured, more) =>
  explainLateness({
    due: '2027-01-15',
    pour: { poured, pourBy: '2027-01-12', limit: { kind: 'unused', until: '2027-01-12' } },
    delay: { ...delay, ...more },
  }).why;

test('a wait is blamed only where the line could have been on time without it', () => {
  expect(whyOf('2027-01-13')).toMatch(
    /^Last poured on 13.Jan\. There is room for it.*longest wait is 20\sh, for Blasting\.$/,
  );
  expect(whyOf('2027-01-15')).toMatch(/^Last poured on 15.Jan\. There is room for it.*does not use\.$/);
  expect(whyOf('2027-01-18', { overdue: true })).toMatch(
    /^It is overdue.*There is room for it.*does not use\.$/,
  );
});
