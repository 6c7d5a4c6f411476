import type { Day } from '../../foundry/calendar';
import { greatest, groupBy, least } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { sameSpot, type Spot, type Ticket, type TicketItem } from '../../foundry/tickets';
import { type Filling, type Furnaces, type Searches } from '../by-hand/arrange';
import { piecesByLine, withMore } from '../by-hand/castings';
import { kgOf, onlyPlaceOf } from '../by-hand/rules';
import { fits } from '../units';
import { DayRules } from './day-rules';
import { gain, within, type Load, type TreatOrder, type TreatPlan, type TreatProblem } from './problem';

/** Turns what settled loads leave of the day into problems for the kernel. */
export class DayFurnaces extends DayRules implements Furnaces {
  readonly asked: Set<string>;

  constructor(
    scenario: Scenario,
    problem: TreatProblem,
    day: Day,
    private readonly searches: Searches<TreatProblem, TreatPlan>,
  ) {
    super(scenario, problem, day);
    this.asked = new Set(problem.orders.filter(({ mayRunLight }) => mayRunLight).map(({ id }) => id));
  }

  async fill(around: readonly Ticket[], { without, isMain }: Filling): Promise<Ticket[]> {
    const free = groupBy(
      this.spots.filter((spot) => !around.some((ticket) => sameSpot(ticket, spot))),
      ({ place }) => place,
    );
    const problem: TreatProblem = {
      ...this.problem,
      furnaces: this.problem.furnaces.map((furnace) => ({
        ...furnace,
        loads: free.get(furnace.id)?.length ?? 0,
      })),
      orders: this.restAfter(around).filter(({ id }) => !without?.has(id)),
    };
    const ticketsOf = ({ loads }: TreatPlan): Ticket[] => this.inTurn(loads, free);
    return ticketsOf(
      await (isMain ? this.searches.main(problem, ticketsOf) : this.searches.brief(problem, false)),
    );
  }

  async topUp(ticket: Ticket, all: readonly Ticket[], without?: string): Promise<Ticket> {
    const { maxSpreadC, maxOffSetpointC, furnaces } = this.problem;
    const { setpointC } = this.loadOf(ticket);
    const members = ticket.items.map(({ line }) => this.orders.get(line)!);
    // Any choice from one window of the allowed spread, laid evenly around the members, keeps the rule.
    const middleC =
      (greatest(members, ({ soakC }) => soakC, -Infinity) + least(members, ({ soakC }) => soakC)) / 2;
    const roomKg = furnaces.find(({ id }) => id === ticket.place)!.capacityKg - kgOf(ticket);
    const orders = this.restAfter(all)
      .filter(
        (order) =>
          order.cooling === members[0]!.cooling &&
          order.id !== without &&
          fits(order.kg, roomKg) &&
          within(order.soakC, middleC, maxSpreadC / 2) &&
          within(order.soakC, setpointC, maxOffSetpointC) &&
          gain(this.problem, order, setpointC) > 0 &&
          (onlyPlaceOf(this.lines.get(order.id), 'treat') ?? ticket.place) === ticket.place,
      )
      .map((order) => ({ ...order, soakC: setpointC }));
    if (orders.length === 0) return ticket;
    const { loads } = await this.searches.brief(
      { ...this.problem, furnaces: [{ id: ticket.place, capacityKg: roomKg, loads: 1 }], orders },
      true,
    );
    return withMore(
      { ...ticket, setpointC },
      loads.flatMap((load) => this.itemsOf(load)),
    );
  }

  worthOf(line: string): number {
    const order = this.orders.get(line)!;
    return gain(this.problem, order, order.soakC) / order.kg;
  }

  groupOf(line: string): string {
    const { cooling, soakC } = this.orders.get(line)!;
    return `${cooling} ${soakC}`;
  }

  /** In each furnace the most urgent load comes first. */
  private inTurn(loads: readonly Load[], free: Map<string, Spot[]>): Ticket[] {
    const firstDue = ({ items }: Load): number =>
      least(items, ({ order }) => this.orders.get(order)!.dueDays);
    return [...groupBy(loads, ({ furnace }) => furnace)].flatMap(([furnace, own]) =>
      own
        .sort((a, b) => firstDue(a) - firstDue(b))
        .map((load, index) => ({
          department: 'treat',
          day: this.day,
          ...free.get(furnace)![index]!,
          number: 0,
          setpointC: load.setpointC,
          items: this.itemsOf(load),
        })),
    );
  }

  private itemsOf({ items }: Load): TicketItem[] {
    return items.map(({ order, pieces }) => ({
      line: order,
      pieces,
      kg: pieces * this.orders.get(order)!.kg,
    }));
  }

  private restAfter(tickets: readonly Ticket[]): TreatOrder[] {
    const taken = piecesByLine(tickets);
    return this.problem.orders
      .map((order) => ({ ...order, quantity: order.quantity - (taken.get(order.id) ?? 0) }))
      .filter(({ quantity }) => quantity > 0);
  }
}
