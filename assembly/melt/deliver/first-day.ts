import { NONE } from './problem';
import { Schedule } from './schedule';

/**
 * Brings forward every piece that still fits in a heat of the first day. Room that is idle today is lost,
 * and later days will be planned again. Orders with no priority stay. Commits nothing.
 */
export function fillFirstDay(schedule: Schedule): void {
  const problem = schedule.problem;
  // One piece that leaves a heat can free a flask for another, or a heat that could not be left light.
  for (let mark = -1; mark != schedule.journal.mark;) {
    mark = schedule.journal.mark;
    for (let heat = 0; heat < problem.slotsPerDay; heat++) {
      const family = schedule.heats.family[heat];
      if (family == NONE) continue;
      for (let at = problem.familyStart[family]; at < problem.familyStart[family + 1]; at++)
        if (problem.worth[problem.familyOrders[at]] > 0)
          bringForward(schedule, problem.familyOrders[at], heat);
    }
  }
}

function bringForward(schedule: Schedule, order: i32, heat: i32): void {
  if (schedule.fitting(order, heat) == 0 || schedule.mouldable(order, 0, 1) == 0) return;
  const waiting = schedule.allowed(order, 0, min(schedule.left[order], schedule.fitting(order, heat)));
  if (waiting > 0) {
    schedule.pour(order, heat, waiting);
    schedule.updateDone(schedule.problem.delivery[order]);
  }
  for (let pour = schedule.pours.firstOfOrder[order]; pour != NONE;) {
    const next = schedule.pours.nextOfOrder[pour];
    const source = schedule.pours.heat[pour];
    if (schedule.heats.day[source] == 0) break;
    const most = schedule.mouldable(
      order,
      0,
      min(schedule.pours.pieces[pour], schedule.fitting(order, heat)),
    );
    if (most == 0) break;
    if (!schedule.isShared(pour) && !move(schedule, order, source, heat, most)) {
      const spare = -schedule.shortfall(source) / schedule.problem.weight[order];
      let pieces = schedule.allowed(order, 0, min(most, spare));
      if (pieces == 0 && spare > 0) pieces = 1;
      if (pieces > 0) move(schedule, order, source, heat, pieces);
    }
    pour = next;
  }
}

/** Where later metal counts for less, a full first day is worth even a light heat later on. */
function move(schedule: Schedule, order: i32, source: i32, heat: i32, pieces: i32): bool {
  const problem = schedule.problem;
  const mark = schedule.journal.mark;
  const cost = schedule.cost;
  schedule.pour(order, source, -pieces);
  const moved = schedule.allowed(order, 0, pieces);
  if (moved > 0) {
    schedule.pour(order, heat, moved);
    const day = schedule.heats.day[source];
    const back = schedule.allowed(order, day, pieces - moved);
    if (back > 0) schedule.pour(order, source, back);
    if (schedule.load[source] == 0) schedule.heats.close(source);
    schedule.updateDone(problem.delivery[order]);
    const pays = problem.dayWorth[0] > problem.dayWorth[day] || schedule.cost <= cost + 1e-12 * abs(cost);
    if (moved + back == pieces && schedule.faults == 0 && pays) return true;
  }
  schedule.journal.undo(mark);
  return false;
}
