import { expect, test } from 'vitest';
import {
  button,
  enter,
  goTo,
  importAndPlan,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';

const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg),Due date,Cooling
1,Hub,GE240,16,250,2027-01-07,none
2,Cap,GE240,8,250,2027-01-29,none`;

const row = async (page, name) =>
  (await page.getByRole('row', { name }).first().getByRole('cell').allInnerTexts()).map((text) =>
    text.replace(/\s+/g, ' ').trim(),
  );

test('a furnace fails: copy, re-plan, compare, and print one page', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000);
  await goTo(page, 'Compare');
  const longer = button(page.getByRole('group', { name: 'Down', exact: true }), 'More');
  expect(await longer.isDisabled()).toBe(true);
  await button(page, 'Work on a copy').tap();
  await button(page, /copy Open now/).waitFor();

  for (let day = 0; day < 3; day++) await longer.tap();
  await expect.poll(() => row(page, /^Late lines/)).toEqual(['0', '1']);
  await button(page, 'Undo the last change').tap();
  await page.getByText('Furnace 1 is down for 2 working days.').waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  await page.getByRole('link', { name: 'Compare in full' }).tap();
  await button(page, 'Stop').tap();
  await page.getByText('Stopped before every search was made.').waitFor();
  await button(page, 'Go on').tap();
  await page.getByText('All searches are made.').waitFor({ timeout: 45_000 });
  expect(await row(page, /^Late lines/)).toEqual(['0', '1 +1 · worse']);
  expect(await row(page, /^Heats/)).toEqual(['6', '6 Same']);

  const moved = page.getByRole('region', { name: 'Orders that moved' });
  await moved.getByRole('searchbox').fill('hub');
  expect(await moved.getByRole('listitem').allInnerTexts()).toEqual([
    expect.stringMatching(/Hub.*Jan.*Jan\s+\d days later/s),
  ]);
  expect(await seriousAccessibilityFindings(page)).toEqual([]);

  for (const format of ['A4', 'Letter']) {
    await page.evaluate(() =>
      addEventListener(
        'beforeprint',
        () => (globalThis.printed = document.querySelector('.page').textContent),
      ),
    );
    const pdf = await page.pdf({ format });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
    expect(await page.evaluate(() => globalThis.printed)).toMatch(/down for 2 working days.*\d days later/s);
  }

  await button(page, 'Quick changes').tap();
  await button(page.getByRole('group', { name: 'Down', exact: true }), 'Fewer').tap();
  await button(page, 'Add a rush order').tap();
  await button(page, 'Save').tap();
  await expect.poll(() => page.getByText('This is needed.').count()).toBe(2);
  await enter(page.getByRole('dialog'), 'Alloy', 'GE240');
  await enter(page.getByRole('dialog'), 'Casting weight', '100');
  await button(page, 'Save').tap();
  await page.getByText(/Rush order: 1 × .*RUSH-1\. Furnace 1 is down for 1 working day\./).waitFor();
  await button(page, 'Side by side').tap();

  await button(page, /^Rename/).tap();
  await enter(page.getByRole('dialog'), 'Name', 'Breakdown');
  await button(page, 'Save').tap();
  await saved(page);
  await page.reload();
  await button(page, 'Delete Breakdown').tap();
  await button(page.getByRole('dialog'), 'Delete').tap();
  await page.getByText('There is only one scenario so far.').waitFor();
  await goTo(page, 'Melt');
  await planned(page);
  await expect.poll(() => page.getByRole('article').count()).toBe(4);
  await button(page, 'Undo').tap();
  await page.getByText('Breakdown', { exact: true }).waitFor();
});
