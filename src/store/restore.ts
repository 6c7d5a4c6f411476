// What a scenario from a file can do to the one with the same id on this device.
import { equal } from '../foundry/equal';
import { mergeRecords, type Merge } from '../foundry/floor/merge';
import { stateOf } from '../foundry/scenario';
import { withChange, type SavedScenario } from './saved';

/**
 * - `add`: the device lacks it, or its own is damaged.
 * - `merge`: ours stays, with the file's records added.
 * - `update`: the file's comes, with our records added.
 * - `replace`: the file's comes, exactly.
 */
export type Way = 'add' | 'merge' | 'update' | 'replace' | 'copy' | 'skip';

export interface Arrival {
  theirs: SavedScenario;
  /** What this device has under the same id. */
  ours?: SavedScenario | 'damaged' | 'newer';
  /** The first is the one to suggest. Only `skip`, where the device has just this already. */
  ways: Way[];
  merge?: Merge;
  update?: Merge;
}

const changes = ({ added, takenBack, samples }: Merge): boolean =>
  added.length + takenBack.length + samples > 0;

export function arrivalOf(theirs: SavedScenario, ours: Arrival['ours']): Arrival {
  if (!ours) return { theirs, ways: ['add', 'skip'] };
  if (ours === 'damaged') return { theirs, ours, ways: ['replace', 'copy', 'skip'] };
  if (ours === 'newer') return { theirs, ours, ways: ['copy', 'skip'] };
  if (equal(stateOf(ours), stateOf(theirs)) && ours.changedAt >= theirs.changedAt)
    return { theirs, ours, ways: ['skip'] };
  const [merge, update] = [mergeRecords(ours, theirs), mergeRecords(theirs, ours)];
  // A tablet that only records has the later stamp, so the stamps of planning tell office from floor.
  const isLater = (theirs.plannedAt ?? 0) > (ours.plannedAt ?? 0);
  const first: Way = isLater ? 'update' : changes(merge) ? 'merge' : 'skip';
  const ways: Way[] = [
    first,
    ...(changes(merge) ? (['merge'] as const) : []),
    'update',
    ...(changes(update) ? (['replace'] as const) : []),
    'copy',
    'skip',
  ];
  return { theirs, ours, merge, update, ways: [...new Set(ways)] };
}

/** The scenario to keep under its id. Nothing for `copy` and `skip`. */
export function restored({ theirs, ours, merge, update }: Arrival, way: Way): SavedScenario | undefined {
  const withRecords = (base: SavedScenario, { scenario }: Merge): SavedScenario => ({
    ...withChange(base, stateOf(scenario)),
    plannedAt: base.plannedAt,
  });
  if (way === 'merge') return withRecords(ours as SavedScenario, merge!);
  if (way === 'update') return withRecords(theirs, update!);
  return way === 'add' || way === 'replace' ? theirs : undefined;
}
