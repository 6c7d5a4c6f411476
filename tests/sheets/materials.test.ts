import { expect, test } from 'vitest';
import { demoScenario } from '../../src/demos';
import { typicalShop } from '../../src/foundry/shop';
import { withFamiliesFor } from '../../src/foundry/shop/families';
import { limitKey } from '../../src/foundry/shop/limit-terms';
import { limitsTable, materialsTable } from '../../src/sheets/export/materials';
import { writeTables } from '../../src/sheets/export/write';
import { readMaterials } from '../../src/sheets/materials/read';
import { useLocale } from '../support/locale';

const SHOP = withFamiliesFor(typicalShop([]), ['WCB', 'CF8M']);
const read = (text, shop = SHOP) => readMaterials(new TextEncoder().encode(text), shop);
const limitsOf = ({ families }) =>
  families.map(({ chemistry }) =>
    Object.fromEntries(chemistry.map((one) => [limitKey(one), [one.min, one.max]])),
  );

test.each([
  ['en', 'csv', '.', 'kg'],
  ['de', 'csv', ',', 'kg'],
  ['zh', 'csv', '.', 'kg'],
  ['en', 'xlsx', '.', 'lb'],
])('an export in %s as %s is read again, and stays unconfirmed', async (language, format, mark, unit) => {
  await useLocale({ language, unit });
  for (const demo of ['jobbing', 'wind']) {
    const full = demoScenario(demo, '2027-01-04').shop;
    const families = full.families.map((family) => ({ ...family, chemistry: undefined }));
    let shop = { ...full, families, materials: undefined, typical: [] };
    for (const table of [materialsTable(full), limitsTable(full)]) {
      const file = await writeTables([table], format, mark);
      const reading = await readMaterials(new Uint8Array(await file.arrayBuffer()), shop);
      expect(reading.notes).toEqual([]);
      shop = reading.shop;
    }
    const near = (value) => value && expect.closeTo(value, 4);
    expect(shop.materials).toEqual(
      full.materials.map((one) => ({
        ...one,
        pricePerKg: near(one.pricePerKg),
        stockKg: near(one.stockKg),
        unitKg: near(one.unitKg),
      })),
    );
    expect(limitsOf(shop)).toEqual(limitsOf(full));
    expect(shop.typical).toEqual(['materials']);
  }
});

test('a trader’s list has decimal commas, tonnes, ranges and shares', async () => {
  const { shop, notes } = await read(
    'Preisliste\nRohstoff;Preis €/t;Bestand [t];C %;Mn;Fe;Ausbeute;Lieferant\nFeMn;1.250;2,5;6-8;72,5;Rest;0,9;X',
  );
  expect(shop.materials).toEqual([
    {
      name: 'FeMn',
      pricePerKg: 1.25,
      stockKg: 2500,
      analysis: { C: 7, Mn: 72.5 },
      recovery: { C: 0.9, Mn: 0.9 },
    },
  ]);
  expect(notes).toHaveLength(3);
  expect(shop.typical).not.toContain('materials');
});

test('units may stand in a row of their own, and a total is no material', async () => {
  const { shop } = await read('Material,Price,Stock,C\n,€/t,t,%\nPig,500,2,4\nTotal,500,2,4');
  expect(shop.materials).toEqual([{ name: 'Pig', pricePerKg: 0.5, stockKg: 2000, analysis: { C: 4 } }]);
});

test('a stock list changes only the stock', async () => {
  const { shop } = await read('Material,Price (€/kg),C\nScrap,0.4,0.2\nPig,0.5,4');
  const [scrap, pig] = shop.materials;
  expect((await read('Material,Stock (kg)\npig,800', shop)).shop.materials).toEqual([
    scrap,
    { ...pig, stockKg: 800 },
  ]);
});

test.each([
  'Grade;C;Cu + Ni\nwcb;0,18–0,3;≤ 1\nXYZ;1;1',
  'Family,C min,C max,Max Cu+Ni\nWCB,0.18,0.35,1\nWCB,,0.3,',
  'Grade,C,,Cu+Ni\n,min,max,max\nWCB,0.18,0.3,1',
  'Alloy,Element,Min,Max\nWCB,C,0.18,0.30\nWCB,Cu+Ni,,1',
])('limits are read from %j', async (text) => {
  expect((await read(text)).shop.families.map(({ chemistry }) => chemistry)).toEqual([
    [
      { of: { C: 1 }, min: 0.18, max: 0.3 },
      { of: { Cu: 1, Ni: 1 }, max: 1 },
    ],
    undefined,
  ]);
});

test.each([
  ['Material,Price,Si\nFeSi,1,750', 'C2: "750" is out of range. Write a number from 0 to 100.'],
  ['Material,Price,Si,Mn\nFeSi,1,75,65', 'Row 2: The analysis adds up to 140%.'],
  ['Material,Price,Si\nFeSi,1,75,5', 'Row 2: It has more cells than there are headings.'],
  ['Material;Price;Stock;Si\nFeSi;1;1,250;75', /^C2: .*1250.*1\.25/],
  ['Material,Price,Si,Returns of\nRisers,1,1,GG25', /^D2: .*no such family/],
  ['Material,Price,Si\nFeSi,1,75\nfesi,2,75', 'Row 3: "fesi" stands twice.'],
  ['Material,Price (€/ton),Si\nFeSi,1,75', /^B2: The unit/],
  ['Family,C min,C max\nWCB,0.3,0.2', 'Row 2: The minimum of C, 0.3%, is above its maximum of 0.2%.'],
  ['Material,Price,C', 'No materials or limits were found.'],
  ['Order,Quantity\n1,2', 'No materials or limits were found.'],
])('%j is refused', async (text, fault) => {
  await expect(read(text)).rejects.toThrow(fault);
});
