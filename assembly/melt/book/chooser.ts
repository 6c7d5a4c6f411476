import { randomShare } from '../../core/random';
import { sortByFallingKey } from '../../core/sort';
import { Family } from './family';
import { Pieces } from './pieces';
import { Allocator } from './allocator';

/** Worths closer than this share count as equal. */
export const WORTH_NOISE = 1e-11;
/** What sorting and listing one candidate costs, in branches. */
const ITEM_EFFORT = 6;

/**
 * The bounded knapsack of one tap, by depth-first branch and bound over counts. Its cost does
 * not grow with the furnace, as a table's would, and most taps have only a few candidates.
 */
export class Chooser {
  readonly candidates: Pieces;
  readonly chosen: Pieces;
  /** Of `chosen`. */
  worth: f64 = 0;
  load: i32 = 0;
  /** Whether the last choice ruled out every better one. */
  exact: bool = false;
  /** Branches tried so far: a clock that runs alike on every machine. */
  effort: i64 = 0;

  private width: i32 = 1;
  private leastLoad: i32 = 0;
  private mostLoad: i32 = 0;
  private readonly trial: Pieces;
  private readonly keys: StaticArray<f64>;
  // By level, which is a place among the sorted candidates. The last three sum up a level and all after it.
  private readonly weight: StaticArray<i32>;
  private readonly most: StaticArray<i32>;
  private readonly pieceWorth: StaticArray<f64>;
  private readonly restRate: StaticArray<f64>;
  private readonly restLoad: StaticArray<f64>;
  private readonly restLightest: StaticArray<i32>;
  // The path: the levels of which pieces are taken, how many, and the worth before each.
  private readonly pathLevel: StaticArray<i32>;
  private readonly pathCount: StaticArray<i32>;
  private readonly pathWorth: StaticArray<f64>;

  constructor(
    itemCount: i32,
    readonly allocator: Allocator,
  ) {
    this.candidates = new Pieces(itemCount);
    this.chosen = new Pieces(itemCount);
    this.trial = new Pieces(itemCount);
    this.keys = new StaticArray<f64>(itemCount);
    this.weight = new StaticArray<i32>(itemCount);
    this.most = new StaticArray<i32>(itemCount);
    this.pieceWorth = new StaticArray<f64>(itemCount);
    this.restRate = new StaticArray<f64>(itemCount + 1);
    this.restLoad = new StaticArray<f64>(itemCount + 1);
    this.restLightest = new StaticArray<i32>(itemCount + 1);
    this.pathLevel = new StaticArray<i32>(itemCount);
    this.pathCount = new StaticArray<i32>(itemCount);
    this.pathWorth = new StaticArray<f64>(itemCount);
  }

  /** Sets the tap that the next choices are for. */
  aimAt(width: i32, leastLoad: i32, mostLoad: i32): void {
    this.width = width;
    this.leastLoad = leastLoad;
    this.mostLoad = mostLoad;
  }

