import { expect, test } from 'vitest';
import { recordsIn } from '../support/sheets';
import {
  button,
  CACHING,
  chooseFile,
  enter,
  goTo,
  importAndPlan,
  importWithFirstPlan,
  openApp,
  openWindDemo,
  planned,
  seriousAccessibilityFindings,
  stopSearch,
} from './app';
import { HEADER, madeUpBook } from './books';
import { downloaded, printed } from './hand-out';

test('the plan on screen downloads with the server gone', async () => {
  const { page, stopServer } = await openApp(CACHING);
  await page.getByText('Ready to work offline').waitFor();
  await importAndPlan(page, `${HEADER}\n007,=Hub,GE240,5,250,2027-01-20`, 1000);
  await stopServer();

  await button(page, 'Print or export').tap();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  const { name, bytes } = await downloaded(page, 'Excel workbook');
  expect(name).toBe('orders - melt plan 2027-01-04.xlsx');
  const { Castings, Heats } = recordsIn(bytes);
  expect(Heats).toHaveLength(await page.getByRole('article').count());
  expect(Castings[0]).toMatchObject({ Order: '007', Part: '=Hub' });
  expect(Castings[0].Pieces + Castings[1].Pieces).toBe(5);

  await button(page, 'Print or export').tap();
  expect((await downloaded(page, 'CSV')).bytes.toString()).toContain(",007,'=Hub,");
});

test('prints a summary and a card for each heat, for the day on screen or all days', async () => {
  const { page } = await openWindDemo({ viewport: { width: 768, height: 1024 } });
  const top = async (name) => (await button(page, name).boundingBox()).y;
  expect(await top('Plan again')).toBe(await top('On time'));
  await page.getByText('Materials to buy').waitFor();
  const pages = await printed(page, 'A4');
  // Each heat has its card and its charge.
  expect(pages).toHaveLength(1 + 2 * (await page.getByRole('article').count()));
  expect(pages.filter((text) => !text.includes('Made-up demo'))).toEqual([]);

  await button(page, 'Priority × kg').tap();
  await button(page, 'Next 5 days').tap();
  const days = page.getByRole('group', { name: 'Days of the plan' }).getByRole('button');
  await expect.poll(() => days.count()).toBe(5);
  await stopSearch(page);
  await planned(page);
  await days.nth(1).tap();
  expect((await printed(page, 'Letter')).filter((text) => !text.includes('Tuesday 5 January'))).toEqual([]);
  await button(page, 'Print or export').tap();
  await button(page, 'All 5 days').tap();
  const all = await printed(page, 'Letter');
  expect(all.filter((text) => text.includes('Melt plan'))).toHaveLength(5);
  expect(all.join()).toMatch(/Shared casting: .* Pour together with Furnace 2/);
  await page.getByText(`${all.length} pages`).waitFor();
});

test('40 lines fit a card, more continue, and an outdated plan says so', async () => {
  const { page } = await openApp();
  const rows = [8, 16, 40, 130].flatMap((lines) =>
    Array.from(
      { length: lines },
      (_, line) =>
        `2027-${line},${'Bearing housing '.repeat(5)},Alloy ${lines},1,${lines > 40 ? 7 : 6.5},2027-01-01,Large,1550,Moulded`,
    ),
  );
  await importWithFirstPlan(
    page,
    [`${HEADER},Flask,Pouring temperature,Stage`, ...rows].join('\n'),
    1000,
    'Today',
  );
  await goTo(page, 'Shop');
  await enter(page, 'Minimum charge', '0');
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await expect.poll(() => page.getByRole('article').count()).toBe(4);
  await planned(page);
  await goTo(page, 'Shop');
  await enter(page, 'Minimum charge', '10');
  await goTo(page, 'Melt');
  await planned(page);

  for (const format of ['A4', 'Letter']) {
    const pages = await printed(page, format);
    expect(pages).toHaveLength(1 + 3 + 4);
    expect(pages.filter((text) => text.includes('Signature'))).toHaveLength(4);
    expect(pages.filter((text) => !text.includes('Outdated'))).toEqual([]);
  }
});

test('a shop file sets up another tablet; a bad one changes nothing, and loading can be undone', async () => {
  const first = (await openWindDemo({ route: '#/today' })).page;
  await goTo(first, 'Shop');
  const { bytes } = await downloaded(first, 'Save as a file');
  const { shop } = JSON.parse(bytes);

  const { page } = await openApp();
  await importWithFirstPlan(page, madeUpBook(4, 1), 360, 'Today');
  await goTo(page, 'Shop');
  const current = async () => JSON.parse((await downloaded(page, 'Save as a file')).bytes).shop;
  const before = await current();
  await chooseFile(
    page,
    'Load a shop file',
    'bad.json',
    String(bytes).replace(/"rounds": \d+/, '"rounds": -1'),
  );
  expect(await page.getByRole('alert').innerText()).toMatch(/"bad.json" was not loaded.*shop\.rounds/);
  expect(await current()).toEqual(before);

  await chooseFile(page, 'Load a shop file', 'shop.json', bytes);
  await page.getByText('It lacked 1 alloy').waitFor();
  expect(await current()).toMatchObject({
    ...shop,
    families: [...shop.families, { alloys: ['Alloy 0'] }],
    typical: expect.arrayContaining(['families']),
  });
  await button(page, 'Undo').tap();
  expect(await current()).toEqual(before);
});

test('a workbook of over 160 kB downloads under the policy, and an export that fails says so', async () => {
  const { page } = await openApp();
  await importWithFirstPlan(page, madeUpBook(600), 360, 'Today');
  await goTo(page, 'Orders');
  await button(page, 'Export').tap();
  expect(recordsIn((await downloaded(page, 'Excel workbook')).bytes).Orders).toHaveLength(600);

  await page.evaluate(() => {
    globalThis.Worker = function () {
      throw new Error('no more workers');
    };
  });
  await button(page, 'Export').tap();
  await button(page, 'CSV').tap();
  await page.getByText('The file could not be written (no more workers)').waitFor();
});
