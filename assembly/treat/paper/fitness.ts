import { Problem } from '../problem';

const VARIANCE_WEIGHT = 0.002;
const UNUSED_WEIGHT = 2;
const DAYS_WEIGHT = 8;

/**
 * The paper's fitness of one load of n pieces, summed piece by piece:
 *
 * F = 1 / (0.002 × variance of soakC + 2 × (1 − kg / capacity) + 8 × √(Σ days) / n)
 *
 * This form gives the figures of the paper's Tables 3 and 4; its printed formulas do not.
 */
export class Fitness {
  kg: f64 = 0;
  private pieces: f64 = 0;
  private days: f64 = 0;
  private sumC: f64 = 0;
  private sumSquaresC: f64 = 0;
  private capacityKg: f64 = 0;

  constructor(private readonly problem: Problem) {}

  begin(furnace: i32): void {
    this.capacityKg = this.problem.capacityKg[furnace];
    this.kg = this.pieces = this.days = this.sumC = this.sumSquaresC = 0;
  }

  add(order: i32, pieces: i32): void {
    const problem = this.problem;
    const soakC = problem.soakC[problem.level[order]];
    this.pieces += pieces;
    this.kg += pieces * problem.kg[order];
    this.days += pieces * problem.days[order];
    this.sumC += pieces * soakC;
    this.sumSquaresC += pieces * soakC * soakC;
  }

  get fill(): f64 {
    return this.kg / this.capacityKg;
  }

  get variance(): f64 {
    const meanC = this.sumC / this.pieces;
    return max(0, this.sumSquaresC / this.pieces - meanC * meanC);
  }

  /** Low where the pieces are urgent, or many. */
  get daysTerm(): f64 {
    return sqrt(this.days) / this.pieces;
  }

  get value(): f64 {
    return (
      1 / (VARIANCE_WEIGHT * this.variance + UNUSED_WEIGHT * (1 - this.fill) + DAYS_WEIGHT * this.daysTerm)
    );
  }
}
