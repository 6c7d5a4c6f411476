// How good a front is. Points have three scores, all minimised.
import { sum } from '../../../src/foundry/lists';
import type { SchedulePlan } from '../../../src/planners/schedule/problem';

export type Point = readonly [number, number, number];

const AXES = [0, 1, 2] as const;

export const pointsOf = ({ front }: SchedulePlan) =>
  front.map(({ makespan, penalty, carbon }): Point => [makespan, penalty, carbon]);

/** The points that no other beats, each once. */
export function pooledFront(points: readonly Point[]) {
  const front: Point[] = [];
  for (const point of points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]))
    if (!front.some((other) => other[1] <= point[1] && other[2] <= point[2])) front.push(point);
  return front;
}

/** Scales each score so that its least among `points` is 0 and its greatest 1. */
export function normaliser(points: readonly Point[]) {
  const scales = AXES.map((axis) => {
    const scores = Float64Array.from(points, (point) => point[axis]).sort();
    return (score: number) => (score - scores[0]!) / (scores.at(-1)! - scores[0]! || 1);
  });
  return ([first, second, third]: Point): Point => [scales[0]!(first), scales[1]!(second), scales[2]!(third)];
}

/** The exact room that the points beat, up to `reference` in every score. */
export function hypervolume(points: readonly Point[], reference: number) {
  const inside = points.filter((point) => point.every((score) => score < reference));
  const byFirst = inside.toSorted((a, b) => a[0] - b[0]);
  const levels = [...new Set(inside.map((point) => point[2]))].sort((a, b) => a - b);
  return sum(levels.entries(), ([index, level]) => {
    let [area, ceiling] = [0, reference];
    for (const [first, second, third] of byFirst) {
      if (third > level || second >= ceiling) continue;
      area += (reference - first) * (ceiling - second);
      ceiling = second;
    }
    return area * ((levels[index + 1] ?? reference) - level);
  });
}

/** Schott's: the sample deviation of the city-block distances from each point to its nearest. 0 is even. */
export function spacing(points: readonly Point[]) {
  if (points.length < 2) return 0;
  const gaps = points.map((point, index) =>
    Math.min(
      ...points.toSpliced(index, 1).map((other) => sum(AXES, (axis) => Math.abs(point[axis] - other[axis]))),
    ),
  );
  const mean = sum(gaps, Number) / gaps.length;
  return Math.sqrt(sum(gaps, (gap) => (gap - mean) ** 2) / (gaps.length - 1));
}

/** Inverted generational distance: the mean straight distance from a point of `ideal` to the nearest of `points`. */
export function igd(points: readonly Point[], ideal: readonly Point[]) {
  const distanceFrom = (aim: Point) =>
    Math.min(...points.map((point) => Math.hypot(point[0] - aim[0], point[1] - aim[1], point[2] - aim[2])));
  return sum(ideal, distanceFrom) / ideal.length;
}
