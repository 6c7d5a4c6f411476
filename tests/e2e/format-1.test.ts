// The two fixtures were written by the first release. Never change them: migrate, and add a folder for the new format.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { button, chooseFile, goTo, openApp, planned } from './app';

const fixture = (name) => readFileSync(`tests/fixtures/format-1/${name}`, 'utf8');

/** Runs before the app, whose own request to open the database then waits for this one. */
function plantDatabase(text) {
  const { version, tables } = JSON.parse(text, (_, value) =>
    value?.typed
      ? value.typed === 'Number'
        ? Number(value.values)
        : globalThis[value.typed].from(value.values)
      : value,
  );
  if (location.protocol === 'about:') return;
  const request = indexedDB.open('pourplan', version);
  request.onsuccess = () => request.result.close();
  request.onupgradeneeded = () => {
    for (const { name, keyPath, records } of tables) {
      const table = request.result.createObjectStore(name, { keyPath });
      for (const [key, value] of records) table.put(value, keyPath ? undefined : key);
    }
  };
}

async function expectWhole(page) {
  const main = page.getByRole('main');
  // With no worker to plan, whatever shows was stored.
  await main.getByText('An earlier version planned each department apart').waitFor();
  await goTo(page, 'Melt');
  await main.getByText('This plan was made on').waitFor();
  for (const text of [/× Hub/, 'Remove 1 pin', 'On hold: Plate (M-6).'])
    await main.getByText(text).first().waitFor();
  await button(page, 'Keep my aim').tap();
  expect(await button(page, 'Plan for on time').count()).toBe(0);
  for (const question of ['Next 5 days', 'Whole book']) {
    await button(page, question).tap();
    await page.getByRole('article').first().waitFor();
  }
  for (const [screen, text] of [
    ['Heat treatment', /× Wheel/],
    ['Grinding', /× Ring/],
    ['Schedule', /late · .* CO₂/],
    ['Orders', '8 to grind'],
  ]) {
    await goTo(page, screen);
    await main.getByText(text).first().waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  }
  await goTo(page, 'Floor');
  await page.getByRole('link', { name: /Furnace 1.*heat/ }).waitFor();
  await page.getByRole('link', { name: 'History' }).tap();
  await main
    .getByText(/Heat 1/)
    .first()
    .waitFor();
}

const NO_WORKERS = `globalThis.Worker = class extends EventTarget { postMessage() {} };`;

test('a database of format 1 opens whole', async () => {
  const { page } = await openApp({
    beforeLoad: `${NO_WORKERS}(${plantDatabase})(${JSON.stringify(fixture('database.json'))})`,
  });
  await expectWhole(page);
});

test('a backup of format 1 restores whole', async () => {
  const { page } = await openApp({ beforeLoad: NO_WORKERS });
  await chooseFile(page, 'Restore a backup', 'backup.json', fixture('backup.json'));
  await button(page.getByRole('dialog'), 'Restore').tap();
  await expectWhole(page);
});

test('the one plan takes over from format 1, with its done work and its hold', async () => {
  const { page } = await openApp({
    beforeLoad: `(${plantDatabase})(${JSON.stringify(fixture('database.json'))})`,
  });
  await button(page, 'Update the plan').tap();
  await planned(page);
  expect(await page.getByRole('main').innerText()).toMatch(
    /of lines on time[^]*1 line gets no date[^]*Plate/,
  );
  await goTo(page, 'Melt');
  await page.getByText('1 heat poured').waitFor();
});
