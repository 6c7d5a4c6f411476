// A column that gives a unit for each row, and the figures that it belongs to.
import { t } from '../../messages';
import type { Column } from '../table/columns';
import { writtenTexts } from './convention';
import { splitUnit } from '../table/headings';
import { cellsOf, type Context } from './outcome';
import type { Unit } from '../reading';
import type { Table } from '../table';
import { isWeightUnit, unitOf, unitsFor } from '../units';
import { says, worded } from '../words';

const PRICE_HEADING = worded('i')`${'price'}`;
const SHORT_WEIGHT = worded('i')`^${'shortWeight'}\b`;

const weighs = (column: Column | undefined): boolean =>
  isWeightUnit(unitsFor(column?.field ?? column?.meaning?.field)[0]);
const counts = (column: Column | undefined): boolean =>
  (column?.field ?? column?.meaning?.field) === 'quantity';

/** Not from the letter that stands in for a missing heading: column G is not in grams. */
export const unitInHeading = ({ header }: Table, { index }: Column): string | undefined =>
  splitUnit(header.headings[index] ?? '').unit;

/** The column right after a weight, or one that is headed as the unit of weights. */
const ownWeightUnits = ({ columns }: Table, { index }: Column): Column | undefined =>
  columns.find(({ field, samples, heading, index: place }) => {
    if (field || samples.length === 0) return false;
    const units = samples.map(unitOf);
    return says(heading.replace(SHORT_WEIGHT, 'weight'), 'weightUnit')
      ? units.some(isWeightUnit)
      : place === index + 1 && units.every(isWeightUnit);
  });

const lacksUnit = (table: Table, column: Column): boolean =>
  weighs(column) && !unitInHeading(table, column) && !ownWeightUnits(table, column);

/** Whose units a column holds, where no weight has it for its own. */
function ownerOf(table: Table, column: Column): 'quantity' | 'weight' | 'either' | undefined {
  const { field, heading, index, samples } = column;
  if (field || samples.length === 0) return undefined;
  const [before, after] = [-1, 1].map((step) => table.columns.find((other) => other.index === index + step));
  const isCounted = (text: string): boolean => unitOf(text) === 'pieces' || says(text, 'packs');
  if (counts(before) && samples.some(isCounted)) return 'quantity';
  const ofQuantity = says(heading, 'quantityUnit');
  if ((!ofQuantity && !says(heading, 'unit')) || PRICE_HEADING.test(before?.heading ?? '')) return undefined;
  const units = writtenTexts(cellsOf(table, column)).map(unitOf);
  if (weighs(before) && samples.map(unitOf).every(isWeightUnit)) return 'weight';
  if (ofQuantity || units.includes('pieces') || samples.some(isCounted)) return 'quantity';
  if (!units.some(isWeightUnit)) return undefined;
  if (!counts(before) && !counts(after)) return 'weight';
  return table.columns.some((other) => other.field && lacksUnit(table, other)) ? 'either' : 'quantity';
}

/** The column that gives the unit of each of these figures. */
export function unitColumn(table: Table, column: Column): Column | undefined {
  const owned = (owner: string): Column | undefined =>
    table.columns.find((other) => ownerOf(table, other) === owner);
  if (column.field === 'quantity') return owned('quantity');
  if (!column.field || !weighs(column)) return undefined;
  return lacksUnit(table, column) ? (owned('weight') ?? owned('either')) : ownWeightUnits(table, column);
}

export function markUnitColumns(table: Table): void {
  for (const column of table.columns) {
    const units = unitColumn(table, column);
    if (units) units.role ??= 'unit';
  }
}

/** Asks where a weight's units stand beside the quantity. To give the weight one of them is the answer. */
export function askWhoseUnits(column: Column, { table, options, feedback }: Context): void {
  const units = unitColumn(table, column);
  if (!units || units === ownWeightUnits(table, column) || ownerOf(table, units) !== 'either') return;
  if (column.choice.unit ?? options.otherwise?.units?.find(isWeightUnit)) return;
  const sample = units.samples[0]!;
  const unit: Unit = unitsFor(column.field).find((known) => known === unitOf(sample)) ?? 'kg';
  feedback.ask({
    kind: 'unit',
    text: t.sheets.whoseUnit(units.heading, sample, table.fields.quantity!.heading, column.heading),
    answers: [
      {
        label: t.sheets.unitOfWeight(units.heading, column.heading),
        mapping: { columns: { [column.index]: { unit } } },
      },
    ],
  });
}
