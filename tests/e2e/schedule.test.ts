import { readFile } from 'node:fs/promises';
import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { button, enter, goTo, importAndPlan, openApp, openWindDemo, planned, saved } from './app';
import { HEADER } from './books';

const figures = (page) => page.getByRole('status').filter({ hasText: 'CO₂' }).innerText();
const picture = (page) => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());

test('from a demo to a chosen schedule, an order followed, and its workbook', async () => {
  const { page } = await openWindDemo({ route: '#/today' });
  // Without its tariff, the demo's front is one of time against carbon.
  await goTo(page, 'Shop');
  await button(page, 'Electricity').tap();
  const bands = button(page, /^\d\d:\d\d – /);
  await bands.first().waitFor();
  for (let left = await bands.count(); left > 0; left--) {
    await bands.first().tap();
    await button(page.getByRole('dialog'), 'Delete').tap();
  }
  await goTo(page, 'Schedule');
  await planned(page);
  const topmost = page.getByRole('group', { name: 'Choose a schedule' }).getByRole('button').first();
  expect(await topmost.innerText()).toMatch(/^Most on time.* late.*Shown below/s);

  // How soon a search finds a trade depends on the machine.
  await expect
    .poll(
      async () => {
        await button(page, 'Plan again').tap();
        await button(page, 'Stop').waitFor();
        await planned(page);
        await button(page, /^Fastest/).tap();
        return button(page, /^Least carbon/).innerText();
      },
      { timeout: 45_000 },
    )
    .toMatch(/less CO₂/);
  const fastest = await figures(page);
  const plot = await page.getByRole('slider').boundingBox();
  await page.touchscreen.tap(plot.x + plot.width - 10, plot.y + plot.height - 40);
  await expect.poll(() => figures(page)).not.toBe(fastest);
  await button(page, /^Least carbon/).tap();
  const chosen = await figures(page);
  await saved(page);
  await page.reload();
  expect(await figures(page)).toBe(chosen);

  await button(page, 'Machines').tap();
  await page.getByRole('heading', { name: /is the bottleneck/ }).waitFor();
  await button(page, 'Delivery').tap();
  await page.getByRole('searchbox').fill('W-7201 hub');
  await button(page, /Rotor hub/).tap();
  await button(page, 'Steps').tap();
  await page.getByRole('dialog').getByText('Furnace 1 + Furnace 2').first().waitFor();
  await button(page.getByRole('dialog'), 'Close').tap();

  await button(page, 'Print or export').tap();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, /xlsx|Excel/).tap()]);
  const { Sheets } = read(await readFile(await download.path()));
  const [first] = utils.sheet_to_json(Sheets.Steps, { raw: false });
  expect(first).toMatchObject({
    Stage: 'Moulding',
    Start: expect.stringMatching(/^2027-01-\d\d \d\d:\d\d$/),
  });
  const late = utils.sheet_to_json(Sheets.Orders).filter((row) => row['Days late'] > 0);
  expect(chosen).toContain(`${late.length || 'none'} late`);
});

test('a new stage is scheduled; its bar is tapped, and the chart is pinched and dragged', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n7,Hub,GE240,2,400,2027-01-20`, 1000);
  await goTo(page, 'Shop');
  await button(page, 'Machines').tap();
  await button(page, 'Add a stage').tap();
  await enter(page, 'Name of the stage', 'Inspection');
  await button(page, 'Save').tap();
  await enter(page, 'For the lot', '3');
  await goTo(page, 'Schedule');
  await button(page, 'Update the plan').tap();
  await button(page, 'Update the plan').waitFor({ state: 'detached' });
  await planned(page);

  await page.locator('canvas').scrollIntoViewIfNeeded();
  const { x, y } = await page.locator('canvas').boundingBox();
  for (let lane = 0; lane < 3 && (await button(page, 'Steps').count()) === 0; lane++)
    await page.touchscreen.tap(x + 122, y + 40 + 27 * lane);
  await button(page, 'Steps').tap();
  expect(await page.getByRole('row').last().innerText()).toMatch(/Inspection 1.*3\sh/s);
  await button(page.getByRole('dialog'), 'Close').tap();

  const touch = await page.context().newCDPSession(page);
  const slide = async (...frames) => {
    const before = await picture(page);
    const top = (await page.locator('canvas').boundingBox()).y + 100;
    for (const [index, fingers] of frames.entries())
      await touch.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints: fingers.map((at, id) => ({ x: x + at, y: top, id })),
      });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(() => picture(page)).not.toBe(before);
  };
  await slide([400, 500], [350, 550], [300, 600]);
  await slide([400], [450], [500]);
});
