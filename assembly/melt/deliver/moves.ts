import { randomBelow, randomShare } from '../../core/random';
import { Access, filled, NONE, Problem } from './problem';
import { Recreate, Sequence } from './recreate';
import { Ruin } from './ruin';
import { Schedule } from './schedule';
import { TopUp } from './top-up';
import { Urgency } from './urgency';

function chance(share: f64): bool {
  return randomShare() < share;
}

/** A number of days from 0, mostly small. */
function distance(mean: f64): i32 {
  return i32(-mean * Math.log(1 - randomShare()));
}

/** The ways to ruin a part of a schedule, each followed by the same recreation. */
export class Moves {
  private readonly problem: Problem;
  private readonly ruin: Ruin;
  private readonly recreate: Recreate;
  private readonly topUp: TopUp;
  /** The deliveries that could cost less, as of the last `survey`. */
  private readonly late: StaticArray<i32>;
  private lateCount: i32 = 0;
  /** The delivery that the move is meant to help, or NONE. */
  private favoured: i32 = NONE;
  /** The orders and pieces of the heats that change places. */
  private readonly carried: StaticArray<i32>;
  /** Later metal counts for less. */
  private readonly prefersEarly: bool;

  constructor(
    private readonly schedule: Schedule,
    private readonly urgency: Urgency,
  ) {
    const problem = schedule.problem;
    const ruin = new Ruin(schedule);
    this.problem = problem;
    this.ruin = ruin;
    this.recreate = new Recreate(schedule, ruin, urgency);
    this.topUp = new TopUp(schedule, ruin, urgency);
    this.late = filled(problem.deliveries, 0);
    this.carried = filled(4 * problem.orders, 0);
    this.prefersEarly = urgency.heatWorth > 0 && problem.dayWorth[0] > problem.dayWorth[problem.days - 1];
  }

  survey(): void {
    const schedule = this.schedule;
    const urgency = this.urgency;
    this.lateCount = 0;
    for (let delivery = 0; delivery < this.problem.deliveries; delivery++)
      if (
        schedule.done[delivery] > urgency.freeDay[delivery] ||
        (urgency.must[delivery] && schedule.lacksMust)
      )
        this.late[this.lateCount++] = delivery;
  }

  /**
   * Makes one random move. Returns whether it has left a valid schedule; if not, the caller must undo it.
   * It gives up early where the cost seems bound to rise by more than `allowance`.
   */
  make(allowance: f64): bool {
    const schedule = this.schedule;
    const problem = this.problem;
    const recreate = this.recreate;
    const savings = 1.0 * (problem.heatCost + problem.lightCost + this.urgency.heatWorth);
    const mostLateness = schedule.lacksMust ? Infinity : schedule.lateness + allowance + savings;
    this.ruin.begin(chance(0.6));
    this.favoured = NONE;
    recreate.mayOpen = chance(0.7);
    recreate.forwards = chance(this.prefersEarly ? 0.6 : 0.3);
    if (!this.ruinSome()) return false;
    if (!recreate.run(this.sequence(), this.favoured, mostLateness)) return false;
    return this.mend(mostLateness);
  }

  private sequence(): Sequence {
    if (this.recreate.forwards && chance(0.6)) return Sequence.ByDueDay;
    let draw = randomShare() * (1.0 + 1.0 + 1.0 + 1.0);
    if ((draw -= 1.0) < 0) return Sequence.ByDueDay;
    if ((draw -= 1.0) < 0) return Sequence.ByDensity;
    return draw < 1.0 ? Sequence.HeaviestFirst : Sequence.Random;
  }

  private ruinSome(): bool {
    let draw = randomShare() * (3.0 + 3.0 + 2.0 + 1.0 + 1.0 + 0.5);
    if ((draw -= 3.0) < 0) return this.repack();
    if ((draw -= 3.0) < 0) return this.exchangeHeats();
    if ((draw -= 2.0) < 0) return this.claimHeat();
    if ((draw -= 1.0) < 0) return this.dissolveHeat();
    if ((draw -= 1.0) < 0) return this.freeResource();
    return this.tradeRounds();
  }

  /** Makes room for a delivery in the heats of its family. */
  private repack(): bool {
    const order = this.takeOrder();
    const day = this.wantedDay(order);
    this.thinAround(this.problem.family[order], day);
    return true;
  }

