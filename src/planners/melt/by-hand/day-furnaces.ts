import type { Day } from '../../../foundry/calendar';
import { addTo } from '../../../foundry/lists';
import type { Ticket } from '../../../foundry/tickets';
import { type Filling, type Furnaces, type Searches } from '../../by-hand/arrange';
import { piecesByLine, withMore } from '../../by-hand/castings';
import { kgOf, onlyPlaceOf } from '../../by-hand/rules';
import { fits } from '../../units';
import { DayRules } from './day-rules';
import { heatOfTicket, ticketsOfHeats } from '../tickets';
import { mouldsIn } from '../moulds/whole';
import { capacityKg, type Heat, type MeltPlan, type MeltProblem } from '../problem';
import type { Backlog } from '../from-scenario/backlog';
import { byUrgency } from '../rounds/sequence';
import { withWashes } from '../rounds/washing';

/** Turns what settled heats leave of a day into problems for the kernel. */
export class DayFurnaces extends DayRules implements Furnaces {
  readonly asked: Set<string>;

  constructor(
    backlog: Backlog,
    problem: MeltProblem,
    day: Day,
    private readonly searches: Searches<MeltProblem, MeltPlan>,
  ) {
    super(backlog, problem, day);
    this.asked = new Set(problem.orders.filter(({ mustPour }) => mustPour).map(({ id }) => id));
  }

  async fill(around: readonly Ticket[], { without, isMain }: Filling): Promise<Ticket[]> {
    const rest = this.restAfter(around);
    const problem: MeltProblem = {
      ...rest,
      orders: without ? rest.orders.filter(({ id }) => !without.has(id)) : rest.orders,
      furnaces: rest.furnaces.map((furnace) => ({
        ...furnace,
        downRounds: [
          ...(furnace.downRounds ?? []),
          ...around.filter(({ place }) => place === furnace.id).map(({ turn }) => turn),
        ],
      })),
    };
    if (around.length >= this.spots.length && around.length > 0) return [];
    const ticketsOf = ({ heats }: MeltPlan): Ticket[] =>
      ticketsOfHeats(this.backlog, this.washed(heats, around), this.day);
    return ticketsOf(
      await (isMain ? this.searches.main(problem, ticketsOf) : this.searches.brief(problem, false)),
    );
  }

  /** What is left of `found` once the wash heats have their rounds, before the `settled` heats too. */
  washed(found: readonly Heat[], settled: readonly Ticket[]): Heat[] {
    if (!this.problem.washes?.length) return [...found];
    const staying = settled.map((ticket) => heatOfTicket(this.backlog, ticket));
    return withWashes(this.problem, byUrgency(this.backlog, found, this.asked.size > 0), staying);
  }

  async topUp(ticket: Ticket, all: readonly Ticket[], without?: string): Promise<Ticket> {
    const family = this.groupOf(ticket.items[0]!.line);
    const furnace = this.problem.furnaces.find(({ id }) => id === ticket.place)!;
    const roomKg = capacityKg(furnace, family) - kgOf(ticket);
    const rest = this.restAfter(all);
    const orders = rest.orders.filter(
      (order) =>
        order.family === family &&
        order.id !== without &&
        fits(order.pouredKg, roomKg) &&
        !ticket.items.some(({ line, shared }) => shared && line === order.id) &&
        (onlyPlaceOf(this.lines.get(order.id), 'melt') ?? ticket.place) === ticket.place,
    );
    if (orders.length === 0) return ticket;
    const { heats } = await this.searches.brief(
      { ...rest, rounds: 1, furnaces: [{ id: ticket.place, capacityKg: roomKg }], orders },
      true,
    );
    return withMore(ticket, ticketsOfHeats(this.backlog, heats, this.day)[0]?.items ?? []);
  }

  worthOf(line: string): number {
    return this.orders.get(line)!.priority;
  }

  groupOf(line: string): string {
    return this.orders.get(line)!.family;
  }

  /** Without the wash heats, which `washed` sees to. */
  private restAfter(tickets: readonly Ticket[]): MeltProblem {
    const problem = { ...this.problem, washes: undefined };
    if (tickets.length === 0) return problem;
    let hours = 0;
    const taken = piecesByLine(tickets);
    const flasks = new Map(Object.entries(this.problem.flasks ?? {}));
    const orders = this.problem.orders.flatMap((order) => {
      const pieces = taken.get(order.id) ?? 0;
      if (pieces === 0) return order;
      const moulds = mouldsIn(order, pieces);
      hours += moulds * (order.mouldingHours ?? 0);
      for (const [type, each] of Object.entries(order.flasks ?? {}))
        if (flasks.has(type)) addTo(flasks, type, -each * moulds);
      const rest = {
        ...order,
        quantity: order.quantity - pieces,
        dailyLimit: order.dailyLimit && order.dailyLimit - moulds,
      };
      return rest.quantity > 0 ? rest : [];
    });
    const mouldingHoursPerDay =
      problem.mouldingHoursPerDay && Math.max(0, problem.mouldingHoursPerDay - hours);
    return { ...problem, orders, flasks: Object.fromEntries(flasks), mouldingHoursPerDay };
  }
}
