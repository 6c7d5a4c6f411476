// What is written, whatever the format. It is plain data, so that a worker can write it.
import { t } from '../../messages';
import { inUnit, weightUnit } from '../../messages/format';

/** A number column has the same decimals throughout; `figures` of different kinds each have their own. */
export type ColumnKind = 'text' | 'day' | 'moment' | 'number' | 'figures';

export interface Column {
  heading: string;
  kind: ColumnKind;
}

/** A day or a moment is its ISO text. */
export type Value = string | number | undefined;

export interface Table {
  /** The sheet's name: at most 31 characters, and none of `[]/\:*?`. */
  name: string;
  columns: Column[];
  rows: Value[][];
}

/** The sheets of one file. A CSV file holds only the first, which must be complete in itself. */
export type Tables = [Table, ...Table[]];

export interface ColumnOf<Item> extends Column {
  read: (item: Item) => Value | boolean;
}

export function column<Item>(
  kind: ColumnKind,
  name: string,
  read: ColumnOf<Item>['read'],
  unit?: string,
): ColumnOf<Item> {
  return { kind, heading: unit ? t.exporting.withUnit(name, unit) : name, read };
}

/** In the device's unit, which the heading names. `decimals` are those of a figure in kg. */
export function weightColumn<Item>(
  name: string,
  readKg: (item: Item) => number | undefined,
  decimals?: number,
): ColumnOf<Item> {
  return column(
    'number',
    name,
    (item) => {
      const kg = readKg(item);
      return kg === undefined ? undefined : weightFigure(kg, decimals);
    },
    weightUnit(),
  );
}

/** Plans round weights up to a gram, which would show in the third decimal of a pound. */
function weightFigure(kg: number, decimals = 3): number {
  return rounded(inUnit(kg), weightUnit() === 'lb' && kg >= 1 ? Math.min(2, decimals) : decimals);
}

export function tableOf<Item>(name: string, items: readonly Item[], columns: ColumnOf<Item>[]): Table {
  return {
    name,
    columns: columns.map(({ heading, kind }) => ({ heading, kind })),
    rows: items.map((item) =>
      columns.map(({ read }) => {
        const value = read(item);
        return typeof value === 'boolean' ? (value ? t.app.yes : t.app.no) : value;
      }),
    ),
  };
}

/** Sums of weights carry binary noise, which a cell would show. */
export function rounded(value: number, decimals = 3): number {
  return Number(value.toFixed(decimals));
}
