// What the one plan knows of the rest of the shop, as changes to the melt's problem.
import { mouldsFor } from '../../../foundry/book/moulds';
import { daysBetween, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { groupBy, least, range, sum } from '../../../foundry/lists';
import { takesRound } from '../../../foundry/shop/washes';
import type { Ticket } from '../../../foundry/tickets';
import type { MeltProblem } from '../problem';
import { piecesIn, type Backlog } from './backlog';

export interface Guide {
  /** By line key: a day to pour by, where the schedule needs the line sooner than its route says. */
  aims?: ReadonlyMap<string, Day>;
  /** The moulding hours behind a day's heats, where they are fewer than the shop's. */
  mouldingHours?(day: Day): number;
  /** By line key: the pieces whose moulds are made. */
  moulded?: ReadonlyMap<string, number>;
  /** Up to this day, the plan has these heats and no others. */
  leading?: { until: Day; tickets: Ticket[] };
  /** The plan only adds what the one before it had no days for. */
  isLengthened?: true;
  /** Nothing is searched: the plan is the plain one. */
  dueFirst?: boolean;
  descent?: boolean;
}

/** Forgives the noise of adding up hours in another order. */
const SPARE_HOURS = 1e-3;

/** `problem` has its fixed heats, which stay possible whatever the guide says. */
export function guided(
  problem: MeltProblem,
  backlog: Backlog,
  dates: readonly Day[],
  guide: Guide,
): MeltProblem {
  const { aims, moulded, mouldingHours, leading } = guide;
  const { calendar, mouldLeadDays: lead = 0 } = backlog.shop;
  const [firstDay] = dates as [Day];
  const [rounds, days] = [problem.rounds!, problem.days!];
  const fixedOn = groupBy(problem.fixed ?? [], ({ round }) => Math.floor(round / rounds));
  const settled = new Set(problem.fixed?.flatMap(({ pours }) => pours.map(({ order }) => order)));

  const orders = problem.orders.map((order) => {
    const { earliest } = backlog.work.get(order.id)!.line.order;
    if ((moulded?.get(order.id) ?? 0) >= order.quantity) return { ...order, mouldingHours: 0 };
    if (!earliest || lead === 0 || !mouldingHours || settled.has(order.id)) return order;
    return {
      ...order,
      fromDay: daysBetween(firstDay, workingDaysFrom(calendar, earliest, lead + 1).at(-1)!),
    };
  });
  const byId = new Map(orders.map((order) => [order.id, order]));
  const hoursOf = (key: string, pieces: number): number =>
    mouldsFor(backlog.work.get(key)!.line.order, pieces) * (byId.get(key)!.mouldingHours ?? 0);
  const made = new Map(moulded);
  const hoursOn = (day: Day, place: number): number => {
    const fixed = [...piecesIn(backlog, fixedOn.get(place) ?? [])];
    const spent = sum(fixed, ([key, pieces]) => {
      const ready = Math.min(pieces, made.get(key) ?? 0);
      made.set(key, (made.get(key) ?? 0) - ready);
      return hoursOf(key, ready);
    });
    const usual = problem.mouldingHoursByDay!;
    const free = Math.min(usual[place] ?? usual.at(-1)!, mouldingHours!(day));
    const needed = sum(fixed, ([key, pieces]) => hoursOf(key, pieces));
    return Math.max(free + spent, needed && needed + SPARE_HOURS);
  };

  const members = groupBy(orders, ({ delivery }) => delivery);
  const deliveries = problem.deliveries!.map((delivery) => {
    const aim = least(members.get(delivery.id)!, ({ id }) =>
      aims?.has(id) ? daysBetween(firstDay, aims.get(id)!) : Infinity,
    );
    return { ...delivery, dueDay: Math.min(delivery.dueDay, aim) };
  });

  const furnaces = problem.furnaces.map((furnace) => {
    const unused = dates.flatMap((day, place) => {
      if (!leading || day > leading.until) return [];
      const own = leading.tickets.filter((ticket) => ticket.day === day && ticket.place === furnace.id);
      const isUsed = (round: number): boolean => own.some((ticket) => takesRound(ticket, round));
      return range(rounds).flatMap((round) => (isUsed(round) ? [] : place * rounds + round));
    });
    return { ...furnace, downRounds: [...new Set([...(furnace.downRounds ?? []), ...unused])] };
  });

  return {
    ...problem,
    orders,
    deliveries,
    furnaces,
    descent: guide.descent,
    ...(mouldingHours && problem.mouldingHoursByDay && { mouldingHoursByDay: dates.map(hoursOn) }),
    ...(mouldingHours && lead > 0 && { mouldDays: days.map((_, place) => days[Math.max(0, place - lead)]!) }),
  };
}
