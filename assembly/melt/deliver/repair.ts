import { chance } from './chance';
import { NONE } from './problem';
import { Recreate, Sequence } from './recreate';
import { Ruin } from './ruin';
import { Schedule } from './schedule';
import { TopUp } from './top-up';
import { Urgency } from './urgency';

/** The end of every move: fills light heats or gives them up, and then uses the room that is left. */
export class Repair {
  private readonly topUp: TopUp;

  constructor(
    private readonly schedule: Schedule,
    private readonly ruin: Ruin,
    private readonly recreate: Recreate,
    private readonly urgency: Urgency,
  ) {
    this.topUp = new TopUp(schedule, ruin, urgency);
  }

  /** Returns whether the schedule is valid. */
  run(mostLateness: f64): bool {
    const schedule = this.schedule;
    const ruin = this.ruin;
    const touched = ruin.heats;
    for (let index = 0; index < touched.count; index++) {
      const heat = touched.items[index];
      if (schedule.isLight(heat)) this.topUp.toMinimum(heat);
      if (schedule.isLight(heat)) this.topUp.fromWaiting(heat);
    }
    if (schedule.faults > schedule.heats.washes.faults) {
      ruin.deliveries.count = 0;
      ruin.takesWhole = false;
      for (let index = 0; index < touched.count; index++)
        if (schedule.isTooLight(touched.items[index])) ruin.clear(touched.items[index]);
      ruin.closeEmpty();
      this.recreate.mayOpen = false;
      if (!this.recreate.run(Sequence.Random, NONE, mostLateness)) return false;
    }
    if (this.urgency.heatWorth > 0) this.useRoom();
    ruin.closeEmpty();
    return schedule.faults == 0;
  }

  private useRoom(): void {
    const schedule = this.schedule;
    const problem = schedule.problem;
    const touched = this.ruin.heats;
    const drawsForward = problem.dayWorth[0] > problem.dayWorth[problem.days - 1] && chance(0.5);
    for (let index = 0, count = touched.count; index < count; index++) {
      const heat = touched.items[index];
      if (schedule.heats.family[heat] == NONE) continue;
      this.topUp.fromWaiting(heat);
      if (drawsForward && schedule.load[heat] > 0) this.topUp.toBrim(heat);
    }
  }
}
