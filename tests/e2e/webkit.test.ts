import { expect, onTestFinished, test } from 'vitest';
import { skipsWebKit } from '../../tools/browser.js';
import { serve, SUB_PATH } from './host';
import {
  act,
  aimAtValueAndProve,
  BOOK,
  cacheImportAndPlan,
  chooseFile,
  heats,
  press,
  shown,
  updateAndPlan,
} from './smoke';
import { openWebKit } from './webkit';

if (skipsWebKit) process.stderr.write('SKIP_WEBKIT=1: the WebKit test is skipped.\n');

test.skipIf(skipsWebKit)(
  'WebKit imports and plans, and reloads, plans and proves with the server gone',
  async () => {
    const { origin, stop } = await serve();
    onTestFinished(stop);
    const page = await openWebKit();
    await page.goto(origin + SUB_PATH);
    const planned = await cacheImportAndPlan(page);

    await stop();
    await page.reload();
    await expect.poll(() => heats(page)).toEqual(planned);
    await updateAndPlan(page);
    await aimAtValueAndProve(page);

    // A worker loads its language as a lazy chunk.
    await act(page, press, 'Start');
    await page.evaluate(() => localStorage.setItem('pourplan.language', 'de'));
    await page.reload();
    await act(page, chooseFile, `${BOOK}\n3,Arm,CF8M,3,schwer`);
    await shown(page).toContain('„schwer“ passt nicht');
  },
);
