import { randomBelow, randomShare } from '../../core/random';
import { chance, distance } from './chance';
import { LateList } from './late';
import { Repair } from './repair';
import { Access, filled, NONE, Problem } from './problem';
import { Recreate, Sequence } from './recreate';
import { Ruin } from './ruin';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

/** The neighbourhood: six ways to ruin a part of a schedule, each followed by the same recreation and repair. The chances were tuned on test books. */
export class Moves {
  private readonly problem: Problem;
  private readonly ruin: Ruin;
  readonly recreate: Recreate;
  readonly late: LateList;
  private readonly repair: Repair;
  /** The day of the last pour that the chosen order had. */
  private lastDay: i32 = 0;
  /** The delivery that the move is meant to help, or NONE. */
  private favoured: i32 = NONE;
  /** The orders and pieces of the heats that change places. */
  private readonly carried: StaticArray<i32>;

  constructor(
    private readonly schedule: Schedule,
    private readonly urgency: Urgency,
  ) {
    const problem = schedule.problem;
    const ruin = new Ruin(schedule);
    this.problem = problem;
    this.ruin = ruin;
    const recreate = new Recreate(schedule, ruin, urgency);
    this.recreate = recreate;
    this.late = new LateList(schedule, urgency);
    this.repair = new Repair(schedule, ruin, recreate, urgency);
    this.carried = filled(4 * problem.orders, 0);
  }

  /**
   * Makes one random move. Returns whether it has left a valid schedule; if not, the caller must undo it.
   * It gives up early where the cost seems bound to rise by more than `allowance`.
   */
  make(allowance: f64): bool {
    const schedule = this.schedule;
    const problem = this.problem;
    const recreate = this.recreate;
    const savings = problem.heatCost + problem.lightCost + this.urgency.heatWorth;
    const mostLateness = schedule.lacksMust ? Infinity : schedule.lateness + allowance + savings;
    this.ruin.begin(chance(0.3), 3 + distance(8));
    this.favoured = NONE;
    recreate.mayOpen = chance(0.55);
    recreate.skipsWashedDays = chance(0.75);
    recreate.forwards = chance(0.15);
    recreate.defersLate = chance(0.8);
    if (!this.ruinSome()) return false;
    const taken = this.ruin.deliveries;
    recreate.leftOut = taken.count > 0 && chance(0.02) ? taken.items[randomBelow(taken.count)] : NONE;
    if (!recreate.run(this.sequence(), this.favoured, mostLateness)) return false;
    return this.repair.run(mostLateness);
  }

  private sequence(): Sequence {
    if (chance(this.recreate.forwards ? 0.65 : 0.17)) return Sequence.ByDueDay;
    if (chance(0.6)) return Sequence.Random;
    return chance(0.5) ? Sequence.ByDensity : Sequence.HeaviestFirst;
  }

