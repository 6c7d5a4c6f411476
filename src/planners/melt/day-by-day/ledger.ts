// What the heats so far leave of a `deliver` problem, as problems of the goal `value`.
import { addTo, greatest, groupBy, least, own, range, sum } from '../../../foundry/lists';
import { dayCosts, onDay } from '../deliver/score';
import { limitOn, mouldsIn } from '../moulds/whole';
import type { Delivery, Heat, MeltOrder, MeltProblem } from '../problem';

/** An order that is worth nothing would be left out even where it has a delivery to make. */
const LEAST_PRIORITY = 1e-9;

/** Days are given by their place in `days`. */
export class Ledger {
  private readonly days: number[];
  private readonly orders: Map<string, MeltOrder>;
  private readonly deliveries: Map<string | undefined, Delivery>;
  /** Pieces, by order. */
  private readonly poured = new Map<string, number>();
  /** By day: the moulds of each order, and the flasks of each type that are taken. */
  private readonly moulds: Map<string, number>[];
  private readonly flasks: Map<string, number>[];

  constructor(private readonly problem: MeltProblem) {
    this.days = problem.days!;
    this.orders = new Map(problem.orders.map((order) => [order.id, order]));
    this.deliveries = new Map(problem.deliveries?.map((delivery) => [delivery.id, delivery]));
    this.moulds = this.days.map(() => new Map());
    this.flasks = this.days.map((_, day) => new Map(Object.entries(problem.flasksHeld?.[day] ?? {})));
  }

  /** `heats` must hold all shares of each shared casting. */
  enter(day: number, heats: readonly Heat[]): void {
    for (const [id, pours] of groupBy(
      heats.flatMap(({ pours }) => pours),
      ({ order }) => order,
    )) {
      const order = this.orders.get(id)!;
      const pieces = Math.round(sum(pours, ({ kg }) => kg) / order.pouredKg);
      const moulds = mouldsIn(order, pieces);
      addTo(this.poured, id, pieces);
      addTo(this.moulds[day]!, id, moulds);
      for (const [type, each] of Object.entries(order.flasks ?? {}))
        for (const held of this.daysHeld(day, order.holdDays)) addTo(this.flasks[held]!, type, each * moulds);
    }
  }

  get isCleared(): boolean {
    return this.problem.orders.every((order) => this.leftOf(order) === 0);
  }

  /** All of the day's problem but its furnaces. */
  restOn(day: number): Omit<MeltProblem, 'furnaces'> {
    const { rounds, flasks = {}, mouldingHoursByDay, mouldingHoursPerDay } = this.problem;
    const waiting = this.problem.orders.filter((order) => this.leftOf(order) > 0);
    const openKg = new Map<string | undefined, number>();
    for (const order of waiting) addTo(openKg, order.delivery, this.leftOf(order) * order.pouredKg);
    const orders = waiting
      .filter(({ fromDay = -Infinity }) => fromDay <= this.days[day]!)
      .map((order): MeltOrder => {
        const limit = limitOn(order, day) - (this.moulds[day]!.get(order.id) ?? 0);
        const urgency = this.urgencyOf(order.delivery, day) / openKg.get(order.delivery)!;
        return {
          ...order,
          quantity: this.leftOf(order),
          priority: Math.max(LEAST_PRIORITY, order.priority + urgency),
          dailyLimit: limit < Infinity ? Math.max(0, limit) : undefined,
          mustPour: day === 0 && order.mustPour,
          firstDayLimit: undefined,
          fromDay: undefined,
        };
      });
    const free = Object.entries(flasks).map(([type, stock]) => {
      const holdDays = greatest(orders, (order) => (own(order.flasks, type) ? (order.holdDays ?? 1) : 0));
      const fewest = least(
        this.daysHeld(day, holdDays),
        (held) => stock - (this.flasks[held]!.get(type) ?? 0),
      );
      return [type, Math.max(0, fewest)] as const;
    });
    const hours = onDay(mouldingHoursByDay, day) ?? mouldingHoursPerDay;
    const spent = sum(
      this.moulds[day]!,
      ([id, moulds]) => moulds * (this.orders.get(id)!.mouldingHours ?? 0),
    );
    return {
      planner: 'melt',
      goal: 'value',
      rounds,
      orders,
      flasks: Object.fromEntries(free),
      mouldingHoursPerDay: hours && Math.max(0, hours - spent),
    };
  }

  private leftOf({ id, quantity }: MeltOrder): number {
    return Math.max(0, quantity - (this.poured.get(id) ?? 0));
  }

  /** The papers' due-date rule: what being a day late costs, over the days that are left. */
  private urgencyOf(id: string | undefined, day: number): number {
    const delivery = this.deliveries.get(id);
    if (!delivery) return 0;
    const { dueDay, lateCost = 0 } = delivery;
    const today = this.days[day]!;
    const perDay = onDay(dayCosts(delivery), Math.max(today, dueDay))!;
    return ((dueDay >= today ? lateCost : 0) + perDay) / Math.max(1, dueDay - today + 1);
  }

  /** The days whose moulds are made while a mould that is poured on `day` has its flasks. */
  private daysHeld(day: number, holdDays = 1): number[] {
    const mouldDay = (other: number): number => this.problem.mouldDays?.[other] ?? this.days[other]!;
    let [first, end] = [day, day + 1];
    while (first > 0 && mouldDay(first - 1) >= mouldDay(day)) first--;
    while (end < this.days.length && mouldDay(end) < this.days[day]! + Math.max(1, holdDays)) end++;
    return range(end - first).map((offset) => first + offset);
  }
}
