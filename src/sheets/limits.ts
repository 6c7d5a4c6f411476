import { t } from '../messages';
import { Refusal } from '../foundry/refusal';

export const MEGABYTE = 2 ** 20;
const MOST_MEGABYTES = 60;
export const MOST_UNPACKED_MEGABYTES = 300;
/** Of one sheet, without blank ones. */
export const MOST_ROWS = 200_000;
export const MOST_COLUMNS = 1000;
const MOST_CELLS = 10_000_000;

/** Can be asked before a file is loaded. @throws Refusal */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * MEGABYTE)
    throw new Refusal(t.sheets.tooLarge(Math.ceil(bytes / MEGABYTE), MOST_MEGABYTES));
}

/** @throws Refusal */
export function checkSheetSize(rows: number, cells: number): void {
  if (rows > MOST_ROWS) throw new Refusal(t.sheets.tooManyRows(MOST_ROWS));
  if (cells > MOST_CELLS) throw new Refusal(t.sheets.tooManyCells(MOST_CELLS));
}
