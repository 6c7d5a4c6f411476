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

const HEADER = 'Order,Part,Alloy,Open quantity,Poured weight (kg),Due date,Cooling,Soak temperature';
const row = (order, part, quantity) => `${order},${part},GE240,${quantity},250,2027-01-20,air,900`;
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
  await goTo(page, 'Floor');
  await link(page, 'Change place').tap();
  await link(page, station).tap();
  await button(page, 'Issue today’s plan').tap();
}

async function expectHubs(page, whereabouts) {
  await goTo(page, 'Orders');
  await expect.poll(async () => (await button(page, /Hub/).innerText()).split('\n').at(-1)).toBe(whereabouts);
}

test('two days of pouring, grinding, treating, scrap and a fresh file lose no piece', async () => {
  const { page } = await openApp({ beforeLoad: grantOneWakeLock });
  await importAndPlan(page, `${HEADER}\n${row(1, 'Hub', 12)}`, 1000);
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

  await goTo(page, 'Grinding');
  await enter(page, 'Of them, do fine work (finish D)', '1');
  await enter(page, 'Grinders', '1');
  await button(page, 'Share out the work').tap();
  await planned(page);
  await workAt(page, /Grinder 1/);
  await enter(now(page).getByRole('group', { name: 'Pieces', exact: true }), 'Pieces', '7');
  await page.getByText('Enter 0 to 6 pieces').waitFor();
  await enter(now(page).getByRole('group', { name: 'Pieces', exact: true }), 'Pieces', '5');
  await step(page, 'Of those, scrap', 'More');
  await button(page, 'Ground').tap();
  await now(page).getByText('1 × Hub').waitFor();
  await expectHubs(page, '7 to pour · 1 to grind · 4 to treat');

  // Overnight, the ERP has booked the five sound castings off.
  await saved(page);
  await page.context().clock.setFixedTime(new Date('2027-01-05T06:00:00+01:00'));
  await page.reload();
  await chooseFile(
    page,
    'Update from a file',
    'tuesday.csv',
    `${HEADER}\n${row(1, 'Hub', 7)}\n${row(2, 'Cap', 1)}`,
  );
  await page.getByText('The file no longer counts 5 recorded pieces').waitFor();
  await button(page, 'Update the book').tap();
  await expectHubs(page, '7 to pour · 1 to grind · 4 to treat');
  await button(page, /Cap/).tap();
  await page.getByRole('checkbox', { name: /^Hold/ }).check();
  await button(page, 'Save').tap();

  await goTo(page, 'Heat treatment');
  await enter(page, 'Capacity', '600');
  await button(page, 'Plan the loads').tap();
  await planned(page);
  await workAt(page, /Oven 1/);
  await button(page, 'Treated').tap();

  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await planned(page);
  await goTo(page, 'Floor');
  await link(page, 'Change place').tap();
  await link(page, /Furnace 1/).tap();
  await now(page).getByText('Unfinished from Mon 4 Jan').waitFor();
  await button(page, 'Issue today’s plan').tap();
  await button(page, 'Poured').tap();
  await button(page, 'Poured').tap();
  await page.getByText('All the issued work is done here.').waitFor();
  await expectHubs(page, '8 to grind · 4 finished');

  await goTo(page, 'Floor');
  await link(page, 'History').tap();
  await page.getByText(/4 heats · 3,500\skg · 14 pieces · 1 scrap/).waitFor();
  await button(page, 'Take back').last().tap();
  expect(await page.getByRole('alert').innerText()).toContain('cannot be taken back');
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Export').tap();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Excel workbook').tap()]);
  expect(recordsIn(await readFile(await download.path())).Weeks).toMatchObject([
    { Stage: 'Melting', Pieces: 14, Scrap: 1, 'Fill (%)': 87.5 },
    { Stage: 'Heat treatment', Pieces: 4, Scrap: 0 },
    { Stage: 'Grinding', Pieces: 5, Scrap: 1 },
  ]);
});

test('a day is recorded with a tap for each department, and an exception after', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n${row(1, 'Hub', 4)}\n${row(1, 'Hub', 3)}`, 1000);
  for (const station of [/Moulding 1/, /Furnace 1/]) {
    await goTo(page, 'Floor');
    await link(page, /Change place|Moulding 1/).waitFor();
    await page.evaluate(() => (location.hash = '#/floor/places'));
    await link(page, station).tap();
    await button(page, 'Issue today’s plan').tap();
  }
  await link(page, 'Change place').tap();
  await button(page, 'All as planned: Melting furnaces').tap();
  await page.getByText('Recorded as planned: 2 heats.').waitFor();
  await button(page, 'All as planned: Moulding lines').tap();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  await link(page, 'Change place')
    .or(page.getByRole('link', { name: 'Enter exceptions' }).last())
    .tap();
  await page.getByText('4 × Hub (order 1 (1) · due 20 Jan)').waitFor();
  await page.getByText('3 × Hub (order 1 (2) · due 20 Jan)').waitFor();
  await button(page, 'Correct').first().tap();
  await step(page, 'Of those, scrap', 'More');
  await button(page, 'Save').tap();
  await page.getByText(/2 heats · 1,750\skg · 7 pieces · 1 scrap/).waitFor();
});
