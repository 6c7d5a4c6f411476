// Installs the package in an empty folder. INSTALL_FROM names another source for npm, such as a git URL.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import { file, folder, start } from './bin';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const user = join(folder, 'user');
const installed = join(user, 'node_modules/pourplan');
const bin = join(installed, manifest.bin.pourplan);
const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Packs a copy that has no scripts: npm 10 runs `prepare` despite --ignore-scripts, under the other tests. */
function pack() {
  for (const name of ['dist', 'docs', 'README.md', 'LICENSE'])
    cpSync(name, join(folder, 'source', name), { recursive: true });
  file('source/package.json', { ...manifest, scripts: {} });
  return join(folder, shell('npm pack --silent ./source', folder));
}

beforeAll(() => {
  const source = process.env.INSTALL_FROM ?? pack();
  mkdirSync(user);
  file('user/package.json', {});
  shell(`npm install --no-audit --no-fund --no-update-notifier "${source}"`, user);
}, 600_000);

test('the package brings its command, and no dependency or leftover of the build', () => {
  expect(shell('npm exec --no -- pourplan --version', user)).toContain(manifest.version);
  expect(readdirSync(join(user, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['pourplan']);
  expect(readdirSync(join(installed, 'dist'))).toEqual(['app', 'cli', 'kernels']);
  expect(readdirSync(join(installed, 'dist/kernels')).filter((name) => !name.endsWith('.wasm'))).toEqual([]);
});

test('it serves every file that the app keeps for offline use', async () => {
  const server = start(['serve', '--port', '0'], bin);
  onTestFinished(() => void server.child.kill());
  await expect.poll(() => server.output.stderr).toMatch(/localhost:\d+\//);
  const [address] = /http:\/\/localhost:\d+\//.exec(server.output.stderr);
  const worker = await fetch(`${address}sw.js`);
  expect(worker.headers.get('content-security-policy')).toContain("default-src 'self'");
  const paths = [...(await worker.text()).matchAll(/url:"([^"]+)"/g)].map(([, path]) => path);
  expect(paths).toContain('index.html');
  for (const path of paths) expect((await fetch(address + path, { method: 'HEAD' })).status, path).toBe(200);
});

test.each(['melt', 'treat', 'grind', 'shop'])('it plans %s and writes the workbook', async (planner) => {
  const book = file(
    'orders.csv',
    'Order,Alloy,Quantity,Casting weight (kg),Cooling,Soak temperature\nA-17,GE240,8,100,air,900',
  );
  const out = join(user, `${planner}.xlsx`);
  const words = ['plan', planner, book, '--furnace', '1000', '--iterations', '5', '--workers', '1'];
  const { status, stdout, stderr } = await start([...words, '--out', out], bin).ended;
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout).problems).toEqual([]);
  expect(Object.values(recordsIn(readFileSync(out))).flat()).toContainEqual(
    expect.objectContaining({ Order: 'A-17' }),
  );
});
