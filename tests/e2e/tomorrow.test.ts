import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, seriousAccessibilityFindings } from './app';

const fileOf = (...rows) =>
  ['Order,Part,Alloy,Open quantity,Poured weight (kg),Due date,Stage', ...rows].join('\n');
const hub = (stage) => `1,Hub,GE240,11,100,2027-02-20,${stage}`;
const valve = (pieces) => `2,Valve,GE240,${pieces},70,2027-02-25,Moulding`;

test('a later file asks once when pieces are booked off, offers a typed order’s twin, and loses no casting', async () => {
  const { page } = await openApp();
  await importAndPlan(page, fileOf(hub('Moulding'), valve(36)), 1000, 'Today');
  await goTo(page, 'Orders');
  for (const [part, pieces] of Object.entries({ Hub: '8', Valve: '14' })) {
    await button(page, new RegExp(part)).tap();
    await enter(page, 'Poured', pieces);
    await button(page, 'Save').tap();
  }
  await button(page, 'Add an order').tap();
  const typed = { Part: 'Hammer', Alloy: 'GE240', Quantity: '4', 'Poured weight': '85' };
  for (const [label, text] of Object.entries(typed)) await enter(page.getByRole('dialog'), label, text);
  await button(page, 'Save').tap();

  const hammer = '3,Hammer,GE240,4,85,2027-01-20,Moulding';
  await chooseFile(page, 'Update from a file', 'next.csv', fileOf(hub('Shakeout'), valve(30), hammer));
  await page.getByText('no heat is recorded for 3 pieces').waitFor();
  await button(page, 'When it is delivered').tap();
  expect(await button(page, 'Update the book').isDisabled()).toBe(true);
  await button(page, 'The same order: pour it once').tap();
  // Counts that were typed in have no day, so these pieces may have been delivered.
  await page.getByLabel('The customer cut the order').check();
  await page.getByText('To pour: 22 → 16').waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Update the book').tap();
  await button(page, 'Add an order').waitFor();
  await page.getByText('3 to pour · 8 to grind').waitFor();
  await page.getByText('16 to pour · 14 to grind').waitFor();
  await expect.poll(() => button(page, /Hammer/).count()).toBe(1);

  await chooseFile(page, 'Update from a file', 'last.csv', fileOf(hub('Shakeout'), valve(28), hammer));
  expect(await button(page, 'Update the book').isEnabled()).toBe(true);
  expect(await button(page, 'When it is delivered').count()).toBe(0);
});
