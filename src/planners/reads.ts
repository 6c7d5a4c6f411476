// What of the shop each planner reads. A change to anything else leaves its plans as they are.
import { equal } from '../foundry/equal';
import type { Shop } from '../foundry/shop';
import type { Serviced } from '../foundry/shop/works';
import type { PlannerName } from './index';

const NEVER_READ: (keyof Shop)[] = ['prices', 'typical'];
const OF_HEATS: (keyof Shop)[] = ['rounds', 'flasks', 'priorityRule', 'priorityWeights'];

/** Each names what it does not read, so that a new field of the shop, or a new planner, is never overlooked. */
const READS: Partial<Record<PlannerName, (shop: Shop) => object>> = {
  melt: (shop) => ({ ...without(shop, 'treatment', 'grinding'), works: worksFor(shop, shop.furnaces) }),
  treat: (shop) => ({
    ...without(shop, ...OF_HEATS, 'furnaces', 'calendar', 'grinding'),
    works: worksFor(shop, shop.treatment.furnaces),
  }),
  grind: (shop) => ({
    ...without(shop, ...OF_HEATS, 'furnaces', 'calendar'),
    works: worksFor(shop, []),
    // Work that needs no treatment then reaches the grinders sooner.
    treatment: treatsBeforeGrinding(shop) && shop.treatment.recipes,
  }),
  shop: (shop) => without(shop, ...OF_HEATS, 'grinding'),
};

export function readsAlike(planner: PlannerName, first: Shop, second: Shop): boolean {
  const read = READS[planner] ?? ((shop) => without(shop));
  return first === second || equal(read(first), read(second));
}

function without(shop: Shop, ...unread: (keyof Shop)[]): object {
  return { ...shop, ...Object.fromEntries([...NEVER_READ, ...unread].map((field) => [field, undefined])) };
}

/** The route says where pieces wait, and shifts say which heats and loads a furnace's downtime takes. */
function worksFor({ works: { route, shifts } }: Shop, furnaces: readonly Serviced[]): object {
  return { route, shifts: furnaces.some(({ downtime }) => downtime?.length) && shifts };
}

function treatsBeforeGrinding({ works, families }: Shop): boolean {
  return [works.route, ...families.map(({ route = [] }) => route)].some(
    (route) => route.includes('treatment') && route.indexOf('treatment') < route.lastIndexOf('grinding'),
  );
}
