import { Problem } from '../problem';
import { Timetable } from '../timetable';
import { Delays } from './delays';
import { UndoLog } from './undo-log';
import { Sequence } from './sequence';
import { NONE, Tasks } from './tasks';
import { Timing } from './timing';
import { Weighting } from './weighting';

const UNDO_LOG_SIZE = 4096;

/** The current solution of the annealing, and its scores. */
export class Draft {
  readonly tasks: Tasks;
  readonly sequence: Sequence;
  readonly timing: Timing;
  makespan: i32 = 0;
  penalty: f64 = 0;
  carbon: f64 = 0;
  /** The carbon that delays saved when the draft was last written. */
  idleSaving: f64 = 0;
  private readonly delays: Delays;
  private workCarbon: f64 = 0;
  private latePenalty: f64 = 0;

  constructor(private readonly problem: Problem) {
    const tasks = new Tasks(problem, new UndoLog(UNDO_LOG_SIZE));
    const sequence = new Sequence(tasks);
    const timing = new Timing(tasks, sequence);
    this.tasks = tasks;
    this.sequence = sequence;
    this.timing = timing;
    this.delays = new Delays(tasks, sequence, timing);
  }

  /** Takes up the tasks as they stand, in the order of these starts. */
  arrange(starts: StaticArray<i32>): void {
    this.sequence.arrange(starts);
    this.timeAll();
  }

  read(timetable: Timetable): void {
    const tasks = this.tasks;
    tasks.clear();
    for (let step = 0; step < this.problem.stepCount; step++) {
      tasks.join(step, timetable.leader(step));
      tasks.undoLog.keep();
    }
    for (let task = 0; task < this.problem.stepCount; task++) {
      tasks.put(task, timetable.place(task));
      tasks.undoLog.keep();
      if (this.problem.weighsEarliness && tasks.firstMember[task] != NONE)
        tasks.isHeld[task] = i32(timetable.start(task) + tasks.ticks[task] == tasks.bestEnd[task]);
    }
    this.arrange(timetable.numbers);
  }

  /** Writes the schedule with every delay that pays, and gives its scores. */
  write(timetable: Timetable, scores: StaticArray<f64>): void {
    const tasks = this.tasks;
    const delays = this.delays;
    delays.apply(this.makespan, this.problem.counts[2] != 0 && this.timing.hasIdleCarbon);
    for (let step = 0; step < this.problem.stepCount; step++) {
      const task = tasks.taskOf[step];
      timetable.set(step, delays.start[task], tasks.place[task], tasks.firstMember[task]);
    }
    scores[0] = this.makespan;
    scores[1] = delays.penalty;
    scores[2] = tasks.carbon + delays.idleCarbon;
    this.idleSaving = max(0, this.carbon - scores[2]);
  }

  /** Resets the keys of the sequence, which drift from the starts as moves are kept. */
  refresh(): void {
    this.sequence.refresh(this.timing.start);
    this.timeAll();
  }

  cost(weighting: Weighting): f64 {
    return weighting.cost(this.makespan, this.penalty, this.carbon);
  }

  /** Keeps the move that has just been made if it costs at most `allowed` more, and else takes it back. */
  acceptOrUndo(weighting: Weighting, allowed: f64): bool {
    const timing = this.timing;
    const limit = this.cost(weighting) + allowed;
    const workCarbon = this.tasks.carbon;
    const forTime = allowed - weighting.carbon * (workCarbon - this.workCarbon);
    const earlyPenalty = this.penalty - this.latePenalty;
    let isKept =
      timing.timeMove(weighting, forTime + weighting.penalty * earlyPenalty) &&
      weighting.cost(timing.makespan, timing.penalty, workCarbon + timing.idleCarbon) <= limit;
    if (isKept && this.problem.weighsEarliness) {
      this.delays.apply(this.timing.makespan, false);
      isKept =
        weighting.cost(timing.makespan, this.delays.penalty, workCarbon + this.delays.idleCarbon) <= limit;
    }
    if (isKept) {
      timing.keep();
      this.sequence.keep();
      this.takeScores();
    } else {
      timing.undo();
      this.sequence.undo();
    }
    return isKept;
  }

  private timeAll(): void {
    this.tasks.recountCarbon();
    this.timing.timeAll();
    if (this.problem.weighsEarliness) this.delays.apply(this.timing.makespan, false);
    this.takeScores();
  }

  private takeScores(): void {
    const isDelayed = this.problem.weighsEarliness;
    this.makespan = this.timing.makespan;
    this.latePenalty = this.timing.penalty;
    this.penalty = isDelayed ? this.delays.penalty : this.timing.penalty;
    this.workCarbon = this.tasks.carbon;
    this.carbon = this.workCarbon + (isDelayed ? this.delays.idleCarbon : this.timing.idleCarbon);
  }
}
