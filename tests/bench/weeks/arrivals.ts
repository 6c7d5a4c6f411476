// A demo foundry whose orders come in day by day. The same seed gives the same orders.
import { demoScenario, type DemoName } from '../../../src/demos';
import { dueDates } from '../../../src/demos/dates';
import type { Day } from '../../../src/foundry/calendar';
import { groupBy, range } from '../../../src/foundry/lists';
import type { Line } from '../../../src/foundry/order';
import type { Scenario } from '../../../src/foundry/scenario';
import { diceFor } from '../problems';

const MONDAY = '2027-01-04';
/** In working days from an order's arrival. */
const DUE_IN = [7, 20] as const;
/** The first morning brings so many days' orders more, as the opening book. */
const OPENING_DAYS = 5;

export interface Weeks {
  /** With an empty book. */
  scenario: Scenario;
  days: { day: Day; arrivals: Line[] }[];
  /** The first working day after them. */
  end: Day;
}

/** Whole orders are drawn from the demo's book, so that its mix of alloys and weights holds. */
export function weeksOf(demo: DemoName, linesPerDay: number, dayCount: number, seed: number): Weeks {
  const { book, shop, settings } = demoScenario(demo, MONDAY);
  const [dice, dayAt] = [diceFor(seed), dueDates(shop.calendar, MONDAY)];
  const unpoured = book.flatMap(({ order }) => (order.stage ? [] : order));
  const orders = [...groupBy(unpoured, ({ id }) => id).values()];
  const days = range(dayCount).map((index) => ({ day: dayAt(index), arrivals: [] as Line[] }));
  for (let [count, number] = [0, 1]; ; number++) {
    const arrival = Math.max(0, Math.floor(count / linesPerDay) - OPENING_DAYS);
    if (arrival >= dayCount) break;
    const due = dayAt(arrival + dice.between(...DUE_IN));
    for (const order of dice.pick(orders))
      days[arrival]!.arrivals.push({
        key: String(++count),
        order: { ...order, id: `order ${number}`, due, earliest: undefined },
      });
  }
  // Timing by the tariff moves no work to another day, and would only take time.
  return {
    scenario: { book: [], shop: { ...shop, power: undefined }, settings },
    days,
    end: dayAt(dayCount),
  };
}