  private ruinSome(): bool {
    const percent = randomBelow(100);
    if (percent < 42) return this.exchangeHeats();
    if (percent < 65) return this.claimHeat();
    if (percent < 82) return this.repack();
    if (percent < 93) return this.dissolveHeat();
    return percent < 98 ? this.freeResource() : this.swapRounds();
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
    let far = 1 + distance(3);
    if (this.late.count > 0 && chance(0.3)) {
      const pour = schedule.pours.firstOfOrder[this.problem.someOrder(this.late.some())];
      if (pour != NONE) first = schedule.pours.heat[pour];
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
    // Such moves are seldom accepted, so few are worth their time.
    const madeLate = this.madeLate(first, heats.day[second]) + this.madeLate(second, heats.day[first]);
    if (madeLate > 0 && !chance(Math.pow(0.5, madeLate))) return false;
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
    if (far <= 0) this.late.takeSome(firstFamily, heats.day[second], this.ruin);
    else if (secondFamily != NONE) this.late.takeSome(secondFamily, heats.day[first], this.ruin);
    if (chance(0.5)) this.thinAround(firstFamily, heats.day[second]);
    if (secondFamily != NONE && chance(0.5)) this.thinAround(secondFamily, heats.day[first]);
    return true;
  }

  /** A delivery gets a new heat in time, at the cost of whatever was there. */
  private claimHeat(): bool {
    const heats = this.schedule.heats;
    const problem = this.problem;
    const order = this.takeOrder();
    const family = problem.family[order];
    const day = this.wantedDay(order);
    const heat = this.evict(family, day);
    if (heat == NONE) return false;
    // An order that is moulded over several days needs a heat on each of them.
    if (problem.dailyLimit[order] < problem.quantity[order] && chance(0.4)) {
      const before = day - 1 - distance(2);
      if (before >= problem.fromDay[order] && heats.first(family, before) == NONE) this.evict(family, before);
    }
    if (chance(0.5)) this.thinAround(family, day);
    else this.late.takeSome(family, day, this.ruin);
    this.ruin.closeEmpty();
    this.recreate.mayOpen = true;
    if (!problem.isSharedIn(order, heats.slot[heat] / problem.furnaces))
      return this.recreate.open(heat, family);
    // A shared casting opens its own heats, in one round.
    const first = heats.slot[heat] - heats.furnace[heat];
    for (let slot = first; slot < first + problem.furnaces; slot++)
      if (problem.access[slot] == Access.Free && chance(0.8)) this.ruin.clear(heats.inSlot[slot]);
    return true;
  }

  /** Clears a heat of the day that is not of the family, by preference one that could wait. Returns it, or NONE. */
  private evict(family: i32, day: i32): i32 {
    const heats = this.schedule.heats;
    let heat = NONE;
    for (let tries = 0; tries < 3; tries++) {
      const other = this.heatOn(day);
      if (other == NONE || heats.family[other] == family) continue;
      if (heat == NONE || this.madeLate(other, day + 2) < this.madeLate(heat, day + 2)) heat = other;
    }
    if (heat == NONE) return NONE;
    const loser = heats.family[heat];
    this.ruin.clear(heat);
    if (loser != NONE && chance(0.5)) this.thinAround(loser, day);
    return heat;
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
        let pour = heat == NONE ? NONE : schedule.pours.firstOfHeat[heat];
        pour != NONE;
        pour = schedule.pours.nextOfHeat[pour]
      ) {
        if (!problem.needs(schedule.pours.order[pour], resource) || chance(0.5)) continue;
        this.ruin.takeDelivery(problem.delivery[schedule.pours.order[pour]]);
        wanted--;
        break;
      }
    }
    return true;
  }

  /** Two heats of a furnace's day change rounds, which can save a wash heat. */
  private swapRounds(): bool {
    const heats = this.schedule.heats;
    const problem = this.problem;
    const heat = this.someHeat();
    if (heat == NONE || !heats.washes.apply) return false;
    const other = heats.sibling(heat, randomBelow(problem.rounds));
    if (other == heat || !heats.isMovable(heat) || !heats.isMovable(other)) return false;
    heats.swapRounds(heat, other);
    return true;
  }

  /** Takes out a delivery, mostly a late one, and returns one of its orders. */
  private takeOrder(): i32 {
    const isLate = this.late.count > 0 && chance(0.5);
    const delivery = isLate ? this.late.some() : randomBelow(this.problem.deliveries);
    const order = this.problem.someOrder(delivery);
    const pour = this.schedule.pours.firstOfOrder[order];
    this.lastDay =
      pour == NONE ? this.problem.days - 1 : this.schedule.heats.day[this.schedule.pours.heat[pour]];
    this.ruin.takeDelivery(delivery);
    if (chance(0.7)) this.favoured = delivery;
    return order;
  }

  /** A day on which the order would be better off than it was, or no worse. */
  private wantedDay(order: i32): i32 {
    const problem = this.problem;
    if (problem.must[order] && chance(0.7)) return 0;
    const target = this.urgency.targetDay[problem.delivery[order]];
    const last = this.lastDay;
    const day =
      last > target && chance(0.4)
        ? target + randomBelow(last - target + 1)
        : min(target, last + 2) - distance(1.5);
    return min(problem.days - 1, max(day, problem.fromDay[order]));
  }

  /** Thins the family's nearest heats before and after the day, and takes out late deliveries that could use the room. */
  private thinAround(family: i32, day: i32): void {
    const share = 0.2 + 0.8 * randomShare();
    this.ruin.thinFrom(family, day, -1, 1 + randomBelow(2), share);
    this.ruin.thinFrom(family, day + 1, 1, randomBelow(3), share);
    this.late.takeSome(family, day, this.ruin);
  }

  /** How many deliveries on time would be late if the heat moved to the day. */
  private madeLate(heat: i32, day: i32): i32 {
    const schedule = this.schedule;
    let count = 0;
    for (let pour = schedule.pours.firstOfHeat[heat]; pour != NONE; pour = schedule.pours.nextOfHeat[pour]) {
      const delivery = this.problem.delivery[schedule.pours.order[pour]];
      const targetDay = this.urgency.targetDay[delivery];
      if (schedule.done[delivery] <= targetDay && targetDay < day) count++;
    }
    return count;
  }

  /** An open heat, or NONE. */
  private someHeat(): i32 {
    const schedule = this.schedule;
    for (let tries = 0; tries < 4; tries++) {
      const heat = randomBelow((schedule.heats.lastDay + 1) * this.problem.slotsPerDay);
      if (schedule.heats.family[heat] != NONE) return heat;
    }
    const pour = schedule.pours.firstOfOrder[randomBelow(this.problem.orders)];
    return pour == NONE ? NONE : schedule.pours.heat[pour];
  }

  /** A heat of the day that the search may change, or NONE. */
  private heatOn(day: i32): i32 {
    const problem = this.problem;
    if (day < 0 || day >= problem.days) return NONE;
    const heat = day * problem.slotsPerDay + randomBelow(problem.slotsPerDay);
    return problem.access[heat] == Access.Free ? heat : NONE;
  }

  /** Lists the heat's pours in `carried` from `at`, and returns their end. */
  private note(heat: i32, at: i32): i32 {
    const schedule = this.schedule;
    for (let pour = schedule.pours.firstOfHeat[heat]; pour != NONE; pour = schedule.pours.nextOfHeat[pour]) {
      this.carried[at++] = schedule.pours.order[pour];
      this.carried[at++] = schedule.pours.pieces[pour];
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
      if (done == this.problem.days || day > max(done, this.urgency.targetDay[delivery])) continue;
      if (this.problem.must[order]) continue;
      const pieces = schedule.allowed(order, day, min(this.carried[at + 1], schedule.fitting(order, heat)));
      if (pieces > 0) schedule.pour(order, heat, pieces);
    }
  }
}
