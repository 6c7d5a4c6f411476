import { expect, test } from 'vitest';
import { writeShopFile } from '../../src/foundry/shop/file';
import { parseBackup, writeBackup } from '../../src/store/backup';
import { DAY_MS, overdueIn } from '../../src/store/backup-log';
import { arrivalOf, restored } from '../../src/store/restore';
import { newSavedScenario, withChange, withPlan } from '../../src/store/saved';
import { scenarioOf, waitingOf, worked } from '../foundry/floor/scenarios';
import { MONDAY } from '../planners/melt/scenarios';
import { planToStore } from './plans';

const plain = newSavedScenario('Plain', scenarioOf([{ part: '{"$":"number","is":"1"} 轮毂 😀' }]), false);
const scheduled = withPlan(
  { ...plain, id: 'other', name: 'Scheduled' },
  await planToStore(plain, MONDAY),
  plain,
);
const backup = { madeAt: 1, scenarios: [plain, scheduled], mappings: [['a|b', { unit: 'lb' }]] };
const text = writeBackup(backup);

test('a backup reads back whole, also after an editor has laid it out', () => {
  expect(scheduled.plans.all.schedule.schedules[0].start).toBeInstanceOf(Float64Array);
  expect(parseBackup(text)).toEqual({ ...backup, faults: [] });
  expect(
    parseBackup(`\ufeff${JSON.stringify(JSON.parse(text), undefined, 2).replaceAll('\n', '\r\n')}`).faults,
  ).toEqual([]);
});

test.each([
  ['"quantity":10', '"quantity":11', /"Plain" has been changed/],
  ['"quantity":10', '"quantity":"ten"', /"Plain" is damaged at book\.0\.order\.quantity/],
])('one bad scenario is named, and the other is read (%s to %s)', (from, to, fault) => {
  expect(parseBackup(text.replace(from, to))).toMatchObject({
    scenarios: [{ name: 'Scheduled' }],
    faults: [expect.stringMatching(fault)],
  });
});

test.each([
  [text.slice(0, -40), /cut short/],
  [text.replace('"version":2', '"version":3'), /format 3.*up to 2.*Update/],
  [writeShopFile(plain.shop), /shop file/],
  ['Order,Alloy\n1,A', /not a Pourplan backup/],
  ['null', /not a Pourplan backup/],
  [writeBackup({ ...backup, scenarios: [] }), /no scenario/],
])('a file that cannot be restored says why (%#)', (contents, fault) => {
  expect(() => parseBackup(contents)).toThrow(fault);
});

test('the office merges what the floor sends, and the floor takes the office’s new plan without losing its records', () => {
  const { book, issued, pins, done } = worked(plain, 'melt', 4);
  const floor = withChange(plain, { book, issued, pins, done });
  const office = withChange(plain, { shop: { ...plain.shop, rounds: 9 } });
  for (const [theirs, ours, way] of [
    [floor, office, 'merge'],
    [office, floor, 'update'],
  ]) {
    const arrival = arrivalOf(theirs, ours);
    expect(arrival.ways[0]).toBe(way);
    const result = restored(arrival, way);
    expect([result.shop.rounds, waitingOf(result)]).toEqual([9, [6, 4, 0]]);
    expect(arrivalOf(theirs, result).ways[0]).toBe('skip');
  }
  expect(arrivalOf(plain, plain).ways).toEqual(['skip']);
});

test('a reminder is due for real work a week after its backup, if it has changed since', () => {
  const labels = [
    { id: 'changed', changedAt: 5 },
    { id: 'same', changedAt: 0 },
    { id: 'never', changedAt: 0 },
    { id: 'demo', changedAt: 5, demo: true },
  ];
  const log = {
    changed: { since: 1, backedUp: true },
    same: { since: 1, backedUp: true },
    never: { since: 1 },
    demo: { since: 1 },
  };
  expect(overdueIn(labels, log, 6 * DAY_MS)).toEqual([]);
  expect(overdueIn(labels, log, 8 * DAY_MS).map(({ id }) => id)).toEqual(['changed', 'never']);
});
