import * as v from 'valibot';
import { sum } from '../../foundry/lists';
import type { Amount, Bath } from '../../foundry/mix';
import { MOST_KG } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import * as s from '../../foundry/schema';
import type { ChemistryLimit, Material } from '../../foundry/shop/materials';
import { t } from '../../messages';
import { checkSizes } from '../sizes';

export interface ChargeMaterial extends Pick<
  Material,
  'pricePerKg' | 'analysis' | 'recovery' | 'yield' | 'unitKg'
> {
  id: string;
  minKg?: number;
  maxKg?: number;
}

export interface ChargeProblem {
  planner: 'charge';
  /** The metal, with the bath, weighs from `kg` to `maxKg`, which is `kg` unless given. */
  kg: number;
  maxKg?: number;
  bath?: Bath;
  limits: ChemistryLimit[];
  materials: ChargeMaterial[];
}

export interface ChargePlan {
  charge: Amount[];
}

const MOST_MATERIALS = 2000;
const MOST_LIMITS = 200;
/** A certificate's rounded figures may sum to a little over 100. */
const MOST_PERCENT = 100.5;

const weight = s.numberBetween(0, 1000 * MOST_KG);
const someWeight = s.numberAboveZero(1000 * MOST_KG);
const analysis = s.amountsByName(s.numberBetween(0, 100));
const bound = v.optional(s.numberBetween(-1e6, 1e6));

const problemSchema = s.fields({
  planner: s.oneOf(['charge']),
  kg: someWeight,
  maxKg: v.optional(someWeight),
  bath: v.optional(s.fields({ kg: weight, analysis })),
  limits: s.listOf(s.fields({ of: s.amountsByName(s.numberBetween(-1e4, 1e4)), min: bound, max: bound })),
  materials: s.uniqueList(
    s.fields({
      id: s.name,
      pricePerKg: s.numberBetween(0, 1e9),
      analysis,
      recovery: v.optional(s.amountsByName(s.numberBetween(0, 1))),
      yield: v.optional(s.numberAboveZero(1)),
      minKg: v.optional(weight),
      maxKg: v.optional(s.numberBetween(0, 1e15)),
      unitKg: v.optional(someWeight),
    }),
    'id',
  ),
});

/** @throws Refusal that names the bad field. */
export function parseChargeProblem(json: unknown): ChargeProblem {
  const problem = s.parse(problemSchema, json);
  const { kg, maxKg, bath, limits, materials } = problem;
  checkSizes({ materials: [materials.length, MOST_MATERIALS], limits: [limits.length, MOST_LIMITS] });
  const inOrder = (low: string, least = -Infinity, high = '', most = Infinity): void => {
    if (least > most) throw new Refusal(t.mix.crossed(low, least, high, most));
  };
  const whole = (field: string, percentages: Record<string, number> = {}): void => {
    const total = sum(Object.values(percentages), (percent) => percent);
    if (total > MOST_PERCENT) throw new Refusal(t.mix.overHundred(field, total));
  };
  inOrder('kg', kg, 'maxKg', maxKg);
  inOrder('bath.kg', bath?.kg, maxKg ? 'maxKg' : 'kg', maxKg ?? kg);
  whole('bath.analysis', bath?.analysis);
  for (const [index, { of, min, max }] of limits.entries()) {
    if (Object.keys(of).length === 0) throw new Refusal(t.mix.noElement(`limits[${index}].of`));
    inOrder(`limits[${index}].min`, min, 'max', max);
  }
  for (const [index, material] of materials.entries()) {
    inOrder(`materials[${index}].minKg`, material.minKg, 'maxKg', material.maxKg);
    whole(`materials[${index}].analysis`, material.analysis);
  }
  return problem;
}

/** `kgs` go with the problem's materials, here and wherever a mix is a list of numbers. */
export function amountsOf({ materials }: ChargeProblem, kgs: readonly number[]): Amount[] {
  return materials.flatMap(({ id }, index) => (kgs[index]! > 0 ? { material: id, kg: kgs[index]! } : []));
}

/** What a miss or a margin is measured against. A lone limit's range starts at 0. */
export function rangeOf({ min, max }: ChemistryLimit): number {
  return Math.abs((max ?? 0) - (min ?? 0));
}

export function withoutUnits(problem: ChargeProblem): ChargeProblem {
  return { ...problem, materials: problem.materials.map(({ unitKg, ...loose }) => loose) };
}
