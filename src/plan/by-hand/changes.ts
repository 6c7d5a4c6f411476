import { groupBy } from '../../foundry/lists';
import type { Ticket } from '../../foundry/tickets';
import { castingsOf, spotKey } from '../../planners/by-hand/castings';

/** Pieces that are elsewhere now. Without `from` they are new in the plan; without `to`, out of it. */
export interface Change {
  line: string;
  pieces: number;
  from?: Ticket;
  to?: Ticket;
}

export function changesBetween(before: readonly Ticket[], after: readonly Ticket[]): Change[] {
  const signed = (
    tickets: readonly Ticket[],
    sign: number,
  ): { line: string; pieces: number; ticket: Ticket; crew: string }[] =>
    castingsOf(tickets).map((casting) => {
      const { ticket, item } = casting[0]!;
      return {
        line: item.line,
        pieces: sign * item.pieces,
        ticket,
        crew: casting
          .map((part) => spotKey(part.ticket))
          .sort()
          .join(),
      };
    });
  return [...groupBy([...signed(before, -1), ...signed(after, 1)], ({ line }) => line)].flatMap(
    ([line, entries]) => {
      const nets = [...groupBy(entries, ({ crew }) => crew).values()].map((same) => ({
        ticket: same.at(-1)!.ticket,
        pieces: same.reduce((net, { pieces }) => net + pieces, 0),
      }));
      const [lost, gained] = [
        nets.filter(({ pieces }) => pieces < 0),
        nets.filter(({ pieces }) => pieces > 0),
      ];
      const changes: Change[] = [];
      while (lost.length + gained.length > 0) {
        const [from, to] = [lost[0], gained[0]];
        const pieces = Math.min(from ? -from.pieces : Infinity, to?.pieces ?? Infinity);
        changes.push({ line, pieces, from: from?.ticket, to: to?.ticket });
        if (from && (from.pieces += pieces) === 0) lost.shift();
        if (to && (to.pieces -= pieces) === 0) gained.shift();
      }
      return changes;
    },
  );
}
