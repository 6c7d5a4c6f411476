import type { Day } from '../../foundry/calendar';
import { turnsDown } from '../../foundry/shop/downtime';
import { loadsInShifts } from '../../foundry/shop/furnace-day';
import type { TreatmentFurnace } from '../../foundry/shop/treatment';
import { greatest, least, range } from '../../foundry/lists';
import { t } from '../../messages';
import { linesByKey, type Line } from '../../foundry/order';
import type { Scenario } from '../../foundry/scenario';
import { sameSpot, ticketsOf, type Spot, type Ticket } from '../../foundry/tickets';
import { kgOf, readableIds, type Rules } from '../by-hand/rules';
import { fits } from '../units';
import { checkTreatPlan } from './check';
import { within, type Load, type TreatOrder, type TreatProblem } from './problem';

/** The turns of the treatment furnaces that are neither down nor done. */
export function openTurns({ shop, done }: Scenario, day: Day): Spot[] {
  const treated = ticketsOf(done, 'treat', day);
  return shop.treatment.furnaces.flatMap((furnace) => {
    const down = turnsDown(shop, furnace, day, furnace.loads);
    return range(furnace.loads)
      .map((turn) => ({ place: furnace.name, turn }))
      .filter((spot) => !down.includes(spot.turn) && !treated.some((ticket) => sameSpot(ticket, spot)));
  });
}

/** The most loads that could still start in the day's shifts. */
export function loadsInTime({ shop, done }: Scenario, furnace: TreatmentFurnace, day: Day): number {
  const treated = ticketsOf(done, 'treat', day).filter(({ place }) => place === furnace.name);
  return Math.max(0, loadsInShifts(shop, furnace, day) - treated.length);
}

/** The rules of the day's problem, for loads that people have chosen. */
export class DayRules implements Rules {
  readonly spots: Spot[];
  readonly lines: ReadonlyMap<string, Line>;
  protected readonly orders: Map<string, TreatOrder>;

  constructor(
    private readonly scenario: Scenario,
    protected readonly problem: TreatProblem,
    protected readonly day: Day,
  ) {
    const open = openTurns(scenario, day);
    this.spots = problem.furnaces.flatMap(({ id, loads }) =>
      open.filter(({ place }) => place === id).slice(0, loads),
    );
    this.lines = linesByKey(scenario.book);
    this.orders = new Map(problem.orders.map((order) => [order.id, order]));
  }

  closedBecause(spot: Spot): string {
    const furnace = this.scenario.shop.treatment.furnaces.find(({ name }) => name === spot.place);
    if (!furnace) return t.byHand.noSuchFurnace(spot.place);
    if (ticketsOf(this.scenario.done, 'treat', this.day).some((ticket) => sameSpot(ticket, spot)))
      return t.byHand.treat.isDone(spot.place, spot.turn + 1);
    if (openTurns(this.scenario, this.day).some((open) => sameSpot(open, spot)))
      return t.byHand.treat.noTime(spot.place, spot.turn + 1);
    return spot.turn < furnace.loads
      ? t.byHand.isDown(spot.place)
      : t.byHand.treat.noSuchTurn(spot.turn + 1, furnace.loads);
  }

  waiting(line: string): { pieces: number; pieceKg: number } | undefined {
    const order = this.orders.get(line);
    return order && { pieces: order.quantity, pieceKg: order.kg };
  }

  faults(tickets: readonly Ticket[]): string[] {
    const ids = readableIds(this.lines, tickets);
    const problem: TreatProblem = {
      ...this.problem,
      furnaces: this.problem.furnaces.map((furnace) => ({ ...furnace, minKg: 0 })),
      orders: [...ids].map(([key, id]) => ({ ...this.orders.get(key)!, id })),
    };
    const loads = tickets.map((ticket) => {
      const load = this.loadOf(ticket);
      return {
        ...load,
        number: ticket.number,
        items: load.items.map(({ order, pieces }) => ({ order: ids.get(order)!, pieces })),
      };
    });
    return checkTreatPlan(problem, { loads });
  }

  tooLight(ticket: Ticket): string | undefined {
    const { minKg = 0 } = this.problem.furnaces.find(({ id }) => id === ticket.place)!;
    if (fits(minKg, kgOf(ticket)) || ticket.items.some(({ line }) => this.orders.get(line)!.mayRunLight))
      return undefined;
    return t.treatRules.underMinimum(
      t.treatRules.load(ticket.number || ticket.turn + 1, ticket.place),
      kgOf(ticket),
      minKg,
    );
  }

  /** The ticket keeps its setpoint while that serves; else it takes the member that lies most in the middle. */
  loadOf({ place, setpointC: wanted, items }: Ticket): Load {
    const soaks = items.map(({ line }) => this.orders.get(line)!.soakC);
    const [lowC, highC] = [least(soaks, (soakC) => soakC), greatest(soaks, (soakC) => soakC, -Infinity)];
    const reach = (soakC: number): number => Math.max(soakC - lowC, highC - soakC);
    const serves =
      wanted !== undefined &&
      soaks.includes(wanted) &&
      within(reach(wanted), 0, this.problem.maxOffSetpointC);
    const setpointC = serves
      ? wanted
      : soaks.reduce((best, soakC) => (reach(soakC) < reach(best) ? soakC : best));
    return { furnace: place, setpointC, items: items.map(({ line, pieces }) => ({ order: line, pieces })) };
  }
}
