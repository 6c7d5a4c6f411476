import { PlanWriter, POUR_SIZE } from '../plan';
import { Problem } from '../problem';
import { KnapsackInstance } from './instance';

/** The fitness of a charge of which nothing can be poured; work of priority 0 still beats it. */
export const NOTHING_POURED: f64 = -1;
const UNPLACED = -1;

/** Which of the shared castings are poured. */
const enum Sharing {
  All = 0,
  Excusing = 1,
  None = 2,
}

/**
 * Allocates a charge to the furnaces of an instance. Whole pieces go first-fit, smallest furnace
 * first. Shared castings divide freely, so they only need room in the sum, and are dealt out last.
 * This gives the whale paper's example: 23,980 kg as 20,000 + 3,980, with the small castings in the second.
 */
export class Allocator {
  /** Of all the furnaces together. */
  room: i32 = 0;
  /** Whether `settle` had to leave something out for a minimum charge. */
  isCut: bool = false;

  // By place in the instance.
  private readonly load: StaticArray<i32>;
  private readonly worth: StaticArray<f64>;
  private readonly excused: StaticArray<bool>;
  private readonly keepsLoad: StaticArray<bool>;
  private readonly melts: StaticArray<bool>;
  private readonly share: StaticArray<i32>;

  // By `Sharing`.
  private readonly sharedUnits: StaticArray<i32> = new StaticArray<i32>(3);
  private readonly sharedWorth: StaticArray<f64> = new StaticArray<f64>(3);
  private sharing: i32 = Sharing.All;

  /** The pours so far, with the place in the instance for the furnace; a shared casting has none yet. */
  private readonly lots: PlanWriter = new PlanWriter();

  constructor(
    private readonly problem: Problem,
    private readonly instance: KnapsackInstance,
  ) {
    const count = problem.furnaceCount;
    this.load = new StaticArray<i32>(count);
    this.worth = new StaticArray<f64>(count);
    this.excused = new StaticArray<bool>(count);
    this.keepsLoad = new StaticArray<bool>(count);
    this.melts = new StaticArray<bool>(count);
    this.share = new StaticArray<i32>(count);
  }

  clear(): void {
    this.room = this.instance.room;
    this.lots.clear();
    for (let place = 0; place < this.instance.count; place++) {
      this.load[place] = 0;
      this.worth[place] = 0;
      this.excused[place] = false;
    }
    for (let sharing = 0; sharing < Sharing.None; sharing++) {
      this.sharedUnits[sharing] = 0;
      this.sharedWorth[sharing] = 0;
    }
  }

  /** Adds all the pieces or none. Together they must be within `room`. */
  add(order: i32, pieces: i32, pieceWorth: f64): bool {
    const instance = this.instance;
    const weight = this.problem.weight[order];
    const excuses = this.problem.excusesLight[order] != 0;
    if (weight > instance.heaviestWhole) {
      for (let sharing = 0; sharing <= i32(excuses); sharing++) {
        this.sharedUnits[sharing] += pieces * weight;
        this.sharedWorth[sharing] += pieceWorth * pieces;
      }
      this.lots.pour(instance.round, UNPLACED, order, pieces * weight);
    } else {
      let fitting = 0;
      for (let place = 0; place < instance.count; place++) fitting += this.free(place) / weight;
      if (fitting < pieces) return false;
      for (let place = instance.count - 1, rest = pieces; rest > 0; place--) {
        const taken = min(rest, this.free(place) / weight);
        if (taken == 0) continue;
        this.load[place] += taken * weight;
        this.worth[place] += pieceWorth * taken;
        if (excuses) this.excused[place] = true;
        this.lots.pour(instance.round, place, order, taken * weight);
        rest -= taken;
      }
    }
    this.room -= pieces * weight;
    return true;
  }

  /** Meets the minimum charges by leaving out light heats, and returns the worth of what stays. */
  settle(): f64 {
    this.sharing = Sharing.All;
    while (!this.deal()) this.sharing++;
    this.isCut = this.sharing != Sharing.All;
    let worth = this.sharedWorth[this.sharing];
    let pours = false;
    for (let place = 0; place < this.instance.count; place++) {
      if (this.keepsLoad[place]) worth += this.worth[place];
      else if (this.load[place] > 0) this.isCut = true;
      if (this.melts[place]) pours = true;
    }
    return pours ? worth : NOTHING_POURED;
  }

  /** Writes the settled charge in place of what `charge` held. Call it once for each `settle`. */
  write(charge: PlanWriter): void {
    const instance = this.instance;
    const lots = this.lots.numbers;
    charge.clear();
    for (let at = 1; at < lots[0]; at += POUR_SIZE) {
      const place = lots[at + 1];
      const order = lots[at + 2];
      if (place == UNPLACED) this.writeShared(charge, order, lots[at + 3]);
      else if (this.keepsLoad[place])
        charge.pour(instance.round, instance.furnaces[place], order, lots[at + 3]);
    }
  }

  private writeShared(charge: PlanWriter, order: i32, units: i32): void {
    if (this.sharing == Sharing.None) return;
    if (this.sharing == Sharing.Excusing && !this.problem.excusesLight[order]) return;
    for (let place = 0; units > 0; place++) {
      const part = min(units, this.share[place]);
      if (part > 0) charge.pour(this.instance.round, this.instance.furnaces[place], order, part);
      this.share[place] -= part;
      units -= part;
    }
  }

  /**
   * Deals the shared metal out: first what lifts heats to their minimum, then the rest, largest furnace
   * first.
   */
  private deal(): bool {
    const count = this.instance.count;
    const units = this.sharedUnits[this.sharing];
    let rest = units;
    let room = 0;
    for (let place = 0; place < count; place++) {
      const lack = this.lack(place, this.load[place], this.excused[place]);
      const keeps = this.load[place] > 0 && lack <= min(rest, this.free(place));
      this.keepsLoad[place] = keeps;
      this.melts[place] = keeps;
      this.share[place] = keeps ? lack : 0;
      rest -= this.share[place];
      if (keeps) room += this.free(place);
    }
    for (let place = 0; place < count && room < units; place++) {
      const lack = this.lack(place, 0, false);
      if (this.melts[place] || lack > min(rest, this.instance.capacities[place])) continue;
      this.melts[place] = true;
      this.share[place] = lack;
      rest -= lack;
      room += this.instance.capacities[place];
    }
    if (room < units) return false;
    for (let place = 0; rest > 0; place++) {
      if (!this.melts[place]) continue;
      const free = this.keepsLoad[place] ? this.free(place) : this.instance.capacities[place];
      const more = min(rest, free - this.share[place]);
      this.share[place] += more;
      rest -= more;
    }
    return true;
  }

  /**
   * The shared metal that a heat needs to be valid. Where all of that metal excuses a light heat, any will
   * do.
   */
  private lack(place: i32, load: i32, excused: bool): i32 {
    const lack = excused ? 0 : max(0, this.problem.minimum[this.instance.furnaces[place]] - load);
    return this.sharing == Sharing.Excusing ? min(lack, 1) : lack;
  }

  private free(place: i32): i32 {
    return this.instance.capacities[place] - this.load[place];
  }
}
