// A column of weights holds those of single pieces, or those of whole lines.
import { groupBy } from '../../foundry/lists';
import { t } from '../../messages';
import { withoutNoise } from '../conversions';
import { Feedback } from '../feedback';
import { cellAt } from '../grid';
import { isOwnExport, type Column } from '../table/columns';
import type { ColumnReader, Context, Outcome } from './outcome';
import { pieces } from './quantity';

interface Line {
  row: number;
  part: string;
  pieces: number;
  kg: number;
}

/** Few foundries pour several castings this heavy for one order. */
const HEAVY_KG = 20_000;
/** Weights that all divide by their quantities are suspect where chance would do that less than once in so many files. */
const LEAST_ODDS = 500;

const valueOf = (outcome: Outcome<number>): number | undefined =>
  'value' in outcome ? outcome.value : undefined;
const areAlike = (values: number[]): boolean =>
  values.every((value) => Math.abs(value / values[0]! - 1) < 0.005);

/** Any decimal fraction divides by 2 and by 5, so those factors prove nothing. */
function withoutTwosAndFives(count: number): number {
  while (count % 2 === 0) count /= 2;
  while (count % 5 === 0) count /= 5;
  return count;
}

function looksLikeTotals(lines: Line[], { meaning }: Column, { table }: Context): boolean {
  const repeated = [...groupBy(lines, ({ part }) => part)].flatMap(([part, alike]) =>
    part && !areAlike(alike.map(({ pieces }) => pieces)) ? [alike] : [],
  );
  const asPieces = repeated.filter((alike) => areAlike(alike.map(({ kg }) => kg))).length;
  const asTotals = repeated.filter((alike) => areAlike(alike.map(({ kg, pieces }) => kg / pieces))).length;
  if (asPieces + asTotals > 0) return asTotals > asPieces;
  if (meaning && !meaning.vague) return false;

  const odds = new Map(lines.map(({ kg, pieces }) => [kg, withoutTwosAndFives(pieces)]));
  const allDivide =
    [...odds].every(([kg, divisor]) => Math.round(kg * 1000) % divisor === 0) &&
    [...odds.values()].reduce((product, divisor) => product * divisor, 1) >= LEAST_ODDS;
  return (
    allDivide ||
    table.columns.some((other) => other.meaning?.weighsLines) ||
    lines.some(({ kg, pieces }) => pieces > 2 && kg > HEAVY_KG)
  );
}

/** Gives the weight of one piece. A line's weight is divided by its ordered or open pieces, as its heading says. */
export function perPiece(reader: ColumnReader<number>): ColumnReader<number> {
  return (column, context) => {
    const { table, feedback } = context;
    const read = reader(column, context);
    const isSettled = column.total || column.choice.total !== undefined || isOwnExport(table.fields);
    if (isSettled && !column.total) return read;

    const quantity = table.fields.quantity!;
    const fits = ({ meaning }: Column): boolean =>
      meaning?.field === 'quantity' && meaning.open === column.meaning?.open;
    const divisor = [quantity, ...table.columns].find(fits) ?? quantity;
    // Only a column that is used may raise questions of its own.
    const readPieces = pieces(divisor, column.total ? context : { ...context, feedback: new Feedback() });
    const piecesAt = (place: number): number | undefined =>
      valueOf(readPieces(cellAt(table.rows[place]!, divisor.index), place));

    if (!column.total) {
      const lines = table.rows.flatMap((row, place): Line | [] => {
        const cell = cellAt(row, column.index);
        const [kg, pieces] = [cell.text ? valueOf(read(cell, place)) : undefined, piecesAt(place)];
        return kg && pieces
          ? { row: row.number, part: cellAt(row, table.fields.part?.index).text, kg, pieces }
          : [];
      });
      const example = lines.find(({ pieces }) => pieces > 1);
      if (example && looksLikeTotals(lines, column, context))
        feedback.ask({
          kind: 'weight',
          text: t.sheets.whetherTotal(column.heading, example.row, example.pieces, example.kg),
          answers: [true, false].map((total) => ({
            label: t.sheets.totalAnswer(total, example.kg / (total ? example.pieces : 1)),
            mapping: { columns: { [column.index]: { total } } },
          })),
        });
      return read;
    }

    feedback.note(t.sheets.totalDivided(column.heading, divisor.heading));
    return (cell, place) => {
      const [total, count] = [read(cell, place), piecesAt(place)];
      if ('problem' in total || total.value === undefined) return total;
      return count
        ? { value: withoutNoise(total.value / count) }
        : { problem: t.sheets.cannotDivide(divisor.heading) };
    };
  };
}
