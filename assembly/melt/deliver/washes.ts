// The wash rule. Where a furnace's heat would taint its next one, a working round between them stays idle for a wash
// heat. Wash heats are never stored: they follow from each furnace's sequence of families, and are counted here.
import { Heats } from './heats';
import { Journal } from './journal';
import { Access, NONE, Problem } from './problem';

const enum Count {
  Washes,
  Faults,
}
/** One number counts wash heats in its low half, and those that have no round in its high half. */
const FAULT = 1 << 16;
const MEMO_BITS: i32 = 14;

export class Washes {
  /** Whether any family needs a wash heat after any other. */
  readonly apply: bool;
  private readonly counts: StaticArray<i32> = new StaticArray<i32>(2);
  /** By day: the wash heats that its heats need. */
  private readonly byDay: StaticArray<i32>;
  /** By family: a hash that is the same for families which the rule treats alike. */
  private readonly signature: StaticArray<u64>;
  /** Hashes of attempts that `tryOpen` has refused. In a full shop the idle rounds are wash heats, and most attempts repeat. */
  private readonly refused: StaticArray<u64>;

  constructor(
    private readonly problem: Problem,
    private readonly journal: Journal,
    private readonly heats: Heats,
  ) {
    const families = problem.families;
    const apply = problem.washes.length > 0;
    const signature = new StaticArray<u64>(families);
    for (let family = 0; apply && family < families; family++)
      for (let other = 0; other < families; other++) {
        const both =
          2 * problem.washes[family * families + other] + problem.washes[other * families + family];
        signature[family] = mix(signature[family], both + 1);
      }
    this.apply = apply;
    this.byDay = new StaticArray<i32>(problem.days);
    this.signature = signature;
    this.refused = new StaticArray<u64>(apply ? 1 << MEMO_BITS : 0);
  }

  /** The wash heats that have a round. */
  get count(): i32 {
    return this.counts[Count.Washes];
  }

  /** Those that have none. */
  get faults(): i32 {
    return this.counts[Count.Faults];
  }

  /** Adds (1) or takes away (−1) what the heat changes in its furnace's sequence. */
  account(heat: i32, sign: i32): void {
    if (!this.apply || this.heats.family[heat] == NONE) return;
    const slot = this.heats.slot[heat];
    const before = this.before(slot);
    const after = this.after(slot);
    const own = this.between(before, slot);
    const next = this.between(slot, after);
    const within = own + next;
    const without = this.between(before, after);
    if (own == 1) this.journal.add(this.byDay, this.heats.day[slot], sign);
    if (next != without)
      this.journal.add(this.byDay, this.heats.day[after], sign * ((next % FAULT) - (without % FAULT)));
    if (within == without) return;
    this.journal.add(this.counts, Count.Washes, sign * ((within % FAULT) - (without % FAULT)));
    this.journal.add(this.counts, Count.Faults, sign * (within / FAULT - without / FAULT));
  }

  /** Opens an idle heat, in a round of its day that leaves room for the wash heats. Changes nothing if there is none. */
  tryOpen(heat: i32, family: i32): bool {
    if (!this.apply) {
      this.heats.open(heat, family);
      return true;
    }
    const attempt = this.hashOfAttempt(heat, family);
    const entry = i32(attempt >> (64 - MEMO_BITS));
    if (this.refused[entry] == attempt) return false;
    const mark = this.journal.mark;
    const faults = this.faults;
    const count = this.count;
    this.heats.open(heat, family);
    if (this.faults > faults || this.count > count) this.moveToBestRound(heat);
    if (this.faults <= faults) return true;
    this.journal.undo(mark);
    this.refused[entry] = attempt;
    return false;
  }

  /** Whether the day's wash heats take all its idle rounds. Another heat then seldom fits, even with the rounds in another order. */
  takeAllIdle(day: i32): bool {
    return this.byDay[day] >= this.heats.idle[day];
  }

