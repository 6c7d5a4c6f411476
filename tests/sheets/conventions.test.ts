import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLines } from './books';

const weights = async (...texts) =>
  (await readLines('Alloy;Qty;Weight', ...texts.map((text) => `CF8;1;${text}`))).orders.map(
    ({ pieceKg }) => pieceKg,
  );
const days = async (...texts) =>
  (await readLines('Alloy,Qty,Weight,Due', ...texts.map((text) => `CF8,1,5,${text}`))).orders.map(
    ({ due }) => due,
  );

test('the column settles the decimal mark', async () => {
  expect(await weights('1,375', '13,75', '2.400')).toEqual([1.375, 13.75, 2400]);
  expect(await weights('1,375', '13.75', '2.400')).toEqual([1375, 13.75, 2.4]);
  expect(await weights('0,125', "1'250")).toEqual([0.125, 1250]);
});

test('a number that its column leaves open is refused', async () => {
  await expect(weights('1,375', '20')).rejects.toThrow(/"1,375" could be 1375 or 1.375/);
  await expect(weights('1,375', '2,5', '3.5')).rejects.toThrow(/decimal mark/);
  await expect(readLines('Alloy,Qty,Weight', 'CF8,1.000,5')).rejects.toThrow(/could be 1 or 1000/);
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

test('a date that its column leaves open is refused', async () => {
  await expect(days('02/01/2027', '2027-01-25')).rejects.toThrow(/2 Jan 2027 or 1 Feb 2027/);
  await expect(days('02/01/2027', '25/01/2027', '01/25/2027')).rejects.toThrow(/2 Jan 2027 or 1 Feb 2027/);
});

test('weights in any convention are read right or refused', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 1, max: 9_000_000 }), { minLength: 1, maxLength: 4 }),
      fc.constantFrom('en-GB', 'de-DE', 'de-CH', 'fr-FR'),
      fc.constantFrom(100, 1000),
      async (counts, locale, scale) => {
        const written = counts.map((count) => count / scale);
        const texts = written.map((kg) => kg.toLocaleString(locale));
        const read = await weights(...texts).catch((error) => error);
        if (Array.isArray(read)) expect(read).toEqual(written);
        else for (const text of texts) expect(text).toMatch(/^[1-9]\d{0,2}[.,]\d{3}$|^[^.,]+$/);
      },
    ),
    { seed: 7, numRuns: 300 },
  ));
