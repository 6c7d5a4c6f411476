import { swap } from '../permutations';
import { randomBelow } from '../random';
import { Directions } from './directions';
import { Normaliser } from './normaliser';
import { Selection } from './selection';

/**
 * The selection of NSGA-III (Deb and Jain, 2014): by front, then for the reference directions with the fewest
 * members.
 */
export class Niching extends Selection {
  private readonly directions: Directions;
  private readonly normaliser: Normaliser;
  private readonly position: StaticArray<f64>;
  /** By member: its nearest direction, and the square of its distance from it. */
  private readonly niche: StaticArray<i32>;
  private readonly distance: StaticArray<f64>;
  /** By direction: its survivors so far, and its members in the last front that have yet to be chosen. */
  private readonly chosen: StaticArray<i32>;
  private readonly waiting: StaticArray<i32>;

  constructor(objectiveCount: i32, size: i32) {
    super(objectiveCount, size);
    const directions = new Directions(objectiveCount, size);
    this.directions = directions;
    this.position = new StaticArray<f64>(objectiveCount);
    this.niche = new StaticArray<i32>(2 * size);
    this.distance = new StaticArray<f64>(2 * size);
    this.chosen = new StaticArray<i32>(directions.count);
    this.waiting = new StaticArray<i32>(directions.count);
    this.normaliser = new Normaliser(objectiveCount);
  }

  parent(): i32 {
    return this.memberAt(randomBelow(this.size));
  }

  protected splitLastFront(from: i32, to: i32): void {
    this.normaliser.adapt(this.fronts, to);
    if (to == this.size) return;
    this.chosen.fill(0);
    this.waiting.fill(0);
    for (let place = 0; place < to; place++) {
      const niche = this.associate(this.memberAt(place));
      if (place < from) this.chosen[niche]++;
      else this.waiting[niche]++;
    }
    for (; from < this.size; from++) {
      const niche = this.emptiestNiche();
      swap(this.fronts.order, from, this.choose(niche, from, to));
      this.chosen[niche]++;
      this.waiting[niche]--;
    }
  }

  private associate(member: i32): i32 {
    const position = this.position;
    for (let objective = 0; objective < position.length; objective++)
      position[objective] = this.normaliser.normalised(this.fronts.score(member, objective), objective);
    let nearest = 0;
    let least = Infinity;
    for (let direction = 0; direction < this.directions.count; direction++) {
      const distance = this.directions.squaredDistance(direction, position);
      if (distance >= least) continue;
      least = distance;
      nearest = direction;
    }
    this.niche[member] = nearest;
    this.distance[member] = least;
    return nearest;
  }

  /** Of those with a member waiting; chance decides a tie. */
  private emptiestNiche(): i32 {
    let emptiest = -1;
    let ties = 0;
    for (let niche = 0; niche < this.directions.count; niche++) {
      if (this.waiting[niche] == 0) continue;
      if (emptiest < 0 || this.chosen[niche] < this.chosen[emptiest]) ties = 0;
      else if (this.chosen[niche] > this.chosen[emptiest]) continue;
      if (randomBelow(++ties) == 0) emptiest = niche;
    }
    return emptiest;
  }

  /** The place of the niche's next survivor: the nearest for its first, and after that any. */
  private choose(niche: i32, from: i32, to: i32): i32 {
    let choice = -1;
    let least = Infinity;
    let ties = 0;
    for (let place = from; place < to; place++) {
      const member = this.memberAt(place);
      if (this.niche[member] != niche) continue;
      const distance = this.chosen[niche] == 0 ? this.distance[member] : 0;
      if (distance > least) continue;
      if (distance < least) ties = 0;
      least = distance;
      if (randomBelow(++ties) == 0) choice = place;
    }
    return choice;
  }
}
