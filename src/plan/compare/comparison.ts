// The searches of a comparison: the same terms for every scenario, and each distinct problem only once.
import type { Day } from '../../foundry/calendar';
import { greatest, range } from '../../foundry/lists';
import {
  stateOf,
  type Scenario,
  type SchedulePick,
  type ScheduleScope,
  type Settings,
} from '../../foundry/scenario';
import { isEquipped, PARTS, sameInput, settingsKeyOf, type Part } from './inputs';
import type { Outcome } from './outcome';

export const MOST_SCENARIOS = 4;

/** The whole book heeds no downtime, flasks or moulding limits, so it would miss what most changes do. */
export const QUESTIONS = ['today', 'days'] as const;

export const EFFORTS = { quick: { seeds: 4, time: 1 }, thorough: { seeds: 6, time: 4 } };
export type Effort = keyof typeof EFFORTS;

/** For one quick search of a small book. */
const BUDGET_MS: Record<Part, number> = { melt: 700, treat: 250, grind: 250, shop: 1200 };
/** Budgets grow by their own size for so many lines, up to `MOST_GROWTH` times. */
const LINES_A_BUDGET = 2000;
const MOST_GROWTH = 5;

/** What every scenario is asked. */
export interface Terms {
  question: (typeof QUESTIONS)[number];
  scope: ScheduleScope;
  pick: SchedulePick;
  effort: Effort;
}

/** One problem, searched with one seed after another. */
export interface Series {
  part: Part;
  scenario: Scenario;
  outcomes: Outcome[];
  /** Why it has no plan, where its planner refused or failed. */
  failure?: string;
}

export interface Column {
  scenario: Scenario;
  /** Places in the comparison's `series`. Columns whose inputs are equal have the same. */
  places: Partial<Record<Part, number>>;
}

/** Never changed in place. Every column is measured against the first. */
export interface Comparison {
  today: Day;
  terms: Terms;
  columns: Column[];
  series: Series[];
}

/** One search that is still to be made. */
export interface Run {
  place: number;
  part: Part;
  scenario: Scenario;
  ms: number;
}

/** Searches that `earlier` has finished are kept wherever they answer the same problem. */
export function comparisonOf(
  scenarios: readonly Scenario[],
  terms: Terms,
  today: Day,
  earlier?: Comparison,
): Comparison {
  const settings = settingsFor(scenarios, terms);
  const parts = PARTS.filter((part) => scenarios.some(({ shop }) => isEquipped(part, shop)));
  const known = earlier?.today === today ? earlier.series.filter(({ failure }) => !failure) : [];
  const series: Series[] = [];
  const columns = scenarios.map((given) => {
    // An issued plan would tie one side to what was handed out, and hide what a change could gain.
    const schedule = given.schedule?.pins.length ? { ...given.schedule, issued: undefined } : undefined;
    const scenario = { ...stateOf(given), settings, issued: undefined, schedule };
    const placeOf = (part: Part): number => {
      const answers = (other: Series): boolean =>
        other.part === part && sameInput(part, other.scenario, scenario);
      const place = series.findIndex(answers);
      return place >= 0 ? place : series.push(known.find(answers) ?? { part, scenario, outcomes: [] }) - 1;
    };
    return { scenario, places: Object.fromEntries(parts.map((part) => [part, placeOf(part)])) };
  });
  return { today, terms, columns, series };
}

/** The first scenario's methods, with the comparison's questions and budgets. */
function settingsFor(scenarios: readonly Scenario[], { question, scope, pick, effort }: Terms): Settings {
  const { melt, treat, grind, schedule } = scenarios[0]!.settings;
  const lines = greatest(scenarios, ({ book }) => book.length);
  const factor = EFFORTS[effort].time * Math.min(MOST_GROWTH, 1 + Math.floor(lines / LINES_A_BUDGET));
  const search = (part: Part): { seed: number; ms: number } => ({
    seed: 1,
    ms: factor * BUDGET_MS[part],
  });
  return {
    melt: { ...melt, ...search('melt'), question },
    treat: { ...treat, ...search('treat') },
    grind: { ...grind, ...search('grind') },
    schedule: { ...schedule, ...search('shop'), scope, choice: pick },
  };
}

/** In the order to make them: every figure gets one search before any gets a second, and fast planners go first. */
export function runsLeft({ series, terms }: Comparison): Run[] {
  const runs = series.flatMap(({ part, scenario, outcomes, failure }, place) =>
    range(failure ? 0 : EFFORTS[terms.effort].seeds)
      .slice(outcomes.length)
      .map((turn) => {
        const key = settingsKeyOf(part);
        const search = { ...scenario.settings[key], seed: turn + 1 };
        const seeded = { ...scenario, settings: { ...scenario.settings, [key]: search } };
        return { place, part, scenario: seeded, ms: search.ms!, turn };
      }),
  );
  return runs.sort(
    (a, b) =>
      Math.sign(a.turn) - Math.sign(b.turn) ||
      PARTS.indexOf(a.part) - PARTS.indexOf(b.part) ||
      a.turn - b.turn,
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

export function seriesOf({ series }: Comparison, { places }: Column, part: Part): Series | undefined {
  return series[places[part] ?? -1];
}
