// Drives the built app in Chromium.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../tools/browser.js';
import { serve, SUB_PATH } from './host';
import { saved } from './saved';

export { saved };

/** A Monday. */
export const TODAY = '2027-01-04';

/** For `openApp`. Caching the whole app takes seconds, so only the tests of offline use let it happen. */
export const CACHING = { serviceWorkers: 'allow' };

/** One for each process of the test run, which ends it. Its contexts share nothing. */
let launched;

/** A new user's tablet, or one that has `stored` something. The test fails if the page throws or contacts another origin. */
export async function openApp({ beforeLoad, stored, route = '', ...options } = {}) {
  const { origin, stop, publish } = await serve();
  const browser = await (launched ??= launchChromium());
  const context = await browser.newContext({
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    locale: 'en-GB',
    timezoneId: 'Europe/Berlin',
    serviceWorkers: 'block',
    storageState: stored && { cookies: [], origins: [{ ...stored, origin }] },
    ...options,
  });
  context.setDefaultTimeout(20_000);
  await context.clock.setFixedTime(new Date(`${TODAY}T06:00:00+01:00`));
  const faults = [];
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('request', (request) => request.url().includes(origin) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    await stop();
    expect(faults).toEqual([]);
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI, violatedDirective }) =>
      reportError(new Error(`${violatedDirective} blocked ${blockedURI}`)),
    ),
  );
  if (beforeLoad) await context.addInitScript(beforeLoad);
  const page = await context.newPage();
  await page.goto(origin + SUB_PATH + route);
  return { page, stopServer: stop, publish, faults };
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: typeof name === 'string' });

const DEPARTMENTS = ['Moulding', 'Melt', 'Heat treatment', 'Grinding'];

/** Waits for the new screen, since the old one stays for a moment after the tap. */
export async function goTo(page, screen) {
  const link = page.getByRole('navigation').getByRole('link', { name: screen, exact: true });
  if (DEPARTMENTS.includes(screen) && !(await link.isVisible())) await goTo(page, 'Departments');
  await link.tap();
  await link.and(page.locator('[aria-current]')).waitFor();
  await page.getByRole('heading', { level: 1 }).waitFor();
}

export async function enter(scope, label, text) {
  const field = scope.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.blur();
}

/** Waits until a plan is shown and no search runs. */
export async function planned(page) {
  await button(page, 'Plan again').waitFor();
  await drawn(page);
}

async function plannedOn(page, screen) {
  await planned(page);
  if (screen === 'Today') return;
  await goTo(page, screen);
  await drawn(page);
}

/** Keeps the best plan so far: for a large book, the rest takes many seconds. */
export async function stopSearch(page, label = 'Stop') {
  // The search may end at any moment, and the same button then starts another.
  await button(page, label).evaluateAll(
    ([stop], label) => stop?.innerText.includes(label) && stop.click(),
    label,
  );
  // A search holds this lock until its last plan has come.
  await page.evaluate(() => navigator.locks.request('pourplan-search', () => {}));
}

async function firstPlanOn(page, screen) {
  await page.getByText('of lines on time').waitFor();
  await stopSearch(page);
  await plannedOn(page, screen);
}

/** Opens on Today, and goes on to `screen` with the first plan. */
export async function openDemo(page, name, screen = 'Melt') {
  await button(page, name).tap();
  await firstPlanOn(page, screen);
}

const storages = new Map();

/** A tablet on which `plan` has been done. That is done once for each `key`, and later tablets get a copy of the storage. */
async function openAfter(key, plan, { route = '#/melt', ...options }) {
  if (!storages.has(key)) {
    const { page } = await openApp();
    await plan(page);
    await saved(page);
    storages.set(key, (await page.context().storageState({ indexedDB: true })).origins[0]);
    await page.close();
  }
  const app = await openApp({ ...options, route, stored: storages.get(key) });
  await planned(app.page);
  expect(app.page.workers(), 'the stored plan needs no search').toEqual([]);
  return app;
}

export const openPlanned = (csv, capacityKg, options = {}) =>
  openAfter(capacityKg + csv, (page) => importAndPlan(page, csv, capacityKg, 'Today'), options);

export const openWindDemo = (options = {}) =>
  openAfter('wind', (page) => openDemo(page, /Wind-turbine/, 'Today'), options);

export async function chooseFile(page, buttonName, name, contents) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).tap()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
}

async function importBook(page, csv, capacityKg) {
  await chooseFile(page, 'Open a spreadsheet', 'orders.csv', csv);
  await enter(page, 'Capacity', String(capacityKg));
  await button(page, 'Make the plan').tap();
}

export async function importAndPlan(page, csv, capacityKg, screen = 'Melt') {
  await importBook(page, csv, capacityKg);
  await plannedOn(page, screen);
}

/** For a test to which any plan will do. */
export async function importWithFirstPlan(page, csv, capacityKg, screen = 'Melt') {
  await importBook(page, csv, capacityKg);
  await firstPlanOn(page, screen);
}

/** The papers' aim, which plans a day at a time and can be proved. */
export async function aimAtValue(page) {
  await button(page, 'Priority × kg').tap();
  await button(page, 'Whole book').waitFor();
  await planned(page);
}

/** By all of axe's rules, or only by some. */
export async function seriousAccessibilityFindings(page, runOnly) {
  if (!(await page.evaluate(() => 'axe' in globalThis)))
    await page.evaluate(
      await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'),
    );
  const { violations } = await page.evaluate(
    (runOnly) => globalThis.axe.run({ runOnly, resultTypes: ['violations'] }),
    runOnly,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** With a real finger, as the browser sees it. */
export async function dragByTouch(from, to) {
  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  await from.tap({ trial: true });
  const [start, end] = [await middleOf(from), await middleOf(to)];
  const session = await from.page().context().newCDPSession(from.page());
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', start);
  for (const share of [0.1, 0.5, 1])
    await touch('touchMove', {
      x: start.x + share * (end.x - start.x),
      y: start.y + share * (end.y - start.y),
    });
  // A finger that lifts in motion flings, and the browser then swallows the next tap.
  await from.page().waitForTimeout(150);
  await touch('touchEnd');
}

export const drawn = (page) => page.waitForFunction(() => !document.querySelector('[data-pending]'));

export async function startLongSearch(page) {
  await button(page, 'Advanced').tap();
  await page.getByLabel('Search method').selectOption({ index: 1 });
  await enter(page, 'Search time', '3600');
  await enter(page, 'Generations', '100000');
  await button(page.getByRole('dialog'), 'Plan').tap();
  await page.waitForFunction(() => parseFloat(document.querySelector('[role=progressbar]')?.style.scale) > 0);
}
