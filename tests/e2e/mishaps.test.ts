import { expect, test } from 'vitest';
import {
  button,
  chooseFile,
  enter,
  goTo,
  importWithFirstPlan,
  openApp,
  openPlanned,
  planned,
  saved,
  startLongSearch,
} from './app';
import { madeUpBook } from './books';

const HEATS = 'Heats a day, each furnace';
const heatsOf = (page) => page.getByRole('article').allInnerTexts();

async function plannedShop(options) {
  const app = await openPlanned(madeUpBook(60), 360, options);
  return { ...app, heats: await heatsOf(app.page) };
}

async function anotherTab(page, address = page.url()) {
  const tab = await page.context().newPage();
  await tab.goto(address.replace(/#.*/, '#/melt'));
  return tab;
}

/** Ends the tab's process as the system would, and opens a new tab. */
async function killed(page) {
  const session = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  const address = page.url();
  await page.close();
  return anotherTab(page, address);
}

/** Changes stored records behind the app's back. `change` gets the table and its records. */
const tamper = (page, table, change) =>
  page.evaluate(`new Promise((resolve) => {
    indexedDB.open('pourplan').onsuccess = ({ target: { result: db } }) => {
      const transaction = db.transaction('${table}', 'readwrite');
      const store = transaction.objectStore('${table}');
      const keys = store.getAllKeys();
      store.getAll().onsuccess = ({ target }) => (${change})(store, target.result, keys.result);
      transaction.oncomplete = () => resolve(db.close());
    };
  })`);

test('a tab killed in the middle of a save, or of a search, leaves the last saved state', async () => {
  const { page, heats } = await plannedShop();
  await goTo(page, 'Shop');
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...record) {
      const keepOpen = () => (this.count().onsuccess = keepOpen);
      const request = put.apply(this, record);
      request.addEventListener('success', () => (globalThis.isHalfSaved = !!keepOpen()));
      return request;
    };
  });
  await enter(page, HEATS, '2');
  await page.waitForFunction(() => globalThis.isHalfSaved);
  const second = await killed(page);
  await second.getByText(/closed while it was saving.*Check your last change/).waitFor();
  await planned(second);
  expect(await heatsOf(second)).toEqual(heats);
  expect(await second.getByText('have changed since').count()).toBe(0);

  await button(second.getByRole('status'), 'Close').tap();
  await startLongSearch(second);
  await saved(second);
  const third = await killed(second);
  await third.getByText(/closed during a search.*Plan again/).waitFor();
  await planned(third);
  expect(await heatsOf(third)).toEqual(heats);
});

test('a full storage is said, keeps what was saved, and saves once there is room', async () => {
  const { page } = await openApp();
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  // Before the first write, since the browser remembers for a while how much room there was.
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  await page.reload();
  await importWithFirstPlan(page, madeUpBook(4), 360);
  await saved(page);
  const heats = await heatsOf(page);
  await goTo(page, 'Orders');
  await chooseFile(page, /Update from/, 'more.csv', madeUpBook(8000));
  await button(page, /^Update the (book|orders)/).tap();
  await page
    .getByRole('alert')
    .getByText(/storage is full.*delete a scenario/)
    .waitFor();

  const other = await anotherTab(page);
  await planned(other);
  expect(await heatsOf(other)).toEqual(heats);
  expect(await other.getByText('have changed since').count()).toBe(0);
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Try again').tap();
  await other.getByText('have changed since').waitFor();
});

test('with no storage at all the app plans, says so, and can still back up', async () => {
  const { page } = await openApp({
    beforeLoad: () => {
      IDBFactory.prototype.open = () => {
        throw new DOMException('access denied', 'SecurityError');
      };
    },
  });
  await importWithFirstPlan(page, madeUpBook(4), 360, 'Today');
  await page
    .getByRole('alert')
    .getByText(/not saving your work \(access denied\).*back up now/)
    .waitFor();
  await button(page, 'Back up').tap();
  await page.getByRole('dialog').getByText('One file with 1 scenario').waitFor();
});

test('a lost connection to the storage is called that, and mends itself', async () => {
  const { page } = await plannedShop();
  await goTo(page, 'Shop');
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    globalThis.mend = () => (IDBDatabase.prototype.transaction = transaction);
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
    };
  });
  await enter(page, HEATS, '2');
  const banner = page.getByRole('alert').getByText('lost the connection to its storage');
  await banner.waitFor();
  await page.evaluate(() => void globalThis.mend());
  await banner.waitFor({ state: 'detached' });
  await page.reload();
  expect(await page.getByLabel(HEATS).inputValue()).toBe('2');
});

