import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseBackup, writeBackup } from '../../src/store/backup';
import { Database } from '../../src/store/database';
import { planOf, withChange } from '../../src/store/saved';
import { laterIn, planned, worked } from '../plan/following';

const fixture = (name, format = 1) => readFileSync(`tests/fixtures/format-${format}/${name}`, 'utf8');

function stored(database, format) {
  const { version, tables } = JSON.parse(fixture('database.json', format), (_, value) =>
    value?.typed === 'Number'
      ? Number(value.values)
      : value?.typed
        ? globalThis[value.typed].from(value.values)
        : value,
  );
  return openDB(database, version, {
    upgrade(empty) {
      for (const { name, keyPath, records } of tables) {
        const table = empty.createObjectStore(name, { keyPath });
        for (const [key, value] of records) table.put(value, keyPath ? undefined : key);
      }
    },
  });
}

test('a backup of format 1 opens unchanged and without an aim, and is written as format 2', () => {
  const text = fixture('backup.json');
  const backup = parseBackup(text);
  expect(backup.faults).toEqual([]);
  expect(backup.scenarios[0].settings.melt).not.toHaveProperty('aim');
  expect(JSON.parse(writeBackup(backup))).toEqual({ ...JSON.parse(text), version: 2 });
  expect(() => parseBackup(text.replace('"version":1', '"version":3'))).toThrow(/3.*2/);
});

test('a database of format 1 opens unchanged, and is whole after its first save', async () => {
  const raw = await stored('first', 1);
  const [{ formatVersion, lines, ...head }] = await raw.getAll('scenarios');
  const database = await Database.open('first');
  const opened = await database.load(head.id);
  const { book, done, plans, ...rest } = opened;
  expect([formatVersion, rest, book.length]).toEqual([1, head, lines]);
  expect([[book], [done], Object.values(plans)]).toEqual(
    await Promise.all(['books', 'done', 'plans'].map((name) => raw.getAll(name))),
  );
  expect(opened.settings.melt).not.toHaveProperty('aim');

  const renamed = withChange(opened, { name: 'Renamed' });
  expect(await database.save(renamed, opened)).toBe(true);
  expect((await raw.get('scenarios', head.id)).formatVersion).toBe(2);
  expect(await database.load(head.id)).toEqual(renamed);
});

test('a backup of format 2 opens unchanged', () => {
  const text = fixture('backup.json', 2);
  const backup = parseBackup(text);
  expect(backup.faults).toEqual([]);
  expect(JSON.parse(writeBackup(backup))).toEqual(JSON.parse(text));
});

test('a database of format 2 opens with its records, and the next day goes on from its plan', async () => {
  await stored('second', 2);
  const opened = await (await Database.open('second')).load('wind');
  expect(opened.done.length).toBeGreaterThan(0);
  const previous = planOf(opened);
  const next = await planned(worked(opened, previous, '2027-01-05'), '2027-01-06', { previous });
  expect(next.outlook.dates.length).toBeGreaterThan(0);
  expect(laterIn(next, previous)).toEqual([]);
});
