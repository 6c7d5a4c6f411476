import { readFile } from 'node:fs/promises';
import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { button, goTo, importAndPlan, openApp, planned, seriousAccessibilityFindings } from './app';
import { HEADER } from './books';

test('a tariff shows on the schedule, and a heat has one start on its card, in the workbook and on the floor', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n7,Hub,GE240,4,400,2027-01-20`, 1000, 'Schedule');
  expect(await page.getByRole('main').innerText()).not.toMatch(/Timing by|Whole shop|€/);

  await goTo(page, 'Shop');
  await button(page, /^Electricity/).tap();
  await button(page, 'Start from typical bands').tap();
  await goTo(page, 'Today');
  await button(page, /^Update/).tap();
  await page.getByRole('heading', { name: /^Timing by price saves/ }).waitFor();
  await planned(page);
  await page.getByText('No line is done later for it.').waitFor();
  await button(page, /^Issue/).tap();

  await goTo(page, 'Schedule');
  await page.getByRole('slider', { name: 'Time against cost' }).waitFor();
  for (const text of ['€/kWh', 'Cheap hours', /Peak [\d,]+\skW/]) await page.getByText(text).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  await goTo(page, 'Melt');
  const start = await page
    .getByText(/^Start at/)
    .first()
    .innerText();
  await button(page, 'Print or export').tap();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, /xlsx|Excel/).tap()]);
  const [heat] = utils.sheet_to_json(read(await readFile(await download.path())).Sheets.Heats, {
    raw: false,
  });
  expect(start).toBe(`Start at ${heat.Start.slice(-5)}`);
  await page.keyboard.press('Escape');

  await goTo(page, 'Floor');
  await page
    .getByRole('link', { name: /Furnace 1/ })
    .first()
    .tap();
  expect(await page.getByRole('region', { name: 'Now' }).innerText()).toContain(start);
});
