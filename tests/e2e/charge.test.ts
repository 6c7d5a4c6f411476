import { expect, test } from 'vitest';
import { writeBackup } from '../../src/store/backup';
import { newSavedScenario } from '../../src/store/saved';
import { scenarioOf } from '../foundry/floor/scenarios';
import { recordsIn } from '../support/sheets';
import {
  button,
  chooseFile,
  enter,
  goTo,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';
import { downloaded, printed } from './hand-out';

const materials = [
  { name: 'Scrap', analysis: { C: 0.15, Mn: 0.6, Cu: 0.2 }, pricePerKg: 0.4 },
  { name: 'Pure iron', analysis: { C: 0.02 }, pricePerKg: 0.9, unitKg: 10 },
  { name: 'FeMn', analysis: { Mn: 75 }, recovery: { Mn: 0.9 }, pricePerKg: 1.5 },
  { name: 'Graphite', analysis: { C: 99 }, pricePerKg: 0.9 },
];
const chemistry = [
  { of: { C: 1 }, min: 0.18, max: 0.25 },
  { of: { Mn: 1 }, min: 0.7, max: 1 },
  { of: { Cu: 1 }, max: 0.3 },
];

/** One heat of 900 kg in a furnace of 1,000 kg, with materials that nobody has confirmed. */
function backup() {
  const { shop, ...rest } = scenarioOf([{ quantity: 9, cooling: 'none' }]);
  const scenario = {
    ...rest,
    shop: {
      ...shop,
      materials,
      furnaces: shop.furnaces.slice(0, 1),
      families: shop.families.map((family) => ({ ...family, chemistry })),
      typical: ['materials'],
    },
  };
  return writeBackup({ madeAt: 0, scenarios: [newSavedScenario('Shop', scenario, true)], mappings: [] });
}

test('a heat gets its charge, two samples and their corrections, and its history keeps them', async () => {
  const { page } = await openApp();
  const dialog = page.getByRole('dialog');
  const cells = (element) =>
    dialog
      .getByRole('row', { name: new RegExp(`^${element} `) })
      .getByRole('cell')
      .allInnerTexts();
  const after = async (element) => Number((await cells(element))[3]);
  await chooseFile(page, 'Restore a backup', 'shop.json', backup());
  await button(dialog, 'Restore').tap();
  await planned(page);
  await goTo(page, 'Melt');
  await page.getByRole('article').getByText('Typical values').tap();
  const charge = page.getByRole('list', { name: 'Charge, in this order' });
  expect(await charge.innerText()).toMatch(/Graphite[^]*Scrap[^]*FeMn/);
  expect(await page.getByRole('region', { name: 'Materials to buy' }).innerText()).toContain('Scrap');
  expect((await printed(page, 'Letter')).at(-1)).toMatch(/nobody has confirmed[^]*Graphite[^]*0\.18–0\.25/);
  await button(page, 'Print or export').tap();
  const plan = recordsIn((await downloaded(page, 'Excel workbook')).bytes);
  expect(plan.Charges.map((row) => row.Material)).toEqual(['Graphite', 'Scrap', 'FeMn']);
  expect(plan['Materials to buy']).toHaveLength(3);

  await button(page, 'Issue to the floor').tap();
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /F1/ }).tap();
  await button(page, 'Charge').tap();
  expect(await charge.innerText()).toContain(`${plan.Charges[1]['Weight (kg)']}\u00a0kg`);
  await button(dialog, 'Close').tap();

  await button(page, 'Sample').tap();
  await dialog.getByLabel(/^Paste/).fill('C;Mn;Cu;Ni\n0,21;0,50;0,2;0,05');
  await enter(dialog, 'In the furnace (kg)', '900');
  await enter(dialog, 'C', '210');
  await button(dialog, 'Record and check').tap();
  await dialog.getByText('Enter a percentage from 0 to 100').waitFor();
  await enter(dialog, 'C', '0,21');
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(dialog, 'Record and check').tap();
  await dialog.getByText('Out of range: Mn too low.').waitFor();
  await saved(page);
  await page.reload();
  await button(page, /^Sample/).tap();
  await dialog.getByText('With this, the heat is within the limits.').waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await enter(dialog.getByRole('group'), 'FeMn', '1');
  await dialog.getByText('still out of range: Mn too low').waitFor();
  await enter(dialog.getByRole('group'), 'FeMn', '4,5');
  // (900 × 0.5 + 4.5 × 75 × 0.9) ÷ 904.5
  expect(await after('Mn')).toBe(0.833);
  await button(dialog, 'Record as added').tap();

  // Copper can only be diluted, and the furnace has no room for that much.
  await button(page, /^Sample/).tap();
  expect(await dialog.getByLabel('In the furnace').inputValue()).toBe('904.5');
  await dialog.getByLabel(/^Paste/).fill('C 0.21 Mn 0.83 Cu 0.45');
  await button(dialog, 'Record and check').tap();
  const tapped = Number(await dialog.getByRole('textbox', { name: 'First tap off' }).inputValue());
  expect(((904.5 - tapped) * 0.45) / 1000).toBeLessThanOrEqual(0.3);
  expect(await after('Cu')).toBeLessThanOrEqual(0.3);
  await button(dialog, 'Record as added').tap();

  await button(page, 'Poured').tap();
  await page.getByRole('link', { name: 'History' }).tap();
  await page.getByText('Added 4.5 kg FeMn.').waitFor();
  await button(page, 'Export').tap();
  const { Samples, Additions } = recordsIn((await downloaded(page, 'Excel workbook')).bytes);
  expect(Samples).toMatchObject([{ 'Mn (%)': 0.5, 'Ni (%)': 0.05 }, { 'Tapped off (kg)': tapped }]);
  expect(Additions[0]).toMatchObject({ Sample: 1, Material: 'FeMn', 'Weight (kg)': 4.5 });
});
