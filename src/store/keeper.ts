import { Database, isConnectionLost, Unreadable } from './database';
import { noting } from './interruptions';
import type { SavedScenario, ScenarioLabel } from './saved';

const RECONNECT_EVERY_MS = 2000;

export interface KeeperEvents {
  /** Everything is saved. */
  settled(labels: ScenarioLabel[]): void;
  /** What could not be saved is tried again with the next change, or soon if the connection is lost. */
  failed(error: unknown): void;
  /** Another tab has changed the scenario, or deleted it. */
  replaced(id: string, scenario: SavedScenario | undefined): void;
  /** An open scenario can no longer be read; `replaced` follows. */
  unreadable(error: Unreadable): void;
  /** Another tab changed the scenario first. Its state stays, and `ours` is saved nowhere. */
  clashed(ours: SavedScenario): void;
}

/** Keeps the scenarios that this tab has opened in step with the database, and so with other tabs. */
export class Keeper {
  private database?: Database;
  /** By id. `stored` is the last state known to be in the database. */
  private readonly opened = new Map<string, { latest: SavedScenario; stored?: SavedScenario }>();
  private readonly tabs: BroadcastChannel;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private nextTry?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly events: KeeperEvents,
    private readonly name = 'pourplan',
  ) {
    this.tabs = new BroadcastChannel(name);
    this.tabs.onmessage = () => void this.refresh();
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  latest(id: string): SavedScenario | undefined {
    return this.opened.get(id)?.latest;
  }

  /** Those that this tab has opened or made, saved or not. */
  get openedIds(): string[] {
    return [...this.opened.keys()];
  }

  /** What this tab holds needs no database. @throws Unreadable */
  async open(id: string): Promise<SavedScenario | undefined> {
    return this.latest(id) ?? this.inTurn(async (database) => this.latest(id) ?? this.load(database, id));
  }

  keep(scenario: SavedScenario): void {
    this.opened.set(scenario.id, Object.assign(this.opened.get(scenario.id) ?? {}, { latest: scenario }));
    void this.refresh();
  }

  /** Gives the scenario as it was, for undoing. */
  async delete(id: string): Promise<SavedScenario | undefined> {
    const deleted = await this.tryTo(async (database) => {
      const scenario = this.latest(id) ?? (await database.load(id).catch(() => undefined));
      await database.delete(id);
      this.opened.delete(id);
      this.tabs.postMessage(id);
      return scenario;
    });
    await this.refresh();
    return deleted;
  }

  /** Saves what has changed here, and takes what has changed elsewhere. */
  refresh(): Promise<void> {
    return this.inTurn(async (database) => {
      await this.saveChanges(database);
      const labels = await database.list();
      for (const [id, entry] of [...this.opened]) {
        if (
          entry.latest !== entry.stored ||
          labels.some((label) => label.id === id && label.changedAt === entry.stored!.changedAt)
        )
          continue;
        // What a later release, or damage, has made unreadable is never written over.
        const theirs = await database.load(id).catch((error) => {
          if (!(error instanceof Unreadable)) throw error;
          this.events.unreadable(error);
          return undefined;
        });
        // The user may have made a change meanwhile, which then clashes in its own turn.
        if (entry.latest !== entry.stored) continue;
        if (theirs) entry.latest = entry.stored = theirs;
        else this.opened.delete(id);
        this.events.replaced(id, theirs);
      }
      this.events.settled(labels);
    }).catch((error) => {
      this.events.failed(error);
      clearTimeout(this.nextTry);
      if (isConnectionLost(error)) this.nextTry = setTimeout(() => this.refresh(), RECONNECT_EVERY_MS);
    });
  }

  /** For what does no harm when it fails. */
  tryTo<Result>(work: (database: Database) => Promise<Result>): Promise<Result | undefined> {
    return this.inTurn(work).catch(() => undefined);
  }

  private async saveChanges(database: Database): Promise<void> {
    for (const [id, entry] of [...this.opened]) {
      const { latest, stored } = entry;
      if (latest === stored) continue;
      if (await noting('save', () => database.save(latest, stored))) {
        entry.stored = latest;
        this.tabs.postMessage(id);
      } else {
        this.opened.delete(id);
        this.events.clashed(entry.latest);
      }
    }
  }

  private async load(database: Database, id: string): Promise<SavedScenario | undefined> {
    const scenario = await database.load(id);
    if (scenario) this.opened.set(id, { latest: scenario, stored: scenario });
    return scenario;
  }

  private async connect(): Promise<Database> {
    const database = await Database.open(this.name, () => void this.refresh());
    this.database = database;
    // The browser may have emptied its storage meanwhile. This tab then has the only copy, which is no deletion.
    const ids = new Set((await database.list()).map(({ id }) => id));
    const missing = [...this.opened].filter(([id, { stored }]) => stored && !ids.has(id));
    for (const [, entry] of missing) entry.stored = undefined;
    if (missing.length > 0) void this.refresh();
    return database;
  }

  private disconnect(): void {
    this.database?.close();
    this.database = undefined;
  }

  /** Work runs one piece after another, so that the latest state is the one that stays. */
  private inTurn<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    this.waiting++;
    const attempt = async (): Promise<Result> => {
      try {
        return await work(this.database ?? (await this.connect()));
      } catch (error) {
        if (error instanceof DOMException) this.disconnect();
        throw error;
      }
    };
    const result = this.queue
      .then(attempt)
      // Safari drops the connection of a page that was in the background, and tells only when it is used.
      .catch((error) => (isConnectionLost(error) ? attempt() : Promise.reject(error)))
      .finally(() => this.waiting--);
    this.queue = result.catch(() => {});
    return result;
  }
}
