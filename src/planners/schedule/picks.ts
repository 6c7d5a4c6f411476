// The schedules of a front that have a name. Each function gives a place in the list.
import { greatest, least, sum } from '../../foundry/lists';
import { SCHEDULE_PICKS, type ScheduleChoice, type SchedulePick } from '../../foundry/scenario';
import { OBJECTIVES, type Objective, type Scores } from './problem';

/** Each score from 0, the front's best, to 1, its worst. */
function scaled(front: readonly Scores[]): (scores: Scores, objective: Objective) => number {
  const ranges = new Map(
    OBJECTIVES.map((objective) => {
      const best = least(front, (scores) => scores[objective]);
      return [objective, { best, span: greatest(front, (scores) => scores[objective] - best) || 1 }];
    }),
  );
  return (scores, objective) =>
    (scores[objective] - ranges.get(objective)!.best) / ranges.get(objective)!.span;
}

function lowest<Item>(front: readonly Item[], cost: (scores: Item) => number): number {
  return front.reduce((best, scores, index) => (cost(scores) < cost(front[best]!) ? index : best), 0);
}

/** The nearest to being best in everything. */
function balancedOf(front: readonly Scores[]): number {
  const scale = scaled(front);
  return lowest(front, (scores) => sum(OBJECTIVES, (objective) => scale(scores, objective) ** 2));
}

type Point = Scores & { lateLines?: number; cost?: number; bill?: number; thrifty?: true };

/** No name stands for a thrifty schedule, so that no date gets later unless someone asks for it. */
export function picksOf(front: readonly Point[]): Record<SchedulePick, number> {
  const usual = front.filter(({ thrifty }) => !thrifty);
  const picks = picksAmong(usual);
  for (const pick of SCHEDULE_PICKS) picks[pick] = Math.max(0, front.indexOf(usual[picks[pick]]!));
  return picks;
}

function picksAmong(front: readonly Point[]): Record<SchedulePick, number> {
  const scale = scaled(front);
  const bestAt = (first: Objective): number =>
    lowest(
      front,
      (scores) => scale(scores, first) + 1e-9 * sum(OBJECTIVES, (objective) => scale(scores, objective)),
    );
  const fewestLate = least(front, ({ lateLines = 0 }) => lateLines);
  // Under a tariff, energy is weighed by its bill, and a schedule that is only dearer is neither fastest nor balanced.
  const priced = front.map((point) => ({ ...point, carbon: point.bill ?? point.carbon }));
  const pricedScale = scaled(priced);
  const soonest = least(front, ({ makespan }) => makespan);
  return {
    fastest: lowest(priced, (point) =>
      point.makespan > soonest ? Infinity : sum(OBJECTIVES, (objective) => pricedScale(point, objective)),
    ),
    onTime: lowest(front, (point) =>
      (point.lateLines ?? 0) > fewestLate
        ? Infinity
        : (point.cost ??
          scale(point, 'penalty') + 1e-9 * sum(OBJECTIVES, (objective) => scale(point, objective))),
    ),
    leastCarbon: bestAt('carbon'),
    balanced: balancedOf(priced),
  };
}

/** A choice by scores stands for the schedule nearest to them, so that it carries over to the next front. */
export function chosenIn(front: readonly Scores[], choice: ScheduleChoice): number {
  if (typeof choice === 'string') return picksOf(front)[choice];
  const scale = scaled(front);
  return lowest(front, (scores) =>
    sum(OBJECTIVES, (objective) => (scale(scores, objective) - scale(choice, objective)) ** 2),
  );
}
