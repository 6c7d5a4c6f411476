import { expect, test } from 'vitest';
import { meaningOf } from '../../src/sheets/table/headings';
import { readBytes, readLines, workbook } from './books';

test.each([
  ['piecesPerMould', 'Castings per mould|Pcs/mold|Cavities|Teile je Form|Stück/Kasten|每型件数'],
  [
    'earliest',
    'Earliest start|Pattern ready|Pattern due date|Not before|Modelltermin|Frühester Formtag|最早开工日期',
  ],
  ['scrapPercent', 'Scrap allowance (%)|Scrap %|Ausschuss in %|Ausschusszuschlag|废品率(%)|废品余量（%）'],
  ['shipsWhole', 'Ships whole|Ship complete|Komplettlieferung|整单发货'],
  ['due', 'Due|Termin|Liefertermin (frühestens)|交期'],
  [
    undefined,
    'Scrap|Ausschuss|Earliest delivery|Earliest (delivery)|Frühester Liefertermin|最早交期|Due (pattern)|Termin (Modell)',
  ],
])('%s is named by %s', (field, headings) => {
  for (const heading of headings.split('|')) expect(meaningOf(heading)?.field, heading).toBe(field);
});

test('a line’s rules are read, and an earliest day alone is no due date', async () => {
  const { orders, problems } = await readLines(
    'Werkstoff;Menge;Stückgewicht;Modelltermin;Teile je Form;Ausschuss %;Komplettlieferung',
    'A;8;5;01.02.2027;4;2,5 %;ja',
    'A;8;5;-;0;;',
    'A;8;5;bald;1,5;3 Stück;vielleicht',
    'A;8;5;;;120;',
  );
  const plain = { id: '', alloy: 'A', quantity: 8, pieceKg: 5 };
  expect(orders).toEqual([
    { ...plain, earliest: '2027-02-01', piecesPerMould: 4, scrapPercent: 2.5, shipsWhole: true },
    plain,
  ]);
  expect(problems.map(({ value }) => value)).toEqual(['bald', '1,5', '3 Stück', 'vielleicht', '120']);
});

test('a workbook’s per cent cells count as they are shown', async () => {
  const cells = [{ t: 'n', v: 0.07, z: '0%' }, { t: 'n', v: 7, z: '0"%"' }, 7, '7%'];
  const { orders } = await readBytes(
    workbook({
      Orders: [
        ['Alloy', 'Quantity', 'Casting weight (kg)', 'Scrap allowance'],
        ...cells.map((cell) => ['A', 8, 5, cell]),
      ],
    }),
  );
  expect(orders.map(({ scrapPercent }) => scrapPercent)).toEqual([7, 7, 7, 7]);
});
