// Finds the unit of a column's figures: in its heading, in a column of units, or in the sheet's title.
import { t } from '../foundry/messages';
import type { Column } from './columns';
import { filledCells } from './grid';
import { splitUnit } from './headings';
import { numberReadings, splitAmount } from './numbers';
import { cellsOf, type Context } from './outcome';
import type { Unit } from './reading';
import type { Table } from './table';
import { isWeightUnit, unitOf, unitsFor } from './units';

const WEIGHT_UNIT_HEADING =
  /^(weight|wt|gewichts?|gew|重量)\W*(unit|uom|einheit|einh|单位)|^(unit|uom) (of )?weight|^gewei$/i;
const TITLE_UNIT =
  /(?:(?:weights?|gewichte?|gewichtsangaben)(?: are)?(?: in\b|:)|单位[:：]) ?([a-z]+|\p{sc=Han}+)/iu;
/** No foundry pours or soaks this hot in °C, so a bare figure above it suggests °F. */
const HOTTEST_CELSIUS = { pourC: 1850, soakC: 1400 };

/** The column that gives a unit for each row: the next one, or one that is headed as the unit of weights. */
export function unitColumn(table: Table, { index, field }: Column): Column | undefined {
  const weighs = isWeightUnit(unitsFor(field)[0]);
  return table.columns.find((other) => {
    if (other.field || other.samples.length === 0) return false;
    const units = other.samples.map(unitOf);
    if (WEIGHT_UNIT_HEADING.test(other.heading)) return weighs && units.some(isWeightUnit);
    if (other.index !== index + 1) return false;
    return weighs ? units.every(isWeightUnit) : field === 'quantity' && units.includes('pieces');
  });
}

/** Not from the letter that stands in for a missing heading: column G is not in grams. */
const unitInHeading = ({ header }: Table, { index }: Column): string | undefined =>
  splitUnit(header.headings[index] ?? '').unit;

function titleUnit({ grid, header }: Table): string | undefined {
  const titles = grid.rows.slice(0, Math.max(0, grid.rows.indexOf(header.rows[0]!)));
  const units = titles.map((row) =>
    unitOf(
      TITLE_UNIT.exec(
        filledCells(row)
          .map(({ text }) => text)
          .join(' '),
      )?.[1] ?? '',
    ),
  );
  return units.find(isWeightUnit);
}

/** The unit of the cells that name none. Asks where the file gives reason to doubt the app's own. */
export function columnUnit(column: Column, { table, options, report }: Context): Unit | undefined {
  const { heading, field, index, choice, meaning } = column;
  const units = unitsFor(field);
  if (units.length === 0) return undefined;
  const fitting = (written: string | undefined): Unit | undefined => units.find((unit) => unit === written);
  const weighs = isWeightUnit(units[0]);
  const written = unitInHeading(table, column) ?? meaning?.remark ?? (weighs ? titleUnit(table) : undefined);
  const told = fitting(choice.unit) ?? fitting(written) ?? options.otherwise?.units?.find(fitting);
  if (told) return told;

  const cells = cellsOf(table, column).filter(({ text }) => /\d/.test(text));
  const bare = cells.filter(({ text }) => !splitAmount(text).unit);
  if (bare.length === 0 || unitColumn(table, column)) return units[0];
  const isForeign = (unit: string | undefined): boolean => unit === 'lb' || unit === 'F';
  const foreignElsewhere =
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
  if (!written && !tooHot && !(weighs && foreignElsewhere)) {
    report.note(t.sheets.unitTaken(heading, units[0]!));
    return units[0];
  }
  const sample = bare[0]!.text;
  report.ask({
    kind: 'unit',
    text: written ? t.sheets.unknownUnit(heading, written) : t.sheets.whichUnit(heading, sample),
    answers: units.map((unit) => ({
      label: t.sheets.unitAnswer(sample, unit),
      mapping: { columns: { [index]: { unit } } },
    })),
  });
  return units[0];
}
