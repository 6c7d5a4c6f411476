import { expect, test } from 'vitest';
import { button, goTo, openApp, planned, saved, seriousAccessibilityFindings, stopSearch } from './app';

const tourOf = (page) => page.getByRole('region', { name: 'Tour', exact: true });

/** Waits for the step, and for what it points at to begin in full view above the bar. */
async function atStep(page, number, screen, pointedAt) {
  await tourOf(page).getByText(`${number} of 7`).waitFor();
  await page.getByRole('heading', { level: 1, name: screen }).waitFor();
  const target = page.locator('[data-pointed-at]').filter({ hasText: pointedAt });
  await expect
    .poll(async () => {
      const [box, bar] = [await target.boundingBox(), await tourOf(page).boundingBox()];
      return box?.y > 0 && box.y + Math.min(box.height, 300) < bar.y;
    })
    .toBe(true);
}

test('the tour ends in a comparison, can be skipped, and replaces only what is still its own', async () => {
  const { page } = await openApp();
  const tour = tourOf(page);
  const next = () => page.keyboard.press('Enter');
  const scenarios = async () => {
    await goTo(page, 'Start');
    await saved(page);
    return (await page.getByText(/^Tour: /).allInnerTexts()).sort();
  };

  await button(page, 'Take a short tour').tap();
  await atStep(page, 1, 'Today', 'on time');
  await next();
  await atStep(page, 2, 'Melt', 'The weeks ahead');
  await next();
  await atStep(page, 3, 'Heat treatment', 'Load 1');
  await goTo(page, 'Grinding');
  await atStep(page, 4, 'Grinding', 'Round-robin');
  // The reload would lose the search, and the next step would wait for a whole new one.
  await stopSearch(page);
  await planned(page);
  await goTo(page, 'Floor');
  await saved(page);
  await page.reload();
  await button(tour, 'Back to the tour').tap();
  await button(tour, 'Next').tap();
  await atStep(page, 5, 'Schedule', 'Fastest');
  await button(tour, 'Next').tap();
  await atStep(page, 6, 'Compare', 'Original');
  await page
    .getByRole('row', { name: /^Days late/ })
    .locator('[data-verdict=better]')
    .waitFor({ timeout: 45_000 });
  await page.getByRole('heading', { name: /^\d\d+ lines sooner/ }).waitFor();
  await button(tour, 'Next').tap();
  await atStep(page, 7, 'Compare', 'Furnace 2');
  await page.getByRole('row', { name: /^Days late.* better$/ }).waitFor({ timeout: 45_000 });
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(tour, 'Finish').waitFor();
  await button(tour, 'Back').tap();
  await button(tour, 'Skip the tour').tap();
  await tour.waitFor({ state: 'detached' });
  expect(await page.locator('[data-pointed-at]').count()).toBe(0);

  await button(page.getByRole('group', { name: 'Heats a day' }), 'More').tap();
  const both = ['Tour: steel foundry', 'Tour: with a second furnace'];
  expect(await scenarios()).toEqual(both);
  await button(page, 'Take a short tour').tap();
  await tour.waitFor();
  await page.keyboard.press('Escape');
  await tour.waitFor({ state: 'detached' });
  expect(await scenarios()).toEqual(both);
}, 180_000);
