import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, openApp, planned } from './app';

/** Breaks out of an attribute, and would make an element that runs code. */
const marked = (word) => `${word}"'><img src=x onerror=alert(1)><script>alert(1)</script>&amp;`;
const cell = (word) => `"${marked(word).replaceAll('"', '""')}"`;
const TEXTS = ['Order', 'Line', 'Part', 'Customer', 'Alloy', 'Flask', 'Cooling'];
const BOOK = [
  [...TEXTS, 'Quantity', 'Casting weight (kg)', 'Soak temperature', 'Due date', 'Stage', cell('Heading')],
  ...['moulding', 'grinding', 'treatment'].map((stage) => [
    ...TEXTS.map(cell),
    stage === 'moulding' ? 40 : 4,
    100,
    900,
    '2027-01-04',
    stage,
    cell('Ignored'),
  ]),
  [...TEXTS.map(cell), cell('Bad'), 100, 900, '2027-01-20', '', ''],
].join('\n');

async function expectText(scope, words) {
  for (const word of words) await expect.poll(() => scope.textContent()).toContain(marked(word));
  expect(await scope.page().locator('img[src=x], [onerror], body script').count()).toBe(0);
}

test('markup in a file and in names stays text on every screen and printout', async () => {
  const { page, faults } = await openApp();
  page.on('dialog', (dialog) => faults.push(`a script ran: ${dialog.message()}`));
  const shows = (...words) => expectText(page.locator('body'), words);
  const link = (name) => page.getByRole('link', { name }).first();
  async function prints(...words) {
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await expectText(page.locator('.paper'), words);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  }
  async function rename(section, name, word) {
    await goTo(page, 'Shop');
    await button(page, section).tap();
    await page.getByRole('group', { name, exact: true }).getByRole('textbox').first().fill(marked(word));
    await page.keyboard.press('Tab');
  }

  // A file's name cannot hold a slash.
  const fileName = '<img src=x onerror=alert(1)>';
  await chooseFile(page, 'Open a spreadsheet', `${fileName}.csv`, BOOK);
  await shows('Heading', 'Order', 'Part', 'Alloy');
  await page.getByText('"Bad"\'><img src=x onerror=alert(1)>').waitFor();
  await enter(page, 'Capacity', '1000');
  await button(page, 'Make the plan').tap();
  await planned(page);
  await page.getByText(fileName).first().waitFor();
  await shows('Order', 'Part', 'Customer');

  await rename('Furnaces', 'Furnace 1', 'Furnace');
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await planned(page);
  await shows('Furnace', 'Part', 'Alloy');
  await prints('Furnace', 'Order', 'Part', 'Alloy', 'Flask');

  await goTo(page, 'Moulding');
  await shows('Part', 'Flask');
  await prints('Order', 'Part');

  await goTo(page, 'Orders');
  await page.getByRole('searchbox').waitFor();
  await shows('Order', 'Part', 'Alloy');

  await goTo(page, 'Heat treatment');
  await enter(page, 'Capacity', '500');
  await button(page, 'Plan the loads').tap();
  await planned(page);
  await shows('Customer', 'Part', 'cooling');
  await prints('Order', 'Part', 'cooling');

  await goTo(page, 'Grinding');
  await enter(page, 'Of them, do fine work (finish D)', '1');
  await enter(page, 'Grinders', '1');
  await button(page, 'Share out the work').tap();
  await planned(page);
  await rename('Grinding', 'Grinder 1', 'Grinder');
  await goTo(page, 'Grinding');
  await button(page, 'Update the plan').tap();
  await planned(page);
  await shows('Grinder', 'Part');
  await prints('Grinder', 'Order', 'Part');

  await goTo(page, 'Schedule');
  await planned(page);
  await button(page, 'Machines').tap();
  await shows('Furnace');
  await button(page, 'Delivery').tap();
  await shows('Order', 'Part');
  await prints('Furnace', 'Order');

  await goTo(page, 'Floor');
  await shows('Furnace', 'Grinder');
  await link(marked('Furnace')).tap();
  await button(page, 'Issue today’s plan').tap();
  await shows('Furnace', 'Order', 'Part', 'Alloy', 'Flask');
  await button(page, 'Poured').tap();
  await link('History').tap();
  await page.getByText('Records, latest first').waitFor();
  await shows('Furnace', 'Order', 'Part');

  await goTo(page, 'Compare');
  await button(page, 'Work on a copy').tap();
  await button(page, /copy Open now/).waitFor();
  await button(page.getByRole('group', { name: 'Down', exact: true }).first(), 'More').tap();
  await shows('Furnace');
  await link('Compare in full').tap();
  await page
    .getByRole('region', { name: 'Orders that moved' })
    .getByText(marked('Part'))
    .first()
    .waitFor({ timeout: 45_000 });
  await shows('Furnace', 'Part');
  await prints('Furnace', 'Part');

  await goTo(page, 'Shop');
  await button(page, 'Alloy families').tap();
  await shows('Alloy');
  await button(page, 'Flasks').tap();
  await shows('Flask');
  for (const section of await page.getByRole('group', { name: 'Shop' }).getByRole('button').all()) {
    await section.tap();
    await shows();
  }
});
