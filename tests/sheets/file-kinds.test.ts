import { CFB, SSF } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { encoded, readBytes, readLines, workbook } from './books';

const HEADER = ['Order', 'Part', 'Alloy', 'Quantity', 'Casting weight (kg)'];
const ROWS = [
  ['A1', 'Hub 7', 'CF8', 30, 61.5],
  ['A2', 'Rim 9', 'GS-52', 4, 1250],
];
const TABLE = [HEADER, ...ROWS];
const ORDERS = ROWS.map(([id, part, alloy, quantity, pieceKg]) => ({ id, part, alloy, quantity, pieceKg }));
const ordersOf = async (file, options) => (await readBytes(Buffer.from(file), options)).orders;
const page = (rows) =>
  `<table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('\n')}</table>`;
const SHEET = 'xl/worksheets/sheet1.xml';

function edited(edits, bookType = 'xlsx') {
  const parts = unzipSync(workbook({ Orders: TABLE }, { bookType }));
  for (const [name, edit] of Object.entries(edits)) parts[name] = strToU8(edit(strFromU8(parts[name])));
  return zipSync(parts);
}
const withCell = (place, cell) => (xml) => xml.replace(new RegExp(`<c r="${place}".*?</c>`), cell);

test.each([
  [
    'quoted-printable',
    (bytes) => [...bytes].map((byte) => `=${byte.toString(16).padStart(2, '0')}`).join('=\r\n'),
  ],
  ['base64', (bytes) => bytes.toString('base64').replace(/.{76}/g, '$&\r\n')],
])('MHTML in %s, with a page for each sheet', async (transfer, pack) => {
  const part = (name, html) =>
    `--b\r\nContent-Location: file:///C:/${name}\r\nContent-Transfer-Encoding: ${transfer}\r\nContent-Type: text/html;\r\n\tcharset="windows-1250"\r\n\r\n${pack(encoded(html, 'windows-1250'))}\r\n`;
  const frame =
    '<x:ExcelWorksheet><x:Name>Łódź</x:Name><x:WorksheetSource HRef="s1.htm"/></x:ExcelWorksheet>';
  const parts =
    part('book.htm', frame) + part('tabs.htm', page([['a', 'b', 'c']])) + part('s1.htm', page(TABLE));
  const file = `MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="b"\r\n\r\n${parts}--b--`;
  expect(await readBytes(Buffer.from(file))).toMatchObject({ orders: ORDERS, sheets: ['Łódź'] });
});

test('tables within cells, and a table that lays out the page', async () => {
  const nested = page(TABLE.map((row) => row.map((cell) => page([[cell]]))));
  expect(await ordersOf(nested)).toEqual(ORDERS);
  expect(await ordersOf(page([['Report'], ['Menu', nested, 'Help']]))).toEqual(ORDERS);
});

test.each(['biff2', 'biff3', 'biff4', 'biff5', 'biff8'])('%s without a container', async (bookType) => {
  const file = workbook({ Orders: TABLE }, { bookType });
  const stream =
    file[0] === 9
      ? file
      : CFB.read(file, { type: 'buffer' }).FileIndex.find(({ name }) => /book/i.test(name)).content;
  expect(await ordersOf(stream)).toEqual(ORDERS);
});

test.each([
  [1251, 'windows-1251', 'Корпус'],
  [936, 'gb18030', '泵体泵盖'],
  [1252, 'windows-1250', 'Łożysko'],
])('Excel 95 that names code page %i and is in %s', async (codePage, encoding, part) => {
  const bytes = encoded(part, encoding);
  const standIn = 'Q'.repeat(bytes.length);
  const file = workbook({ Orders: [HEADER, ['A1', standIn, 'CF8', 1, 5]] }, { bookType: 'biff5' });
  file.set(bytes, file.indexOf(standIn));
  file.writeUInt16LE(codePage, file.indexOf(Buffer.from([0x42, 0, 2, 0])) + 4);
  expect(await ordersOf(file)).toMatchObject([{ part }]);
});

test('offers Korean as a reading', async () => {
  const file = Buffer.from(`${HEADER}\nA1,\xc6\xdf\xc7\xc1,CF8,1,5\n`, 'latin1');
  const [{ answers }] = (await readBytes(file)).questions;
  const { mapping } = answers.find(({ label }) => label.includes('펌프'));
  expect(await ordersOf(file, mapping)).toMatchObject([{ part: '펌프' }]);
});

test.each([
  ['b2', (column, row) => 'abcde'[column - 1] + row],
  ['R2C2', (column, row) => `R${row}C${column}`],
  ['2', (column) => column],
  ['1, from 0', (column) => column - 1],
  ['22', (column, row) => `${column}${row}`],
])('cell references such as %s keep their columns', async (_, write) => {
  const edit = (xml) =>
    withCell(
      'B2',
      '',
    )(xml).replace(/<c r="(\w)(\d)"/g, (_, letter, row) => `<c r="${write(letter.charCodeAt(0) - 64, row)}"`);
  expect(await ordersOf(edited({ [SHEET]: edit }))).toEqual([{ ...ORDERS[0], part: undefined }, ORDERS[1]]);
});

