// Many ERP systems save a web page under the name .xls.
import { Parser } from 'htmlparser2';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { BLANK, RowList, textCell, type Cell, type Grid } from '../grid';
import { MOST_COLUMNS } from '../limits';

/** All tables of the page as one sheet, since a long report has a table for each printed page. */
export function webPageGrid(html: string): Grid {
  if (!/<table/i.test(html)) throw new Refusal(t.sheets.noTable);
  if (!/<\/table/i.test(html.slice(html.search(/<tr(?![^]*?<tr)/i)))) throw new Refusal(t.sheets.damaged);
  const list = new RowList();
  let rowNumber = 1;
  let cells: Cell[] = [];
  let open: { text: string; attributes: Record<string, string> } | undefined;
  let inCode = false;
  /** By column: the cell that reaches down from a row above. */
  let spans: { cell: Cell; lastRow: number }[] = [];

  const passSpans = (): void => {
    while ((spans[cells.length]?.lastRow ?? 0) >= rowNumber) cells.push(spans[cells.length]!.cell);
  };
  const endCell = (): void => {
    if (!open) return;
    const { colspan, rowspan, 'x:num': stored } = open.attributes;
    const cell = { ...textCell(open.text), ...(Number(stored) ? { number: Number(stored) } : {}) };
    passSpans();
    for (let step = 0; step < (Number(colspan) || 1) && cells.length < MOST_COLUMNS; step++) {
      const lastRow = rowNumber + Number(rowspan) - 1;
      if (lastRow > rowNumber)
        spans[cells.length] = { cell: step ? BLANK : { ...cell, merged: true }, lastRow };
      cells.push(step ? BLANK : cell);
    }
    open = undefined;
  };
  const endRow = (): void => {
    endCell();
    passSpans();
    list.add(rowNumber++, cells);
    cells = [];
  };

  new Parser({
    onopentag(name, attributes) {
      inCode = name === 'script' || name === 'style';
      if (name === 'td' || name === 'th') {
        endCell();
        open = { text: '', attributes };
      } else if (name === 'tr' && (open || cells.length > 0)) endRow();
      else if (open && ['br', 'p', 'div'].includes(name)) open.text += ' ';
    },
    ontext(text) {
      if (open && !inCode) open.text += text;
    },
    onclosetag(name) {
      inCode = false;
      if (name === 'td' || name === 'th') endCell();
      if (name === 'tr') endRow();
      if (name === 'table') spans = [];
    },
  }).end(html);
  return { name: '', rows: list.rows };
}
