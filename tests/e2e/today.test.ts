import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, planned, saved } from './app';
import { HEADER } from './books';

const BOOK = `${HEADER}\n1,Hub,GE240,12,250,2027-02-20\n2,Ring,CF8M,40,250,2027-02-25`;
const region = (page, name) => page.getByRole('region', { name });

async function nextMorning(page) {
  await saved(page);
  const tab = await page.context().newPage();
  const address = page.url().replace(/#.*/, '');
  await page.close();
  await tab.clock.setFixedTime(new Date('2027-01-05T06:00:00+01:00'));
  await tab.addInitScript(() =>
    addEventListener(
      'click',
      ({ isTrusted }) => (globalThis.taps = (globalThis.taps ?? 0) + isTrusted),
      true,
    ),
  );
  await tab.goto(address);
  return tab;
}

test('a morning takes five taps, and says what today’s file has changed', async () => {
  const { page: monday } = await openApp();
  await importAndPlan(monday, BOOK, 1000, 'Today');
  expect(await region(monday, 'Delivery').innerText()).toMatch(/100%\s+of lines on time[^]*Due-first\s+100%/);
  await button(monday, 'Issue all').tap();
  await monday.getByText('All issued').waitFor();
  expect(await button(monday, 'Update the plan').count()).toBe(0);

  const page = await nextMorning(monday);
  await page.getByText(/Not recorded since Monday 4 January: \d heats/).waitFor();
  await button(page, 'All as planned').tap();
  await chooseFile(page, 'Open today’s file', 'tuesday.csv', `${BOOK}\n3,Lid,GE240,1,300,2027-01-05`);
  await button(page, 'Update the book').tap();
  await button(page, 'Issue all').tap();
  await page.getByText('All issued').waitFor();
  // Opening the app, and picking the file in the system's dialog, are taps that the page does not see.
  // Recording yesterday is one more, where the floor has not done it.
  const [unseen, recording] = [2, 1];
  expect((await page.evaluate(() => globalThis.taps)) + unseen - recording).toBe(5);

  expect(await page.getByText('Not recorded since').count()).toBe(0);
  await expect
    .poll(() => region(page, 'What has changed').innerText())
    .toMatch(/Lid[^]*Now late[^]*It is new in the book/);
  expect(await region(page, 'Late').innerText()).toMatch(/1 line will be late[^]*Lid[^]*Due 5 Jan/);
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /Furnace 1/ }).tap();
  await button(page, 'Poured').tap();
  await goTo(page, 'Today');
  await page.getByText('All issued').waitFor();
  expect(await button(page, 'Update the plan').count()).toBe(0);
});

test('a bare file gets dates, its questions and what is assumed; old routes still lead to their screens', async () => {
  const { page } = await openApp();
  await importAndPlan(page, 'Alloy,Quantity,Poured weight (kg)\nGE240,8,250\nGE240,1,9000', 1000, 'Today');
  expect(await page.getByRole('main').innerText()).toMatch(
    /No line has a due date[^]*Do you heat-treat[^]*Who grinds[^]*1 line gets no date[^]*9,000\skg[^]*What these dates assume/,
  );
  await expect.poll(() => page.getByRole('navigation').getByRole('link').count()).toBe(8);
  for (const [route, name] of Object.entries({
    mould: 'Moulding',
    melt: 'Melt',
    treat: 'Heat treatment',
    grind: 'Grinding',
  })) {
    await page.evaluate((route) => (location.hash = `#/${route}`), route);
    await page.getByRole('heading', { level: 1, name }).waitFor();
  }

  await goTo(page, 'Shop');
  await enter(page, 'Capacity', '10000');
  await goTo(page, 'Today');
  await button(page, 'Update the plan').tap();
  await planned(page);
  expect(await page.getByText('gets no date').count()).toBe(0);
});

test('a scenario without orders asks for them, and takes a file as its book', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n1,Hub,GE240,1,250,2027-02-20`, 1000, 'Orders');
  await button(page, /Hub/).tap();
  await button(page.getByRole('dialog'), /^Delete/).tap();
  await goTo(page, 'Today');
  await page.getByText('There are no orders yet').waitFor();
  await chooseFile(page, 'Open a spreadsheet', 'orders.csv', BOOK);
  await button(page, 'Update the book').tap();
  await page.getByText('2 lines, none late').waitFor();
});
