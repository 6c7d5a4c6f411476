import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, planned, saved } from './app';

// Made up. Each piece fills the furnace, which makes four heats a day.
const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg),Due date,Cooling
1,Hub,GE240,4,1000,2027-01-08,none
2,Ring,GE240,6,1000,2027-01-29,none`;

const region = (page, name) => page.getByRole('region', { name }).innerText();

async function morningOf(page, day) {
  await saved(page);
  await page.context().clock.setFixedTime(new Date(`2027-01-${day}T06:00:00+01:00`));
  await page.reload();
  await button(page, 'All as planned').tap();
  await page.getByText('Recorded as planned.').waitFor();
  await planned(page);
}

async function issue(page, label) {
  await goTo(page, 'Today');
  await button(page, label).tap();
  await page.getByText('All issued').waitFor();
}

async function changeTheOriginal(page) {
  await goTo(page, 'Compare');
  await button(page, 'Quick changes').tap();
  await button(page, 'Change the original').tap();
}

test('a promise holds through a new file, and Today names the breakdown that breaks it', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000, 'Today');
  await issue(page, 'Issue all');
  await goTo(page, 'Compare');
  await button(page, 'When can we deliver?').tap();
  await enter(page, 'Alloy', 'GE240');
  await enter(page, 'Casting weight', '500');
  await button(page, 'Find the date').tap();
  await button(page.getByRole('region', { name: 'With no other line late' }), /^Promise/).tap();
  await goTo(page, 'Today');
  await planned(page);

  await morningOf(page, '05');
  await chooseFile(page, 'Open today’s file', 'tuesday.csv', `${BOOK}\n3,Lid,GE240,6,1000,2027-02-05,none`);
  await button(page, 'Update the book').tap();
  await issue(page, 'Issue all');
  await page.getByText('No line has turned late since the plan of Monday 4 January.').waitFor();
  await page.getByText('Melting is the bottleneck.').waitFor();
  const [load] = (await region(page, 'Delivery')).match(/\d+%(?= booked)/);
  await goTo(page, 'Schedule');
  await button(page, 'Machines').tap();
  await page.getByRole('heading', { name: `Melting is the bottleneck, with a load of ${load}` }).waitFor();

  await changeTheOriginal(page);
  const longer = button(page.getByRole('group', { name: 'Down', exact: true }), 'More');
  for (let day = 0; day < 3; day++) await longer.tap();
  await button(page, 'Add a rush order').tap();
  await enter(page.getByRole('dialog'), 'Alloy', 'GE240');
  await enter(page.getByRole('dialog'), 'Casting weight', '500');
  await button(page, 'Save').tap();
  await goTo(page, 'Today');
  await expect
    .poll(() => region(page, 'What has changed'))
    .toMatch(/ENQ-1[^]*Promise broken[^]*Furnace 1 is out\./);
  await planned(page);
  expect(await region(page, 'Today’s work')).toMatch(/Melt\s+No work/);
});
