import { sum } from '../../../foundry/lists';
import {
  comparisonOf,
  MOST_SCENARIOS,
  runsLeft,
  withResult,
  type Comparison,
  type Run,
  type Terms,
} from '../../../plan/compare/comparison';
import { outcomeOf } from '../../../plan/compare/outcome';
import { planOf, type SavedScenario, type ScenarioLabel } from '../../../store/saved';
import { messageOf } from '../../shell/toasts.svelte';
import { today } from '../../shell/today.svelte';
import { workspace } from '../../shell/workspace.svelte';
import { trialsOn } from '../trials';

/** The comparison on screen. Its finished searches last until the page closes, so coming back costs nothing. */
class Comparing {
  /** Ids, of which some may have been deleted since. */
  chosen = $state.raw<string[]>([]);
  terms = $state.raw<Terms>({ pick: 'onTime', effort: 'quick' });
  shown = $state.raw<{ scenarios: SavedScenario[]; comparison: Comparison }>();
  running = $state(false);
  /** From 0 to 1, of the searches that were left at the start. */
  spent = $state(0);
  msLeft = $state(0);
  /** Why a scenario could not be read. */
  error = $state<string>();
  private stopper?: AbortController;

  /** Makes the open scenario one of those compared, beside its nearest of kin. */
  include(open: SavedScenario, labels: readonly ScenarioLabel[]): void {
    const others = labels.filter(({ id }) => id !== open.id);
    const kin = others
      .filter(({ id, original }) => id === open.original || original === open.id)
      .map(({ id }) => id);
    const kept = this.chosen.filter((id) => others.some((label) => label.id === id));
    const belongs = this.chosen.includes(open.id) || kept.some((id) => kin.includes(id));
    const beside =
      belongs && kept.length > 0 ? kept : kin.length > 0 ? kin : others.slice(0, 1).map(({ id }) => id);
    this.chosen = [...beside.slice(0, MOST_SCENARIOS - 1), open.id];
  }

  /** Makes the searches that are missing, one after another, so that each has the whole device. */
  async start(ids: readonly string[]): Promise<void> {
    this.stop();
    const { signal } = (this.stopper = new AbortController());
    this.running = true;
    this.error = undefined;
    try {
      const scenarios = (await Promise.all(ids.map((id) => workspace.read(id)))).filter((read) => !!read);
      if (signal.aborted) return;
      if (scenarios.length < 2) return void (this.shown = undefined);
      const entrants = scenarios.map((scenario) => ({ scenario, plan: planOf(scenario) }));
      let comparison = comparisonOf(entrants, this.terms, today(), this.shown?.comparison);
      this.shown = { scenarios, comparison };
      const runs = runsLeft(comparison);
      const allMs = sum(runs, ({ ms }) => ms);
      let doneMs = 0;
      for (const run of runs) {
        const tell = (spent: number): void => {
          if (signal.aborted) return;
          this.msLeft = allMs - doneMs - spent * run.ms;
          this.spent = 1 - this.msLeft / allMs;
        };
        tell(0);
        if (!comparison.series[run.place]!.failure) comparison = await after(run, comparison, signal, tell);
        if (signal.aborted) return;
        this.shown = { scenarios, comparison };
        doneMs += run.ms;
      }
    } catch (error) {
      if (!signal.aborted) [this.error, this.shown] = [messageOf(error), undefined];
    } finally {
      if (!signal.aborted) this.running = false;
    }
  }

  /** The search that is under way is dropped, since it has not had its full time. */
  stop(): void {
    this.stopper?.abort();
    this.running = false;
  }
}

async function after(
  run: Run,
  comparison: Comparison,
  stop: AbortSignal,
  tell: (spent: number) => void,
): Promise<Comparison> {
  try {
    const plan = await trialsOn(comparison.today, stop)(run, tell);
    return withResult(comparison, run, outcomeOf(plan, run.scenario));
  } catch (error) {
    return withResult(comparison, run, { failure: messageOf(error) });
  }
}

export const comparing = new Comparing();