  /** Two heats change days or furnaces. One may be idle. */
  private exchangeHeats(): bool {
    const schedule = this.schedule;
    const heats = schedule.heats;
    const problem = this.problem;
    let first = NONE;
    let far = 1 + distance(2.0);
    if (this.lateCount > 0 && chance(0.3)) {
      const pour = schedule.firstOfOrder[this.orderOf(this.late[randomBelow(this.lateCount)])];
      if (pour != NONE) first = schedule.heat[pour];
      far = -far;
    } else if (chance(0.5)) far = -far;
    if (first == NONE) first = this.someHeat();
    if (first == NONE) return false;
    if (problem.furnaces > 1 && chance(0.15)) far = 0;
    const second = this.heatOn(heats.day[first] + far);
    if (second == NONE || problem.access[first] != Access.Free) return false;
    const firstFamily = heats.family[first];
    const secondFamily = heats.family[second];
    if (firstFamily == secondFamily) return false;
    const carries = chance(0.5);
    const middle = carries ? this.note(first, 0) : 0;
    const end = carries ? this.note(second, middle) : 0;
    if (carries) this.ruin.takesWhole = false;
    this.ruin.clear(first);
    this.ruin.clear(second);
    if (!this.recreate.open(second, firstFamily)) return false;
    if (secondFamily != NONE && chance(0.9)) this.recreate.open(first, secondFamily);
    if (carries) {
      this.carry(0, middle, second);
      if (heats.family[first] != NONE) this.carry(middle, end, first);
    }
    if (chance(0.4)) this.thinAround(firstFamily, heats.day[second]);
    if (secondFamily != NONE && chance(0.4)) this.thinAround(secondFamily, heats.day[first]);
    return true;
  }

  /** A delivery gets a new heat in time, at the cost of whatever was there. */
  private claimHeat(): bool {
    const heats = this.schedule.heats;
    const order = this.takeOrder();
    const family = this.problem.family[order];
    const day = this.wantedDay(order);
    let heat = this.heatOn(day);
    const other = this.heatOn(day);
    if (heat == NONE || (other != NONE && this.schedule.load[other] < this.schedule.load[heat])) heat = other;
    if (heat == NONE || heats.family[heat] == family) return false;
    const loser = heats.family[heat];
    this.ruin.clear(heat);
    if (chance(0.5)) this.thinAround(family, day);
    if (loser != NONE && chance(0.5)) this.thinAround(loser, day);
    this.ruin.closeEmpty();
    this.recreate.mayOpen = true;
    // A shared casting opens its own heats, in one round.
    if (this.problem.isSharedIn(order, heats.slot[heat] / this.problem.furnaces)) {
      const first = heats.slot[heat] - heats.furnace[heat];
      for (let slot = first; slot < first + this.problem.furnaces; slot++)
        if (this.problem.access[slot] == Access.Free && chance(0.8)) this.ruin.clear(heats.inSlot[slot]);
      return true;
    }
    return this.recreate.open(heat, family);
  }

  /** The other heats of its family take the work of a heat with little in it. */
  private dissolveHeat(): bool {
    const schedule = this.schedule;
    let heat = this.someHeat();
    const other = this.someHeat();
    if (heat == NONE || (other != NONE && schedule.load[other] < schedule.load[heat])) heat = other;
    if (heat == NONE || this.problem.access[heat] != Access.Free) return false;
    const family = schedule.heats.family[heat];
    this.ruin.clear(heat);
    this.thinAround(family, schedule.heats.day[heat]);
    return true;
  }

  /** Makes way for a delivery among the orders of any family that need its flasks or moulding time. */
  private freeResource(): bool {
    const schedule = this.schedule;
    const problem = this.problem;
    const order = this.takeOrder();
    const needs = problem.needStart[order + 1] - problem.needStart[order];
    if (needs == 0) return false;
    const resource = problem.needResource[problem.needStart[order] + randomBelow(needs)];
    const day = this.wantedDay(order);
    for (let tries = 0, wanted = 1 + randomBelow(4); tries < 12 && wanted > 0; tries++) {
      const heat = this.heatOn(day - randomBelow(3));
      for (
        let pour = heat == NONE ? NONE : schedule.firstOfHeat[heat];
        pour != NONE;
        pour = schedule.nextOfHeat[pour]
      ) {
        if (!problem.needs(schedule.order[pour], resource) || chance(0.5)) continue;
        this.ruin.takeDelivery(problem.delivery[schedule.order[pour]]);
        wanted--;
        break;
      }
    }
    return true;
  }

  private tradeRounds(): bool {
    const heats = this.schedule.heats;
    const problem = this.problem;
    const heat = this.someHeat();
    if (heat == NONE || !problem.hasWashes) return false;
    const first = heats.day[heat] * problem.slotsPerDay + heats.furnace[heat];
    const other = first + problem.furnaces * randomBelow(problem.rounds);
    if (other == heat || !heats.isMovable(heat) || !heats.isMovable(other)) return false;
    heats.trade(heat, other);
    return true;
  }

