import { Journal } from './journal';
import { Access, filled, NONE, Problem } from './problem';
import { Washes } from './washes';

/**
 * Which family each heat melts, and in which round. A heat has the number of the slot in which it
 * began. It keeps its day and its furnace, but may swap rounds with another without moving a pour.
 * A heat is open while it has a family, and idle while it has none and may be given one.
 */
export class Heats {
  readonly family: StaticArray<i32>;
  readonly day: StaticArray<i32>;
  readonly furnace: StaticArray<i32>;
  readonly slot: StaticArray<i32>;
  readonly inSlot: StaticArray<i32>;
  /** Its shares of castings, which tie it to its round. */
  readonly sharedPours: StaticArray<i32>;
  /** The next heat of the same family and day. */
  readonly next: StaticArray<i32>;
  /** By day: working heats with no family. */
  readonly idle: StaticArray<i32>;
  washes!: Washes;
  /** No later day has a heat, so scans end here. The journal does not undo it. */
  lastDay: i32 = 0;
  private readonly firsts: StaticArray<i32>;
  /** One number, in an array so that the journal can undo it. */
  private readonly opened: StaticArray<i32> = new StaticArray<i32>(1);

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
    this.sharedPours = filled(slots, 0);
    this.next = filled(slots, NONE);
    this.idle = filled(problem.days, 0);
    this.firsts = filled(problem.families * problem.days, NONE);
    this.washes = new Washes(problem, journal, this);
    for (let heat = 0; heat < slots; heat++) {
      this.day[heat] = heat / problem.slotsPerDay;
      this.furnace[heat] = heat % problem.furnaces;
      this.slot[heat] = this.inSlot[heat] = heat;
      if (problem.access[heat] != Access.Down) this.idle[this.day[heat]]++;
    }
  }

  /** With the wash heats. */
  get count(): i32 {
    return this.opened[0] + this.washes.count;
  }

  first(family: i32, day: i32): i32 {
    return this.firsts[family * this.problem.days + day];
  }

  /** The heat of the same furnace and day that began in the day's `round`. */
  sibling(heat: i32, round: i32): i32 {
    return this.day[heat] * this.problem.slotsPerDay + round * this.problem.furnaces + this.furnace[heat];
  }

  isIdle(heat: i32): bool {
    return this.family[heat] == NONE && this.problem.access[heat] == Access.Free;
  }

  isMovable(heat: i32): bool {
    return this.problem.access[heat] == Access.Free && this.sharedPours[heat] == 0;
  }

  open(heat: i32, family: i32): void {
    const journal = this.journal;
    const day = this.day[heat];
    const list = family * this.problem.days + day;
    journal.reserve(12);
    this.lastDay = max(this.lastDay, day);
    journal.set(this.next, heat, this.firsts[list]);
    journal.set(this.firsts, list, heat);
    journal.add(this.idle, day, -1);
    journal.add(this.opened, 0, 1);
    journal.set(this.family, heat, family);
    this.washes.account(heat, 1);
  }

  close(heat: i32): void {
    const journal = this.journal;
    const list = this.family[heat] * this.problem.days + this.day[heat];
    journal.reserve(12);
    this.washes.account(heat, -1);
    let before = this.firsts[list];
    if (before == heat) journal.set(this.firsts, list, this.next[heat]);
    else {
      while (this.next[before] != heat) before = this.next[before];
      journal.set(this.next, before, this.next[heat]);
    }
    journal.add(this.idle, this.day[heat], 1);
    journal.add(this.opened, 0, -1);
    journal.set(this.family, heat, NONE);
  }

  /** Lowers `lastDay` to the last day with a heat. Call it only after a commit. */
  trim(): void {
    let heat = (this.lastDay + 1) * this.problem.slotsPerDay - 1;
    while (heat > 0 && this.family[heat] == NONE) heat--;
    this.lastDay = this.day[heat];
  }

  /** Both must be movable, and of one furnace and day. */
  swapRounds(first: i32, second: i32): void {
    const journal = this.journal;
    const washes = this.washes;
    const family = this.family;
    const firstFamily = family[first];
    const secondFamily = family[second];
    const firstSlot = this.slot[first];
    const secondSlot = this.slot[second];
    journal.reserve(24);
    washes.account(first, -1);
    family[first] = NONE;
    washes.account(second, -1);
    family[second] = NONE;
    journal.set(this.slot, first, secondSlot);
    journal.set(this.slot, second, firstSlot);
    journal.set(this.inSlot, firstSlot, second);
    journal.set(this.inSlot, secondSlot, first);
    family[first] = firstFamily;
    washes.account(first, 1);
    family[second] = secondFamily;
    washes.account(second, 1);
  }
}
