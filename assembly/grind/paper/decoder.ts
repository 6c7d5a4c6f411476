import { Allocation } from '../allocation';
import { copyAll, Problem, squares } from '../problem';
import { costOf } from '../search';

/** With more pieces than this, a job is a lot of several, so that sequences stay short. */
const MOST_SINGLE_PIECES = 2000;

/** The paper's greedy decoding: each job in turn goes to the eligible worker with the least effort so far. */
export class Decoder {
  readonly jobs: i32;
  /** Counts the workers looked at, over all calls. */
  work: i64 = 0;
  private readonly jobKind: StaticArray<i32>;
  private readonly jobPieces: StaticArray<i32>;
  private readonly effort: StaticArray<f64>;
  private readonly pieces: StaticArray<f64>;
  private readonly waitingByUrgency: StaticArray<i32>;
  private readonly byUrgency: StaticArray<i32>;
  private readonly places: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    const lot = (problem.totalPieces + MOST_SINGLE_PIECES - 1) / MOST_SINGLE_PIECES;
    let jobs = 0;
    for (let kind = 0; kind < problem.kinds; kind++) jobs += (problem.quantity[kind] + lot - 1) / lot;
    const jobKind = new StaticArray<i32>(jobs);
    const jobPieces = new StaticArray<i32>(jobs);
    for (let kind = 0, job = 0; kind < problem.kinds; kind++)
      for (let left = problem.quantity[kind]; left > 0; left -= lot) {
        jobKind[job] = kind;
        jobPieces[job++] = min(left, lot);
      }
    this.jobs = jobs;
    this.jobKind = jobKind;
    this.jobPieces = jobPieces;
    this.effort = new StaticArray<f64>(problem.workers);
    this.pieces = new StaticArray<f64>(problem.workers);
    this.waitingByUrgency = new StaticArray<i32>(problem.urgencies);
    this.byUrgency = new StaticArray<i32>(jobs);
    this.places = new StaticArray<i32>(problem.urgencies);
  }

  /**
   * The paper's 1 ÷ f where nothing waits; any allocation with waiting work is less fit than those. If work
   * waits, the sequence is decoded again, the most urgent first. Writes `allocation`, if given one.
   */
  fitness(sequence: StaticArray<i32>, allocation: Allocation | null = null): f64 {
    const problem = this.problem;
    let isWhole = this.allocate(sequence, allocation);
    if (!isWhole && problem.urgencies > 1)
      isWhole = this.allocate(this.mostUrgentFirst(sequence), allocation);
    const score = problem.score(squares(this.effort), squares(this.pieces));
    if (isWhole) return 1 / (score + 1e-12);
    // No deviation exceeds the sum of the loads.
    const ceiling =
      1 +
      problem.workers *
        (problem.effortWeight * problem.meanEffort + problem.countWeight * problem.meanPieces);
    return 1 / (ceiling * costOf(problem, this.waitingByUrgency, score));
  }

  /** Returns whether every piece found room. What a worker cannot take of a lot goes to the next. */
  private allocate(sequence: StaticArray<i32>, allocation: Allocation | null): bool {
    const problem = this.problem;
    copyAll(this.effort, problem.backlogEffort);
    copyAll(this.pieces, problem.backlogPieces);
    this.waitingByUrgency.fill(0);
    if (allocation) allocation.clear();
    let isWhole = true;
    for (let place = 0; place < this.jobs; place++) {
      const kind = this.jobKind[sequence[place]];
      let left = this.jobPieces[sequence[place]];
      while (left > 0) {
        const worker = this.leastLoaded(kind);
        if (worker < 0) break;
        const pieces = problem.room(worker, this.effort[worker], this.pieces[worker], kind, left);
        this.effort[worker] += problem.effort[kind] * pieces;
        this.pieces[worker] += pieces;
        if (allocation) allocation.give(worker, kind, pieces, pieces == problem.quantity[kind]);
        left -= pieces;
      }
      this.waitingByUrgency[problem.urgency[kind]] += left;
      if (left > 0) isWhole = false;
    }
    return isWhole;
  }

  private leastLoaded(kind: i32): i32 {
    const problem = this.problem;
    let chosen = -1;
    let least = Infinity;
    for (let worker = 0; worker < problem.workers; worker++) {
      const effort = this.effort[worker];
      if (effort >= least || problem.room(worker, effort, this.pieces[worker], kind, 1) == 0) continue;
      least = effort;
      chosen = worker;
    }
    this.work += problem.workers + 4;
    return chosen;
  }

  /** Jobs that are as urgent keep their order. */
  private mostUrgentFirst(sequence: StaticArray<i32>): StaticArray<i32> {
    const urgency = this.problem.urgency;
    for (let job = this.jobs - 1; job >= 0; job--) this.places[urgency[this.jobKind[job]]] = job;
    for (let place = 0; place < this.jobs; place++) {
      const rank = urgency[this.jobKind[sequence[place]]];
      this.byUrgency[this.places[rank]++] = sequence[place];
    }
    return this.byUrgency;
  }
}
