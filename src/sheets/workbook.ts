// Workbooks, through SheetJS. It is large, so this module is loaded only when a workbook is opened.
import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { t } from '../foundry/messages';
import { Refusal } from '../foundry/refusal';
import { dayFrom } from './dates';
import { BLANK, textCell, type Cell, type Grid } from './grid';

/** The sheets that the user can see. */
export function workbookGrids(bytes: Uint8Array): Grid[] {
  const book = open(bytes);
  const date1904 = !!book.Workbook?.WBProps?.date1904;
  return book.SheetNames.filter((_, index) => !book.Workbook?.Sheets?.[index]?.Hidden).map((name) => ({
    name,
    rows: rowsOf(book.Sheets[name] ?? {}, date1904),
  }));
}

function open(bytes: Uint8Array): WorkBook {
  try {
    // Dates stay day counts, which no time zone can shift.
    return read(bytes, { type: 'array', dense: true, raw: true, cellNF: true, cellHTML: false });
  } catch (cause) {
    const locked = /password|encrypt/i.test(String(cause));
    throw new Refusal(locked ? t.sheets.encrypted : t.sheets.damaged, { cause });
  }
}

function rowsOf(sheet: WorkSheet, date1904: boolean): Cell[][] {
  const stored: (CellObject | undefined)[][] = sheet['!data'] ?? [];
  const rows = Array.from(stored, (row = []) => Array.from(row, (cell) => cellOf(cell, date1904)));
  // A name or a date that is merged down several rows holds for each. An amount would be counted twice.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const cell = rows[first.r]?.[first.c];
    if (!cell || cell.number !== undefined) continue;
    for (const row of rows.slice(first.r + 1, last.r + 1)) if (row.length > 0) row[first.c] = cell;
  }
  return rows;
}

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (!cell) return BLANK;
  const shown = textCell(cell.w ?? String(cell.v ?? ''));
  if (cell.t !== 'n' || typeof cell.v !== 'number') return shown;
  // The general format would show a long order number as 4.5E+11.
  if (!cell.z || cell.z === 'General')
    return { text: String(Number(cell.v.toPrecision(15))), number: cell.v };
  if (!SSF.is_date(cell.z)) return { ...shown, number: cell.v };
  const date: { y: number; m: number; d: number } | null = SSF.parse_date_code(cell.v, { date1904 });
  return { ...shown, day: date ? dayFrom(date.y, date.m, date.d) : undefined };
}
