import { expect, test } from 'vitest';
import {
  aimAtValue,
  button,
  enter,
  goTo,
  importAndPlan,
  openApp,
  openPlanned,
  openWindDemo,
  planned,
  saved,
  startLongSearch,
} from './app';
import { HEADER, madeUpBook } from './books';

test('the wind demo shows castings shared between its furnaces', async () => {
  const { page } = await openWindDemo();
  // On which day the search pours the first of them is open.
  const days = page.getByRole('group', { name: 'Days of the plan' }).getByRole('button');
  for (const day of await days.all()) {
    await day.tap();
    await planned(page);
    if (await page.getByText('Poured together.').count()) break;
  }
  expect(await page.getByText('Poured together.').first().locator('..').innerText()).toMatch(
    /from Furnace 1 and .* from Furnace 2/,
  );
});

test('a starved late order is listed with its reason, poured on one tap, and taken back', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n1,Hub,GE240,40,250,2027-01-20\n2,Cap,CF8M,2,10,2026-12-20`, 1000);
  await aimAtValue(page);
  await page.getByText('1 late line is not in this plan').waitFor();
  expect(await page.getByRole('article').filter({ hasText: 'Cap' }).count()).toBe(0);

  await button(page, 'Pour today').first().tap();
  await page.getByText(/The cost: .*980\skg less metal poured.*1 light heat/).waitFor();
  expect(await page.getByRole('article').filter({ hasText: '2 × Cap' }).innerText()).toContain('Light heat');

  await button(page, 'Take back').tap();
  await page.getByText('1 late line is not in this plan').waitFor();
});

test('a change to the shop marks the plan as outdated, and the new plan obeys it', async () => {
  const { page } = await openPlanned(madeUpBook(60), 360);
  await goTo(page, 'Shop');
  await enter(page, 'Heats a day, each furnace', '2');
  await goTo(page, 'Melt');
  await page.getByText('have changed since this plan was made').waitFor();
  await expect.poll(() => page.getByRole('article').count()).toBe(4);
  await button(page, 'Update the plan').tap();
  await expect.poll(() => page.getByRole('article').count()).toBe(2);

  await goTo(page, 'Shop');
  await enter(page, 'Heats a day, each furnace', '0');
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await page.getByRole('link', { name: 'Go to Shop' }).waitFor();
});

test('Stop ends a long search and keeps its best plan', async () => {
  const { page } = await openPlanned(madeUpBook(60), 360);
  await startLongSearch(page);
  await button(page, 'Stop').tap();
  await page.getByText('Stopped early').waitFor();
  await saved(page);
  await page.reload();
  await page.getByText('Stopped early').waitFor();
  await expect.poll(() => page.getByRole('article').count()).toBeGreaterThan(0);
});

test('a crashed worker gives a message, loses nothing, and the next search works', async () => {
  const { page } = await openPlanned(madeUpBook(60), 360);
  const heats = await page.getByRole('article').allInnerTexts();
  await startLongSearch(page);
  await page
    .workers()
    .find((worker) => !worker.url().includes('coordinator'))
    .evaluate(() => {
      performance.now = () => {
        throw new Error('out of memory');
      };
    });
  expect(await page.getByRole('alert').innerText()).toMatch(/stopped unexpectedly \(out of memory\)/);
  await expect.poll(() => page.getByRole('article').allInnerTexts()).toEqual(heats);

  await startLongSearch(page);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a second tab follows the first, and planning there loses nothing', async () => {
  const { page } = await openPlanned(madeUpBook(60), 360);
  const second = await page.context().newPage();
  await second.goto(page.url());
  await planned(second);

  await goTo(page, 'Shop');
  await enter(page, 'Heats a day, each furnace', '2');
  await button(second, 'Update the plan').tap();
  await goTo(page, 'Melt');
  await expect.poll(() => page.getByRole('article').count()).toBe(2);
});
