// Heats as the tickets that are pinned and issued, and back.
import type { Day } from '../../foundry/calendar';
import { addTo } from '../../foundry/lists';
import type { Ticket } from '../../foundry/tickets';
import { fits } from '../units';
import type { Heat } from './problem';
import { mouldKgOf, type Backlog } from './from-scenario/backlog';

/** A casting is only shared where no furnace holds it, so every share is less than one mould. */
export function isShare({ work }: Backlog, { order, kg }: Heat['pours'][number]): boolean {
  const own = work.get(order)!;
  const { quantity, piecesPerMould = 1 } = own.line.order;
  const isLastMould = piecesPerMould > 1 && Math.abs(kg / own.pouredKg - (quantity % piecesPerMould)) < 1e-6;
  return !isLastMould && !fits(mouldKgOf(own) * (1 - 1e-6), kg);
}

/** They have no numbers yet. */
export function ticketsOfHeats(backlog: Backlog, heats: readonly Heat[], day: Day): Ticket[] {
  const sharedKg = new Map<string, number>();
  for (const { round, pours } of heats)
    for (const pour of pours) if (isShare(backlog, pour)) sharedKg.set(`${round} ${pour.order}`, 0);
  for (const { round, pours } of sharedKg.size > 0 ? heats : [])
    for (const { order, kg } of pours)
      if (sharedKg.has(`${round} ${order}`)) addTo(sharedKg, `${round} ${order}`, kg);
  return heats.map(({ round, furnace, pours }) => {
    const items = pours.map(({ order: line, kg }) => {
      const together = sharedKg.get(`${round} ${line}`);
      const pieces = Math.round((together ?? kg) / backlog.work.get(line)!.pouredKg);
      return { line, pieces, kg, ...(together !== undefined && { shared: true as const }) };
    });
    return { department: 'melt', day, place: furnace, turn: round, number: 0, items };
  });
}

export function heatOfTicket({ work }: Backlog, { place, turn, items }: Ticket): Heat {
  const family = work.get(items[0]!.line)!.family.name;
  return { round: turn, furnace: place, family, pours: items.map(({ line, kg }) => ({ order: line, kg })) };
}
