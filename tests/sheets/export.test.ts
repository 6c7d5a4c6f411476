import { CFB, read, utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dayAfter } from '../../src/foundry/calendar';
import { LANGUAGES, setLocale, t, USUAL_LOCALE } from '../../src/messages';
import { decimalMark } from '../../src/messages/format';
import { CREDITS, FINISHES } from '../../src/foundry/order';
import { bookTables, templateTables } from '../../src/sheets/export/book';
import { fileName } from '../../src/sheets/export/file-name';
import { meltTables } from '../../src/sheets/export/melt';
import { FORMATS, writeTables } from '../../src/sheets/export/write';
import { furnace, MONDAY, reportOn } from '../planners/melt/scenarios';
import { between } from '../support/arbitraries';
import { useLocale } from '../support/locale';
import { bytesOf, readOrders, recordsIn } from '../support/sheets';

const written = async (tables, format) => bytesOf(await writeTables(tables, format, decimalMark()));
const AWKWARD = [
  ...['=1+1', '+49 30', '-A', '@home', "'=x", "''-1", "'quoted'", 'a,b;c', '5" "flange"', '<b>&amp;</b>'],
  ...[
    'Gehäuse',
    '泵体',
    '🔥',
    '007',
    '1,250',
    '1e5',
    '2027-01-02',
    'TRUE',
    '_x0041_',
    '__proto__',
    'constructor',
  ],
];
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 2 })
  .map((words) => words.join(' '));
const grams = fc.oneof(between(1, 9999), between(1, 50_000_000));
const order = fc
  .record(
    {
      id: fc.oneof(fc.stringMatching(/^0{0,3}\d{0,18}$/), text),
      line: fc.stringMatching(/^0\d0$/),
      part: text,
      customer: text,
      alloy: text,
      quantity: between(1, 20_000),
      weights: fc.tuple(grams, grams, fc.constantFrom('piece', 'poured', 'both')),
      due: between(-400, 400).map((days) => dayAfter(MONDAY, days)),
      credit: fc.constantFrom(...CREDITS),
      pourC: between(7000, 17_000).map((tenths) => tenths / 10),
      flask: text,
      flasksPerPiece: between(0, 4),
      mouldsPerDay: between(1, 2000),
      piecesPerMould: between(1, 40),
      earliest: between(-400, 400).map((days) => dayAfter(MONDAY, days)),
      scrapPercent: between(0, 1000).map((tenths) => tenths / 10),
      shipsWhole: fc.boolean(),
      cooling: fc.constantFrom('air', 'water', 'Polymer'),
      soakC: between(200, 1200),
      finish: fc.constantFrom(...FINISHES),
      pickling: fc.boolean(),
      stage: fc.constantFrom('Formerei', 'grinding'),
      grindingHours: between(1, 9999).map((thousandths) => thousandths / 1000),
    },
    { requiredKeys: ['id', 'alloy', 'quantity', 'weights'], noNullPrototype: true },
  )
  .map(({ weights: [piece, risers, given], ...rest }) => ({
    ...rest,
    ...(given !== 'poured' && { pieceKg: piece / 1000 }),
    ...(given !== 'piece' && { pouredKg: (piece + risers) / 1000 }),
  }));

test.each(FORMATS)('an order book imports back unchanged from %s', (format) =>
  fc.assert(
    fc.asyncProperty(fc.array(order, { minLength: 1, maxLength: 8 }), async (orders) => {
      const reading = await readOrders(await written(bookTables(orders), format), { today: MONDAY });
      expect(reading.problems).toEqual([]);
      expect(reading.orders).toEqual(orders);
    }),
    { seed: 3, numRuns: 80 },
  ),
);

const LOCALES = Object.keys(LANGUAGES).flatMap((language) =>
  ['de-DE', 'en-US'].flatMap((region) => ['kg', 'lb'].map((unit) => ({ language, region, unit }))),
);

