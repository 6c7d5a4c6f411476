import { Knapsack } from '../../core/knapsack';
import { MOST_ROOM } from '../../core/lots';
import { Problem } from '../problem';
import { Ranking } from './ranking';
import { Relaxation } from './relaxation';

/** Cells of the table in `allot`, so that a solution takes about a millisecond. */
const MOST_CELLS = 1_500_000;
const MOST_POINTS = 400;

/**
 * Gives each family whole heats, and pools them into one fractional knapsack. A surrogate constraint
 * stands for the furnaces: a heat costs points in proportion to its furnace, and the families share the
 * day's points. Any scale of points gives a true bound, and one that matches the furnaces a tight one.
 * An option is a number of points for one family, with the most room that they buy.
 */
export class FamilyPools extends Relaxation {
  /** 0 where the day has too many heats for this relaxation. */
  dayPoints: i32 = 0;
  /** Only then can the points buy more heats than the day has. */
  private sizesDiffer: bool = false;
  /** A family's options run from `optionStart[family]`, by rising points. */
  private readonly optionStart: StaticArray<i32>;
  private readonly points: i32[] = [];
  private readonly room: f64[] = [];
  /** The fewest heats that hold more than the option before. */
  private readonly leastHeats: i32[] = [];
  private readonly worth: f64[] = [];
  private readonly isWhole: bool[] = [];
  /** By family: its option in the last solution, or −1. */
  private readonly chosen: StaticArray<i32>;
  private readonly heaviest: StaticArray<i32>;
  private readonly heatPoints: StaticArray<i32>;
  private table: StaticArray<f64> = new StaticArray<f64>(0);

  constructor(problem: Problem) {
    super(problem);
    this.optionStart = new StaticArray<i32>(problem.familyCount + 1);
    this.chosen = new StaticArray<i32>(problem.familyCount);
    this.heaviest = new StaticArray<i32>(problem.familyCount);
    this.heatPoints = new StaticArray<i32>(problem.furnaceCount);
    this.choosePoints();
    this.table = new StaticArray<f64>((problem.familyCount + 1) * (this.dayPoints + 1));
    const rooms = new StaticArray<f64>(this.dayPoints + 1);
    for (let family = 0; family < problem.familyCount && this.dayPoints > 0; family++)
      this.listOptions(family, rooms);
  }

  solve(ranking: Ranking): f64 {
    const problem = this.problem;
    for (let family = 0; family < problem.familyCount; family++) this.valueOptions(family, ranking);
    const worth = this.allot();
    this.flasksUsed.fill(0);
    this.heatsUsed = 0;
    for (let family = 0; family < problem.familyCount; family++) {
      if (this.chosen[family] < 0) continue;
      if (this.sizesDiffer) this.heatsUsed += this.leastHeats[this.chosen[family]];
      const pool = this.room[this.chosen[family]];
      let room = pool;
      for (
        let place = problem.familyStart[family];
        place < problem.familyStart[family + 1] && room > 0;
        place++
      ) {
        const order = ranking.orders[place];
        if (ranking.rate[order] > 0 && problem.weight[order] <= pool) room -= this.pour(order, room);
      }
    }
    return worth;
  }

