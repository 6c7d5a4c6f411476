import { demoScenario } from '../../../src/demos';
import { dayAfter, daysBetween, workingDayBefore } from '../../../src/foundry/calendar';
import { range } from '../../../src/foundry/lists';
import { newLines } from '../../../src/foundry/order';

const MOST_SHOPS = 8;

/**
 * The jobbing demo with a book of so many lines. Its orders are repeated and its equipment multiplied, and the
 * due dates are drawn out or in so that the shop is as busy as the demo's.
 */
export function largeFoundry(lines: number, today: string) {
  const { book, shop, settings } = demoScenario('jobbing', today);
  const copies = Math.ceil(lines / book.length);
  const shops = Math.min(MOST_SHOPS, Math.max(1, Math.round(lines / book.length)));
  const stretch = lines / book.length / shops;
  const moved = (day) =>
    day > today
      ? workingDayBefore(shop.calendar, dayAfter(today, Math.round(stretch * daysBetween(today, day))), 0)
      : day;
  const orders = range(lines).map((index) => {
    const at = Math.floor((index * copies * book.length) / lines);
    const { order } = book[at % book.length];
    const id = `${order.id}/${1 + Math.floor(at / book.length)}`;
    return { ...order, id, due: moved(order.due), earliest: moved(order.earliest) };
  });
  const times = (list) =>
    range(shops).flatMap((copy) => list.map((each) => ({ ...each, name: `${each.name}/${copy + 1}` })));
  return {
    book: newLines(orders),
    settings,
    shop: {
      ...shop,
      furnaces: times(shop.furnaces),
      flasks: shop.flasks.map((flask) => ({ ...flask, stock: shops * flask.stock })),
      treatment: { ...shop.treatment, furnaces: times(shop.treatment.furnaces) },
      grinding: { ...shop.grinding, roster: times(shop.grinding.roster) },
      works: { ...shop.works, machines: times(shop.works.machines) },
    },
  };
}
