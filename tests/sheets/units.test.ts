import { expect, test } from 'vitest';
import { readBytes, readLines } from './books';

test.each([
  [2000, 'Alloy;Qty;Weight;Part;Unit', 'CF8;1;2;Lid;t'],
  [2000, 'Qty;Alloy;UoM;Weight', '1;CF8;t;2'],
  [2, 'Alloy;Qty;Weight;Price;Unit', 'CF8;1;2;900;t'],
  [2, 'Alloy;Qty;Weight (kg);Total weight;Unit', 'CF8;1;2;0.002;t'],
  [2000, 'Backlog (all weights tonnes)', 'Alloy;Qty;Weight', 'CF8;1;2'],
  [2000, 'Rückstand in Tonnen', 'Werkstoff;Menge;Gewicht', 'CF8;1;2'],
  [2000, 'Alloy;Qty;Weight', 'CF8;1;2', 'Weights are in t'],
  [2, 'Alloy;Qty;Weight', 'CF8;1;2', 'Total weight in t: 0.002'],
  [2, 'Prices in pounds', 'Alloy;Qty;Weight', 'CF8;1;2'],
  [80, 'Alloy;Qty;Weight', 'CF8;1;80', 'CF8;1;95', 'CF8;1;1.4 t'],
])('a piece weighs %d kg under %s, %s', async (pieceKg, ...lines) =>
  expect((await readLines(...lines)).orders[0]).toMatchObject({ pieceKg }),
);

test.each([
  ['Werkstoff;Menge;ME;Gewicht', 'CF8;300;KG;15'],
  ['Alloy;Qty;Unit;Weight (kg)', 'CF8;300;kg;15'],
  ['UoM;Alloy;Qty;Weight', 'KG;CF8;300;15', 'PC;CF8;3;15'],
])('a quantity in kg under %s is a problem', async (...lines) =>
  expect((await readLines(...lines)).problems).toMatchObject([
    { row: 2, message: expect.stringMatching(/in pieces/) },
  ]),
);

test('asks about units that stand between the quantity and the weight', async () => {
  const bytes = Buffer.from('Alloy;Qty;UoM;Weight\nCF8;3;t;2\nCF8;3;kg;40');
  const [{ text, answers }] = (await readBytes(bytes)).questions;
  expect(text).toMatch(/unit of "Qty" or of "Weight"/);
  expect((await readBytes(bytes, answers[0].mapping)).orders).toMatchObject([
    { pieceKg: 2000 },
    { pieceKg: 40 },
  ]);
});

test('asks about a bare weight among tonnes', async () => {
  const { questions } = await readLines('Alloy;Qty;Weight', 'CF8;1;3 t', 'CF8;1;1.5 t', 'CF8;1;2.2');
  expect(questions[0].text).toMatch(/"2.2" names no unit/);
});
