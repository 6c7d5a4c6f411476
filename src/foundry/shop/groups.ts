// Changes to the groups of families that keep the wash rules true. A group lasts as long as it has a family.
import type { Shop, WashRule } from './index';

export function groupsOf({ families }: Shop): string[] {
  return [...new Set(families.flatMap(({ group }) => group ?? []))];
}

export function hasWash({ washes = [] }: Shop, { from, to }: WashRule): boolean {
  return washes.some((rule) => rule.from === from && rule.to === to);
}

export function withWash(shop: Shop, rule: WashRule, needed: boolean): Shop {
  const others = (shop.washes ?? []).filter(({ from, to }) => from !== rule.from || to !== rule.to);
  return withoutIdleRules({ ...shop, washes: needed ? [...others, rule] : others });
}

/** Without a group, the family leaves its own. */
export function withFamilyIn(shop: Shop, name: string, group: string | undefined): Shop {
  const families = shop.families.map((family) => (family.name === name ? { ...family, group } : family));
  return withoutIdleRules({ ...shop, families });
}

/** The name of another group merges the two, with the rules of both. No name deletes the group. */
export function withRenamedGroup(shop: Shop, old: string, name: string | undefined): Shop {
  const renamed = (group: string): string => (group === old ? (name ?? old) : group);
  return withoutIdleRules({
    ...shop,
    families: shop.families.map((family) => (family.group === old ? { ...family, group: name } : family)),
    washes: shop.washes?.map(({ from, to }) => ({ from: renamed(from), to: renamed(to) })),
  });
}

/** Drops rules that stand twice, or name a group that is gone. */
export function withoutIdleRules(shop: Shop): Shop {
  if (!shop.washes) return shop;
  const groups = new Set(groupsOf(shop));
  const rules = new Map(shop.washes.map((rule) => [JSON.stringify([rule.from, rule.to]), rule]));
  const washes = [...rules.values()].filter(({ from, to }) => groups.has(from) && groups.has(to));
  return { ...shop, washes: washes.length > 0 ? washes : undefined };
}
