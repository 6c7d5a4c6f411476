import { read, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { RowList } from '../../src/sheets/grid';
import { HEADER_ROWS } from '../../src/sheets/table/header';
import { readBytes, workbook } from './books';

// With small limits, small files show where they lie.
vi.mock('../../src/sheets/limits', async (original) => {
  const limits = await original();
  return {
    ...limits,
    checkSheetSize: (rows, cells) => limits.checkSheetSize(rows * 400, cells * 4000),
  };
});
vi.mock('@e965/xlsx', async (original) => {
  const library = await original();
  return { ...library, read: vi.fn(library.read) };
});
beforeEach(() => void read.mockClear());

const [MOST_ROWS, MOST_CELLS] = [500, 2500];
const table = (rows, more = []) => [
  ['Alloy', 'Qty', 'Weight (kg)', ...more],
  ...Array.from({ length: rows - 1 }, (_, row) => ['CF8', 1, row + 1, ...more]),
];
const text = (rows, end = '\n') => rows.map((row) => row.join(';') + end).join('');
const book = (bookType) => (rows) => workbook({ Orders: rows }, { bookType });
const FORMATS = {
  ...Object.fromEntries(['xlsx', 'xlsb', 'ods', 'fods', 'xlml', 'html'].map((type) => [type, book(type)])),
  csv: (rows) => Buffer.from(`sep=;\r\n${text(rows, '\r\n')}`),
  'UTF-16': (rows) => Buffer.from(`\ufeff${text(rows)}`, 'utf16le'),
};

async function expectEarlyRefusal(bytes, message) {
  const add = vi.spyOn(RowList.prototype, 'add');
  onTestFinished(() => add.mockRestore());
  await expect(readBytes(bytes)).rejects.toThrow(message);
  // The first rows show the separator.
  expect(add.mock.calls.filter(([number]) => number > HEADER_ROWS)).toEqual([]);
  for (const { value } of read.mock.results)
    for (const sheet of Object.values(value.Sheets)) expect(sheet?.['!data'] ?? []).toEqual([]);
}

test.each(Object.keys(FORMATS))(
  '%s: reads up to the limit, and builds no sheet beyond it',
  async (format) => {
    await expectEarlyRefusal(FORMATS[format](table(MOST_ROWS + 2)), /limit of 200,000 rows/);
    const wide = table(MOST_CELLS / 10, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    await expectEarlyRefusal(FORMATS[format](wide), /limit of 10,000,000 cells/);
    expect((await readBytes(FORMATS[format](table(MOST_ROWS)))).orders).toHaveLength(MOST_ROWS - 1);
  },
);

test.each(Object.keys(FORMATS))('%s: blank rows do not count', async (format) => {
  const rows = [...table(3), ...Array(MOST_ROWS + 1).fill(['', '', ''])];
  expect((await readBytes(FORMATS[format](rows))).orders).toHaveLength(2);
});

test('a line break in a quoted cell starts no row', async () => {
  const rows = table(MOST_ROWS, ['"5"" hub\nwith flange"']);
  expect((await readBytes(Buffer.from(text(rows)))).orders).toHaveLength(MOST_ROWS - 1);
});

test.each(['xlsx', 'xlsb', 'xlml'])('%s: a hidden sheet may be over the limit', async (bookType) => {
  const sheets = utils.book_new();
  utils.book_append_sheet(sheets, utils.aoa_to_sheet(table(MOST_ROWS + 9)), 'Archive');
  utils.book_append_sheet(sheets, utils.aoa_to_sheet(table(3)), 'Orders');
  sheets.Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
  expect((await readBytes(write(sheets, { type: 'buffer', bookType }))).orders).toHaveLength(2);
});

test('refuses a part that unpacks to more than the archive declares', async () => {
  const parts = unzipSync(workbook({ Orders: table(3) }));
  const styles = parts['xl/styles.xml'];
  const padded = strToU8(strFromU8(styles) + ' '.repeat(100_000));
  const bytes = Buffer.from(zipSync({ ...parts, 'xl/styles.xml': padded }));
  const SIZE_BEFORE_NAME = 22;
  bytes.writeUInt32LE(styles.length, bytes.lastIndexOf('xl/styles.xml') - SIZE_BEFORE_NAME);
  await expectEarlyRefusal(bytes, /damaged/);
});
