import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import {
  button,
  chooseFile,
  enter,
  goTo,
  importAndPlan,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';

const HEADER = 'Order,Part,Alloy,Open quantity,Poured weight (kg),Due date,Cooling';
const row = (order, part, quantity) => `${order},${part},GE240,${quantity},250,2027-01-20,none`;
const link = (page, name) => page.getByRole('link', { name }).first();
const now = (page) => page.getByRole('region', { name: 'Now' });
const step = (page, figure, way) => button(page.getByRole('group', { name: figure, exact: true }), way).tap();

/** A lock that is granted once, as on a tablet whose battery then runs low. */
function grantOneWakeLock() {
  let asked = 0;
  const request = async () => (asked++ === 0 ? { release() {} } : Promise.reject(new Error('low battery')));
  Object.defineProperty(navigator, 'wakeLock', { value: { request } });
}

async function workAt(page, station) {
  await page.evaluate(() => (location.hash = '#/floor/places'));
  await link(page, station).tap();
  await now(page).waitFor();
}

async function issueAll(page) {
  await goTo(page, 'Today');
  await planned(page);
  await button(page, /^Issue/).tap();
}

async function morningOf(page, day) {
  await saved(page);
  await page.context().clock.setFixedTime(new Date(`${day}T06:00:00+01:00`));
  await page.reload();
}

async function expectHubs(page, whereabouts) {
  await goTo(page, 'Orders');
  await expect.poll(async () => (await button(page, /Hub/).innerText()).split('\n').at(-1)).toBe(whereabouts);
}

test('days of pouring, grinding, scrap and a fresh file lose no piece', async () => {
  const { page } = await openApp({ beforeLoad: grantOneWakeLock });
  await importAndPlan(page, `${HEADER}\n${row(1, 'Hub', 12)}`, 1000, 'Today');
  await goTo(page, 'Floor');
  await link(page, /Furnace 1/).tap();
  await button(page, 'Issue today’s plan').tap();
  expect(await now(page).innerText()).toMatch(/Heat 1[^]*4 × Hub/);
  expect(await page.getByRole('region', { name: 'Next' }).innerText()).toContain('Heat 2');
  expect((await button(page, 'Poured').boundingBox()).height).toBeGreaterThan(90);

  const mayDim = page.getByText('does not keep the screen awake');
  expect(await mayDim.count()).toBe(0);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await mayDim.waitFor();

  await step(page, 'Of those, scrap', 'More');
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Poured').tap();
  await page.getByText('Heat 1 recorded: 4 pieces, 1 scrap.').waitFor();
  await button(page, 'Poured').tap();
  await saved(page);
  await page.reload();
  await button(page, /Take back\s*Heat 2/).tap();
  await step(page, 'Pieces', 'Fewer');
  await button(page, 'Poured').tap();
  await expectHubs(page, '6 to pour · 6 to grind');

  // Overnight, the ERP has booked the six sound castings off.
  await morningOf(page, '2027-01-05');
  await chooseFile(page, 'Update from a file', 'tuesday.csv', `${HEADER}\n${row(1, 'Hub', 6)}`);
  await button(page, 'When it is poured').tap();
  await page.getByText('The file no longer counts 6 recorded pieces').waitFor();
  await button(page, 'Update the book').tap();
  await expectHubs(page, '6 to pour · 6 to grind');
  await workAt(page, /Furnace 1/);
  await now(page).getByText('Unfinished from Mon 4 Jan').waitFor();

  await goTo(page, 'Grinding');
  await enter(page, 'Of them, do fine work (finish D)', '1');
  await enter(page, 'Grinders', '1');
  await button(page, 'Share out the work').tap();
  await issueAll(page);
  await workAt(page, /Grinder 1/);
  const pieces = now(page).getByRole('group', { name: 'Pieces', exact: true });
  await enter(pieces, 'Pieces', '7');
  await page.getByText('Enter 0 to 6 pieces').waitFor();
  await enter(pieces, 'Pieces', '5');
  await step(page, 'Of those, scrap', 'More');
  await button(page, 'Ground').tap();
  await expectHubs(page, '7 to pour · 1 to grind · 4 at Blasting');

  await goTo(page, 'Floor');
  await link(page, 'History').tap();
  await button(page, 'Heats').tap();
  await page.getByText(/2 heats · 1,750\skg · 7 pieces · 1 scrap/).waitFor();
  await button(page, 'Take back').last().tap();
  expect(await page.getByRole('alert').innerText()).toContain('cannot be taken back');
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Export').tap();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Excel workbook').tap()]);
  expect(recordsIn(await readFile(await download.path())).Weeks).toMatchObject([
    { Stage: 'Melting', Pieces: 7, Scrap: 1, 'Fill (%)': 87.5 },
    { Stage: 'Grinding', Pieces: 5, Scrap: 1 },
  ]);
});

test('a day is recorded with a tap for each department, and an exception after', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n${row(1, 'Hub', 4)}\n${row(1, 'Hub', 3)}`, 1000, 'Today');
  await issueAll(page);
  await goTo(page, 'Floor');
  await button(page, 'All as planned: Melting furnaces').tap();
  await page.getByText('Recorded as planned: 2 heats.').waitFor();
  await button(page, 'All as planned: Moulding lines').tap();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  await page.getByRole('link', { name: 'Enter exceptions' }).last().tap();
  await page.getByText('× Hub (order 1 (1) · due 20 Jan)').first().waitFor();
  await page.getByText('× Hub (order 1 (2) · due 20 Jan)').first().waitFor();
  await button(page, 'Correct').first().tap();
  await page
    .getByRole('dialog')
    .locator('li:first-child > [aria-expanded=false]')
    .evaluateAll(([row]) => row?.click());
  await step(page, 'Of those, scrap', 'More');
  await button(page, 'Save').tap();
  await page.getByText(/2 heats · 1,750\skg · 7 pieces · 1 scrap/).waitFor();

  await goTo(page, 'Orders');
  await button(page, /Hub/).first().tap();
  await enter(page, 'Promised for', '2027-01-15');
  await button(page, 'Save').tap();
  await button(page, /Promised 15 Jan[^]*ready \d+ Jan/).waitFor();
});
