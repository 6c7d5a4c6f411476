import { TEMPERATURE_UNITS, WEIGHT_UNITS, type OrderField, type Unit } from './reading';
import { says, worded } from './words';

/** Tons are never converted: short, long and metric ones differ by a tenth. */
export type WrittenUnit = Unit | 'pieces' | 'tons';

const SPELLINGS: [WrittenUnit, RegExp][] = [
  ['kg', worded()`^${'kg'}$`],
  ['g', worded()`^${'g'}$`],
  ['t', worded()`^${'t'}$`],
  ['lb', worded()`^${'lb'}$`],
  ['tons', worded()`^${'tons'}$`],
  ['C', worded()`^(([°ºo˚]|${'degrees'})\.? ?)?${'celsius'}$`],
  ['F', worded()`^(([°ºo˚]|${'degrees'})\.? ?)?${'fahrenheit'}$`],
];
const AROUND = worded('g')`[()[\].]|^${'in'} `;
const PER = worded()` ?/ ?| (?=${'eachInCell'})`;

/** Also knows `[kg]`, `lbs.` and `kg/pc`. */
export function unitOf(text: string): WrittenUnit | undefined {
  if (text === '' || text.length > 20) return undefined;
  const [unit = '', per] = text.normalize('NFKC').toLowerCase().replace(AROUND, '').trim().split(PER);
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
