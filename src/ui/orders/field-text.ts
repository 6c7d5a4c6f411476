import { t } from '../../messages';
import { fullDay, kgPerUnit, number, weightUnit } from '../../messages/format';
import type { Order } from '../../foundry/order';
import { STEP_HOURS } from '../../foundry/shop/works';

const FIGURES: Partial<Record<keyof Order, 'kg' | 'celsius' | 'hours' | 'percent' | 'count'>> = {
  quantity: 'count',
  pieceKg: 'kg',
  pouredKg: 'kg',
  pourC: 'celsius',
  soakC: 'celsius',
  flasksPerPiece: 'count',
  mouldsPerDay: 'count',
  piecesPerMould: 'count',
  scrapPercent: 'percent',
  ...Object.fromEntries(STEP_HOURS.map((field) => [field, 'hours'])),
};

export function isFigure(field: keyof Order): boolean {
  return field in FIGURES;
}

export function unitOf(field: keyof Order): string | undefined {
  const kind = FIGURES[field];
  if (kind === 'kg') return weightUnit();
  if (kind === 'percent') return '%';
  return kind && kind !== 'count' ? t.units[kind] : undefined;
}

/** What 1 of the field's unit is worth in the order. */
export function scaleOf(field: keyof Order): number {
  return FIGURES[field] === 'kg' ? kgPerUnit() : 1;
}

/** A field in full, so that a misreading shows. Empty where the order has none. */
export function fieldText(order: Order, field: keyof Order): string {
  const value = order[field];
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? t.app.yes : t.app.no;
  if (typeof value === 'number')
    return [number(value / scaleOf(field), 3), unitOf(field)].filter(Boolean).join('\u00a0');
  if (field === 'cooling') return t.treat.cooling(value);
  return field === 'due' || field === 'earliest' ? fullDay(value) : value;
}
