import { expect, test } from 'vitest';
import {
  button,
  dragByTouch,
  enter,
  goTo,
  openPlanned,
  openWindDemo,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';
import { HEADER } from './books';

const BOOK = `${HEADER}\n1,Hub,GE240,3,300,2027-01-05\n2,Cap,GE240,4,200,2027-01-20\n3,Ring,CF8M,5,100,2027-01-25`;
const heat = (page, number) => page.getByRole('article').filter({ hasText: `Heat ${number} ·` });
const castings = async (page) =>
  (await page.getByRole('article').allInnerTexts()).map((text) =>
    text
      .match(/\d+ × \w+/g)
      .sort()
      .join(', '),
  );

const openBook = () => openPlanned(BOOK, 1000);

test('a pinned heat outlasts a re-plan and a reload, and each step can be undone and redone', async () => {
  const { page } = await openBook();
  const first = await castings(page);
  const last = first.length;
  await button(page, /^Pin Heat/)
    .last()
    .tap();
  await goTo(page, 'Shop');
  await enter(page, 'Capacity', '2000');
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await expect.poll(() => castings(page)).toEqual(['3 × Hub, 4 × Cap', first[last - 1]]);
  await planned(page);

  await button(page, 'Undo the last change').tap();
  await page.getByText('have changed since this plan was made').waitFor();
  await button(page, 'Undo the last change').tap();
  await page.getByText('Undone: a change to the shop.').waitFor();
  await page.keyboard.press('Control+z');
  expect(await castings(page)).toEqual(first);
  expect(
    await button(page, /^Pin Heat/)
      .last()
      .getAttribute('aria-pressed'),
  ).toBe('false');
  await button(page, 'Redo').tap();
  await saved(page);
  await page.reload();
  await button(page, 'Remove 1 pin').waitFor();
});

test('a casting moves by drag and by choice, a broken rule is named, and an issued plan lists its changes', async () => {
  const { page } = await openBook();
  await button(page, 'Issue to the floor').tap();
  await page.getByText('Issued. Planning again').waitFor();

  await dragByTouch(button(page, 'Move or pin Ring'), heat(page, 1));
  const dialog = page.getByRole('dialog');
  await dialog.getByText(/Ring \(3\) is of another family, CF8M/).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(dialog, 'Choose another place').tap();
  await button(dialog, /Free round 4/).tap();
  await page.getByText('1 change from the issued plan').waitFor();
  await page.getByText('Moves from Heat 3 · Furnace 1 to Heat 4 · Furnace 1').waitFor();

  await button(page, 'Plan again').tap();
  await planned(page);
  await button(heat(page, 4), 'Move or unpin Ring').tap();
  await dialog.getByLabel('Hold the whole line').tap();
  await page.getByText('On hold: Ring (3).').waitFor();
  await page.getByText('Taken out of Heat 3 · Furnace 1').waitFor();
  await button(page, 'Issue the changes').tap();
  await page.getByText('Issued. Planning again').waitFor();
});

test('pieces move between loads and between grinders', async () => {
  const { page } = await openWindDemo({ route: '#/grind' });
  const lists = page.getByRole('region', { name: /^List for/ });
  await button(lists.last(), /^Move or pin/)
    .first()
    .tap();
  await button(page.getByRole('dialog'), /Fits/).first().tap();
  await planned(page);
  await button(page, /^Move or unpin/).waitFor();

  await goTo(page, 'Heat treatment');
  await planned(page);
  await button(page.getByRole('article').first(), /^Move or pin/)
    .first()
    .tap();
  await button(page.getByRole('dialog'), /Needs a re-plan/)
    .first()
    .tap();
  await button(page, 'Move it and re-plan around it').tap();
  await button(page, /^Move or unpin/).waitFor();
});

test('issued and pinned heats follow a renamed furnace, and a plan without heats withdraws them', async () => {
  const { page } = await openBook();
  await button(page, /^Pin Heat 1/).tap();
  await button(page, 'Issue to the floor').tap();
  await goTo(page, 'Shop');
  await enter(page, 'Name', 'Big');
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await planned(page);
  await page.getByText('Issued. Planning again').waitFor();
  expect(await button(page, /^Pin Heat 1 · Big/).getAttribute('aria-pressed')).toBe('true');

  await goTo(page, 'Shop');
  await button(page, 'Delete Big').tap();
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await button(page, 'Issue the changes').tap();
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /Moulding 1/ }).waitFor();
  expect(await page.getByRole('link', { name: /Big|to pour/ }).count()).toBe(0);
});
