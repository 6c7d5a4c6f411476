import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { newFurnace, typicalShop } from '../../src/foundry/shop';
import { writeShopFile } from '../../src/foundry/shop/file';
import { answer, expectRefusal, file, pourplan, start } from './bin';

const HEADER = 'Order,Alloy,Quantity,Poured weight (kg),Due date\n';
const book = file('book.csv', `${HEADER}01,CF8,6,90,2027-01-11\n02,WCB,1,700,2027-01-20\n03,WCB,lots,5,\n`);
const FRIDAY = '2027-01-08';
const plan = (path, ...flags) =>
  answer('plan', 'melt', path, '--today', FRIDAY, '--iterations', '50', '--workers', '1', ...flags);

test('plans with no shop, and lists what it assumed and could not read', async () => {
  const { result, stderr } = await plan(book);
  const heat = { day: FRIDAY, furnace: 'Furnace 1' };
  expect(result.heats).toEqual([
    { ...heat, round: 0, family: 'CF8', pours: [{ order: '01', line: '1', kg: 540 }] },
    { ...heat, round: 1, family: 'WCB', pours: [{ order: '02', line: '2', kg: 700 }] },
  ]);
  expect(result.assumed[0]).toMatch(/one furnace of 750\skg/);
  expect(stderr).toMatch(/one furnace of 750 kg/);
  expect(result.problems).toMatchObject([{ row: 4 }]);
});

test('plans working days, and says why a line is left out', async () => {
  const { result, stderr } = await plan(book, '--furnace', '100', '--days', '2');
  expect(result.heats.map(({ day }) => day)).toEqual([...Array(4).fill(FRIDAY), '2027-01-11', '2027-01-11']);
  expect(result.leftOut).toMatchObject([
    { order: '02', why: expect.stringMatching(/700\skg/), remedy: expect.any(String) },
  ]);
  expect(stderr).toMatch(/"02" can never be poured/);
});

test('plans the whole book, sharing a casting between furnaces', async () => {
  const { result } = await plan(book, '--furnace', '400', '--furnace', '400', '--whole-book');
  expect(result).toMatchObject({ question: 'book', leftOut: [], totals: { heats: 4, kg: 1240 } });
});

test('keeps to a shop file', async () => {
  const shop = file('shop.json', writeShopFile({ ...typicalShop([newFurnace('North', 900)]), rounds: 1 }));
  expect((await plan(book, '--shop', shop)).result.heats).toMatchObject([
    { furnace: 'North', family: 'CF8' },
  ]);
});

test.skipIf(process.platform === 'win32')('Ctrl-C prints the best plan so far', async () => {
  const rows = Array.from(
    { length: 2000 },
    (_, index) => `${index},Alloy ${index % 9},20,${7 + (index % 89) * 1.37}\n`,
  );
  const words = [
    'plan',
    'melt',
    file('long.csv', HEADER + rows.join('')),
    '--days',
    '60',
    '--iterations',
    '1000000000',
    '--method',
    'ibba',
    '--workers',
    '1',
  ];
  let run;
  // A slow machine may have no plan yet, which is exit 130; it then gets longer.
  for (let ms = 500; !run || run.status === 130; ms *= 2) {
    const { child, output, ended } = start(words);
    await expect.poll(() => output.stderr, { timeout: 30_000 }).toMatch(/Assumed/);
    await setTimeout(ms);
    child.kill('SIGINT');
    run = await ended;
  }
  expect(run).toMatchObject({ status: 0, stderr: expect.stringMatching(/Stopped early/) });
  expect(JSON.parse(run.stdout)).toMatchObject({
    stopped: true,
    heats: expect.arrayContaining([expect.anything()]),
  });
});

test('gives a plain answer for an empty book', async () => {
  const { result, stderr } = await plan(file('empty.csv', HEADER));
  expect(result).toMatchObject({ heats: [], empty: 'noOrders' });
  expect(stderr).toMatch(/nothing to pour/);
});

test.concurrent.each([
  [['paint', book], /no planner "paint"/],
  [['melt', book, '--furnace', '4.000'], /--furnace is "4.000"/],
  [['melt', book, '--days', '2', '--whole-book'], /either --days or --whole-book/],
  [['melt', book, '--shop', file('bare.json', {})], /bare.json: This is not a Pourplan shop file/],
])('refuses bad input (%#)', (words, message) => expectRefusal(pourplan('plan', ...words), message));
