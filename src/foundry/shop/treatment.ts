// The heat-treatment shop: its furnaces, what may share a load, and a recipe for each alloy.
import * as v from 'valibot';
import { remembering } from '../remembering';
import { alloyKey } from './families';
import { t } from '../../messages';
import { alternatives } from '../../messages/shop-words';
import { COOLING_METHODS, MOST_KG, type Order } from '../order';
import * as s from '../schema';
import type { Shop } from './index';
import type { Serviced } from './works';
import { furnaceEntries } from './works-schema';

export interface TreatmentFurnace extends Serviced {
  /** Unique in the shop. */
  name: string;
  capacityKg: number;
  minKg: number;
  /** The most loads that it starts in a day. */
  loads: number;
}

/** How a casting is treated. */
export interface Cycle {
  cooling: string;
  soakC: number;
}

export interface Recipe {
  alloy: string;
  /** Missing where the alloy needs no treatment. */
  cycle?: Cycle;
  /** The cycles that follow it, as a temper follows a quench. */
  later?: Cycle[];
}

export interface Treatment {
  furnaces: TreatmentFurnace[];
  /** Between the lowest and the highest soak temperature of a load. */
  maxSpreadC: number;
  maxOffSetpointC: number;
  dueWeight: number;
  spreadWeight: number;
  recipes: Recipe[];
}

export const MOST_LOADS = 100;
export const MOST_CYCLES = 5;
export const MOST_SOAK_C = 2500;
export const MOST_WEIGHT = 1000;

export function typicalTreatment(): Treatment {
  return {
    furnaces: [],
    maxSpreadC: 50,
    maxOffSetpointC: 25,
    dueWeight: 3,
    spreadWeight: 0.0001,
    recipes: [],
  };
}

export function newTreatmentFurnace(name: string, capacityKg: number): TreatmentFurnace {
  return { name, capacityKg, minKg: Math.round(capacityKg / 2), loads: 2 };
}

const NO_TREATMENT = new RegExp(`^(${alternatives(({ noTreatment }) => noTreatment)})$`);
/** A dash in the column says nothing, so the recipe decides. */
const NOT_SAID = new RegExp(`^([-–—/]*|${alternatives(({ notSaid }) => notSaid)})$`);

/** An order's own cooling method and soak temperature win over its alloy's recipe, each for itself. */
export function cycleFinder({ treatment }: Shop): (order: Order) => Cycle | 'none' | 'missing' {
  const recipes = new Map(treatment.recipes.map((recipe) => [alloyKey(recipe.alloy), recipe]));
  const recipeOf = remembering((alloy: string) => recipes.get(alloyKey(alloy)));
  return (order) => {
    const written = (order.cooling ?? '').trim().toLowerCase();
    if (NO_TREATMENT.test(written)) return 'none';
    const own = NOT_SAID.test(written) ? undefined : written;
    if (own !== undefined && order.soakC !== undefined) return { cooling: own, soakC: order.soakC };
    const recipe = recipeOf(order.alloy);
    if (recipe?.cycle)
      return { cooling: own ?? recipe.cycle.cooling.toLowerCase(), soakC: order.soakC ?? recipe.cycle.soakC };
    return recipe && own === undefined && order.soakC === undefined ? 'none' : 'missing';
  };
}

/** All of an order's cycles in turn; none where it needs none or no recipe says. The order's own figures are of the first. */
export function cyclesFinder(shop: Shop): (order: Order) => Cycle[] {
  const cycleOf = cycleFinder(shop);
  const recipes = new Map(shop.treatment.recipes.map((recipe) => [alloyKey(recipe.alloy), recipe]));
  const laterOf = remembering((alloy: string) =>
    (recipes.get(alloyKey(alloy))?.later ?? []).map(({ cooling, soakC }) => ({
      cooling: cooling.toLowerCase(),
      soakC,
    })),
  );
  return (order) => {
    const first = cycleOf(order);
    return typeof first === 'object' ? [first, ...laterOf(order.alloy)] : [];
  };
}

/** Places in the palette: green for air, red for the furnace, amber for oil and blue for water. */
const USUAL_COLOURS = [2, 1, 4, 0];

/** The usual cooling methods, then the shop's own by name. */
export function coolingsWith(inUse: readonly string[]): string[] {
  return [...new Set([...COOLING_METHODS, ...inUse.toSorted()])];
}

export function coolingColour(cooling: string, coolings = coolingsWith([cooling])): number {
  const place = coolings.indexOf(cooling);
  return USUAL_COLOURS[place] ?? place + 2;
}

export function withRecipe(treatment: Treatment, recipe: Recipe): Treatment {
  const others = treatment.recipes.filter(({ alloy }) => alloyKey(alloy) !== alloyKey(recipe.alloy));
  return { ...treatment, recipes: [...others, recipe] };
}

const cycleSchema = s.fields({ cooling: s.name, soakC: s.numberAboveZero(MOST_SOAK_C) });

export const treatmentSchema: s.Schema<Treatment> = s.fields({
  furnaces: s.uniqueList(
    v.pipe(
      s.fields({
        name: s.name,
        capacityKg: s.numberAboveZero(MOST_KG),
        minKg: s.numberBetween(0, MOST_KG),
        loads: s.wholeBetween(0, MOST_LOADS),
        ...furnaceEntries,
      }),
      v.check(
        ({ minKg, capacityKg }) => minKg <= capacityKg,
        () => t.treatShop.minimumWithinCapacity,
      ),
    ),
    'name',
  ),
  maxSpreadC: s.numberBetween(0, MOST_SOAK_C),
  maxOffSetpointC: s.numberBetween(0, MOST_SOAK_C),
  dueWeight: s.numberBetween(0, MOST_WEIGHT),
  spreadWeight: s.numberBetween(0, MOST_WEIGHT),
  recipes: s.uniqueList(
    v.pipe(
      s.fields({ alloy: s.name, cycle: v.optional(cycleSchema), later: v.optional(s.listOf(cycleSchema)) }),
      v.check(
        ({ cycle, later = [] }) => later.length <= (cycle ? MOST_CYCLES - 1 : 0),
        () => t.shop.cycles.fault(MOST_CYCLES),
      ),
    ),
    'alloy',
  ),
});
