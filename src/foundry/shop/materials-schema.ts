// What makes a material or a limit valid, wherever it comes from.
import * as v from 'valibot';
import { t } from '../../messages';
import { sum } from '../lists';
import { MOST_KG } from '../order';
import * as s from '../schema';
import { limitName, type Analysis, type ChemistryLimit, type Material } from './materials';
import { MOST_PRICE } from './prices';

/** In the order of a spectrometer's report. Cerium is left out, since its symbol reads as the carbon equivalent. */
export const ELEMENTS =
  'C Si Mn P S Cr Ni Mo Cu V Nb N Al Ti W Co B Mg Sn Sb Pb Zn Zr Ca Ba Bi As Te La Ta Se Sr Be O H Fe'.split(
    ' ',
  );

export const MOST_STOCK_KG = 1e9;
export const MOST_CO2_PER_KG = 1000;
export const MOST_TERM_WEIGHT = 1000;

/** The sum of an analysis that cannot be. Half a per cent is allowed for the rounding of its figures. */
export function impossibleTotal(analysis: Analysis): number | undefined {
  const total = sum(Object.values(analysis), (percent) => percent);
  return total > 100.5 ? total : undefined;
}

export const isCrossed = ({ min = 0, max = Infinity }: Omit<ChemistryLimit, 'of'>): boolean => min > max;

const percent = s.numberBetween(0, 100);

function byElement(amount: s.Schema<number>): s.Schema<Record<string, number>> {
  return v.pipe(
    s.amountsByName(amount),
    v.check(
      (amounts) => Object.keys(amounts).every((element) => ELEMENTS.includes(element)),
      () => t.materials.wanted.symbols,
    ),
  );
}

export const materialsSchema: s.Schema<Material[]> = s.uniqueList(
  s.fields({
    name: s.name,
    analysis: v.pipe(
      byElement(percent),
      v.check(
        (analysis) => !impossibleTotal(analysis),
        () => t.materials.wanted.total,
      ),
    ),
    pricePerKg: s.numberBetween(0, MOST_PRICE),
    recovery: v.optional(byElement(s.numberBetween(0, 1))),
    yield: v.optional(s.numberAboveZero(1)),
    stockKg: v.optional(s.numberBetween(0, MOST_STOCK_KG)),
    unitKg: v.optional(s.numberAboveZero(MOST_KG)),
    co2PerKg: v.optional(s.numberBetween(0, MOST_CO2_PER_KG)),
    source: v.optional(s.text),
    returnsOf: v.optional(s.name),
  }),
  'name',
);

export const chemistrySchema: s.Schema<ChemistryLimit[]> = s.listOf(
  v.pipe(
    s.fields({
      of: byElement(s.numberAboveZero(MOST_TERM_WEIGHT)),
      min: v.optional(percent),
      max: v.optional(percent),
    }),
    v.check(
      (limit) => limitName(limit) !== '' && (limit.min ?? limit.max) !== undefined && !isCrossed(limit),
      () => t.materials.wanted.limit,
    ),
  ),
);
