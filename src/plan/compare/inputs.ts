// What two scenarios have in common, and which lines of two books are the same order.
import { equal } from '../../foundry/equal';
import { addTo } from '../../foundry/lists';
import { linesByKey, type Line } from '../../foundry/order';
import { stateOf, type Scenario } from '../../foundry/scenario';
import { alloyKey } from '../../foundry/shop/families';
import { asPlanned } from '../../foundry/shop/tariff';

/** Whether one search answers both scenarios. */
export function sameInput(first: Scenario, second: Scenario): boolean {
  const read = (scenario: Scenario): object => ({
    ...stateOf(scenario),
    shop: asPlanned(scenario.shop),
  });
  return equal(read(first), read(second));
}

/** Whether a plan of the one can be the previous plan of the other: the same records, and keys that mean the same lines. */
export function sharesPast(first: Scenario, second: Scenario): boolean {
  const lines = linesByKey(first.book);
  return (
    first.importedOn === second.importedOn &&
    equal(first.done ?? [], second.done ?? []) &&
    second.book.every((line) => identityOf(lines.get(line.key) ?? line) === identityOf(line))
  );
}

function identityOf({ order: { id, line, part, alloy } }: Line): string {
  return JSON.stringify([id, line, part, alloyKey(alloy)]);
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
      const identity = identityOf(line);
      addTo(seen, identity, 1);
      return [`${identity}${seen.get(identity)}`, line];
    }),
  );
}
