import { expect, test } from 'vitest';
import { meaningOf } from '../../src/sheets/table/headings';
import { readLines } from './books';

test.each(
  Object.entries({
    id: 'Order #|SO No.|Auftrags-Nr.|订单编号|订单号 Order No.|OrderNumber',
    quantity: "Q'ty|Qty (pcs)|Menge [Stk]|Stückzahl|数量（件）|数量/件|Qty (open)|Menge in Stück",
    pieceKg:
      'Wt. each (lbs)|kg/pc|Gewicht kg/Stk|Stückgew. in kg|单重kg|Weight (each)|UNIT_WEIGHT_KG|Gewicht/Stück (t)|单件重量（吨）',
    pouredKg: 'Pour Wt|Gießgewicht [kg]|GIESSGEWICHT|浇注重量(kg)',
    due: 'Promised|Cust. due date|Lieferdatum|交期|Ship-by|Req. Date|Fällig am',
    pourC: 'Pour temp °F|Gießtemp. (°C)|浇注温度(℃)|Pouring temperature (deg F)',
    none: 'Order date|Auftragsdatum|Bestelldatum|下单日期|No.|#|Lfd. Nr.|序号|Qty shipped|Qty (shipped)|Unit price|Quantity (kg)|Order (date)|Weight (scrap)',
  }).flatMap(([field, headings]) => headings.split('|').map((heading) => [heading, field])),
)('%s is %s', (heading, field) => expect(meaningOf(heading)?.field ?? 'none').toBe(field));

test.each([
  'Total weight (kg)',
  'Weight (total)',
  'Weight (kg, total)',
  'Total kg',
  'Gewicht in kg (alle Teile)',
  'Casting weight (kg, all pieces)',
  'Weight per line (kg)',
  'Gesamtgewicht',
  '总重(kg)',
])('%s is divided, with a note', async (heading) => {
  const { orders, notes } = await readLines(`Alloy;Qty;${heading}`, 'CF8;4;50');
  expect(orders).toMatchObject([{ pieceKg: 12.5 }]);
  expect(notes.join()).toMatch(/divided by "Qty"/);
});

test('reads the open quantity, and divides a total by the ordered one', async () => {
  const reading = await readLines('Alloy,Qty ordered,Qty open,Total weight', 'CF8,10,4,50', 'CF8,10,0,50');
  expect(reading).toMatchObject({
    quantityKind: 'open',
    orders: [{ quantity: 4, pieceKg: 5 }],
    problems: [],
  });
});

test('joins two rows of headings', async () => {
  const { orders } = await readLines(
    'Backlog,,,,,,,',
    'Order,,Alloy,Qty,Weight (lb),,,Due',
    'Date,No.,,,Total,Piece,Poured,Date',
    '2026-12-01,7,CF8,2,200,100,200,2027-02-01',
  );
  expect(orders).toEqual([
    { id: '7', alloy: 'CF8', quantity: 2, pieceKg: 45.359237, pouredKg: 90.718474, due: '2027-02-01' },
  ]);
});

test('skips what a report puts between its orders, and says so', async () => {
  const header = 'Order;Customer;Alloy;Qty;Weight (kg)';
  const { orders, problems, notes } = await readLines(
    'Open orders;;;;',
    header,
    '-----;---;---;---;---',
    'Customer: Weir;;;;',
    '1;Total;CF8;2;10',
    '2;Total Pumps;CF8;3;10',
    ';Subtotal;CF8;5;20',
    'Printed 04.01.2027;;;;Page 1 of 2',
    'Open orders;;;;',
    header,
    '3;Weir;WCB;4;10',
    ';;WCB Total;4;10',
    ';;;9;',
    '4;Weir;;;',
  );
  expect(orders.map(({ id }) => id)).toEqual(['1', '2', '3']);
  expect(new Set(problems.map(({ row }) => row))).toEqual(new Set([14]));
  expect(notes.join()).toMatch(/totals: rows 7, 12 and 13.*remarks: rows 3, 4 and 8/);
});

test('does not read a second table by the headings of the first', async () => {
  const { orders, problems } = await readLines('Alloy,Qty,Weight', 'CF8,1,9', 'Alloy,Weight,Qty', 'CF8,9,1');
  expect([orders.length, problems[0].row]).toEqual([1, 3]);
});

test('a last row that is cut short is a problem', async () => {
  const { problems } = await readLines('Alloy,Qty,Weight,Part', 'CF8,1,125,Hub', 'CF8,1,125,Lid', 'CF8,1,12');
  expect(problems).toMatchObject([{ row: 4 }]);
});

