import { expect, test } from 'vitest';
import { withAnswer } from '../../src/sheets/mapping';
import { OrderFile } from '../../src/sheets/read';
import { encoded, OPTIONS, readBytes, readLines } from './books';

test.each([
  ['dates', 'Alloy,Qty,Weight,Due\nCF8,1,5,02/01/2027', 1, { due: '2027-02-01' }],
  ['decimal', 'Alloy;Qty;Weight\nCF8;1;1,250', 1, { pieceKg: 1.25 }],
  ['unit', 'Alloy,Qty,Weight (tons)\nCF8,1,2', 1, { pieceKg: 2000 }],
  ['unit', 'Alloy,Qty,Weight,Pour temp\nCF8,1,2,2732', 1, { pourC: 1500 }],
  ['column', 'Alloy,Qty,Weight,Qty\nCF8,1,2,3', 1, { quantity: 3 }],
  ['column', 'Alloy,Note,Lot,Weight\nCF8,rush,6,2', 0, { quantity: 6 }],
])('an answer settles the %s of %j', async (kind, text, answer, order) => {
  const file = new OrderFile(Buffer.from(text));
  const asked = await file.read(OPTIONS);
  expect(asked).toMatchObject({ questions: [{ kind }], orders: [] });
  const answered = await file.read({
    ...OPTIONS,
    ...withAnswer({}, asked.questions[0].answers[answer].mapping),
  });
  expect(answered).toMatchObject({ questions: [], orders: [order], signature: asked.signature });
});

test('finds headings that it does not know, and loses no row where there are none', async () => {
  const rows = ['CF8;2;7,5', 'WCB;3;9'];
  const { headerRow, columns, questions } = await readLines('Tilaukset', '', 'Seos;Määrä;Paino', ...rows);
  expect([headerRow, questions.length, columns[2]]).toMatchObject([
    3,
    3,
    { heading: 'Paino', samples: ['7,5', '9'] },
  ]);
  const mapping = { columns: [{ field: 'alloy' }, { field: 'quantity' }, { field: 'pieceKg' }] };
  expect((await readBytes(Buffer.from(rows.join('\n')), mapping)).orders).toHaveLength(2);
});

test('an answer takes its field from another column, and keeps the rest', () => {
  const mapping = { sheet: 'A', columns: { 0: { field: 'pieceKg', unit: 'lb' }, 1: { decimal: 'comma' } } };
  expect(withAnswer(mapping, { columns: { 1: { field: 'pieceKg' } } })).toEqual({
    sheet: 'A',
    columns: { 0: { unit: 'lb' }, 1: { decimal: 'comma', field: 'pieceKg' } },
  });
});

test('a remembered answer yields to what the values prove', async () => {
  const bytes = Buffer.from('Alloy,Qty,Weight,Due\nCF8,1,5,02/01/2027\nCF8,1,5,25/01/2027');
  const { orders, notes } = await readBytes(bytes, { columns: { 3: { dates: 'mdy' } } });
  expect(orders[0].due).toBe('2027-01-02');
  expect(notes.join()).toMatch(/day first, against your answer/);
});

test.each([
  [{ dates: 'mdy' }, ['5;02/01/2027', '5;02/03/2027', '5;14/02/2027'], { due: '2027-02-01' }],
  [{ decimal: 'point' }, ['1,500;', '3,200;', '8,25;'], { pieceKg: 1500 }],
])('the answer %j holds against a stray cell, which is a problem', async (otherwise, rows, order) => {
  const text = ['Alloy;Qty;Weight;Due', ...rows.map((row) => `CF8;1;${row}`)].join('\n');
  const { orders, problems } = await readBytes(Buffer.from(text), { otherwise });
  expect(orders[0]).toMatchObject(order);
  expect(problems).toMatchObject([{ row: 4, message: expect.stringMatching(/you chose/) }]);
});

test('a fix mends its row, and does not change how the others are read', async () => {
  const bytes = Buffer.from('Order;Alloy;Qty;Weight\n1;CF8;1;tbd\n2;CF8;1;1.250\n3;CF8;1;2,5');
  const { problems, unfinished } = await readBytes(bytes);
  expect(unfinished).toEqual([{ id: '1', alloy: 'CF8', quantity: 1 }]);
  const { orders } = await readBytes(bytes, { fixes: [{ ...problems[0], text: '13.75' }] });
  expect(orders.map(({ pieceKg }) => pieceKg)).toEqual([13.75, 1250, 2.5]);
});

const withCustomer = (customer, encoding) =>
  encoded(`Alloy,Qty,Weight,Customer\nCF8,1,5,${customer}`, encoding);

test.each([
  ['Müller – Größe 5 €', 'windows-1252'],
  ['Ibáñez Müllerè', 'windows-1252'],
  ['Łódź Części', 'windows-1250'],
  ['Литейный завод', 'windows-1251'],
  ['华东泵业', 'gb18030'],
])('tells the code page of %s', async (customer, encoding) =>
  expect(await readBytes(withCustomer(customer, encoding))).toMatchObject({
    encoding,
    orders: [{ customer }],
  }),
);

test('asks where two code pages give words', async () => {
  const bytes = withCustomer('Урал', 'windows-1251');
  const [{ kind, answers }] = (await readBytes(bytes)).questions;
  const { mapping } = answers.find(({ label }) => label.includes('Урал'));
  expect([kind, (await readBytes(bytes, mapping)).orders[0].customer]).toEqual(['encoding', 'Урал']);
});

test('names the line of a stray byte in UTF-8, which no code page would read right', async () => {
  const sound = Buffer.from('Alloy,Qty,Weight,Customer\nCF8,1,5,Société Générale\nCF8,1,5,');
  await expect(readBytes(Buffer.concat([sound, Buffer.from('Müller', 'latin1')]))).rejects.toThrow(
    'line 3 is in another encoding',
  );
});
