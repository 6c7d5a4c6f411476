import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp, openWindDemo, planned } from './app';

const BOOK =
  'Order,Part,Alloy,Quantity,Piece weight (kg),Finish,Stage\n1,Impeller,CF8,4,12,D,Grinding\n2,Hub,WCB,8,40,A,Grinding';
const listOf = (page, name) => page.getByRole('region', { name: `List for ${name}` });

test('a new shop is asked for its grinders, and the plan follows who is in and the factors', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000, 'Grinding');
  await enter(page, 'Grinders', '3');
  await enter(page, 'Of them, do fine work (finish D)', '1');
  await button(page, 'Share out the work').tap();
  await planned(page);
  expect(await listOf(page, 'Grinder 1').innerText()).toMatch(
    /4 × Impeller.*2\s+12\skg\s+×\s+2\s+finish D.*=\s+4\s/s,
  );

  await page.getByLabel('Grinder 1 is in today').uncheck();
  await page.getByText(/Ground on 5 Jan.*call in Grinder 1/).waitFor();
  await planned(page);
  expect(await listOf(page, 'Grinder 1').count()).toBe(0);

  await page.getByRole('link', { name: 'Edit grinders and factors' }).tap();
  await enter(page, 'Finish A', '1.5');
  await goTo(page, 'Grinding');
  await button(page, 'Update the plan').tap();
  await page.getByText(/Average, 24\spoints/).waitFor();
});

test('the demo prints a list with tick boxes for each grinder who is in', async () => {
  const { page } = await openWindDemo({ route: '#/grind' });
  await listOf(page, 'Grinder 1').waitFor();
  await planned(page);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  const names = [1, 2, 3, 4, 6, 7].map((number) => `Grinder ${number}`);
  expect(await page.locator('.paper h1').allInnerTexts()).toEqual(names);
  expect(await page.locator('.paper .box').count()).toBe(await page.locator('.paper tbody tr').count());
});
