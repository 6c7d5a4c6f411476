import { randomBelow } from '../../core/random';
import { NONE } from './problem';
import { REACH, Ruin } from './ruin';
import { Schedule } from './schedule';
import { Urgency } from './urgency';

const MOST_ORDERS_TRIED = 200;
const MOST_SOURCES = 6;

/** Fills the room in a heat without making any delivery dearer. */
export class TopUp {
  constructor(
    private readonly schedule: Schedule,
    private readonly ruin: Ruin,
    private readonly urgency: Urgency,
  ) {}

  /** With pieces that no heat holds: those of some worth, and any while the heat is light. */
  fromWaiting(heat: i32): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const family = schedule.heats.family[heat];
    if (schedule.waiting[family] == 0) return;
    let at = problem.familyStart[family];
    const surplus = problem.familyStart[family + 1] - at - MOST_ORDERS_TRIED;
    if (surplus > 0) at += max(0, randomBelow(2 * surplus + 1) - surplus);
    let room = schedule.room(heat);
    for (
      const end = min(at + MOST_ORDERS_TRIED, problem.familyStart[family + 1]);
      at < end && room > 0;
      at++
    ) {
      const order = problem.familyOrders[at];
      if (schedule.left[order] == 0 || problem.weight[order] > room) continue;
      if (problem.worth[order] == 0 && schedule.shortfall(heat) <= 0) return;
      const wanted = min(schedule.left[order], schedule.fitting(order, heat));
      const pieces = schedule.allowed(order, schedule.heats.day[heat], wanted);
      if (pieces == 0) continue;
      schedule.pour(order, heat, pieces);
      schedule.updateDone(problem.delivery[order]);
      room = schedule.room(heat);
    }
  }

  /** Up to its minimum, from the nearest heats of its family. */
  toMinimum(heat: i32): void {
    const schedule = this.schedule;
    const day = schedule.heats.day[heat];
    let sources = 0;
    for (let far = 0; far < REACH && sources < MOST_SOURCES && schedule.isLight(heat); far++) {
      if (day + far < schedule.problem.days) sources += this.fromDay(heat, day + far, false);
      if (far > 0 && far <= day) sources += this.fromDay(heat, day - far, false);
    }
  }

  /** To the brim, from later heats of its family. */
  toBrim(heat: i32): void {
    const day = this.schedule.heats.day[heat];
    const end = min(day + REACH, this.schedule.problem.days);
    for (let later = day + 1, sources = 0; later < end && sources < MOST_SOURCES; later++)
      sources += this.fromDay(heat, later, true);
  }

  /** Returns the number of heats that it has tried. */
  private fromDay(heat: i32, day: i32, toBrim: bool): i32 {
    const schedule = this.schedule;
    const heats = schedule.heats;
    let sources = 0;
    for (let source = heats.first(heats.family[heat], day); source != NONE; source = heats.next[source]) {
      if (source == heat) continue;
      sources++;
      for (
        let pour = schedule.pours.firstOfHeat[source];
        pour != NONE && (toBrim || schedule.isLight(heat));
      ) {
        const next = schedule.pours.nextOfHeat[pour];
        this.draw(pour, heat, toBrim);
        pour = next;
      }
    }
    return sources;
  }

  /** The pour's heat keeps its minimum, unless it is light already or is left empty. */
  private draw(pour: i32, heat: i32, toBrim: bool): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const order = schedule.pours.order[pour];
    const source = schedule.pours.heat[pour];
    let pieces = min(schedule.pours.pieces[pour], schedule.fitting(order, heat));
    if (pieces == 0 || problem.must[order] || schedule.isShared(pour) || schedule.pours.isFull) return;
    const weight = problem.weight[order];
    const delivery = problem.delivery[order];
    const day = schedule.heats.day[heat];
    const sourceDay = schedule.heats.day[source];
    if (day > max(schedule.done[delivery], this.urgency.targetDay[delivery])) return;
    const spare = -schedule.shortfall(source);
    if (spare >= 0 && pieces * weight < schedule.load[source]) {
      pieces = min(pieces, spare / weight);
      if (!toBrim) pieces = min(pieces, (schedule.shortfall(heat) + weight - 1) / weight);
    }
    if (day != sourceDay) pieces = schedule.allowed(order, day, pieces);
    if (pieces <= 0) return;
    schedule.pour(order, source, -pieces);
    schedule.pour(order, heat, pieces);
    schedule.updateDone(delivery);
    this.ruin.heats.add(source);
  }
}
