// From sheets to the one table of orders, with a field for each column that is read.
import { groupBy } from '../foundry/lists';
import { t } from '../foundry/messages';
import { Refusal } from '../foundry/refusal';
import { BLANK, type Cell, type Grid } from './grid';
import { findHeader, type Header } from './header';
import type { OrderField } from './reading';
import { isUnit } from './units';

export interface Column {
  /** Its place in the sheet, from 0. */
  index: number;
  heading: string;
  field: OrderField;
  unit?: string;
  /** One for each row of the table. */
  cells: Cell[];
  /** Its cells were parted by commas. */
  commaSeparated: boolean;
}

export interface Table {
  headings: string[];
  columns: Column[];
  /** The rows under the header that are not blank, with the numbers that a spreadsheet shows. */
  rows: { number: number; cells: Cell[] }[];
  separator?: string;
}

/** @throws Refusal unless exactly one sheet has the required columns. */
export function findTable(grids: Grid[]): Table {
  const sheets = grids.map((grid) => ({ grid, header: findHeader(grid.rows) }));
  const books = sheets.filter(({ header }) => missingFields(header).length === 0);
  if (books.length > 1) throw new Refusal(t.sheets.severalSheets(books.map(({ grid }) => grid.name)));
  if (books[0]) return tableOf(books[0].grid, books[0].header);

  const [nearest] = sheets
    .map(({ header }) => header)
    .filter(({ headings }) => headings.length > 0)
    .sort((a, b) => b.known - a.known);
  if (!nearest) throw new Refusal(t.sheets.emptyFile);
  const missing = missingFields(nearest).map((field) => t.fields[field]);
  throw new Refusal(t.sheets.missingColumns(missing, nearest.index + 1, nearest.headings.filter(Boolean)));
}

function missingFields({ meanings }: Header): OrderField[] {
  const found = new Set(meanings.map((meaning) => meaning?.field));
  if (found.has('pouredKg')) found.add('pieceKg');
  return (['alloy', 'quantity', 'pieceKg'] as const).filter((field) => !found.has(field));
}

function tableOf({ rows: sheetRows, separator }: Grid, header: Header): Table {
  const rows = sheetRows
    .map((cells, index) => ({ number: index + 1, cells }))
    .slice(header.index + 1)
    .filter(({ cells }) => cells.some((cell) => cell.text !== ''));
  const mapped = mapColumns(header);
  const unitUnder = (index: number): string | undefined => {
    const text = rows[0]?.cells[index]?.text.replace(/^[([]|[)\]]$/g, '');
    return text && isUnit(text) ? text : undefined;
  };
  const hasUnitRow = mapped.some(({ field, index }) => field.endsWith('Kg') && unitUnder(index));
  const body = hasUnitRow ? rows.slice(1) : rows;
  const columns = mapped.map((column) => ({
    ...column,
    unit: column.unit ?? (hasUnitRow ? unitUnder(column.index) : undefined),
    cells: body.map(({ cells }) => cells[column.index] ?? BLANK),
    commaSeparated: separator === ',',
  }));
  return { headings: header.headings, columns, rows: body, separator };
}

/** Gives each field the column that names it most surely. */
function mapColumns({ headings, meanings }: Header): Omit<Column, 'cells' | 'commaSeparated'>[] {
  const named = meanings.flatMap((meaning, index) =>
    meaning ? { ...meaning, index, heading: headings[index]! } : [],
  );
  return [...groupBy(named, ({ field }) => field)]
    .map(([field, rivals]) => {
      const [first, second] = rivals.sort((a, b) => a.rank - b.rank);
      if (second && second.rank === first!.rank)
        throw new Refusal(t.sheets.twoColumns(t.fields[field], first!.heading, second.heading));
      return first!;
    })
    .sort((a, b) => a.index - b.index);
}
