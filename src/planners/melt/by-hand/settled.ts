// The heats that people have pinned or been handed, as the search must keep them.
import { workingDaysFrom, type Day } from '../../../foundry/calendar';
import { sameSpot, type Ticket } from '../../../foundry/tickets';
import { arrange } from '../../by-hand/arrange';
import type { Conflict } from '../../by-hand/seat';
import { wishesOf, type Revision, type Wishes } from '../../by-hand/wishes';
import { paced } from '../../steps';
import { DayFurnaces } from './day-furnaces';
import { heatOfTicket } from '../tickets';
import type { Heat, MeltPlan, MeltProblem } from '../problem';
import type { Backlog } from '../from-scenario/backlog';
import { dayProblem } from '../from-scenario/day-problem';

export interface SettledDay {
  day: Day;
  /** Their rounds count from 0 within the day. */
  heats: (Heat & { closed: boolean })[];
}

const NO_HEATS: MeltPlan = { heats: [], score: 0, bound: 0 };

/** The working days with a pinned or issued heat, in order. What is overdue falls on the first. */
export function settledDates({ shop, pins, issued }: Backlog, firstDay: Day): Day[] {
  const dates = [...pins, ...issued].map(
    ({ day }) => workingDaysFrom(shop.calendar, day < firstDay ? firstDay : day, 1)[0]!,
  );
  return [...new Set(dates)].sort();
}

/** `pourAsked` plans a day of only the lines that were asked for, which tells what room they need. */
export async function settledDays(
  backlog: Backlog,
  firstDay: Day,
  revision: Revision | undefined,
  pourAsked: (problem: MeltProblem) => Promise<MeltPlan>,
): Promise<{ days: SettledDay[]; conflicts: Conflict[] }> {
  const days: SettledDay[] = [];
  const conflicts: Conflict[] = [];
  let since: Day | undefined;
  for (const day of settledDates(backlog, firstDay)) {
    const problem = await paced(dayProblem(backlog, days, day));
    const isFirst = day === firstDay;
    const furnaces = new DayFurnaces(backlog, isFirst ? problem : onLaterDay(problem), day, {
      main: async () => NO_HEATS,
      brief: async (part, topsUp) => {
        const orders = part.orders.filter(({ mustPour }) => mustPour);
        return topsUp || orders.length === 0 ? NO_HEATS : pourAsked({ ...part, orders });
      },
    });
    const wishes = wishesOf(backlog, 'melt', day, revision && { ...revision, exact: false }, since);
    const arranged = await arrange(furnaces, wishes);
    const heats = arranged.tickets.map((ticket) => ({
      ...heatOfTicket(backlog, ticket),
      closed: isClosed(ticket, wishes),
    }));
    days.push({ day, heats });
    conflicts.push(...arranged.conflicts);
    since = day;
  }
  return { days, conflicts };
}

/** What its furnaces melt the day before is still open, and asking is for the first day alone. */
function onLaterDay(problem: MeltProblem): MeltProblem {
  return {
    ...problem,
    furnaces: problem.furnaces.map((furnace) => ({ ...furnace, lastFamily: undefined })),
    orders: problem.orders.map((order) => ({ ...order, mustPour: false })),
  };
}

/** A ticket that has lost nothing stays exactly as it was handed out. */
function isClosed(ticket: Ticket, { pins, kept }: Wishes): boolean {
  const has = (line: string, pieces: number): boolean =>
    ticket.items.some((item) => item.line === line && item.pieces >= pieces);
  return [...pins.filter(({ whole }) => whole), ...kept].some(
    (other) => sameSpot(other, ticket) && other.items.every(({ line, pieces }) => has(line, pieces)),
  );
}
