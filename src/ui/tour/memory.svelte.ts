// What the device remembers of the tour. The rest of the tour is loaded only when it runs.
import { preference, setPreference } from '../../store/preferences';
import type { SavedScenario } from '../../store/saved';

/** A scenario as the tour left it. */
export type Made = Pick<SavedScenario, 'id' | 'plannedAt'>;

export interface Memory {
  /** The step that was shown last, while the tour runs. */
  step?: number;
  demo?: Made;
  whatIf?: Made;
}

function recall(): Memory {
  try {
    return { ...JSON.parse(preference('tour') ?? '{}') };
  } catch {
    return {};
  }
}

export const tourMemory = $state(recall());

export function remember(change: Memory): void {
  setPreference('tour', JSON.stringify(Object.assign(tourMemory, change)));
}
