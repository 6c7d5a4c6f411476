import { expect, test } from 'vitest';
import {
  aimAtValue,
  button,
  CACHING,
  importAndPlan,
  openApp,
  planned,
  saved,
  seriousAccessibilityFindings,
} from './app';

const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg)
1,Hub,GE240,9,310
2,Cap,GE240,7,170
3,Arm,CF8M,5,420`;

test('a plan is proved with the server gone, and the proof stays with it', async () => {
  const { page, stopServer } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await importAndPlan(page, BOOK, 1000);
  await aimAtValue(page);
  await stopServer();

  await button(page, 'Prove it').tap();
  await page.getByText('Proved optimal').waitFor();
  await expect.poll(() => page.getByText('The best possible plan').count()).toBe(1);
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await saved(page);
  await page.reload();
  await planned(page);
  await page.getByText('Proved optimal').waitFor();
});

test('a proof fetches HiGHS once', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000);
  await aimAtValue(page);
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await button(page, 'Prove it').tap();
  await page.getByText('Proved optimal').waitFor();
  expect(fetched.filter((url) => /highs.*\.wasm/.test(url))).toHaveLength(1);
});
