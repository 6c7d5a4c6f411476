import { t } from '../foundry/messages';
import { Refusal } from '../foundry/refusal';
import type { Grid } from './grid';
import { decodeText, textGrid } from './text';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const PDF = [0x25, 0x50, 0x44, 0x46, 0x2d];

/** The sheets of a file. Its first bytes decide its format, because names such as `.xls` often mislead. */
export async function gridsOf(bytes: Uint8Array): Promise<Grid[]> {
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE)) return (await import('./workbook')).workbookGrids(bytes);
  if (startsWith(PDF)) throw new Refusal(t.sheets.notASpreadsheet);
  const text = decodeText(bytes);
  if (text.trim() === '') throw new Refusal(t.sheets.emptyFile);
  if (/^\s*</.test(text)) throw new Refusal(t.sheets.webPage);
  return [textGrid(text)];
}
