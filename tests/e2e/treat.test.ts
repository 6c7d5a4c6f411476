import { expect, test } from 'vitest';
import { button, enter, importAndPlan, openApp, planned } from './app';

// The furnace has time for two loads a day.
const BOOK = `Order,Part,Alloy,Quantity,Casting weight (kg),Cooling,Soak temperature (°C),Stage,Due date
1,Hub,GE240,20,100,air,900,Heat treatment,2027-01-05
2,Cap,CF8M,2,100,,,Heat treatment,2027-02-01`;

test('a furnace and a recipe are entered in place, and a light load is run anyway, printed and proved', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 2000, 'Heat treatment');
  await enter(page, 'Capacity', '1000');
  await button(page, 'Plan the loads').tap();
  await page.getByText('CF8M cannot be loaded without a recipe.').waitFor();
  await planned(page);
  await expect
    .poll(() => page.getByRole('article').allInnerTexts())
    .toEqual([
      expect.stringMatching(/1,000\skg[^]*In at 06:00[^]*Set to 900\s°C/),
      expect.stringMatching(/1,000\skg[^]*In at 18:00/),
    ]);

  await button(page, 'Enter the recipe').first().tap();
  await enter(page, 'Cooling', 'Water');
  await enter(page, 'Soak temperature', '1080');
  await button(page, 'Save').tap();
  await page.getByText('Loaded on 5 Jan, in time.').waitFor();
  await planned(page);
  await button(page, 'Run it anyway').tap();
  await page
    .getByRole('article')
    .filter({ hasText: /Light load.*2 × Cap/s })
    .waitFor();
  await planned(page);
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);

  await button(page, 'Prove it').tap();
  await page.getByText('not by running times or delivery dates').waitFor();
  expect(await page.getByText('best possible').count()).toBe(0);
});
