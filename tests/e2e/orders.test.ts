import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, saved } from './app';
import { HEADER, madeUpBook } from './books';

const rows = (page) => page.locator('button.order');

test('20,000 lines are searched, filtered and sorted, with only those in view drawn', async () => {
  const { page } = await openApp();
  await chooseFile(page, 'Open a spreadsheet', 'orders.csv', madeUpBook(20_000, 40));
  await enter(page, 'Capacity', '4000');
  await button(page, 'Make the plan').tap();
  await button(page, 'Stop').tap();
  await goTo(page, 'Orders');
  await page.getByText(/^20,000 lines/).waitFor();
  await rows(page).first().waitFor();
  expect(await rows(page).count()).toBeLessThan(40);

  await button(page, 'Sort by Order').tap();
  await button(page, 'Sort by Order').tap();
  await expect.poll(() => rows(page).first().innerText()).toMatch(/^19999/);
  await page.getByLabel('Alloy family').selectOption('Alloy 7');
  await page.getByText(/^500 of 20,000 lines/).waitFor();
  await page.getByRole('searchbox').fill('part 12007');
  await page.getByText(/^1 of 20,000 lines/).waitFor();
});

test('an order is added, corrected, edited, deleted and brought back, and its text stays text', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n007,Hub,GE240,4,250,2027-01-20`, 1000);
  await goTo(page, 'Orders');
  const dialog = page.getByRole('dialog');

  await button(page, 'Add an order').tap();
  await enter(dialog, 'Part', '<img src=x> & Co');
  await enter(dialog, 'Alloy', 'ge 240');
  await enter(dialog, 'Quantity', '2.5');
  await button(dialog, 'Save').tap();
  await dialog.getByText('Enter a whole number from 1').waitFor();
  await dialog.getByText('Enter the casting weight, the poured weight or both.').waitFor();
  await enter(dialog, 'Quantity', '3');
  await enter(dialog, 'Poured weight', '13,75');
  await dialog.getByLabel('Casting weight').fill('20');
  await dialog.getByLabel('Casting weight').press('Enter');
  await dialog.getByText(/is less than the casting weight/).waitFor();
  await enter(dialog, 'Casting weight', '9');
  await button(dialog, 'Save').tap();
  expect(await rows(page).filter({ hasText: '<img src=x> & Co' }).innerText()).toMatch(/13\.75\skg/);

  await rows(page).filter({ hasText: 'Hub' }).tap();
  await dialog.getByLabel('Quantity').fill('9');
  await dialog.getByLabel('Quantity').press('Enter');
  await page.getByText(/^2 lines · 12 pieces/).waitFor();

  await rows(page).filter({ hasText: 'Edited' }).tap();
  await button(dialog, 'Delete').tap();
  await page.getByText(/^1 line · 3 pieces/).waitFor();
  await button(page, 'Undo').tap();
  await saved(page);
  await page.reload();
  await page.getByText(/^2 lines · 12 pieces/).waitFor();
});
