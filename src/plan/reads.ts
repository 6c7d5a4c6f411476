// What of the shop each planner reads. A change to anything else leaves its plans as they are.
import { equal } from '../foundry/equal';
import type { MeltAim } from '../foundry/scenario';
import type { Shop } from '../foundry/shop';
import { runningOf } from '../foundry/shop/furnace-day';
import type { Serviced } from '../foundry/shop/works';
import type { PlannerName } from '../planners/index';

const NEVER_READ: (keyof Shop)[] = ['prices', 'typical'];
const OF_HEATS: (keyof Shop)[] = [
  'rounds',
  'flasks',
  'priorityRule',
  'priorityWeights',
  'washes',
  'mouldingHoursPerDay',
  'leadDays',
];

/** Each names what it does not read, so that a new field of the shop, or a new planner, is never overlooked. */
const READS: Partial<Record<PlannerName, (shop: Shop, aim: MeltAim) => object>> = {
  melt: (shop, aim) => ({
    ...without(shop, 'treatment', 'grinding'),
    works: { route: shop.works.route, shifts: shop.works.shifts },
    moulding: shop.mouldingHoursPerDay && shop.works.stages.find(({ stage }) => stage === 'moulding'),
    finishing: aim === 'onTime' && shop.leadDays === undefined && finishingOf(shop),
  }),
  treat: (shop) => ({
    ...without(shop, ...OF_HEATS, 'scrapPercent', 'furnaces', 'calendar', 'grinding'),
    families: ungrouped(shop),
    works: worksFor(shop, shop.treatment.furnaces),
  }),
  grind: (shop) => ({
    ...without(shop, ...OF_HEATS, 'scrapPercent', 'furnaces', 'calendar'),
    families: ungrouped(shop),
    works: worksFor(shop, []),
    // Work that needs no treatment then reaches the grinders sooner.
    treatment: treatsBeforeGrinding(shop) && shop.treatment.recipes,
  }),
  shop: (shop) => ({
    ...without(shop, ...OF_HEATS, 'grinding'),
    families: ungrouped(shop),
    // Heats a day count only where they make a furnace quicker than a typical one.
    furnaces: shop.furnaces.map((furnace) => ({
      ...furnace,
      heats: undefined,
      lastFamily: undefined,
      running: runningOf(shop, furnace),
    })),
  }),
};

export function readsAlike(
  planner: PlannerName,
  first: Shop,
  second: Shop,
  aim: MeltAim = 'onTime',
): boolean {
  const read = READS[planner] ?? ((shop: Shop) => without(shop));
  return first === second || equal(read(first, aim), read(second, aim));
}

function without(shop: Shop, ...unread: (keyof Shop)[]): object {
  return { ...shop, ...Object.fromEntries([...NEVER_READ, ...unread].map((field) => [field, undefined])) };
}

const ungrouped = ({ families }: Shop): object => families.map((family) => ({ ...family, group: undefined }));

/** What pour-by days are worked out from. */
function finishingOf({ works, treatment }: Shop): object {
  return [
    works.stages,
    works.machines.map(({ stage, speed }) => [stage, speed]),
    treatment.recipes,
    treatment.furnaces.map(({ capacityKg, running }) => [capacityKg, running]),
  ];
}

/** The route says where pieces wait, and shifts say which loads a furnace's downtime takes. */
function worksFor({ works: { route, shifts } }: Shop, furnaces: readonly Serviced[]): object {
  return { route, shifts: furnaces.some(({ downtime }) => downtime?.length) && shifts };
}

function treatsBeforeGrinding({ works, families }: Shop): boolean {
  return [works.route, ...families.map(({ route = [] }) => route)].some(
    (route) => route.includes('treatment') && route.indexOf('treatment') < route.lastIndexOf('grinding'),
  );
}
