import { planInWorkers } from '../../engine/page';
import type { Day } from '../../foundry/calendar';
import type { RunTrial } from '../../plan/compare/trial';

export function trialsOn(today: Day, stop: AbortSignal): RunTrial {
  return async ({ scenario, previous, ms, gently }, onProgress = () => {}) => {
    stop.throwIfAborted();
    const plan = await planInWorkers(scenario, today, stop, onProgress, {
      previous,
      ms,
      gently,
      withoutDueFirst: true,
    });
    stop.throwIfAborted();
    return plan!;
  };
}