  /**
   * Fills one pool of the last solution with whole pieces, which lowers its worth; `allot` then
   * gives the new bound. Returns false where all have been. `ranking` must be that of the last `solve`.
   */
  makeWhole(ranking: Ranking, knapsack: Knapsack, mostCells: i32): bool {
    const problem = this.problem;
    for (let family = 0; family < problem.familyCount; family++) {
      const option = this.chosen[family];
      if (option < 0 || this.isWhole[option] || this.room[option] >= MOST_ROOM) continue;
      const room = i32(this.room[option]);
      knapsack.lots.count = 0;
      for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++) {
        const weight = problem.weight[order];
        if (ranking.rate[order] > 0)
          knapsack.lots.add(
            order,
            min(problem.limit[order], room / weight),
            weight,
            ranking.rate[order] * weight,
          );
      }
      if (knapsack.solve(room, 0, mostCells))
        this.worth[option] = knapsack.worth - ranking.heatPrice * this.leastHeats[option];
      this.isWhole[option] = true;
      return true;
    }
    return false;
  }

  /**
   * Picks at most one option a family, for the most worth: a multiple-choice knapsack, by dynamic
   * programming.
   */
  allot(): f64 {
    const width = this.dayPoints + 1;
    const table = this.table;
    const familyCount = this.problem.familyCount;
    for (let family = 0; family < familyCount; family++) {
      const before = family * width;
      table.copyWithin(before + width, before, before + width);
      for (let option = this.optionStart[family]; option < this.optionStart[family + 1]; option++) {
        const shift = width + this.points[option];
        const worth = this.worth[option];
        for (let at = before, end = before + 2 * width - shift; at < end; at++)
          if (table[at] + worth > table[at + shift]) table[at + shift] = table[at] + worth;
      }
    }
    for (let family = familyCount - 1, points = this.dayPoints; family >= 0; family--) {
      const at = family * width + points;
      let option = -1;
      if (table[at] != table[at + width]) {
        option = this.optionStart[family];
        while (table[at - this.points[option]] + this.worth[option] != table[at + width]) option++;
        points -= this.points[option];
      }
      this.chosen[family] = option;
    }
    return table[familyCount * width + this.dayPoints];
  }

  private valueOptions(family: i32, ranking: Ranking): void {
    const problem = this.problem;
    const end = problem.familyStart[family + 1];
    let place = problem.familyStart[family];
    let load = 0.0;
    let worth = 0.0;
    for (let option = this.optionStart[family]; option < this.optionStart[family + 1]; option++) {
      const room = this.room[option];
      let rate = 0.0;
      for (; place < end; place++) {
        const order = ranking.orders[place];
        const supply = f64(problem.limit[order]) * problem.weight[order];
        rate = max(0, ranking.rate[order]);
        if (rate == 0 || load + supply > room) break;
        load += supply;
        worth += supply * rate;
      }
      this.isWhole[option] = false;
      if (room < this.heaviest[family])
        this.worth[option] = ranking.estimate(family, room, i32(room), problem.limit);
      else this.worth[option] = worth + (place < end ? rate * (room - load) : 0);
      this.worth[option] -= ranking.heatPrice * this.leastHeats[option];
    }
  }

  /** Finds the affordable scale of points that is nearest to the furnaces' sizes. */
  private choosePoints(): void {
    const mostPoints = min<f64>(MOST_POINTS, sqrt((2.0 * MOST_CELLS) / this.problem.familyCount));
    let bestScale = 0;
    let leastError = Infinity;
    for (let scale = 1; scale <= mostPoints; scale++) {
      const error = this.scalePoints(scale);
      if (this.dayPoints > mostPoints || error >= leastError - 1e-9) continue;
      leastError = error;
      bestScale = scale;
    }
    this.scalePoints(bestScale);
    this.sizesDiffer = this.dayPoints != bestScale * this.dayHeats;
    if (bestScale == 0) this.dayPoints = 0;
  }

  /** Gives the largest furnace `scale` points. Returns how far the room per point differs among furnaces. */
  private scalePoints(scale: i32): f64 {
    let largest = 1;
    for (let furnace = 0; furnace < this.largest.length; furnace++)
      largest = max(largest, this.largest[furnace]);
    let least = Infinity;
    let most = 0.0;
    this.dayPoints = 0;
    for (let furnace = 0; furnace < this.largest.length; furnace++) {
      const room = f64(this.largest[furnace]);
      if (room == 0) continue;
      const points = max(1, i32(nearest((room * scale) / largest)));
      this.heatPoints[furnace] = points;
      this.dayPoints += points * this.heats[furnace];
      least = min(least, room / points);
      most = max(most, room / points);
    }
    return most / least;
  }

  /** Lists the most room that the family can get for each number of points, until it holds all its orders. */
  private listOptions(family: i32, rooms: StaticArray<f64>): void {
    const problem = this.problem;
    let supply = 0.0;
    for (let order = problem.familyStart[family]; order < problem.familyStart[family + 1]; order++) {
      supply += f64(problem.limit[order]) * problem.weight[order];
      this.heaviest[family] = max(this.heaviest[family], problem.weight[order]);
    }
    const largest = problem.largestCapacity(problem.firstClearRound, family);
    rooms.fill(0);
    for (let furnace = 0; furnace < problem.furnaceCount; furnace++)
      for (let left = this.heats[furnace], heats = 1; left > 0; left -= heats, heats = min(2 * heats, left)) {
        const cost = heats * this.heatPoints[furnace];
        const room = f64(heats) * problem.capacity(furnace, family);
        for (let points = this.dayPoints; points >= cost; points--)
          rooms[points] = max(rooms[points], rooms[points - cost] + room);
      }
    for (let points = 1; points <= this.dayPoints && rooms[points - 1] < supply; points++) {
      if (rooms[points] == rooms[points - 1]) continue;
      this.points.push(points);
      this.room.push(rooms[points]);
      this.leastHeats.push(1 + i32(rooms[points - 1] / largest));
      this.worth.push(0);
      this.isWhole.push(false);
    }
    this.optionStart[family + 1] = this.points.length;
  }
}
