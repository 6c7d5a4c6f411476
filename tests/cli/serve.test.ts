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
  await expectRefusal(start(['serve', '--port', port], bin).ended, /in use.*--port/);
});
