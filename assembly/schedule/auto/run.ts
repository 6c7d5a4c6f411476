import { randomShare } from '../../core/random';
import { Draft } from './draft';
import { Weighting } from './weighting';

/** In a sweep, every step is moved about once. */
const RUN_SWEEPS = 120;
const MOST_RUN_SHARE = 0.1;
/** From this share of the budget on, runs are short, and fill in the front. */
const POLISH_FROM = 0.85;
const POLISH_SHORTENING = 0.2;
/** Temperatures, in what a change to an average task costs. */
const FIRST_TEMPERATURE = 0.17;
const LAST_TEMPERATURE = 0.004;
/** A run with fewer sweeps could not recover from the full temperature, so it starts cooler. */
const SWEEPS_FOR_FULL_TEMPERATURE = 170;
/** Up to this many steps, half the runs start `REHEAT` times hotter. In a larger shop, fewer do. */
const MOST_STEPS_TO_REHEAT = 30;
const REHEAT = 10;

/** One annealing run under one weighting: its share of the budget, and its geometric cooling. */
export class Run {
  private from: f64 = 0;
  private to: f64 = 0;
  private firstTemperature: f64 = 0;
  private cooling: f64 = 1;

  isOver(spent: f64): bool {
    return spent >= this.to;
  }

  /** `effort` is that of the whole budget, in tasks timed. */
  begin(spent: f64, effort: f64, draft: Draft, weighting: Weighting): void {
    const stepCount = f64(draft.tasks.problem.stepCount);
    const moveEffort = 80 + stepCount / 4;
    const sweeps = effort / (stepCount * moveEffort);
    const share = min(MOST_RUN_SHARE, RUN_SWEEPS / sweeps) * (spent > POLISH_FROM ? POLISH_SHORTENING : 1);
    this.from = spent;
    this.to = spent + 1.5 * share > 1 ? 1.001 : spent + share;
    const damping = Math.pow(min(1, (sweeps * share) / SWEEPS_FOR_FULL_TEMPERATURE), 0.7);
    this.firstTemperature =
      FIRST_TEMPERATURE * damping * taskCost(draft, weighting) * Math.pow(2, 2 * randomShare() - 1);
    this.cooling = LAST_TEMPERATURE / FIRST_TEMPERATURE;
    // A reheat leads to other batches and sequences, but only a small shop has time to recover from it.
    if (stepCount * randomShare() < MOST_STEPS_TO_REHEAT && randomShare() < 0.5) {
      this.firstTemperature *= REHEAT;
      this.cooling /= REHEAT;
    }
  }

  temperature(spent: f64): f64 {
    return this.firstTemperature * Math.pow(this.cooling, max(0, spent - this.from) / (this.to - this.from));
  }
}

/** A task bears less on the makespan in a large shop, and less on the penalty where little is late. */
function taskCost(draft: Draft, weighting: Weighting): f64 {
  const problem = draft.tasks.problem;
  const count = f64(problem.stepCount);
  let ticks = 0.0;
  for (let task = 0; task < problem.stepCount; task++) ticks += draft.tasks.ticks[task] / count;
  return weighting.cost(
    ticks * min(1, 200 / count),
    min(3 * ticks * max(problem.lateWeight, problem.earlyWeight), 0.2 * draft.penalty),
    max(0, draft.carbon) / count,
  );
}
