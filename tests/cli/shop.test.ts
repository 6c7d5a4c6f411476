import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { file, folder, pourplan } from './bin';

const book = (grinding) =>
  file(
    'book.csv',
    `Order,Alloy,Quantity,Poured weight (kg),Due date,Grinding hours per piece\n007,GE240,2,400,2027-01-05,${grinding}\n008,GE240,1,5000,2027-02-01,`,
  );
const FLAGS = ['--furnace', '1000', '--today', '2027-01-04', '--iterations', '20'];

test('plan shop gives the front and the picked schedule, and names what is set aside', async () => {
  const out = join(folder, 'schedule.csv');
  const { status, stdout, stderr } = await pourplan(
    'plan',
    'shop',
    book('4.5'),
    ...FLAGS,
    '--pick',
    'fastest',
    '--out',
    out,
  );
  expect(status).toBe(0);
  const { front, chosen, orders } = JSON.parse(stdout);
  expect(front[chosen].picks).toContain('fastest');
  const grinding = front[chosen].tasks.find(({ stage }) => stage === 'grinding');
  expect(grinding.end - grinding.start).toBeCloseTo((2 * 4.5) / 1.8);
  expect(orders).toMatchObject([{ order: '007', daysLate: 0 }]);
  expect(stderr).toMatch(/Order 008: For Melting, one piece weighs 5,000\skg/);
  expect(readFileSync(out, 'utf8')).toContain('Moulding,2027-01-04T06:00');
});

test('minutes are not taken for hours, and an unknown pick is refused', async () => {
  expect(JSON.parse((await pourplan('import', book('30 min'))).stdout).problems).toMatchObject([
    { row: 2, value: '30 min' },
  ]);
  expect(await pourplan('plan', 'shop', book('1'), '--pick', 'best')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('least-carbon'),
  });
});
