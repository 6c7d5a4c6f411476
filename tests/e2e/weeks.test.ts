import { expect, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import {
  button,
  chooseFile,
  goTo,
  importAndPlan,
  openApp,
  planned,
  seriousAccessibilityFindings,
} from './app';
import { HEADER } from './books';
import { downloaded, printed } from './hand-out';

// Today's four rounds take a wash heat and the three Hubs, which must be poured today.
const BOOK = `${HEADER}
1,Cap,GE240,2,10,2026-12-30
2,Hub,WCB,3,1000,2027-01-04
3,Ring,WCB,20,1000,2027-03-01
4,Jaw,Mn13,1,1000,2027-03-01`;

async function washAfterManganese(page) {
  await goTo(page, 'Shop');
  const file = JSON.parse((await downloaded(page, 'Save as a file')).bytes);
  const { shop } = file;
  for (const family of shop.families) family.group = family.name === 'Mn13' ? 'Manganese' : 'Carbon';
  shop.furnaces[0].lastFamily = 'Mn13';
  Object.assign(shop, { leadDays: 0, washes: [{ from: 'Manganese', to: 'Carbon' }] });
  await chooseFile(page, 'Load a shop file', 'shop.json', JSON.stringify(file));
  await button(page, 'Undo').waitFor();
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await planned(page);
}

test('the weeks ahead show late lines, a wash heat and pigged metal, and today reaches paper, files and the floor', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000);
  await washAfterManganese(page);
  const cards = async () => (await page.getByRole('article').allInnerTexts()).join();
  const list = (name) => page.locator('section', { has: page.getByRole('heading', { name }) }).innerText();

  expect(await button(page, 'Whole book').count()).toBe(0);
  expect(await cards()).toMatch(/^Wash heat first, in round 1: it follows Mn13/);
  expect(await cards()).toContain('pour by 4 Jan');
  expect(await list('Too late to pour in time')).toMatch(/2 × Cap.*days late.*pour by 30 Dec/s);
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  await button(page, 'Print or export').tap();
  const { Heats } = recordsIn((await downloaded(page, 'Excel workbook')).bytes);
  expect(Heats.map((heat) => heat['Wash heat first, after'])).toEqual(['Mn13', undefined, undefined]);
  expect((await printed(page, 'A4'))[0]).toMatch(/Wash heat\s*after Mn13/);

  // Three Hubs on time are worth a day more for the Cap, which is late anyway.
  await button(page, /^Tuesday 5 January.*Late work/).tap();
  await expect.poll(cards).toMatch(/Light heat: melt 250\skg, and pig 230\skg.*2 × Cap/s);

  await button(page, 'Issue to the floor').tap();
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /Furnace 1.*3 heats to pour/ }).tap();
  const now = page.getByRole('region', { name: 'Now' });
  expect(await now.innerText()).toMatch(/Wash the furnace first\s+This heat follows Mn13/);
  await button(page, 'Poured').tap();
  await now.getByText('Wash the furnace first').waitFor({ state: 'detached' });
});
