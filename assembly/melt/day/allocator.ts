import { sortByFallingKey } from '../../core/sort';
import { PlanWriter } from '../plan';
import { Problem } from '../problem';
import { Charge } from './charge';

/** Up to so many ways to place a charge's whole pieces are all tried. */
const MOST_WAYS = 729;
const GREEDY = -1;

/**
 * Allocates a charge to its furnaces: whole pieces go to one furnace each, and shared castings take the room
 * left.
 */
export class Allocator {
  /** Set when a charge was refused without trying every way. */
  gaveUp: bool = false;

  private readonly scratch: PlanWriter = new PlanWriter();
  private readonly entries: StaticArray<i32>;
  private readonly weights: StaticArray<f64>;
  private round: i32 = 0;
  private largest: i32 = 0;
  // By the charge's furnaces, in order.
  private readonly furnace: StaticArray<i32>;
  private readonly room: StaticArray<i32>;
  /** What is missing to the minimum charge. */
  private readonly lack: StaticArray<i32>;
  private readonly share: StaticArray<i32>;

  constructor(
    private readonly problem: Problem,
    mostEntries: i32,
  ) {
    this.entries = new StaticArray<i32>(mostEntries);
    this.weights = new StaticArray<f64>(mostEntries);
    this.furnace = new StaticArray<i32>(problem.furnaceCount);
    this.room = new StaticArray<i32>(problem.furnaceCount);
    this.lack = new StaticArray<i32>(problem.furnaceCount);
    this.share = new StaticArray<i32>(problem.furnaceCount);
  }

  /** Whether the charge can be poured. It must be within its furnaces' capacity. */
  allows(charges: Charge[], lead: i32): bool {
    const charge = charges[lead];
    if (charge.load == 0) return true;
    if (charge.furnaces > 1) {
      this.scratch.clear();
      return this.write(charges, lead, this.scratch);
    }
    if (charge.load >= this.problem.minimum[lead % this.problem.furnaceCount]) return true;
    for (let entry = 0; entry < charge.orders.length; entry++)
      if (this.problem.excusesLight[charge.orders[entry]]) return true;
    return false;
  }

  allowsAll(charges: Charge[], leads: i32[]): bool {
    for (let index = 0; index < leads.length; index++) if (!this.allows(charges, leads[index])) return false;
    return true;
  }

  /** Adds the charge's pours to a plan, or returns false and adds none. */
  write(charges: Charge[], lead: i32, writer: PlanWriter): bool {
    const problem = this.problem;
    const charge = charges[lead];
    this.round = lead / problem.furnaceCount;
    this.largest = problem.largestCapacity(this.round, charge.family);
    for (let slot = lead, count = 0; count < charge.furnaces; slot++)
      if (charges[slot].lead == lead) this.furnace[count++] = slot % problem.furnaceCount;
    let wholePieces = 0.0;
    for (let entry = 0; entry < charge.orders.length; entry++) {
      this.entries[entry] = entry;
      this.weights[entry] = problem.weight[charge.orders[entry]];
      if (this.weights[entry] <= this.largest) wholePieces += charge.pieces[entry];
    }
    sortByFallingKey(this.entries, 0, charge.orders.length, this.weights);
    let ways = 1;
    for (let piece = 0; piece < min(wholePieces, 16) && ways <= MOST_WAYS; piece++) ways *= charge.furnaces;
    const written = writer.numbers[0];
    for (let way = GREEDY; way < (ways > MOST_WAYS ? 0 : ways); way++) {
      if (this.placeWhole(charge, way, writer) && this.placeShared(charge, writer)) return true;
      writer.numbers[0] = written;
    }
    if (ways > MOST_WAYS) this.gaveUp = true;
    return false;
  }

  /** The digits of `way` name each piece's furnace. */
  private placeWhole(charge: Charge, way: i32, writer: PlanWriter): bool {
    const problem = this.problem;
    for (let place = 0; place < charge.furnaces; place++) {
      this.room[place] = problem.capacity(this.furnace[place], charge.family);
      this.lack[place] = problem.minimum[this.furnace[place]];
    }
    for (let index = 0; index < charge.orders.length; index++) {
      const order = charge.orders[this.entries[index]];
      const weight = problem.weight[order];
      for (let left = weight > this.largest ? 0 : charge.pieces[this.entries[index]]; left > 0;) {
        const place = way == GREEDY ? this.neediest(charge, weight) : way % charge.furnaces;
        if (this.room[place] < weight) return false;
        const wanted = this.lack[place] > 0 ? min(this.lack[place], this.room[place]) : this.room[place];
        const pieces = way == GREEDY ? min(left, max(1, wanted / weight)) : 1;
        if (way != GREEDY) way /= charge.furnaces;
        left -= pieces;
        this.room[place] -= pieces * weight;
        this.lack[place] = problem.excusesLight[order] ? 0 : max(0, this.lack[place] - pieces * weight);
        writer.pour(this.round, this.furnace[place], order, pieces * weight);
      }
    }
    return true;
  }

  /** Of the furnaces with room for the piece, the one furthest from its minimum, or else the fullest. */
  private neediest(charge: Charge, weight: i32): i32 {
    let best = 0;
    for (let place = 1; place < charge.furnaces; place++) {
      if (this.room[place] < weight) continue;
      const lead = this.lack[place] - this.lack[best];
      if (this.room[best] < weight || lead > 0 || (lead == 0 && this.room[place] < this.room[best]))
        best = place;
    }
    return best;
  }

  private placeShared(charge: Charge, writer: PlanWriter): bool {
    const problem = this.problem;
    let shared = 0;
    let excuse = -1;
    for (let entry = 0; entry < charge.orders.length; entry++) {
      const order = charge.orders[entry];
      if (problem.weight[order] <= this.largest) continue;
      shared += problem.weight[order] * charge.pieces[entry];
      if (problem.excusesLight[order] && problem.weight[order] >= charge.furnaces) excuse = entry;
    }
    for (let place = 0; place < charge.furnaces; place++) {
      this.share[place] = excuse < 0 ? this.lack[place] : min(1, this.lack[place]);
      if (this.share[place] > min(shared, this.room[place])) return false;
      shared -= this.share[place];
    }
    let excusing = 0;
    for (let place = 0; place < charge.furnaces; place++) {
      const more = min(shared, this.room[place] - this.share[place]);
      this.share[place] += more;
      shared -= more;
      if (excuse < 0 || this.lack[place] == 0) continue;
      // One unit of the casting that excuses a light heat goes into each furnace that may need it.
      writer.pour(this.round, this.furnace[place], charge.orders[excuse], 1);
      this.share[place]--;
      excusing++;
    }
    if (shared > 0) return false;
    for (let entry = 0, place = 0; entry < charge.orders.length; entry++) {
      const order = charge.orders[entry];
      if (problem.weight[order] <= this.largest) continue;
      for (
        let left = problem.weight[order] * charge.pieces[entry] - (entry == excuse ? excusing : 0);
        left > 0;
      ) {
        while (this.share[place] == 0) place++;
        const units = min(left, this.share[place]);
        writer.pour(this.round, this.furnace[place], order, units);
        this.share[place] -= units;
        left -= units;
      }
    }
    return true;
  }
}
