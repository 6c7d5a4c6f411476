import { randomBelow } from '../../../../assembly/core/random';
import { sortByFallingKey } from '../../../../assembly/core/sort';
import { Problem } from '../../../../assembly/schedule/problem';
import { POPULATION, Rival } from './rival';

const COUNT = 2 * POPULATION;
/** The root of `COUNT`: the neighbour whose distance gives the density. */
const KTH = 13;

/** SPEA2 (Zitzler, Laumanns and Thiele, 2001), with as many survivors as children. */
export class Spea2 extends Rival {
  /** The survivors, then the members that children replace. */
  private readonly order: StaticArray<i32> = new StaticArray<i32>(COUNT);
  /** The paper's, negated so that more is better. It is above −1 for a member that none beats. */
  private readonly fitness: StaticArray<f64> = new StaticArray<f64>(COUNT);
  private readonly strength: StaticArray<i32> = new StaticArray<i32>(COUNT);
  /** By pair of members: the result of `compare`, and the squared distance of their scaled scores. */
  private readonly outcomes: StaticArray<i8> = new StaticArray<i8>(COUNT * COUNT);
  private readonly distances: StaticArray<f64> = new StaticArray<f64>(COUNT * COUNT);
  /** For each member a row of its least distances, rising. */
  private readonly nearest: StaticArray<f64> = new StaticArray<f64>(COUNT * KTH);

  constructor(problem: Problem) {
    super(problem, POPULATION, POPULATION);
  }

  protected begin(): void {
    for (let member = 0; member < COUNT; member++) this.order[member] = member;
    this.rate(POPULATION);
  }

  protected evolve(): void {
    for (let place = POPULATION; place < COUNT; place++)
      this.breed(this.parent(), this.parent(), this.order[place]);
    this.rate(COUNT);
    sortByFallingKey(this.order, 0, COUNT, this.fitness);
    let unbeaten = 0;
    while (unbeaten < COUNT && this.fitness[this.order[unbeaten]] > -1) unbeaten++;
    if (unbeaten > POPULATION) this.truncate(unbeaten);
  }

  private parent(): i32 {
    const one = this.order[randomBelow(POPULATION)];
    const other = this.order[randomBelow(POPULATION)];
    return this.fitness[one] >= this.fitness[other] ? one : other;
  }

  private rate(count: i32): void {
    const outcomes = this.outcomes;
    const scores = this.scores;
    this.measure(count);
    const perTick = 1 / this.span[0];
    const perPenalty = 1 / this.span[1];
    const perCarbon = 1 / this.span[2];
    this.strength.fill(0);
    for (let one = 0; one < count; one++)
      for (let other = 0; other < one; other++) {
        const outcome = this.compare(one, other);
        outcomes[one * COUNT + other] = i8(outcome);
        outcomes[other * COUNT + one] = i8(-outcome);
        this.strength[one] += i32(outcome > 0);
        this.strength[other] += i32(outcome < 0);
        const x = (scores[3 * one] - scores[3 * other]) * perTick;
        const y = (scores[3 * one + 1] - scores[3 * other + 1]) * perPenalty;
        const z = (scores[3 * one + 2] - scores[3 * other + 2]) * perCarbon;
        this.distances[one * COUNT + other] = this.distances[other * COUNT + one] = x * x + y * y + z * z;
      }
    for (let member = 0; member < count; member++) {
      let raw = 0;
      for (let other = 0; other < count; other++)
        raw += this.strength[other] * i32(outcomes[member * COUNT + other] < 0);
      this.findNearest(member, count, KTH);
      this.fitness[member] = -(raw + 1 / (sqrt(this.nearest[member * KTH + KTH - 1]) + 2));
    }
  }

  /** The member's `depth` least distances to those in the first `count` places. */
  private findNearest(member: i32, count: i32, depth: i32): void {
    const nearest = this.nearest;
    const first = member * KTH;
    const last = first + depth - 1;
    nearest.fill(Infinity, first, last + 1);
    for (let place = 0; place < count; place++) {
      const distance = this.distances[member * COUNT + this.order[place]];
      if (distance >= nearest[last] || this.order[place] == member) continue;
      let at = last;
      for (; at > first && nearest[at - 1] > distance; at--) nearest[at] = nearest[at - 1];
      nearest[at] = distance;
    }
  }

  /** Drops the member that is nearest to another, again and again. The second nearest breaks ties. */
  private truncate(count: i32): void {
    const order = this.order;
    const nearest = this.nearest;
    for (let place = 0; place < count; place++) this.findNearest(order[place], count, 2);
    while (count > POPULATION) {
      let tightest = 0;
      for (let place = 1; place < count; place++) {
        const own = order[place] * KTH;
        const best = order[tightest] * KTH;
        const tie = i32(nearest[own] == nearest[best]);
        if (nearest[own + tie] < nearest[best + tie]) tightest = place;
      }
      const dropped = order[tightest];
      order[tightest] = order[--count];
      order[count] = dropped;
      for (let place = 0; place < count; place++)
        if (this.distances[dropped * COUNT + order[place]] <= nearest[order[place] * KTH + 1])
          this.findNearest(order[place], count, 2);
    }
  }
}
