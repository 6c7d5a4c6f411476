// A schedule that grows task by task within the melt planner's limits. No task is ever moved.
import { t } from '../../../messages';
import { Refusal } from '../../../foundry/refusal';
import { Board, type StepRef, type Wish } from '../../../planners/schedule/fitting/board';
import { misfitOf } from '../../../planners/schedule/fitting/places';
import { offHours, SLACK } from '../../../planners/schedule/hours';
import type { Task } from '../../../planners/schedule/problem';
import { DayLimits, type Claim } from './day-limits';
import { heatClaim, type Rules } from './rules';

const SECOND = 1 / 3600;

export class Timetable {
  board: Board;
  private readonly limits = new DayLimits();

  constructor(private readonly rules: Rules) {
    this.board = new Board(rules.problem);
    for (const { claims, day } of rules.held) this.limits.take(claims, day);
    for (const task of rules.fixed) this.add(task);
  }

  /** When the job has had all its steps and its last wait. */
  doneAt(job: string): number {
    return this.board.readyAt({ job, step: this.board.jobOf({ job, step: 0 }).steps.length });
  }

  /** The task at the first possible time from the wished start on. Its jobs' earlier steps must be in. */
  earliest({ steps, machines, start: wished }: Wish): Task {
    const { horizon, firstHour } = this.rules;
    const claims = this.claimsOf(steps, machines);
    const ready = this.board.allReadyAt(steps);
    for (let start = ready > wished + SLACK ? ready : wished; ;) {
      const task = this.board.earliest({ steps, machines, start });
      if (task.end > horizon) throw new Refusal(t.schedule.beyondCalendar(Math.round(horizon / 24)));
      const day = this.dayAt(task.start);
      if (this.limits.allow(claims, day)) return task;
      start = 24 * (day + 1) - firstHour;
    }
  }

  add(task: Task): void {
    this.board.book(task);
    this.limits.take(this.claimsOf(task.steps, task.machines), this.dayAt(task.start));
  }

  /** The batch with the steps in it too. Nothing where they do not belong, or would hold anything up. */
  widened(batch: Task, steps: StepRef[]): Task | undefined {
    const { board } = this;
    const { machines, start } = batch;
    const all = [...batch.steps, ...steps];
    const mayJoin =
      board.stepOf(batch.steps[0]!).batch === board.stepOf(steps[0]!).batch &&
      board.allReadyAt(steps) <= start + SLACK &&
      !this.rules.fixed.includes(batch) &&
      !misfitOf(board, all, machines) &&
      this.limits.allow(this.claimsOf(steps, []), this.dayAt(start));
    if (!mayJoin) return undefined;
    const wider = board.taskAt({ steps: all, machines, start });
    if (wider.end <= batch.end + SLACK) return wider;
    const holdsUp = (member: StepRef): boolean => {
      const next = board.taskOf({ ...member, step: member.step + 1 });
      const wait = board.stepOf(member).waitHours ?? 0;
      if (next) return wider.end + wait > next.start;
      return this.dayAt(wider.end + wait) > this.dayAt(batch.end + wait - SECOND);
    };
    const blocked =
      machines.some((id) => offHours(board.machine(id), start, wider.end) > SLACK) ||
      board.inTheWayOf({ ...wider, start: batch.end + SLACK });
    return blocked || batch.steps.some(holdsUp) ? undefined : wider;
  }

  /** `wider` is what `widened` gave for the batch. */
  widen(batch: Task, wider: Task): void {
    const tasks = this.board.tasks.map((task) => (task === batch ? wider : task));
    this.board = new Board(this.rules.problem, tasks);
    this.limits.take(this.claimsOf(wider.steps.slice(batch.steps.length), []), this.dayAt(batch.start));
  }

  /** From the day of hour 0. */
  private dayAt(hours: number): number {
    return Math.floor((this.rules.firstHour + hours + SLACK) / 24);
  }

  private claimsOf(steps: StepRef[], furnaces: string[]): Claim[] {
    if (this.board.stepOf(steps[0]!).batch !== 'melt') return [];
    const { claims, heatsPerDay } = this.rules;
    return [
      ...furnaces.map((id) => heatClaim(id, heatsPerDay)),
      ...steps.flatMap(({ job }) => claims[Number(job)]!),
    ];
  }
}
