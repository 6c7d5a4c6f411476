import { randomBits, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';

/** Two vectors of single precision. */
export const MOST_STOCKED_TYPES = 8;
/** After so many tries, a shelf's hope lies halfway between its ceiling and its best filling. */
const DOUBT = 2;

/** Pieces that fill a family's heats. */
export class Filling {
  /** Net of its flasks. */
  worth: f64 = 0;
  readonly flasks: StaticArray<f32> = new StaticArray<f32>(MOST_STOCKED_TYPES);
  /** Triples of a place in `Shelf.slots`, an order and its pieces. */
  readonly contents: i32[] = [];
}

/** The known fillings of one family for heats in certain furnaces, by falling worth. */
export class Shelf {
  readonly fillings: Filling[] = [];
  /** No filling is worth more. */
  ceiling: f64 = Infinity;
  visits: i32 = 0;
  tries: i32 = 0;

  /** `slots` stand for any heats in alike furnaces. */
  constructor(
    readonly family: i32,
    readonly slots: i32[],
  ) {}

  /** What the best filling may be worth. An unlucky first try must not rule a shelf out. */
  get hope(): f64 {
    if (this.fillings.length == 0) return this.ceiling;
    const best = this.fillings[0].worth;
    return best + ((this.ceiling - best) * DOUBT) / (DOUBT + this.tries);
  }

  add(filling: Filling): void {
    const fillings = this.fillings;
    let place = fillings.push(filling) - 1;
    for (; place > 0 && fillings[place - 1].worth < filling.worth; place--)
      fillings[place] = fillings[place - 1];
    fillings[place] = filling;
  }

  /** Mostly one of the best. */
  anyFilling(): Filling {
    return this.fillings[i32(randomShare() * randomShare() * this.fillings.length)];
  }
}

/** Finds the shelves that suit a choice of each heat's family. */
export class Shelves {
  /** By heat. Those of alike furnaces lie together, so that a family's heats come in the order of its shelf's. */
  readonly slots: i32[] = [];
  /** By heat: a random number that alike furnaces share. Their sum and the family name a shelf. */
  private readonly marks: u64[] = [];
  /** By family. */
  private readonly sums: StaticArray<u64>;
  private readonly known: Map<u64, Shelf> = new Map<u64, Shelf>();
  private readonly listed: i32[] = [];

  constructor(problem: Problem, working: i32[]) {
    this.sums = new StaticArray<u64>(problem.familyCount);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
      const mark = randomBits();
      for (let index = 0; index < working.length; index++) {
        const slot = working[index];
        if (this.slots.includes(slot) || !areAlike(problem, furnace, slot % problem.furnaceCount)) continue;
        this.slots.push(slot);
        this.marks.push(mark);
      }
    }
  }

  /** Writes one shelf for each family that has a heat. */
  find(families: StaticArray<i32>, found: Shelf[]): void {
    for (let heat = 0; heat < families.length; heat++)
      if (families[heat] != NO_FAMILY) this.sums[families[heat]] += this.marks[heat];
    found.length = 0;
    for (let heat = 0; heat < families.length; heat++) {
      const family = families[heat];
      if (family == NO_FAMILY || this.sums[family] == 0) continue;
      const key = this.sums[family] + family;
      this.sums[family] = 0;
      if (!this.known.has(key))
        this.known.set(key, new Shelf(family, this.slotsOf(family, families).slice()));
      found.push(this.known.get(key));
    }
  }

  /** The list is reused by the next call. */
  slotsOf(family: i32, families: StaticArray<i32>): i32[] {
    this.listed.length = 0;
    for (let heat = 0; heat < families.length; heat++)
      if (families[heat] == family) this.listed.push(this.slots[heat]);
    return this.listed;
  }
}

function areAlike(problem: Problem, first: i32, second: i32): bool {
  for (let family = 0; family < problem.familyCount; family++)
    if (problem.capacity(first, family) != problem.capacity(second, family)) return false;
  return problem.minimum[first] == problem.minimum[second];
}
