import { Journal } from './journal';
import { Access, filled, NONE, Problem } from './problem';

const enum Count {
  Heats,
  Washes,
  Faults,
}
/** Counts heats and wash heats in the low half of a number, and missing wash rounds in the high half. */
const FAULT = 1 << 16;

/**
 * Which family each heat melts, and in which round. A heat has the number of the slot in which it
 * began. It keeps its day and its furnace, but may trade rounds with another without moving a pour.
 */
export class Heats {
  readonly family: StaticArray<i32>;
  readonly day: StaticArray<i32>;
  readonly furnace: StaticArray<i32>;
  readonly slot: StaticArray<i32>;
  readonly inSlot: StaticArray<i32>;
  /** How many shared castings tie it to its round. */
  readonly ties: StaticArray<i32>;
  /** The next heat of the same family and day. */
  readonly next: StaticArray<i32>;
  /** By day: working heats with no family. */
  readonly idle: StaticArray<i32>;
  /** No later day has ever had a heat. */
  lastDay: i32 = 0;
  private readonly firsts: StaticArray<i32>;
  private readonly counts: StaticArray<i32> = new StaticArray<i32>(3);

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
  ) {
    const slots = problem.slots;
    this.family = filled(slots, NONE);
    this.day = filled(slots, 0);
    this.furnace = filled(slots, 0);
    this.slot = filled(slots, 0);
    this.inSlot = filled(slots, 0);
    this.ties = filled(slots, 0);
    this.next = filled(slots, NONE);
    this.idle = filled(problem.days, 0);
    this.firsts = filled(problem.families * problem.days, NONE);
    for (let heat = 0; heat < slots; heat++) {
      this.day[heat] = heat / problem.slotsPerDay;
      this.furnace[heat] = heat % problem.furnaces;
      this.slot[heat] = this.inSlot[heat] = heat;
      if (problem.access[heat] != Access.Down) this.idle[this.day[heat]]++;
    }
  }

  /** With the wash heats. */
  get count(): i32 {
    return this.counts[Count.Heats] + this.counts[Count.Washes];
  }

  /** Wash heats that have no round. */
  get faults(): i32 {
    return this.counts[Count.Faults];
  }

  first(family: i32, day: i32): i32 {
    return this.firsts[family * this.problem.days + day];
  }

  isIdle(heat: i32): bool {
    return this.family[heat] == NONE && this.problem.access[heat] == Access.Free;
  }

  isMovable(heat: i32): bool {
    return this.problem.access[heat] == Access.Free && this.ties[heat] == 0;
  }

  open(heat: i32, family: i32): void {
    const journal = this.journal;
    const day = this.day[heat];
    const list = family * this.problem.days + day;
    journal.reserve(8);
    this.lastDay = max(this.lastDay, day);
    journal.set(this.next, heat, this.firsts[list]);
    journal.set(this.firsts, list, heat);
    journal.add(this.idle, day, -1);
    journal.add(this.counts, Count.Heats, 1);
    journal.set(this.family, heat, family);
    this.countWashes(heat, 1);
  }

  close(heat: i32): void {
    const journal = this.journal;
    const list = this.family[heat] * this.problem.days + this.day[heat];
    journal.reserve(8);
    this.countWashes(heat, -1);
    let before = this.firsts[list];
    if (before == heat) journal.set(this.firsts, list, this.next[heat]);
    else {
      while (this.next[before] != heat) before = this.next[before];
      journal.set(this.next, before, this.next[heat]);
    }
    journal.add(this.idle, this.day[heat], 1);
    journal.add(this.counts, Count.Heats, -1);
    journal.set(this.family, heat, NONE);
  }

  /** Two movable heats of one furnace and day trade rounds. */
  trade(first: i32, second: i32): void {
    const journal = this.journal;
    const family = this.family;
    const firstFamily = family[first];
    const secondFamily = family[second];
    const firstSlot = this.slot[first];
    const secondSlot = this.slot[second];
    journal.reserve(16);
    this.countWashes(first, -1);
    family[first] = NONE;
    this.countWashes(second, -1);
    family[second] = NONE;
    journal.set(this.slot, first, secondSlot);
    journal.set(this.slot, second, firstSlot);
    journal.set(this.inSlot, firstSlot, second);
    journal.set(this.inSlot, secondSlot, first);
    family[first] = firstFamily;
    this.countWashes(first, 1);
    family[second] = secondFamily;
    this.countWashes(second, 1);
  }

  /** Trades the heat's round for that which leaves the fewest faults, and then the fewest wash heats. */
  reseat(heat: i32): void {
    if (!this.isMovable(heat)) return;
    const problem = this.problem;
    const mark = this.journal.mark;
    const first = this.day[heat] * problem.slotsPerDay + this.furnace[heat];
    let best = NONE;
    let least = i64(this.faults) * FAULT + this.count;
    for (let round = 0; round < problem.rounds; round++) {
      const other = first + round * problem.furnaces;
      if (this.family[other] == this.family[heat] || !this.isMovable(other)) continue;
      this.trade(heat, other);
      const burden = i64(this.faults) * FAULT + this.count;
      this.journal.undo(mark);
      if (burden >= least) continue;
      least = burden;
      best = other;
    }
    if (best != NONE) this.trade(heat, best);
  }

  /** Whether a wash heat before or after this heat has no round. */
  lacksWash(heat: i32): bool {
    if (!this.problem.hasWashes) return false;
    const slot = this.slot[heat];
    return this.link(this.before(slot), slot) + this.link(slot, this.after(slot)) >= FAULT;
  }

  /** Whether the family could follow in this idle heat only if a round before it were kept free. */
  needsWashBefore(heat: i32, family: i32): bool {
    const problem = this.problem;
    return problem.hasWashes && problem.needsWash(this.familyIn(this.before(this.slot[heat])), family);
  }

  /** Adds or takes away what the heat changes in its furnace's sequence. */
  private countWashes(heat: i32, sign: i32): void {
    if (!this.problem.hasWashes || this.family[heat] == NONE) return;
    const slot = this.slot[heat];
    const before = this.before(slot);
    const after = this.after(slot);
    const within = this.link(before, slot) + this.link(slot, after);
    const without = this.link(before, after);
    if (within == without) return;
    this.journal.add(this.counts, Count.Washes, sign * ((within % FAULT) - (without % FAULT)));
    this.journal.add(this.counts, Count.Faults, sign * (within / FAULT - without / FAULT));
  }

  /** The slot of the furnace's heat before; below 0 for the one before the plan. */
  private before(slot: i32): i32 {
    do slot -= this.problem.furnaces;
    while (slot >= 0 && this.family[this.inSlot[slot]] == NONE);
    return slot;
  }

  private after(slot: i32): i32 {
    const end = (this.lastDay + 1) * this.problem.slotsPerDay;
    do slot += this.problem.furnaces;
    while (slot < end && this.family[this.inSlot[slot]] == NONE);
    return slot < end ? slot : NONE;
  }

  private familyIn(slot: i32): i32 {
    const problem = this.problem;
    return slot < 0 ? problem.lastFamily[slot + problem.furnaces] : this.family[this.inSlot[slot]];
  }

  /** 0, 1 for a wash heat, or FAULT, between two slots that follow each other in a furnace. */
  private link(earlier: i32, later: i32): i32 {
    const problem = this.problem;
    if (later == NONE || !problem.needsWash(this.familyIn(earlier), this.familyIn(later))) return 0;
    const first = problem.washesSameDay ? this.day[later] * problem.slotsPerDay : 0;
    for (let slot = later - problem.furnaces; slot > earlier && slot >= first; slot -= problem.furnaces)
      if (problem.access[slot] != Access.Down) return 1;
    const isSettled =
      problem.access[later] != Access.Free && (earlier < 0 || problem.access[earlier] != Access.Free);
    return isSettled ? 0 : FAULT;
  }
}
