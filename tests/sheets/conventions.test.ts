import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLines } from './books';

/** The field's values, or the text of the question that keeps them back. */
async function read(field, lines) {
  const { questions, orders } = await readLines(...lines);
  return questions[0]?.text ?? orders.map((order) => order[field]);
}
const weights = (...texts) => read('pieceKg', ['Alloy;Qty;Weight', ...texts.map((text) => `CF8;1;${text}`)]);
const days = (...texts) => read('due', ['Alloy;Qty;Weight;Due', ...texts.map((text) => `CF8;1;5;${text}`)]);

test('the column settles the decimal mark', async () => {
  expect(await weights('1,375', '13,75', '2.400')).toEqual([1.375, 13.75, 2400]);
  expect(await weights('1,375', '13.75', '2.400')).toEqual([1375, 13.75, 2.4]);
  expect(await weights('0,125', "1'250")).toEqual([0.125, 1250]);
});

test('a number that its column leaves open is a question', async () => {
  await expect(weights('1,375', '20')).resolves.toMatch(/"1,375" could be 1375 or 1.375/);
  await expect(weights('1,375', '2,5', '3.5')).resolves.toMatch(/decimal mark/);
  await expect(read('quantity', ['Alloy,Qty,Weight', 'CF8,1.000,5'])).resolves.toMatch(/could be 1 or 1000/);
});

test('a reading that the field rules out is no doubt', async () => {
  const { orders } = await readLines('Alloy;Qty (pcs);Weight;Pour temp', 'CF8;1.250;5;1,580');
  expect(orders).toMatchObject([{ quantity: 1250, pourC: 1580 }]);
});

test('three decimals in a comma-separated file are decimals', async () => {
  expect((await readLines('Alloy,Qty,Weight', 'CF8,1,2.125')).orders).toMatchObject([{ pieceKg: 2.125 }]);
});

test('the column settles whether the day or the month comes first', async () => {
  expect(await days('02/01/2027', '25/01/2027')).toEqual(['2027-01-02', '2027-01-25']);
  expect(await days('02/01/2027', '01/25/2027')).toEqual(['2027-02-01', '2027-01-25']);
  expect(await days('2027/2/1 14:30', '3/3/2027')).toEqual(['2027-02-01', '2027-03-03']);
});

test('a date that its column leaves open is a question', async () => {
  await expect(days('02/01/2027', '2027-01-25')).resolves.toMatch(/2 Jan 2027 or 1 Feb 2027/);
  await expect(days('02/01/2027', '25/01/2027', '01/25/2027')).resolves.toMatch(/2 Jan 2027 or 1 Feb 2027/);
});

test('weights in any convention are read right or asked about', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 9_000_000 }), { minLength: 1, maxLength: 4 }),
      fc.constantFrom('en-GB', 'de-DE', 'de-CH', 'fr-FR'),
      fc.constantFrom(100, 1000),
      async (counts, locale, scale) => {
        const written = counts.map((count) => count / scale);
        const texts = written.map((kg) => kg.toLocaleString(locale));
        const got = await weights(...texts);
        if (Array.isArray(got)) expect(got).toEqual(written);
        else for (const text of texts) expect(text).toMatch(/^[1-9]\d{0,2}[.,]\d{3}$|^[^.,]+$/);
      },
    ),
    { seed: 7, numRuns: 300 },
  ));

test.each([
  '05.02.2027',
  '5.2.27',
  '05-Feb-27',
  'Feb 5, 2027',
  'Friday, February 5th 2027',
  '5. Februar 2027',
  'Fr, 05.02.2027',
  '05FEB2027',
  '20270205',
  '2027-02-05T14:30:00+01:00',
  '05.02.2027 14:30 Uhr',
  '2027年2月5日',
  '2月5日',
  '２０２７／２／５',
  '46423',
  'KW 5',
  'Feb 05',
  'KW05/2027',
  'CW 5/27',
  '2027-W05',
  '2027年第5周',
  '5. KW',
])('%s is 5 February 2027', async (text) => expect(await days(text)).toEqual(['2027-02-05']));

test.each([
  'KW 54',
  'KW 14/15',
  'CW14-16',
  'KW 28/29',
  'März 27',
  '03/27',
  'Feb-27',
  '02/2027',
  'soon',
  '31.04.2027',
])('%s is no day', async (text) => expect(await days(text)).toEqual([]));

test('a short date starts with its year where only that is near today', async () =>
  expect(await days('27/02/05', '27/01/13')).toEqual(['2027-02-05', '2027-01-13']));

test('units in cells are converted', async () =>
  expect(await weights('1,2 t', '80kg', '500 g', '100 lbs.')).toEqual([1200, 80, 0.5, 45.359237]));

test.each([
  ['due', ['Alloy;Qty;Weight;Due;Order date', 'CF8;1;5;02/01/2027;12/18/2026'], '2027-02-01'],
  ['due', ['Alloy;Qty;Weight;Due (DD/MM/YYYY)', 'CF8;1;5;02/01/2027'], '2027-01-02'],
  ['due', ['Werkstoff;Menge;Gewicht;Liefer-KW', 'CF8;1;5;05/2027'], '2027-02-05'],
  ['pieceKg', ['Werkstoff;Menge;Gewicht', '1.4408;1;1.250'], 1250],
  ['pieceKg', ['Alloy;Qty;Weight;Price', 'CF8;1;1,250;19,90'], 1.25],
  ['pieceKg', ['Alloy;Qty;Weight;Unit', 'CF8;1;2;t'], 2000],
  ['pieceKg', ['Alloy;Weight unit;Qty;Weight', 'CF8;t;1;2'], 2000],
  ['pouredKg', ['Alloy;Qty;Weight to pour', 'CF8;1;2'], 2],
  ['pieceKg', ['All weights in lb', 'Alloy;Qty;Weight', 'CF8;1;100'], 45.359237],
])('the rest of the file settles the %s in %j', async (field, lines, value) =>
  expect(await read(field, lines)).toEqual([value]),
);

test('a day without a year is the nearest such day', async () => {
  expect(await days('2/5', '12/27')).toEqual(['2027-02-05', '2026-12-27']);
  await expect(days('2/5')).resolves.toMatch(/2 May 2027 or 5 Feb 2027/);
  expect(await read('due', ['材质,数量,单重,交期', 'CF8,1,5,2.5'])).toEqual(['2027-02-05']);
});

test('a stand-in for no date is no date, with a note', async () => {
  const { orders, notes } = await readLines(
    'Alloy;Qty;Weight;Due',
    'CF8;1;5;31.12.9999',
    'CF8;1;5;1900-01-01',
  );
  expect(orders.map(({ due }) => due)).toEqual([undefined, undefined]);
  expect(notes.join()).toMatch(/no due date: rows 2 and 3/);
});
