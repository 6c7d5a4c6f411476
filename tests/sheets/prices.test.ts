import { expect, test } from 'vitest';
import { figuresOf, seriesOf } from '../../src/sheets/prices/series';
import { readPriceTable } from '../../src/sheets/prices/table';
import { foreignCurrency, unitIn } from '../../src/sheets/prices/units';

const read = (...lines) => readPriceTable(new TextEncoder().encode(lines.join('\r\n')));
const BERLIN = 'Europe/Berlin';

function series(table, answers = {}) {
  const [column] = table.columns;
  const known = { column, unit: unitIn(column.name) ?? 'perKwh', order: Object.keys(table.stamps)[0] };
  return seriesOf(
    table,
    { ...known, fileZone: table.zone ?? BERLIN, shopZone: BERLIN, ...answers },
    'made up',
  );
}

test('a column for each zone, decimal commas, dashes, and the hour that autumn repeats', async () => {
  const table = await read(
    '\ufeffDatum von;Datum bis;Nord [€/MWh];Alt [€/MWh];Süd [€/MWh]',
    '25.10.2026 01:00;25.10.2026 02:00;1.040,50;-;7,00',
    '25.10.2026 02:00;25.10.2026 03:00;-20,00;-;-',
    '25.10.2026 02:00;25.10.2026 03:00;-40,00;-;-',
    '25.10.2026 03:00;25.10.2026 04:00;19,50;-;9,00',
  );
  expect(table.zone).toBeUndefined();
  expect(table.columns.map(({ name }) => name)).toEqual(['Nord [€/MWh]', 'Süd [€/MWh]']);
  expect(figuresOf(table.columns[0])).toEqual({ count: 4, mean: 250, least: -40, most: 1040.5 });
  expect(series(table)).toMatchObject({ from: '2026-10-25T01:00', values: [1.0405, -0.03, 0.0195] });
  expect(series(table, { column: table.columns[1] }).values).toEqual([0.007, null, 0.009]);
  expect(series(table, { shopZone: 'Asia/Shanghai' })).toMatchObject({
    from: '2026-10-25T07:00',
    values: [1.0405, -0.02, -0.04, 0.0195],
  });
});

test('more headings than fields, an empty hour in spring, and hours without a price yet', async () => {
  const table = await read(
    '"MTU (CET/CEST)","Price [EUR/MWh]","Currency","Zone"',
    '"29.03.2026 01:00 - 29.03.2026 02:00","50.00","EUR"',
    '"29.03.2026 02:00 - 29.03.2026 03:00","",""',
    '"29.03.2026 03:00 - 29.03.2026 04:00","60.00","EUR"',
    '"29.03.2026 04:00 - 29.03.2026 05:00","-",""',
  );
  expect(table.zone).toBe(BERLIN);
  expect(series(table)).toMatchObject({ stepMinutes: 60, values: [0.05, 0.05, 0.06] });
});

test('quarter-hours that name their zone only around the change', async () => {
  const table = await read(
    'MTU (CET/CEST),Area,Price (EUR/MWh),Other (EUR/MWh)',
    '29/03/2026 01:30:00 - 29/03/2026 01:45:00 (CET),North,10,',
    '29/03/2026 01:45:00 (CET) - 29/03/2026 03:00:00 (CEST),North,20,',
    '29/03/2026 03:00:00 (CEST) - 29/03/2026 03:15:00,North,30,',
    '29/03/2026 03:15:00 - 29/03/2026 03:30:00,North,40,',
  );
  expect(series(table).values).toEqual([0.01, 0.02, 0.02, 0.02, 0.02, 0.02, 0.03, 0.04]);
  expect(series(table, { shopZone: 'UTC' }).values).toEqual([0.01, 0.02, 0.03, 0.04]);
});

test('half-hours in UTC without headings leave the unit open', async () => {
  const table = await read(
    '2026-10-24T23:30:00Z,00:30,A,East,5.125',
    '2026-10-25T00:00:00Z,01:00,A,East,-8.125',
    '2026-10-25T00:30:00Z,01:30,A,East,1.125',
    '2026-10-25T01:00:00Z,01:00,A,East,2.125',
    '2026-10-25T01:30:00Z,01:30,A,East,2.875',
  );
  expect(table.columns.map(({ name }) => [name, unitIn(name)])).toEqual([['Column E', undefined]]);
  expect(series(table, { unit: 'centsPerKwh', shopZone: 'Europe/London' })).toMatchObject({
    from: '2026-10-25T00:30',
    stepMinutes: 30,
    values: [0.05125, -0.03, 0.02],
  });
});

test('a row for each zone, the newest first, with the time in a column of its own', async () => {
  const table = await read(
    'Day;Time;Area;g CO₂/kWh',
    '01/02/2027;1:00 PM;West;300',
    '01/02/2027;1:00 PM;East;500',
    '01/02/2027;12:00 PM;West;200',
    '01/02/2027;12:00 PM;East;400',
  );
  expect(Object.keys(table.stamps)).toEqual(['dmy', 'mdy']);
  expect(table.columns.map(({ name }) => name)).toEqual(['West: g CO₂/kWh', 'East: g CO₂/kWh']);
  expect(series(table, { order: 'mdy' })).toMatchObject({ from: '2027-01-02T12:00', values: [0.2, 0.3] });
});

test('hours that go on in quarter-hours keep their length', async () => {
  const times = ['22:00', '23:00', '23:15'];
  const table = await read('Time,Price', ...times.map((time, index) => `2027-01-04 ${time},${index}`));
  expect(series(table).values).toEqual([0, 0, 0, 0, 1, 2]);
});

test.each([
  [['2027-01-04 08:00,cheap', '2027-01-04 09:00,1'], /B4: "cheap"/],
  [['2027-01-44 08:00,3'], /A4: "2027-01-44 08:00"/],
  [['2027-01-04 07:00,3'], /Rows 3 and 4 give two values/],
  [['2027-01-04 08:00,3,5'], /Row 4 has more cells/],
  [['2072-01-04 08:00,3'], /runs from 4 Jan 2027 to 4 Jan 2072/],
  [['2027-01-04 07:07,3'], /minutes apart/],
])('%j is refused by its place', async (rows, message) => {
  const reading = read('Time,Price', '2027-01-04 06:00,1', '2027-01-04 07:00,2', ...rows).then(series);
  await expect(reading).rejects.toThrow(message);
});

test('an order book is no price file', async () => {
  await expect(read('Order,Due,Kg', '1,2027-01-04,5', '2,2027-01-05,6')).rejects.toThrow(/no column of days/);
});

test.each([
  ['Preis (ct/kWh)', 'centsPerKwh'],
  ['电价 元/千瓦时', 'perKwh'],
  ['gCO2eq/kWh', 'gramsPerKwh'],
  ['kg CO2 per MWh', 'gramsPerKwh'],
  ['Price per kWh', undefined],
  ['Carbon Intensity', undefined],
])('the unit of %s is %s', (heading, unit) => expect(unitIn(heading)).toBe(unit));

test('another currency is pointed out', () => {
  expect(['€', '£'].map((own) => foreignCurrency('Price [EUR/MWh]', own))).toEqual([undefined, 'EUR']);
});
