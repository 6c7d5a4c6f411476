import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { dayAfter, dayOf } from '../../src/foundry/calendar';
import { groupBy, sum } from '../../src/foundry/lists';
import { launchChromium } from '../../tools/browser.js';
import { meltDay } from './problems';
import { figure, median, seedsUpTo, table, type Options } from './section';

const SLOWDOWN = 4;
const [MOST_SCRIPT_KB, MOST_PLAN_MS, MOST_TASK_MS] = [150, 2000, 100];

/** Runs in the page. Times are taken there, so that driving the browser is not counted. */
function instrument() {
  const tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
  let began = 0;
  for (const type of ['pointerup', 'change']) addEventListener(type, () => (began = performance.now()), true);
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.untilShown = async (selector) => {
    while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
    await painted();
    return performance.now() - began;
  };
  globalThis.longestTask = () =>
    Math.max(
      0,
      ...tasks
        .filter(({ startTime, duration }) => startTime + duration > began)
        .map(({ duration }) => duration),
    );
  globalThis.started = globalThis.untilShown('.demo');
}

function bookOf(lines: number) {
  const today = dayOf(new Date());
  const rows = meltDay(1, lines).orders.map(({ id, family, quantity, pouredKg }, index) =>
    [id, `Part ${id}`, family, quantity, pouredKg, dayAfter(today, index % 60)].join(),
  );
  return Buffer.from(['Order,Part,Alloy,Quantity,Poured weight (kg),Due date', ...rows].join('\n'));
}

const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const shown = (page, selector) => page.evaluate((selector) => globalThis.untilShown(selector), selector);

async function openDemo(page, name, note) {
  const first = shown(page, 'section .share');
  await button(page, name).tap();
  note('first plan', await first);
  await button(page, 'Plan again').waitFor();
  note('search ended', await shown(page, 'main'));
  note('longest task', await page.evaluate(() => globalThis.longestTask()));
}

async function importBook(page, lines, note) {
  const time = shown(page, 'main table');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: bookOf(lines) });
  note('preview', await time);
}

/** Zoomed out to the whole schedule, and then panned and zoomed by the wheel in every frame. */
async function panGantt(page, note) {
  await button(page, /Jobbing/).tap();
  await page.getByRole('navigation').getByRole('link', { name: 'Schedule' }).tap();
  await button(page, 'Plan again').waitFor();
  await button(page, 'Show all days').tap();
  const rate = await page.locator('canvas').evaluate(async (canvas) => {
    canvas.scrollIntoView();
    const began = performance.now();
    let frames = 0;
    for (; performance.now() - began < 3000; frames++) {
      const wheel =
        frames % 2
          ? { deltaX: 30 * Math.sin(frames / 9) }
          : { deltaY: -4 * Math.sin(frames / 20), ctrlKey: true };
      canvas.dispatchEvent(new WheelEvent('wheel', { ...wheel, clientX: 600, cancelable: true }));
      // The chart asks for its frame first, or the next turn of the wheel would cancel every drawing.
      await Promise.resolve();
      await new Promise(requestAnimationFrame);
    }
    return (1000 * frames) / (performance.now() - began);
  });
  note('frames a second', rate);
}

const WALKS = [
  ['Tap on the jobbing demo', 3, (page, note) => openDemo(page, /Jobbing/, note)],
  ['Tap on the wind demo', 3, (page, note) => openDemo(page, /Wind-turbine/, note)],
  ['Import of 2,000 lines', 3, (page, note) => importBook(page, 2000, note)],
  ['Import of 20,000 lines', 3, (page, note) => importBook(page, 20_000, note)],
  ['Gantt chart of the whole jobbing demo', 1, panGantt],
];

/** Every walk is a first visit, with nothing cached. */
async function walk(browser, address, steps, notes) {
  const context = await browser.newContext({
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    locale: 'en-GB',
  });
  context.setDefaultTimeout(60_000);
  await context.addInitScript(instrument);
  const page = await context.newPage();
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.goto(address);
  const startMs = await page.evaluate(() => globalThis.started);
  const scripts = await page.evaluate(
    (until) =>
      performance
        .getEntriesByType('resource')
        .filter(({ name, startTime }) => name.endsWith('.js') && startTime < until)
        .map(({ name }) => new URL(name).pathname),
    startMs,
  );
  notes.push(
    ['Cold start', 'start screen', startMs],
    [
      'Cold start',
      'gzipped script',
      sum(scripts, (path) => gzipSync(readFileSync(`dist/app${path}`)).length) / 1000,
    ],
  );
  // A person reads the start screen before tapping.
  await page
    .getByText(/offline/i)
    .first()
    .waitFor();
  await page.waitForTimeout(1000);
  await steps(page);
  await context.close();
}

export default async function tablet(options: Options) {
  execSync('npm run -s build:app', { stdio: 'ignore' });
  const browser = await launchChromium();
  const server = createServer(sirv('dist/app'));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const version = browser.version();
  const notes = [];
  try {
    for (const [name, runs, steps] of WALKS)
      for (let left = seedsUpTo(runs, options).length; left > 0; left--)
        await walk(
          browser,
          `http://127.0.0.1:${server.address().port}/`,
          (page) => steps(page, (what, value) => notes.push([name, what, value])),
          notes,
        );
  } finally {
    await browser.close();
    server.close();
  }

  const figures = [...groupBy(notes, ([name, what]) => `${name} ${what}`).values()].map((same) => {
    const values = same.map(([, , value]) => value);
    return {
      name: same[0][0],
      what: same[0][1],
      middle: median(values),
      most: Math.max(...values),
      runs: same.length,
    };
  });
  const written = (what, value) =>
    what === 'longest task' && value === 0
      ? 'under 50 ms'
      : `${figure(value, 2)}${{ 'gzipped script': ' kB', 'frames a second': '' }[what] ?? ' ms'}`;
  const verdict = (what, limit) =>
    figures.every((each) => each.what !== what || each.middle <= limit) ? 'met' : 'missed';
  return [
    table(
      ['What', 'Figure', 'Median', 'Greatest', 'Runs'],
      figures.map(({ name, what, middle, most, runs }) => [
        name,
        what,
        written(what, middle),
        written(what, most),
        runs,
      ]),
    ),
    `Chromium ${version}. Targets, by the medians: at most ${MOST_SCRIPT_KB} kB of script, ${verdict('gzipped script', MOST_SCRIPT_KB)}; ` +
      `a first plan on Today within ${MOST_PLAN_MS / 1000} s, ${verdict('first plan', MOST_PLAN_MS)}; no task over ${MOST_TASK_MS} ms, ${verdict('longest task', MOST_TASK_MS)}.`,
  ].join('\n\n');
}
