import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  aimAtValue,
  button,
  CACHING,
  goTo,
  importAndPlan,
  importWithFirstPlan,
  openApp,
  planned,
  saved,
  startLongSearch,
} from './app';
import { madeUpBook } from './books';

/** The page's first script, and every one that it has loaded since. */
const scriptsOf = async (page) =>
  (
    await page
      .locator('script[src], link[rel=modulepreload]')
      .evaluateAll((tags) => tags.map(({ src, href }) => src ?? href))
  ).map((address) => basename(address));

function copyOfApp() {
  const folder = mkdtempSync(join(tmpdir(), 'pourplan-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('dist/app', folder, { recursive: true });
  return folder;
}

/** As after a change to every source file: each script has another name, and the page another revision. */
function versionWithNewScripts() {
  const folder = copyOfApp();
  const scripts = readdirSync(`${folder}/assets`).filter((name) => name.endsWith('.js'));
  const renamed = (text) => text.replace(/-[\w-]{8}\.js\b/g, (end) => end.replace('.js', '-next.js'));
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const text = renamed(readFileSync(`${folder}/${file}`, 'utf8'));
    rmSync(`${folder}/${file}`);
    writeFileSync(`${folder}/${renamed(file)}`, text.replace('{url:"index.html",revision:"', '$&next'));
  }
  return folder;
}

/** The same app with one more file to download, which a broken version lacks. */
function versionWith(file, { isBroken = false } = {}) {
  const folder = copyOfApp();
  const worker = readFileSync('dist/app/sw.js', 'utf8');
  writeFileSync(`${folder}/sw.js`, worker.replace('[{url:', `[{url:"${file}",revision:null},{url:`));
  if (!isBroken) writeFileSync(`${folder}/${file}`, '');
  return folder;
}

test('a new version waits for consent and for every search, and no tab mixes the two builds', async () => {
  const next = versionWithNewScripts();
  const { page, publish } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await importAndPlan(page, madeUpBook(60), 360, 'Today');
  await saved(page);
  const [oldFiles, newFiles] = ['dist/app', next].map((build) => readdirSync(`${build}/assets`));
  const expectOnly = async (tab, files) =>
    expect(files).toEqual(expect.arrayContaining(await scriptsOf(tab)));

  publish(next);
  await page.reload();
  await page.getByText('A new version of Pourplan is ready.').waitFor();
  await goTo(page, 'Shop');
  await page.getByLabel('Minimum charge').waitFor();
  await expectOnly(page, oldFiles);

  const searching = await page.context().newPage();
  await searching.goto(page.url().replace(/#.*/, '#/melt'));
  await planned(searching);
  await startLongSearch(searching);
  await button(page, 'Update').tap();
  await page.getByText('Updating as soon as no search is running').waitFor();
  await page.waitForTimeout(1500);
  await expectOnly(page, oldFiles);

  await Promise.all([
    page.waitForEvent('load'),
    searching.waitForEvent('load'),
    button(searching, 'Stop').tap(),
  ]);
  await searching.getByText('Stopped early').waitFor();
  await page.getByLabel('Minimum charge').waitFor();
  for (const tab of [page, searching]) await expectOnly(tab, newFiles);
  expect(oldFiles).not.toEqual(expect.arrayContaining(await scriptsOf(page)));
}, 120_000);

/** Lets an hour pass. Gives the state in which the download of the new version ends. */
async function hourlyDownload(page) {
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    globalThis.ending = new Promise((resolve) =>
      registration.addEventListener('updatefound', () =>
        registration.installing.addEventListener('statechange', ({ target }) => resolve(target.state)),
      ),
    );
  });
  await page.clock.fastForward('01:00:00');
  return page.evaluate(() => globalThis.ending);
}

test('versions are offered after a failed download and a closed prompt, and wait for a proof', async () => {
  const { page, publish } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await importWithFirstPlan(page, madeUpBook(20), 360);
  const prompt = page.getByText('A new version of Pourplan is ready.');
  const dismiss = () => button(prompt.locator('..'), 'Close').tap();

  publish(versionWith('second.txt', { isBroken: true }));
  expect(await hourlyDownload(page)).toBe('redundant');
  expect(await prompt.count()).toBe(0);
  publish(versionWith('third.txt'));
  expect(await hourlyDownload(page)).toBe('installed');
  await dismiss();
  await page.clock.fastForward('01:00:00');
  await dismiss();
  publish(versionWith('fourth.txt'));
  expect(await hourlyDownload(page)).toBe('installed');

  await aimAtValue(page);
  // A proof that lasts until it is stopped.
  await page.evaluate(() => {
    globalThis.isOldPage = true;
    Worker.prototype.postMessage = () => {};
  });
  await button(page, 'Prove it').tap();
  await button(page, 'Update').tap();
  await page.waitForTimeout(2500);
  expect(await page.evaluate(() => globalThis.isOldPage)).toBe(true);
  await Promise.all([page.waitForEvent('load'), button(page, 'Stop proving').tap()]);
  expect(await page.evaluate(async () => !!(await caches.match('fourth.txt')))).toBe(true);
});
