import { expect, test } from 'vitest';
import {
  button,
  CACHING,
  chooseFile,
  enter,
  goTo,
  openApp,
  saved,
  seriousAccessibilityFindings,
  stopSearch,
} from './app';

test('a German tablet plans in pounds, keeps its choice offline, and loses nothing by switching', async () => {
  const { page, stopServer } = await openApp({ ...CACHING, locale: 'de-DE' });
  const choose = async (opener, field, label) => {
    await button(page, opener).tap();
    await page.getByLabel(field, { exact: true }).selectOption({ label });
  };
  const capacity = (label) => page.getByLabel(label, { exact: true }).inputValue();

  await page.getByText('Bereit für die Arbeit ohne Netz').waitFor();
  await choose(/Sprache und Einheiten/, 'Gewichte', 'Englische Pfund (lb)');
  await button(page, /Deutsch · lb/).waitFor();
  expect(await seriousAccessibilityFindings(page)).toEqual([]);
  await button(page, 'Schließen').tap();

  await button(page, /Kundengießerei/).tap();
  await page.getByRole('heading', { name: /\d\s%/ }).waitFor();
  await stopSearch(page, 'Stopp');
  await button(page, 'Neu planen').waitFor();
  await goTo(page, 'Abteilungen');
  expect(await page.getByRole('article').first().innerText()).toMatch(
    /Charge \d+ · Ofen 1[^]* von 8\.818\slb/,
  );

  await goTo(page, 'Betrieb');
  expect(await capacity('Kapazität')).toBe('8.818,49');
  // The same figure in other marks must leave the stored 1,000 kg as it is.
  await enter(page, 'Mindesteinsatz', '2204,623');
  await goTo(page, 'Heute');
  await button(page, 'Neu planen').waitFor();
  expect(await button(page, 'Plan aktualisieren').count()).toBe(0);
  await goTo(page, 'Betrieb');
  await enter(page, 'Kapazität', '10.000');

  await goTo(page, 'Aufträge');
  const csv = 'Auftrag;Werkstoff;Menge;Gewicht (kg)\n1;GE240;2;12,5\n2;GE240;2;schwer';
  await chooseFile(page, 'Aus Datei aktualisieren', 'Aufträge.csv', csv);
  await page.getByText(/„schwer“ passt nicht.*von 0,002\slb bis 2\.204\.623\slb/).waitFor();

  await goTo(page, 'Betrieb');
  await saved(page);
  await stopServer();
  await page.reload();
  expect(await capacity('Kapazität')).toBe('10.000');
  expect(await page.locator('html').getAttribute('lang')).toBe('de');

  await choose(/Sprache und Einheiten/, 'Sprache', 'English');
  await page.getByLabel('Weights', { exact: true }).selectOption({ label: 'Kilograms (kg)' });
  await expect.poll(() => capacity('Capacity')).toBe('4,535.924');
  expect(await capacity('Minimum charge')).toBe('1,000');
  expect(await page.locator('html').getAttribute('lang')).toBe('en');
});
