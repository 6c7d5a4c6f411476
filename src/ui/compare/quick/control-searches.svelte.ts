import { range } from '../../../foundry/lists';
import { CONTROLS, reopened, trialMs, withSeed } from '../../../plan/compare/trial';
import type { OnePlan } from '../../../plan/one-plan';
import { planOf, type SavedScenario } from '../../../store/saved';
import { messageOf } from '../../shell/toasts.svelte';
import { today } from '../../shell/today.svelte';
import { trialsOn } from '../trials';

/** The unchanged scenario, searched on as a changed one is. What that alone moves is no effect of a change. */
class ControlSearches {
  private found = $state.raw<{
    id: string;
    changedAt: number;
    day: string;
    plans: OnePlan[];
    error?: string;
  }>();

  /** Nothing until all of them are made. */
  of(base: SavedScenario): { plans: OnePlan[]; error?: string } | undefined {
    const { found } = this;
    return found?.id === base.id && found.changedAt === base.changedAt && found.day === today()
      ? found
      : undefined;
  }

  async search(base: SavedScenario, stop: AbortSignal): Promise<void> {
    const subject = { id: base.id, changedAt: base.changedAt, day: today() };
    const [run, previous] = [trialsOn(subject.day, stop), reopened(planOf(base))];
    const plans: OnePlan[] = [];
    try {
      for (const turn of range(CONTROLS))
        plans.push(
          await run({ scenario: withSeed(base, turn + 1), previous, ms: trialMs(base.book.length) }),
        );
      this.found = { ...subject, plans };
    } catch (error) {
      if (!stop.aborted) this.found = { ...subject, plans: [], error: messageOf(error) };
    }
  }
}

export const controlSearches = new ControlSearches();
