import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE_POLICY, POLICY_HEADER } from '../../src/cli/policy';
import { aimAtValue, button, CACHING, chooseFile, goTo, importAndPlan, openApp, planned, saved } from './app';
import { madeUpBook } from './books';

test('a plan survives a reload with the server gone, and a new one can be made', async () => {
  const { page, stopServer } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await importAndPlan(page, madeUpBook(60), 360);
  const heats = await page.getByRole('article').allInnerTexts();
  expect(heats).toHaveLength(4);
  await saved(page);

  await stopServer();
  await page.reload();
  await planned(page);
  await expect.poll(() => page.getByRole('article').allInnerTexts()).toEqual(heats);

  await aimAtValue(page);
  await button(page, 'Whole book').tap();
  await page.getByRole('group', { name: 'Days of the plan' }).waitFor();
  await planned(page);
  expect(await page.getByText('Not in this plan').count()).toBe(0);

  // Screens and workers that were never loaded while the server ran.
  await goTo(page, 'Shop');
  await page.getByLabel('Minimum charge').waitFor();
  await goTo(page, 'Start');
  await chooseFile(page, 'Open a spreadsheet', 'more.csv', madeUpBook(7));
  await page.getByText('7 order lines found').waitFor();
});

test('every built file is precached, and every icon of the manifest has its stated size', () => {
  const worker = readFileSync('dist/app/sw.js', 'utf8');
  const files = readdirSync('dist/app', { recursive: true }).filter(
    (file) => /\.\w+$/.test(file) && !/^(sw|workbox-\w+)\.js$/.test(file),
  );
  expect(files.some((file) => file.endsWith('.wasm'))).toBe(true);
  expect(files.filter((file) => !worker.includes(file.replaceAll('\\', '/')))).toEqual([]);

  const { icons } = JSON.parse(readFileSync('dist/app/manifest.webmanifest', 'utf8'));
  expect(icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const { src, sizes } of icons) {
    const png = readFileSync(`dist/app/${src}`);
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test('the service worker answers for the app, with any query, and for no other page of the host', async () => {
  const { page, stopServer } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  const address = page.url();
  const [response] = await Promise.all([
    page.waitForResponse(/prices/),
    // Chromium takes an empty 404 for a failure to load.
    page.goto(new URL('prices/', address).href).catch(() => {}),
  ]);
  expect(response.status()).toBe(404);
  await stopServer();
  const tab = await page.context().newPage();
  await tab.goto(new URL('?from=intranet', address).href);
  await tab.getByText('Ready to work offline').waitFor();
});

test('the manual gives the policies that are shipped and tested', () => {
  const lines = readFileSync('docs/reference/hosting.md', 'utf8').split(/\r?\n/);
  expect(lines).toEqual(expect.arrayContaining([PAGE_POLICY, POLICY_HEADER.join(': ')]));
});
