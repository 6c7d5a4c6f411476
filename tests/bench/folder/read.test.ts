import { expect, test } from 'vitest';
import { BadFile, readInstances, textOf } from './read';

const JOB_SHOP = '2 3\n0 5 2 7 1 0\n1 4 0 9 2 6\n';
const TAILLARD =
  'Nb of jobs, Nb of Machines, Time seed\n 2 3 11 12 22 19\nTimes\n5 7 0\n4 9 6\nMachines\n1 3 2\n2 1 3\n';
const FLEXIBLE = '2 2 1.33\n2  2 1 5 2 7  1 2 3\n1  1 1 4\n';
const routesFrom = (first) => [
  [{ [first]: 5 }, { [first + 2]: 7 }, { [first + 1]: 0 }],
  [{ [first + 1]: 4 }, { [first]: 9 }, { [first + 2]: 6 }],
];
const flexibleFrom = (first) => [[{ [first]: 5, [first + 1]: 7 }, { [first + 1]: 3 }], [{ [first]: 4 }]];

test.each([
  [JOB_SHOP, 'job shop, machines from 0', routesFrom(0)],
  [`#++++\n# 2 3\n\n${JOB_SHOP}`.replaceAll('\n', '\r\n'), 'job shop, machines from 0', routesFrom(0)],
  ['2\t3\n1 5 3 7 2 0\n2 4 1 9 3 6', 'job shop, machines from 1', routesFrom(1)],
  [TAILLARD, "Taillard's job shop, machines from 1", routesFrom(1)],
  [FLEXIBLE, 'flexible job shop, machines from 1', flexibleFrom(1)],
  [FLEXIBLE.replace(' 1.33', ''), 'flexible job shop, machines from 1', flexibleFrom(1)],
  ['2 2\n2 2 0 5 1 7 1 1 3\n1 1 0 4', 'flexible job shop, machines from 0', flexibleFrom(0)],
])('%j is a %s', (text, readAs, routes) => {
  expect(readInstances(text)).toMatchObject([{ readAs, routes }]);
});

test('a collection gives each of its problems, and the text between them is passed over', () => {
  const text = `2 problems are in this file.\n +++++\n instance a\n +++++\n A 2x3 shop (Table 1)\n${JOB_SHOP} +++++\n${TAILLARD}`;
  expect(readInstances(text)).toMatchObject([
    { line: 6, routes: routesFrom(0) },
    { line: 11, routes: routesFrom(1) },
  ]);
});

test('a file that Windows saved as Unicode is read', () => {
  expect(readInstances(textOf(Buffer.from(`\ufeff${JOB_SHOP}`, 'utf16le')))[0].routes).toEqual(routesFrom(0));
});

test('a file that fits two formats is read only in the one that is asked for', () => {
  const text = '1 2\n1 1 2 9';
  expect(() => readInstances(text)).toThrow('--format');
  expect(readInstances(text, 'job-shop')[0].routes).toEqual([[{ 1: 1 }, { 2: 9 }]]);
  expect(readInstances(text, 'flexible')[0].routes).toEqual([[{ 2: 9 }]]);
});

test.each([
  ['', 1, 'empty'],
  ['Read me first', 1, '"Read me first"'],
  [JOB_SHOP.slice(4), 1, 'is no header'],
  [JOB_SHOP.replace('9', '9.5'), 3, '"9.5" stands for a time'],
  [JOB_SHOP.replace('9', '-9'), 3, '"-9" stands for a time'],
  [JOB_SHOP.replace('2 6', '3 6'), 3, 'no machine 3'],
  [JOB_SHOP.replace(' 6', ''), 3, 'has 5 values, but 3 pairs'],
  [JOB_SHOP.replace('2 3', '3 3'), 1, 'ends after 2'],
  [JOB_SHOP.replace('2 3', '1 3'), 3, 'follows the 1 jobs'],
  [TAILLARD.replace('4 9 6\n', ''), 5, 'follows 1 rows'],
  [TAILLARD.replace('2 1 3\n', ''), 2, 'ends after 1'],
  [TAILLARD.replace('4 9', '4 x'), 5, '"x" stands for a time'],
  [FLEXIBLE.replace('2 7', '1 7'), 2, 'machine 1 twice'],
  [FLEXIBLE.replace(' 2 3', ' 2'), 2, 'where a time should follow'],
  [FLEXIBLE.replace('1 4', '1 4 8'), 3, 'has 5 values'],
  [FLEXIBLE.replace('1 4', '0 4'), 2, 'line 3 counts them from 0'],
])('%j is refused at line %i: %s', (text, line, words) => {
  expect(() => readInstances(text)).toThrow(
    expect.objectContaining({ constructor: BadFile, line, message: expect.stringContaining(words) }),
  );
});
