// What a fall in an open quantity means: pieces that the ERP has booked off, or a cut by the customer.
import { workingDayBefore, type Day } from '../calendar';
import { records } from '../floor/records';
import { groupBy, sum } from '../lists';
import type { Line } from '../order';
import type { Scenario } from '../scenario';
import { ticketsOf } from '../tickets';
import { madeOf, marksOf, type Mark } from './progress';
import { placeAfter, routeFinder } from './route';

/** When the shop's ERP books a piece off. `deliverable` counts the recorded pieces that can have left. */
export type Booking = { at: 'pour' } | { at: 'delivery'; deliverable: (line: Line) => number };

const DEPARTMENT_AT = { grinding: 'grind', treatment: 'treat' } as const;
const isAfterPour = (stage: string): stage is keyof typeof DEPARTMENT_AT =>
  Object.hasOwn(DEPARTMENT_AT, stage);

/** For a file of `today`. Nothing while the shop has not said. */
export function bookingOf({ shop, done }: Pick<Scenario, 'shop' | 'done'>, today: Day): Booking | undefined {
  if (shop.booksOffAt !== 'delivery') return shop.booksOffAt && { at: 'pour' };
  const routeOf = routeFinder(shop);
  const isRecorded = { grinding: records({ done }, 'grind'), treatment: records({ done }, 'treat') };
  const pours = groupBy(
    ticketsOf(done, 'melt').flatMap(({ at, items }) => items.map((item) => ({ ...item, at }))),
    ({ line }) => line,
  );
  const deliverable = (line: Line): number => {
    const route = routeOf(line.order);
    const stepsAfter = (mark: Mark): (keyof typeof DEPARTMENT_AT)[] =>
      route.slice(placeAfter(route, mark)).filter(isAfterPour);
    const finished = sum(marksOf(line), ([mark, pieces]) =>
      stepsAfter(mark).some((stage) => isRecorded[stage]) ? 0 : pieces,
    );
    const steps = stepsAfter('melting');
    if (steps.every((stage) => isRecorded[stage])) return finished;
    // Steps that nobody records still take a working day each.
    const since = workingDayBefore(shop.calendar, today, steps.length);
    const young = sum(pours.get(line.key) ?? [], ({ at, pieces, scrap }) =>
      at >= since ? pieces - scrap : 0,
    );
    return Math.min(finished, Math.max(0, madeOf(line) - young));
  };
  return { at: 'delivery', deliverable };
}
