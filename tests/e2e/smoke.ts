// Works the app through `evaluate` alone, which is all that the drivers of WebKit and Firefox share.
import { expect } from 'vitest';
import { saved } from './saved';

export const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg)
1,Hub,GE240,8,250
2,Gehäuse,CF8M,3,300`;

const text = (page) => page.evaluate(() => document.body.innerText);
export const shown = (page) => expect.poll(() => text(page));
export const heats = (page) =>
  page.evaluate(() => [...document.querySelectorAll('article')].map((heat) => heat.textContent));

/** Repeats `action` in the page until it finds its target and gives true. A failure shows the page's text. */
export const act = (page, action, argument) =>
  expect.poll(async () => (await page.evaluate(action, argument)) || text(page)).toBe(true);

export function press(name) {
  const target = [...document.querySelectorAll('button:enabled, a')].find(
    (one) => one.textContent.trim() === name,
  );
  target?.click();
  return !!target;
}

export function enter([name, value]) {
  const field = [...document.querySelectorAll('label')].find(
    (one) => one.textContent.trim() === name,
  )?.control;
  if (!field) return false;
  field.value = value;
  return ['input', 'change', 'blur'].every((type) => field.dispatchEvent(new Event(type, { bubbles: true })));
}

export function chooseFile(csv) {
  const input = document.querySelector('input[type=file][accept*=csv]');
  if (!input) return false;
  const transfer = new DataTransfer();
  transfer.items.add(new File([csv], 'orders.csv'));
  input.files = transfer.files;
  return input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** From the start screen of a new user. Gives the heats. */
export async function cacheImportAndPlan(page) {
  await shown(page).toContain('Ready to work offline');
  await act(page, chooseFile, BOOK);
  await act(page, enter, ['Capacity', '1000']);
  await act(page, press, 'Make the plan');
  await shown(page).toContain('Plan again');
  await act(page, press, 'Departments');
  await expect.poll(() => heats(page)).toHaveLength(3);
  const planned = await heats(page);
  expect(planned.join()).toMatch(/3\s× Gehäuse/);
  await saved(page);
  return planned;
}

export async function aimAtValueAndProve(page) {
  await act(page, press, 'Priority × kg');
  await act(page, press, 'Prove it');
  await shown(page).toContain('Proved optimal');
}

export async function updateAndPlan(page) {
  await act(page, press, 'Start');
  await shown(page).toContain('Open a spreadsheet');
  await act(page, chooseFile, BOOK.replace(',8,', ',4,'));
  await act(page, press, 'Update the book');
  await shown(page).toMatch(/Plan again[^]*2 heats/);
  await act(page, press, 'Departments');
  await expect.poll(() => heats(page)).toHaveLength(2);
}
