// What of a scenario each planner reads, and which lines of two books are the same order.
import { equal } from '../../foundry/equal';
import { alloyKey } from '../../foundry/shop/families';
import { addTo } from '../../foundry/lists';
import type { Line } from '../../foundry/order';
import { stateOf, type Scenario } from '../../foundry/scenario';
import type { Shop } from '../../foundry/shop';
import type { PlannerName } from '..';

/** The fast planners first. */
export const PARTS = ['melt', 'treat', 'grind', 'shop'] as const satisfies PlannerName[];

/** Whatever is not listed counts as read, so that a new field of the shop is never overlooked. */
const UNREAD: Record<PlannerName, (keyof Shop)[]> = {
  melt: ['treatment', 'grinding'],
  treat: ['furnaces', 'rounds', 'flasks', 'priorityRule', 'priorityWeights', 'grinding'],
  grind: ['furnaces', 'rounds', 'flasks', 'priorityRule', 'priorityWeights', 'treatment'],
  shop: ['rounds', 'flasks', 'priorityRule', 'priorityWeights', 'grinding'],
};

function inputOf(part: PlannerName, scenario: Scenario): object {
  const { shop, settings } = scenario;
  const unread = [...UNREAD[part], 'prices', 'typical'].map((field) => [field, undefined]);
  const { route, shifts } = shop.works;
  // Shifts say which heats and loads a furnace's downtime takes.
  const furnaces = { melt: shop.furnaces, treat: shop.treatment.furnaces, grind: [], shop: [] }[part];
  const hours = furnaces.some(({ downtime }) => downtime?.length) && { shifts };
  return {
    ...stateOf(scenario),
    ...(part !== 'shop' && { schedule: undefined }),
    shop: {
      ...shop,
      ...Object.fromEntries(unread),
      works: part === 'shop' ? shop.works : { route, ...hours },
    },
    settings: settings[part === 'shop' ? 'schedule' : part],
  };
}

/** Whether one search answers both scenarios. */
export function sameInput(part: PlannerName, first: Scenario, second: Scenario): boolean {
  return equal(inputOf(part, first), inputOf(part, second));
}

/** Whether the shop has anyone or anything to do the part's work. */
export function isEquipped(part: PlannerName, { treatment, grinding }: Shop): boolean {
  if (part === 'treat') return treatment.furnaces.length > 0;
  return part !== 'grind' || grinding.roster.length > 0;
}

const identified = new WeakMap<readonly Line[], ReadonlyMap<string, Line>>();

/**
 * The book's lines by what they are in any scenario. Keys will not do: two imports give the same key
 * to different lines. Lines that are alike in all of this are told apart by their order in the book.
 */
export function linesByIdentity(book: readonly Line[]): ReadonlyMap<string, Line> {
  if (!identified.has(book)) identified.set(book, identify(book));
  return identified.get(book)!;
}

function identify(book: readonly Line[]): Map<string, Line> {
  const seen = new Map<string, number>();
  return new Map(
    book.map((line) => {
      const { id, line: number, part, alloy } = line.order;
      const identity = JSON.stringify([id, number, part, alloyKey(alloy)]);
      addTo(seen, identity, 1);
      return [`${identity}${seen.get(identity)}`, line];
    }),
  );
}
