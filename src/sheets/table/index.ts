// From sheets to the one table of orders, with a field for each column that is read.
import { greatest, groupBy } from '../../foundry/lists';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import {
  assignFields,
  columnsOf,
  isOwnExport,
  lackingIn,
  missingFields,
  type Column,
  type Fields,
} from './columns';
import { BLANK, cellAt, filledCells, textCell, type Grid, type Row } from '../grid';
import { findHeader, type Header } from './header';
import type { Language } from '../words';
import type { Fix, ReadOptions, RowProblem } from '../reading';
import type { Feedback } from '../feedback';
import { findCallOffs, withCallOffs } from './call-offs';
import { filledDown, withoutDittos, withoutGroupSums } from './groups';
import { assignRoles } from './roles';
import { askForDueDates, correctMeanings, findOpenQuantity, underTheirHeadings } from './strays';
import { orderRows } from './rows';
import { shapeProblem } from './shape';
import { ALL_SHEETS, continued, sameHeadings } from './continued';
import { standingRows } from './struck';

export interface Table {
  grid: Grid;
  header: Header;
  columns: Column[];
  fields: Fields;
  /** The rows that are meant as order lines, and are in shape. A call-off has the column that it came from. */
  rows: (Row & { period?: Column })[];
  /** Those that are not in shape. */
  misshapen: Row[];
  problems: RowProblem[];
  /** Of most headings. */
  language: Language;
}

/** An alloy, a quantity and a weight. */
const LEAST_COLUMNS = 3;

/** @throws Refusal where no sheet has a table. */
export function findTable(grids: Grid[], options: ReadOptions, feedback: Feedback): Table {
  const { grid, header } = findSheet(grids, options, feedback);
  const lastHeading = header.rows.at(-1)?.number ?? 0;
  const body = withFixes(
    standingRows(
      underTheirHeadings(
        grid.rows.filter(({ number }) => number > lastHeading),
        header,
        grid,
      ),
      feedback,
    ),
    options.fixes ?? [],
  );
  const columns = columnsOf(header, body, options);
  correctMeanings(columns);
  findOpenQuantity(columns, body);
  const periods = findCallOffs(columns, header, options);
  const fields = assignFields(columns, body, options, feedback);
  assignRoles(columns, body);
  const languages = groupBy(
    columns.filter(({ field, meaning }) => field && meaning),
    ({ meaning }) => meaning!.language,
  );
  const language = [...languages].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? 'en';
  const table: Table = { grid, header, columns, fields, language, rows: [], misshapen: [], problems: [] };
  if (lackingIn(columns).length > 0) return table;

  const { rows, problems } = orderRows(body, grid, header, { quantity: periods[0], ...fields }, feedback);
  const problemOf = shapeProblem(grid, header, rows);
  for (const row of rows) {
    const problem = problemOf(row);
    if (problem) problems.push(problem);
    (problem ? table.misshapen : table.rows).push(row);
  }
  table.rows = withoutDittos(table.rows, columns);
  if (options.fillDown || !isOwnExport(fields))
    table.rows = filledDown(
      withoutGroupSums(table.rows, fields, feedback),
      columns,
      fields,
      options,
      feedback,
    );
  for (const { index, samples } of columnsOf(header, table.rows, options))
    columns.find((column) => column.index === index)!.samples = samples;
  if (periods.length > 0) return withCallOffs({ ...table, problems }, periods, options, feedback);
  askForDueDates(table, options, feedback);
  return { ...table, problems };
}

function findSheet(grids: Grid[], options: ReadOptions, feedback: Feedback): { grid: Grid; header: Header } {
  const tables = grids.filter(({ rows }) => greatest(rows, (row) => row.cells.length) >= LEAST_COLUMNS);
  if (tables.length === 0) {
    const first = grids.find(({ rows }) => rows.length > 0)?.rows[0];
    throw new Refusal(
      first ? t.sheets.tooFewColumns(filledCells(first).map(({ text }) => text)) : t.sheets.emptyFile,
    );
  }
  const sheets = tables.map((grid) => ({ grid, header: findHeader(grid.rows, options.headerRow) }));
  const named = grids.find(({ name }) => name === options.sheet);
  const chosen = named && { grid: named, header: findHeader(named.rows, options.headerRow) };
  const length = ({ grid, header }: (typeof sheets)[number]): number =>
    grid.rows.length - 1 - grid.rows.indexOf(header.rows.at(-1)!);
  const complete = sheets.filter(
    ({ header }) => missingFields(header.meanings.map((meaning) => meaning?.field)).length === 0,
  );
  const filled = complete.filter((sheet) => length(sheet) > 0);
  const books = (filled.length > 0 ? filled : complete.slice(0, 1)).sort(
    (a, b) => b.header.known - a.header.known,
  );
  // A summary by alloy has the required columns too, but names no orders.
  const withOrders = books.filter(({ header }) => header.meanings.some((meaning) => meaning?.field === 'id'));
  const rivals = withOrders.length > 0 ? withOrders : books;

  const all = options.sheet === ALL_SHEETS;
  const together = rivals.every(({ header }) => sameHeadings(header, rivals[0]!.header))
    ? [{ label: t.sheets.allSheets, mapping: { sheet: ALL_SHEETS } }]
    : [];
  if (!chosen && rivals.length > 1 && !(all && together.length > 0))
    feedback.ask({
      kind: 'sheet',
      text: t.sheets.severalSheets(rivals.map(({ grid }) => grid.name)),
      answers: rivals
        .map((sheet) => ({
          label: t.sheets.sheetAnswer(sheet.grid.name, length(sheet)),
          mapping: { sheet: sheet.grid.name },
        }))
        .concat(together),
    });
  const sheet =
    chosen ??
    rivals[0] ??
    sheets.sort((a, b) => b.header.known - a.header.known || length(b) - length(a))[0]!;
  const { grid, used } = continued(sheet, grids, all, feedback);
  const others = grids.filter((other) => !used.includes(other) && other.rows.length > 0);
  if (others.length > 0)
    feedback.note(
      t.sheets.otherSheets(
        sheet.grid.name,
        others.map(({ name }) => name),
      ),
    );
  return { grid, header: sheet.header };
}

function withFixes(rows: Row[], fixes: Fix[]): Row[] {
  const byRow = groupBy(fixes, ({ row }) => row);
  return rows.map((row) => {
    const own = byRow.get(row.number);
    if (!own) return row;
    const length = greatest(own, ({ index }) => index + 1, row.cells.length);
    const cells = Array.from({ length }, (_, index) => cellAt(row, index));
    for (const { index, text } of own)
      cells[index] = text.trim() ? { ...textCell(text), fixed: true } : BLANK;
    return { ...row, cells };
  });
}
