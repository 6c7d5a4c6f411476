import { randomBelow } from '../../../../assembly/core/random';
import { Hypervolume } from '../../../../assembly/core/hypervolume';
import { Problem } from '../../../../assembly/schedule/problem';
import { POPULATION, Rival } from './rival';

const COUNT = POPULATION + 1;

/**
 * SMS-EMOA in the faster form of Beume, Naujoks and Emmerich (2007). After each child, the member
 * that most others beat goes, or where none is beaten, the one that adds least hypervolume.
 */
export class SmsEmoa extends Rival {
  private readonly beatenBy: StaticArray<i32> = new StaticArray<i32>(COUNT);
  /** The members by rising carbon, as `Hypervolume` needs them, and their scores in that order. */
  private readonly order: StaticArray<i32> = new StaticArray<i32>(COUNT);
  private readonly points: StaticArray<f64> = new StaticArray<f64>(3 * COUNT);
  private readonly volume: Hypervolume = new Hypervolume(COUNT);
  /** The member that went last, whose number the next child takes. */
  private child: i32 = POPULATION;

  constructor(problem: Problem) {
    super(problem, POPULATION, 1);
  }

  protected begin(): void {
    for (let member = 0; member < COUNT; member++) this.order[member] = member;
    for (let member = 0; member < POPULATION; member++) this.tally(member, member, 1);
  }

  protected evolve(): void {
    for (let birth = 0; birth < POPULATION; birth++) {
      this.breed(this.parent(), this.parent(), this.child);
      this.tally(this.child, COUNT, 1);
      this.child = this.loser();
      this.tally(this.child, COUNT, -1);
    }
  }

  private parent(): i32 {
    return (this.child + 1 + randomBelow(POPULATION)) % COUNT;
  }

  /** Counts a member's wins and defeats against the first `count` in, or with −1 out. */
  private tally(member: i32, count: i32, sign: i32): void {
    for (let other = 0; other < count; other++) {
      const outcome = this.compare(member, other);
      if (outcome != 0) this.beatenBy[outcome > 0 ? other : member] += sign;
    }
  }

  private loser(): i32 {
    let loser = 0;
    for (let member = 1; member < COUNT; member++)
      if (this.beatenBy[member] > this.beatenBy[loser]) loser = member;
    if (this.beatenBy[loser] > 0) return loser;
    // A twin adds nothing, which spares the measuring.
    for (let member = 0; member < COUNT; member++)
      if (member != this.child && this.isTwin(member)) return member;
    return this.leastShare();
  }

  private isTwin(member: i32): bool {
    for (let axis = 0; axis < 3; axis++)
      if (this.scores[3 * member + axis] != this.scores[3 * this.child + axis]) return false;
    return true;
  }

  private leastShare(): i32 {
    const order = this.order;
    const scores = this.scores;
    // Few members are out of place since the last time.
    for (let next = 1; next < COUNT; next++) {
      const member = order[next];
      let place = next;
      for (; place > 0 && scores[3 * order[place - 1] + 2] > scores[3 * member + 2]; place--)
        order[place] = order[place - 1];
      order[place] = member;
    }
    this.measure(COUNT);
    for (let axis = 0; axis < 3; axis++) {
      this.volume.corner[axis] = this.worst[axis] + this.span[axis];
      for (let place = 0; place < COUNT; place++)
        this.points[3 * place + axis] = scores[3 * order[place] + axis];
    }
    let loser = 0;
    for (let place = 0, least = Infinity; place < COUNT && least > 0; place++) {
      const share = this.volume.contribution(this.points, COUNT, place);
      if (share >= least) continue;
      least = share;
      loser = order[place];
    }
    return loser;
  }
}
