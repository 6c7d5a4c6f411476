import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeShopFile } from '../../src/foundry/shop/file';
import { scenarioOf } from '../planners/grind/scenarios';
import { answer, file, folder } from './bin';

const QUICK = ['--iterations', '50', '--workers', '1'];
const book = file(
  'book.csv',
  'Order,Alloy,Quantity,Piece weight (kg),Finish\n01,CF8,10,12,D\n02,WCB,20,40,A\n',
);

test('plans with no shop, and lists the roster that it assumed', async () => {
  const { result, stderr } = await answer('plan', 'grind', book, ...QUICK);
  expect(result.assignments).toHaveLength(6);
  expect(result.assignments).toContainEqual({ order: '01', line: '1', worker: 'Grinder 2', pieces: 5 });
  expect(result.assumed.join()).toMatch(/6 grinders.*2 of them do fine work.*starting values/);
  expect(stderr).not.toMatch(/furnace of|heats? a day/);
  expect(stderr).toMatch(/Gave 30 pieces to 6 grinders/);
});

test("takes a shop's roster, says why a line waits, and writes the lists", async () => {
  const shop = file('shop.json', writeShopFile(scenarioOf([], [{ name: '=Bay 3' }]).shop));
  const out = join(folder, 'lists.csv');
  const { result } = await answer(
    'plan',
    'grind',
    book,
    '--shop',
    shop,
    '--out',
    out,
    '--today',
    '2027-01-04',
    ...QUICK,
  );
  expect(result.leftOut).toMatchObject([
    { order: '01', pieces: 10, why: expect.stringMatching(/fine work/) },
  ]);
  expect(readFileSync(out, 'utf8').trim().split(/\r?\n/).slice(1)).toEqual([
    "2027-01-04,'=Bay 3,02,,,WCB,,20,40,A,No,4,1,1,1,4,80,No",
  ]);
});

test("solves the manual's problem, and names the work that waits", async () => {
  const problem = JSON.parse(
    /```json\n(\{\s+"planner": "grind"[^`]+)```/.exec(readFileSync('docs/reference/problems.md', 'utf8'))[1],
  );
  expect((await answer('solve', file('manual.json', problem), ...QUICK)).result.waiting).toEqual([]);
  problem.workers = [{ id: 'Bay 3', skill: 1, maxPieces: 1 }];
  const { stderr } = await answer('solve', file('tight.json', problem), ...QUICK);
  expect(stderr).toMatch(/"731" has 2 pieces waiting: it needs skill 2, and the highest is 1/);
  expect(stderr).toMatch(/"732" has 8 pieces waiting: no worker with the skill has room/);
});
