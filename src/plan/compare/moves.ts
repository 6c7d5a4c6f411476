// The orders whose day differs between scenarios by more than it does between seeds.
import { dayAfter, type Day } from '../../foundry/calendar';
import { greatest } from '../../foundry/lists';
import { remembering } from '../../foundry/remembering';
import { labelOf, type LineLabel } from '../../planners/label';
import { seriesOf, type Comparison } from './comparison';
import { linesByIdentity } from './inputs';
import { differ, FEWEST_SEEDS, sampleOf } from './noise';

/** Every line of the book is a chance for luck to look like a move. */
const CAUTION = 2;

export interface Placing {
  /** The middle one of the searches' days. Missing where that search leaves the line out. */
  day?: Day;
  /** Days later than in the first scenario, where it has moved. Infinite if it leaves the plan, or enters it. */
  shift?: number;
}

export interface Move extends LineLabel {
  /** One for each scenario; missing where its plan is not asked for the line. */
  placings: (Placing | undefined)[];
}

/** The furthest moves first. Nothing until every scenario that has a plan has enough searches to tell. */
export function movesOf(comparison: Comparison): Move[] | undefined {
  const { columns, today } = comparison;
  const series = columns.map((column) => seriesOf(comparison, column));
  if (series.some(({ outcomes, failure }) => !failure && outcomes.length < FEWEST_SEEDS)) return undefined;
  const books = series.map(({ scenario }) => linesByIdentity(scenario.book));
  // Being left out counts as the day after the last of any plan.
  const beyond =
    1 +
    greatest(series, ({ outcomes }) =>
      greatest(outcomes, ({ days }) => greatest(days.values(), (day) => (day < Infinity ? day : 0))),
    );
  const dateOf = remembering((day: number) => dayAfter(today, day));

  const moves: Move[] = [];
  for (const [identity, line] of books[0]!) {
    const days = series.map(({ outcomes }, column) => {
      const key = books[column]!.get(identity)?.key ?? '';
      return outcomes.flatMap((outcome) => outcome.days.get(key) ?? []).sort((a, b) => a - b || 0);
    });
    if (days[0]!.length === 0) continue;
    const middles = days.map((found) => found[found.length >> 1] ?? NaN);
    const [before, ...others] = days.map((found) => sampleOf(found.map((day) => Math.min(day, beyond))));
    // No seed changes which lines get no date.
    const isAside = middles.map((middle) => middle === Infinity);
    const hasMoved = [
      false,
      ...others.map(
        (after, at) =>
          after.count > 0 &&
          middles[at + 1] !== middles[0] &&
          (isAside[0] || isAside[at + 1] || differ(before!, after, CAUTION)),
      ),
    ];
    if (!hasMoved.includes(true)) continue;
    const placings = middles.map((middle, column) =>
      Number.isNaN(middle)
        ? undefined
        : {
            day: middle < Infinity ? dateOf(middle) : undefined,
            shift: hasMoved[column] ? middle - middles[0]! : undefined,
          },
    );
    moves.push({ ...labelOf(line), placings });
  }
  const reach = ({ placings }: Move): number =>
    greatest(placings, (placing) => Math.min(Number.MAX_VALUE, Math.abs(placing?.shift ?? 0)));
  return moves.sort((a, b) => reach(b) - reach(a));
}
