// The melt plan's heats as batches of the schedule.
import { compareDays, type Day } from '../../../foundry/calendar';
import { groupBy, sum } from '../../../foundry/lists';
import { linkedGroups, type Ticket } from '../../../foundry/tickets';
import { batchHours } from '../hours';
import type { Equipment } from './equipment';

/** One batch: a heat, or the heats that pour a casting together. */
export interface Melt {
  day: Day;
  /** Its place among all of the plan's batches. */
  turn: number;
  tickets: Ticket[];
  furnaces: Equipment[];
}

/** In turn. */
export function meltsOf(heats: readonly Ticket[], equipment: readonly Equipment[]): Melt[] {
  const furnaces = new Map(
    equipment.filter(({ stage }) => stage === 'melting').map((each) => [each.name, each]),
  );
  const inTurn = heats.toSorted((a, b) => compareDays(a.day, b.day) || a.turn - b.turn);
  return [...groupBy(inTurn, ({ day, turn }) => `${day} ${turn}`).values()]
    .flatMap(linkedGroups)
    .map((tickets, turn) => ({
      day: tickets[0]!.day,
      turn,
      tickets,
      furnaces: tickets.map(({ place }) => furnaces.get(place)!),
    }));
}

/** In whole minutes, rounded down, so that heats which exactly fill a shift still fit into it. A wash heat has no `items`. */
export function heatHours({ machine }: Equipment, items: Ticket['items']): number {
  const charge = { id: '', steps: [], kg: sum(items, ({ kg }) => kg) };
  return Math.max(1, Math.floor(60 * batchHours('melt', [machine], [charge]) + 1e-6)) / 60;
}
