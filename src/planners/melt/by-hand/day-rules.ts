import { weekdayOf, type Day } from '../../../foundry/calendar';
import { groupBy, range } from '../../../foundry/lists';
import { t } from '../../../messages';
import type { Line } from '../../../foundry/order';
import { flaskKey } from '../../../foundry/shop';
import { heatsOn } from '../../../foundry/shop/furnace-day';
import { sameSpot, type Spot, type Ticket } from '../../../foundry/tickets';
import { kgOf, readableIds, type Rules, type RulesOf } from '../../by-hand/rules';
import { atOnce } from '../../steps';
import { fits } from '../../units';
import { checkMeltPlan } from '../check';
import { heatOfTicket } from '../tickets';
import { works, type MeltOrder, type MeltProblem } from '../problem';
import { backlogOf, type Backlog } from '../from-scenario/backlog';
import { dayProblem } from '../from-scenario/day-problem';

/** The rules of one day's problem, for heats that people have chosen. */
export class DayRules implements Rules {
  readonly spots: Spot[];
  readonly lines: ReadonlyMap<string, Line>;
  protected readonly orders: Map<string, MeltOrder>;

  constructor(
    protected readonly backlog: Backlog,
    protected readonly problem: MeltProblem,
    protected readonly day: Day,
  ) {
    this.lines = backlog.lines;
    this.orders = new Map(problem.orders.map((order) => [order.id, order]));
    this.spots = range(problem.rounds!).flatMap((turn) =>
      problem.furnaces.filter((furnace) => works(furnace, turn)).map(({ id }) => ({ place: id, turn })),
    );
  }

  closedBecause(spot: Spot): string {
    if (!this.problem.furnaces.some(({ id }) => id === spot.place)) return t.byHand.noSuchFurnace(spot.place);
    if (this.backlog.done.some((ticket) => ticket.day === this.day && sameSpot(ticket, spot)))
      return t.byHand.melt.isDone(spot.place, spot.turn + 1);
    const { shop } = this.backlog;
    const heats = heatsOn(
      shop,
      shop.furnaces.find(({ name }) => name === spot.place)!,
      weekdayOf(this.day),
    );
    return spot.turn < heats ? t.byHand.isDown(spot.place) : t.byHand.melt.noSuchTurn(spot.turn + 1, heats);
  }

  waiting(line: string): { pieces: number; pieceKg: number; perMould?: number } | undefined {
    const order = this.orders.get(line);
    return order && { pieces: order.quantity, pieceKg: order.pouredKg, perMould: order.perMould };
  }

  faults(tickets: readonly Ticket[]): string[] {
    const ids = readableIds(this.lines, tickets);
    const types = new Map(this.backlog.shop.flasks.map(({ type }) => [flaskKey(type), type]));
    const named = (flasks: Record<string, number> = {}): Record<string, number> =>
      Object.fromEntries(Object.entries(flasks).map(([key, count]) => [types.get(key) ?? key, count]));
    const problem: MeltProblem = {
      ...this.problem,
      furnaces: this.problem.furnaces.map((furnace) => ({ ...furnace, minKg: 0 })),
      flasks: named(this.problem.flasks),
      orders: [...ids].map(([key, id]) => ({
        ...this.orders.get(key)!,
        id,
        flasks: named(this.orders.get(key)!.flasks),
      })),
    };
    const heats = tickets.map((ticket) => {
      const heat = heatOfTicket(this.backlog, ticket);
      return {
        ...heat,
        number: ticket.number,
        pours: heat.pours.map(({ order, kg }) => ({ order: ids.get(order)!, kg })),
      };
    });
    return checkMeltPlan(problem, { heats });
  }

  tooLight(ticket: Ticket): string | undefined {
    // To be on time a heat may be light; the rest of its minimum charge is pigged.
    if (this.backlog.aim === 'onTime') return undefined;
    const { minKg = 0 } = this.problem.furnaces.find(({ id }) => id === ticket.place)!;
    if (fits(minKg, kgOf(ticket)) || ticket.items.some(({ line }) => this.orders.get(line)!.mustPour))
      return undefined;
    return t.meltRules.underMinimum(
      t.meltRules.heat(ticket.number || ticket.turn + 1, ticket.place),
      kgOf(ticket),
      minKg,
    );
  }
}

export const meltRulesOf: RulesOf = (scenario, day, earlier) => {
  const backlog = backlogOf(scenario);
  const days = [...groupBy(earlier, (ticket) => ticket.day)].map(([day, tickets]) => ({
    day,
    heats: tickets
      .map((ticket) => ({ ...ticket, items: ticket.items.filter(({ line }) => backlog.work.has(line)) }))
      .filter(({ items }) => items.length > 0)
      .map((ticket) => heatOfTicket(backlog, ticket)),
  }));
  return new DayRules(backlog, atOnce(dayProblem(backlog, days, day)), day);
};