test('xlsx without its xl folder', async () => {
  const parts = Object.entries(unzipSync(workbook({ Orders: TABLE })));
  const moved = parts.map(([name, bytes]) => [
    name.replace('xl/', ''),
    strToU8(strFromU8(bytes).replaceAll('xl/', '')),
  ]);
  expect(await ordersOf(zipSync(Object.fromEntries(moved)))).toEqual(ORDERS);
});

test('whole lines in quotes, all or some', async () => {
  expect((await readLines(...TABLE.map((row) => `"${row.join(';')}";;`))).orders).toEqual(ORDERS);
  const { orders } = await readLines(HEADER.join(), '"A1,""Hub, left"",CF8,30,61.5"', ROWS[1].join());
  expect(orders).toEqual([{ ...ORDERS[0], part: 'Hub, left' }, ORDERS[1]]);
});

test.each(['Pipe 2"', '2" x 3" tee', 'Pipe 2"; long'])(
  'the inch marks of %s in quoted cells',
  async (part) => {
    const { orders } = await readLines('"Alloy";"Quantity";"Weight";"Part"', `"CF8";2;"5";"${part}"`);
    expect(orders).toMatchObject([{ part, quantity: 2 }]);
  },
);

test.each([
  [
    'left-aligned',
    [
      'Order  Part    Alloy  Quantity  Casting weight (kg)',
      'A1     Hub 7   CF8    30        61.5',
      'A2     Rim 9   GS-52  4         1250',
    ],
  ],
  [
    'tight',
    [
      'Open orders',
      '',
      'Order Part  Alloy Quantity Casting weight (kg)',
      '-'.repeat(46),
      'A1    Hub 7 CF8         30                61.5',
      'A2    Rim 9 GS-52        4                1250',
    ],
  ],
  [
    'ruled',
    [
      'Order Part     Alloy Quantity Casting weight',
      '----- -------- ----- -------- --------------',
      'A1    Hub 7    CF8         30           61.5',
      'A2    Rim 9    GS-52        4           1250',
    ],
  ],
  [
    'barred',
    [
      '04.01.2027   Open orders   1',
      ...TABLE.flatMap((row) => ['-'.repeat(50), `|${row.map((cell) => `${cell}`.padEnd(9)).join('|')}|`]),
      '-'.repeat(50),
    ],
  ],
  [
    'wide',
    [
      '订单号  零件名称  材质   数量  单重',
      'A1      Hub 7     CF8      30  61.5',
      'A2      Rim 9     GS-52     4  1250',
    ],
  ],
])('a printed list, %s', async (_, lines) => {
  expect(await readLines(...lines)).toMatchObject({ orders: ORDERS, problems: [] });
});

test('a printed list with empty cells and decimal commas', async () => {
  const { orders } = await readLines(
    'Auftrag  Kunde           Werkstoff  Menge  Stückgewicht  Liefertermin',
    'A1       Müller, Sohn    GE240          6         142,5  29.01.2027',
    'A2                       GJL-200       18          9,25',
  );
  expect(orders).toEqual([
    { id: 'A1', customer: 'Müller, Sohn', alloy: 'GE240', quantity: 6, pieceKg: 142.5, due: '2027-01-29' },
    { id: 'A2', alloy: 'GJL-200', quantity: 18, pieceKg: 9.25 },
  ]);
});

test.each([
  ['Weight', '0.000, "t"', 245],
  ['Weight (t)', '0.00,', 245],
  ['Weight (kg)', '0.0,"k"', 245],
  ['Weight', '#,##0.0', 245],
])('a weight under %s in the format %s', async (heading, z, v) => {
  const rows = [
    ['Alloy', 'Quantity', heading],
    ['CF8', 1, { t: 'n', v, z, w: SSF.format(z, v) }],
  ];
  expect(await ordersOf(workbook({ Orders: rows }))).toMatchObject([{ pieceKg: 245 }]);
});

test.each([
  ['no value', { [SHEET]: withCell('B2', '<c r="B2"><f>A2</f><v/></c>') }],
  [
    'a stand-in 0',
    {
      [SHEET]: withCell('B2', '<c r="B2"><f>A2</f><v>0</v></c>'),
      'xl/workbook.xml': (xml) => xml.replace('</sheets>', '$&<calcPr fullCalcOnLoad="1"/>'),
    },
  ],
])('a formula with %s makes a bad row', async (_, edits) => {
  expect(await readBytes(edited(edits))).toMatchObject({
    orders: [ORDERS[1]],
    problems: [{ row: 2, column: 'Part', message: expect.stringContaining('never calculated') }],
  });
});

