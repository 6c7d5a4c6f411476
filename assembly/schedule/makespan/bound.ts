import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';

/** How many options the sets of machines may look at in all, so that a large shop starts at once. */
const MOST_OPTIONS_SCANNED = 2_000_000;
const MOST_HEADS = 12;

/**
 * No schedule ends before `ticks`: the greatest of the longest job, the priced load, and the work that only
 * one set of machines can do, with its heads and tails. Every step counts with its fastest machine.
 */
export class LowerBound {
  ticks: i32 = 0;
  /** Divides every duration, wait and release, and so the shortest makespan. */
  private unit: i32 = 0;
  private readonly fastest: StaticArray<i32>;
  /** The least time before each step, and after it. */
  private readonly heads: StaticArray<f64>;
  private readonly tails: StaticArray<f64>;
  private readonly isInSet: StaticArray<bool>;
  /** The steps that only the set can do, by falling head and by falling tail. */
  private readonly byHead: StaticArray<i32>;
  private readonly byTail: StaticArray<i32>;

  /** Some machine is known to work for `leastLoad` ticks. */
  constructor(
    private readonly problem: Problem,
    leastLoad: f64,
  ) {
    this.fastest = new StaticArray<i32>(problem.stepCount);
    this.heads = new StaticArray<f64>(problem.stepCount);
    this.tails = new StaticArray<f64>(problem.stepCount);
    this.isInSet = new StaticArray<bool>(problem.machineCount);
    this.byHead = new StaticArray<i32>(problem.stepCount);
    this.byTail = new StaticArray<i32>(problem.stepCount);
    for (let job = 0; job < problem.jobCount; job++) this.boundJob(job);
    this.boundSets();
    // Its rounding errors must not lift the bound over a whole tick.
    this.raise(leastLoad * (1 - 1e-9));
    const unit = max(1, this.unit);
    this.ticks = ((this.ticks + unit - 1) / unit) * unit;
  }

  private boundJob(job: i32): void {
    const problem = this.problem;
    let time = problem.release[job];
    this.unit = commonDivisor(this.unit, time);
    for (let step = problem.firstStep[job]; step < problem.firstStep[job + 1]; step++) {
      let fastest = i32.MAX_VALUE;
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
        fastest = min(fastest, problem.optionTicks[option]);
        this.unit = commonDivisor(this.unit, problem.optionTicks[option]);
      }
      this.unit = commonDivisor(this.unit, problem.wait[step]);
      this.fastest[step] = fastest;
      this.heads[step] = time;
      time += fastest + problem.wait[step];
    }
    for (let step = problem.firstStep[job]; step < problem.firstStep[job + 1]; step++)
      this.tails[step] = time - this.heads[step] - this.fastest[step];
    this.ticks = max(this.ticks, time);
  }

  /** Tries the whole shop, and the set of machines of each step. */
  private boundSets(): void {
    const problem = this.problem;
    this.isInSet.fill(true);
    this.boundSet(problem.machineCount);
    // Beyond 64 machines two sets may share a hash, which only costs the bound some strength.
    const tried = new Set<u64>();
    const mostSets = MOST_OPTIONS_SCANNED / problem.optionMachine.length;
    for (let step = 0; step < problem.stepCount && tried.size < mostSets; step++) {
      this.isInSet.fill(false);
      let hash: u64 = 0;
      for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
        this.isInSet[problem.optionMachine[option]] = true;
        hash += u64(1) << u64(problem.optionMachine[option] & 63);
      }
      if (tried.has(hash)) continue;
      tried.add(hash);
      this.boundSet(problem.firstOption[step + 1] - problem.firstOption[step]);
    }
  }

  private boundSet(machineCount: i32): void {
    const problem = this.problem;
    let count = 0;
    let work = 0.0;
    for (let step = 0; step < problem.stepCount; step++) {
      let option = problem.firstOption[step];
      while (option < problem.firstOption[step + 1] && this.isInSet[problem.optionMachine[option]]) option++;
      if (option < problem.firstOption[step + 1]) continue;
      this.byHead[count] = step;
      this.byTail[count++] = step;
      work += this.fastest[step];
    }
    sortByFallingKey(this.byHead, 0, count, this.heads);
    sortByFallingKey(this.byTail, 0, count, this.tails);

    // Each machine in use stands idle for the head of its first step and the tail of its last.
    let least = Infinity;
    for (let used = 1; used <= min(machineCount, count); used++) {
      work += this.heads[this.byHead[count - used]] + this.tails[this.byTail[count - used]];
      least = min(least, work / used);
    }
    this.raise(least);
    for (let at = count - 1; at >= 0; at -= 1 + count / MOST_HEADS)
      this.boundWindow(count, machineCount, this.heads[this.byHead[at]]);
  }

  /** The steps with at least this head and at least some tail must all be done between the two. */
  private boundWindow(count: i32, machineCount: i32, head: f64): void {
    let work = 0.0;
    for (let at = 0; at < count; at++) {
      const step = this.byTail[at];
      if (this.heads[step] < head) continue;
      work += this.fastest[step];
      this.raise(head + work / machineCount + this.tails[step]);
    }
  }

  private raise(ticks: f64): void {
    this.ticks = max(this.ticks, i32(ceil(ticks)));
  }
}

function commonDivisor(first: i32, second: i32): i32 {
  return second == 0 ? first : commonDivisor(second, first % second);
}
