// How far the one plan lets its work move for the tariff's sake.
import type { Day } from '../../../foundry/calendar';
import { greatest, groupBy } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { keyOf } from '../by-hand/timetable';
import { dayBegun } from '../clock';
import { SLACK } from '../hours';
import type { Task } from '../problem';
import { shiftsOf } from '../setting/melt-shop';
import { isWash, type Setting } from '../setting/setting';
import type { Leeway } from './network';

/** For the schedule of `tasks`. `done` is by line, and no line may be done on a later day. */
export function leewayOf(
  { shop, issued = [], schedule }: Scenario,
  { clock, origin, lots, names, equipment, heatNotes, problem }: Setting,
  tasks: readonly Task[],
  done?: readonly number[],
): Leeway {
  const dayAt = (hours: number): Day => dayBegun(origin, hours);
  const pinned = new Set(
    schedule?.pins.flatMap(({ steps, start }) => (start === undefined ? [] : names.refsOf(steps).map(keyOf))),
  );
  const overtime = new Set(heatNotes.map(({ day }) => day));
  const isIssued = (task: Task): boolean => {
    const { name, stage } = equipment[Number(task.machines[0])]!;
    if (task.fixed === undefined) return false;
    if (stage === 'melting') return !isWash({ lots }, task) && !!problem.fixed![task.fixed]!.issued;
    const day = stage === 'treatment' && dayAt(task.start);
    return issued.some(
      (ticket) => ticket.department === 'treat' && ticket.place === name && ticket.day === day,
    );
  };
  // A wash heat is a part of the ticket of the heat that follows it.
  const held = new Set(tasks.filter(isIssued));
  for (const lane of groupBy(tasks, ({ machines }) => machines[0]).values())
    for (const [at, task] of lane.entries())
      if (isWash({ lots }, task) && held.has(lane[at + 1]!)) held.add(task);
  const last = greatest(tasks, ({ end }) => end) + 24;

  return {
    doneBy(job) {
      const hours = done?.[lots[Number(job)]?.line ?? -1];
      return hours === undefined ? last : clock.nextMidnight(hours - 1 / 3600);
    },
    // Before the day's first shift, a heat belongs to the night shift of the day before.
    heatDay(start) {
      const { opens } = shiftsOf(shop, clock, dayAt(start));
      return start < opens - SLACK ? [0, opens] : [opens, Infinity];
    },
    hold(task) {
      const isLate =
        equipment[Number(task.machines[0])]!.stage === 'melting' && overtime.has(dayAt(task.start));
      if (isLate || (pinned.size > 0 && task.steps.some((ref) => pinned.has(keyOf(ref))))) return 'pinned';
      return held.has(task) ? 'issued' : undefined;
    },
  };
}