test('a formula whose result is an empty text is an empty cell', async () => {
  const file = edited({ [SHEET]: withCell('B2', '<c r="B2" t="str"><f>""</f><v></v></c>') });
  expect(await ordersOf(file)).toHaveLength(2);
});

function struckXls() {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const record = (type, ...data) => Buffer.concat([words(type, Buffer.concat(data).length), ...data]);
  const start = (kind) => record(0x809, words(0x600, kind, 0, 0, 0, 0, 0, 0));
  const texts = TABLE.flat().map((cell) =>
    cell === 30
      ? Buffer.concat([words(6), Buffer.of(8), words(1), Buffer.from('30 120'), words(2, 0)])
      : Buffer.concat([words(`${cell}`.length), Buffer.of(0), Buffer.from(`${cell}`)]),
  );
  const globals = (place) =>
    Buffer.concat([
      start(5),
      ...[0, 8].map((flags) => record(0x31, words(200, flags, 0, 400, 0, 0, 0, 1), Buffer.from('A'))),
      ...[0, 1].map((font) => record(0xe0, words(font), Buffer.alloc(18))),
      record(0x85, words(place, 0, 0, 1), Buffer.from('S')),
      record(0xfc, words(15, 0, 15, 0), ...texts),
      record(0xa),
    ]);
  const cells = texts.map((_, at) =>
    record(0xfd, words(Math.floor(at / 5), at % 5, Number(at === 8 || at >= 10), at, 0)),
  );
  return Buffer.concat([
    globals(globals(0).length),
    start(16),
    record(0x200, words(0, 0, 3, 0, 0, 5, 0)),
    ...cells,
    record(0xa),
  ]);
}

test.each([
  ['xls', struckXls],
  [
    'xlsx',
    () =>
      edited({
        'xl/styles.xml': (xml) =>
          xml
            .replace('</fonts>', '<font><strike/></font>$&')
            .replace('</cellXfs>', '<xf numFmtId="0" fontId="1"/>$&'),
        [SHEET]: (xml) =>
          withCell(
            'D2',
            '<c r="D2" s="1" t="inlineStr"><is><r><t>30</t></r><r><rPr><b/></rPr><t>120</t></r></is></c>',
          )(xml).replace(/<c r="\w3"/g, '$& s="1"'),
      }),
  ],
  [
    'ods',
    () =>
      edited(
        {
          'content.xml': (xml) =>
            xml
              .replace(
                '</office:automatic-styles>',
                '<style:style style:name="x"><style:text-properties style:text-line-through-style="solid"/></style:style>$&',
              )
              .replace(
                /<table:table-cell[^>]*><text:p>30</,
                '<table:table-cell office:value-type="string"><text:p><text:span text:style-name="x">30</text:span> 120<',
              )
              .replace(
                /<table:table-cell(?=[^>]*><text:p>(A2|Rim 9|GS-52|4|1250)<)/g,
                '$& table:style-name="x"',
              ),
        },
        'ods',
      ),
  ],
  [
    'Excel 2003 XML',
    () =>
      workbook({ Orders: TABLE }, { bookType: 'xlml' })
        .toString()
        .replace('</Styles>', '<Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style>$&')
        .replace('"Number">30<', '"String"><S>30</S> 120<')
        .replace(/<Cell[^>]*(?=><Data[^>]*>(A2|Rim 9|GS-52|4|1250)<)/g, '<Cell ss:StyleID="x"'),
  ],
  [
    'HTML',
    () =>
      `<style>.x {text-decoration: line-through}</style>${page(TABLE).replace('30', '<s>30</s> 120').replace('<tr><td>A2', '<tr class="x"><td>A2')}`,
  ],
])('%s: leaves out what is struck through, and says so', async (_, build) => {
  const { orders, problems, notes } = await readBytes(Buffer.from(build()));
  expect({ orders, problems }).toEqual({ orders: [{ ...ORDERS[0], quantity: 120 }], problems: [] });
  expect(notes.filter((note) => note.includes('struck'))).toHaveLength(2);
});

test('one struck cell makes a bad row', async () => {
  const { problems } = await readBytes(Buffer.from(page(TABLE).replace('30', '<del>30</del>')));
  expect(problems).toMatchObject([{ row: 2, column: 'Quantity', value: '30' }]);
});

test('a list goes on in the next sheet, but not in a sheet of something else', async () => {
  const file = workbook({ One: [HEADER, ROWS[0]], Two: [ROWS[1]], Prices: [['CF8', 4.5, 'EUR']] });
  const { orders, notes } = await readBytes(file);
  expect(orders).toEqual(ORDERS);
  expect(notes.join()).toMatch(/goes on in the sheet .Two.*skipped .Prices/);
});

test('sheets with the same headings can be read as one list', async () => {
  const file = workbook({ One: [HEADER, ROWS[0]], Two: [HEADER, ROWS[1]] });
  const [{ answers }] = (await readBytes(file)).questions;
  expect(await ordersOf(file, answers.at(-1).mapping)).toEqual(ORDERS);
});
