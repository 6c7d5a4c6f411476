import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import {
  button,
  chooseFile,
  goTo,
  importAndPlan,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';
import { HEADER } from './books';

const BOOK = `${HEADER}\n1,Hub,GE240,12,250,2027-01-20`;
const dialog = (page) => page.getByRole('dialog');

async function downloaded(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(dialog(page), 'Download').tap(),
  ]);
  return readFile(await download.path());
}

/** A share sheet that keeps what it is given. */
function fakeShareSheet() {
  navigator.canShare = ({ files }) => files[0].type === 'text/plain';
  navigator.share = async ({ files }) => void (globalThis.shared = files[0].text());
}

test('a plan goes from the office to the floor, and the floor’s records merge back once', async () => {
  const { page: office } = await openApp();
  await importAndPlan(office, BOOK, 1000);
  await button(office, 'Issue to the floor').tap();
  await goTo(office, 'Start');
  await button(office, 'Send or back up orders').tap();
  const plan = await downloaded(office);

  const { page: floor } = await openApp({ beforeLoad: fakeShareSheet });
  await chooseFile(floor, 'Restore a backup', 'plan.json', plan.subarray(0, 900));
  await dialog(floor).getByText('cut short or damaged').waitFor();
  await button(dialog(floor), 'Close').tap();
  await chooseFile(floor, 'Open a spreadsheet', 'plan.json', plan);
  await button(dialog(floor), 'Restore').tap();
  await planned(floor);
  await goTo(floor, 'Floor');
  await floor.getByRole('link', { name: /Furnace 1/ }).tap();
  await button(floor, 'Poured').tap();
  await button(floor, 'Send or back up orders').tap();
  await button(dialog(floor), 'Share…').tap();
  const records = await floor.evaluate(() => globalThis.shared);

  await chooseFile(office, 'Restore a backup', 'floor.txt', records);
  expect(await dialog(office).getByLabel('Merge its done work into mine: 1 new record').isChecked()).toBe(
    true,
  );
  expect(await seriousAccessibilityFindings(office)).toEqual([]);
  await button(dialog(office), 'Restore').tap();
  await goTo(office, 'Start');
  await chooseFile(office, 'Restore a backup', 'floor.txt', records);
  await dialog(office).getByText('This device has it').waitFor();
  expect(
    await dialog(office)
      .getByLabel(/^Merge/)
      .count(),
  ).toBe(0);
  await button(dialog(office), 'Close').tap();
  await goTo(office, 'Orders');
  expect(await button(office, /Hub/).innerText()).toMatch(/8 to pour/);
});

test('refused storage and an old backup are said, until everything is backed up', async () => {
  const { page } = await openApp({
    beforeLoad: () => navigator.storage && (navigator.storage.persist = async () => false),
  });
  await importAndPlan(page, BOOK, 1000);
  await page.getByText('The browser has not agreed to keep your work').waitFor();
  await button(page, 'Later').tap();
  await saved(page);

  await page.clock.setFixedTime(new Date('2027-01-13T09:00:00+01:00'));
  await page.reload();
  await page.getByText('"orders" has not been backed up for 9 days.').waitFor();
  await button(page, 'Back up').tap();
  expect(JSON.parse(await downloaded(page))).toMatchObject({
    version: 2,
    scenarios: [{ scenario: { name: 'orders' } }],
  });
  await goTo(page, 'Start');
  await page.getByText('Last backup of everything: 13 Jan 2027.').waitFor();
  await page.getByText('Pourplan is not installed').waitFor();
  expect(await page.getByText('has not been backed up for').count()).toBe(0);
});
