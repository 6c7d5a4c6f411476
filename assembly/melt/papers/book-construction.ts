import { sortByFallingKey } from '../../core/sort';
import { POUR_SIZE } from '../plan';
import { Problem } from '../problem';
import { Construction } from './construction';
import { Knapsack } from './knapsack';
import { NONE } from './pending';

/**
 * Clears the book. Families do not compete, as all are poured in the end, so each turn searches
 * only the family of the most urgent order left. Its charge goes into the first round that has its furnaces.
 */
export class BookConstruction extends Construction {
  private readonly byUrgency: StaticArray<i32>;
  private urgent: i32 = 0;
  /** By family: no order before this one has a shared casting left. */
  private readonly sharedFrom: StaticArray<i32>;
  /** By furnace, the round after its last heat. */
  private readonly freeFrom: StaticArray<i32>;
  private readonly furnaces: StaticArray<i32>;
  private readonly earliness: StaticArray<f64>;
  private heats: i32 = 0;
  /** Σ value × round. */
  private waiting: f64 = 0;

  constructor(problem: Problem, spansRound: bool) {
    super(problem, spansRound);
    this.byUrgency = new StaticArray<i32>(problem.orderCount);
    this.sharedFrom = new StaticArray<i32>(problem.familyCount);
    this.freeFrom = new StaticArray<i32>(problem.furnaceCount);
    this.furnaces = new StaticArray<i32>(problem.furnaceCount);
    this.earliness = new StaticArray<f64>(problem.furnaceCount);
    const urgency = new StaticArray<f64>(problem.orderCount);
    for (let order = 0; order < problem.orderCount; order++) {
      this.byUrgency[order] = order;
      urgency[order] = problem.value[order] / problem.weight[order];
    }
    sortByFallingKey(this.byUrgency, 0, problem.orderCount, urgency);
  }

  restart(): void {
    super.restart();
    for (let family = 0; family < this.problem.familyCount; family++)
      this.sharedFrom[family] = this.problem.familyStart[family];
    this.freeFrom.fill(0);
    this.urgent = 0;
    this.heats = 0;
    this.waiting = 0;
  }

  nextInstance(): bool {
    const problem = this.problem;
    const instance = this.instance;
    while (this.urgent < problem.orderCount && this.pending.pieces[this.byUrgency[this.urgent]] == 0)
      this.urgent++;
    if (this.urgent == problem.orderCount) return false;

    instance.open(problem.firstClearRound, problem.family[this.byUrgency[this.urgent]]);
    this.addFurnacesEarliestFirst();
    // Shared castings go first, while there are small pieces to fill the room beside them.
    instance.forcedOrder = this.firstShared();
    if (instance.forcedOrder != NONE) instance.keepFewestThatHold(problem.weight[instance.forcedOrder]);
    else if (this.spansRound) instance.keepLargest();
    else instance.keepFewestThatHold(1);
    return true;
  }

  consider(knapsack: Knapsack): void {
    const pours = knapsack.charge.numbers;
    let round = 0;
    for (let at = 1; at < pours[0]; at += POUR_SIZE) round = max(round, this.freeFrom[pours[at + 1]]);
    while (!this.hasFurnaces(round, pours)) round++;
    const before = this.value;
    this.fix(knapsack.charge, round);
    this.waiting += (this.value - before) * round;
  }

  merit(): f64 {
    const meanRound = this.value > 0 ? this.waiting / this.value : 0;
    return -f64(this.heats) - meanRound / (meanRound + this.heats);
  }

  protected occupy(round: i32, furnace: i32): void {
    if (this.freeFrom[furnace] <= round) this.heats++;
    this.freeFrom[furnace] = round + 1;
  }

  private addFurnacesEarliestFirst(): void {
    const count = this.problem.furnaceCount;
    for (let furnace = 0; furnace < count; furnace++) {
      while (!this.problem.works(this.freeFrom[furnace], furnace)) this.freeFrom[furnace]++;
      this.furnaces[furnace] = furnace;
      this.earliness[furnace] = -this.freeFrom[furnace];
    }
    sortByFallingKey(this.furnaces, 0, count, this.earliness);
    for (let place = 0; place < count; place++) this.instance.add(this.furnaces[place]);
  }

  private firstShared(): i32 {
    const family = this.instance.family;
    for (; this.sharedFrom[family] < this.problem.familyStart[family + 1]; this.sharedFrom[family]++) {
      const order = this.sharedFrom[family];
      if (this.pending.pieces[order] > 0 && this.problem.weight[order] > this.instance.heaviestWhole)
        return order;
    }
    return NONE;
  }

  private hasFurnaces(round: i32, pours: StaticArray<i32>): bool {
    for (let at = 1; at < pours[0]; at += POUR_SIZE)
      if (!this.problem.works(round, pours[at + 1])) return false;
    return true;
  }
}
