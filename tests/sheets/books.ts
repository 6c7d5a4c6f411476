import { utils, write } from '@e965/xlsx';
import { readOrders } from '../../src/sheets/read';

const OPTIONS = { today: '2027-01-04' };

export const readBytes = (bytes) => readOrders(bytes, OPTIONS);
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
