import { expect, test } from 'vitest';
import { button, chooseFile, enter, goTo, importAndPlan, openApp, planned } from './app';
import { HEADER } from './books';

const ODD = 'Order,Part,Stuff,Quantity,Poured weight (kg),Due date';
const cells = (page) => page.getByRole('row').nth(1).getByRole('cell').allInnerTexts();

test('an unknown heading is mapped, a date question answered and a bad row fixed; the next file needs none of it', async () => {
  const { page } = await openApp();
  await chooseFile(
    page,
    'Open a spreadsheet',
    'monday.csv',
    `${ODD}\n007,Hub,GE240,4,250,02/03/2027\n008,Cap,GE240,2,tbd,04/05/2027`,
  );
  await page.getByLabel('Read Stuff as').selectOption('Alloy');
  await page.getByRole('heading', { name: 'Day first, or month first?' }).waitFor();
  await button(page, /3 Feb/).tap();
  await page.getByText('1 order line found').waitFor();
  expect(await cells(page)).toEqual(['007', 'Hub', 'GE240', '4', '250\u00a0kg', '3 Feb 2027']);

  await page.getByLabel('Row 3, Poured weight (kg)').fill('12.5');
  await page.getByLabel('Capacity').focus();
  await page.getByText('2 order lines found').waitFor();
  await enter(page, 'Capacity', '2000');
  await button(page, 'Make the plan').tap();
  await planned(page);
  await goTo(page, 'Melt');
  expect(await page.getByRole('article').innerText()).toMatch(/1,025\skg/);

  await page.reload();
  await goTo(page, 'Orders');
  await chooseFile(page, 'Update from a file', 'tuesday.csv', `${ODD}\n009,Lid,GE240,1,30,06/07/2027`);
  await page.getByText('read as you chose then').waitFor();
  await expect.poll(() => cells(page)).toContain('7 Jun 2027');
});

test('tomorrow’s export shows its changes first, and keeps edits and progress', async () => {
  const { page } = await openApp();
  await importAndPlan(page, `${HEADER}\n1,Hub,GE240,10,100,2027-01-20\n2,Cap,GE240,2,10,2027-01-21`, 2000);
  await goTo(page, 'Orders');
  await button(page, /Hub/).tap();
  await enter(page, 'Poured weight', '110');
  await enter(page, 'Poured', '4');
  await button(page, 'Save').tap();

  await chooseFile(
    page,
    'Update from a file',
    'next.csv',
    `${HEADER}\n1,Hub,GE240,10,100,2027-01-25\n3,Lid,GE240,1,40,2027-01-22`,
  );
  await page.getByRole('heading', { name: '1 line new, 1 line changed and 1 line gone' }).waitFor();
  await page.getByText('Due date: 20 Jan 2027 → 25 Jan 2027').waitFor();
  await button(page, 'Update the book').tap();
  await goTo(page, 'Melt');
  await button(page, 'Update the plan').tap();
  await expect.poll(() => page.getByRole('article').innerText()).toMatch(/700\skg[^]*6 × Hub[^]*1 × Lid/);
});

test('rows are pasted, a file is dropped, its unit is corrected, and a refusal changes nothing', async () => {
  const { page } = await openApp();
  await button(page, 'Paste rows').waitFor();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Werkstoff\tMenge\tStückgewicht [kg]\r\nGE240\t3\t13,75\r\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect.poll(() => cells(page)).toEqual(['GE240', '3', '13.75\u00a0kg']);

  const drop = (name, text) =>
    page.evaluate(
      ([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [name, text],
    );
  await drop('hubs.csv', 'Alloy,Quantity,Casting weight (kg)\nGE300,1,2.5');
  await page.getByRole('cell', { name: 'GE300' }).waitFor();
  await button(page, 'Correct the columns').tap();
  await page.getByLabel('Unit of Casting weight (kg)').selectOption('tonnes');
  await expect.poll(() => cells(page)).toContain('2,500\u00a0kg');

  await drop('scan.xlsx', '%PDF-1.7');
  expect(await page.getByRole('alert').innerText()).toContain('Nothing has been changed.');
});
