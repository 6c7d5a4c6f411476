// Changes to a shop's families that keep every alloy in one family, and the furnaces' references true.
import { alloyKey, withFamiliesFor } from './families';
import { withRenamedFamily } from './grinding';
import type { Line } from '../order';
import type { Family, Shop } from './index';

/**
 * Puts `family` in the place of the one called `name`, or adds it. Alloys that it takes leave their
 * old families, which vanish when empty; alloys of the book that it gives up get their own family.
 * `capacities` are its weights by furnace name, where they differ from the furnace's own.
 */
export function withFamily(
  shop: Shop,
  book: readonly Line[],
  name: string | undefined,
  family: Family,
  capacities: ReadonlyMap<string, number>,
): Shop {
  const taken = new Set(family.alloys.map(alloyKey));
  const families = [
    ...shop.families.map((other) => (other.name === name ? family : other)),
    ...(name === undefined ? [family] : []),
  ]
    .map((other) =>
      other === family
        ? family
        : { ...other, alloys: other.alloys.filter((alloy) => !taken.has(alloyKey(alloy))) },
    )
    .filter(({ alloys }) => alloys.length > 0);
  const remaining = new Set(families.map((other) => other.name));
  const furnaces = shop.furnaces.map((furnace) => {
    const kg = capacities.get(furnace.name);
    const others = furnace.familyCapacities.filter((entry) => entry.family !== family.name);
    const entries = kg === undefined ? others : [...others, { family: family.name, kg }];
    return { ...furnace, familyCapacities: entries.filter((entry) => remaining.has(entry.family)) };
  });
  const grinding = withRenamedFamily(shop.grinding, name, family.name, remaining);
  return withFamiliesFor(
    { ...shop, families, furnaces, grinding },
    book.map(({ order }) => order.alloy),
  );
}
