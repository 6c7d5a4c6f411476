import { expect, test } from 'vitest';
import { answer, expectRefusal, file, pourplan } from './bin';

const book = file('open.csv', 'Backlog\nSpec;Qty;Weight;Due\nCF8;2;1,250;02/01/2027\n');
const words = ['import', book, '--today', '2027-01-04'];

test('a question shows each reading with the flag that chooses it', async () => {
  await expectRefusal(pourplan(...words), /--column alloy=Spec +Spec: "CF8"/);
  await expectRefusal(
    pourplan(...words, '--column', 'alloy=spec'),
    /--decimal point +1250[^]*--decimal comma +1.25[^]*--dates dmy +2 Jan[^]*--dates mdy +1 Feb/,
  );
});

test('flags settle the questions, and notes go to standard error', async () => {
  const flags = '--column alloy=A --decimal comma --dates mdy --unit t'.split(' ');
  const { result, stderr } = await answer(...words, ...flags);
  expect(result.orders).toEqual([{ id: '', alloy: 'CF8', quantity: 2, pieceKg: 1250, due: '2027-02-01' }]);
  expect(stderr).toMatch(/Skipped 1 row above the headings/);
});

test.each([
  ['--sheet', 'Orders', /no sheet "Orders"/],
  ['--column', 'alloy=Metal', /"Metal", but the columns are "Spec"/],
  ['--dates', 'ymd', /--dates is "ymd"/],
])('refuses %s %s', (flag, value, message) => expectRefusal(pourplan(...words, flag, value), message));
