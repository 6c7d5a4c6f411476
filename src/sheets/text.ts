// CSV and tab text.
import Papa from 'papaparse';
import { t } from '../foundry/messages';
import { Refusal } from '../foundry/refusal';
import { textCell, type Grid } from './grid';
import { findHeader, HEADER_ROWS } from './header';

const SEPARATORS = [',', ';', '\t', '|'];

/** Reads UTF-8, and UTF-16 with a byte-order mark. A code page does not say which it is, so it is refused. */
export function decodeText(bytes: Uint8Array): string {
  const mark = bytes.subarray(0, 2).join();
  const encoding = mark === '255,254' ? 'utf-16le' : mark === '254,255' ? 'utf-16be' : 'utf-8';
  if (encoding === 'utf-8' && bytes.includes(0)) throw new Refusal(t.sheets.notASpreadsheet);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    throw new Refusal(t.sheets.unknownEncoding(lines.findIndex((line) => line.includes('\ufffd')) + 1));
  }
}

export function textGrid(text: string): Grid {
  // Excel does not show its `sep=` line as a row.
  const body = text.replace(/\r\n?/g, '\n').replace(/^"?sep=."?\n/i, '');
  const split = (separator: string, preview = 0): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(body, { delimiter: separator, newline: '\n', preview });
  const cells = ({ data }: Papa.ParseResult<string[]>): Grid['rows'] => data.map((row) => row.map(textCell));

  // Counting marks would be misled by titles and decimal commas; the right separator lays the headings bare.
  const known = SEPARATORS.map((separator) => findHeader(cells(split(separator, HEADER_ROWS))).known);
  const separator = SEPARATORS[known.indexOf(Math.max(...known))]!;
  const result = split(separator);
  const [error] = result.errors;
  if (error) throw new Refusal(t.sheets.openQuote((error.row ?? 0) + 1));
  return { name: '', rows: cells(result), separator };
}
