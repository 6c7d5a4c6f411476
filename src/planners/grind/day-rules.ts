import { t } from '../../messages';
import type { Line } from '../../foundry/order';
import type { Spot, Ticket } from '../../foundry/tickets';
import { piecesByLine } from '../by-hand/castings';
import { readableIds, type Rules } from '../by-hand/rules';
import { checkGrindPlan } from './check';
import type { Assignment, GrindOrder, GrindProblem } from './problem';

export function assignmentsOf(tickets: readonly Ticket[]): Assignment[] {
  return tickets.flatMap(({ place, items }) =>
    items.map(({ line, pieces }) => ({ order: line, worker: place, pieces })),
  );
}

/** The rules of the day's problem, for lists that people have chosen. */
export class DayRules implements Rules {
  readonly spots: Spot[];
  private readonly orders: Map<string, GrindOrder>;

  constructor(
    readonly lines: ReadonlyMap<string, Line>,
    readonly problem: GrindProblem,
    private readonly pieceKgOf: (line: Line) => number,
  ) {
    this.spots = problem.workers.map(({ id }) => ({ place: id, turn: 0 }));
    this.orders = new Map(problem.orders.map((order) => [order.id, order]));
  }

  closedBecause({ place }: Spot): string {
    return t.byHand.isAway(place);
  }

  waiting(line: string): { pieces: number; pieceKg: number } | undefined {
    const order = this.orders.get(line);
    return order && { pieces: order.quantity, pieceKg: this.pieceKgOf(this.lines.get(line)!) };
  }

  faults(tickets: readonly Ticket[]): string[] {
    const ids = readableIds(this.lines, tickets);
    // Pieces on no ticket are not the concern here, so none are left to wait.
    const orders = [...piecesByLine(tickets)].map(([key, pieces]) => {
      const order = this.orders.get(key)!;
      return { ...order, id: ids.get(key)!, quantity: Math.min(pieces, order.quantity) };
    });
    const assignments = assignmentsOf(tickets).map((assignment) => ({
      ...assignment,
      order: ids.get(assignment.order)!,
    }));
    return checkGrindPlan({ ...this.problem, orders }, { assignments });
  }

  tooLight(): undefined {
    return undefined;
  }
}