test.each(['Backlog,,,', ',,Open orders,', 'Open orders,,,Page 1', '订单明细表,,,', '---,---,---,---'])(
  'the title %s is no part of the headings under it',
  async (title) => {
    const { columns, orders } = await readLines(title, 'Alloy,Qty,Weight,Note', 'CF8,4,50,');
    expect(columns.map(({ heading }) => heading).join()).toBe('Alloy,Qty,Weight,Note');
    expect(orders).toMatchObject([{ pieceKg: 50 }]);
  },
);

test('a unit holds for the headings under it', async () => {
  const { orders } = await readLines(',,Weights (t),', 'Alloy,Qty,Piece weight,Poured weight', 'CF8,4,2,3');
  expect(orders).toMatchObject([{ pieceKg: 2000, pouredKg: 3000 }]);
});

const BY_CUSTOMER = [
  'Customer;Order;Alloy;Qty;Weight;Due',
  'Nord;1;CF8;3;9;2027-02-01',
  'Nord;2;CF8;4;9;2027-02-01',
];

test.each(['Nord Total;;CF8;7;18;', 'Total Nord;;CF8;2;18;', 'Nord Ergebnis;;CF8;7;18;', ';;CF8;7;18;'])(
  'the subtotal %s is skipped, though it repeats the alloy',
  async (row) => {
    const { orders, notes } = await readLines(...BY_CUSTOMER, row);
    expect(orders).toHaveLength(2);
    expect(notes.join()).toMatch(/totals: row 4/);
  },
);

test.each([
  ['Total;3;CF8;7;9;'],
  ['Total Pumps;;CF8;7;9;2027-02-01'],
  ['Nord;;CF8;6;9;'],
  ['Nord;;WCB;7;9;'],
  ['Total Pumps;3;CF8;1;9;', 'Total Pumps;;CF8;2;9;'],
])('%s is an order line', async (...rows) =>
  expect((await readLines(...BY_CUSTOMER, ...rows)).orders).toHaveLength(2 + rows.length),
);

test('a row that is shifted into a blank last column is a problem', async () => {
  const header = 'Alloy,Qty,Weight,Note';
  const { orders, problems } = await readLines(header, 'CF8,1,8,25,', 'CF8,1,9.5,', 'CF8,1,2,400,');
  expect([orders.length, problems.map(({ row }) => row)]).toEqual([1, [2, 4]]);
  expect((await readLines(header, 'CF8,1,8,,', 'CF8,1,9,rush,')).orders).toHaveLength(2);
});

test('an incomplete order line is a problem, not a remark', async () => {
  const { problems } = await readLines(
    'Order,Part,Alloy,Qty,Weight',
    'Order 12,Lid,,,',
    ',Cap,,open,',
    'SO-XY,Cap,,,',
    'Plant 2,North,,,',
  );
  expect(new Set(problems.map(({ row }) => row))).toEqual(new Set([2, 3, 4]));
});

test('a heading may count in hundreds or thousands', async () => {
  const { orders, notes } = await readLines('Alloy;Qty (1000 pcs);Weight (kg/100 pcs)', 'CF8;1.5;80');
  expect(orders).toMatchObject([{ quantity: 1500, pieceKg: 0.8 }]);
  expect(notes.join()).toMatch(/multiplied by 1,000.*divided by 100/);
});

test.each([
  ['B', '4711'],
  ['WCB', 'WCB'],
])('beside a material, the grade %s gives the alloy %s', async (grade, alloy) =>
  expect((await readLines('Material,Grade,Qty,Weight', `4711,${grade},1,5`)).orders).toMatchObject([
    { alloy },
  ]),
);

test('a dash or n/a is no alloy', async () => {
  const { orders, problems } = await readLines('Order,Alloy,Qty,Weight', '1,-,1,5', '2,N/A,1,5');
  expect([orders.length, problems.map(({ column }) => column)]).toEqual([0, ['Alloy', 'Alloy']]);
});

test.each(['Order', 'Ordered'])('%s under Date is no order and no quantity', async (word) => {
  const { orders } = await readLines(
    'Order,Alloy,Pieces,Weight,Date,',
    `,,,,${word},Due`,
    '7,CF8,2,5,2026-11-02,2027-02-01',
  );
  expect(orders).toMatchObject([{ id: '7', quantity: 2, due: '2027-02-01' }]);
});
