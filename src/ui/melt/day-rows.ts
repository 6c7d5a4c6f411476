import type { WashHeat } from '../../foundry/tickets';
import type { ReportedHeat } from '../../planners/melt/report';

/** A heat or, with `wash`, the wash heat that comes before it. */
export interface DayRow {
  heat: ReportedHeat;
  wash?: WashHeat;
  /** Missing for a wash heat that has no round of its own. */
  round?: number;
}

/** In the order of work. */
export function rowsOf(heats: readonly ReportedHeat[]): DayRow[] {
  const when = ({ heat, round }: DayRow): number => round ?? heat.round;
  return heats
    .flatMap((heat): DayRow[] => [
      ...(heat.wash ? [{ heat, wash: heat.wash, round: heat.wash.turn }] : []),
      { heat, round: heat.round },
    ])
    .sort((a, b) => when(a) - when(b));
}
