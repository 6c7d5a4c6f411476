import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp, planned, seriousAccessibilityFindings } from './app';

// Each piece fills the furnace, which makes four heats a day.
const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg),Due date,Cooling
1,Hub,GE240,12,1000,2027-01-08,none`;

test('an enquiry gets two dates and is promised, and the limit that it meets is tried in a copy', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000);
  await goTo(page, 'Compare');
  await button(page, 'When can we deliver?').tap();
  await enter(page, 'Alloy', 'GE240');
  await enter(page, 'Casting weight', '900');
  await button(page, 'Find the date').tap();
  await page
    .getByRole('alert')
    .filter({ hasText: /no date.*1,000\skg/ })
    .waitFor();

  await enter(page, 'Casting weight', '500');
  await button(page, 'Find the date').tap();
  const [calm, rush] = ['With no other line late', 'As a rush'].map((name) =>
    page.getByRole('region', { name }),
  );
  expect(await calm.innerText()).toContain('No other line becomes late.');
  expect(await rush.innerText()).toMatch(/Poured on Mon,? 4 Jan[^]*1 other line becomes late/);
  await page.getByText('Becomes late', { exact: true }).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(rush, /^Promise/).tap();
  await page.getByText('The enquiry is in the book').waitFor();

  await goTo(page, 'Today');
  await planned(page);
  expect(await button(page, 'Update the plan').count()).toBe(0);

  await page.getByRole('link', { name: 'What would help?' }).tap();
  await page.getByRole('heading', { name: 'The number of heats limits delivery most.' }).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Try in a copy: One more heat').tap();
  await page.getByRole('heading', { name: '1 line sooner' }).waitFor();
  await goTo(page, 'Orders');
  await page.getByText(/^2 lines · 13 pieces/).waitFor();
});
