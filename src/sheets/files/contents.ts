import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import { decodeText, isBinary, markedEncoding, type Decoded } from './encoding';
import type { Grid } from '../grid';
import { checkFileSize } from '../limits';
import type { Encoding } from '../reading';
import { decoding, inPieces, odsTally, textTally, webPageTally, xmlWorkbookTally } from './tallies';
import { knownHeadings, separatorAndBody, textGrid } from './text';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** PDF, rich text, PNG, JPEG and GIF. */
const OTHER_FORMATS = /^(%PDF-|\{\\rtf|\x89PNG|\xff\xd8\xff|GIF8)/;
/** Header lines as in an e-mail, one of which names MIME or its parts. */
const WEB_ARCHIVE = /^\s*(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)*(?:MIME-Version:|Content-Type: *multipart)/i;
const MARKUP_TALLIES = { flatOds: odsTally, xmlWorkbook: xmlWorkbookTally, webPage: webPageTally };

export interface Contents extends Partial<Omit<Decoded, 'text'>> {
  grids: Grid[];
}

/** The records of an xls file without their container: the first has one of four types, and is short. */
const isBareBiff = ([type, version = 1, length = 0, high]: Uint8Array): boolean =>
  type === 9 && [0, 2, 4, 8].includes(version) && length >= 4 && length <= 20 && high === 0;

/** The sheets of a file. Its first bytes decide its format, because names such as `.xls` often mislead. */
export async function contentsOf(bytes: Uint8Array, encoding?: Encoding): Promise<Contents> {
  checkFileSize(bytes.length);
  const startsWith = (signature: number[]): boolean =>
    signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(ZIP)) return (await import('./workbook')).zippedContents(bytes);
  if (startsWith(COMPOUND_FILE) || isBareBiff(bytes))
    return (await import('./workbook')).biffContents(bytes, encoding);
  if (WEB_ARCHIVE.test(new TextDecoder().decode(bytes.subarray(0, 4000))))
    return (await import('./web-archive')).webArchiveContents(bytes, encoding);
  if (OTHER_FORMATS.test(String.fromCharCode(...bytes.subarray(0, 5))) || isBinary(bytes))
    throw new Refusal(t.sheets.notASpreadsheet);

  tallyText(bytes);
  const { text, ...decoded } = decodeText(bytes, encoding, knownHeadings);
  return { ...decoded, grids: await gridsOfText(text) };
}

/** Comes before the encoding is settled, which takes several passes over the whole text. @throws Refusal */
function tallyText(bytes: Uint8Array): void {
  const encoding = markedEncoding(bytes);
  const head = new TextDecoder(encoding).decode(bytes.subarray(0, 100_000)).replace(/\r\n?/g, '\n');
  const format = formatOf(head);
  if (format === 'other') throw new Refusal(t.sheets.notASpreadsheet);
  if (format !== 'text') return inPieces(bytes, decoding(MARKUP_TALLIES[format](), encoding));
  const { separator, body } = separatorAndBody(head);
  const tally = textTally(separator, body.length < head.length);
  inPieces(bytes, decoding(tally, encoding));
}

function formatOf(text: string): keyof typeof MARKUP_TALLIES | 'text' | 'other' {
  const head = text.slice(0, 4000);
  if (/^\s*(\{\s*"|\[\s*[{[])/.test(head)) return 'other';
  if (!/^\s*<[a-z!?]/i.test(head)) return 'text';
  if (/<office:document[\s>]/.test(head)) return 'flatOds';
  return /<(\w+:)?Workbook[\s>]/.test(head) ? 'xmlWorkbook' : 'webPage';
}

async function gridsOfText(text: string): Promise<Grid[]> {
  const format = formatOf(text);
  if (format === 'text') return [textGrid(text)];
  if (format === 'webPage') return [(await import('./web-page')).webPageGrid(text)];
  return (await import('./workbook')).xmlWorkbookGrids(text.trimStart(), format === 'flatOds');
}
