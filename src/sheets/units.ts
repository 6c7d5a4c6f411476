import { TEMPERATURE_UNITS, WEIGHT_UNITS, type OrderField, type Unit } from './reading';
import { says } from './words';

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
];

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
  return (
    SPELLINGS.find(([, spelling]) => spelling.test(unit))?.[0] ??
    (/^\p{L}+$/u.test(unit) && says(unit, 'pieces') ? 'pieces' : undefined)
  );
}

/** The units that a field may be given in. The first is the app's own. */
export function unitsFor(field: OrderField | undefined): readonly Unit[] {
  if (field === 'pieceKg' || field === 'pouredKg') return WEIGHT_UNITS;
  return field === 'pourC' || field === 'soakC' ? TEMPERATURE_UNITS : [];
}

export const isWeightUnit = (unit: string | undefined): boolean =>
  unit === 'tons' || WEIGHT_UNITS.some((known) => known === unit);
