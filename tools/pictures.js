// Takes the manual's pictures from the built app, on a fixed day. Usage: npm run pictures [-- FOLDER]
// The searches run against the clock, so a busy machine gives pictures of poorer plans.
import { spawn } from 'node:child_process';
import { launchChromium } from './browser.js';

/** @import { Locator, Page } from 'playwright-core' */

const folder = process.argv[2] ?? 'docs/pictures';
const MONDAY_MORNING = new Date('2027-01-04T06:00:00+01:00');
const TABLET = { width: 1024, height: 768 };

const HEADINGS = 'Order,Line,Part,Alloy,Quantity,Casting weight (kg),Due date';
const ORDERS = [
  '00731,10,Valve body,GS-52,12,61.5,2027-01-22',
  '00731,20,Bonnet,GS-52,12,24,2027-01-22',
  '00735,10,Pump casing,CF8M,4,140,2027-01-29',
  '00738,10,Impeller,CF8M,10,38,2027-02-05',
  '00742,10,Gear blank,42CrMo4,6,210,2027-02-12',
];
const NEXT_ORDERS = [
  '00731,10,Valve body,GS-52,16,61.5,2027-01-22',
  ORDERS[1],
  '00735,10,Pump casing,CF8M,4,140,2027-01-20',
  ORDERS[3],
  '00750,10,Bearing housing,GS-52,8,95,2027-02-19',
];

/** @type {(scope: Page | Locator, name: string | RegExp) => Locator} */
const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** @type {(page: Page, screen: string) => Promise<void>} */
async function goTo(page, screen) {
  const link = page.getByRole('navigation').getByRole('link', { name: screen, exact: true });
  await link.tap();
  await link.and(page.locator('[aria-current]')).waitFor();
}

/** @type {(page: Page, label: string, text: string) => Promise<void>} */
async function enter(page, label, text) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.blur();
}

/** @type {(page: Page, buttonName: string, rows: string[]) => Promise<void>} */
async function openOrders(page, buttonName, rows) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).tap()]);
  const buffer = Buffer.from([HEADINGS, ...rows].join('\n'));
  await chooser.setFiles({ name: 'Made-up orders.csv', mimeType: 'text/csv', buffer });
}

/**
 * Of the whole screen or a part, once nothing is searched or left to draw.
 * @type {(name: string, page: Page, part?: Locator) => Promise<void>}
 */
async function take(name, page, part) {
  await page.waitForFunction(
    () =>
      document.fonts.status === 'loaded' &&
      !document.querySelector('[data-pending], [aria-busy=true], [role=progressbar]'),
  );
  await page.locator('.toasts').evaluate((toasts) => (toasts.style.display = 'none'));
  await (part ?? page).screenshot({ path: `${folder}/${name}.png`, animations: 'disabled' });
  console.log(`${folder}/${name}.png`);
}

/** @type {(page: Page) => Promise<void>} */
async function ownOrders(page) {
  await openOrders(page, 'Open a spreadsheet', ORDERS);
  await enter(page, 'Capacity', '2000');
  await take('import', page);
  await button(page, 'Make the plan').tap();
  await button(page, 'Plan again').waitFor();

  await openOrders(page, 'Open today’s file', NEXT_ORDERS);
  await button(page, 'Update the book').waitFor();
  await take('update', page);
}

/** @type {(page: Page) => Promise<void>} */
async function demo(page) {
  await button(page, /Jobbing steel foundry/).tap();
  await page.getByText('of lines on time').waitFor();
  await button(page, 'Plan again').waitFor();
  await take('today', page);
  await take('late', page, page.getByRole('region', { name: 'Late', exact: true }));

  await goTo(page, 'Departments');
  await goTo(page, 'Melt');
  const handle = button(page, /^Move or pin/).first();
  await handle.waitFor();
  await take('melt', page);
  await handle.tap();
  await take('move', page, page.getByRole('dialog'));
  await page.keyboard.press('Escape');

  await goTo(page, 'Shop');
  await button(page, 'Alloy families').tap();
  await button(page, 'Add a family').waitFor();
  await take('shop', page);

  await goTo(page, 'Compare');
  await button(page, 'When can we deliver?').tap();
  await enter(page, 'Alloy', 'WCB');
  await enter(page, 'Quantity', '20');
  await enter(page, 'Casting weight', '120');
  await button(page, 'Find the date').tap();
  await button(page, /^Promise/)
    .first()
    .waitFor();
  await take('enquiry', page);

  await button(page, 'Quick changes').tap();
  await button(page, 'Work on a copy').tap();
  await button(page, /copy Open now/).waitFor();
  await button(page, 'Add a furnace').first().tap();
  await page.getByText('Only figures in colour differ').waitFor();
  await page.getByRole('region', { name: 'Effect on the plan' }).getByRole('heading', { level: 3 }).waitFor();
  await take('what-if', page);
  await button(page, 'Jobbing steel foundry').tap();
  await button(page, 'Work on a copy').waitFor();

  await goTo(page, 'Today');
  await button(page, 'Issue all').tap();
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /heats to pour/ }).tap();
  await button(page, 'Poured').waitFor();
  await take('floor', page);
}

/** A headless browser refuses what an installed app is granted, and the app would warn of that. */
function asInstalled() {
  navigator.storage.persist = navigator.storage.persisted = async () => true;
  Object.defineProperty(navigator, 'wakeLock', { value: { request: async () => ({ release() {} }) } });
}

const server = spawn(process.execPath, ['dist/cli/pourplan.js', 'serve', '--port', '0']);
process.on('exit', () => server.kill());
const address = await new Promise((resolve, reject) => {
  let said = '';
  server.stderr.on('data', (text) => {
    said += text;
    const [found] = /http:\S+\//.exec(said) ?? [];
    if (found) resolve(found);
  });
  server.on('close', () => reject(new Error(`The app is not served. Run "npm run build" first.\n${said}`)));
});

const browser = await launchChromium();
for (const walk of [ownOrders, demo]) {
  const context = await browser.newContext({
    viewport: TABLET,
    hasTouch: true,
    locale: 'en-GB',
    timezoneId: 'Europe/Berlin',
    serviceWorkers: 'block',
  });
  context.setDefaultTimeout(90_000);
  await context.clock.setFixedTime(MONDAY_MORNING);
  await context.addInitScript(asInstalled);
  const page = await context.newPage();
  await page.goto(address);
  await walk(page);
  await context.close();
}
await browser.close();
server.kill();
