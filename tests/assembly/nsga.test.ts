import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { range, sum } from '../../src/foundry/lists';
import { compileProbe } from '../support/probe';
import { BUILDS } from '../support/solve';
import { distanceFrom, DTLZ1, DTLZ2, evolve } from './dtlz';

const dominates = (one, other) =>
  one.every((score, which) => score <= other[which]) && one.some((score, which) => score < other[which]);

/** Peels off one front after another. */
function plainRanks(points) {
  const ranks = points.map(() => Infinity);
  for (let rank = 0; ranks.includes(Infinity); rank++) {
    const left = points.filter((_, member) => ranks[member] === Infinity);
    for (const [member, point] of points.entries())
      if (ranks[member] === Infinity && !left.some((other) => dominates(other, point))) ranks[member] = rank;
  }
  return ranks;
}

/** Many ties, and scores that only 64 bits tell apart. */
const score = fc.oneof(fc.nat(4), fc.constantFrom(-3, 1e9, 1e9 + 1e-6));
const populations = fc.integer({ min: 1, max: 4 }).chain((length) =>
  fc.array(fc.array(score, { minLength: length, maxLength: length }), {
    minLength: 2,
    maxLength: 99,
    size: 'max',
  }),
);

describe.each(BUILDS)('%s build', (build) => {
  let fresh;
  beforeAll(async () => void (fresh = await compileProbe('nsga', build)), 60_000);

  const probeOf = (points, size, isNiching = false) => {
    const probe = fresh();
    probe.begin(isNiching, points[0].length, size, 1);
    points.forEach((point, member) => point.forEach((value, which) => probe.setScore(member, which, value)));
    return probe;
  };
  const survivorsOf = (points, size, isNiching) => {
    const probe = probeOf(points, size, isNiching);
    probe.survive(points.length);
    return range(size)
      .map(probe.memberAt)
      .sort((a, b) => a - b);
  };
  const directionsOf = (objectiveCount, most) => {
    const probe = fresh();
    return range(probe.makeDirections(objectiveCount, most)).map((point) =>
      range(objectiveCount).map((which) => probe.coordinate(point * objectiveCount + which)),
    );
  };

  test('non-dominated sorting equals its plain twin, whatever lies beyond the count', () =>
    fc.assert(
      fc.property(populations, fc.nat(3), (points, spare) => {
        const count = Math.max(1, points.length - spare);
        const probe = probeOf(points, Math.ceil(points.length / 2));
        probe.sort(count);
        const ranks = plainRanks(points.slice(0, count));
        expect(range(count).map(probe.rank)).toEqual(ranks);
        expect(range(count).map((place) => ranks[probe.memberAt(place)])).toEqual(
          ranks.toSorted((a, b) => a - b),
        );
      }),
      { seed: 1, numRuns: 150 },
    ));

  test('no member survives in place of one from a better front, and none is lost', () =>
    fc.assert(
      fc.property(populations, fc.boolean(), (drawn, isNiching) => {
        const size = drawn.length >> 1;
        const points = drawn.slice(0, 2 * size);
        const probe = probeOf(points, size, isNiching);
        probe.survive(2 * size);
        const members = range(2 * size).map(probe.memberAt);
        const ranks = plainRanks(points);
        expect(members.toSorted((a, b) => a - b)).toEqual(range(2 * size));
        expect(members.map((member) => ranks[member])).toEqual(ranks.toSorted((a, b) => a - b));
      }),
      { seed: 2, numRuns: 100 },
    ));

  test.each([
    [3, 92, 91, 12],
    [3, 90, 78, 11],
    [3, 2, 3, 1],
    [2, 92, 92, 91],
    [5, 212, 210, 6],
    [1, 92, 1, 1],
  ])(
    '%i objectives and room for %i give %i directions of %i divisions',
    (objectiveCount, most, count, divisions) => {
      const directions = directionsOf(objectiveCount, most);
      expect(directions).toHaveLength(count);
      expect(new Set(directions.map(String)).size).toBe(count);
      for (const direction of directions) {
        expect(sum(direction, Math.abs)).toBeCloseTo(1, 9);
        for (const share of direction)
          expect(share * divisions).toBeCloseTo(Math.round(share * divisions), 9);
      }
    },
  );

  // One front from (0, 100) to (100, 0), on which the four directions lie at 0, 33, 67 and 100.
  const line = [0, 10, 30, 36.9, 40, 68, 95, 100].map((along) => [along, 100 - along]);

  test('niching keeps the member nearest to each direction', () =>
    expect(survivorsOf(line, 4, true)).toEqual([0, 2, 5, 7]));

  test('crowding keeps the ends and those whose neighbours are furthest apart', () =>
    expect(survivorsOf(line, 4, false)).toEqual([0, 5, 6, 7]));

  test("NSGA-II's tournament takes the better of two fronts three times in four", () => {
    const probe = probeOf([[2], [1]], 2);
    probe.survive(2);
    expect(sum(range(4000), probe.parent) / 4000).toBeCloseTo(0.75, 1);
  });

  // With the population and generations of Deb and Jain.
  test.each([
    ['DTLZ1', DTLZ1, 400, [1, 1, 1]],
    ['DTLZ2', DTLZ2, 250, [1, 1, 1]],
    ['DTLZ2 in unequal units', DTLZ2, 250, [1e6, 0.01, 30]],
  ])('NSGA-III reaches the true front of %s', (_, problem, generations, units) => {
    const probe = fresh();
    probe.begin(true, 3, 92, 1);
    const points = evolve(probe, problem, { size: 92, generations, units });
    expect(distanceFrom(directionsOf(3, 92).map(problem.target), points)).toBeLessThan(0.005);
  });
});
