import { expect, test } from 'vitest';
import { answer, expectRefusal, file, pourplan } from './bin';

const order = (id, pouredKg, priority = 1) => ({ id, family: 'steel', pouredKg, quantity: 1, priority });
const problem = {
  planner: 'melt',
  goal: 'value',
  rounds: 1,
  furnaces: [{ id: 'North', capacityKg: 100 }],
  orders: [order('a', 60, 1.2), order('b', 50), order('c', 50)],
};
const QUICK = ['--iterations', '50', '--workers', '1'];

test('prints the best plan, also for a file with a byte-order mark', async () => {
  const { result, stderr } = await answer('solve', file('marked.json', `\ufeff${JSON.stringify(problem)}`));
  expect(result.heats).toMatchObject([{ round: 0, furnace: 'North', family: 'steel' }]);
  expect(result.heats[0].pours.map(({ order }) => order).sort()).toEqual(['b', 'c']);
  expect(stderr).toBe('');
});

test.concurrent.each([
  ['empty', { orders: [] }, 0, /no orders/],
  ['idle', { rounds: 0 }, 0, /zero rounds/],
  ['heavy', { orders: [order('a', 60), order('ram', 101)] }, 1, /"ram" can never be poured.*101 kg.*100 kg/],
])('gives a plain answer for the %s problem', async (name, changes, heats, message) => {
  const { result, stderr } = await answer(
    'solve',
    file(`${name}.json`, { ...problem, ...changes }),
    ...QUICK,
  );
  expect(result.heats).toHaveLength(heats);
  expect(stderr).toMatch(message);
});

const valid = file('valid.json', problem);
test.concurrent.each([
  [[file('cut.json', '{"planner": ')], /cut.json: The file is not valid JSON/],
  [[file('other.json', { planner: 'paint' })], /planner is "paint"/],
  [[file('light.json', { ...problem, orders: [order('a', -1)] })], /orders\[0\].pouredKg is -1/],
  [[valid, '--method', 'luck'], /no method "luck"/],
  [[valid, '--ms', '-5'], /--ms is "-5"/],
  [[valid, '--ms', '5', '--iterations', '5'], /either --ms or --iterations/],
  [[valid, '--seed', '1', '--seed', '2'], /--seed is given more than once/],
])('refuses bad input (%#)', (words, message) => expectRefusal(pourplan('solve', ...words), message));
