import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { defaultSettings } from '../../src/foundry/scenario';
import { typicalShop } from '../../src/foundry/shop';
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
