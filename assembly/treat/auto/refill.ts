import { leastAccepted } from '../../core/anneal';
import { randomBelow, randomShare, shuffle } from '../../core/random';
import { Filler } from '../filler';
import { Load, Plan } from '../plan';
import { Problem } from '../problem';

const MOST_EMPTIED = 5;

/** What the loads filled first pay for a piece, so that they leave it to those that follow. */
const enum Pricing {
  /** The relaxation's dual price. */
  Dual,
  /** Its opportunity cost: what it would earn in the loads still to be filled. */
  Opportunity,
  /** Anything up to more than it is worth, which makes for loads near their minimum. */
  Random,
}

/**
 * Ruin and recreate: empties two to five slots that compete for pieces, and fills them again, one after
 * another.
 */
export class Refill {
  private readonly chosen: StaticArray<i32> = new StaticArray<i32>(MOST_EMPTIED);
  private readonly before: Load[] = [];
  private readonly turns: StaticArray<i32> = new StaticArray<i32>(MOST_EMPTIED);
  /** By turn: the level near which the setpoint is sought, or −1 for anywhere. */
  private readonly aims: StaticArray<i32> = new StaticArray<i32>(MOST_EMPTIED);
  private readonly held: Load = new Load();
  private count: i32 = 0;

  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly filler: Filler,
    private readonly dualPrices: StaticArray<f64>,
  ) {
    for (let index = 0; index < MOST_EMPTIED; index++) this.before.push(new Load());
  }

  move(temperature: f64): void {
    const plan = this.plan;
    const least = leastAccepted(plan.worth, temperature);
    const worth = plan.worth;
    this.choose();
    for (let index = 0; index < this.count; index++) {
      const slot = plan.slots[this.chosen[index]];
      this.before[index].copy(this.problem, slot, slot.setpoint);
      this.turns[index] = this.chosen[index];
      this.aims[index] = slot.size > 0 ? slot.setpoint : -1;
      plan.empty(slot);
    }
    // Furnaces trade setpoints where only one of the two lists is shuffled.
    if (randomBelow(3) == 0) shuffle(this.turns, this.count);
    if (randomBelow(4) == 0) this.aims[randomBelow(this.count)] = -1;
    const pricing =
      randomBelow(10) == 0 ? Pricing.Random : randomBelow(2) ? Pricing.Dual : Pricing.Opportunity;
    for (let turn = 0; turn < this.count; turn++) this.fill(turn, pricing);
    for (let turn = 0; turn < this.count - 1; turn++) this.topUp(plan.slots[this.turns[turn]]);
    this.filler.work += 200;
    if (plan.worth >= least) return;
    for (let index = 0; index < this.count; index++)
      plan.put(plan.slots[this.chosen[index]], this.before[index]);
    plan.worth = worth;
  }

  /** Swaps the slot's load for a better one at its setpoint or the next, if the pieces left allow. */
  topUp(slot: Load): void {
    const filler = this.filler;
    const held = this.held;
    held.copy(this.problem, slot, slot.setpoint);
    this.plan.empty(slot);
    const last = min(this.problem.levelCount - 1, slot.setpoint + 1);
    filler.fillAny(slot.furnace, max(0, slot.setpoint - 1), last, max(0, held.worth));
    if (filler.found.size > 0) this.plan.put(slot, filler.found);
    else if (held.worth > 0) this.plan.put(slot, held);
  }

  /** Related removal: mostly slots that could hold each other's pieces. */
  private choose(): void {
    const slots = this.plan.slots;
    const wanted = min(slots.length, 2 + randomBelow(1 + randomBelow(MOST_EMPTIED - 1)));
    const unrelated = randomBelow(3) == 0 ? 1 : 0;
    this.chosen[0] = randomBelow(slots.length);
    this.count = 1;
    for (let tries = 0; this.count < wanted && tries < 4 * slots.length && tries < 500; tries++) {
      const slot = randomBelow(slots.length);
      const known = this.chosen.indexOf(slot);
      if (known >= 0 && known < this.count) continue;
      const other = slots[this.chosen[randomBelow(this.count)]];
      const anyWillDo = this.count <= unrelated || (this.count == 1 && tries >= 3 * slots.length);
      if (anyWillDo || this.areRelated(slots[slot], other)) this.chosen[this.count++] = slot;
    }
    shuffle(this.chosen, this.count);
  }

  private areRelated(first: Load, second: Load): bool {
    const problem = this.problem;
    const cooler = min(first.setpoint, second.setpoint);
    const hotter = max(first.setpoint, second.setpoint);
    return first.size == 0 || second.size == 0 || problem.hottest[cooler] >= problem.coolest[hotter];
  }

  private fill(turn: i32, pricing: Pricing): void {
    const problem = this.problem;
    const filler = this.filler;
    const slot = this.plan.slots[this.turns[turn]];
    let first = 0;
    let last = problem.levelCount - 1;
    const aim = this.aims[turn];
    if (aim >= 0) {
      const sway = 1 + ((problem.hottest[aim] - problem.coolest[aim]) >> 3);
      first = last = min(last, max(0, aim - sway + randomBelow(2 * sway + 1)));
      if (randomBelow(4) > 0) {
        first = min(first, aim);
        last = max(last, aim);
      }
    } else if (randomBelow(2) == 0) {
      first = randomBelow(problem.levelCount);
      last = randomBelow(2) ? first : problem.hottest[first];
    }
    const from = problem.ordersFrom(first);
    const to = problem.ordersTo(last);
    const isLast = turn == this.count - 1;
    if (!isLast) this.setPrices(turn, pricing, from, to);
    filler.fillAny(slot.furnace, first, last, isLast || pricing != Pricing.Random ? 0 : -Infinity);
    if (!isLast) filler.prices.fill(0, from, to);
    if (filler.found.size > 0) this.plan.put(slot, filler.found);
  }

  private setPrices(turn: i32, pricing: Pricing, from: i32, to: i32): void {
    const problem = this.problem;
    const prices = this.filler.prices;
    const strength = 0.3 + 0.8 * randomShare();
    const noise = pricing == Pricing.Random ? 2 * randomShare() : 0.04 * randomShare() * randomShare();
    if (pricing == Pricing.Opportunity)
      for (let later = turn + 1; later < this.count; later++) {
        const setpoint = this.aims[later];
        if (setpoint < 0) continue;
        const roomPrice = this.filler.roomPrice(this.plan.slots[this.turns[later]].furnace, setpoint);
        const end = min(to, problem.ordersTo(setpoint));
        for (let order = max(from, problem.ordersFrom(setpoint)); order < end; order++)
          prices[order] = max(
            prices[order],
            problem.gain(order, setpoint) - roomPrice * problem.weight[order],
          );
      }
    for (let order = from; order < to; order++) {
      const price = pricing == Pricing.Dual ? this.dualPrices[order] : prices[order];
      prices[order] = strength * price + noise * randomShare() * problem.worth[order];
    }
    this.filler.work += 2 * (to - from);
  }
}
