// Many ERP systems save a web page under the name .xls.
import { Parser } from 'htmlparser2';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { BLANK, isFigure, RowList, type Cell, type Grid } from '../grid';
import { MOST_COLUMNS } from '../limits';
import { findHeader } from '../table/header';
import { MARK, markedCell } from './marks';

const LINE_THROUGH = /text-decoration[\w-]*\s*:[^;}]*line-through/i;

/** Gathers the rows of one table. A table within a cell is that cell's text, unless the outer one only lays out the page. */
class PageTable {
  open?: { text: string; attributes: Record<string, string> };
  private cells: Cell[] = [];
  private inner: Cell[][] = [];
  private rowNumber = 1;
  /** By column: the cell that reaches down from a row above. */
  private readonly spans: { cell: Cell; lastRow: number }[] = [];
  readonly rows: Cell[][] = [];

  takeInner({ rows }: PageTable): void {
    for (const row of rows) this.inner.push(row);
    if (!this.open) return;
    const cells = rows.flat().filter(({ text, merged }) => text && !merged);
    // Two figures with only a blank between them could pass for one.
    this.open.text += ` ${cells
      .map(({ text, fault }) => (fault ? MARK.struck : MARK.standing) + text + MARK.standing)
      .join(cells.filter((cell) => isFigure(cell) && !cell.fault).length > 1 ? ' | ' : ' ')} `;
  }

  endCell(): void {
    if (!this.open) return;
    const { colspan, rowspan, 'x:num': stored } = this.open.attributes;
    const cell = { ...markedCell(this.open.text), ...(Number(stored) ? { number: Number(stored) } : {}) };
    this.passSpans();
    for (let step = 0; step < (Number(colspan) || 1) && this.cells.length < MOST_COLUMNS; step++) {
      const lastRow = this.rowNumber + Number(rowspan) - 1;
      if (lastRow > this.rowNumber)
        this.spans[this.cells.length] = { cell: step ? BLANK : { ...cell, merged: true }, lastRow };
      this.cells.push(step ? BLANK : cell);
    }
    this.open = undefined;
  }

  endRow(evenIfEmpty = false): void {
    this.endCell();
    if (!evenIfEmpty && this.cells.length + this.inner.length === 0) return;
    this.passSpans();
    const { cells, inner } = this;
    const isLayout =
      inner.length > 0 &&
      (cells.filter(({ text }) => text).length < 3 ||
        (inner.some((row) => row.length >= 3) &&
          findHeader(inner.map((own, number) => ({ number, cells: own }))).known >= 3));
    for (const row of isLayout ? inner : [cells]) this.rows.push(row);
    [this.cells, this.inner] = [[], []];
    this.rowNumber++;
  }

  private passSpans(): void {
    const { cells, spans } = this;
    while ((spans[cells.length]?.lastRow ?? 0) >= this.rowNumber) cells.push(spans[cells.length]!.cell);
  }
}

function struckClasses(styles: string): string[] {
  return styles.split('}').flatMap((rule) => {
    const [selectors = '', body = ''] = rule.split('{').slice(-2);
    return LINE_THROUGH.test(body)
      ? [...selectors.matchAll(/\.([\w-]+)(?: td)?\s*(?:,|$)/g)].map(([, name]) => name!)
      : [];
  });
}

/** All tables of the page as one sheet, since a long report has a table for each printed page. */
export function webPageGrid(html: string, styleSheet = ''): Grid {
  if (!/<table/i.test(html)) throw new Refusal(t.sheets.noTable);
  if (!/<\/table/i.test(html.slice(html.search(/<tr(?![^]*?<tr)/i)))) throw new Refusal(t.sheets.damaged);
  const list = new RowList();
  let rowNumber = 1;
  const tables: PageTable[] = [];
  const classes = new Set(struckClasses(styleSheet));
  /** For each open element: whether its text is struck through. */
  const struck: boolean[] = [];
  let code: string | undefined;

  new Parser({
    onopentag(name, attributes) {
      const table = tables.at(-1);
      const own = attributes.class?.split(/\s+/) ?? [];
      // Excel writes the part of a struck cell that still stands in a font of its own.
      const inherited = !!struck.at(-1) && !(name === 'font' && /^font\d+$/.test(own[0] ?? ''));
      struck.push(
        inherited ||
          /^(s|strike|del)$/.test(name) ||
          LINE_THROUGH.test(attributes.style ?? '') ||
          own.some((one) => classes.has(one)),
      );
      if (name === 'script' || name === 'style') code = '';
      else if (name === 'table') {
        // A page's table that was never closed.
        if (table && !table.open) table.endRow();
        tables.push(new PageTable());
      } else if (table && (name === 'td' || name === 'th')) {
        table.endCell();
        table.open = { text: '', attributes };
      } else if (name === 'tr') table?.endRow();
      else if (table?.open && ['br', 'p', 'div'].includes(name)) table.open.text += ' ';
    },
    ontext(text) {
      const open = tables.at(-1)?.open;
      if (code !== undefined) code += text;
      else if (open) open.text += struck.at(-1) ? MARK.struck + text + MARK.standing : text;
    },
    onclosetag(name) {
      struck.pop();
      if (name === 'style') for (const own of struckClasses(code ?? '')) classes.add(own);
      code = undefined;
      const table = tables.at(-1);
      if (!table) return;
      if (name === 'td' || name === 'th') table.endCell();
      if (name === 'tr' || name === 'table') table.endRow(name === 'tr');
      if (tables.length === 1) for (const cells of table.rows.splice(0)) list.add(rowNumber++, cells);
      if (name !== 'table') return;
      tables.pop();
      tables.at(-1)?.takeInner(table);
    },
  }).end(html);
  return { name: '', rows: list.rows };
}
