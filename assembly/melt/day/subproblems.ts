import { randomBits, randomShare } from '../../core/random';
import { Problem } from '../problem';
import { NO_FAMILY } from './charge';

/** Two vectors of single precision. */
export const MOST_FLASK_TYPES = 8;
/** After so many tries, a subproblem's estimate lies halfway between its upper bound and its best pattern. */
const HALFWAY_TRIES = 2;

/** A solution of a subproblem: one family's pieces, dealt out to its heats. */
export class Pattern {
  /** Net of its flasks. */
  worth: f64 = 0;
  readonly flasks: StaticArray<f32> = new StaticArray<f32>(MOST_FLASK_TYPES);
  /** Triples of a place in `Subproblem.slots`, an order and its pieces. */
  readonly contents: i32[] = [];
}

/** One family with heats in certain furnaces, and the patterns known for it, by falling worth. */
export class Subproblem {
  readonly patterns: Pattern[] = [];
  /** No pattern is worth more. */
  upperBound: f64 = Infinity;
  /** How often it was part of a promising trial: one whose estimate beat the best plan. */
  visits: i32 = 0;
  /** How often a new pattern was sought. */
  tries: i32 = 0;

  /** `slots` stand for any heats in alike furnaces. */
  constructor(
    readonly family: i32,
    readonly slots: i32[],
  ) {}

  /** What the best pattern may be worth. An unlucky first try must not rule a subproblem out. */
  get estimate(): f64 {
    if (this.patterns.length == 0) return this.upperBound;
    const best = this.patterns[0].worth;
    return best + ((this.upperBound - best) * HALFWAY_TRIES) / (HALFWAY_TRIES + this.tries);
  }

  add(pattern: Pattern): void {
    const patterns = this.patterns;
    let place = patterns.push(pattern) - 1;
    for (; place > 0 && patterns[place - 1].worth < pattern.worth; place--)
      patterns[place] = patterns[place - 1];
    patterns[place] = pattern;
  }

  /** Mostly one of the best. */
  anyPattern(): Pattern {
    return this.patterns[i32(randomShare() * randomShare() * this.patterns.length)];
  }
}

/** Splits an assignment of families to heats into its subproblems, and keeps every one that it has met. */
export class Subproblems {
  /**
   * By heat. Those of alike furnaces lie together, so that a family's heats come in the order of its
   * subproblem's.
   */
  readonly slots: i32[] = [];
  /** By heat: a random number that alike furnaces share. Their sum and the family are a subproblem's hash. */
  private readonly hashes: u64[] = [];
  /** By family. */
  private readonly sums: StaticArray<u64>;
  private readonly known: Map<u64, Subproblem> = new Map<u64, Subproblem>();
  private readonly listed: i32[] = [];

  constructor(problem: Problem, working: i32[]) {
    this.sums = new StaticArray<u64>(problem.familyCount);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++) {
      const hash = randomBits();
      for (let index = 0; index < working.length; index++) {
        const slot = working[index];
        if (this.slots.includes(slot) || !areAlike(problem, furnace, slot % problem.furnaceCount)) continue;
        this.slots.push(slot);
        this.hashes.push(hash);
      }
    }
  }

  /** Writes one subproblem for each family that has a heat. */
  find(families: StaticArray<i32>, found: Subproblem[]): void {
    for (let heat = 0; heat < families.length; heat++)
      if (families[heat] != NO_FAMILY) this.sums[families[heat]] += this.hashes[heat];
    found.length = 0;
    for (let heat = 0; heat < families.length; heat++) {
      const family = families[heat];
      if (family == NO_FAMILY || this.sums[family] == 0) continue;
      const key = this.sums[family] + family;
      this.sums[family] = 0;
      if (!this.known.has(key))
        this.known.set(key, new Subproblem(family, this.slotsOf(family, families).slice()));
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
