import { expect, onTestFinished, test } from 'vitest';
import { skipsWebKit } from '../../tools/browser.js';
import { serve, SUB_PATH } from './host';
import { saved } from './saved';
import { openWebKit } from './webkit';

const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg)
1,Hub,GE240,8,250
2,Gehäuse,CF8M,3,300`;

const text = (page) => page.evaluate(() => document.body.innerText);
const shown = (page) => expect.poll(() => text(page));
const heats = (page) =>
  page.evaluate(() => [...document.querySelectorAll('article')].map((heat) => heat.textContent));

/** Repeats `action` in the page until it finds its target and gives true. A failure shows the page's text. */
const act = (page, action, argument) =>
  expect.poll(async () => (await page.evaluate(action, argument)) || text(page)).toBe(true);

function press(name) {
  const target = [...document.querySelectorAll('button:enabled, a')].find(
    (one) => one.textContent.trim() === name,
  );
  target?.click();
  return !!target;
}

function enter([name, value]) {
  const field = [...document.querySelectorAll('label')].find(
    (one) => one.textContent.trim() === name,
  )?.control;
  if (!field) return false;
  field.value = value;
  return ['input', 'change', 'blur'].every((type) => field.dispatchEvent(new Event(type, { bubbles: true })));
}

function chooseFile(csv) {
  const input = document.querySelector('input[type=file][accept*=csv]');
  if (!input) return false;
  const transfer = new DataTransfer();
  transfer.items.add(new File([csv], 'orders.csv'));
  input.files = transfer.files;
  return input.dispatchEvent(new Event('change', { bubbles: true }));
}

if (skipsWebKit) process.stderr.write('SKIP_WEBKIT=1: the WebKit test is skipped.\n');

test.skipIf(skipsWebKit)('WebKit imports and plans, and reloads and plans with the server gone', async () => {
  const { origin, stop } = await serve();
  onTestFinished(stop);
  const page = await openWebKit();
  await page.goto(origin + SUB_PATH);
  await shown(page).toContain('Ready to work offline');
  await act(page, chooseFile, BOOK);
  await act(page, enter, ['Capacity', '1000']);
  await act(page, press, 'Plan the melt');
  await shown(page).toContain('Plan again');
  await expect.poll(() => heats(page)).toHaveLength(3);
  const planned = await heats(page);
  expect(planned.join()).toMatch(/3\s× Gehäuse/);
  await saved(page);

  await stop();
  await page.reload();
  await expect.poll(() => heats(page)).toEqual(planned);

  await act(page, press, 'Start');
  await shown(page).toContain('Open a spreadsheet');
  await act(page, chooseFile, BOOK.replace(',8,', ',4,'));
  for (const name of ['Update the book', 'Melt', 'Update the plan']) await act(page, press, name);
  await expect.poll(() => heats(page)).toHaveLength(2);
});
