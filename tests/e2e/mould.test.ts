import { expect, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import { button, goTo, importAndPlan, openApp, seriousAccessibilityFindings } from './app';
import { downloaded, printed } from './hand-out';

const BOOK = `Order,Part,Alloy,Quantity,Poured weight (kg),Flask,Castings per mould,Due date
1,Hub,GE240,6,150,L,2,2027-01-08`;

test('a moulding list names its moulds, flasks and heat, and reaches paper, a file and the floor', async () => {
  const { page } = await openApp();
  await importAndPlan(page, BOOK, 1000, 'Moulding');
  const list = page.getByRole('region', { name: /^List for/ });
  expect(await list.innerText()).toMatch(/6 × Hub.*3 moulds\s+3 L flasks\s+Heat 1/s);
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  expect(await printed(page, 'A4')).toEqual([expect.stringMatching(/Monday 4 January.*Hub.*3 × L/s)]);

  await button(page, 'Print or export').tap();
  const { Lists } = recordsIn((await downloaded(page, 'Excel workbook')).bytes);
  expect(Lists).toMatchObject([{ Part: 'Hub', Pieces: 6, Moulds: 3, Flask: 'L', Flasks: 3, Heat: '1' }]);

  await button(page, 'Issue to the floor').tap();
  await page.getByText('Issued. Planning again').waitFor();
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /1 line to mould/ }).waitFor();
});
