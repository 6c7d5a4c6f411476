import { expect, test } from 'vitest';
import { writeShopFile } from '../../src/foundry/shop/file';
import { steelShop } from '../planners/charge/support';
import { answer, file, pourplan } from './bin';

const problem = (maxKg) => ({
  planner: 'charge',
  kg: 100,
  limits: [{ of: { Ni: 1 }, min: 8 }],
  materials: [
    { id: 'iron', pricePerKg: 1, analysis: {} },
    { id: 'nickel', pricePerKg: 9, analysis: { Ni: 100 }, unitKg: 5, maxKg },
  ],
});

test('solve prints the cheapest charge, or says why there is none', async () => {
  const { result } = await answer('solve', file('charge.json', problem(50)));
  expect(result).toEqual({
    charge: [
      { material: 'iron', kg: 90 },
      { material: 'nickel', kg: 10 },
    ],
    cost: 180,
  });
  const { status, stderr } = await pourplan('solve', file('short.json', problem(5)));
  expect([status, stderr]).toEqual([2, expect.stringContaining('too little nickel')]);
});

test.each(['melt', 'all'])('plan %s prints the charges of a shop with materials', async (planner) => {
  const shop = file('steel.json', writeShopFile({ ...steelShop(), typical: ['materials'] }));
  const book = file('steel.csv', 'Order,Alloy,Quantity,Poured weight (kg)\n1,CF8M,5,420');
  const { result, stderr } = await answer(
    'plan',
    planner,
    book,
    '--shop',
    shop,
    '--iterations',
    '1',
    '--workers',
    '1',
  );
  const [{ mix }] = (result.melt ?? result).heats;
  expect(mix).toMatchObject({ typical: true, cost: result.charges.cost });
  expect(mix.items.map(({ material }) => material)).toContain('CF8M returns');
  expect(stderr).toContain('typical materials');
});
