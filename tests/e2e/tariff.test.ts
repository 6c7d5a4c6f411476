import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, seriousAccessibilityFindings } from './app';
import { HEADER } from './books';

const FILE = `Time;North;South
04.01.2027 00:00;80,0;-20,0
04.01.2027 01:00;90,0;140,0`;

test('a shop enters bands, opens a price file, limits a supply, and tries the night', async () => {
  const { page } = await openApp();
  const choose = (label, option) => page.getByLabel(label).selectOption({ label: option });
  await importAndPlan(page, `${HEADER}\n1,Hub,WCB,4,100,2027-01-20`, 1000, 'Today');
  await goTo(page, 'Shop');
  await button(page, 'Electricity').tap();
  await button(page, 'Add a band').tap();
  await enter(page, 'Price, a kWh', '-0.05');
  await page.getByRole('checkbox', { name: 'Sunday' }).uncheck();
  await button(page, 'Save').tap();
  await button(page, /^22:00 – 06:00 Monday – Saturday/).waitFor();
  await page.getByText('Price, €/kWh: from -0.05 to 0.18').waitFor();

  await chooseFile(page, 'Open a file', 'spot.csv', FILE);
  await choose('Which market zone or column?', 'South');
  await page.getByText('2 values from -20 to 140, with a mean of 60.').waitFor();
  await choose('Which unit?', 'Price, €/MWh');
  expect(await button(page, 'Use this file').count()).toBe(0);
  await choose('Which time zone are the file’s times in?', 'UTC');
  await button(page, 'Use this file').tap();
  await enter(page, 'Surcharge, a kWh', '0.1');
  await page.getByText('Price, €/kWh: from 0.08 to 0.24').waitFor();
  await page.getByText(/^From .*00:00, the typical week stands in/).waitFor();

  await button(page, 'Add a supply').tap();
  await enter(page, 'Limit', '200');
  await page.getByText('Furnace 1 alone draws 310 kW.').waitFor();
  await enter(page, 'Limit', '400');
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Furnaces').tap();
  await enter(page, 'Name', 'Big');
  await button(page, 'Electricity').tap();
  expect(await page.getByRole('checkbox', { name: /^Big/ }).isChecked()).toBe(true);

  await goTo(page, 'Compare');
  await button(page, 'Work on a copy').tap();
  await button(page, /copy Open now/).waitFor();
  await page.getByRole('checkbox', { name: 'What if we melted at night?' }).check();
  await page.getByText('Shifts begin at midnight, to melt at night.').waitFor();
});
