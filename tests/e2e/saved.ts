/** Resolves once the writes begun so far have ended, since a read of every table queues behind them. */
export function saved(page) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const db = await result(indexedDB.open('pourplan'));
    for (let pass = 0; pass < 4; pass++)
      await result(db.transaction(db.objectStoreNames, 'readwrite').objectStore('scenarios').count());
    db.close();
  });
}
