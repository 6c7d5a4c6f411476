import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp, planned } from './app';

const BOOK = `Order,Part,Alloy,Quantity,Casting weight (kg),Cooling,Soak temperature (°C)
1,Hub,GE240,8,100,air,900
2,Cap,CF8M,2,100,,`;

test('a furnace and a recipe are entered in place, and a light load is run anyway and printed', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 2000);
  await goTo(page, 'Heat treatment');
  await enter(page, 'Capacity', '1000');
  await button(page, 'Plan the loads').tap();
  await page.getByText('CF8M cannot be loaded without a recipe.').waitFor();
  await page.getByText('the whole book is planned here').waitFor();
  expect(await page.getByRole('article').allInnerTexts()).toEqual([
    expect.stringMatching(/800\skg[^]*Set to 900\s°C/),
  ]);

  await button(page, 'Enter the recipe').first().tap();
  await enter(page, 'Cooling', 'Water');
  await enter(page, 'Soak temperature', '1080');
  await button(page, 'Save').tap();
  await page.getByText(/200\skg are waiting; 300\skg are missing/).waitFor();
  await button(page, 'Run it anyway').first().tap();
  await page.getByRole('article').filter({ hasText: 'Light load' }).waitFor();
  await planned(page);
  expect((await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);

  await button(page, 'Take back').tap();
  await page.getByText(/300\skg are missing/).waitFor();

  // The request concerns treatment alone, so the heats that were handed out still stand.
  await goTo(page, 'Melt');
  await page.getByRole('article').first().waitFor();
  expect(await button(page, 'Update the plan').count()).toBe(0);
});
