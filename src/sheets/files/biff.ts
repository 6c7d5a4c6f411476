// What SheetJS leaves out of an xls file's records ([MS-XLS]): its code page, and what is struck through.
import { CFB } from '@e965/xlsx';
import { MARK } from './marks';

const [BOF, EOF, CODE_PAGE, FONT, STYLE, SHEET, TEXTS, CONTINUE] = [
  0x809, 0xa, 0x42, 0x31, 0xe0, 0x85, 0xfc, 0x3c,
];
const [SHARED_TEXT, NUMBERS] = [0xfd, 0xbd];
/** Each starts with its row, its column and its style. */
const CELLS = new Set([SHARED_TEXT, 0x6, 0xd6, 0x203, 0x204, 0x205, 0x27e]);
const EXCEL_97 = 0x600;

interface Run {
  start: number;
  font: number;
}

export interface Biff {
  /** Files before Excel 97 hold text in a code page, which they need not name. */
  inCodePage: boolean;
  codePage?: number;
  /** By the sheet's place, for cells with struck text: what marks their text. */
  marks: Map<number, { row: number; column: number; mark: (text: string) => string }[]>;
}

function* records(stream: Uint8Array): Generator<{ type: number; place: number; data: DataView }> {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  for (let place = 0; place + 4 <= stream.length;) {
    const length = view.getUint16(place + 2, true);
    if (place + 4 + length > stream.length) return;
    const data = new DataView(stream.buffer, stream.byteOffset + place + 4, length);
    yield { type: view.getUint16(place, true), place, data };
    place += 4 + length;
  }
}

/** The runs of the shared texts that have any. Where letters go on in the next record, a byte says their width anew. */
function runsOf(pieces: DataView[]): Map<number, Run[]> {
  let [piece, place] = [0, 8];
  const left = (): number => (pieces[piece]?.byteLength ?? 0) - place;
  const byte = (): number => {
    if (left() <= 0) [piece, place] = [piece + 1, 0];
    return left() > 0 ? pieces[piece]!.getUint8(place++) : 0;
  };
  const word = (): number => byte() + 256 * byte();
  const runs = new Map<number, Run[]>();
  for (let index = 0; piece < pieces.length; index++) {
    let letters = word();
    const flags = byte();
    const count = flags & 8 ? word() : 0;
    let phonetic = flags & 4 ? word() + 65_536 * word() : 0;
    for (let width = 1 + (flags & 1); letters > 0 && piece < pieces.length; letters--) {
      if (left() <= 0) width = 1 + (byte() & 1);
      place += width;
    }
    if (count > 0)
      runs.set(
        index,
        Array.from({ length: count }, () => ({ start: word(), font: word() })),
      );
    while (phonetic-- > 0 && piece < pieces.length) byte();
  }
  return runs;
}

export function biffOf(bytes: Uint8Array): Biff {
  const file = bytes[0] === 0xd0 ? CFB.read(bytes, { type: 'array' }) : undefined;
  const stream = file
    ? Uint8Array.from((CFB.find(file, '/Workbook') ?? CFB.find(file, '/Book'))?.content ?? [])
    : bytes;
  const biff: Biff = { inCodePage: true, marks: new Map() };
  const fonts: boolean[] = [];
  const styles: number[] = [];
  const sheets: number[] = [];
  const texts: DataView[] = [];
  let runs: Map<number, Run[]> | undefined;
  let [sheet, depth, last] = [0, 0, 0];
  // There is no font number 4.
  const isStruck = (font: number): boolean => !!fonts[font > 4 ? font - 1 : font];

  for (const { type, place, data } of records(stream)) {
    const word = (at: number): number => (at + 2 <= data.byteLength ? data.getUint16(at, true) : 0);
    const add = (column: number, style: number, own: Run[] = []): void => {
      const whole = isStruck(styles[style] ?? 0);
      if (!whole && !own.some(({ font }) => isStruck(font))) return;
      const mark = (text: string): string =>
        (whole ? MARK.struckCell : '') +
        own.reduceRight(
          (marked, { start, font }) =>
            marked.slice(0, start) + (isStruck(font) ? MARK.struck : MARK.standing) + marked.slice(start),
          text,
        );
      if (!biff.marks.has(sheet)) biff.marks.set(sheet, []);
      biff.marks.get(sheet)!.push({ row: word(0), column, mark });
    };
    if (type !== CONTINUE) last = type;
    if (last === TEXTS) texts.push(data);
    else if (type === BOF) {
      if (place === 0) biff.inCodePage = word(0) !== EXCEL_97;
      if (depth++ === 0) sheet = Math.max(0, sheets.indexOf(place));
    } else if (type === EOF) {
      depth--;
      if (!fonts.includes(true)) break;
    } else if (type === CODE_PAGE) biff.codePage = word(0);
    else if (type === FONT && depth === 1) fonts.push((word(2) & 8) > 0);
    else if (type === STYLE) styles.push(word(0));
    else if (type === SHEET) sheets.push(word(0) + 65_536 * word(2));
    else if (type === NUMBERS)
      for (let at = 4; at + 6 < data.byteLength; at += 6) add(word(2) + (at - 4) / 6, word(at));
    else if (type === SHARED_TEXT)
      add(word(2), word(4), (runs ??= runsOf(texts)).get(word(6) + 65_536 * word(8)));
    else if (CELLS.has(type) && depth === 1) add(word(2), word(4));
  }
  return biff;
}
