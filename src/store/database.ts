import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { t } from '../messages';
import type { Line } from '../foundry/order';
import { Refusal } from '../foundry/refusal';
import type { DoneTicket } from '../foundry/tickets';
import { FORMAT_VERSION, migrated } from './migrate';
import type { PlanKey, Reports, SavedScenario, ScenarioLabel } from './saved';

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

/** A stored scenario that this release cannot open. Its records are left as they are. */
export class Unreadable extends Refusal {
  constructor(
    readonly state: 'damaged' | 'newer',
    message: string,
  ) {
    super(message);
  }
}

/** By the errors of a connection that is closed, that broke during a request, or that cut a transaction off. */
export function isConnectionLost(error: unknown): boolean {
  return (
    error instanceof DOMException && ['InvalidStateError', 'UnknownError', 'AbortError'].includes(error.name)
  );
}

export class Database {
  private constructor(private readonly db: IDBPDatabase<Tables>) {}

  /** `onlost` hears when the browser closes the connection, if the browser tells. */
  static async open(name = 'pourplan', onlost?: () => void): Promise<Database> {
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
      terminated: onlost,
    });
    return new Database(db);
  }

  close(): void {
    this.db.close();
  }

  /** The latest first. */
  async list(): Promise<ScenarioLabel[]> {
    const heads = await this.db.getAll('scenarios');
    return heads
      .map(({ id, name, demo, original, changedAt, lines }) => ({
        id,
        // A damaged record must still show, so that it can be replaced or deleted.
        name: typeof name === 'string' ? name : t.store.nameless,
        demo,
        original,
        changedAt: Number.isFinite(changedAt) ? changedAt : 0,
        lines: Number.isFinite(lines) ? lines : 0,
      }))
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  /** A damaged plan is left out. @throws Unreadable */
  async load(id: string): Promise<SavedScenario | undefined> {
    const transaction = this.db.transaction(TABLES);
    const [head, book, done, planKeys, reports] = await Promise.all([
      transaction.objectStore('scenarios').get(id),
      transaction.objectStore('books').get(id),
      transaction.objectStore('done').get(id),
      transaction.objectStore('plans').getAllKeys(plansOf(id)),
      transaction.objectStore('plans').getAll(plansOf(id)),
    ]);
    if (!head) return undefined;
    const { formatVersion, lines, ...rest } = head;
    const name = typeof head.name === 'string' ? head.name : t.store.nameless;
    if (formatVersion > FORMAT_VERSION) throw new Unreadable('newer', t.store.newerFormat(name));
    const { damageIn, isPlan } = await import('./shape');
    const plans = Object.fromEntries(
      planKeys.map(([, key], index) => [key, reports[index]]).filter(([, report]) => isPlan(report)),
    );
    const stored = { ...rest, book, ...(done !== undefined && { done }), plans };
    const scenario = migrated(stored, formatVersion) as SavedScenario;
    const field = damageIn(scenario);
    if (field) throw new Unreadable('damaged', t.store.damaged(name, field));
    return scenario;
  }

  /**
   * Writes what differs from `stored`, the last state known to be in the database; all of it or
   * nothing. Gives false, and writes nothing, where another tab has changed the scenario since.
   */
  async save(scenario: SavedScenario, stored?: SavedScenario): Promise<boolean> {
    const { book, done, plans, ...head } = scenario;
    const transaction = this.db.transaction(TABLES, 'readwrite', { durability: 'strict' });
    const write = async (): Promise<boolean> => {
      const current = await transaction.objectStore('scenarios').get(head.id);
      if (stored && current && current.changedAt !== stored.changedAt) return false;
      // Records of an earlier format are all written anew, since the head speaks for them.
      const known = current?.formatVersion === FORMAT_VERSION ? stored : undefined;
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

  async mappings(): Promise<[string, object][]> {
    const table = this.db.transaction('mappings').store;
    const [signatures, mappings] = await Promise.all([table.getAllKeys(), table.getAll()]);
    return signatures.map((signature, index) => [signature, mappings[index]!]);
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
