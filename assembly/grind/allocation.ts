import { WorkList } from './work-list';
import { copyAll, Problem, squares, total } from './problem';

/** Which worker has which pieces, and which pieces wait. It enforces no rule. */
export class Allocation {
  readonly lists: StaticArray<WorkList>;
  /** By worker, backlog included. */
  readonly effort: StaticArray<f64>;
  readonly pieces: StaticArray<f64>;
  /** By worker, as of the last `tally`: the effort of plain work, which a less skilled worker could do. */
  readonly plainEffort: StaticArray<f64>;
  /** Pieces, by kind. */
  readonly waiting: StaticArray<i32>;
  readonly waitingByUrgency: StaticArray<i32>;
  waitingPieces: i32 = 0;
  /** As of the last `tally`. */
  score: f64 = Infinity;

  constructor(readonly problem: Problem) {
    this.lists = new StaticArray<WorkList>(problem.workers);
    this.effort = new StaticArray<f64>(problem.workers);
    this.pieces = new StaticArray<f64>(problem.workers);
    this.plainEffort = new StaticArray<f64>(problem.workers);
    this.waiting = new StaticArray<i32>(problem.kinds);
    this.waitingByUrgency = new StaticArray<i32>(problem.urgencies);
    for (let worker = 0; worker < problem.workers; worker++) this.lists[worker] = new WorkList();
    this.clear();
  }

  clear(): void {
    const problem = this.problem;
    for (let worker = 0; worker < problem.workers; worker++) this.lists[worker].clear();
    copyAll(this.effort, problem.backlogEffort);
    copyAll(this.pieces, problem.backlogPieces);
    copyAll(this.waiting, problem.quantity);
    copyAll(this.waitingByUrgency, problem.urgencyPieces);
    this.waitingPieces = problem.totalPieces;
  }

  copy(other: Allocation): void {
    for (let worker = 0; worker < this.lists.length; worker++) this.lists[worker].copy(other.lists[worker]);
    copyAll(this.effort, other.effort);
    copyAll(this.pieces, other.pieces);
    copyAll(this.plainEffort, other.plainEffort);
    if (this.waitingPieces > 0 || other.waitingPieces > 0) {
      copyAll(this.waiting, other.waiting);
      copyAll(this.waitingByUrgency, other.waitingByUrgency);
    }
    this.waitingPieces = other.waitingPieces;
    this.score = other.score;
  }

  /** Gives out waiting pieces; negative `pieces` go back to wait. For `isLatest`, see `WorkList.add`. */
  give(worker: i32, kind: i32, pieces: i32, isLatest: bool = false): void {
    this.lists[worker].add(kind, pieces, isLatest);
    this.effort[worker] += this.problem.effort[kind] * pieces;
    this.pieces[worker] += pieces;
    this.waiting[kind] -= pieces;
    this.waitingByUrgency[this.problem.urgency[kind]] -= pieces;
    this.waitingPieces -= pieces;
  }

  move(from: i32, to: i32, kind: i32, pieces: i32): void {
    this.give(from, kind, -pieces);
    this.give(to, kind, pieces);
  }

  room(worker: i32, kind: i32, wanted: i32): i32 {
    return this.problem.room(worker, this.effort[worker], this.pieces[worker], kind, wanted);
  }

  /** A backlog alone may be over a limit. */
  isOverloaded(worker: i32): bool {
    return (
      this.lists[worker].size > 0 &&
      (this.effort[worker] > this.problem.maxEffort[worker] ||
        this.pieces[worker] > this.problem.maxPieces[worker])
    );
  }

  /** Adds up the changed lists from scratch, so that rounding errors do not gather, and scores the allocation. */
  tally(): void {
    const problem = this.problem;
    for (let worker = 0; worker < problem.workers; worker++) {
      const list = this.lists[worker];
      if (list.talliedVersion == list.version) continue;
      list.talliedVersion = list.version;
      let effort = problem.backlogEffort[worker];
      let plainEffort: f64 = 0;
      for (let entry = 0; entry < list.size; entry++) {
        effort += problem.effort[list.kinds[entry]] * list.pieces[entry];
        plainEffort += problem.plainEffort(worker, list.kinds[entry]) * list.pieces[entry];
      }
      this.effort[worker] = effort;
      this.plainEffort[worker] = plainEffort;
    }
    this.score = problem.score(squares(this.effort), squares(this.pieces));
  }

  /** Negative where this allocation lets less urgent work wait than `other`, and 0 where they are alike in that. */
  compareWaiting(other: Allocation): i32 {
    if (this.waitingPieces == 0 && other.waitingPieces == 0) return 0;
    for (let urgency = 0; urgency < this.problem.urgencies; urgency++) {
      const more = this.waitingByUrgency[urgency] - other.waitingByUrgency[urgency];
      if (more != 0) return more;
    }
    return 0;
  }

  /** By waiting work, then score, then plain work in skilled hands. Both must be tallied. */
  beats(other: Allocation): bool {
    const waiting = this.compareWaiting(other);
    if (waiting != 0) return waiting < 0;
    if (abs(this.score - other.score) > this.problem.scoreNoise) return this.score < other.score;
    return total(this.plainEffort) < total(other.plainEffort) - this.problem.effortNoise * this.lists.length;
  }
}
