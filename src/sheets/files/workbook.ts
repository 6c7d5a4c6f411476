// Workbooks, through SheetJS. It is large, so this module is loaded only when a workbook is opened.
import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { t } from '../../messages';
import { isRefusal, Refusal } from '../../foundry/refusal';
import { unpacked } from './archive';
import { biffOf } from './biff';
import { decodeBook } from './code-page';
import type { Contents } from './contents';
import { markedOds, markedXmlWorkbook } from './mark-xml';
import { MARK, markedCell } from './marks';
import type { Encoding } from '../reading';
import { isWeightUnit, unitOf } from '../units';
import { dayFromCount } from '../values/dates';
import { BLANK, cellAt, RowList, textCell, type Cell, type Grid, type Row } from '../grid';
import { MOST_COLUMNS } from '../limits';
import { remembering } from '../../foundry/remembering';

const isDateFormat = (format: string | number): boolean => SSF.is_date(format);

/** What a format divides by: 1,000 for each comma after its digits. A label such as "k" undoes that for the reader. */
function divisorOf(format: string | number): number {
  const [positive = ''] = String(format).split(';');
  const commas = /[0#?](,+)(?![,0#?])/.exec(positive.replace(/"[^"]*"|\\./g, ' '))?.[1];
  const label = positive.replace(/\[[^\]]*\]|[_*].|[0#?.,"\\]/g, '').trim();
  return commas && (!label || isWeightUnit(unitOf(label))) ? 1000 ** commas.length : 1;
}

export const zippedContents = (bytes: Uint8Array): Contents => ({ grids: gridsOf(open(bytes, true)) });

export const xmlWorkbookGrids = (xml: string, isOds: boolean): Grid[] =>
  gridsOf(open(isOds ? markedOds(xml) : markedXmlWorkbook(xml), false));

export function biffContents(bytes: Uint8Array, chosen?: Encoding): Contents {
  const book = open(bytes, false);
  const { inCodePage, codePage, marks } = biffOf(bytes);
  const decoded = inCodePage ? decodeBook(book, codePage, chosen) : {};
  for (const [place, name] of book.SheetNames.entries())
    for (const { row, column, mark } of marks.get(place) ?? []) {
      const cells: CellObject[] | undefined = book.Sheets[name]?.['!data']?.[row];
      const cell = cells?.[column];
      if (cell)
        cells[column] = { t: 's', v: mark(String((cell.t === 's' ? cell.v : cell.w) ?? cell.v ?? '')) };
    }
  return { ...decoded, grids: gridsOf(book) };
}

/** The sheets that the user can see. */
function gridsOf(book: WorkBook): Grid[] {
  const date1904 = !!book.Workbook?.WBProps?.date1904;
  return book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden).map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new Refusal(t.sheets.damaged);
    return { name, rows: withMerges(rowsOf(sheet, date1904), sheet), date1904 };
  });
}

function open(source: Uint8Array | string, zipped: boolean): WorkBook {
  // SheetJS complains to the console about the number formats of ordinary ods files.
  const { error } = console;
  console.error = () => {};
  try {
    const isText = typeof source === 'string';
    // Dates stay day counts, which no time zone can shift.
    return read(zipped && !isText ? unpacked(source) : source, {
      type: isText ? 'string' : 'array',
      dense: true,
      raw: true,
      cellNF: true,
      cellHTML: false,
      cellFormula: false,
    });
  } catch (cause) {
    if (isRefusal(cause)) throw cause;
    const locked = /password|encrypt/i.test(String(cause));
    throw new Refusal(locked ? t.sheets.encrypted : t.sheets.damaged, { cause });
  } finally {
    console.error = error;
  }
}

/** Goes by the cells that are there, whatever range the sheet declares. */
function rowsOf(sheet: WorkSheet, date1904: boolean): Row[] {
  const isDate = remembering(isDateFormat);
  const divisor = remembering(divisorOf);
  const dayOf = remembering((count: number) => dayFromCount(count, date1904));
  const cellOf = (cell: CellObject | undefined): Cell => {
    if (!cell) return BLANK;
    const { t: type, v: value, w: shown, z: format } = cell;
    if (typeof format === 'string' && format.includes(MARK.struckCell))
      return markedCell(MARK.struckCell + String((type === 'n' ? shown : value) ?? value ?? ''));
    if (type !== 'n' || typeof value !== 'number') return markedCell(shown ?? String(value ?? ''));
    // The general format would show a long order number as 4.5E+11.
    const plain = String(Number(value.toPrecision(15)));
    if (!format || format === 'General')
      return { text: shown && /^0\d+$/.test(shown) ? shown : plain, number: value };
    const text = textCell(shown ?? '').text || plain;
    // A per cent sign in quotes is only a label.
    if (
      String(format)
        .replace(/"[^"]*"|\\./g, '')
        .includes('%')
    )
      return { text, number: value, percent: true };
    if (divisor(format) > 1) return { text, number: value / divisor(format), altered: 'scaled' };
    return isDate(format) ? { text, day: dayOf(value) } : { text, number: value };
  };

  const list = new RowList();
  const stored: (CellObject | undefined)[][] = sheet['!data'] ?? [];
  stored.forEach((row, index) => list.add(index + 1, Array.from(row?.slice(0, MOST_COLUMNS) ?? [], cellOf)));
  return list.rows;
}

function withMerges(rows: Row[], sheet: WorkSheet): Row[] {
  const places = new Map(rows.map(({ number }, place) => [number, place]));
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const top = places.get(first.r + 1);
    if (top === undefined || !cellAt(rows[top]!, first.c).text) continue;
    const copy: Cell = { ...cellAt(rows[top]!, first.c), merged: true };
    for (let place = top + 1; place < rows.length && rows[place]!.number <= last.r + 1; place++) {
      const { cells } = rows[place]!;
      if (cells[first.c]?.merged) break;
      while (cells.length < first.c) cells.push(BLANK);
      cells[first.c] = copy;
    }
  }
  return rows;
}