  /** Fills light heats or gives them up, and then uses the room that is left. */
  private mend(mostLateness: f64): bool {
    const schedule = this.schedule;
    const ruin = this.ruin;
    const touched = ruin.heats;
    this.fillLight();
    if (schedule.faults > schedule.heats.faults) {
      ruin.deliveries.count = 0;
      ruin.takesWhole = false;
      for (let index = 0; index < touched.count; index++)
        if (schedule.isTooLight(touched.items[index])) ruin.clear(touched.items[index]);
      ruin.closeEmpty();
      this.recreate.mayOpen = false;
      if (!this.recreate.run(Sequence.Random, NONE, mostLateness)) return false;
    }
    if (this.urgency.heatWorth > 0) {
      const drawsForward = this.prefersEarly && chance(0.5);
      for (let index = 0, count = touched.count; index < count; index++) {
        const heat = touched.items[index];
        if (schedule.heats.family[heat] == NONE) continue;
        this.topUp.fromWaiting(heat);
        if (drawsForward && schedule.load[heat] > 0) this.topUp.toBrim(heat);
      }
    }
    ruin.closeEmpty();
    return schedule.faults == 0;
  }

  private fillLight(): void {
    const schedule = this.schedule;
    const touched = this.ruin.heats;
    for (let index = 0; index < touched.count; index++) {
      const heat = touched.items[index];
      if (schedule.isLight(heat)) this.topUp.toMinimum(heat);
      if (schedule.isLight(heat)) this.topUp.fromWaiting(heat);
    }
  }

  /** Takes out a delivery, mostly a late one, and returns one of its orders. */
  private takeOrder(): i32 {
    const isLate = this.lateCount > 0 && chance(0.5);
    const delivery = isLate ? this.late[randomBelow(this.lateCount)] : randomBelow(this.problem.deliveries);
    const order = this.orderOf(delivery);
    const pour = this.schedule.firstOfOrder[order];
    this.lastDay = pour == NONE ? this.problem.days - 1 : this.schedule.heats.day[this.schedule.heat[pour]];
    this.ruin.takeDelivery(delivery);
    if (chance(0.5)) this.favoured = delivery;
    return order;
  }
  private lastDay: i32 = 0;

  private orderOf(delivery: i32): i32 {
    const starts = this.problem.orderStart;
    return starts[delivery] + randomBelow(starts[delivery + 1] - starts[delivery]);
  }

  /** A day on which the order would be better off than it was, or no worse. */
  private wantedDay(order: i32): i32 {
    const problem = this.problem;
    if (problem.must[order] && chance(0.7)) return 0;
    const free = this.urgency.freeDay[problem.delivery[order]];
    const last = this.lastDay;
    const day =
      last > free && chance(0.4) ? free + randomBelow(last - free + 1) : min(free, last + 2) - distance(1.5);
    return min(problem.days - 1, max(day, problem.fromDay[order]));
  }

  private thinAround(family: i32, day: i32): void {
    const share = 0.2 + (1 - 0.2) * randomShare();
    this.ruin.thinFrom(family, day, -1, 1 + randomBelow(2), share);
    this.ruin.thinFrom(family, day + 1, 1, randomBelow(2 + 1), share);
    if (this.schedule.waiting[family] == 0) return;
    const problem = this.problem;
    const first = problem.familyStart[family];
    for (let tries = 0; tries < 4; tries++) {
      const order = problem.familyOrders[first + randomBelow(problem.familyStart[family + 1] - first)];
      if (this.schedule.done[problem.delivery[order]] == problem.days)
        this.ruin.deliveries.add(problem.delivery[order]);
    }
  }

  /** An open heat, or NONE. */
  private someHeat(): i32 {
    const schedule = this.schedule;
    for (let tries = 0; tries < 4; tries++) {
      const heat = randomBelow((schedule.heats.lastDay + 1) * this.problem.slotsPerDay);
      if (schedule.heats.family[heat] != NONE) return heat;
    }
    const pour = schedule.firstOfOrder[randomBelow(this.problem.orders)];
    return pour == NONE ? NONE : schedule.heat[pour];
  }

  /** A heat of the day that the search may change, or NONE. */
  private heatOn(day: i32): i32 {
    const problem = this.problem;
    if (day < 0 || day >= problem.days) return NONE;
    const heat = day * problem.slotsPerDay + randomBelow(problem.slotsPerDay);
    return problem.access[heat] == Access.Free ? heat : NONE;
  }

  private note(heat: i32, at: i32): i32 {
    const schedule = this.schedule;
    for (let pour = schedule.firstOfHeat[heat]; pour != NONE; pour = schedule.nextOfHeat[pour]) {
      this.carried[at++] = schedule.order[pour];
      this.carried[at++] = schedule.pieces[pour];
    }
    return at;
  }

  /** Keeps a good packing together, as far as that makes nothing later. */
  private carry(from: i32, to: i32, heat: i32): void {
    const schedule = this.schedule;
    const day = schedule.heats.day[heat];
    for (let at = from; at < to; at += 2) {
      const order = this.carried[at];
      const delivery = this.problem.delivery[order];
      const done = schedule.done[delivery];
      if (done == this.problem.days || day > max(done, this.urgency.freeDay[delivery])) continue;
      if (this.problem.must[order]) continue;
      const pieces = schedule.allowed(order, day, min(this.carried[at + 1], schedule.fitting(order, heat)));
      if (pieces > 0) schedule.pour(order, heat, pieces);
    }
  }
}
