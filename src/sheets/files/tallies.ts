// Counts a sheet's rows and cells as its bytes go by, so that one over the limits is refused before it is
// built in memory. A tally leaves out what may be blank; `RowList` has the last word.
import { checkSheetSize, MOST_COLUMNS } from '../limits';

/** Takes a file piece by piece. @throws Refusal */
export type Tally<Piece = string> = (piece: Piece) => void;

/** Longer than any tag that a spreadsheet writes. */
const LONGEST_TAG = 100_000;

class Count {
  rows = 0;
  cells = 0;
  /** The cells of the row at hand. */
  width = 0;

  endRow(): void {
    if (this.width > 0) this.rows++;
    this.cells += Math.min(this.width, MOST_COLUMNS);
    this.width = 0;
  }

  check(): void {
    checkSheetSize(this.rows, this.cells);
  }
}

/** Holds back what follows a piece's last `mark`, so that `tally` sees no tag cut in two. */
function cutBefore(mark: string, tally: Tally): Tally {
  let rest = '';
  return (piece) => {
    const text = rest + piece;
    const end = Math.max(0, text.lastIndexOf(mark), text.length - LONGEST_TAG);
    rest = text.slice(end);
    tally(text.slice(0, end));
  };
}

export function textTally(separator: string, hasSepLine: boolean): Tally {
  const count = new Count();
  if (hasSepLine) count.rows--;
  let [width, filled, quoted, mayQuote] = [1, false, false, true];
  return (piece) => {
    for (let place = 0; place < piece.length; place++) {
      const character = piece[place]!;
      if (character === '"' && (quoted || mayQuote)) {
        quoted = !quoted;
        mayQuote = true;
      } else if (!quoted && character === separator) {
        width++;
        mayQuote = true;
      } else if (!quoted && (character === '\n' || character === '\r')) {
        if (filled) count.width = width;
        count.endRow();
        [width, filled, mayQuote] = [1, false, true];
      } else if (character !== ' ') {
        filled ||= /[a-z\d]/i.test(character);
        mayQuote = false;
      }
    }
    count.check();
  };
}

export function webPageTally(): Tally {
  const count = new Count();
  let inCell = false;
  return cutBefore('<', (text) => {
    for (const [, end, tag] of text.matchAll(/<(\/?)t([rdh])\b|>\s*[a-z\d]/gi)) {
      if (!tag && inCell) count.width++;
      if (tag === 'r' || tag === 'R') count.endRow();
      inCell = !!tag && !end && tag !== 'r' && tag !== 'R';
    }
    count.check();
  });
}

/** Excel 2003's XML, which says only after a sheet's rows whether the sheet is hidden. */
export function xmlWorkbookTally(): Tally {
  let count = new Count();
  const marks = /<\/(?:\w+:)?(Row|Worksheet)>|>Sheet(?:Very)?(Hidden)|<(?:\w+:)?Data\b[^<>]*>\s*[^<\s&]/g;
  return cutBefore('</', (text) => {
    for (const [, end, hidden] of text.matchAll(marks)) {
      if (end === 'Worksheet') count.check();
      if (end === 'Worksheet' || hidden) count = new Count();
      else if (end) count.endRow();
      else count.width++;
    }
  });
}

/** An ods file can say in a few bytes that a value fills a million rows, so its sheets share one count of cells. */
export function odsTally(): Tally {
  let [rows, cells, rowRepeats, counted] = [0, 0, 1, false];
  const marks = /<table:(?:covered-)?(table|table-row|table-cell)[\s>][^<>]*|<text:p>[^<\s&]/g;
  return cutBefore('<', (text) => {
    for (const [tag, kind] of text.matchAll(marks)) {
      const repeats = tag.includes('-repeated') ? Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1) : 1;
      if (kind === 'table') rows = 0;
      else if (kind === 'table-row') [rowRepeats, counted] = [repeats, false];
      else if (!kind || tag.includes('value-type')) {
        // A text cell is blank until its paragraph shows otherwise.
        if (!counted && !tag.includes('value-type="string"')) [rows, counted] = [rows + rowRepeats, true];
        if (kind) cells += rowRepeats * repeats;
        checkSheetSize(Math.max(rows, rowRepeats), cells);
      }
    }
  });
}

export function xlsxTally(): Tally {
  const count = new Count();
  const marks = /<\/(?:\w+:)?row>| t="s"[^<>]*><(?:\w+:)?v>(\d+)|<(?:\w+:)?[vt](?: [^<>/]*)?>\s*[^<\s&]/g;
  let lastShared: string | undefined;
  return cutBefore('</', (text) => {
    for (const [mark, shared] of text.matchAll(marks)) {
      if (mark[1] === '/') count.endRow();
      // One shared text over and over may be the empty one.
      else if (shared === undefined || shared !== lastShared) count.width++;
      lastShared = shared ?? lastShared;
    }
    count.check();
  });
}

/** A record is its type and its length, each in seven bits a byte, and then its data ([MS-XLSB] 2.1.4). */
export function xlsbTally(): Tally<Uint8Array> {
  const [ROW, END_OF_ROWS] = [0, 146];
  /** The cells that hold a number, in their long and short forms and as a formula's result. */
  const NUMBERS = [2, 5, 9, 13, 16];
  const count = new Count();
  let [place, value, shift] = [0, 0, 0];
  let type: number | undefined;
  return (piece) => {
    while (place < piece.length) {
      const byte = piece[place++]!;
      value += (byte & 0x7f) * 2 ** shift;
      shift += 7;
      if (byte >= 0x80) continue;
      if (type === ROW || type === END_OF_ROWS) count.endRow();
      else if (type !== undefined && NUMBERS.includes(type)) count.width++;
      if (type !== undefined) place += value;
      type = type === undefined ? value : undefined;
      value = shift = 0;
    }
    place -= piece.length;
    count.check();
  };
}

/** The marks that the tallies look for are ASCII, so every encoding but UTF-16 can be taken for UTF-8. */
export function decoding(tally: Tally, encoding = 'utf-8'): Tally<Uint8Array> {
  const decoder = new TextDecoder(encoding);
  return (piece) => tally(decoder.decode(piece, { stream: true }));
}

/** Small, because a piece of an archive can unpack to a thousand times its size. */
const PIECE_BYTES = 8192;

export function inPieces(bytes: Uint8Array, take: (piece: Uint8Array, last: boolean) => void): void {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES)
    take(bytes.subarray(start, start + PIECE_BYTES), start + PIECE_BYTES >= bytes.length);
}
