import 'fake-indexeddb/auto';
import { openDB } from 'idb';
import { beforeEach, expect, test } from 'vitest';
import { demoScenario } from '../../src/demos';
import { Database } from '../../src/store/database';
import { newSavedScenario, withChange, withPlan } from '../../src/store/saved';
import { planToStore } from './plans';

const TODAY = '2027-01-04';
const fresh = newSavedScenario('Wind', demoScenario('wind', TODAY), true);
const plan = await planToStore(fresh, TODAY);
const withHeats = withPlan(fresh, plan, fresh);

let database;
beforeEach(async ({ task }) => {
  database = await Database.open(task.id);
});

test('a scenario opens whole after each change, and is gone once deleted', async () => {
  const shorter = withChange(withHeats, { book: fresh.book.slice(1) });
  let stored;
  for (const state of [fresh, withHeats, shorter, fresh]) {
    await database.save(state, stored);
    expect(await database.load(state.id)).toEqual(state);
    stored = state;
  }
  expect(await database.list()).toEqual([
    expect.objectContaining({ name: 'Wind', lines: fresh.book.length }),
  ]);
  await database.delete(fresh.id);
  expect([await database.load(fresh.id), await database.list()]).toEqual([undefined, []]);
});

test('a save that fails half-way leaves the last state whole', async () => {
  await database.save(fresh);
  await expect(database.save({ ...fresh, name: 'Changed', book: [() => {}] }, fresh)).rejects.toThrow();
  expect(await database.load(fresh.id)).toEqual(fresh);
});

test('a save does not overwrite what another tab wrote', async () => {
  const theirs = withChange(fresh, { book: [] });
  await database.save(theirs);
  expect(await database.save(withChange(fresh, { name: 'Renamed' }), fresh)).toBe(false);
  expect(await database.load(fresh.id)).toEqual(theirs);
});

test('a scenario of a later format is refused by name', async ({ task }) => {
  await database.save(fresh);
  const raw = await openDB(task.id);
  const head = await raw.get('scenarios', fresh.id);
  expect(head.formatVersion).toBe(2);
  await raw.put('scenarios', { ...head, formatVersion: 3 });
  await expect(database.load(fresh.id)).rejects.toThrow(/Wind.*newer version/);
});

test('a plan is outdated by what it reads, also when that changed during the search', () => {
  const { shop } = fresh;
  expect(withChange(withHeats, { name: 'Other', shop: { ...shop, typical: [] } }).outdated).toEqual([]);
  const changed = withChange(withHeats, { shop: { ...shop, rounds: 1 } });
  expect(changed.outdated).toEqual(['all']);
  expect(withPlan(changed, plan, fresh).outdated).toEqual(['all']);
  expect(withPlan(changed, plan, changed).outdated).toEqual([]);
});
