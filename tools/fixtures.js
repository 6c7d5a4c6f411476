// Writes a backup and a stored database of the current format, from the demos. It needs the built kernels.
// Usage: node tools/fixtures.js [FOLDER]. A set that exists is never replaced: later releases must open it.
import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'vite';

const TODAY = '2027-01-04';
const NOW = Date.parse(`${TODAY}T08:00Z`);

const vite = await createServer({
  configFile: false,
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const load = (path) => vite.ssrLoadModule(`/${path}.ts`);
const { DEMOS, demoScenario } = await load('src/demos/index');
const { newSavedScenario } = await load('src/store/saved');
const { writeBackup } = await load('src/store/backup');
const { Database } = await load('src/store/database');
const { FORMAT_VERSION } = await load('src/store/migrate');
const { solverOn } = await load('tests/support/solve');
const planners = {
  'melt-weeks': (await load('src/planners/melt/plan')).planMelt,
  treat: (await load('src/planners/treat/plan')).planTreat,
  grind: (await load('src/planners/grind/plan')).planGrind,
  schedule: (await load('src/planners/schedule/plan')).planSchedule,
};

const database = await Database.open();
const scenarios = [];
for (const name of DEMOS) {
  const demo = demoScenario(name, TODAY);
  // Every tenth line keeps the files small.
  const scenario = { ...demo, book: demo.book.filter((_, index) => index % 10 === 0) };
  const plans = {};
  for (const [key, plan] of Object.entries(planners))
    plans[key] = await plan(scenario, TODAY, solverOn('release'), { iterations: 2 });
  scenarios.push({ ...newSavedScenario(name, scenario, true), id: name, changedAt: NOW, plans });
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
