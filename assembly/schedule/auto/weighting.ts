import { Archive } from '../../core/archive';
import { randomShare } from '../../core/random';
import { Problem } from '../problem';

/**
 * 1 over the plastic number. Steps of this and of its square cover a unit square evenly (the R2 sequence).
 */
const STRIDE = 0.7548776662466927;
/** Above 1, weightings lean towards the ends of the front. */
const SHARE_EXPONENT = 1.3;
const LEAST_SHARE = 0.003;

/**
 * The weighted sum that one run minimises: what a tick of makespan, a unit of penalty and a kilogram of
 * carbon cost.
 */
export class Weighting {
  makespan: f64 = 0;
  penalty: f64 = 0;
  carbon: f64 = 0;
  /** How much of the weighting goes to the makespan, from 0 to 1. */
  makespanShare: f64 = 0;
  private across: f64 = randomShare();
  private along: f64 = randomShare();

  constructor(private readonly problem: Problem) {}

  cost(makespan: f64, penalty: f64, carbon: f64): f64 {
    return this.makespan * makespan + this.penalty * penalty + this.carbon * carbon;
  }

  /**
   * Moves on in a sequence of weightings that covers all trade-offs evenly, on the scale of the front so
   * far.
   */
  next(archive: Archive): void {
    this.across = (this.across + STRIDE) % 1;
    this.along = (this.along + STRIDE * STRIDE) % 1;
    const rest = Math.sqrt(this.across);
    const makespan = this.share(0, rest * this.along);
    const penalty = this.share(1, rest * (1 - this.along));
    const carbon = this.share(2, 1 - rest);
    this.makespanShare = makespan / (makespan + penalty + carbon);
    this.makespan = makespan / scale(archive, 0);
    // Where all schedules are on time, a job that is late by its share of the makespan sets the scale.
    const leastPenaltyScale = (this.problem.lateWeight * archive.score(0, 0)) / this.problem.jobCount;
    this.penalty = penalty / max(leastPenaltyScale, scale(archive, 1));
    this.carbon = carbon / scale(archive, 2);
  }

  bestEntry(archive: Archive): i32 {
    let best = 0;
    let leastCost = Infinity;
    for (let entry = 0; entry < archive.count; entry++) {
      const cost = this.cost(archive.score(entry, 0), archive.score(entry, 1), archive.score(entry, 2));
      if (cost >= leastCost) continue;
      leastCost = cost;
      best = entry;
    }
    return best;
  }

  private share(which: i32, share: f64): f64 {
    return this.problem.counts[which] * (Math.pow(share, SHARE_EXPONENT) + LEAST_SHARE);
  }
}

/** How far the front lies from its best in a score, on average; its full range would hang on one far end. */
function scale(archive: Archive, which: i32): f64 {
  let low = Infinity;
  let total = 0.0;
  for (let entry = 0; entry < archive.count; entry++) {
    low = min(low, archive.score(entry, which));
    total += archive.score(entry, which);
  }
  return max(total / archive.count - low, 0.002 * abs(low) + 1e-6);
}
