import { sortByFallingKey } from '../../core/sort';
import { PlanWriter, POUR_SIZE } from '../plan';
import { Problem } from '../problem';
import { Family } from './family';
import { FamilySearch } from './family-search';
import { NONE, Packing } from './packing';
import { Pieces } from './pieces';
import { Allocator } from './allocator';

/** How far before the latest shared tap the next one looks for free furnaces. */
const LOOK_BACK = 64;

/**
 * List scheduling: taps go by falling mean priority per weight, and each gets the earliest round with
 * room, in the smallest furnaces that hold it.
 */
export class Rounds {
  readonly writer: PlanWriter = new PlanWriter();
  // All families' taps. Heats only ever get fewer, so the first plan's heats are room enough.
  private readonly queue: StaticArray<i32>;
  private readonly urgency: StaticArray<f64>;
  private readonly familyOf: StaticArray<i32>;
  private readonly tapOf: StaticArray<i32>;

  /** By round and furnace. */
  private readonly busy: StaticArray<bool>;
  /** By furnace. */
  private readonly firstFree: StaticArray<i32>;
  private latestShared: i32 = 0;
  // The furnaces of the shared tap at hand, largest first.
  private readonly furnaces: StaticArray<i32>;
  private readonly capacities: StaticArray<i32>;
  private readonly pieces: Pieces;

  constructor(
    private readonly problem: Problem,
    private readonly allocator: Allocator,
    heats: i32,
  ) {
    this.queue = new StaticArray<i32>(heats);
    this.urgency = new StaticArray<f64>(heats);
    this.familyOf = new StaticArray<i32>(heats);
    this.tapOf = new StaticArray<i32>(heats);
    this.busy = new StaticArray<bool>((problem.firstClearRound + heats + 1) * problem.furnaceCount);
    this.firstFree = new StaticArray<i32>(problem.furnaceCount);
    this.furnaces = new StaticArray<i32>(problem.furnaceCount);
    this.capacities = new StaticArray<i32>(problem.furnaceCount);
    this.pieces = new Pieces(problem.orderCount);
  }

  /** Writes tap after tap and heat after heat, as `readTaps` expects. */
  write(searches: FamilySearch[]): void {
    let taps = 0;
    for (let family = 0; family < searches.length; family++) {
      const packing = searches[family].best;
      for (let tap = 0; tap < packing.taps; tap++, taps++) {
        this.queue[taps] = taps;
        this.familyOf[taps] = family;
        this.tapOf[taps] = tap;
        // Of taps that are equally urgent the heavier go first, as they have fewer furnaces to choose from.
        const load = f64(packing.load[tap]);
        this.urgency[taps] =
          f32(packing.worth(tap, searches[family].family.urgency) / load) * (1 + 1e-9 * Math.log(load));
      }
    }
    sortByFallingKey(this.queue, 0, taps, this.urgency);
    this.writer.clear();
    this.busy.fill(false);
    this.firstFree.fill(0);
    this.latestShared = 0;
    for (let at = 0; at < taps; at++) {
      const search = searches[this.familyOf[this.queue[at]]];
      const tap = this.tapOf[this.queue[at]];
      if (search.best.width[tap] == 1) this.placeSingle(search.family, search.best, tap);
      else this.placeShared(search.family, search.best, tap);
    }
  }

  private isFree(round: i32, furnace: i32): bool {
    return !this.busy[round * this.problem.furnaceCount + furnace] && this.problem.works(round, furnace);
  }

  private earliest(furnace: i32): i32 {
    while (!this.isFree(this.firstFree[furnace], furnace)) this.firstFree[furnace]++;
    return this.firstFree[furnace];
  }