test('two tabs that change one scenario at once both keep their change', async () => {
  const deaf = () => void (BroadcastChannel.prototype.postMessage = () => {});
  const { page } = await plannedShop({ beforeLoad: deaf });
  const other = await anotherTab(page);
  for (const [tab, heats] of [
    [page, '2'],
    [other, '3'],
  ]) {
    await goTo(tab, 'Shop');
    await enter(tab, HEATS, heats);
    await saved(tab);
  }
  await other.getByText(/changed in another tab.*your version is now “orders \(2\)”/).waitFor();
  expect(await other.getByLabel(HEATS).inputValue()).toBe('3');
  await goTo(other, 'Start');
  await button(other, /^orders 60 order lines/).tap();
  await goTo(other, 'Shop');
  expect(await other.getByLabel(HEATS).inputValue()).toBe('2');
});

test('a damaged scenario is named and can be deleted, and a damaged plan can be discarded', async () => {
  const { page, faults } = await plannedShop();
  await goTo(page, 'Start');
  await button(page, 'Copy orders').tap();
  await saved(page);
  await tamper(page, 'scenarios', (store, heads) =>
    store.put({ ...heads.find(({ original }) => original), shop: 7 }),
  );
  await tamper(page, 'plans', (store, plans, keys) =>
    plans.forEach((plan, at) => store.put({ ...plan, melt: { ...plan.melt, leftOut: null } }, keys[at])),
  );
  await page.reload();
  await page.getByText(/“orders, copy” is damaged \(at shop\).*Restore it from a backup/).waitFor();
  await button(page.getByRole('status'), 'Close').tap();
  await button(page, 'Delete orders, copy').tap();
  await button(page.getByRole('dialog'), 'Delete').tap();
  await expect.poll(() => page.getByText('orders, copy').count()).toBe(0);

  await button(page, /^orders 60 order lines/).tap();
  await button(page, 'Discard the plans').tap();
  await planned(page);
  await goTo(page, 'Melt');
  await expect.poll(() => heatsOf(page)).toHaveLength(4);
  expect(faults.splice(0).join()).toMatch(/TypeError/);
});

test('data from a newer version is left untouched, with the way on', async () => {
  const { page, heats } = await plannedShop();
  await tamper(page, 'scenarios', (store, [head]) =>
    store.put({ ...head, formatVersion: head.formatVersion + 1 }),
  );
  await page.reload();
  await page.getByText(/“orders” was saved by a newer version.*Update the app/).waitFor();
  await tamper(page, 'scenarios', (store, [head]) =>
    store.put({ ...head, formatVersion: head.formatVersion - 1 }),
  );
  await page.reload();
  await planned(page);
  expect(await heatsOf(page)).toEqual(heats);

  await page.evaluate(
    () =>
      new Promise(
        (resolve) =>
          (indexedDB.open('pourplan', 2).onsuccess = ({ target }) => resolve(target.result.close())),
      ),
  );
  await page.reload();
  await page
    .getByRole('alert')
    .getByText(/saved by a newer version.*untouched/)
    .waitFor();
});

test('a browser without WebAssembly SIMD is told so, and which browsers have it', async () => {
  const { page } = await openApp({ beforeLoad: () => void (WebAssembly.validate = () => false) });
  await page
    .getByRole('alert')
    .getByText(/lacks WebAssembly SIMD.*Safari 17/)
    .waitFor();
  expect(await button(page, 'Restore a backup').isEnabled()).toBe(true);
});

test('the page may not reach another origin, nor run an inline script', async () => {
  const { page, faults } = await openApp();
  const { origin: other } = new URL((await openApp()).page.url());
  const reached = await page.evaluate((address) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'globalThis.ran = true' }));
    return fetch(address, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
  }, other);
  expect([reached, await page.evaluate(() => globalThis.ran)]).toEqual([false, undefined]);
  // The page's own policy and the host's header each report both.
  await expect.poll(() => faults.length).toBe(4);
  expect(faults.splice(0).join()).toMatch(/script-src[^]*connect-src/);
});
