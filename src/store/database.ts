import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { t } from '../foundry/messages';
import type { Line } from '../foundry/order';
import { Refusal } from '../foundry/refusal';
import type { DoneTicket } from '../foundry/tickets';
import { FORMAT_VERSION, type PlanKey, type Reports, type SavedScenario, type ScenarioLabel } from './saved';

type Head = Omit<SavedScenario, 'book' | 'done' | 'plans'> & { formatVersion: number; lines: number };

/** A scenario lies in several records, so that a change to the shop does not rewrite 20,000 lines. */
interface Tables extends DBSchema {
  scenarios: { key: string; value: Head };
  books: { key: string; value: Line[] };
  done: { key: string; value: DoneTicket[] };
  plans: { key: [scenario: string, plan: PlanKey]; value: Reports[PlanKey] };
  /** How to read files, by the signature of their headings. */
  mappings: { key: string; value: object };
}

const TABLES = ['scenarios', 'books', 'done', 'plans'] as const;
const plansOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export class Database {
  private constructor(private readonly db: IDBPDatabase<Tables>) {}

  static async open(name = 'pourplan'): Promise<Database> {
    const db = await openDB<Tables>(name, 1, {
      upgrade(empty) {
        empty.createObjectStore('scenarios', { keyPath: 'id' });
        empty.createObjectStore('books');
        empty.createObjectStore('done');
        empty.createObjectStore('plans');
        empty.createObjectStore('mappings');
      },
      // A later release in another tab cannot migrate while this one holds the database open.
      blocking: () => db.close(),
    });
    return new Database(db);
  }

  /** The latest first. */
  async list(): Promise<ScenarioLabel[]> {
    const heads = await this.db.getAll('scenarios');
    return heads
      .map(({ id, name, demo, original, changedAt, lines }) => ({
        id,
        name,
        demo,
        original,
        changedAt,
        lines,
      }))
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  /** @throws Refusal where a later release wrote the scenario. */
  async load(id: string): Promise<SavedScenario | undefined> {
    const transaction = this.db.transaction(TABLES);
    const [head, book, done, planKeys, reports] = await Promise.all([
      transaction.objectStore('scenarios').get(id),
      transaction.objectStore('books').get(id),
      transaction.objectStore('done').get(id),
      transaction.objectStore('plans').getAllKeys(plansOf(id)),
      transaction.objectStore('plans').getAll(plansOf(id)),
    ]);
    if (!head || !book) return undefined;
    const { formatVersion, lines, ...scenario } = head;
    if (formatVersion > FORMAT_VERSION) throw new Refusal(t.store.newerFormat(head.name));
    const plans = Object.fromEntries(planKeys.map(([, key], index) => [key, reports[index]]));
    return { ...scenario, book, ...(done && { done }), plans };
  }

  /**
   * Writes what differs from `stored`, the last state known to be in the database; all of it or
   * nothing. Gives false, and writes nothing, where another tab has changed the scenario since.
   */
  async save(scenario: SavedScenario, stored?: SavedScenario): Promise<boolean> {
    const { book, done, plans, ...head } = scenario;
    const transaction = this.db.transaction(TABLES, 'readwrite');
    const write = async (): Promise<boolean> => {
      const current = await transaction.objectStore('scenarios').get(head.id);
      if (stored && current && current.changedAt !== stored.changedAt) return false;
      const known = current && stored;
      await transaction
        .objectStore('scenarios')
        .put({ ...head, formatVersion: FORMAT_VERSION, lines: book.length });
      if (book !== known?.book) await transaction.objectStore('books').put(book, head.id);
      const doneTable = transaction.objectStore('done');
      if (!known || done !== known.done)
        await (done ? doneTable.put(done, head.id) : doneTable.delete(head.id));
      const planTable = transaction.objectStore('plans');
      if (!known) await planTable.delete(plansOf(head.id));
      for (const key of Object.keys({ ...known?.plans, ...plans }) as PlanKey[]) {
        const report = plans[key];
        if (report !== known?.plans[key])
          await (report ? planTable.put(report, [head.id, key]) : planTable.delete([head.id, key]));
      }
      return true;
    };
    const abort = (error: unknown): never => {
      if (!transaction.error) transaction.abort();
      throw error;
    };
    const [written] = await Promise.all([write().catch(abort), transaction.done]);
    return written;
  }

  async mapping<Mapping extends object>(signature: string): Promise<Mapping | undefined> {
    return (await this.db.get('mappings', signature)) as Mapping | undefined;
  }

  async saveMapping(signature: string, mapping: object): Promise<void> {
    await this.db.put('mappings', mapping, signature);
  }

  async delete(id: string): Promise<void> {
    const transaction = this.db.transaction(TABLES, 'readwrite');
    await Promise.all([
      transaction.objectStore('scenarios').delete(id),
      transaction.objectStore('books').delete(id),
      transaction.objectStore('done').delete(id),
      transaction.objectStore('plans').delete(plansOf(id)),
      transaction.done,
    ]);
  }
}
