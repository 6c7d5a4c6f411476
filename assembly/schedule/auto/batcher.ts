import { sortByFallingKey } from '../../core/sort';
import { Kind, Problem } from '../problem';
import { Parameter } from './recipes';
import { NONE, Tasks } from './tasks';

/** How many steps that fit are compared for each place in a batch. */
const MOST_CANDIDATES = 24;

/** Forms batches greedily: the most urgent step that is left opens one, and takes the best other steps within reach. */
export class Batcher {
  private readonly problem: Problem;
  /** The steps of one group by rank, and `NONE` for those that have a batch. */
  private readonly waiting: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  private readonly anyStep: StaticArray<i32>;
  private count: i32 = 0;
  private reach: f64 = 0;
  private heavyFirst: f64 = 0;
  private likeFirst: f64 = 0;

  constructor(private readonly tasks: Tasks) {
    const problem = tasks.problem;
    this.problem = problem;
    this.waiting = new StaticArray<i32>(problem.stepCount);
    this.urgency = new StaticArray<f64>(problem.stepCount);
    this.anyStep = new StaticArray<i32>(problem.groupCount);
    for (let step = 0; step < problem.stepCount; step++)
      if (problem.group[step] >= 0) this.anyStep[problem.group[step]] = step;
  }

  /** Gives every step a task, as yet without a place. `rank` is by job. */
  form(recipe: StaticArray<f64>, rank: StaticArray<i32>): void {
    const problem = this.problem;
    this.tasks.clear();
    for (let step = 0; step < problem.stepCount; step++) {
      this.urgency[step] = -rank[problem.job[step]];
      if (problem.kind[step] == Kind.Single) this.join(step, step);
      else if (problem.isStrict) this.join(step, problem.strictLeader[step]);
    }
    if (problem.isStrict) return;
    this.heavyFirst = 20 * Math.pow(recipe[Parameter.HeavyFirst], 3);
    this.likeFirst = 20 * Math.pow(recipe[Parameter.LikeFirst], 3);
    for (let group = 0; group < problem.groupCount; group++) {
      const first = this.anyStep[group];
      this.count = 0;
      for (let step = first; this.count == 0 || step != first; step = this.tasks.nextInGroup[step])
        this.waiting[this.count++] = step;
      sortByFallingKey(this.waiting, 0, this.count, this.urgency);
      const isMelt = problem.kind[first] == Kind.Melt;
      this.reach = Math.pow(
        problem.jobCount + 1,
        recipe[isMelt ? Parameter.MeltReach : Parameter.TreatReach],
      );
      let capacity = 0;
      for (let machine = 0; machine < problem.machineCount; machine++)
        capacity = max(capacity, problem.capacity(group, machine));
      capacity = i32(capacity * min(1, 0.2 + recipe[isMelt ? Parameter.MeltFill : Parameter.TreatFill]));
      for (let at = 0; at < this.count; at++) if (this.waiting[at] != NONE) this.fill(at, capacity);
    }
  }

  /** Opens a batch for the waiting step at `from`. */
  private fill(from: i32, capacity: i32): void {
    const problem = this.problem;
    const task = this.waiting[from];
    const isTreat = problem.kind[task] == Kind.Treat;
    let room = capacity;
    let coolest = problem.temperature[task];
    let hottest = coolest;
    let heaviestKg = 0.0;
    for (let chosen = from; chosen != NONE;) {
      const member = this.waiting[chosen];
      room -= problem.weight[member];
      coolest = min(coolest, problem.temperature[member]);
      hottest = max(hottest, problem.temperature[member]);
      heaviestKg = max(heaviestKg, problem.pieceKg[member]);
      this.waiting[chosen] = NONE;
      this.join(member, task);

      chosen = NONE;
      let leastCost = Infinity;
      for (let at = from + 1, seen = 0; at < this.count && seen < MOST_CANDIDATES; at++) {
        const step = this.waiting[at];
        if (step == NONE) continue;
        const distance = this.urgency[task] - this.urgency[step];
        if (distance > this.reach) break;
        const spread = max(hottest, problem.temperature[step]) - min(coolest, problem.temperature[step]);
        if (problem.weight[step] > room || (isTreat && spread > problem.maxSpread)) continue;
        seen++;
        let cost = distance / this.reach - (this.heavyFirst * problem.weight[step]) / (capacity + 1);
        if (isTreat) {
          const pieceKg = problem.pieceKg[step];
          const unlikeness = abs(pieceKg - heaviestKg) / (pieceKg + heaviestKg + 1);
          cost += this.likeFirst * (unlikeness + (0.2 * spread) / (problem.maxSpread + 1));
        }
        if (cost >= leastCost) continue;
        leastCost = cost;
        chosen = at;
      }
    }
  }

  private join(step: i32, task: i32): void {
    this.tasks.join(step, task);
    this.tasks.undoLog.keep();
  }
}