  /**
   * Looks among `candidates` for a load that is worth more than `toBeat`, within about `branches`, and
   * leaves the best in `chosen`. A piece is worth its weight × its rate, which is never negative.
   * A tap of several furnaces always gets a shared casting. Equal choices are drawn at random.
   */
  choose(
    family: Family,
    weights: StaticArray<i32>,
    rates: StaticArray<f64>,
    toBeat: f64,
    branches: i32,
  ): bool {
    const width = this.width;
    const sharedLevels = this.sortCandidates(family, weights, rates);
    const weight = this.weight;
    const restRate = this.restRate;
    const restLoad = this.restLoad;
    const pathLevel = this.pathLevel;
    const pathCount = this.pathCount;
    const spareAtMost = this.mostLoad - this.leastLoad;
    const allowed = branches + 2 * this.candidates.length;
    let spare = this.mostLoad;
    let worth = 0.0;
    let depth = 0;
    let level = 0;
    let tried = 0;
    let found = false;
    this.exact = true;
    do {
      for (; spare >= this.restLightest[level]; level++) {
        tried++;
        if (spare < weight[level]) continue;
        if (worth + min(f64(spare), restLoad[level]) * restRate[level] <= toBeat) break;
        if (f64(spare - spareAtMost) > restLoad[level]) break;
        if (width > 1 && depth == 0 && level >= sharedLevels) break;
        const most = this.most[level];
        const count = most == 1 ? 1 : min(most, spare / weight[level]);
        pathLevel[depth] = level;
        pathCount[depth] = count;
        this.pathWorth[depth++] = worth;
        spare -= count * weight[level];
        worth += count * this.pieceWorth[level];
      }
      if (worth > toBeat && spare <= spareAtMost && depth > 0 && this.keep(family, weights, width, depth)) {
        found = true;
        this.worth = worth;
        this.load = this.mostLoad - spare;
        toBeat = worth * (1 + WORTH_NOISE);
      }
      if (depth == 0) break;
      level = pathLevel[depth - 1];
      // Where no later piece pays better, fewer of this one cannot help once one fewer does not.
      const oneFewer = worth - this.pieceWorth[level];
      const reach = oneFewer + min(f64(spare + weight[level]), restLoad[level + 1]) * restRate[level + 1];
      const isPruned = reach <= toBeat && this.pieceWorth[level] >= restRate[level + 1] * weight[level];
      const dropped = isPruned ? pathCount[depth - 1] : 1;
      spare += dropped * weight[level];
      pathCount[depth - 1] -= dropped;
      worth = this.pathWorth[depth - 1] + pathCount[depth - 1] * this.pieceWorth[level];
      if (pathCount[depth - 1] == 0) depth--;
      level++;
    } while (++tried < allowed);
    if (tried >= allowed) this.exact = false;
    this.effort += tried + ITEM_EFFORT * (this.candidates.length + 1);
    return found;
  }

  /** Shared castings first, then by falling rate. Returns the number of shared items. */
  private sortCandidates(family: Family, weights: StaticArray<i32>, rates: StaticArray<f64>): i32 {
    const items = this.candidates.items;
    const levels = this.candidates.length;
    let sharedLevels = 0;
    for (let at = 0; at < levels; at++) {
      const item = items[at];
      this.keys[item] = rates[item] * (1 + WORTH_NOISE * randomShare());
      if (weights[item] <= family.room[1]) continue;
      items[at] = items[sharedLevels];
      items[sharedLevels++] = item;
    }
    sortByFallingKey(items, 0, sharedLevels, this.keys);
    sortByFallingKey(items, sharedLevels, levels, this.keys);
    this.restRate[levels] = this.restLoad[levels] = 0;
    this.restLightest[levels] = i32.MAX_VALUE;
    for (let level = levels - 1; level >= 0; level--) {
      const item = items[level];
      const weight = (this.weight[level] = weights[item]);
      const most = (this.most[level] = weight <= this.mostLoad ? this.candidates.count[item] : 0);
      this.pieceWorth[level] = rates[item] * weight;
      this.restRate[level] = max(this.restRate[level + 1], most > 0 ? rates[item] : 0);
      this.restLoad[level] = this.restLoad[level + 1] + f64(most) * weight;
      this.restLightest[level] = min(this.restLightest[level + 1], weight);
    }
    return sharedLevels;
  }

  /** Makes the path the choice, if its whole pieces fit the furnaces. */
  private keep(family: Family, weights: StaticArray<i32>, width: i32, depth: i32): bool {
    const trial = this.trial;
    trial.clear();
    for (let at = 0; at < depth; at++)
      trial.add(this.candidates.items[this.pathLevel[at]], this.pathCount[at]);
    this.effort += depth;
    if (width > 1 && !this.allocator.holds(family, trial, weights, width)) {
      this.exact = false;
      return false;
    }
    this.chosen.clear();
    this.chosen.addAll(trial);
    return true;
  }
}
