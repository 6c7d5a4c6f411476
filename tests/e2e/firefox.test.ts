import { expect, onTestFinished, test } from 'vitest';
import { skipsFirefox } from '../../tools/browser.js';
import { HOST_NAME, openFirefox } from './firefox';
import { serve, SUB_PATH } from './host';
import { aimAtValueAndProve, cacheImportAndPlan, heats, updateAndPlan } from './smoke';

if (skipsFirefox) process.stderr.write('SKIP_FIREFOX=1: the Firefox test is skipped.\n');

test.skipIf(skipsFirefox)(
  'Firefox imports and plans, and reloads, plans and proves offline',
  async () => {
    const { origin, stop } = await serve();
    onTestFinished(stop);
    const page = await openFirefox();
    await page.goto(`http://${HOST_NAME}:${new URL(origin).port}${SUB_PATH}`);
    const planned = await cacheImportAndPlan(page);

    await stop();
    await page.goOffline();
    await page.reload();
    expect(await page.evaluate(() => navigator.onLine)).toBe(false);
    await expect.poll(() => heats(page)).toEqual(planned);
    await updateAndPlan(page);
    await aimAtValueAndProve(page);
  },
  120_000,
);