  private placeSingle(family: Family, packing: Packing, tap: i32): void {
    let best = 0;
    for (let rank = 1; rank < family.widest && family.capacities[rank] >= packing.load[tap]; rank++) {
      const lead = this.earliest(family.furnaces[best]) - this.earliest(family.furnaces[rank]);
      if (lead > 0 || (lead == 0 && family.capacities[rank] < family.capacities[best])) best = rank;
    }
    const furnace = family.furnaces[best];
    const round = this.earliest(furnace);
    this.busy[round * this.problem.furnaceCount + furnace] = true;
    for (let lot = packing.firstLot[tap]; lot != NONE; lot = packing.nextLot[lot]) {
      const order = packing.item[lot];
      this.writer.pour(
        round,
        furnace,
        family.firstOrder + order,
        packing.count[lot] * family.orderWeight[order],
      );
    }
  }

  private placeShared(family: Family, packing: Packing, tap: i32): void {
    const pieces = this.pieces;
    const allocator = this.allocator;
    const width = packing.width[tap];
    pieces.clear();
    packing.list(tap, pieces);
    let round = max(0, this.latestShared - LOOK_BACK);
    while (!this.allocateIn(round, family, width, packing.load[tap])) round++;
    this.latestShared = max(this.latestShared, round);

    let next = 0;
    let order = 0;
    let unpoured = 0;
    for (let place = 0; place < width; place++) {
      const furnace = this.furnaces[place];
      this.busy[round * this.problem.furnaceCount + furnace] = true;
      for (let spare = allocator.left[place]; spare > 0;) {
        while (unpoured == 0 && next < pieces.length) {
          order = pieces.items[next++];
          if (family.orderWeight[order] > family.room[1])
            unpoured = pieces.count[order] * family.orderWeight[order];
        }
        const units = min(spare, unpoured);
        if (units == 0) break;
        this.writer.pour(round, furnace, family.firstOrder + order, units);
        spare -= units;
        unpoured -= units;
      }
      for (let at = 0; at < allocator.place.length; at++) {
        if (allocator.place[at] != place) continue;
        const whole = allocator.item[at];
        this.writer.pour(
          round,
          furnace,
          family.firstOrder + whole,
          allocator.count[at] * family.orderWeight[whole],
        );
      }
    }
  }

  /** Allocates the pieces at hand to the smallest run of the round's free furnaces that takes them. */
  private allocateIn(round: i32, family: Family, width: i32, load: i32): bool {
    for (let from = family.widest - width; from >= 0; from--) {
      let found = 0;
      let room = 0;
      for (let rank = from; rank < family.widest && found < width; rank++) {
        if (!this.isFree(round, family.furnaces[rank])) continue;
        this.furnaces[found] = family.furnaces[rank];
        room += this.capacities[found++] = family.capacities[rank];
      }
      if (found < width || room < load) continue;
      if (this.allocator.allocate(family, this.pieces, family.orderWeight, this.capacities, width))
        return true;
    }
    return false;
  }
}

/**
 * Reads a plan that `Rounds` wrote into each family's `candidate`. A tap lasts while a casting is part
 * poured.
 */
export function readTaps(problem: Problem, plan: StaticArray<i32>, searches: FamilySearch[]): void {
  for (let family = 0; family < searches.length; family++) searches[family].candidate.clear();
  let owed = 0;
  for (let at = 1; at <= plan[0]; at += POUR_SIZE) {
    const search = searches[problem.family[plan[at + 2]]];
    const packing = search.candidate;
    if (at == 1 || plan[at] != plan[at - POUR_SIZE] || plan[at + 1] != plan[at + 1 - POUR_SIZE]) {
      if (owed == 0) packing.open(1);
      else packing.setWidth(packing.taps - 1, packing.width[packing.taps - 1] + 1);
    }
    const order = plan[at + 2] - search.family.firstOrder;
    const weight = search.family.orderWeight[order];
    let count = plan[at + 3] / weight;
    if (weight > search.family.room[1]) {
      count = (plan[at + 3] - owed + weight - 1) / weight;
      owed += count * weight - plan[at + 3];
    }
    if (count > 0) packing.add(packing.taps - 1, order, count);
  }
}
