// Notes work that is under way, so that the next start can tell that a tab was killed in the middle of it.
import { newId } from './saved';

const KINDS = ['save', 'search'] as const;
export type Work = (typeof KINDS)[number];

const PREFIX = 'pourplan.busy.';
const TAB = newId();
const running = { save: 0, search: 0 };

function note(kind: Work, isRunning: boolean): void {
  try {
    if (isRunning) localStorage.setItem(`${PREFIX}${kind}.${TAB}`, '');
    else localStorage.removeItem(`${PREFIX}${kind}.${TAB}`);
  } catch {
    // Without the note there is no message; the stored state is whole all the same.
  }
}

export async function noting<Result>(kind: Work, work: () => Promise<Result>): Promise<Result> {
  note(kind, ++running[kind] > 0);
  try {
    return await work();
  } finally {
    note(kind, --running[kind] > 0);
  }
}

/** What tabs that are gone left unfinished, a save before a search. Call once, as the page starts. */
export async function findInterruption(): Promise<Work | undefined> {
  // Whoever closes a page during a search knows that it ends.
  addEventListener('pagehide', () => note('search', false));
  try {
    // A tab holds a lock of its name for as long as it lives.
    void navigator.locks?.request(TAB, () => new Promise(() => {})).catch(() => {});
    const notes = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    const alive = (notes.length > 0 && (await navigator.locks?.query())?.held) || [];
    const left = notes.filter((key) => !alive.some(({ name }) => key.endsWith(`.${name}`)));
    for (const key of left) localStorage.removeItem(key);
    return KINDS.find((kind) => left.some((key) => key.startsWith(PREFIX + kind)));
  } catch {
    return undefined;
  }
}
