// Apart from the planner's other tickets, since the first screen needs it and none of what they import.
import type { Day } from '../../../foundry/calendar';
import type { Ticket } from '../../../foundry/tickets';
import type { ReportedHeat } from '.';

export function heatTicket(day: Day, heat: ReportedHeat): Ticket {
  const { furnace, round, number, castings, wash, piggedKg, mix } = heat;
  const items = castings.map(({ line, pieces, kg, sharedWith }) => ({
    line,
    pieces,
    kg,
    ...(sharedWith.length > 0 && { shared: true as const }),
  }));
  return {
    department: 'melt',
    day,
    place: furnace,
    turn: round,
    number,
    items,
    ...(wash && { wash }),
    ...(!!piggedKg && { piggedKg }),
    ...(mix && { mix }),
  };
}
