import { expect, test } from 'vitest';
import { aimAtValue, button, enter, goTo, importAndPlan, openApp, planned } from './app';
import { HEADER } from './books';

test('alloys put in one family share a heat, within the flask stock', async () => {
  const { page } = await openApp();
  await importAndPlan(
    page,
    `${HEADER},Flask\n1,Hub,GGG40,4,100,2027-01-20,L\n2,Cap,EN-GJS-400-15,3,100,2027-01-20,S`,
    1000,
  );
  await aimAtValue(page);
  await expect.poll(() => page.getByRole('article').count()).toBe(2);

  await goTo(page, 'Shop');
  await button(page, 'Alloy families').tap();
  await button(page, /^GGG40/).tap();
  await enter(page, 'Name', 'Ductile');
  await page.getByLabel('Move an alloy here').selectOption('EN-GJS-400-15');
  await button(page, 'Save').tap();
  await button(page, 'Flasks').tap();
  await button(page, 'L').tap();
  await enter(page, 'Stock', '3');

  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await page.getByText('Needs 1 L flask; all 3 are in use today.').waitFor();
  await planned(page);
  await expect
    .poll(() => page.getByRole('article').allInnerTexts())
    .toEqual([expect.stringMatching(/Ductile\s+600\skg/)]);
});
