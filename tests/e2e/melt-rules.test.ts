import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp } from './app';
import { HEADER } from './books';

test('the shop’s rules are entered, and the order book shows what follows from them', async () => {
  const { page } = await openApp();
  await importAndPlan(
    page,
    `${HEADER},Ships whole\n1,Jaw,GX120Mn13,4,100,2027-01-20,yes\n1,Hub,GE240,10,100,2027-01-27,`,
    1000,
  );
  await goTo(page, 'Shop');
  await enter(page, 'Working days after pouring', '3');
  await enter(page, 'Scrap allowance', '15');
  await page.getByText('Heats by furnace and weekday').tap();
  await enter(page, 'Friday', '1');
  await page.getByText(/Up to 17 heats/).waitFor();

  await button(page, 'Wash heats').tap();
  for (const family of ['GX120Mn13', 'GE240'])
    await page.getByLabel('Start a group with a family').selectOption(family);
  await page.getByRole('checkbox', { name: 'GE240' }).check();
  await page.getByRole('heading', { name: 'Last melted' }).waitFor();

  await goTo(page, 'Orders');
  await expect.poll(() => page.getByText(/pour by (15 Jan|Jan 15)/).count()).toBe(2);
  await button(page, /Hub/).tap();
  await page.getByText('The scrap allowance adds 2 spare pieces to pour.').waitFor();
  await page.getByLabel('The order ships whole').uncheck();
  await button(page, 'Save').tap();
  await page.getByText(/pour by (22 Jan|Jan 22)/).waitFor();
  expect(await page.getByText('Ships whole').count()).toBe(0);
});
