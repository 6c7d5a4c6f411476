import { randomBelow } from '../../core/random';
import { Access, filled, Problem } from './problem';

const MOST_DAYS = 40;
const MOST_HEATS = 10_000;
const MOST_DELIVERIES = 1500;
const FAMILY_BITS: i32 = 8;
const LEAST_PIECES_PER_HEAT = 10;
/** Loads are counted in so many parts of a heat. */
const HEAT_BITS: i32 = 16;
const HEAT: i32 = 1 << HEAT_BITS;
/** The share of a heat that packing can be trusted to fill. */
const FULLEST = 0.999;

/**
 * Whether the aggregate plan is close to the problem: small pieces, and no limit but the furnaces. There, moving one
 * large delivery means moving many heats, which ruin and recreate does badly.
 */
export function suitsAggregation(problem: Problem): bool {
  if (problem.days > MOST_DAYS || problem.deliveries > MOST_DELIVERIES) return false;
  if (problem.families > 1 << FAMILY_BITS) return false;
  if (problem.fixed.length > 0 || problem.washes.length > 0 || problem.needResource.length > 0) return false;
  let pieces: f64 = 0;
  let heats: f64 = 0;
  for (let order = 0; order < problem.orders; order++) {
    if (problem.fromDay[order] == problem.days) continue;
    const quantity = problem.quantity[order];
    if (problem.dailyLimit[order] < quantity || problem.fromDay[order] > 0 || problem.must[order])
      return false;
    pieces += quantity;
    heats += (f64(quantity) * problem.weight[order]) / meanCapacity(problem, problem.family[order]);
  }
  return heats > 0 && heats < MOST_HEATS && pieces >= LEAST_PIECES_PER_HEAT * heats;
}

function meanCapacity(problem: Problem, family: i32): f64 {
  let all: f64 = 0;
  for (let furnace = 0; furnace < problem.furnaces; furnace++) all += problem.capacity(family, furnace);
  return all / problem.furnaces;
}

/**
 * The problem with no packing, as in aggregate production planning. Its only choice is the day on which each delivery is done. What is done by a
 * day, rounded up to whole heats of each family, must fit in the heats up to that day.
 */
export class AggregatePlan {
  readonly done: StaticArray<i32>;
  /** By day: the heats needed by then, less those there are. */
  readonly excess: StaticArray<i32>;
  /** By delivery. */
  readonly load: StaticArray<f64>;
  /** A part is all of one family in a delivery. */
  private readonly partStart: StaticArray<i32>;
  private readonly partFamily: StaticArray<i32>;
  private readonly partLoad: StaticArray<i32>;
  /** By day × families + family: the load that is done by then. */
  private readonly loads: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    this.done = filled(problem.deliveries, problem.days);
    this.excess = filled(problem.days, 0);
    this.load = new StaticArray<f64>(problem.deliveries);
    this.partStart = filled(problem.deliveries + 1, 0);
    this.partFamily = filled(problem.orders, 0);
    this.partLoad = filled(problem.orders, 0);
    this.loads = filled(problem.days * problem.families, 0);
    for (let delivery = 0; delivery < problem.deliveries; delivery++)
      this.load[delivery] = this.addParts(delivery);
    for (let slot = 0, heats = 0; slot < problem.slots; slot++) {
      if (problem.access[slot] != Access.Down) heats++;
      this.excess[slot / problem.slotsPerDay] = -heats;
    }
  }

  heatsBy(day: i32, family: i32): i32 {
    return day < 0 ? 0 : heatsFor(this.loads[day * this.problem.families + family]);
  }

  /** The delivery must have some load. */
  someFamily(delivery: i32): i32 {
    const first = this.partStart[delivery];
    return this.partFamily[first + randomBelow(this.partStart[delivery + 1] - first)];
  }

  /** The heats that a later delivery would add if it were done by the day. */
  moreHeats(delivery: i32, day: i32): i32 {
    let more = 0;
    for (let part = this.partStart[delivery]; part < this.partStart[delivery + 1]; part++) {
      const load = this.loads[day * this.problem.families + this.partFamily[part]];
      more += heatsFor(load + this.partLoad[part]) - heatsFor(load);
    }
    return more;
  }

  has(delivery: i32, family: i32): bool {
    for (let part = this.partStart[delivery]; part < this.partStart[delivery + 1]; part++)
      if (this.partFamily[part] == family) return true;
    return false;
  }

  shift(delivery: i32, to: i32): void {
    const from = this.done[delivery];
    const sign = to < from ? 1 : -1;
    const loads = this.loads;
    for (let day = min(from, to); day < max(from, to); day++) {
      let more = 0;
      for (let part = this.partStart[delivery]; part < this.partStart[delivery + 1]; part++) {
        const at = day * this.problem.families + this.partFamily[part];
        const before = loads[at];
        const after = before + sign * this.partLoad[part];
        loads[at] = after;
        more += heatsFor(after) - heatsFor(before);
      }
      this.excess[day] += more;
    }
    this.done[delivery] = to;
  }

  /** The least load that must go for the rest to fit: that of the emptiest heats. */
  overloadOn(day: i32): i32 {
    const families = this.problem.families;
    const loads = this.loads;
    let overload = 0;
    let taken = -1;
    for (let excess = this.excess[day]; excess > 0; excess--) {
      // The family in the low bits tells equal loads apart.
      let least = i32.MAX_VALUE;
      for (let family = 0; family < families; family++) {
        const last = (((loads[day * families + family] - 1) & (HEAT - 1)) << FAMILY_BITS) | family;
        least = min(least, last > taken ? last : i32.MAX_VALUE);
      }
      if (least == i32.MAX_VALUE) return overload + excess * HEAT;
      overload += (least >> FAMILY_BITS) + 1;
      taken = least;
    }
    return overload;
  }

  /** Returns the delivery's load. */
  private addParts(delivery: i32): f64 {
    const problem = this.problem;
    let end = this.partStart[delivery];
    let all: f64 = 0;
    for (let order = problem.orderStart[delivery]; order < problem.orderStart[delivery + 1]; order++) {
      if (problem.fromDay[order] == problem.days) continue;
      const family = problem.family[order];
      let part = this.partStart[delivery];
      while (part < end && this.partFamily[part] != family) part++;
      end = max(end, part + 1);
      const heats = (f64(problem.weight[order]) * problem.quantity[order]) / meanCapacity(problem, family);
      const load = ceil((heats * HEAT) / FULLEST);
      this.partFamily[part] = family;
      this.partLoad[part] += i32(load);
      all += load;
    }
    this.partStart[delivery + 1] = end;
    return all;
  }
}

function heatsFor(load: i32): i32 {
  return (load + HEAT - 1) >> HEAT_BITS;
}
