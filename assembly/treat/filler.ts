import { randomBelow } from '../core/random';
import { sortByFallingKey } from '../core/sort';
import { Packer } from './packer';
import { Load } from './plan';
import { Problem } from './problem';

/** How many orders one choice among setpoints may look at; beyond that it samples the setpoints. */
const MOST_SCAN = 150_000;
const MOST_TRIED_SETPOINTS = 24;
const WORK_PER_NODE = 6;
const WORK_PER_SORTED = 16;

/**
 * Finds the load of most gain, less the `prices` of its pieces, among the pieces `left`. It is a branch and
 * bound over the setpoint, the window of temperatures and the central casting, which is a piece whose soak
 * temperature is the setpoint. `Packer` then chooses the other pieces.
 */
export class Filler {
  /** The last load found; empty where none was worth more than `toBeat`. */
  readonly found: Load = new Load();
  /** By order, for one piece. */
  readonly prices: StaticArray<f64>;
  /** After `fill`: no load at that setpoint is worth more at these prices. */
  upperBound: f64 = 0;
  mostNodes: i32 = 400;
  /** Counts effort, in about the time that it takes to look at one order. */
  work: i64 = 0;

  private readonly packer: Packer;
  /** By furnace and setpoint: the gain per weight at which the furnace was last full. */
  private readonly roomPrices: StaticArray<f64>;
  private lastRoomPrice: f64 = 0;
  private readonly estimates: StaticArray<f64>;
  private readonly setpoints: StaticArray<i32>;
  private readonly gains: StaticArray<f64>;
  private readonly densities: StaticArray<f64>;
  private readonly ranked: StaticArray<i32>;
  private rankedCount: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly left: StaticArray<i32>,
  ) {
    this.prices = new StaticArray<f64>(problem.orderCount);
    this.packer = new Packer(problem);
    this.roomPrices = new StaticArray<f64>(problem.furnaceCount * problem.levelCount).fill(-1);
    this.estimates = new StaticArray<f64>(problem.levelCount);
    this.setpoints = new StaticArray<i32>(problem.levelCount);
    this.gains = new StaticArray<f64>(problem.orderCount);
    this.densities = new StaticArray<f64>(problem.orderCount);
    this.ranked = new StaticArray<i32>(problem.orderCount);
  }

  fill(furnace: i32, setpoint: i32, toBeat: f64): void {
    this.begin(furnace, toBeat);
    this.improve(setpoint);
  }

  /** Like `fill`, for the most promising of the setpoints from `first` to `last`. */
  fillAny(furnace: i32, first: i32, last: i32, toBeat: f64): void {
    const problem = this.problem;
    this.begin(furnace, toBeat);
    let scan = 0.0;
    for (let level = first; level <= last; level++)
      scan += problem.ordersTo(level) - problem.ordersFrom(level);
    const stride = 1 + i32(scan / MOST_SCAN);
    let count = 0;
    for (let from = first; from <= last; from += stride) {
      const setpoint = this.likeliestSetpoint(from, min(last, from + stride - 1));
      if (setpoint < 0) continue;
      // Without a price of its own, a setpoint's estimate says little.
      if (this.roomPrices[furnace * problem.levelCount + setpoint] < 0 && this.lastRoomPrice == 0)
        this.improve(setpoint);
      this.estimates[setpoint] = this.estimate(furnace, setpoint);
      this.setpoints[count++] = setpoint;
    }
    sortByFallingKey(this.setpoints, 0, count, this.estimates);
    for (
      let place = 0;
      place < count && this.estimates[this.setpoints[place]] > this.packer.toBeat;
      place++
    ) {
      if (place >= MOST_TRIED_SETPOINTS && this.found.size > 0) break;
      this.improve(this.setpoints[place]);
    }
  }

  /** The gain per weight that a piece needs to earn its room in such a load. */
  roomPrice(furnace: i32, setpoint: i32): f64 {
    const known = this.roomPrices[furnace * this.problem.levelCount + setpoint];
    return known < 0 ? this.lastRoomPrice : known;
  }

  private begin(furnace: i32, toBeat: f64): void {
    this.found.clear(0);
    this.found.furnace = furnace;
    this.packer.toBeat = this.upperBound = toBeat;
  }

  /** The level of a dense order that has pieces left, or −1. */
  private likeliestSetpoint(first: i32, last: i32): i32 {
    const problem = this.problem;
    let best = -1;
    let most = -Infinity;
    for (let order = problem.firstOrder[first]; order < problem.firstOrder[last + 1]; order++) {
      if (this.left[order] == 0) continue;
      if (first == last) return first;
      const density = (problem.worth[order] * (8 + randomBelow(4))) / problem.weight[order];
      if (density <= most) continue;
      most = density;
      best = problem.level[order];
    }
    return best;
  }

  /**
   * A Lagrangian bound, which needs no sorting: the room at its price, and what each piece earns above that.
   * Sets `gains`.
   */
  private estimate(furnace: i32, setpoint: i32): f64 {
    const problem = this.problem;
    const capacity = problem.capacity[furnace];
    const roomPrice = this.roomPrice(furnace, setpoint);
    const end = problem.ordersTo(setpoint);
    let total = roomPrice * capacity;
    for (let order = problem.ordersFrom(setpoint); order < end; order++) {
      const gain = problem.gain(order, setpoint) - this.prices[order];
      const weight = problem.weight[order];
      const surplus = gain - roomPrice * weight;
      this.gains[order] = gain;
      if (surplus > 0) total += surplus * min(this.left[order], capacity / weight);
    }
    this.work += 8 + end - problem.ordersFrom(setpoint);
    return total;
  }

  private improve(setpoint: i32): void {
    const problem = this.problem;
    const packer = this.packer;
    const furnace = this.found.furnace;
    const lead = this.estimate(furnace, setpoint) - packer.toBeat;
    if (lead <= 0) return;
    const roomPrice = this.roomPrice(furnace, setpoint);
    const end = problem.ordersTo(setpoint);
    let count = 0;
    for (let order = problem.ordersFrom(setpoint); order < end; order++) {
      const weight = problem.weight[order];
      if (roomPrice * weight - this.gains[order] >= lead) continue;
      if (this.left[order] == 0 || weight > problem.capacity[furnace]) continue;
      this.densities[order] = this.gains[order] / weight;
      this.ranked[count++] = order;
    }
    sortByFallingKey(this.ranked, 0, count, this.densities);
    this.rankedCount = count;
    packer.nodesLeft = this.mostNodes;
    this.searchWindow(setpoint, problem.coolest[setpoint], problem.hottest[setpoint], true);
    this.upperBound = max(this.upperBound, packer.toBeat);
    this.work += WORK_PER_SORTED * count + WORK_PER_NODE * (this.mostNodes - packer.nodesLeft);
  }

  /** Looks among the levels from `first` to `last`, and splits them where the best pieces lie too far apart. */
  private searchWindow(setpoint: i32, first: i32, last: i32, isWhole: bool): void {
    const problem = this.problem;
    const furnace = this.found.furnace;
    let room = problem.capacity[furnace];
    let upperBound = 0.0;
    let roomPrice = 0.0;
    let coolest = setpoint;
    let hottest = setpoint;
    for (let place = 0; place < this.rankedCount; place++) {
      const order = this.ranked[place];
      const level = problem.level[order];
      if (level < first || level > last) continue;
      if (this.gains[order] <= 0) break;
      coolest = min(coolest, level);
      hottest = max(hottest, level);
      const weight = problem.weight[order];
      const pieces = min(this.left[order], problem.capacity[furnace] / weight);
      const used = min(room, pieces * weight);
      upperBound += used * this.densities[order];
      room -= used;
      if (room > 0) continue;
      roomPrice = this.densities[order];
      break;
    }
    // A furnace that is not full may only lack the orders that were ruled out beforehand.
    if (isWhole) {
      const price = room > 0 ? 0.9 * this.roomPrice(furnace, setpoint) : roomPrice;
      this.roomPrices[furnace * problem.levelCount + setpoint] = this.lastRoomPrice = price;
    }
    if (upperBound <= this.packer.toBeat) return;
    if (this.packer.nodesLeft <= 0) this.upperBound = max(this.upperBound, upperBound);
    else if (hottest <= problem.reach[coolest])
      this.tryCentralCastings(setpoint, first, last, upperBound, roomPrice);
    else {
      let tooCool = coolest;
      while (problem.reach[tooCool + 1] < hottest) tooCool++;
      const middle = (coolest + tooCool) >> 1;
      this.packer.nodesLeft -= 4;
      this.searchWindow(setpoint, middle + 1, last, false);
      this.searchWindow(setpoint, first, problem.reach[middle], false);
    }
  }

  /** Each order of the setpoint's level in turn gives the central casting, and is then left out. */
  private tryCentralCastings(setpoint: i32, first: i32, last: i32, upperBound: f64, roomPrice: f64): void {
    const problem = this.problem;
    const packer = this.packer;
    for (let centralPlace = 0; centralPlace < this.rankedCount; centralPlace++) {
      const central = this.ranked[centralPlace];
      if (problem.level[central] != setpoint) continue;
      const most = upperBound + min(0, this.gains[central] - roomPrice * problem.weight[central]);
      if (most <= packer.toBeat) continue;
      if (packer.nodesLeft <= 0) {
        this.upperBound = max(this.upperBound, most);
        continue;
      }
      packer.begin(this.found.furnace, central, this.gains[central]);
      for (let place = 0; place < this.rankedCount; place++) {
        const order = this.ranked[place];
        const level = problem.level[order];
        if (level < first || level > last || (level == setpoint && place < centralPlace)) continue;
        if (roomPrice * problem.weight[order] - this.gains[order] >= upperBound - packer.toBeat) continue;
        packer.addCandidate(order, this.left[order] - i32(order == central), this.gains[order]);
      }
      this.work += this.rankedCount;
      this.upperBound = max(this.upperBound, packer.pack(this.found));
    }
  }
}
