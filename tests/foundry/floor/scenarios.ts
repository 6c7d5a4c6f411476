import { bookingOf } from '../../../src/foundry/book/booking';
import { updateBook } from '../../../src/foundry/book/update';
import { withFamiliesFor } from '../../../src/foundry/shop/families';
import { jobsAt } from '../../../src/foundry/floor/job';
import { countsOf, withRecord } from '../../../src/foundry/floor/record';
import { withoutRecord } from '../../../src/foundry/floor/take-back';
import { newRoster } from '../../../src/foundry/shop/grinding';
import { newLines } from '../../../src/foundry/order';
import { routeFinder } from '../../../src/foundry/book/route';
import { defaultSettings } from '../../../src/foundry/scenario';
import { typicalShop } from '../../../src/foundry/shop';
import { waitingAt } from '../../../src/foundry/book/waiting';
import { backlogOf } from '../../../src/planners/melt/from-scenario/backlog';
import { furnace, MONDAY } from '../../planners/melt/scenarios';

export const ordersOf = (orders) =>
  orders.map((order, index) => ({
    ...{
      id: `O${index + 1}`,
      alloy: 'A',
      quantity: 10,
      pieceKg: 50,
      pouredKg: 100,
      cooling: 'air',
      soakC: 900,
    },
    ...order,
  }));

/** Two furnaces of 1,000 kg, an oven and two grinders. `routes` are by alloy. */
export function scenarioOf(orders, routes = {}) {
  const book = newLines(ordersOf(orders));
  const shop = withFamiliesFor(
    { ...typicalShop([furnace('F1', 1000), furnace('F2', 1000)]), rounds: 2 },
    book.map(({ order }) => order.alloy),
  );
  shop.families = shop.families.map((family) => ({ ...family, route: routes[family.name] }));
  shop.treatment.furnaces = [{ name: 'Oven', capacityKg: 2000, minKg: 0, loads: 2 }];
  shop.grinding.roster = newRoster(2, 1);
  return { book, shop, settings: defaultSettings() };
}

/** The pieces of a line that the melt, grinding and treatment planners are given. */
export function waitingOf(scenario, key = '1') {
  const { book, shop } = scenario;
  const at = (stage) => waitingAt(book, stage, routeFinder(shop)).lines.find((line) => line.key === key);
  return [backlogOf(scenario).work.get(key)?.line, at('grinding'), at('treatment')].map(
    (line) => line?.order.quantity ?? 0,
  );
}

const PLACES = { mould: 'Moulding 1', melt: 'F1', treat: 'Oven', grind: 'Grinder 1' };

/** For the first line. */
export const ticketOf = (department, pieces, more) => ({
  ...{ department, day: MONDAY, place: PLACES[department], turn: 0, number: 1 },
  items: [{ line: '1', pieces, kg: 100 * pieces }],
  ...more,
});

export function recorded(scenario, job, counts = countsOf(scenario, job), day = MONDAY) {
  const stamp = { id: `${scenario.done?.at(-1)?.record.id ?? ''}+`, at: `${day}T08:00` };
  return { ...scenario, ...withRecord(scenario, job, counts, stamp) };
}

/** Issues a ticket and records it. */
export function worked(scenario, department, pieces, scrap = 0, day = MONDAY) {
  const issued = [ticketOf(department, pieces, { turn: scenario.done?.length ?? 0 })];
  return recorded({ ...scenario, issued }, jobsAt(issued, issued[0])[0], [{ pieces, scrap }], day);
}

/** By way of a copy, as after a reload. */
export function takenBack(scenario, place = -1) {
  const stored = structuredClone(scenario);
  return { ...stored, ...withoutRecord(stored, stored.done.at(place)) };
}

export function imported(scenario, orders, quantityKind = 'ordered', keep, day = MONDAY) {
  const update = updateBook(
    scenario.book,
    { orders, unfinished: [], quantityKind },
    routeFinder(scenario.shop),
    keep,
    bookingOf(scenario, day),
  );
  return { ...scenario, book: update.book, update };
}
