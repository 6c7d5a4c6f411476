import { Solution } from './solution';

/**
 * The elite pool: a few good schedules that differ from each other. They may draw closer as the budget runs
 * out.
 */
export class Elite {
  count: i32 = 0;
  /** Has a spare at the end, for the newcomer. */
  readonly members: StaticArray<Solution>;
  /** The mean distance between the members when the first one had to leave. */
  private firstDistance: f64 = -1;

  constructor(
    readonly capacity: i32,
    stepCount: i32,
  ) {
    const members = new StaticArray<Solution>(capacity + 1);
    for (let member = 0; member <= capacity; member++) members[member] = new Solution(stepCount);
    this.members = members;
  }

  /**
   * In a full elite, the worse of the closest two leaves if they lie within `leastDistance` times the first
   * mean distance. Otherwise the worst leaves.
   */
  admit(solution: Solution, leastDistance: f64): void {
    const members = this.members;
    members[this.count].copy(solution);
    if (this.count < this.capacity) {
      this.count++;
      return;
    }
    let worst = 0;
    let crowded = 0;
    let least = Infinity;
    let sum = 0.0;
    for (let member = 1; member <= this.count; member++) {
      if (members[worst].beats(members[member])) worst = member;
      for (let other = 0; other < member; other++) {
        const distance = members[member].distance(members[other]);
        sum += distance;
        if (distance >= least) continue;
        least = distance;
        crowded = members[other].beats(members[member]) ? member : other;
      }
    }
    if (this.firstDistance < 0) this.firstDistance = (2 * sum) / (this.count * (this.count + 1));
    members[least <= leastDistance * this.firstDistance ? crowded : worst].copy(members[this.count]);
  }
}
