import { Source } from './source';

const MOVES = 10;
const NEIGHBOURS = 10;
const TENURE = 7;

/** A short tabu search from an abandoned source. The colony asks it for one neighbour at a time. */
export class Scout {
  readonly best: Source;
  readonly current: Source;
  private readonly chosen: Source;
  private readonly tabu: StaticArray<i64> = new StaticArray<i64>(TENURE);
  private judged: i32 = MOVES * NEIGHBOURS;

  constructor(jobs: i32) {
    this.best = new Source(jobs);
    this.current = new Source(jobs);
    this.chosen = new Source(jobs);
  }

  get isHome(): bool {
    return this.judged == MOVES * NEIGHBOURS;
  }

  leave(source: Source): void {
    this.best.copy(source);
    this.current.copy(source);
    this.chosen.fitness = 0;
    this.tabu.fill(-1);
    this.judged = 0;
  }

  /** Takes a mutation of `current`. After enough of them it moves to the best allowed one, even if that is worse. */
  judge(neighbour: Source): void {
    const isRecord = neighbour.fitness > this.best.fitness;
    if (isRecord) this.best.copy(neighbour);
    if (neighbour.fitness > this.chosen.fitness && (isRecord || !this.tabu.includes(neighbour.move)))
      this.chosen.copy(neighbour);
    if (++this.judged % NEIGHBOURS != 0 || this.chosen.fitness == 0) return;
    this.current.copy(this.chosen);
    this.tabu[(this.judged / NEIGHBOURS) % TENURE] = this.chosen.move;
    this.chosen.fitness = 0;
  }
}
