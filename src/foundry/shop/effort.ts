import { castingKgOf, familyFinder } from './families';
import { FINE, FINE_FINISH, PLAIN } from './grinding';
import type { Finish, Order } from '../order';
import type { Shop } from './index';

export const FACTOR_KINDS = ['weight', 'finish', 'material', 'pickling'] as const;
export type FactorKind = (typeof FACTOR_KINDS)[number];

/** What one casting asks of a grinder. */
export interface Piece {
  kg: number;
  /** The order's, or else the shop's usual one. */
  finish: Finish;
  pickled: boolean;
  factors: Record<FactorKind, number>;
  /** The product of the factors. */
  effort: number;
  skill: number;
}

/** Quick enough to call for every line of a large book. */
export function pieceFinder(shop: Shop): (order: Order) => Piece {
  const tables = shop.grinding.factors;
  const familyOf = familyFinder(shop);
  const materials = new Map(tables.material.map(({ family, factor }) => [family, factor]));
  return (order) => {
    const family = familyOf(order.alloy)!;
    const kg = castingKgOf(order, family);
    const { finish = tables.usualFinish, pickling: pickled = false } = order;
    const factors = {
      weight: tables.weight.findLast(({ fromKg }) => fromKg <= kg)!.factor,
      finish: tables.finish[finish],
      material: materials.get(family.name) ?? tables.otherMaterial,
      pickling: pickled ? tables.pickling : 1,
    };
    const product = FACTOR_KINDS.reduce((effort, kind) => effort * factors[kind], 1);
    // Without binary noise, equal efforts are equal to the search.
    const effort = Number(product.toFixed(6));
    return { kg, finish, pickled, factors, effort, skill: finish === FINE_FINISH ? FINE : PLAIN };
  };
}
