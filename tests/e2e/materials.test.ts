import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, seriousAccessibilityFindings } from './app';
import { HEADER } from './books';

test('a shop starts from typical materials, corrects them, and accepts a wash heat', async () => {
  const { page } = await openApp();
  await importAndPlan(
    page,
    `${HEADER}\n1,Hub,WCB,4,100,2027-01-20\n2,Cap,CF8M,3,100,2027-01-20`,
    1000,
    'Today',
  );
  await goTo(page, 'Shop');
  await button(page, 'Materials').tap();
  await button(page, 'Start from typical values').tap();
  await button(page, 'They are right').waitFor();

  await button(page, /^FeSi75/).tap();
  await enter(page.getByRole('group', { name: 'Al', exact: true }), 'Content', '40,5');
  await button(page, 'Save').tap();
  await page.getByText('The analysis adds up to 115.63%.').waitFor();
  await enter(page.getByRole('group', { name: 'Al', exact: true }), 'Content', '1,5');
  await button(page, 'Save').tap();
  await button(page, /^FeSi75.*Al 1\.5/).waitFor();

  await button(page, /^WCB/).tap();
  await enter(page.getByRole('group', { name: 'C', exact: true }), 'Min', '0,4');
  await button(page, 'Save').tap();
  await page.getByText('The minimum of C, 0.4%, is above its maximum of 0.3%.').waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Cancel').tap();

  await chooseFile(page, 'Open a spreadsheet', 'stock.csv', 'Material;Stock (kg)\nPig iron;lots');
  await page.getByText('B2: "lots" cannot be read.').waitFor();
  await chooseFile(page, 'Open a spreadsheet', 'stock.csv', 'Material;Stock (kg)\nPig iron;820,5');
  await button(page, /^Pig iron.*820\.5\skg in stock/).waitFor();

  await button(page, 'Wash heats').tap();
  await page.getByText('CF8M adds 0.39% Cr to WCB, whose maximum is 0.5%.').waitFor();
  await button(page, 'Add the wash heat').tap();
  expect(await page.getByRole('listitem', { name: 'CF8M' }).getByLabel('WCB').isChecked()).toBe(true);
});