test.each(LOCALES)(
  'orders written in $language, $region and $unit import unchanged anywhere',
  async (locale) => {
    const books = [
      ...fc.sample(fc.array(order, { minLength: 1, maxLength: 5 }), { seed: 4, numRuns: 3 }),
      [{ id: '1', alloy: 'GE240', quantity: 1, pieceKg: 1.125, grindingHours: 1.125 }],
    ];
    await useLocale(locale);
    const files = await Promise.all(
      books.flatMap((orders) =>
        FORMATS.map(async (format) => [orders, await written(bookTables(orders), format)]),
      ),
    );
    const template = read(await written(templateTables(), 'xlsx'), { type: 'array' });
    utils.sheet_add_aoa(
      template.Sheets[template.SheetNames[0]],
      [['007', null, null, null, 'GE240', 2, 100]],
      { origin: 'A2' },
    );
    files.push([
      [{ id: '007', alloy: 'GE240', quantity: 2, pieceKg: locale.unit === 'lb' ? 45.359237 : 100 }],
      new Uint8Array(write(template, { type: 'array' })),
    ]);

    await setLocale(USUAL_LOCALE);
    for (const [orders, bytes] of files) {
      const reading = await readOrders(bytes, { today: MONDAY });
      expect(reading).toMatchObject({ problems: [], questions: [] });
      expect(reading.orders).toEqual(orders);
      expect(reading.columns.filter(({ field }) => !field)).toEqual([]);
    }
  },
);

test('files follow the unit and the decimal mark', async () => {
  await useLocale({ language: 'de', region: 'de-DE', unit: 'lb' });
  const book = await written(bookTables([{ pieceKg: 5.669904625 }]), 'csv');
  expect(Buffer.from(book).toString()).toMatch(/;Stückgewicht \(lb\);[^]*;12,5;/);
  const report = await reportOn([{ pouredKg: 453.59237 }], { furnaces: [furnace('F1', 907.18474)] });
  const sheets = recordsIn(await written(meltTables(report, { name: 'Werk', cautions: [] }), 'xlsx'));
  expect(sheets.Chargen).toMatchObject([{ 'Gegossen (lb)': 1000, 'Kapazität (lb)': 2000 }]);
  expect(sheets.Übersicht).toContainEqual(
    expect.objectContaining({ Angabe: 'Gegossen (lb)', 'Dieser Plan': 1000 }),
  );
});

test('a user of pounds is asked about weights that name no unit', async () => {
  await useLocale({ unit: 'lb' });
  const bytes = new TextEncoder().encode('Alloy,Quantity,Weight\nGE240,2,100');
  expect((await readOrders(bytes, { today: MONDAY })).questions).toMatchObject([{ kind: 'unit' }]);
});

const HUB = { id: '007', part: '=A1', alloy: 'GE240', quantity: 2, pouredKg: 1.125, due: '2025-03-30' };

test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('a workbook has typed cells in %s', async (zone) => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => vi.unstubAllEnvs());
  const bytes = await written(bookTables([HUB]), 'xlsx');
  const sheet = read(bytes, { type: 'array' }).Sheets.Orders;
  expect(sheet).toMatchObject({
    A2: { t: 's', v: '007' },
    C2: { t: 's', v: '=A1' },
    H1: { v: 'Poured weight (kg)' },
    H2: { t: 'n', v: 1.125, w: '1.125' },
    I2: { t: 'n', v: 45746, w: '2025-03-30' },
  });
  const { content } = CFB.find(CFB.read(bytes, { type: 'array' }), '/xl/worksheets/sheet1.xml');
  const xml = Buffer.from(content).toString();
  expect(xml).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/);
  expect(xml).not.toContain('<f>');
});

test('CSV has a byte-order mark, and an apostrophe before text that could be a formula', async () => {
  const rows = [['=A1', -1.5], ["'+1"], [' @x'], ["'plain"], ['a,"b"']];
  const bytes = await written([{ name: '', columns: [{ heading: 'Größe', kind: 'text' }], rows }], 'csv');
  expect(Buffer.from(bytes).toString()).toBe(
    `\ufeffGröße\r\n'=A1,-1.5\r\n''+1\r\n'@x\r\n'plain\r\n"a,""b"""\r\n`,
  );
});

