import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { expectRefusal, file, folder, start } from './bin';

test('serves the app beside the bin, and refuses a missing app and a taken port', async () => {
  cpSync('dist/cli', join(folder, 'cli'), { recursive: true });
  file('package.json', { type: 'module' });
  const bin = join(folder, 'cli/pourplan.js');
  await expectRefusal(start([], bin).ended, /not built/);

  mkdirSync(join(folder, 'app'));
  file('app/index.html', '<title>Heats</title>');
  file('app/melt.wasm', '');
  const server = start(['--port', '0'], bin);
  onTestFinished(() => void server.child.kill());
  await expect.poll(() => server.output.stderr, { timeout: 30_000 }).toMatch(/localhost:\d+\//);
  const [address, port] = /http:\/\/localhost:(\d+)\//.exec(server.output.stderr);

  expect(await (await fetch(address)).text()).toBe('<title>Heats</title>');
  expect((await fetch(`${address}melt.wasm`)).headers.get('content-type')).toBe('application/wasm');
  expect((await fetch(`${address}absent.js`)).status).toBe(404);
  for (const range of ['bytes=10-5', 'bytes=-5', 'bytes=0-0', 'bytes=0-1,4-5', 'bytes=1-1e99', 'heats'])
    expect(await (await fetch(address, { headers: { range } })).text(), range).toBe('<title>Heats</title>');
  expect(await (await fetch(address, { headers: { range: 'bytes=7-11' } })).text()).toBe('Heats');
  expect((await fetch(address, { headers: { range: 'bytes=99-' } })).status).toBe(416);
  for (const path of ['%', '%00', '%ff', 'index.html/x', 'x'.repeat(5000)])
    expect((await fetch(address + path)).status).toBe(404);
  await expectRefusal(start(['serve', '--port', port], bin).ended, /in use.*--port/);
});
