import { expect, test } from 'vitest';
import { SHOP_SECTIONS } from '../../src/foundry/shop';
import { button, drawn, goTo, openApp, planned, seriousAccessibilityFindings } from './app';
import { HEADER } from './books';

/** Whatever is wider than its box, unless it ends in an ellipsis or is meant to scroll. */
function sidewaysOverflows() {
  const boxes =
    'html, nav, main, main > *, header, .card, .card li, .notice, [role=group], .button, dialog .body';
  return [...document.querySelectorAll(boxes)]
    .filter((box) => box.scrollWidth > box.clientWidth + 1 && !box.matches('.scrolls'))
    .map((box) => `too wide: ${box.tagName} “${box.textContent.trim().slice(0, 40)}”`);
}

// German has the longest words.
test('on a small phone, no screen overflows or has a serious accessibility finding', async () => {
  const { page } = await openApp({ locale: 'de-DE', viewport: { width: 360, height: 740 } });
  const findings = [];
  async function inspect(name, ready) {
    await ready.first().waitFor();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    await drawn(page);
    const found = [
      ...(await page.evaluate(sidewaysOverflows)),
      ...(await seriousAccessibilityFindings(page)),
    ];
    await page.emulateMedia({ colorScheme: 'dark' });
    found.push(...(await seriousAccessibilityFindings(page, ['color-contrast'])));
    await page.emulateMedia({ colorScheme: 'light' });
    findings.push(...found.map((finding) => `${name}: ${finding}`));
  }
  async function open(name, control, ready) {
    await control.first().tap();
    await inspect(name, ready);
  }
  const link = (name) => page.getByRole('link', { name });
  const heading = (name) => page.getByRole('heading', { name });
  const plan = button(page, 'Neu planen');

  await open('today', button(page, /Windkraft/), plan);
  await open('issued', button(page, 'Alles freigeben'), page.getByText('Alles freigegeben'));
  await open('orders', link('Aufträge'), page.locator('.order'));
  await open('melt', link('Abteilungen'), page.getByRole('article'));
  await open('mould', link('Formerei'), heading('Formerei'));
  await open('treat', link(/^Wärme/), page.locator('.chart'));
  await open('grind', link('Putzerei'), page.locator('.lot'));
  await open('schedule', link('Terminplan'), page.getByRole('application'));
  await open('stations', link('Halle'), heading('Wo arbeiten Sie?'));
  await open('workplace', link(/^Ofen.*offen/), button(page, 'Gegossen'));
  await button(page, 'Gegossen').tap();
  await open('history', link('Verlauf'), heading('Füllgrad je Woche'));

  await goTo(page, 'Betrieb');
  for (const [index, section] of SHOP_SECTIONS.entries()) {
    await page.getByRole('combobox', { name: 'Betrieb' }).selectOption({ index });
    await inspect(section, page.locator('.card'));
  }

  await goTo(page, 'Start');
  await inspect('start', heading('Ihre Szenarien'));
  const book = 'Order,Part,Alloy,Quantity,Poured weight (kg)\n1,Hub,GE240,4,100\n2,Cap,GE240,many,50';
  const file = {
    name: 'Auftragsliste aus dem ERP vom 4. Januar.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(book),
  };
  await page.locator('input[accept*=csv]').setInputFiles(file);
  await open('import', button(page, 'Spalten zuordnen'), page.getByRole('combobox'));

  // A small book keeps the many searches of a comparison short.
  await page.getByLabel('Kapazität').fill('1000');
  await button(page, 'Plan erstellen').tap();
  await plan.waitFor();
  await goTo(page, 'Vergleich');
  await open('quick changes', button(page, 'Mit Kopie arbeiten'), button(page, /Kopie Geöffnet/));
  await open('enquiry', button(page, 'Wann lieferbar?'), button(page, 'Termin finden'));
  await open('limits', button(page, 'Was würde helfen?'), button(page, 'Neu prüfen'));
  await open('side by side', button(page, 'Nebeneinander'), page.getByRole('table'));

  expect(findings).toEqual([]);
}, 180_000);

test('from a file to a poured heat and a schedule’s steps, by keyboard alone', async () => {
  const { page } = await openApp({ hasTouch: false });
  const { keyboard } = page;
  const isFocused = (control) => control.evaluate((element) => element === document.activeElement);
  async function reach(control, key = 'Tab') {
    await control.waitFor();
    for (let presses = 0; !(await isFocused(control)); presses++) {
      expect(presses, `${control} is out of reach`).toBeLessThan(40);
      await keyboard.press(key);
    }
  }
  async function use(control, key) {
    await reach(control, key);
    await keyboard.press('Enter');
  }
  const link = (name) => page.getByRole('link', { name, exact: typeof name === 'string' });
  const dialog = page.getByRole('dialog');

  const chooser = page.waitForEvent('filechooser');
  await use(button(page, 'Open a spreadsheet'));
  const book = `${HEADER},Cooling\n1,Hub,GE240,3,300,2027-01-05,none\n2,Ring,CF8M,5,100,2027-01-25,none`;
  await (await chooser).setFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(book) });
  await reach(page.getByLabel('Capacity'));
  await keyboard.type('1000\n');
  await planned(page);
  await expect.poll(() => isFocused(page.getByRole('heading', { name: 'Today', exact: true }))).toBe(true);
  await use(link(/^Melt/));
  await expect.poll(() => isFocused(page.getByRole('heading', { name: 'Melt', exact: true }))).toBe(true);

  const ring = button(page, 'Move or pin Ring');
  await use(ring);
  await dialog.waitFor();
  await keyboard.press('Escape');
  await expect.poll(() => isFocused(ring)).toBe(true);
  await keyboard.press('Enter');
  await use(button(dialog, /Free round 4/));
  await button(page, 'Move or unpin Ring').waitFor();

  await use(button(page, 'Issue to the floor'), 'Shift+Tab');
  await use(link('Floor'), 'Shift+Tab');
  await use(link(/Furnace 1/));
  await use(button(page, 'Poured'));
  await page.getByText('Heat 1 recorded: 3 pieces').waitFor();

  await use(link('Schedule'), 'Shift+Tab');
  await planned(page);
  const figures = button(page, 'The figures');
  await use(figures);
  const shown = await page.getByRole('slider', { includeHidden: true }).getAttribute('aria-valuetext');
  expect(await dialog.getByRole('button', { pressed: true }).innerText()).toContain(shown);
  await use(button(dialog, 'Close'));
  await expect.poll(() => isFocused(figures)).toBe(true);

  await use(button(page, 'Delivery'));
  await use(button(page, /5 × Ring/));
  await expect.poll(() => isFocused(page.getByRole('application'))).toBe(true);
  await use(button(page, 'Steps'));
  await dialog.getByRole('row', { name: /^Melting Furnace 1/ }).waitFor();
});
