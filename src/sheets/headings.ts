// What a column's heading says: its field, and its unit.
import type { OrderField } from './reading';
import { isUnit } from './units';

/** The first name of each field is its own, and wins over the others where a file has several. */
const NAMES: Record<OrderField, string[]> = {
  id: ['order', 'order number', 'order no', 'order nr', 'order id', 'sales order', 'work order'],
  line: ['line', 'line number', 'line no', 'order line'],
  part: ['part', 'part name', 'part number', 'part no', 'item', 'article', 'description'],
  customer: ['customer', 'customer name', 'client'],
  alloy: ['alloy', 'material', 'material grade', 'alloy grade'],
  quantity: ['quantity', 'qty', 'pieces', 'pcs'],
  pieceKg: ['casting weight', 'piece weight', 'unit weight', 'weight per piece', 'weight each', 'weight'],
  pouredKg: ['poured weight', 'pour weight', 'pouring weight'],
  due: ['due date', 'due', 'delivery date'],
  credit: ['credit grade', 'credit', 'credit rating'],
  pourC: ['pouring temperature', 'pour temperature', 'pouring temp', 'pour temp'],
  flask: ['flask', 'flask type', 'flask size'],
  flasksPerPiece: ['flasks per piece'],
  mouldsPerDay: ['moulds per day', 'molds per day'],
  cooling: ['cooling', 'cooling method'],
  soakC: ['soak temperature', 'soaking temperature', 'soak temp'],
  finish: ['finish class', 'finish'],
  pickling: ['pickling'],
  stage: ['stage', 'route stage'],
};

export interface Meaning {
  field: OrderField;
  /** The place of the name among its field's; the lowest is the surest. */
  rank: number;
  /** What stands in brackets or after the name, such as `kg`. */
  unit?: string;
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const MEANINGS = new Map<string, Meaning>(
  (Object.keys(NAMES) as OrderField[]).flatMap((field) =>
    NAMES[field].map((name, rank) => [keyOf(name), { field, rank }]),
  ),
);

/** Ignores case, spacing and punctuation, but only whole names count: `Order date` is not `Order`. */
export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 80) return undefined;
  const plain = heading.normalize('NFKC');
  const whole = MEANINGS.get(keyOf(plain));
  if (whole) return whole;
  const bracketed = /^(.+?)[([](.*)[)\]]\W*$/.exec(plain);
  const trailing = /^(.+?)[\s_,/]+(?:in )?([^\s_,/]+)$/.exec(plain);
  const [, name = '', unit] = bracketed ?? (trailing && isUnit(trailing[2]!) ? trailing : []);
  const meaning = MEANINGS.get(keyOf(name));
  return meaning && { ...meaning, unit: unit?.trim() };
}
