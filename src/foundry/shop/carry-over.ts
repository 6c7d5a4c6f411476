// Wash heats that the families' limits suggest. The heel is what stays in the furnace after tapping.
import { sum } from '../lists';
import { groupsOf, hasWash, withFamilyIn, withWash } from './groups';
import type { Family, Shop } from './index';
import { limitName, type Analysis } from './materials';

export const HEEL_SHARE = 0.02;
/** The share of a limit's range by which a heel may lift a heat. */
const BEARABLE_SHARE = 0.25;

export interface CarryOver {
  from: string;
  to: string;
  limit: string;
  /** In per cent of the next heat, like `max`. */
  added: number;
  max: number;
  /** How far it lifts a heat that was charged to its maximum, as a share of the limit's range. */
  share: number;
}

/** Groups for wash heats; a family without one stands for itself. */
export interface WashSuggestion {
  from: Family;
  /** One family of each group that should follow only after a wash. */
  to: Family[];
  worst: CarryOver;
}

/** The middle of each element's range. */
function usualAnalysis({ chemistry = [] }: Family): Analysis {
  const analysis: Analysis = {};
  for (const limit of chemistry) {
    const { of, min = 0, max = min } = limit;
    if (limitName(limit) in of) analysis[limitName(limit)] = (min + max) / 2;
  }
  return analysis;
}

function worstCarryOver(from: Family, heel: Analysis, to: Family): CarryOver | undefined {
  let worst: CarryOver | undefined;
  for (const { of, min = 0, max } of to.chemistry ?? []) {
    if (max === undefined) continue;
    const content = sum(Object.entries(of), ([element, weight]) => weight * (heel[element] ?? 0));
    const share = (HEEL_SHARE * (content - max)) / (max - min);
    if (share > (worst?.share ?? BEARABLE_SHARE))
      worst = {
        from: from.name,
        to: to.name,
        limit: limitName({ of }),
        added: HEEL_SHARE * content,
        max,
        share,
      };
  }
  return worst;
}

/** One for each group whose heel spoils another that no rule protects yet, the gravest first. */
export function suggestedWashes(shop: Shop): WashSuggestion[] {
  const known = shop.families.filter(({ chemistry }) => chemistry?.length);
  const suggestions = new Map<string | Family, WashSuggestion>();
  for (const from of known) {
    const heel = usualAnalysis(from);
    for (const to of known) {
      if (from.group && to.group && hasWash(shop, { from: from.group, to: to.group })) continue;
      const worst = worstCarryOver(from, heel, to);
      if (!worst) continue;
      const suggestion = suggestions.get(from.group ?? from) ?? { from, to: [], worst };
      if (!suggestion.to.some((other) => (other.group ?? other) === (to.group ?? to))) suggestion.to.push(to);
      if (worst.share > suggestion.worst.share) suggestion.worst = worst;
      suggestions.set(from.group ?? from, suggestion);
    }
  }
  return [...suggestions.values()].sort((a, b) => b.worst.share - a.worst.share);
}

/** Rules hold between groups, so each family that has no group gets one of its own. */
export function withSuggestion(before: Shop, { from, to }: WashSuggestion): Shop {
  let shop = before;
  const [first, ...followers] = [from, ...to].map(({ name, group }) => {
    if (group) return group;
    let free = name;
    for (let copy = 2; groupsOf(shop).includes(free); copy++) free = `${name} (${copy})`;
    shop = withFamilyIn(shop, name, free);
    return free;
  });
  return followers.reduce((ruled, group) => withWash(ruled, { from: first!, to: group }, true), shop);
}
