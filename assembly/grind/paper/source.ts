import { insert, invert, swap } from '../../core/permutations';
import { randomBelow } from '../../core/random';
import { copyAll } from '../problem';

/** A food source: a sequence of all jobs. */
export class Source {
  readonly sequence: StaticArray<i32>;
  fitness: f64 = 0;
  /** Cycles begun since it was drawn, improved or replaced by a scout. */
  idleCycles: i32 = 0;
  /** The pair of jobs at the ends of its latest mutation, as one number. */
  move: i64 = 0;

  constructor(jobs: i32) {
    const sequence = new StaticArray<i32>(jobs);
    for (let job = 0; job < jobs; job++) sequence[job] = job;
    this.sequence = sequence;
  }

  copy(other: Source): void {
    copyAll(this.sequence, other.sequence);
    this.fitness = other.fitness;
    this.move = other.move;
    this.idleCycles = 0;
  }

  /** Becomes `parent` after a swap, an insertion or an inversion, each as likely. Its fitness is then stale. */
  mutate(parent: Source): void {
    this.copy(parent);
    const sequence = this.sequence;
    const first = randomBelow(sequence.length);
    const second = randomOther(first, sequence.length);
    this.move = (i64(min(sequence[first], sequence[second])) << 32) | max(sequence[first], sequence[second]);
    const mutation = randomBelow(3);
    if (mutation == 0) swap(sequence, first, second);
    else if (mutation == 1) insert(sequence, first, second);
    else invert(sequence, min(first, second), max(first, second) + 1);
  }
}

/** Any of 0 to `count` − 1 but `taken`, where there is another. */
export function randomOther(taken: i32, count: i32): i32 {
  return (taken + 1 + randomBelow(count - 1)) % count;
}
