import { sortByFallingKey } from '../../core/sort';
import { Access, filled, NONE, POUR_SIZE, Problem } from './problem';

const MOST_ITERATIONS = 300;
/** Deliveries × days that all iterations together may look at. */
const MOST_WORK = 3e7;

/** By delivery: no plan finishes it before this day, even with the shop to itself. */
function earliestDays(problem: Problem, room: StaticArray<f64>): StaticArray<i32> {
  const earliest = filled(problem.deliveries, 0);
  const hasFixed = filled(problem.orders, 0);
  for (let at = 0; at < problem.fixed.length; at += POUR_SIZE) hasFixed[problem.fixed[at + 1]] = 1;
  for (let order = 0; order < problem.orders; order++) {
    if (hasFixed[order] || problem.quantity[order] == 0) continue;
    let day = problem.fromDay[order];
    for (let left = f64(problem.quantity[order]); day < problem.days; day++) {
      let pieces = min(f64(problem.limitOn(order, day)), floor(room[day] / problem.weight[order]));
      for (let need = problem.needStart[order]; need < problem.needStart[order + 1]; need++) {
        const stock = problem.stock[problem.needResource[need] * problem.days + day];
        pieces = min(pieces, floor(stock / problem.needAmount[need]));
      }
      left -= pieces;
      if (left <= 0) break;
    }
    earliest[problem.delivery[order]] = max(earliest[problem.delivery[order]], day);
  }
  return earliest;
}

/**
 * A lower bound on the cost, by Lagrangian relaxation with subgradient steps. All furnaces count as one, and the
 * deliveries done by a day must fit in its room up to that day. With a multiplier on that constraint, each picks its day
 * alone. It ignores families, wash heats and the competition for flasks, so with many alloys it lies far below any plan.
 */
export class Bound {
  value: f64 = -Infinity;
  readonly earliest: StaticArray<i32>;
  /** By day: the most that the furnaces can melt. */
  private readonly room: StaticArray<f64>;
  private readonly weight: StaticArray<f64>;
  /** By delivery: the cost of the heats that it fills. */
  private readonly melting: StaticArray<f64>;
  private readonly multiplier: StaticArray<f64>;
  /** By day: the sum over it and all later days. */
  private readonly multipliersFrom: StaticArray<f64>;
  /** By day: the subgradient, which is the weight done by then less the room. */
  private readonly excess: StaticArray<f64>;
  private mostWorth: f64 = 0;
  private iterationsLeft: i32;
  private stepShare: f64 = 1;

  constructor(private readonly problem: Problem) {
    const largest = filled(problem.furnaces, 0);
    for (let family = 0; family < problem.families; family++)
      for (let furnace = 0; furnace < problem.furnaces; furnace++)
        largest[furnace] = max(largest[furnace], problem.capacity(family, furnace));
    const room = new StaticArray<f64>(problem.days);
    for (let slot = 0; slot < problem.slots; slot++)
      if (problem.access[slot] != Access.Down)
        room[slot / problem.slotsPerDay] += largest[slot % problem.furnaces];
    this.room = room;
    this.earliest = earliestDays(problem, room);
    this.weight = new StaticArray<f64>(problem.deliveries);
    this.melting = new StaticArray<f64>(problem.deliveries);
    this.multiplier = new StaticArray<f64>(problem.days);
    this.multipliersFrom = new StaticArray<f64>(problem.days + 1);
    this.excess = new StaticArray<f64>(problem.days + 1);
    const work = f64(problem.deliveries) * problem.days;
    this.iterationsLeft = i32(max(1, min(f64(MOST_ITERATIONS), MOST_WORK / work)));
    for (let order = 0; order < problem.orders; order++) {
      const weight = f64(problem.weight[order]) * problem.quantity[order];
      this.weight[problem.delivery[order]] += weight;
      this.melting[problem.delivery[order]] +=
        (problem.heatCost * weight) / max(1, problem.largestCapacity(problem.family[order]));
    }
    this.mostWorth = this.relaxedWorth();
  }

  /** One subgradient step towards `cost`, that of a known plan. */
  improve(cost: f64): void {
    if (this.iterationsLeft == 0) return;
    this.iterationsLeft--;
    const days = this.problem.days;
    const value = this.relax();
    if (value > this.value) this.value = value;
    else this.stepShare *= 0.9;
    let norm: f64 = 0;
    for (let day = 0; day < days; day++)
      if (this.excess[day] > 0 || this.multiplier[day] > 0) norm += this.excess[day] * this.excess[day];
    if (norm == 0) this.iterationsLeft = 0;
    else {
      const step = (this.stepShare * max(0, cost - value)) / norm;
      for (let day = 0; day < days; day++)
        this.multiplier[day] = max(0, this.multiplier[day] + step * this.excess[day]);
    }
  }

  private relax(): f64 {
    const problem = this.problem;
    const days = problem.days;
    for (let day = days - 1; day >= 0; day--)
      this.multipliersFrom[day] = this.multipliersFrom[day + 1] + this.multiplier[day];
    this.excess.fill(0);
    let value = -this.mostWorth;
    for (let delivery = 0; delivery < problem.deliveries; delivery++) {
      let best = days;
      let least = problem.lateness(delivery, days);
      // The sum of multipliers only falls with time, so no day before the due day is better than it.
      for (let day = max(this.earliest[delivery], problem.dueDay[delivery]); day < days; day++) {
        const ownCost = problem.lateness(delivery, day) + this.melting[delivery];
        if (ownCost >= least) break;
        const cost = ownCost + this.multipliersFrom[day] * this.weight[delivery];
        if (cost >= least) continue;
        least = cost;
        best = day;
        if (this.multipliersFrom[day] == 0) break;
      }
      value += least;
      this.excess[best] += this.weight[delivery];
    }
    for (let day = 0; day < days; day++) {
      value -= this.multipliersFrom[day] * this.room[day];
      this.excess[day] += (day > 0 ? this.excess[day - 1] : 0) - this.room[day];
    }
    return value;
  }

  /** No plan earns more than pouring the dearest metal first, into the one furnace. */
  private relaxedWorth(): f64 {
    const problem = this.problem;
    const orders = filled(problem.orders, NONE);
    const density = new StaticArray<f64>(problem.orders);
    for (let order = 0; order < problem.orders; order++) {
      orders[order] = order;
      density[order] = problem.worth[order] / problem.weight[order];
    }
    sortByFallingKey(orders, 0, problem.orders, density);
    const days = filled(problem.days, 0);
    for (let day = 0; day < problem.days; day++) days[day] = day;
    sortByFallingKey(days, 0, problem.days, problem.dayWorth);
    let worth: f64 = 0;
    let place = 0;
    let room = this.room[days[0]];
    for (let index = 0; index < problem.orders; index++) {
      const order = orders[index];
      if (problem.fromDay[order] == problem.days) continue;
      for (let left = f64(problem.weight[order]) * problem.quantity[order]; left > 0;) {
        const taken = min(left, room);
        worth += taken * density[order] * problem.dayWorth[days[place]];
        left -= taken;
        room -= taken;
        if (room > 0) continue;
        if (++place == problem.days) return worth;
        room = this.room[days[place]];
      }
    }
    return worth;
  }
}
