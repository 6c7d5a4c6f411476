import { Reader } from '../core/reader';

/** Scores closer than this share of a worker's load are equal. */
const NOISE = 1e-12;

/**
 * As src/planners/grind/encode.ts writes it. A kind is pieces that are alike, so large quantities cost
 * little; kinds come most urgent first, and then lightest first. A level is a rank of skill and an urgency
 * a rank of due date, both from 0. A lot is some pieces of one kind that move together.
 * Efforts are not rounded, as a product of factors may have any number of decimals. Limits have a slack of
 * one part in a billion, so three pieces of 0.1 fit a limit of 0.3.
 */
export class Problem {
  readonly workers: i32;
  readonly kinds: i32;
  readonly levels: i32;
  readonly urgencies: i32;
  readonly effortWeight: f64;
  readonly countWeight: f64;
  /** Every effort is a whole multiple of this; 0 where there is no such amount. */
  readonly grain: f64;

  readonly workerLevel: StaticArray<i32>;
  readonly backlogEffort: StaticArray<f64>;
  readonly backlogPieces: StaticArray<f64>;
  readonly maxEffort: StaticArray<f64>;
  readonly maxPieces: StaticArray<f64>;

  readonly effort: StaticArray<f64>;
  readonly quantity: StaticArray<i32>;
  readonly level: StaticArray<i32>;
  readonly urgency: StaticArray<i32>;

  /** The first kind of each urgency, and then the number of kinds. */
  readonly urgencyStart: StaticArray<i32>;
  readonly urgencyPieces: StaticArray<i32>;
  /** Of the new work. */
  totalEffort: f64 = 0;
  totalPieces: i32 = 0;
  /** Of a worker, backlog included, once every piece is given out. */
  meanEffort: f64 = 0;
  meanPieces: f64 = 0;
  scoreNoise: f64 = 0;
  effortNoise: f64 = 0;

  constructor(reader: Reader) {
    const workers = reader.whole();
    const kinds = reader.whole();
    this.workers = workers;
    this.kinds = kinds;
    this.levels = reader.whole();
    const urgencies = reader.whole();
    this.urgencies = urgencies;
    this.effortWeight = reader.real();
    this.countWeight = reader.real();
    this.grain = reader.real();
    this.workerLevel = reader.wholes(workers);
    this.backlogEffort = reader.reals(workers);
    this.backlogPieces = reader.reals(workers);
    this.maxEffort = reader.reals(workers);
    this.maxPieces = reader.reals(workers);
    this.effort = reader.reals(kinds);
    this.quantity = reader.wholes(kinds);
    this.level = reader.wholes(kinds);
    this.urgency = reader.wholes(kinds);
    this.urgencyStart = new StaticArray<i32>(urgencies + 1);
    this.urgencyPieces = new StaticArray<i32>(urgencies);
    this.addUp();
  }

  /** How many pieces of `kind`, up to `wanted`, a worker can take who has `effort` and `pieces` already. */
  room(worker: i32, effort: f64, pieces: f64, kind: i32, wanted: i32): i32 {
    const spare = this.maxEffort[worker] - effort;
    if (this.workerLevel[worker] < this.level[kind] || spare < this.effort[kind]) return 0;
    const most = max(0, min(f64(wanted), this.maxPieces[worker] - pieces));
    return i32(most * this.effort[kind] <= spare ? most : floor(spare / this.effort[kind]));
  }

  /** The effort of one piece if a less skilled worker could grind it, and otherwise 0. */
  plainEffort(worker: i32, kind: i32): f64 {
    return this.workerLevel[worker] > this.level[kind] ? this.effort[kind] : 0;
  }

  /** From the sums of squared distances to the mean. */
  score(effortSquares: f64, pieceSquares: f64): f64 {
    return (
      this.effortWeight * sqrt(effortSquares / this.workers) +
      this.countWeight * sqrt(pieceSquares / this.workers)
    );
  }

  private addUp(): void {
    for (let kind = 0; kind < this.kinds; kind++) {
      this.totalEffort += this.effort[kind] * this.quantity[kind];
      this.totalPieces += this.quantity[kind];
      this.urgencyPieces[this.urgency[kind]] += this.quantity[kind];
      this.urgencyStart[this.urgency[kind] + 1] = kind + 1;
    }
    this.meanEffort = (this.totalEffort + total(this.backlogEffort)) / this.workers;
    this.meanPieces = (this.totalPieces + total(this.backlogPieces)) / this.workers;
    this.effortNoise = NOISE * this.meanEffort;
    this.scoreNoise = this.effortWeight * this.effortNoise + this.countWeight * NOISE * this.meanPieces;
  }
}

export function total(values: StaticArray<f64>): f64 {
  let sum: f64 = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** The sum of squared distances to the mean. */
export function squares(values: StaticArray<f64>): f64 {
  const mean = total(values) / values.length;
  let sum: f64 = 0;
  for (let index = 0; index < values.length; index++) sum += (values[index] - mean) * (values[index] - mean);
  return sum;
}

export function copyAll<Item>(to: StaticArray<Item>, from: StaticArray<Item>): void {
  memory.copy(changetype<usize>(to), changetype<usize>(from), from.length * sizeof<Item>());
}
