// The order book and the blank template, with headings that the import knows.
import { t } from '../../messages';
import { inUnit, weightUnit } from '../../messages/format';
import type { Order } from '../../foundry/order';
import { CONVERSIONS, withoutNoise } from '../conversions';
import { column, rounded, tableOf, type ColumnKind, type ColumnOf, type Tables } from './table';

const KINDS: Record<keyof Order, ColumnKind | 'kg' | 'celsius'> = {
  id: 'text',
  line: 'text',
  part: 'text',
  customer: 'text',
  alloy: 'text',
  quantity: 'number',
  pieceKg: 'kg',
  pouredKg: 'kg',
  due: 'day',
  credit: 'text',
  pourC: 'celsius',
  flask: 'text',
  flasksPerPiece: 'number',
  mouldsPerDay: 'number',
  piecesPerMould: 'number',
  earliest: 'day',
  scrapPercent: 'number',
  shipsWhole: 'text',
  cooling: 'text',
  soakC: 'celsius',
  finish: 'text',
  pickling: 'text',
  stage: 'text',
  mouldingHours: 'number',
  shakeoutHours: 'number',
  grindingHours: 'number',
  cuttingHours: 'number',
  blastingHours: 'number',
};
const FIELDS = Object.keys(KINDS) as (keyof Order)[];

/** Rows of the template whose text cells are formatted in advance. */
const TEMPLATE_ROWS = 500;

function fieldColumn(field: keyof Order): ColumnOf<Partial<Order>> {
  const kind = KINDS[field];
  const read = (order: Partial<Order>): Order[keyof Order] => order[field];
  if (kind === 'kg')
    return column(
      'number',
      t.fields[field],
      (order) => exactWeight(read(order) as number | undefined),
      weightUnit(),
    );
  if (field === 'scrapPercent') return column('number', t.fields[field], read, '%');
  return kind === 'celsius'
    ? column('number', t.fields[field], read, t.units.celsius)
    : column(kind, t.fields[field], read);
}

/** The shortest figure in the device's unit that the import turns back into the same weight. */
function exactWeight(kg: number | undefined): number | undefined {
  if (kg === undefined || weightUnit() === 'kg') return kg;
  const asRead = (pounds: number): number => withoutNoise(CONVERSIONS.lb(pounds));
  for (let decimals = 0; decimals < 17; decimals++) {
    const pounds = rounded(inUnit(kg), decimals);
    if (asRead(pounds) === withoutNoise(kg)) return pounds;
  }
  return inUnit(kg);
}

export function bookTables(orders: readonly Partial<Order>[]): Tables {
  return [tableOf(t.exporting.sheets.orders, orders, FIELDS.map(fieldColumn))];
}

export function templateTables(): Tables {
  const { headings, needed, meanings } = t.template;
  return [
    ...bookTables(Array.from({ length: TEMPLATE_ROWS }, () => ({}))),
    tableOf(t.exporting.sheets.help, FIELDS, [
      column('text', headings.column, (field) => fieldColumn(field).heading),
      column('text', headings.needed, (field) => needed[field]),
      column('text', headings.meaning, (field) => meanings[field]),
    ]),
  ];
}
