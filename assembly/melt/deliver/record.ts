// Between a schedule and a plan as the host reads it: a count of numbers, then the pours that are not fixed.
import { Access, NONE, POUR_SIZE } from './problem';
import { Schedule } from './schedule';

/** Returns `plan`, or a larger array if that is too small. The pours come round by round. */
export function write(schedule: Schedule, plan: StaticArray<i32>): StaticArray<i32> {
  const size = schedule.pours.count * POUR_SIZE;
  if (plan.length <= size) plan = new StaticArray<i32>(2 * size + 1);
  plan[0] = size;
  for (let slot = 0, at = 1; at < size; slot++) {
    const heat = schedule.heats.inSlot[slot];
    for (let pour = schedule.pours.firstOfHeat[heat]; pour != NONE; pour = schedule.pours.nextOfHeat[pour]) {
      plan[at++] = slot;
      plan[at++] = schedule.pours.order[pour];
      plan[at++] = schedule.pours.pieces[pour];
      plan[at++] = schedule.pours.units[pour];
    }
  }
  return plan;
}

/** Leaves only what is fixed. */
export function empty(schedule: Schedule): void {
  for (let heat = schedule.problem.slots - 1; heat >= 0; heat--) {
    drop(schedule, heat);
    if (heat % schedule.problem.slotsPerDay == 0) schedule.heats.trim();
  }
}

/** Makes the schedule that of a plan, less whatever breaks a rule. */
export function read(schedule: Schedule, plan: StaticArray<i32>): void {
  const problem = schedule.problem;
  const heats = schedule.heats;
  empty(schedule);
  for (let at = 1; at < plan[0]; at += POUR_SIZE) {
    const heat = heats.inSlot[plan[at]];
    const order = plan[at + 1];
    if (heats.isIdle(heat)) heats.open(heat, problem.family[order]);
    if (heats.family[heat] != problem.family[order]) continue;
    if (problem.isSharedIn(order, plan[at] / problem.furnaces)) {
      if (plan[at + 2] > 0) readShared(schedule, plan, at);
    } else {
      const wanted = min(min(plan[at + 2], schedule.left[order]), schedule.fitting(order, heat));
      const pieces = schedule.allowed(order, heats.day[heat], wanted);
      if (pieces > 0) schedule.pour(order, heat, pieces);
    }
    schedule.journal.commit();
  }
  dropFaults(schedule);
}

/** Pours all shares that go with the pour at `lead`, or none. */
function readShared(schedule: Schedule, plan: StaticArray<i32>, lead: i32): void {
  const problem = schedule.problem;
  const heats = schedule.heats;
  const order = plan[lead + 1];
  const round = plan[lead] / problem.furnaces;
  const pieces = plan[lead + 2];
  if (schedule.allowed(order, round / problem.rounds, min(pieces, schedule.left[order])) < pieces) return;
  const mark = schedule.journal.mark;
  let at = lead;
  while (at > 1 && plan[at - POUR_SIZE] / problem.furnaces == round) at -= POUR_SIZE;
  let units: i64 = 0;
  for (; at < plan[0] && plan[at] / problem.furnaces == round; at += POUR_SIZE) {
    if (plan[at + 1] != order) continue;
    const heat = heats.inSlot[plan[at]];
    if (heats.isIdle(heat)) heats.open(heat, problem.family[order]);
    if (heats.family[heat] != problem.family[order] || schedule.room(heat) < plan[at + 3]) continue;
    schedule.change(order, heat, plan[at + 2], plan[at + 3]);
    units += plan[at + 3];
  }
  if (units != i64(pieces) * problem.weight[order]) schedule.journal.undo(mark);
}

/** Drops heats until none is empty, too light or short of a wash heat. Then recounts and commits. */
export function dropFaults(schedule: Schedule): void {
  const heats = schedule.heats;
  const slots = schedule.problem.slots;
  for (let dropped = true; dropped;) {
    dropped = false;
    for (let heat = 0; heat < slots; heat++)
      if (heats.family[heat] != NONE && (schedule.load[heat] == 0 || schedule.isTooLight(heat)))
        dropped = drop(schedule, heat) || dropped;
    for (let slot = slots - 1; slot >= 0 && heats.washes.faults > 0; slot--) {
      const heat = heats.inSlot[slot];
      if (heats.family[heat] != NONE && heats.washes.lacksRound(heat))
        dropped = drop(schedule, heat) || dropped;
    }
  }
  schedule.recount();
}

/** Returns whether it has closed the heat; a fixed one only loses what was added. */
function drop(schedule: Schedule, heat: i32): bool {
  while (schedule.pours.firstOfHeat[heat] != NONE) schedule.remove(schedule.pours.firstOfHeat[heat]);
  const closes = schedule.heats.family[heat] != NONE && schedule.problem.access[heat] == Access.Free;
  if (closes) schedule.heats.close(heat);
  schedule.journal.commit();
  return closes;
}
