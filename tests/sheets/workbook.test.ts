import { SSF } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readBytes, workbook } from './books';

const HEADER = ['Order', 'Alloy', 'Quantity', 'Poured weight (kg)', 'Due date'];
const formatted = (v, z) => ({ t: 'n', v, z, w: SSF.format(z, v) });
const SMALL = [HEADER, ['A1', 'CF8', 1, 5]];

test.each(['xlsx', 'xls', 'ods'])(
  '%s: takes stored weights and dates, and order numbers as shown',
  async (bookType) => {
    const rows = [
      HEADER,
      [formatted(731, '00000'), 'CF8', 3, formatted(1.375, '0.0'), formatted(46419, 'dd/mm/yyyy')],
      [450000123456, 4140, 1, 1250, '2027-03-09'],
    ];
    expect((await readBytes(workbook({ Orders: rows }, { bookType }))).orders).toEqual([
      { id: '00731', alloy: 'CF8', quantity: 3, pouredKg: 1.375, due: '2027-02-01' },
      { id: '450000123456', alloy: '4140', quantity: 1, pouredKg: 1250, due: '2027-03-09' },
    ]);
  },
);

test('reads the 1904 date system', async () => {
  const rows = [HEADER, ['A1', 'CF8', 1, 5, formatted(46419 - 1462, 'm/d/yy')]];
  const { orders } = await readBytes(workbook({ Orders: rows }, { date1904: true }));
  expect(orders).toMatchObject([{ due: '2027-02-01' }]);
});

test('a weight that the spreadsheet turned into a date is a problem, on the row shown', async () => {
  const rows = [[], [], HEADER, ['A1', 'CF8', 1, formatted(46419, 'd-mmm')]];
  const { problems } = await readBytes(workbook({ Orders: rows }));
  expect(problems).toMatchObject([{ row: 4, value: '1-Feb' }]);
});

test('merged names and dates hold for each of their rows, and merged amounts do not', async () => {
  const rows = [HEADER, ['A1', 'CF8', 1, 5, '2027-02-01'], [null, null, 2, 6], [null, null, null, 7]];
  const merges = ['A2:A4', 'B2:B4', 'E2:E4', 'C3:C4'];
  const { orders, problems } = await readBytes(workbook({ Orders: rows }, { merges }));
  expect(orders[1]).toEqual({ id: 'A1', alloy: 'CF8', quantity: 2, pouredKg: 6, due: '2027-02-01' });
  expect(problems).toMatchObject([{ row: 4, column: 'Quantity' }]);
});

test('finds the sheet of orders, and does not choose between two', async () => {
  expect((await readBytes(workbook({ Cover: [['Week 5']], Orders: SMALL }))).orders).toHaveLength(1);
  const bytes = workbook({ Open: SMALL, Done: [...SMALL, SMALL[1]] });
  const { questions } = await readBytes(bytes, { sheet: 'Last week' });
  expect(questions).toMatchObject([{ kind: 'sheet', text: expect.stringMatching(/"Open" and "Done"/) }]);
  expect((await readBytes(bytes, questions[0].answers[1].mapping)).orders).toHaveLength(2);
});

test('refuses a workbook that is cut short', async () => {
  await expect(readBytes(workbook({ Orders: SMALL }).subarray(0, 900))).rejects.toThrow(/damaged/);
});

function edited(bookType, part, edit) {
  const parts = unzipSync(workbook({ Orders: SMALL }, { bookType }));
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) });
}

test('a huge declared range or merge does no harm', async () => {
  const bytes = edited('xlsx', 'xl/worksheets/sheet1.xml', (xml) =>
    xml
      .replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:XFD1048576"')
      .replace('</sheetData>', '</sheetData><mergeCells><mergeCell ref="E2:XFD1048576"/></mergeCells>'),
  );
  expect((await readBytes(bytes)).orders).toHaveLength(1);
});

test('refuses what would unpack or repeat beyond the limits', async () => {
  const bytes = Buffer.from(workbook({ Orders: SMALL }));
  const SIZE_IN_ENTRY = 24;
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + SIZE_IN_ENTRY);
  await expect(readBytes(bytes)).rejects.toThrow(/unpacks to 1,025 MB/);
  const repeated = edited('ods', 'content.xml', (xml) =>
    xml.replace('<table:table-row', '$& table:number-rows-repeated="1000000"'),
  );
  await expect(readBytes(repeated)).rejects.toThrow(/limit of 200,000 rows/);
});

test('tells a locked workbook and another archive', async () => {
  const locked = edited('ods', 'META-INF/manifest.xml', (xml) => `${xml}<manifest:encryption-data/>`);
  await expect(readBytes(locked)).rejects.toThrow(/password/);
  await expect(readBytes(zipSync({ 'word/document.xml': strToU8('<a/>') }))).rejects.toThrow(
    /not a spreadsheet/,
  );
});

test('reads a web page with spans and entities, unless it is cut short', async () => {
  const page = `<html><table><tr><td colspan=4>Backlog<tr><th>Customer<th>Alloy<th>Qty<th>Weight<br>(lb)
    <tr><td rowspan=2>B&ouml;hm &amp; Co<td>CF8<td>1<td>100&nbsp;<tr><td>WCB<td>2<td>200</table>`;
  expect((await readBytes(Buffer.from(page))).orders).toMatchObject([
    { customer: 'Böhm & Co', alloy: 'CF8', pieceKg: 45.359237 },
    { customer: 'Böhm & Co', alloy: 'WCB', quantity: 2 },
  ]);
  await expect(readBytes(Buffer.from(page.slice(0, -9)))).rejects.toThrow(/cut short/);
});
