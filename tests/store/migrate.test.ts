import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseBackup, writeBackup } from '../../src/store/backup';
import { Database } from '../../src/store/database';
import { withChange } from '../../src/store/saved';

const fixture = (name) => readFileSync(`tests/fixtures/format-1/${name}`, 'utf8');

test('a backup of format 1 opens unchanged and without an aim, and is written as format 2', () => {
  const text = fixture('backup.json');
  const backup = parseBackup(text);
  expect(backup.faults).toEqual([]);
  expect(backup.scenarios[0].settings.melt).not.toHaveProperty('aim');
  expect(JSON.parse(writeBackup(backup))).toEqual({ ...JSON.parse(text), version: 2 });
  expect(() => parseBackup(text.replace('"version":1', '"version":3'))).toThrow(/3.*2/);
});

test('a database of format 1 opens unchanged, and is whole after its first save', async () => {
  const { version, tables } = JSON.parse(fixture('database.json'), (_, value) =>
    value?.typed === 'Number'
      ? Number(value.values)
      : value?.typed
        ? globalThis[value.typed].from(value.values)
        : value,
  );
  const raw = await openDB('first', version, {
    upgrade(empty) {
      for (const { name, keyPath, records } of tables) {
        const table = empty.createObjectStore(name, { keyPath });
        for (const [key, value] of records) table.put(value, keyPath ? undefined : key);
      }
    },
  });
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
