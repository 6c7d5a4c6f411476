import { Source } from './source';

const MOVES = 10;
const NEIGHBOURS = 10;
/** The number of moves for which the pair of jobs of a move stays tabu. */
const TENURE = 7;

/** A short tabu search from an abandoned source. The colony asks it for one neighbour at a time. */
export class Scout {
  readonly best: Source;
  readonly current: Source;
  private readonly chosen: Source;
  private readonly tabu: StaticArray<i64> = new StaticArray<i64>(TENURE);
  private evaluated: i32 = MOVES * NEIGHBOURS;

  constructor(jobs: i32) {
    this.best = new Source(jobs);
    this.current = new Source(jobs);
    this.chosen = new Source(jobs);
  }

  get isDone(): bool {
    return this.evaluated == MOVES * NEIGHBOURS;
  }

  begin(source: Source): void {
    this.best.copy(source);
    this.current.copy(source);
    this.chosen.fitness = 0;
    this.tabu.fill(-1);
    this.evaluated = 0;
  }

  /**
   * Takes a mutation of `current`. After `NEIGHBOURS` of them it moves to the best that is not tabu, even
   * if that is worse. A new best sequence is never tabu (aspiration).
   */
  consider(neighbour: Source): void {
    const isNewBest = neighbour.fitness > this.best.fitness;
    if (isNewBest) this.best.copy(neighbour);
    if (neighbour.fitness > this.chosen.fitness && (isNewBest || !this.tabu.includes(neighbour.move)))
      this.chosen.copy(neighbour);
    if (++this.evaluated % NEIGHBOURS != 0 || this.chosen.fitness == 0) return;
    this.current.copy(this.chosen);
    this.tabu[(this.evaluated / NEIGHBOURS) % TENURE] = this.chosen.move;
    this.chosen.fitness = 0;
  }
}
