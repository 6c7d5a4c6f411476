import { KG_PER_LB } from '../messages/format';
import { TEMPERATURE_UNITS, WEIGHT_UNITS, type OrderField, type Unit } from './reading';

/** Tons are never converted: short, long and metric ones differ by a tenth. */
export type WrittenUnit = Unit | 'pieces' | 'tons';

const SPELLINGS: [WrittenUnit, RegExp][] = [
  ['kg', /^(kgs?|kilos?|kilogramm?e?s?|千克|公斤)$/],
  ['g', /^(gr?|gramm?e?s?|克)$/],
  ['t', /^(t|to|mt|tonne[sn]?|metric (tons?|tonnes?)|公?吨)$/],
  ['lb', /^(lbs?|lbm|pounds?|磅)$/],
  ['tons', /^((short|long|us) )?tons?$/],
  ['C', /^(([°ºo˚]|deg|degrees|grad)\.? ?)?(c|celsius)$|^摄氏度$/],
  ['F', /^(([°ºo˚]|deg|degrees|grad)\.? ?)?(f|fahrenheit)$|^华氏度$/],
  ['pieces', /^(pcs?|pce|pieces?|ea|each|nos|x|st|stk|stck|stück|stueck|[件个只套台])$/],
];

/** Turns a figure into kilograms or °C. */
export const CONVERSIONS: Record<Unit, (figure: number) => number> = {
  kg: (kg) => kg,
  g: (grams) => grams / 1000,
  t: (tonnes) => tonnes * 1000,
  lb: (pounds) => pounds * KG_PER_LB,
  C: (celsius) => celsius,
  F: (fahrenheit) => (fahrenheit - 32) / 1.8,
};

/** Twelve digits drop the noise of conversions and formulas. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(12));

/** Also knows `[kg]`, `lbs.` and `kg/pc`. */
export function unitOf(text: string): WrittenUnit | undefined {
  if (text === '' || text.length > 20) return undefined;
  const [unit = '', per] = text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[()[\].]|^in /g, '')
    .trim()
    .split(/ ?\/ ?| (?=ea)/);
  if (per !== undefined && unitOf(per) !== 'pieces') return undefined;
  return SPELLINGS.find(([, spelling]) => spelling.test(unit))?.[0];
}

/** The units that a field may be given in. The first is the app's own. */
export function unitsFor(field: OrderField | undefined): readonly Unit[] {
  if (field === 'pieceKg' || field === 'pouredKg') return WEIGHT_UNITS;
  return field === 'pourC' || field === 'soakC' ? TEMPERATURE_UNITS : [];
}

export const isWeightUnit = (unit: string | undefined): boolean =>
  unit === 'tons' || WEIGHT_UNITS.some((known) => known === unit);
