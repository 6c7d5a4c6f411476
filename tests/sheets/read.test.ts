import { describe, expect, test } from 'vitest';
import { t } from '../../src/messages';
import { readBytes, readLines } from './books';

const HEADER = 'Order,Alloy,Quantity,Casting weight (kg),Due date';

test('reads every field of an order', async () => {
  const { orders, problems } = await readLines(
    'Order,Line,Part,Customer,Alloy,Quantity,Casting weight (kg),Poured weight (kg),Due date,Credit grade,Pouring temperature (°C),Flask,Flasks per piece,Moulds per day,Cooling,Soak temperature (°C),Finish class,Pickling,Stage',
    '00731,010,"Lid, 8""",Weir Gates,GS-52,4,61.5,104.25,2027-03-09,b,1580,XL,2,3,Water,910,d,Yes,moulding',
  );
  expect(problems).toEqual([]);
  expect(orders).toEqual([
    {
      id: '00731',
      line: '010',
      part: 'Lid, 8"',
      customer: 'Weir Gates',
      alloy: 'GS-52',
      quantity: 4,
      pieceKg: 61.5,
      pouredKg: 104.25,
      due: '2027-03-09',
      credit: 'B',
      pourC: 1580,
      flask: 'XL',
      flasksPerPiece: 2,
      mouldsPerDay: 3,
      cooling: 'water',
      soakC: 910,
      finish: 'D',
      pickling: true,
      stage: 'moulding',
    },
  ]);
});

test('needs only an alloy, a quantity and a weight', async () => {
  const { orders } = await readLines('Alloy,Qty,Casting weight,Poured weight', 'CF8,2,,30', 'CF8,1,12,');
  expect(orders).toStrictEqual([
    { id: '', alloy: 'CF8', quantity: 2, pouredKg: 30 },
    { id: '', alloy: 'CF8', quantity: 1, pieceKg: 12 },
  ]);
});

describe('headings', () => {
  test("knows each field by the catalogue's name for it", async () => {
    const { columns } = await readLines(Object.values(t.fields).join(','));
    expect(columns.map(({ field }) => field)).toEqual(Object.keys(t.fields));
  });

  test('leaves look-alikes unread, and lists them', async () => {
    const { columns } = await readLines('Order date,MATERIAL,Total weight,Weight,casting_weight_kg,Qty.');
    expect(columns.map(({ field }) => field ?? '').join()).toBe(',alloy,,,pieceKg,quantity');
  });

  test.each([
    [['Alloy,Qty,Weight [lb],Soak temp (°F)', 'CF8,1,100,1922']],
    [['Alloy,Qty,Weight,Soak temp', ',,lbs,°F', 'CF8,1,100,1922']],
  ])('converts units: %s', async (lines) => {
    expect((await readLines(...lines)).orders).toMatchObject([{ pieceKg: 45.359237, soakC: 1050 }]);
  });
});

describe('bad rows', () => {
  test.each([
    ['7,CF8,0,10,', 'Quantity', '0'],
    ['7,CF8,1.5,10,', 'Quantity', '1.5'],
    ['7,CF8,1,heavy,', 'Casting weight (kg)', 'heavy'],
    ['7,CF8,1,-10,', 'Casting weight (kg)', '-10'],
    ['7,CF8,1,10 oz,', 'Casting weight (kg)', '10 oz'],
    ['7,CF8,1,,', 'Casting weight (kg)', ''],
    ['7,,1,10,', 'Alloy', ''],
    ['7,CF8,80 kg,10,', 'Quantity', '80 kg'],
    ['4.5E+11,CF8,1,10,', 'Order', '4.5E+11'],
    ['7,#N/A,1,10,', 'Alloy', '#N/A'],
    ['7,CF8,1,10,2027-02-29', 'Due date', '2027-02-29'],
    ['7,CF8,1,10,2207-02-01', 'Due date', '2207-02-01'],
    ['7,CF8,1,13,75,2027-02-01', 'F', '2027-02-01'],
  ])('lists %s under the row that a spreadsheet shows, and keeps the rest', async (row, column, value) => {
    const { orders, problems } = await readLines(
      'Open orders',
      '',
      HEADER,
      '"1\n1",CF8,1,10,',
      '',
      row,
      '2,CF8,1,10,',
    );
    expect(problems).toMatchObject([{ row: 6, column, value }]);
    expect(orders.map(({ id }) => id)).toEqual(['1 1', '2']);
  });

  test('doubts a poured weight under the casting weight', async () => {
    const { problems } = await readLines('Alloy,Qty,Casting weight,Poured weight', 'CF8,1,30,12');
    expect(problems).toMatchObject([{ row: 2, column: 'Poured weight' }]);
  });
});

describe('text files', () => {
  const text = 'Alloy,Qty,Weight,Customer\r\nCF8,2,7.5,Sørby\r\n';

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['a code page', Buffer.from(text, 'latin1')],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['tildes', Buffer.from(text.replaceAll(',', '~'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['old Mac line ends', Buffer.from(text.replaceAll('\r\n', '\r'))],
    ['tabs', Buffer.from(text.replaceAll(',', '\t'))],
    ['a sep= line', Buffer.from(`sep=;\n${text.replaceAll(',', ';')}`)],
  ])('reads %s', async (_, bytes) => {
    const order = { id: '', alloy: 'CF8', quantity: 2, pieceKg: 7.5, customer: 'Sørby' };
    expect((await readBytes(bytes)).orders).toEqual([order]);
  });

  test.each([
    [Buffer.from('Dear all,\nplease find the orders attached.'), /not a spreadsheet/],
    [Buffer.alloc(61 * 2 ** 20), /limit is 60 MB/],
    [Buffer.from(text + 'A,1,1\n'.repeat(200_000)), /limit of 200,000 rows/],
    [Buffer.from(`${text}CF8,1,2,"Open\nCF8,1,3,Next`), /Row 3 has a quotation mark/],
    [Buffer.from(' \n'), /empty/],
    [Buffer.from('%PDF-1.7'), /not a spreadsheet/],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]), /not a spreadsheet/],
  ])('refuses what it cannot trust (%#)', (bytes, message) =>
    expect(readBytes(bytes)).rejects.toThrow(message),
  );
});
