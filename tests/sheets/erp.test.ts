import { expect, test } from 'vitest';
import { withAnswer } from '../../src/sheets/mapping';
import { summaryOf } from '../../src/sheets/summary';
import { readBytes, readLines, workbook } from './books';

const bytesOf = (...lines) => Buffer.from(lines.join('\n'));
const values = ({ orders }, field) => orders.map((order) => order[field]);

/** The reading after each answer to the one question that the file must raise. */
async function answered(bytes, kind) {
  const { questions } = await readBytes(bytes);
  expect(questions).toMatchObject([{ kind }]);
  return Promise.all(questions[0].answers.map(({ mapping }) => readBytes(bytes, withAnswer({}, mapping))));
}

test.each([
  'Nº de pedido;Cliente;Pieza;Aleación;Cantidad;Cantidad pendiente;Peso unitario (kg);Fecha de entrega',
  'Nº do pedido;Cliente;Peça;Liga;Quantidade;Qtd. pendente;Peso unitário (kg);Data de entrega',
  'N° de commande;Client;Désignation;Nuance;Qté commandée;Reste à livrer;Poids unitaire (kg);Date de livraison',
  'N. ordine;Cliente;Articolo;Lega;Q.tà;Quantità residua;Peso pezzo (kg);Data consegna',
  'Nr zamówienia;Klient;Nazwa odlewu;Gatunek;Ilość;Pozostało do realizacji;Masa jednostkowa [kg];Termin dostawy',
  'SİPARİŞ NO;Musteri;Parça Adı;Alaşım;Miktar;Kalan Miktar;Birim Ağırlık (kg);Teslim Tarihi',
  'Document No.;Sell-to Customer Name;Description;Alloy;Quantity;Outstanding Quantity;Net Weight;Shipment Date',
  'Belegnr.;Verk. an Deb.-Name;Beschreibung;Werkstoff;Menge;Restauftragsmenge;Nettogewicht;Warenausg.-Datum',
  'Order Reference;Customer;Order Lines/Product;Alloy;Order Lines/Quantity;Order Lines/Qty To Deliver;Weight;Delivery Date',
  'Sales Order;Customer;Item Code;Alloy;Qty;Qty to Deliver;Weight Per Unit;Delivery Date',
  '单据编号;客户;物料名称;材质;销售数量;剩余未出数量（销售）;单重;要货日期',
  '订单号;客户名称;存货名称;材质;数量;未发货数量;单重;预发货日期',
])('knows %s', async (headings) => {
  const reading = await readLines(
    headings,
    '71;Acme;Hub;CF8;9;4;12,5;25/02/2027',
    '72;Acme;Cap;CF8;3;0;2;26/02/2027',
  );
  expect(reading).toMatchObject({
    quantityKind: 'open',
    orders: [
      {
        id: '71',
        customer: 'Acme',
        part: 'Hub',
        alloy: 'CF8',
        quantity: 4,
        pieceKg: 12.5,
        due: '2027-02-25',
      },
    ],
    finished: [{ id: '72', part: 'Cap', quantity: 0 }],
    problems: [],
  });
});

test.each([
  ['a repeated part', 'Order,Part,Alloy,Qty,Casting weight', '1,Hub,CF8,4,50', '2,Hub,CF8,2,25'],
  ['SAP’s headings', 'Verkaufsbeleg,Teil,Werkstoff,Menge,Nettogewicht', '1,Hub,CF8,4,50', '2,Cap,CF8,2,25'],
])('asks whether weights are totals, going by %s', async (_, ...lines) => {
  const readings = await answered(bytesOf(...lines), 'weight');
  expect(readings.map((reading) => values(reading, 'pieceKg'))).toEqual([
    [12.5, 12.5],
    [50, 25],
  ]);
});

test('asks about weights that all divide by their quantities, and not about a part that keeps its weight', async () => {
  const [total] = await answered(
    bytesOf('Alloy,Qty,Weight', 'CF8,7,86.1', 'CF8,9,40.5', 'CF8,13,26'),
    'weight',
  );
  expect(values(total, 'pieceKg')).toEqual([12.3, 4.5, 2]);
  const steady = await readLines(
    'Sales document,Part,Alloy,Qty,Net weight',
    '1,Hub,CF8,4,50',
    '2,Hub,CF8,2,50',
  );
  expect(values(steady, 'pieceKg')).toEqual([50, 50]);
});

