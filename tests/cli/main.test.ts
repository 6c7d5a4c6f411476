import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { answer, expectRefusal, file, folder, pourplan } from './bin';

const HEADER = 'Order,Alloy,Quantity,Poured weight (kg),Due date,Note\n';

test('prints its help and its version', async () => {
  expect(await pourplan('plan', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--whole-book'),
  });
  expect(await pourplan('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.concurrent.each([
  [['constructor'], /no command "constructor"/],
  [['import'], /file to read is missing/],
  [['import', 'open', 'orders.csv'], /"orders.csv" is one argument too many/],
  [['import', 'a.csv', '--fast'], /no flag --fast/],
  [['import', 'a.csv', '--today'], /--today needs a value/],
  [['import', 'a.csv', '--today', '1/2/27'], /--today is "1\/2\/27"/],
  [['import', 'absent.csv'], /absent.csv: There is no such file/],
  [['import', folder], /is a folder/],
  [['import', file('open.csv', `${HEADER}1,CF8,1,5,02/01/2027`)], /open.csv: .*date "02\/01\/2027"/],
])('refuses %j', (words, message) => expectRefusal(pourplan(...words), message));

test('import prints the whole of a large book through a pipe, and says what it left out', async () => {
  const book = file('large.csv', `${HEADER}07,CF8,some,5\n${'08,CF8,2,5,2027-02-01\n'.repeat(5000)}`);
  const { result, stderr } = await answer('import', book, '--today', '2027-01-04');
  expect(result.orders).toHaveLength(5000);
  expect(result.orders.at(-1)).toEqual({
    id: '08',
    alloy: 'CF8',
    quantity: 2,
    pouredKg: 5,
    due: '2027-02-01',
  });
  expect(result.problems).toMatchObject([{ row: 2, column: 'Quantity' }]);
  expect(stderr).toMatch(/Row 2, Quantity: "some"[^]*not read: "Note"/);
});
