// Finds the unit of a column's figures: in its heading, in a column of units, or in the sheet's title or footer.
import { t } from '../../messages';
import { weightUnit } from '../../messages/format';
import type { Column } from '../table/columns';
import { filledCells } from '../grid';
import { numberReadings, splitAmount } from './numbers';
import { cellsOf, type Context } from './outcome';
import type { Unit } from '../reading';
import { askWhoseUnits, unitColumn, unitInHeading } from './row-units';
import type { Table } from '../table';
import { isWeightUnit, unitOf, unitsFor } from '../units';
import { worded } from '../words';

const UNIT_STATEMENTS = [
  worded(
    'giu',
  )`${'weights'}(?: ${'are'})?(?: ${'in'}\b|[:：]| ?[(（[]| (?!${'noUnit'}\b)) ?((?:${'kindOfTon'} )?[a-z]+|\p{sc=Han}+)`,
  worded('giu')`(?:\b${'in'} |[(（[])((?:${'kindOfTon'} )?${'statedUnit'})(?!\p{L})`,
];
/** A sum or a price has a unit of its own. */
const OTHER_FIGURE = worded('i')`${'otherFigure'}`;
/** No foundry pours or soaks this hot in °C, so a bare figure above it suggests °F. */
const HOTTEST_CELSIUS = { pourC: 1850, soakC: 1400 };

/** The unit of weights that a title or a footer states. */
function statedUnit({ grid, header, rows, misshapen }: Table): string | undefined {
  const inTable = new Set([...header.rows, ...rows, ...misshapen].map(({ number }) => number));
  const firstHeading = header.rows[0]?.number ?? 0;
  return grid.rows
    .filter((row) => !inTable.has(row.number) && (row.number < firstHeading || filledCells(row).length < 3))
    .flatMap((row) =>
      filledCells(row)
        .map(({ text }) => text)
        .join(' ')
        .split(/[,;] /),
    )
    .flatMap((text) =>
      UNIT_STATEMENTS.flatMap((statement) =>
        [...text.matchAll(statement)].filter(
          (match) =>
            !OTHER_FIGURE.test(text.slice(Math.max(0, match.index - 12), match.index + match[0].length)),
        ),
      ),
    )
    .map(([, unit]) => unitOf(unit!))
    .find(isWeightUnit);
}

/** The unit of the cells that name none. Asks where the file gives reason to doubt the app's own. */
export function columnUnit(column: Column, context: Context): Unit | undefined {
  const { table, options, feedback } = context;
  const { heading, field, index, choice, meaning } = column;
  const units = unitsFor(field);
  if (units.length === 0) return undefined;
  const fitting = (written: string | undefined): Unit | undefined => units.find((unit) => unit === written);
  const weighs = isWeightUnit(units[0]);
  askWhoseUnits(column, context);
  const headed = unitInHeading(table, column) ?? meaning?.remark;
  const written = headed ?? (weighs ? statedUnit(table) : undefined);
  const told = fitting(choice.unit) ?? fitting(written) ?? options.otherwise?.units?.find(fitting);
  if (told && told === written && !headed && !choice.unit) feedback.note(t.sheets.unitStated(heading, told));
  if (told) return told;

  const cells = cellsOf(table, column).filter(({ text }) => /\d/.test(text));
  const bare = cells.filter(({ text }) => !splitAmount(text).unit);
  if (bare.length === 0 || unitColumn(table, column)) return units[0];
  const isForeign = (unit: string | undefined): boolean => unit === 'lb' || unit === 'F';
  const foreignElsewhere =
    isForeign(weightUnit()) ||
    cells.some(({ text, fixed }) => !fixed && isForeign(splitAmount(text).unit)) ||
    table.columns.some(
      (other) => other !== column && other.meaning && isForeign(unitInHeading(table, other)),
    );
  const tooHot =
    (field === 'pourC' || field === 'soakC') &&
    2 *
      bare.filter(({ text, number }) => (number ?? numberReadings(text).point ?? 0) > HOTTEST_CELSIUS[field])
        .length >
      bare.length;
  // A few heavy pieces may be given in tonnes among bare kilograms, but not most of them.
  const inOtherUnit = cells.filter(
    ({ text, fixed }) => !fixed && units.slice(1).some((unit) => unit === splitAmount(text).unit),
  );
  const leftOut = weighs && inOtherUnit.length >= bare.length;
  if (!written && !tooHot && !leftOut && !(weighs && foreignElsewhere)) {
    feedback.note(t.sheets.unitTaken(heading, units[0]!));
    return units[0];
  }
  const sample = bare[0]!.text;
  feedback.ask({
    kind: 'unit',
    text: written
      ? t.sheets.unknownUnit(heading, written)
      : leftOut
        ? t.sheets.unitLeftOut(heading, sample, inOtherUnit[0]!.text)
        : t.sheets.whichUnit(heading, sample),
    answers: units.map((unit) => ({
      label: t.sheets.unitAnswer(sample, unit),
      mapping: { columns: { [index]: { unit } } },
    })),
  });
  return units[0];
}