test('asks whether delivered pieces come off', async () => {
  const [open, ordered] = await answered(
    bytesOf('Alloy,Quantity,Delivered,Weight', 'CF8,9,4,5', 'WCB,3,3,5', 'WCB,2,0,5'),
    'delivered',
  );
  expect([values(open, 'quantity'), open.quantityKind, open.finished.length]).toEqual([[5, 2], 'open', 1]);
  expect([values(ordered, 'quantity'), ordered.quantityKind]).toEqual([[9, 3, 2], 'ordered']);
});

test('asks about an open quantity under a name that it does not know', async () => {
  const [ordered, open] = await answered(
    bytesOf('Alloy,Qty,Net remainder,Weight', 'CF8,9,4,5', 'WCB,3,0,5', 'WCB,2,2,5'),
    'column',
  );
  expect(values(ordered, 'quantity')).toEqual([9, 3, 2]);
  expect([values(open, 'quantity'), open.quantityKind, open.finished.length]).toEqual([[4, 2], 'open', 1]);
});

test('the kind of quantity picks its column', async () => {
  const bytes = bytesOf('Alloy,Qty,Open qty,Weight', 'CF8,9,4,5');
  expect(values(await readBytes(bytes, { quantityKind: 'ordered' }), 'quantity')).toEqual([9]);
});

test.each([
  ['Status', 'Partly delivered', 'Closed', 'Cancelled'],
  ['Auftragsstatus', 'teilweise geliefert', 'erledigt', 'Storniert'],
  ['关闭状态', '未关闭', '已关闭', '已作废'],
  ['Stato', 'Aperto', 'Evaso', 'Annullato'],
  ['Reason for rejection', '', 'Too expensive', 'Cancelled'],
])('plans only the open lines under %s', async (heading, ...statuses) => {
  const bytes = bytesOf(
    `Order,Alloy,Qty,Weight,${heading}`,
    ...statuses.map((status, at) => `${at + 1},CF8,2,5,${status}`),
  );
  expect(await readBytes(bytes)).toMatchObject({ orders: [{ id: '1' }], finished: [{ id: '2' }] });
  expect((await readBytes(bytes, { columns: { 4: { field: 'ignored' } } })).orders).toHaveLength(3);
});

test('packs are multiplied out, or are problems', async () => {
  const rows = ['GS-52;4;Stk;5', 'GS-52;3;Paar;5', 'GS-52;2;Karton;5'];
  const bare = await readLines('Werkstoff;Menge;ME;Stückgewicht', ...rows);
  expect([values(bare, 'quantity'), bare.problems.map(({ row }) => row)]).toEqual([[4], [3, 4]]);
  const factors = await readLines(
    'Werkstoff;Menge;ME;Stückgewicht;Umrechnungsfaktor',
    ...rows.map((row, at) => `${row};${[1, 2, 10][at]}`),
  );
  expect(values(factors, 'quantity')).toEqual([4, 6, 20]);
});

test('a material number is the part, and the alloy is asked for', async () => {
  const [reading] = await answered(bytesOf('Material,Spec,Qty,Weight', '40001230,GS-52,1,5'), 'column');
  expect(reading.orders).toMatchObject([{ part: '40001230', alloy: 'GS-52' }]);
});

test('skips sums above their rows, also nested ones, and keeps a line that only equals the next', async () => {
  const headings = 'Customer,Order,Part,Alloy,Qty,Weight';
  const grouped = await readLines(
    headings,
    'Acme,,,,9,30',
    ',,,CF8,5,12',
    ',1,Hub,CF8,2,5',
    ',2,Cap,CF8,3,7',
    ',,,WCB,4,18',
    ',3,Lid,WCB,4,18',
  );
  expect([values(grouped, 'id'), values(grouped, 'customer'), grouped.problems]).toEqual([
    ['1', '2', '3'],
    ['Acme', 'Acme', 'Acme'],
    [],
  ]);
  const averaged = await readLines(headings, ',,,CF8,5,6', 'Acme,1,Hub,CF8,2,5', 'Acme,2,Cap,CF8,3,7');
  expect(values(averaged, 'id')).toEqual(['1', '2']);
  expect((await readLines(headings, 'Acme,,,CF8,2,5', 'Acme,1,Hub,CF8,2,5')).orders).toHaveLength(2);
});

