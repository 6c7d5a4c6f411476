import { expect, test } from 'vitest';
import { CACHING, goTo, openApp, openDemo } from './app';

test('with the server gone, a plan gets its charges from one copy of HiGHS', async () => {
  const { page, stopServer } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await stopServer();
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await openDemo(page, /Wind-turbine/, 'Today');
  await goTo(page, 'Melt');
  await page.getByText('Carburiser').first().waitFor({ state: 'attached' });
  expect(fetched.filter((url) => /highs.*\.wasm/.test(url))).toHaveLength(1);
});
