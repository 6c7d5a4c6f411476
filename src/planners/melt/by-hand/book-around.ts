// The whole book, planned around heats that are settled and lines that are bound to a furnace.
import type { Day } from '../../../foundry/calendar';
import { groupBy } from '../../../foundry/lists';
import { arrange } from '../../by-hand/arrange';
import { onlyPlaceOf } from '../../by-hand/rules';
import type { Conflict } from '../../by-hand/seat';
import { wishesOf } from '../../by-hand/wishes';
import { paced } from '../../steps';
import { DayFurnaces } from './day-furnaces';
import { heatOfTicket } from '../tickets';
import type { MeltPlan, MeltProblem } from '../problem';
import { heatsOf, piecesIn, type Backlog, type PlannedDay } from '../from-scenario/backlog';
import { bookProblem, dayProblem } from '../from-scenario/day-problem';
import { settledDates } from './settled';

/** The pinned and issued heats by day, under each day's own rules. `topUp` fills the room beside a pinned casting. */
export async function toppedUpDays(
  backlog: Backlog,
  firstDay: Day,
  topUp: (problem: MeltProblem) => Promise<MeltPlan>,
): Promise<{ days: PlannedDay[]; conflicts: Conflict[] }> {
  const dates = settledDates(backlog, firstDay);
  const nothing = async (): Promise<MeltPlan> => ({ heats: [], score: 0, bound: 0 });
  const days: PlannedDay[] = [];
  const conflicts: Conflict[] = [];
  for (const [index, day] of dates.entries()) {
    const furnaces = new DayFurnaces(backlog, await paced(dayProblem(backlog, days, day)), day, {
      main: nothing,
      brief: (problem, exactly) => (exactly ? topUp(problem) : nothing()),
    });
    const arranged = await arrange(furnaces, wishesOf(backlog, 'melt', day, undefined, dates[index - 1]));
    if (arranged.tickets.length > 0)
      days.push({ day, heats: arranged.tickets.map((ticket) => heatOfTicket(backlog, ticket)) });
    conflicts.push(...arranged.conflicts);
  }
  return { days, conflicts };
}

/** What is left to pour: one problem for each furnace that has lines bound to it, and last the free lines. */
export function bookProblems(
  backlog: Backlog,
  first: MeltProblem,
  settled: readonly PlannedDay[],
): MeltProblem[] {
  const book = bookProblem(backlog, first);
  const taken = piecesIn(backlog, heatsOf(settled));
  const orders = book.orders.map((order) =>
    taken.has(order.id) ? { ...order, quantity: order.quantity - taken.get(order.id)! } : order,
  );
  const byPlace = groupBy(orders, ({ id }) => onlyPlaceOf(backlog.lines.get(id), 'melt'));
  const bound = book.furnaces
    .filter(({ id }) => byPlace.has(id))
    .map((furnace) => ({ ...book, furnaces: [furnace], orders: byPlace.get(furnace.id)! }));
  const parts = [...bound, { ...book, orders: byPlace.get(undefined) ?? [] }];
  // A line that is not ready must not hold up the heats of lines that are. Those that are ready now come last.
  return parts.flatMap((part) => {
    const byDay = groupBy(part.orders, ({ fromDay = 0 }) => Math.max(0, fromDay));
    if (byDay.size <= 1) return part;
    return [...byDay].sort(([a], [b]) => b - a).map(([, orders]) => ({ ...part, orders }));
  });
}