  /** Whether a wash heat before or after this heat has no round. */
  lacksRound(heat: i32): bool {
    if (!this.apply) return false;
    const slot = this.heats.slot[heat];
    return this.between(this.before(slot), slot) + this.between(slot, this.after(slot)) >= FAULT;
  }

  /** Whether the family could follow in this idle heat only after a wash heat. */
  isNeededBefore(heat: i32, family: i32): bool {
    return this.apply && this.taints(this.familyIn(this.before(this.heats.slot[heat])), family);
  }

  /** Swaps the heat's round for that which leaves the fewest faults, and then the fewest wash heats. */
  private moveToBestRound(heat: i32): void {
    const heats = this.heats;
    if (!heats.isMovable(heat)) return;
    const mark = this.journal.mark;
    let best = NONE;
    let least = i64(this.faults) * FAULT + this.count;
    for (let round = 0; round < this.problem.rounds; round++) {
      const other = heats.sibling(heat, round);
      if (heats.family[other] == heats.family[heat] || !heats.isMovable(other)) continue;
      heats.swapRounds(heat, other);
      const burden = i64(this.faults) * FAULT + this.count;
      this.journal.undo(mark);
      if (burden >= least) continue;
      least = burden;
      best = other;
    }
    if (best != NONE) heats.swapRounds(heat, best);
  }

  /** Of all that `tryOpen` depends on: the furnace's day, and its heats before and after that day. */
  private hashOfAttempt(heat: i32, family: i32): u64 {
    const heats = this.heats;
    const first = heats.sibling(heat, 0);
    const last = heats.sibling(heat, this.problem.rounds - 1);
    let hash = mix(this.signature[family], heats.slot[heat]);
    for (let slot = first; slot <= last; slot += this.problem.furnaces)
      hash = mix(hash + this.signatureIn(slot), heats.sharedPours[heats.inSlot[slot]]);
    const before = this.before(first);
    const after = this.after(last);
    hash = mix(hash + this.signatureIn(before), before);
    return after == NONE ? hash : mix(hash + this.signatureIn(after), after);
  }

  private signatureIn(slot: i32): u64 {
    const family = this.familyIn(slot);
    return family == NONE ? 0 : this.signature[family];
  }

  private taints(earlier: i32, later: i32): bool {
    return earlier != NONE && this.problem.washes[earlier * this.problem.families + later] == 1;
  }

  /** The slot of the furnace's heat before; below 0 for the one before the plan. */
  private before(slot: i32): i32 {
    const heats = this.heats;
    do slot -= this.problem.furnaces;
    while (slot >= 0 && heats.family[heats.inSlot[slot]] == NONE);
    return slot;
  }

  private after(slot: i32): i32 {
    const heats = this.heats;
    const end = (heats.lastDay + 1) * this.problem.slotsPerDay;
    do slot += this.problem.furnaces;
    while (slot < end && heats.family[heats.inSlot[slot]] == NONE);
    return slot < end ? slot : NONE;
  }

  private familyIn(slot: i32): i32 {
    const problem = this.problem;
    return slot < 0
      ? problem.lastFamily[slot + problem.furnaces]
      : this.heats.family[this.heats.inSlot[slot]];
  }

  /** 0, 1 for a wash heat, or FAULT, between two slots that follow each other in a furnace. */
  private between(earlier: i32, later: i32): i32 {
    const problem = this.problem;
    if (later == NONE || !this.taints(this.familyIn(earlier), this.familyIn(later))) return 0;
    const first = problem.washesSameDay ? this.heats.day[later] * problem.slotsPerDay : 0;
    for (let slot = later - problem.furnaces; slot > earlier && slot >= first; slot -= problem.furnaces)
      if (problem.access[slot] != Access.Down) return 1;
    // No plan can part two heats that people have fixed.
    const areFixed =
      problem.access[later] != Access.Free && (earlier < 0 || problem.access[earlier] != Access.Free);
    return areFixed ? 0 : FAULT;
  }
}

function mix(hash: u64, value: i32): u64 {
  const product = (hash + u64(value)) * 0x9e3779b97f4a7c15;
  return product ^ (product >> 32);
}
