import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { dayAfter } from '../../src/foundry/calendar';
import { withAnswer } from '../../src/sheets/mapping';
import { encoded, OPTIONS, readBytes, workbook } from './books';

const LANDS = [
  {
    headings: 'Sales Order,Customer,Grade,Qty,Piece Wt,Ship Date,Pickling',
    locales: ['en-US', 'en-GB', 'fr-FR'],
    codePage: 'windows-1252',
    words: ['Café "Nord", Inc', 'Subtotal', 'Page 1', 'yes', 'no'],
  },
  {
    headings: 'Auftragsnr.,Kunde,Werkstoff,Menge,Stückgewicht,Liefertermin,Beizen',
    locales: ['de-DE'],
    codePage: 'windows-1252',
    words: ['Müller; Söhne', 'Summe', 'Seite 1', 'ja', 'nein'],
  },
  {
    headings: '订单号,客户,材质,数量,单重,交货日期,酸洗',
    locales: ['zh-CN'],
    codePage: 'gb18030',
    words: ['华东泵业', '合计', '第1页', '是', '否'],
  },
];

const anOrder = fc.record({
  id: fc.integer({ min: 1, max: 99_999 }).map((number) => String(number).padStart(6, '0')),
  alloy: fc.constantFrom('GE240', '1.4408', '65-45-12'),
  quantity: fc.integer({ min: 1, max: 3000 }),
  pieceKg: fc.integer({ min: 1, max: 900_000 }).map((count) => count / 100),
  due: fc.integer({ min: 0, max: 200 }).map((days) => dayAfter(OPTIONS.today, days)),
  pickling: fc.boolean(),
});

const aStyle = fc.constantFrom(...LANDS).chain((land) =>
  fc.record({
    land: fc.constant(land),
    locale: fc.constantFrom(...land.locales),
    dateStyle: fc.constantFrom('short', ...(land.locales.includes('fr-FR') ? [] : ['medium', 'long'])),
    format: fc.constantFrom(',', ';', '\t', '|', 'xlsx', 'xls', 'ods', 'xlml'),
    encoding: fc.constantFrom('utf8', 'utf16le', land.codePage),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    places: fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6], { minLength: 7 }),
    unitBelow: fc.boolean(),
    paged: fc.boolean(),
  }),
);

function written(orders, { land, locale, dateStyle, format, encoding, newline, places, unitBelow, paged }) {
  const [customer, total, page, yes, no] = land.words;
  const headings = land.headings.split(',');
  const header = unitBelow ? [headings, ['', '', '', '', 'kg']] : [headings.with(4, `${headings[4]} [kg]`)];
  const body = orders.flatMap(({ id, alloy, quantity, pieceKg, due, pickling }) => [
    [
      id,
      customer,
      alloy,
      quantity.toLocaleString(locale),
      pieceKg.toLocaleString(locale),
      new Date(due).toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }),
      pickling ? yes : no,
    ],
    ...(paged ? [[total, '', '', String(quantity)], [], ['', '', page], ...header] : []),
  ]);
  const rows = [...(paged ? [['Report 7'], []] : []), ...header, ...body].map((row) =>
    places.map((place) => row[place] ?? ''),
  );
  if (format.length > 1) return workbook({ Cover: [['Report']], Orders: rows }, { bookType: format });
  return encoded(Papa.unparse(rows, { delimiter: format, newline }).replaceAll('\u202f', '\u00a0'), encoding);
}

test('a random book in random conventions is read back, at once or after true answers', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anOrder, { minLength: 1, maxLength: 6 }), aStyle, async (orders, style) => {
      const bytes = written(orders, style);
      const truth = {
        dates: style.locale === 'en-US' ? 'mdy' : 'dmy',
        decimal: /de|fr/.test(style.locale) ? 'comma' : 'point',
      };
      const { questions } = await readBytes(bytes);
      const answers = questions.map(
        ({ kind, answers }) =>
          answers.find(({ mapping }) => Object.values(mapping.columns)[0][kind] === truth[kind]).mapping,
      );
      if (style.land !== LANDS[0]) expect(questions).toEqual([]);
      const reading = await readBytes(bytes, answers.reduce(withAnswer, {}));
      expect(reading.problems).toEqual([]);
      expect(reading.orders).toEqual(orders.map((order) => ({ ...order, customer: style.land.words[0] })));
    }),
    { seed: 3, numRuns: 100 },
  ));
