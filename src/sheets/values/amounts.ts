// Reads a column of counts, weights or temperatures.
import { t } from '../../messages';
import { columnUnit } from './column-unit';
import type { Column } from '../table/columns';
import { provenBy, settle, theOnly, writtenTexts } from './convention';
import { cellAt } from '../grid';
import { numberReadings, splitAmount } from './numbers';
import { cellsOf, type ColumnReader } from './outcome';
import { DECIMAL_MARKS, type DecimalMark, type Unit } from '../reading';
import { remembering } from '../../foundry/remembering';
import { unitColumn } from './row-units';
import { VOCABULARIES } from '../words';
import type { Table } from '../table';
import { CONVERSIONS, withoutNoise } from '../conversions';
import { isWeightUnit, unitOf, unitsFor } from '../units';

/** A price or a weight. Other figures in a column that is not read may be codes, such as the steel 1.4408. */
const MONEY = /^-?[\d.,' ]*\d[.,]\d\d$/;

/** The decimal mark that the rest of the file shows, where a column's own values show none. */
function markOfFile(table: Table, column: Column, texts: string[], unit?: Unit): DecimalMark | undefined {
  const commaSeparated = table.grid.separator === ',';
  // Where commas part the cells and no weight has one, 2.125 kg is what it seems.
  if (commaSeparated && isWeightUnit(unit) && !texts.some((text) => text.includes(','))) return 'point';
  const others = table.columns.flatMap((other) => {
    if (other === column || (other.field && unitsFor(other.field).length === 0 && other.field !== 'quantity'))
      return [];
    const written = writtenTexts(cellsOf(table, other));
    return other.meaning?.field.endsWith('Kg') || other.field || written.every((text) => MONEY.test(text))
      ? written
      : [];
  });
  const proven = provenBy(others, numberReadings);
  if (proven.length > 0) return theOnly(proven);
  const inPounds = unit === 'lb' || texts.some((text) => splitAmount(text).unit === 'lb');
  return VOCABULARIES.get(table.language)?.decimal ?? (inPounds ? 'point' : undefined);
}

/** `holds` says whether the field can have a value, and `wanted` tells the user what it can have. */
export function amounts(holds: (value: number) => boolean, wanted: () => string): ColumnReader<number> {
  return (column, context) => {
    const { table, options, feedback } = context;
    const { heading, index, field, choice } = column;
    const ownUnit = (column.unit = columnUnit(column, context));
    const scale = column.meaning?.scale ?? 1;
    if (scale !== 1) feedback.note(t.sheets.scaled(heading, scale));
    const rowUnits = unitColumn(table, column);
    const texts = writtenTexts(cellsOf(table, column));
    const read = remembering(numberReadings);
    const unitIn = remembering((text: string) => splitAmount(text).unit);
    const rowUnit = remembering(unitOf);
    const proven = provenBy(texts, read);
    const answer = choice.decimal ?? options.otherwise?.decimal;
    const { convention: told, overruled, strays } = settle(cellsOf(table, column), read, answer);
    if (overruled) feedback.note(t.sheets.decimalOverruled(heading, told!));
    const fromFile = remembering(() =>
      proven.length > 0 ? undefined : markOfFile(table, column, texts, ownUnit),
    );

    return ({ text, number, day, fixed }, place) => {
      if (strays.has(text) && number === undefined && !fixed)
        return { problem: t.sheets.otherDecimal(text, told!) };
      const row = table.rows[place]!;
      // A corrected quantity is in pieces, whatever the file had it in.
      const beside = fixed && field === 'quantity' ? '' : cellAt(row, rowUnits?.index).text;
      const written = unitIn(text) ?? (beside ? (rowUnit(beside) ?? beside) : undefined);
      const unit = written ? unitsFor(field).find((known) => known === written) : ownUnit;
      if (written && !unit && (ownUnit || isWeightUnit(written) || written === 'C' || written === 'F'))
        return { problem: t.sheets.wrongUnit(unitIn(text) ? text : `${text} ${beside}`, unitsFor(field)) };

      const valueOf = (figure: number | undefined): number | undefined => {
        if (figure === undefined) return undefined;
        const value = withoutNoise(scale * (unit ? CONVERSIONS[unit](figure) : figure));
        return holds(value) ? value : undefined;
      };
      const { point, comma } = number !== undefined || day ? { point: number, comma: number } : read(text);
      let value = valueOf(point ?? comma);
      if (point !== undefined && comma !== undefined && point !== comma) {
        const values = { point: valueOf(point), comma: valueOf(comma) };
        const mark = told ?? fromFile(undefined);
        value = mark ? values[mark] : (values.point ?? values.comma);
        if (values.point !== undefined && values.comma !== undefined && !told) {
          if (!mark) {
            const answers = DECIMAL_MARKS.map((decimal) => ({
              label: t.sheets.decimalAnswer({ point, comma }[decimal], decimal),
              mapping: { columns: { [index]: { decimal } } },
            }));
            const question = t.sheets.twoNumbers(heading, row.number, text, [point, comma]);
            feedback.ask({ kind: 'decimal', text: question, answers }, `decimal ${index}`);
          } else if (table.grid.separator !== ',' || text.includes(','))
            feedback.note(t.sheets.decimalTaken(heading, mark));
        }
      }
      return value === undefined ? { problem: t.sheets.wrong(text, wanted()) } : { value };
    };
  };
}
