import { planInWorkers } from '../../engine/page';
import type { Day } from '../../foundry/calendar';
import type { RunTrial } from '../../plan/compare/trial';

export function trialsOn(today: Day, stop: AbortSignal): RunTrial {
  return async ({ scenario, previous, ms, withDueFirst }, onProgress = () => {}) => {
    stop.throwIfAborted();
    const plan = await planInWorkers(scenario, today, stop, onProgress, {
      previous,
      ms,
      withoutDueFirst: !withDueFirst,
    });
    stop.throwIfAborted();
    return plan!;
  };
}
