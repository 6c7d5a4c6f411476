// Changes to a shop's families that keep every alloy in one family, and the furnaces' references true.
import { alloyKey, familyWith, withFamiliesFor } from './families';
import { withoutIdleRules } from './groups';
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
  const changed = withFamiliesFor(
    { ...shop, families, furnaces, grinding },
    book.map(({ order }) => order.alloy),
  );
  return withHeirs(shop, changed, name, family);
}

/**
 * A family that is new takes the group and the limits that its alloys had. Returns, and a furnace's
 * memory of what it last melted, follow the metal.
 */
function withHeirs(before: Shop, after: Shop, name: string | undefined, edited: Family): Shop {
  const old = new Map(before.families.map((family) => [family.name, family]));
  const families = after.families.map((family) => {
    const isEdited = family === edited;
    const isNew = !isEdited && (family.name === name || !old.has(family.name));
    // A group that the user has just taken away stays away.
    const inherits = isEdited ? !family.group && !old.get(name ?? '')?.group : isNew;
    if (!isEdited && !isNew) return family;
    const former = family.alloys.flatMap((alloy) => familyWith(before.families, alloy) ?? []);
    const group = inherits && former.find((other) => other.group)?.group;
    const chemistry = !family.chemistry && former.find((other) => other.chemistry)?.chemistry;
    return { ...family, ...(group && { group }), ...(chemistry && { chemistry }) };
  });
  const heirOf = (last: string): string | undefined => {
    if (last === name && edited.alloys.length > 0) return edited.name;
    const heirs = old.get(last)?.alloys.flatMap((alloy) => familyWith(families, alloy)?.name ?? []);
    return heirs?.includes(last) ? last : heirs?.[0];
  };
  const furnaces = after.furnaces.map((furnace) =>
    furnace.lastFamily ? { ...furnace, lastFamily: heirOf(furnace.lastFamily) } : furnace,
  );
  // Returns without an heir go, or they would pass for a material that any family may use.
  const materials = after.materials?.flatMap((material) => {
    if (!material.returnsOf) return material;
    const returnsOf = heirOf(material.returnsOf);
    return returnsOf ? { ...material, returnsOf } : [];
  });
  return withoutIdleRules({ ...after, families, furnaces, ...(materials && { materials }) });
}
