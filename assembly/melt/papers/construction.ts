import { PlanWriter, POUR_SIZE } from '../plan';
import { Problem } from '../problem';
import { Knapsack } from './knapsack';
import { KnapsackInstance } from './instance';
import { Pending } from './pending';

/** The greedy loop around the knapsacks: it poses one instance after another, and fixes charges for good. */
export abstract class Construction {
  readonly pending: Pending;
  readonly instance: KnapsackInstance;
  plan: PlanWriter = new PlanWriter();
  protected value: f64 = 0;

  constructor(
    protected readonly problem: Problem,
    protected readonly spansRound: bool,
  ) {
    this.pending = new Pending(problem);
    this.instance = new KnapsackInstance(problem);
  }

  restart(): void {
    this.pending.restart();
    this.plan.clear();
    this.value = 0;
  }

  /** Sets `instance` to the next one; false when the plan is whole. */
  abstract nextInstance(): bool;

  /** Takes the best charge found for `instance`. */
  abstract consider(knapsack: Knapsack): void;

  abstract merit(): f64;

  /** Adds the charge to the plan, in that round. */
  protected fix(charge: PlanWriter, round: i32): void {
    const pours = charge.numbers;
    for (let at = 1; at < pours[0]; at += POUR_SIZE) {
      const furnace = pours[at + 1];
      const order = pours[at + 2];
      this.plan.pour(round, furnace, order, pours[at + 3]);
      this.value += this.problem.value[order] * this.pending.take(order, pours[at + 3]);
      this.occupy(round, furnace);
    }
  }

  /** Called for each pour, so perhaps several times for a heat. */
  protected abstract occupy(round: i32, furnace: i32): void;
}
