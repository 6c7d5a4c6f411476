// The searches of a comparison: the same terms for every scenario, and each distinct problem only once.
import type { Day } from '../../foundry/calendar';
import { greatest, range } from '../../foundry/lists';
import { stateOf, type Scenario, type SchedulePick } from '../../foundry/scenario';
import type { OnePlan } from '../one-plan';
import { sameInput, sharesPast } from './inputs';
import type { Outcome } from './outcome';
import { reopened, trialMs, withSeed, type Trial } from './trial';

export const MOST_SCENARIOS = 4;

export const EFFORTS = { quick: { seeds: 4, time: 1 }, thorough: { seeds: 6, time: 4 } };
export type Effort = keyof typeof EFFORTS;

/** What every scenario is asked. */
export interface Terms {
  pick: SchedulePick;
  effort: Effort;
}

export interface Entrant {
  scenario: Scenario;
  plan: OnePlan | undefined;
}

/** One problem, searched with one seed after another. */
export interface Series extends Trial {
  outcomes: Outcome[];
  /** Why it has no plan, where planning was refused or failed. */
  failure?: string;
}

export interface Column {
  scenario: Scenario;
  /** In the comparison's `series`. Columns whose inputs are equal have the same. */
  place: number;
}

/** Never changed in place. Every column is measured against the first. */
export interface Comparison {
  today: Day;
  terms: Terms;
  columns: Column[];
  series: Series[];
}

/** One search that is still to be made. */
export interface Run extends Trial {
  place: number;
}

/** Searches that `earlier` has finished are kept wherever they answer the same problem from the same start. */
export function comparisonOf(
  entrants: readonly Entrant[],
  terms: Terms,
  today: Day,
  earlier?: Comparison,
): Comparison {
  const first = entrants[0]!;
  const { settings: own } = first.scenario;
  const settings = { ...own, schedule: { ...own.schedule, choice: terms.pick } };
  const ms = EFFORTS[terms.effort].time * trialMs(greatest(entrants, ({ scenario }) => scenario.book.length));
  const known = earlier?.today === today ? earlier.series.filter(({ failure }) => !failure) : [];
  const series: Series[] = [];
  const columns = entrants.map((entrant) => {
    const scenario = { ...stateOf(entrant.scenario), settings };
    // A copy whose own plan was searched longer would win by that alone.
    const previous = sharesPast(first.scenario, scenario) ? first.plan : entrant.plan;
    const answers = (other: Series): boolean => sameInput(other.scenario, scenario);
    const place = series.findIndex(answers);
    if (place >= 0) return { scenario, place };
    const kept = known.find((other) => other.ms === ms && other.previous === previous && answers(other));
    return { scenario, place: series.push(kept ?? { scenario, previous, ms, outcomes: [] }) - 1 };
  });
  return { today, terms, columns, series };
}

/** In the order to make them: every scenario gets one search before any gets a second. */
export function runsLeft({ series, terms }: Comparison): Run[] {
  return range(EFFORTS[terms.effort].seeds).flatMap((turn) =>
    series.flatMap(({ scenario, previous, ms, outcomes, failure }, place) =>
      failure || turn < outcomes.length
        ? []
        : { place, scenario: withSeed(scenario, turn + 1), previous: reopened(previous), ms },
    ),
  );
}

export function withResult(
  comparison: Comparison,
  { place }: Run,
  result: Outcome | { failure: string },
): Comparison {
  const before = comparison.series[place]!;
  const after =
    'failure' in result ? { ...before, ...result } : { ...before, outcomes: [...before.outcomes, result] };
  return { ...comparison, series: comparison.series.with(place, after) };
}

export function seriesOf({ series }: Comparison, { place }: Column): Series {
  return series[place]!;
}
