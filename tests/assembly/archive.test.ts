import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SharedFront } from '../../src/engine/exchange';
import { schedulePlanner } from '../../src/planners/schedule/planner';
import { unbeaten } from '../planners/schedule/brute-force';
import { BUILDS, inlinePlatform } from '../support/solve';

const CAPACITY = 200;
/** Three scores of two numbers each, then the timetable of one step, and how overdue its fixed work is. */
const ENTRY_SIZE = 10;

/** Slice by slice along the third score. */
function hypervolume(points, corner = [100, 100, 100]) {
  const levels = [...points.map((point) => point[2]).sort((a, b) => a - b), corner[2]];
  const byFirst = points.toSorted((a, b) => a[0] - b[0]);
  let volume = 0;
  for (let slice = 0; slice < points.length; slice++) {
    let top = corner[1];
    for (const [first, second, third] of byFirst) {
      if (third > levels[slice] || second >= top) continue;
      volume += (corner[0] - first) * (top - second) * (levels[slice + 1] - levels[slice]);
      top = second;
    }
  }
  return volume;
}

function onSphere(seed, numRuns) {
  const share = fc.noBias(fc.integer({ min: 1, max: 1000 }));
  return fc
    .sample(fc.tuple(share, share, share), { seed, numRuns })
    .map((point) => point.map((score) => 1 - score / Math.hypot(...point)));
}

describe.each(BUILDS)('the archive, %s build', (build) => {
  /** Each point's plan repeats its scores, which shows that plans stay with them. */
  async function archived(points, objectives?) {
    const jobs = [{ id: 'J', steps: [{ hours: { M: 1 } }] }];
    const { numbers } = schedulePlanner.encode(
      schedulePlanner.parse({
        planner: 'shop',
        objectives,
        earlyWeight: 0,
        lateWeight: 1,
        machines: [{ id: 'M' }],
        jobs,
      }),
    );
    const front = new SharedFront(await inlinePlatform(build).loadKernel('schedule'), { numbers, seed: 1 });
    const entries = points.flatMap((point) => [
      ...new Int32Array(Float64Array.from(point).buffer),
      ...point,
      0,
    ]);
    front.take([{ numbers: Int32Array.of(entries.length, ...entries) }]);
    const kept = front.best().numbers;
    return Array.from({ length: kept[0] / ENTRY_SIZE }, (_, index) => {
      const entry = kept.slice(1 + index * ENTRY_SIZE, 1 + (index + 1) * ENTRY_SIZE);
      expect([...new Float64Array(entry.buffer, 0, 3)]).toEqual([...entry.subarray(6, 9)]);
      return [...entry.subarray(6, 9)];
    });
  }

  test('keeps what a plain filter keeps, by the scores that count', async () => {
    const names = ['makespan', 'penalty', 'carbon'];
    const points = fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9)), { maxLength: 80, size: 'max' });
    await fc.assert(
      fc.asyncProperty(points, fc.subarray(names, { minLength: 1 }), async (drawn, objectives) => {
        const counted = (point) =>
          point.map((score, which) => (objectives.includes(names[which]) ? score : 0));
        const kept = (await archived(drawn, objectives)).map(counted);
        expect(kept.toSorted()).toEqual(unbeaten(drawn.map(counted)).toSorted());
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test.each([3, 4, 5])('drops the entry that adds least hypervolume (seed %i)', async (seed) => {
    const drawn = onSphere(seed, CAPACITY + 1).map((point) => point.map((score) => Math.floor(1e6 * score)));
    const corner = [0, 1, 2].map((which) => {
      const scores = drawn.map((point) => point[which]);
      return 1.1 * Math.max(...scores) - 0.1 * Math.min(...scores);
    });
    const most = Math.max(...drawn.map((_, index) => hypervolume(drawn.toSpliced(index, 1), corner)));
    expect(hypervolume(await archived(drawn), corner)).toBe(most);
  });

  test('when full, keeps the best in each score and more hypervolume than a fair sample', async () => {
    const points = onSphere(2, 3000).map((point) => point.map((score) => Math.floor(90 * score)));
    const all = unbeaten(points);
    const kept = await archived(points);
    expect(all.length).toBeGreaterThan(3 * CAPACITY);
    expect(unbeaten(kept).length).toBe(kept.length);
    expect(kept.length).toBeLessThanOrEqual(CAPACITY);
    for (const which of [0, 1, 2]) {
      const best = (some) => Math.min(...some.map((point) => point[which]));
      expect(best(kept)).toBe(best(all));
    }
    const sample = Array.from(
      { length: CAPACITY },
      (_, index) => all[Math.floor((index * all.length) / CAPACITY)],
    );
    const loss = (some) => hypervolume(all) - hypervolume(some);
    expect(loss(kept)).toBeLessThan(loss(sample));
  });
});