test('repeats a group’s first row and ditto marks, and asks where one column is all the evidence', async () => {
  const reading = await readLines(
    'Auftrag;Kunde;Termin;Werkstoff;Menge;Gewicht',
    '1;Acme;25.02.2027;CF8;2;5',
    ';;;„;3;7',
    '2;Bolt;26.02.2027;WCB;4;9',
    ';;;dgl.;1;6',
  );
  expect(reading.orders.map(({ id, customer, due, alloy }) => `${id} ${customer} ${due} ${alloy}`)).toEqual([
    ...Array(2).fill('1 Acme 2027-02-25 CF8'),
    ...Array(2).fill('2 Bolt 2027-02-26 WCB'),
  ]);
  const readings = await answered(
    bytesOf('Order,Alloy,Qty,Weight', '1,CF8,2,5', ',WCB,3,7', ',CF8,4,9'),
    'groups',
  );
  expect(readings.map((each) => values(each, 'id'))).toEqual([
    ['1', '1', '1'],
    ['1', '', ''],
  ]);
});

test('asks about dates under an unknown heading, and finds them beside their own', async () => {
  const readings = await answered(
    bytesOf('Alloy,Qty,Weight,Order date,ETD', 'CF8,2,5,2027-01-02,2027-02-25'),
    'column',
  );
  expect(readings.map((reading) => values(reading, 'due'))).toEqual([['2027-02-25'], [undefined]]);
  expect(values(await readLines('Alloy,Due,,Qty,Weight', 'CF8,,2027-02-25,2,5'), 'due')).toEqual([
    '2027-02-25',
  ]);
});

test('asks whether a spreadsheet has swapped day and month', async () => {
  const firstOfAugust = { t: 'n', v: 46600, z: 'm/d/yy' };
  const rows = [
    ['Alloy', 'Qty', 'Weight', 'Due'],
    ['CF8', 1, 5, firstOfAugust],
    ['CF8', 1, 5, '22/01/2027'],
  ];
  const readings = await answered(workbook({ Orders: rows }), 'dates');
  expect(readings.map((reading) => values(reading, 'due')[0])).toEqual(['2027-01-08', '2027-08-01']);
});

test.each(['KW 2;KW 3', '15.01.2027;22.01.2027', '第2周;第3周', 'Semaine 2;Semaine 3'])(
  'makes lines of the call-offs under %s',
  async (periods) => {
    const { orders, problems } = await readLines(
      `Teil;Werkstoff;Stückgewicht;${periods}`,
      'Hub;CF8;5;4;6',
      'Cap;CF8;7;x;3',
      'Summe;;;4;9',
    );
    expect(orders.map(({ part, quantity, due }) => `${part} ${quantity} ${due}`)).toEqual([
      'Hub 4 2027-01-15',
      'Hub 6 2027-01-22',
      'Cap 3 2027-01-22',
    ]);
    expect(problems).toMatchObject([{ row: 3, index: 3, value: 'x' }]);
  },
);

test('sums up what was understood, and marks the unread columns that may matter', async () => {
  const { orders, columns } = await readLines(
    'Part,Alloy,Qty,Weight,Due,Price,Hold qty',
    'Hub,CF8,2,50,2027-03-01,9,1',
    'Cap,CF8,3,10,2027-02-01,9,0',
    'Lid,CF8,1,5,,9,0',
  );
  expect(summaryOf(orders)).toEqual({
    pieces: 6,
    kg: 135,
    heaviest: { name: 'Hub', kg: 50 },
    due: { first: '2027-02-01', last: '2027-03-01' },
    undated: 1,
  });
  expect(columns.filter(({ mayMatter }) => mayMatter)).toMatchObject([{ heading: 'Hold qty' }]);
});
