// Writes a backup and a stored database of the current format, from the demos. It needs the built kernels.
// Usage: node tools/fixtures.js [FOLDER]. A set that exists is never replaced: later releases must open it.
import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'vite';

const [YESTERDAY, TODAY] = ['2027-01-04', '2027-01-05'];
const NOW = Date.parse(`${TODAY}T08:00Z`);

const vite = await createServer({
  configFile: false,
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const load = (path) => vite.ssrLoadModule(`/${path}.ts`);
const { DEMOS, demoScenario } = await load('src/demos/index');
const { newSavedScenario, withPlan } = await load('src/store/saved');
const { writeBackup } = await load('src/store/backup');
const { Database } = await load('src/store/database');
const { FORMAT_VERSION } = await load('src/store/migrate');
const { planned, worked } = await load('tests/plan/following');
const { withAllIssued } = await load('src/plan/issue');

const database = await Database.open();
const scenarios = [];
for (const name of DEMOS) {
  const demo = demoScenario(name, YESTERDAY);
  // Every tenth line keeps the files small.
  const first = { ...demo, book: demo.book.filter((_, index) => index % 10 === 0) };
  const previous = await planned(first, YESTERDAY);
  const recorded = worked(first, previous, YESTERDAY);
  const plan = await planned(recorded, TODAY, { previous, withoutDueFirst: false });
  const scenario = { ...recorded, issued: withAllIssued(recorded, plan) };
  scenarios.push({
    ...withPlan(newSavedScenario(name, scenario, true), plan, scenario),
    id: name,
    changedAt: NOW,
  });
  await database.save(scenarios.at(-1));
}

const raw = await openDB('pourplan');
const tables = [];
for (const name of raw.objectStoreNames) {
  const table = raw.transaction(name).store;
  const [keys, values] = await Promise.all([table.getAllKeys(), table.getAll()]);
  tables.push({ name, keyPath: table.keyPath, records: keys.map((key, index) => [key, values[index]]) });
}

/** What JSON cannot hold. */
function typed(_, value) {
  if (ArrayBuffer.isView(value)) return { typed: value.constructor.name, values: [...value] };
  return typeof value === 'number' && !Number.isFinite(value)
    ? { typed: 'Number', values: String(value) }
    : value;
}

const folder = process.argv[2] ?? `tests/fixtures/format-${FORMAT_VERSION}`;
const write = (name, text) => writeFileSync(`${folder}/${name}`, text, { flag: 'wx' });
mkdirSync(folder, { recursive: true });
write('backup.json', writeBackup({ madeAt: NOW, scenarios, mappings: [] }));
write('database.json', `${JSON.stringify({ version: raw.version, tables }, typed)}\n`);
await vite.close();
