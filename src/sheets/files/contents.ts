import { t } from '../../foundry/messages';
import { Refusal } from '../../foundry/refusal';
import { decodeText, type Decoded } from './encoding';
import type { Grid } from '../grid';
import { checkFileSize } from '../limits';
import type { Encoding } from '../reading';
import { findSeparator, textGrid } from './text';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** PDF, rich text, PNG, JPEG and GIF. */
const OTHER_FORMATS = /^(%PDF-|\{\\rtf|\x89PNG|\xff\xd8\xff|GIF8)/;

export interface Contents extends Partial<Omit<Decoded, 'text'>> {
  grids: Grid[];
}

/** The sheets of a file. Its first bytes decide its format, because names such as `.xls` often mislead. */
export async function contentsOf(bytes: Uint8Array, encoding?: Encoding): Promise<Contents> {
  checkFileSize(bytes.length);
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP) || startsWith(COMPOUND_FILE))
    return { grids: (await import('./workbook')).workbookGrids(bytes, startsWith(ZIP)) };
  if (OTHER_FORMATS.test(String.fromCharCode(...bytes.subarray(0, 5))))
    throw new Refusal(t.sheets.notASpreadsheet);

  const { text, ...decoding } = decodeText(bytes, encoding, (head) => findSeparator(head).known);
  return { ...decoding, grids: await gridsOfText(text) };
}

async function gridsOfText(text: string): Promise<Grid[]> {
  const head = text.slice(0, 4000);
  if (/^\s*(\{\s*"|\[\s*[{[]|MIME-Version:)/.test(head)) throw new Refusal(t.sheets.notASpreadsheet);
  if (!/^\s*<[a-z!?]/i.test(head)) return [textGrid(text)];
  if (/<(\w+:)?Workbook[\s>]|<office:document[\s>]/.test(head))
    return (await import('./workbook')).workbookGrids(text.trimStart());
  return [(await import('./web-page')).webPageGrid(text)];
}
