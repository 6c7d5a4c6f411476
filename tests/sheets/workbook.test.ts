import { SSF } from '@e965/xlsx';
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
  await expect(readBytes(workbook({ Open: SMALL, Done: SMALL }))).rejects.toThrow(/"Open" and "Done"/);
});

test('refuses a workbook that is cut short', async () => {
  await expect(readBytes(workbook({ Orders: SMALL }).subarray(0, 900))).rejects.toThrow(/damaged/);
});
