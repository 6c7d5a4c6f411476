import 'fake-indexeddb/auto';
import { forceCloseDatabase } from 'fake-indexeddb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultSettings } from '../../src/foundry/scenario';
import { typicalShop } from '../../src/foundry/shop';
import { Database } from '../../src/store/database';
import { Keeper } from '../../src/store/keeper';
import { newSavedScenario, withChange } from '../../src/store/saved';

const first = newSavedScenario(
  'First',
  { book: [], shop: typicalShop([]), settings: defaultSettings() },
  false,
);

async function twoTabs(name) {
  const [one, other] = [0, 1].map(() => {
    const events = { settled: vi.fn(), failed: vi.fn(), replaced: vi.fn(), clashed: vi.fn() };
    return { keeper: new Keeper(events, name), events };
  });
  one.keeper.keep(first);
  await one.keeper.refresh();
  await other.keeper.open(first.id);
  return [one, other];
}

test('a change, and a deletion, reach the other tab', async ({ task }) => {
  const [one, other] = await twoTabs(task.id);
  one.keeper.keep(withChange(first, { name: 'Renamed' }));
  await expect.poll(() => other.keeper.latest(first.id).name).toBe('Renamed');
  await one.keeper.delete(first.id);
  await expect.poll(() => other.events.replaced).toHaveBeenLastCalledWith(first.id, undefined);
});

test('of two changes at once, one is saved and the other is handed back', async ({ task }) => {
  const [one, other] = await twoTabs(task.id);
  one.keeper.keep(withChange(first, { name: 'One' }));
  other.keeper.keep(withChange(first, { name: 'Other' }));
  await Promise.all([one.keeper.refresh(), other.keeper.refresh()]);
  expect(other.events.clashed).toHaveBeenCalledWith(expect.objectContaining({ name: 'Other' }));
  expect((await other.keeper.open(first.id)).name).toBe('One');
});

test('a save that fails is reported, and the next good state is saved', async ({ task }) => {
  const [one, other] = await twoTabs(task.id);
  one.keeper.keep(withChange(first, { book: [() => {}] }));
  await one.keeper.refresh();
  expect(one.events.failed).toHaveBeenCalled();
  one.keeper.keep(withChange(first, { name: 'Mended' }));
  await expect.poll(() => other.keeper.latest(first.id).name).toBe('Mended');
});

/** A tab with one saved scenario, and the browser's side of its connection. */
async function connectedTab(name) {
  const open = vi.spyOn(indexedDB, 'open');
  onTestFinished(() => open.mockRestore());
  const events = { settled: vi.fn(), failed: vi.fn(), replaced: vi.fn() };
  const keeper = new Keeper(events, name);
  keeper.keep(first);
  await keeper.refresh();
  const storedName = async () => (await (await Database.open(name)).load(first.id))?.name;
  return { keeper, events, open, connection: open.mock.results[0].value.result, storedName };
}

test('a change after the connection was silently lost is saved at once', async ({ task }) => {
  const { keeper, events, connection, storedName } = await connectedTab(task.id);
  connection.close();
  keeper.keep(withChange(first, { name: 'Renamed' }));
  await expect.poll(() => keeper.isBusy).toBe(false);
  expect(events.failed).not.toHaveBeenCalled();
  expect(await storedName()).toBe('Renamed');
});

test('a storage that stays away is tried again, with no further change', async ({ task }) => {
  const { keeper, events, open, connection, storedName } = await connectedTab(task.id);
  connection.close();
  open.mockImplementation(() => {
    throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
  });
  keeper.keep(withChange(first, { name: 'Renamed' }));
  await expect.poll(() => events.failed).toHaveBeenCalled();
  open.mockRestore();
  await expect.poll(storedName, { timeout: 5000 }).toBe('Renamed');
});

test('what the browser wiped as it closed the connection is saved again', async ({ task }) => {
  const { events, connection, storedName } = await connectedTab(task.id);
  const wipe = connection.transaction('scenarios', 'readwrite');
  wipe.objectStore('scenarios').clear();
  await new Promise((resolve) => (wipe.oncomplete = resolve));
  forceCloseDatabase(connection);
  await expect.poll(storedName, { timeout: 5000 }).toBe('First');
  expect(events.replaced).not.toHaveBeenCalled();
});
