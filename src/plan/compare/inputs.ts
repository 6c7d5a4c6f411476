// What of a scenario each planner reads, and which lines of two books are the same order.
import { equal } from '../../foundry/equal';
import { alloyKey } from '../../foundry/shop/families';
import { addTo } from '../../foundry/lists';
import type { Line } from '../../foundry/order';
import { stateOf, type Scenario } from '../../foundry/scenario';
import type { Shop } from '../../foundry/shop';
import { plansAlike } from '../../store/outdated';
import type { PlannerName } from '../../planners';

/** The planners that a comparison runs, the fast ones first. */
export const PARTS = ['melt', 'treat', 'grind', 'shop'] as const satisfies PlannerName[];

export type Part = (typeof PARTS)[number];

/** The part's name among a scenario's settings. */
export const settingsKeyOf = (part: Part): Exclude<Part, 'shop'> | 'schedule' =>
  part === 'shop' ? 'schedule' : part;

function inputBesidesShop(part: Part, scenario: Scenario): object {
  return {
    ...stateOf(scenario),
    ...(part !== 'shop' && { schedule: undefined }),
    shop: undefined,
    settings: scenario.settings[settingsKeyOf(part)],
  };
}

/** Whether one search answers both scenarios. */
export function sameInput(part: Part, first: Scenario, second: Scenario): boolean {
  return (
    plansAlike(first.shop, second.shop) &&
    equal(inputBesidesShop(part, first), inputBesidesShop(part, second))
  );
}

/** Whether the shop has anyone or anything to do the part's work. */
export function isEquipped(part: Part, { treatment, grinding }: Shop): boolean {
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
