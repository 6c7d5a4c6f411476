import { readFile } from 'node:fs/promises';
import { expect } from 'vitest';
import { button } from './app';

export async function downloaded(page, buttonName) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, buttonName).tap()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** Prints as the browser's own command does. Gives the text of each page that the app laid out. */
export async function printed(page, format) {
  await page.evaluate(() => {
    const note = () =>
      (globalThis.pages = [...document.querySelectorAll('.page')].map((one) => one.textContent));
    addEventListener('beforeprint', note, { once: true });
  });
  const pdf = await page.pdf({ format });
  const pages = await page.evaluate(() => globalThis.pages);
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), 'sheets of paper').toHaveLength(pages.length);
  return pages;
}
