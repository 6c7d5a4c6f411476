import { KG_PER_LB } from '../../messages/format';
import type { Order } from '../order';
import { remembering } from '../remembering';
import type { Family, Shop } from './index';

const STEEL_YIELD = 0.53;
const IRON_YIELD = 0.7;
/** How the European, German, Chinese, Japanese and American designations of cast irons begin. */
const IRON = /^((en-?)?gj[lsmvn]|gg|gt[sw]|qt|ht|rut|kt|fcd?-?\d|\d{2,3}-\d\d-\d\d?$|class\d|a48|a536)|iron/;

/** `QT400-18` and `qt 400-18` are one alloy. Near equivalents such as `GGG40` are not. */
export function alloyKey(alloy: string): string {
  return alloy
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/\p{Dash}/gu, '-');
}

/** Finds an alloy's family; quick enough to call for every line of a large book. */
export function familyFinder(shop: Shop): (alloy: string) => Family | undefined {
  const byKey = new Map(
    shop.families.flatMap((family) => family.alloys.map((alloy) => [alloyKey(alloy), family])),
  );
  return remembering((alloy: string) => byKey.get(alloyKey(alloy)));
}

/** For a single look-up. */
export function familyWith(families: readonly Family[], alloy = ''): Family | undefined {
  const key = alloyKey(alloy);
  return families.find(({ alloys }) => alloys.some((own) => alloyKey(own) === key));
}

/** A family of one alloy with typical values, and a name and a colour that none of `others` has. */
export function newFamily(others: readonly Family[], alloy: string): Family {
  let name = alloy;
  for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${alloy} (${copy})`;
  const colour = others.reduce((next, other) => Math.max(next, other.colour + 1), 0);
  return {
    name,
    alloys: [alloy],
    yield: IRON.test(alloyKey(alloy)) ? IRON_YIELD : STEEL_YIELD,
    coolingDays: 1,
    colour,
  };
}

/** Gives each alloy that has no family one of its own. Returns `shop` itself if there is none. */
export function withFamiliesFor(shop: Shop, alloys: Iterable<string>): Shop {
  const known = new Set(shop.families.flatMap((family) => family.alloys.map(alloyKey)));
  const families = [...shop.families];
  for (const alloy of new Set(alloys)) {
    const key = alloyKey(alloy);
    if (!known.has(key)) families.push(newFamily(families, alloy));
    known.add(key);
  }
  if (families.length === shop.families.length) return shop;
  return { ...shop, families, typical: [...new Set([...shop.typical, 'families' as const])] };
}

/**
 * The file's poured weight, rounded up to a gram; else the casting's weight over its family's
 * yield. That is an estimate, so it is rounded up to about three digits, which also speeds the search.
 */
export function pouredKgOf(order: Order, family: Family): number {
  if (isWholePounds(order.pouredKg)) return gramsDown(order.pouredKg!);
  const kg = order.pouredKg ?? order.pieceKg! / family.yield;
  const stepsPerKg = order.pouredKg !== undefined || kg < 1 ? 1000 : kg < 10 ? 100 : 10;
  return Math.ceil(kg * stepsPerKg - 1e-6) / stepsPerKg;
}

/** The file's casting weight, else its poured weight times its family's yield, to a gram. */
export function castingKgOf(order: Order, family: Family): number {
  if (isWholePounds(order.pieceKg)) return gramsDown(order.pieceKg!);
  return Math.ceil((order.pieceKg ?? order.pouredKg! * family.yield) * 1000 - 1e-6) / 1000;
}

/** Such weights round down, so that ten pieces of 100 lb still fill a furnace of 1,000 lb. From 10 lb, that is at most 0.02%. */
function isWholePounds(kg = 0): boolean {
  const pounds = kg / KG_PER_LB;
  return pounds > 9.5 && Math.abs(pounds - Math.round(pounds)) < 1e-7;
}

const gramsDown = (kg: number): number => Math.floor(kg * 1000 + 1e-6) / 1000;
