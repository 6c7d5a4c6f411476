import { utils, write } from '@e965/xlsx';
import { readOrders } from '../support/sheets';

export const OPTIONS = { today: '2027-01-04' };

export const readBytes = (bytes, options = {}) => readOrders(bytes, { ...OPTIONS, ...options });
export const readLines = (...lines) => readBytes(Buffer.from(lines.join('\n')));

/** Cells are values, or SheetJS cell objects. */
export function workbook(sheets, { bookType = 'xlsx', date1904 = false, merges = [] } = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) },
      name,
    );
  book.Workbook = { WBProps: { date1904 } };
  return write(book, { type: 'buffer', bookType });
}

/** Node can only decode code pages, so this turns its decoder around. */
export function encoded(text, encoding) {
  if (encoding.startsWith('utf')) return Buffer.from(`\ufeff${text}`, encoding);
  if (!CODES.has(encoding)) {
    const codes = new Map();
    const add = (...bytes) =>
      codes.set(new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true }), bytes);
    for (let lead = 0; lead < 256; lead++) add(lead);
    if (encoding === 'gb18030')
      for (let lead = 0xa1; lead < 0xf8; lead++)
        for (let trail = 0xa1; trail < 0xff; trail++) add(lead, trail);
    CODES.set(encoding, codes);
  }
  return Buffer.from([...text].flatMap((letter) => CODES.get(encoding).get(letter)));
}
const CODES = new Map();
