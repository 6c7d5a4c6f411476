// From a quantity as an ERP system gives it to the pieces that are to be made.
import { t } from '../../messages';
import { cellAt, type Cell } from '../grid';
import type { Table } from '../table';
import type { Column } from '../table/columns';
import { unitOf } from '../units';
import { says } from '../words';
import { count } from '.';
import { writtenTexts } from './convention';
import { numberReadings } from './numbers';
import { cellsOf, type ColumnReader, type Context } from './outcome';
import { unitColumn } from './row-units';

/** Over-deliveries make an open quantity negative. */
export function isNothing({ text, number }: Cell): boolean {
  if (number !== undefined) return number <= 0;
  const { point, comma } = numberReadings(text);
  return (point ?? comma ?? 1) <= 0;
}

/** Counts in pieces. Boxes and pairs are multiplied out where the file says how, and else are problems. */
export const pieces: ColumnReader<number> = (column, context) => {
  const { table, feedback } = context;
  const read = count(1)(column, context);
  const units = unitColumn(table, { ...column, field: 'quantity' });
  const written = units ? writtenTexts(cellsOf(table, units)) : [];
  const hasPieces = written.some((text) => unitOf(text) === 'pieces');
  const packs = new Set(
    written.filter((text) => !unitOf(text) && (says(text, 'packs') || (hasPieces && /\p{L}/u.test(text)))),
  );
  const remark = column.meaning?.remark ?? '';
  const packInHeading = says(remark, 'packs') ? remark : undefined;
  const factors = table.columns.find(({ role }) => role === 'factor');
  const readFactor = factors && count(1)(factors, context);

  return (cell, place) => {
    const row = table.rows[place]!;
    const outcome = read(cell, place);
    const unit = cellAt(row, units?.index).text;
    const pack = packs.has(unit) ? unit : packInHeading;
    if (!pack || cell.fixed || 'problem' in outcome) return outcome;
    const factor = readFactor?.(cellAt(row, factors!.index), place);
    if (!factor || 'problem' in factor) return { problem: t.sheets.inPacks(cell.text, pack) };
    feedback.note(t.sheets.packsMultiplied(column.heading, factors!.heading));
    const value = outcome.value! * factor.value!;
    return read({ text: String(value), number: value, fixed: true }, place);
  };
};

/** The delivered pieces that come off the quantity, where the file has no open quantity. */
export const deliveredColumn = ({ columns }: Table): Column | undefined =>
  columns.find(({ role }) => role === 'delivered');

function askAboutDelivered(delivered: Column, quantity: Column, { table, feedback }: Context): void {
  if (
    delivered.choice.field ||
    cellsOf(table, delivered).every((cell) => !/\d/.test(cell.text) || isNothing(cell))
  )
    return;
  feedback.ask({
    kind: 'delivered',
    text: t.sheets.whetherDelivered(delivered.heading, quantity.heading),
    answers: (['delivered', 'ignored'] as const).map((field) => ({
      label: t.sheets.deliveredAnswer(field === 'delivered', quantity.heading),
      mapping: { columns: { [delivered.index]: { field } } },
    })),
  });
}

/** Gives 0 for a line that is delivered in full. */
export const piecesToMake: ColumnReader<number> = (column, context) => {
  const { table, feedback } = context;
  const read = pieces(column, context);
  const delivered = deliveredColumn(table);
  if (!delivered || (context.options.quantityKind && !delivered.choice.field)) return read;
  askAboutDelivered(delivered, column, context);
  if (delivered.choice.field) feedback.note(t.sheets.deliveredTakenOff(delivered.heading, column.heading));
  const readDelivered = pieces(delivered, context);
  return (cell, place) => {
    const [ordered, shipped] = [read(cell, place), cellAt(table.rows[place]!, delivered.index)];
    if ('problem' in ordered || cell.fixed || !/\d/.test(shipped.text) || isNothing(shipped)) return ordered;
    const gone = readDelivered(shipped, place);
    return 'problem' in gone ? gone : { value: Math.max(0, ordered.value! - gone.value!) };
  };
};