test.each(Object.keys(LANGUAGES))(
  'the template in %s explains each column, and imports cleanly once filled',
  async (language) => {
    await useLocale({ language });
    const { orders, help } = t.exporting.sheets;
    const bytes = await written(templateTables(), 'xlsx');
    const book = read(bytes, { type: 'array', cellNF: true, sheetStubs: true });
    const [headings] = utils.sheet_to_json(book.Sheets[orders], { header: 1 });
    expect(recordsIn(bytes)[help].map((row) => row[t.template.headings.column])).toEqual(headings);
    expect(book.Sheets[orders].A2.z).toBe('@');

    utils.sheet_add_aoa(book.Sheets[orders], [['007', null, null, null, 'GE240', 2, 12.5]], { origin: 'A2' });
    const reading = await readOrders(new Uint8Array(write(book, { type: 'array' })), { today: MONDAY });
    expect(reading.problems).toEqual([]);
    expect(reading.orders).toEqual([{ id: '007', alloy: 'GE240', quantity: 2, pieceKg: 12.5 }]);
    expect(reading.columns.filter(({ field }) => !field)).toEqual([]);
  },
);

test('a melt plan lists castings, heats, what is left out and its totals', async () => {
  const report = await reportOn([{ pouredKg: 1500, flask: 'XL', pourC: 1380 }, { pouredKg: 9000 }], {
    furnaces: [furnace('F1', 1000), furnace('F2', 1000)],
  });
  const tables = meltTables(report, { name: 'Works', cautions: ['Outdated'] });
  const sheets = recordsIn(await written(tables, 'xlsx'));
  const casting = { Order: 'O1', Round: 1, Pieces: 1, Flask: 'XL', 'Pouring temperature (°C)': 1380 };
  expect(sheets.Castings).toMatchObject([
    { ...casting, Heat: 1, Furnace: 'F1', 'Shared with': 'F2' },
    { ...casting, Heat: 2, Furnace: 'F2', 'Shared with': 'F1' },
  ]);
  const shares = sheets.Castings.map((row) => row['From this heat (kg)']);
  expect(shares[0] + shares[1]).toBe(1500);
  expect(sheets.Heats.map((row) => row['Poured (kg)'])).toEqual(shares);
  expect(sheets['Not in this plan']).toMatchObject([
    { Order: 'O2', Why: expect.stringMatching(/9,000\skg/) },
  ]);
  expect(sheets.Summary).toContainEqual(expect.objectContaining({ Subject: 'Caution', Note: 'Outdated' }));
  expect(sheets.Summary).toContainEqual(
    expect.objectContaining({ Subject: 'Furnace fill (%)', 'This plan': 75 }),
  );
  expect(Buffer.from(await written(tables, 'csv')).toString()).toContain(`\r\n${MONDAY},2,1,F2,A,O1,`);
});

test.each([
  ['../a\\b: "c"?\n', 'a b c - orders.csv'],
  ['Gießerei 铸造', 'Gießerei 铸造 - orders.csv'],
  ['nul.txt', 'nul txt - orders.csv'],
  ['-\u202e...', 'Pourplan - orders.csv'],
  ['𠮷'.repeat(300), `${'𠮷'.repeat(48)} - orders.csv`],
])('file name %#', (name, expected) => expect(fileName({ name }, 'orders', 'csv')).toBe(expected));

test('a workbook is written up to Excel’s limits, and refused beyond them', async () => {
  const tablesOf = (rows) => [{ name: 'Orders', columns: [{ heading: 'Part', kind: 'text' }], rows }];
  const longest = 'x'.repeat(32_767);
  expect(recordsIn(await written(tablesOf([[longest]]), 'xlsx')).Orders).toEqual([{ Part: longest }]);
  const tooLong = tablesOf([['Hub'], [`${longest}y`]]);
  await expect(written(tooLong, 'xlsx')).rejects.toThrow(
    /“Orders”, row 3, column “Part”: “x{20}…” has 32,768 characters.*32,767.*CSV/,
  );
  expect(new TextDecoder().decode(await written(tooLong, 'csv'))).toContain(`${longest}y`);
  await expect(written(tablesOf(Array(2 ** 20).fill([])), 'xlsx')).rejects.toThrow(/1,048,577 rows/);
});
