import { Load } from '../plan';
import { Problem } from '../problem';
import { Fitness } from './fitness';

/** A gene is one piece, or one of this many lots of a larger order. The last lot loaded may be cut. */
const MOST_LOTS = 32;
/** For each piece that may run light. It is above any fitness. */
const LIGHT_PIECE_BONUS = 1e6;
/** A load under its minimum may breed, but ranks below those that can be run. */
const UNDERLOAD_FACTOR = 1e-3;

export function mostGenes(problem: Problem, from: i32, to: i32): i32 {
  let count = 0;
  for (let order = from; order < to; order++) count += min(MOST_LOTS, problem.quantity[order]);
  return count;
}

/** Turns a chromosome, a permutation of the genes of one window, into a load. */
export class Decoder {
  geneCount: i32 = 0;
  /** Whether the load last decoded may be run. */
  isValid: bool = false;

  private readonly order: StaticArray<i32>;
  private readonly pieces: StaticArray<i32>;
  private readonly fitness: Fitness;
  private furnace: i32 = 0;
  private hasLight: bool = false;
  /** The load last decoded, gene by gene. */
  private readonly takenOrder: StaticArray<i32>;
  private readonly takenPieces: StaticArray<i32>;
  private takenCount: i32 = 0;
  private readonly piecesByOrder: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    most: i32,
  ) {
    this.order = new StaticArray<i32>(most);
    this.pieces = new StaticArray<i32>(most);
    this.fitness = new Fitness(problem);
    this.takenOrder = new StaticArray<i32>(most);
    this.takenPieces = new StaticArray<i32>(most);
    this.piecesByOrder = new StaticArray<i32>(problem.orderCount);
  }

  /** Makes genes of the pieces `left` of the orders from `from` to before `to`. */
  begin(furnace: i32, from: i32, to: i32, left: StaticArray<i32>): void {
    const problem = this.problem;
    this.furnace = furnace;
    this.geneCount = 0;
    this.hasLight = false;
    for (let order = from; order < to; order++) {
      let pieces = min(left[order], problem.capacity[furnace] / problem.weight[order]);
      if (pieces > 0 && problem.mayRunLight[order]) this.hasLight = true;
      for (let lots = min(MOST_LOTS, pieces); lots > 0; lots--) {
        this.order[this.geneCount] = order;
        this.pieces[this.geneCount++] = pieces / lots;
        pieces -= pieces / lots;
      }
    }
  }

  /**
   * Loads the castings in turn until one does not fit, and returns the fitness. The first is the
   * central casting; those too far from it are passed over. Pieces that may run light go first.
   */
  decode(chromosome: StaticArray<i32>): f64 {
    const problem = this.problem;
    const capacity = problem.capacity[this.furnace];
    let room = capacity;
    let lightPieces = 0;
    this.takenCount = 0;
    this.fitness.begin(this.furnace);
    for (let light = i32(this.hasLight); light >= 0; light--)
      for (let place = 0; place < this.geneCount; place++) {
        const gene = chromosome[place];
        const order = this.order[gene];
        if (problem.mayRunLight[order] != light) continue;
        const central = problem.level[this.takenCount > 0 ? this.takenOrder[0] : order];
        if (order < problem.ordersFrom(central) || order >= problem.ordersTo(central)) continue;
        const pieces = min(this.pieces[gene], room / problem.weight[order]);
        if (pieces > 0) {
          this.takenOrder[this.takenCount] = order;
          this.takenPieces[this.takenCount++] = pieces;
          this.fitness.add(order, pieces);
          room -= pieces * problem.weight[order];
          lightPieces += light * pieces;
        }
        if (pieces < this.pieces[gene]) break;
      }
    this.isValid = lightPieces > 0 || capacity - room >= problem.minimum[this.furnace];
    return this.isValid
      ? LIGHT_PIECE_BONUS * lightPieces + this.fitness.value
      : UNDERLOAD_FACTOR * this.fitness.value;
  }

  /** Writes the load last decoded, at the best setpoint that its members offer. */
  write(load: Load): void {
    const problem = this.problem;
    let coolest = problem.levelCount;
    let hottest = 0;
    let sumC = 0.0;
    for (let item = 0; item < this.takenCount; item++) {
      const order = this.takenOrder[item];
      coolest = min(coolest, problem.level[order]);
      hottest = max(hottest, problem.level[order]);
      sumC += this.takenPieces[item] * problem.kg[order] * problem.soakC[problem.level[order]];
      this.piecesByOrder[order] += this.takenPieces[item];
    }
    const meanC = sumC / this.fitness.kg;
    let setpoint = problem.level[this.takenOrder[0]];
    for (let item = 1; item < this.takenCount; item++) {
      const level = problem.level[this.takenOrder[item]];
      if (problem.coolest[level] > coolest || problem.hottest[level] < hottest) continue;
      if (abs(problem.soakC[level] - meanC) < abs(problem.soakC[setpoint] - meanC)) setpoint = level;
    }
    load.clear(setpoint);
    for (let item = 0; item < this.takenCount; item++) {
      const order = this.takenOrder[item];
      if (this.piecesByOrder[order] > 0) load.add(problem, order, this.piecesByOrder[order]);
      this.piecesByOrder[order] = 0;
    }
  }
}
