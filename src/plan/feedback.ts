// Where the schedule finishes a line late, the melt plan is asked to pour it sooner.
import { deadlineOf } from '../foundry/book/shipments';
import { dayAfter, daysBetween, workingDayBefore, type Day } from '../foundry/calendar';
import { linesByKey } from '../foundry/order';
import type { Scenario } from '../foundry/scenario';
import type { MeltReport } from '../planners/melt/report';
import type { ScheduleView } from '../planners/schedule/view';

/** Moves `aims` forward by the days late, for lines that could then still be poured. It holds promised lines where they are. */
export function advanceAims(
  { book, shop }: Scenario,
  aims: Map<string, Day>,
  melt: MeltReport,
  view: ScheduleView,
): void {
  const lines = linesByKey(book);
  const lastPours = new Map(
    melt.days.flatMap(({ day, heats }) =>
      heats.flatMap(({ castings }) => castings.map(({ line }) => [line, day])),
    ),
  );
  for (const { line: key, planned } of view.lines) {
    const [line, poured] = [lines.get(key)!, lastPours.get(key)];
    const deadline = deadlineOf(line);
    if (!deadline || !poured || (planned <= deadline && !line.promised)) continue;
    const aim = workingDayBefore(shop.calendar, dayAfter(poured, daysBetween(planned, deadline)), 0);
    if (aim >= melt.days[0]!.day && !(aims.get(key)! <= aim)) aims.set(key, aim);
  }
}
