import { expect, test } from 'vitest';
import {
  button,
  enter,
  goTo,
  importAndPlan,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';
import { HEADER } from './books';

/** The middle of the first coloured bar in the lowest lane that has one: a lot's last step. */
function lastBar(page) {
  return page.locator('canvas').evaluate((canvas) => {
    const { left, top } = canvas.getBoundingClientRect();
    for (let y = 26 + 27 * Math.floor((canvas.height - 26) / 27) - 7; y > 26; y -= 27) {
      const { data } = canvas.getContext('2d').getImageData(0, y, canvas.width, 1);
      const isColoured = (x) =>
        Math.max(...data.slice(4 * x, 4 * x + 3)) - Math.min(...data.slice(4 * x, 4 * x + 3)) > 30;
      const x = [...Array(canvas.width).keys()].find((at) => at > 115 && isColoured(at));
      if (x) return { x: left + x + 1, y: top + y - 6 };
    }
    return undefined;
  });
}

test('heats stay fixed while tasks are refused, moved, planned afresh and undone', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n7,Hub,GE240,1,400,2027-01-20`, 1000);
  await goTo(page, 'Schedule');
  await planned(page);

  const dialog = page.getByRole('dialog').last();
  const pins = page.getByRole('region', { name: /^\d+ pins?$/ });
  await button(page, 'Delivery').tap();
  await button(page, /Hub/).tap();
  await button(page, 'Steps').tap();
  await button(page, 'Move or pin Heat 1').tap();
  await dialog.getByText('Heats are changed under Melt').waitFor();
  await button(dialog, 'Close').tap();

  await button(page, /^Move or pin Shake/).tap();
  await enter(dialog, 'Start', '2027-01-04T09:00');
  await dialog.getByText(/not ready until .* Heat 1 ends at .* must cool/).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await enter(dialog, 'Start', '2027-01-07T09:00');
  await button(dialog, 'Move and pin').tap();
  await page.getByText(/1 delivery date has moved: 1 later/).waitFor();
  await button(dialog, 'Close').tap();
  expect(await pins.innerText()).toMatch(/1 pin.*Shake.*7 Jan 09:00/s);

  await button(page, 'Zoom in').tap();
  await button(page, 'Show all days').tap();
  await button(page, 'Stop following').tap();
  await page.locator('canvas').evaluate((canvas) => canvas.scrollIntoView({ block: 'center' }));
  await page.evaluate(
    () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
  );
  const { x, y } = await lastBar(page);
  await page.touchscreen.tap(x, y);
  await button(page, 'Move or pin').waitFor();
  const touch = await page.context().newCDPSession(page);
  for (const [index, across] of [0, 10, 20].entries())
    await touch.send('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x: x + across, y }],
    });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => pins.innerText()).toMatch(/2 pins.*blast/is);
  await page.getByText(/^Blasting .* is moved/i).waitFor();
  const bothPins = await pins.innerText();

  await button(pins, /^Unpin Blast/i).press('Enter');
  await button(page, 'Plan afresh').tap();
  await button(page, 'Stop').waitFor();
  await planned(page);
  expect([await pins.innerText(), await page.getByRole('alert').count()]).toEqual([
    expect.stringMatching(/1 pin.*Shake/s),
    0,
  ]);

  const undo = button(page.getByRole('navigation'), /^Undo/);
  await undo.tap();
  await undo.tap();
  await saved(page);
  await page.reload();
  expect(await pins.innerText()).toBe(bothPins);
  expect(await button(page, 'Update the plan').count()).toBe(0);
});
