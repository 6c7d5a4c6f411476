import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import { answer, expectRefusal, file, folder, pourplan } from './bin';

const BOOK = 'Order,Alloy,Quantity,Poured weight (kg)\n01,CF8,6,90\n02,CF8,lots,5\n';
const book = file('book.csv', BOOK);
const QUICK = ['--today', '2027-01-08', '--iterations', '50', '--workers', '1', '--furnace', '600'];

test('writes the plan as a workbook or as CSV, and still prints it', async () => {
  const [xlsx, csv] = [join(folder, 'plan.XLSX'), file('plan.csv', 'an earlier plan')];
  const { result } = await answer('plan', 'melt', book, ...QUICK, '--out', xlsx);
  expect(result.totals.kg).toBe(540);
  const sheets = recordsIn(readFileSync(xlsx));
  expect(sheets.Castings).toMatchObject([{ Order: '01', Pieces: 6, 'From this heat (kg)': 540 }]);
  expect(sheets.Summary.map((row) => row.Note).join()).toMatch(/could not be read.*4 heats a day/);

  await answer('plan', 'melt', book, ...QUICK, '--out', csv);
  expect(readFileSync(csv, 'utf8')).toMatch(/^\ufeffDay,.*\r\n2027-01-08,1,1,Furnace 1,CF8,01,/);
});

test('refuses a bad place before it reads the book, and never overwrites the book', async () => {
  mkdirSync(join(folder, 'folder.csv'));
  symlinkSync(book, join(folder, 'link.csv'));
  for (const [name, message] of [
    ['plan.pdf', /^--out .*ends in \.xlsx or \.csv/],
    ['missing/plan.csv', /^\S+ cannot be written. Its folder does not exist/],
    ['book.csv/plan.csv', /^\S+ cannot be written. Its folder does not exist/],
    ['folder.csv', /^\S+ cannot be written. This is a folder/],
    ['book.csv', /^--out would overwrite the input/],
    ['link.csv', /^--out would overwrite the input/],
  ])
    await expectRefusal(pourplan('plan', 'melt', book, ...QUICK, '--out', join(folder, name)), message);
  expect(readFileSync(book, 'utf8')).toBe(BOOK);
});

test('leaves no file where the book is refused', async () => {
  const out = join(folder, 'none.csv');
  await expectRefusal(pourplan('plan', 'melt', file('empty.csv', ''), ...QUICK, '--out', out), /empty/);
  expect(existsSync(out)).toBe(false);
});
