// What is written, whatever the format. It is plain data, so that a worker can write it.
import { t } from '../../foundry/messages';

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
