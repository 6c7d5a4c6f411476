import { randomBelow, randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { Board } from './board';
import { Placer } from './placer';
import { Terms } from './terms';

/** Of the priority rule. The last three are the placer's settings. */
const enum Weight {
  /** From first come, first served to earliest due date first. */
  Due,
  /** How far a delivery that cannot be on time is put back. */
  AlreadyLate,
  /** How far a delivery is put back for its work. */
  ShortFirst,
  BatchPenalty,
  BatchDelay,
  Work,
  Count,
}

/** List scheduling: places all tails afresh, job by job, by a priority rule whose weights it tunes by hill climbing. */
export class ListScheduler {
  /** By delivery: when it would be done if each of its jobs had the shop to itself. */
  readonly soonest: StaticArray<i32>;
  private readonly problem: Problem;
  private readonly terms: Terms;
  /** By delivery: the ticks of its tails. */
  private readonly work: StaticArray<f64>;
  private readonly order: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  /** Each from 0 to 1. */
  private readonly weights: StaticArray<f64> = new StaticArray<f64>(Weight.Count);
  private readonly bestWeights: StaticArray<f64> = [0.9, 0.7, 0.1, 0.4, 0.3, 0.45];
  private bestValue: f64 = Infinity;

  constructor(
    private readonly board: Board,
    private readonly placer: Placer,
  ) {
    this.problem = board.problem;
    this.terms = board.terms;
    this.soonest = new StaticArray<i32>(board.terms.deliveryCount);
    this.work = new StaticArray<f64>(board.terms.deliveryCount);
    this.order = new StaticArray<i32>(board.problem.jobCount);
    this.urgency = new StaticArray<f64>(board.problem.jobCount);
  }

  /** Finds `soonest`, and leaves the board without tails. */
  survey(timetable: Timetable): void {
    const board = this.board;
    const terms = this.terms;
    board.read(timetable, false);
    this.placer.batchPenalty = 0;
    for (let job = 0; job < this.problem.jobCount; job++) {
      const delivery = terms.delivery[job];
      this.placer.finish(job);
      this.soonest[delivery] = max(max(this.soonest[delivery], terms.earliest[delivery]), board.jobDone(job));
      for (let step = terms.tail[job]; step < this.problem.firstStep[job + 1]; step++) {
        if (this.problem.group[step] < 0)
          this.work[delivery] += board.ticksOf(step, board.place[board.taskOf[step]]);
        board.lift(step);
      }
    }
  }

  /** Keeps all but the tails of `timetable`. */
  build(timetable: Timetable): void {
    const terms = this.terms;
    const placer = this.placer;
    const weights = this.weights;
    const hour = terms.hour;
    for (let weight = 0; weight < Weight.Count; weight++) {
      const nudge = this.bestValue == Infinity || randomBelow(2) ? 0 : randomShare() - randomShare();
      weights[weight] = max(0, min(1, this.bestWeights[weight] + 0.6 * nudge));
    }
    placer.batchPenalty = hour * (Math.pow(500, weights[Weight.BatchPenalty]) - 1);
    placer.batchDelay = i32(hour * 96 * Math.pow(weights[Weight.BatchDelay], 2));
    placer.workWeight = Math.pow(30, weights[Weight.Work]) - 1;
    const putBack = hour * (Math.pow(2000, weights[Weight.AlreadyLate]) - 1);
    const shortFirst = Math.pow(100, weights[Weight.ShortFirst]) - 1;
    this.board.read(timetable, false);
    for (let job = 0; job < this.problem.jobCount; job++) {
      const delivery = terms.delivery[job];
      const soonest = this.soonest[delivery];
      const slack = min(terms.due(delivery) - soonest, 2000 * hour);
      this.order[job] = job;
      this.urgency[job] =
        -soonest - (slack < 0 ? putBack : weights[Weight.Due] * slack) - shortFirst * this.work[delivery];
    }
    sortByFallingKey(this.order, 0, this.problem.jobCount, this.urgency);
    for (let at = 0; at < this.problem.jobCount; at++) placer.finish(this.order[at]);
    placer.effort += this.problem.stepCount / 2;
    this.board.score();
  }

  /** Tells it what the last schedule is worth; lower is better. */
  rate(value: f64): void {
    if (value > this.bestValue) return;
    this.bestValue = value;
    for (let weight = 0; weight < Weight.Count; weight++) this.bestWeights[weight] = this.weights[weight];
  }

  /** For when schedules are to be rated differently. */
  forget(): void {
    this.bestValue = f64.MAX_VALUE;
  }
}
