import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, folder, pourplan } from './bin';

const BOOK =
  'Order,Alloy,Quantity,Casting weight (kg),Cooling,Soak temperature (°C)\n007,GE240,8,100,air,900\n008,CF8M,1,50,,';

test('plan treat assumes a furnace, names a missing recipe, and writes its loads', async () => {
  const out = join(folder, 'loads.csv');
  const { status, stdout, stderr } = await pourplan(
    'plan',
    'treat',
    file('book.csv', BOOK),
    '--furnace',
    '1000',
    '--out',
    out,
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    loads: [{ setpointC: 900, items: [{ order: '007', pieces: 8 }] }],
    leftOut: [{ order: '008' }],
  });
  expect(stderr).toMatch(/treatment furnace of 1,000\skg[^]*CF8M cannot be loaded without a recipe/);
  expect(readFileSync(out, 'utf8')).toContain('1,Oven 1,Air,900,007');
});
