// The book and an enquiry as one problem, with the melt planner's limits beside it.
import { daysBetween, type Calendar } from '../../../foundry/calendar';
import { familyFinder, pouredKgOf } from '../../../foundry/shop/families';
import type { Order } from '../../../foundry/order';
import type { Scenario } from '../../../foundry/scenario';
import { NO_MARKS } from '../../../foundry/schedule-marks';
import type { Shop } from '../../../foundry/shop';
import { ticketsOf } from '../../../foundry/tickets';
import { layPins } from '../../../planners/schedule/by-hand/pins';
import { HOUR_MS } from '../../../planners/schedule/clock';
import { joined, without } from '../../../planners/schedule/hours';
import type { ScheduleProblem, Task } from '../../../planners/schedule/problem';
import { OffTime } from '../../../planners/schedule/setting/off-time';
import type { Setting } from '../../../planners/schedule/setting/setting';
import type { Claim } from './day-limits';
import { stockFor } from './lots';

/** What a timetable must keep to. */
export interface Rules {
  /** The book's jobs, and then the enquiry's. */
  problem: ScheduleProblem;
  calendar: Calendar;
  origin: number;
  /** The calendar is not known after this hour. */
  horizon: number;
  /** Hour 0 as an hour of its day. */
  firstHour: number;
  /** Issued heats, tasks with a pinned time, and all that leads up to those. */
  fixed: Task[];
  heatsPerDay: number;
  /** What pouring each job takes. */
  claims: Claim[][];
  /** What done heats have taken, by days from that of hour 0. */
  held: { claims: Claim[]; day: number }[];
}

export function heatClaim(furnace: string, limit: number): Claim {
  return { on: `heats ${furnace}`, amount: 1, limit, days: 1 };
}

export function rulesFor(scenario: Scenario, book: Setting, order: Order, enquiry: Setting): Rules {
  const { shop } = scenario;
  const { equipment, today } = book;
  // The enquiry may have to wait for all of the book.
  const offTime = new OffTime(shop, today, Math.ceil((book.horizon + enquiry.horizon) / 24));
  const problem: ScheduleProblem = {
    ...book.problem,
    machines: book.problem.machines.map((machine, place) => {
      const later = without(offTime.of(equipment[place]!, equipment[place]!.unattended), [[0, book.horizon]]);
      return { ...machine, off: joined([...machine.off!, ...later]) };
    }),
    jobs: [...book.problem.jobs, ...enquiry.problem.jobs].map((job, index) => ({
      ...job,
      id: String(index),
    })),
  };

  const orders = new Map(scenario.book.map(({ key, order }) => [key, order]));
  const claimsOf = claimFinder(shop);
  const claims = [
    ...book.lots.map(({ line, pieces }) =>
      claimsOf(book.lines[line]!.line, orders.get(book.lines[line]!.line)!, pieces),
    ),
    ...enquiry.lots.map(({ pieces }) => claimsOf('enquiry', order, pieces)),
  ];

  const firstDay = Math.floor(offTime.origin / (24 * HOUR_MS)) * 24 * HOUR_MS;
  const familyOf = familyFinder(shop);
  const held = ticketsOf(scenario.done, 'melt').map(({ at, place, items }) => {
    const furnace = equipment.find(({ name, stage }) => stage === 'melting' && name === place);
    const poured = items.flatMap(({ line, kg }) => {
      const done = orders.get(line);
      // By weight, since each heat of a shared casting names all its pieces.
      return done ? claimsOf(line, done, kg / pouredKgOf(done, familyOf(done.alloy)!)) : [];
    });
    return {
      claims: [...(furnace ? [heatClaim(furnace.machine.id, shop.rounds)] : []), ...poured],
      day: daysBetween(new Date(firstDay).toISOString(), at.slice(0, 10)),
    };
  });
  const firstHour = (offTime.origin - firstDay) / HOUR_MS;
  return {
    problem,
    calendar: shop.calendar,
    origin: offTime.origin,
    horizon: offTime.horizon,
    firstHour,
    fixed: layPins(book, scenario.schedule ?? NO_MARKS).board.tasks,
    heatsPerDay: shop.rounds,
    claims,
    held,
  };
}

/** What pouring some pieces of a line takes. */
function claimFinder(shop: Shop): (line: string, order: Order, pieces: number) => Claim[] {
  const familyOf = familyFinder(shop);
  return (line, order, pieces) => {
    const { mouldsPerDay, flasksPerPiece = 1 } = order;
    const flasks = stockFor(shop, order);
    const claims: Claim[] = [];
    if (mouldsPerDay) claims.push({ on: `moulds ${line}`, amount: pieces, limit: mouldsPerDay, days: 1 });
    if (flasks) {
      const days = familyOf(order.alloy)!.coolingDays;
      claims.push({
        on: `flasks ${flasks.type}`,
        amount: pieces * flasksPerPiece,
        limit: flasks.stock,
        days,
      });
    }
    return claims;
  };
}
