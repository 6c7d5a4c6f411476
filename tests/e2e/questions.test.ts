import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp, planned, seriousAccessibilityFindings } from './app';

// Each piece fills the furnace, which makes four heats a day.
const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg),Due date
1,Hub,GE240,12,1000,2027-03-01`;

test('an enquiry gets two dates and joins the book, and the limit of the day is tried in a copy', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000);
  await goTo(page, 'Compare');
  await button(page, 'When can we deliver?').tap();
  await enter(page, 'Alloy', 'GE240');
  await enter(page, 'Casting weight', '900');
  await button(page, 'Find the date').tap();
  await page
    .getByRole('alert')
    .filter({ hasText: /the shop takes at most 1,000\skg/ })
    .waitFor();

  await enter(page, 'Casting weight', '500');
  await button(page, 'Find the date').tap();
  const [calm, rush] = ['Without delaying anything', 'As a rush'].map((name) =>
    page.getByRole('region', { name }),
  );
  expect(await calm.innerText()).toContain('No other line is delayed.');
  expect(await rush.innerText()).toMatch(/Poured on Mon,? 4 Jan[^]*It delays 1 line/);
  await page.getByText('Still on time').waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(calm, /Add to the book/).tap();
  await page.getByText('The enquiry is in the book').waitFor();

  await button(page, 'What limits today?').tap();
  await page.getByRole('heading', { name: 'The number of heats limits the day most.' }).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Try in a copy: One more heat').tap();
  await expect.poll(() => page.getByRole('article').count()).toBe(5);
  await planned(page);
  await goTo(page, 'Orders');
  await page.getByText(/^2 lines · 13 pieces/).waitFor();
});
