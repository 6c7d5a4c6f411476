// Moving one task of a schedule by hand.
import { greatest } from '../../../foundry/lists';
import { t } from '../../../messages';
import { pinsWithout, type NamedTask, type ScheduleMarks } from '../../../foundry/schedule-marks';
import { checkSchedulePlan } from '../check';
import { hoursAt } from '../clock';
import { Board, type Wish } from '../fitting/board';
import { Fitter } from '../fitting/fitter';
import type { Task } from '../problem';
import type { ScheduleReport } from '../report';
import type { Setting } from '../setting/setting';
import { writeReport } from '../write';
import { materialCarbon, scorer } from '../score';
import { viewOf, type ScheduleView } from '../view';
import { changesFrom } from './changes';
import { conflictsBeside, namedTasks, withPin } from './marks';
import type { Objection, PinConflict } from './objection';
import { placeObjection, routeObjections, timeObjections } from './objections';
import { layPins } from './pins';

/** A schedule in which the task is moved and pinned. */
export interface Moved {
  report: ScheduleReport;
  marks: ScheduleMarks;
  task: NamedTask;
}

/** The move, with the rest giving way. Its task starts later than was asked where nothing else helps. */
export interface Offer extends Moved {
  isLater: boolean;
  othersMoved: number;
}

export type MoveAnswer = { moved: Moved } | { moved?: undefined; objections: Objection[]; offer?: Offer };

const MINUTE = 1 / 60;
/** Each try starts when the one before found the task ready. */
const MOST_TRIES = 6;

/** `view` must be a schedule for `setting`, and `wanted` must name the steps of one of its tasks. */
export function moveTask(
  setting: Setting,
  marks: ScheduleMarks,
  view: ScheduleView,
  wanted: NamedTask,
): MoveAnswer {
  const { names, problem } = setting;
  const [asked] = names.wishesOf([wanted]) as [Wish];
  const board = new Board(problem);
  const misplaced = placeObjection(setting, board, asked);
  if (misplaced) return { objections: [misplaced] };

  const earlier = [...namedTasks(view).values()];
  const wishes = names.wishesOf(earlier);
  const [first] = asked.steps;
  for (const wish of wishes)
    if (!wish.steps.some(({ job, step }) => job === first!.job && step === first!.step))
      board.book({
        ...board.taskAt(wish),
        ...(setting.heats.some((heat) => isSame(heat, wish)) && { fixed: 0 }),
      });
  const task = board.taskAt({ ...asked, start: withinTheMinute(board, asked) });
  const untimely = timeObjections(setting, board, task);
  board.book(task);
  const objections = [...untimely, ...routeObjections(setting, board, task)];

  const outcome = (tasks: Task[], pinned: Task, conflicts: PinConflict[]): Moved & { view: ScheduleView } => {
    const plan = {
      front: [{ ...scorer(problem, problem.jobs)(tasks), tasks }],
      setAside: [],
      materialCarbon: materialCarbon(problem, problem.jobs),
    };
    const [fault] = checkSchedulePlan(problem, plan);
    if (fault) throw new Error(t.tasks.brokenRule(fault));
    const report = writeReport(setting, plan, { method: view.report.method, stopped: false, conflicts });
    const [pin, shown] = [names.namedTask(pinned), viewOf(report, report.schedules[0]!)];
    return { report, marks: withPin(marks, pin, shown), task: pin, view: shown };
  };
  const standing = conflictsBeside(view.report, wanted.steps);
  if (objections.length === 0) return { moved: outcome(board.tasks, task, standing) };

  // Pins that conflict already must not get in the way of this one.
  const pins = standing.reduce(
    (left, { pin }) => pinsWithout(left, pin.steps),
    pinsWithout(marks.pins, wanted.steps),
  );
  const timedPins = pins.flatMap(({ start, ...pin }) => (start === undefined ? [] : { ...pin, start }));
  const fixed = new Board(problem, [
    ...setting.heats,
    ...names.wishesOf(timedPins).map((wish) => board.taskAt(wish)),
  ]);
  let start = Math.max(0, task.start);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const tried = fixed.earliest({ ...asked, start });
    const pin = names.namedTask(tried);
    const laid = layPins(setting, { pins: [...pins, pin], leadUp: earlier });
    const [conflict] = laid.conflicts;
    if (!conflict) {
      new Fitter(laid.board, wishes).fitAll();
      const { view: shown, ...moved } = outcome(laid.board.tasks, tried, standing);
      if (shown.schedule.makespan > setting.horizon) break;
      const changed = new Set(changesFrom(earlier, shown).map((change) => change.task));
      const own = shown.lots[Number(first!.job)]!.tasks[first!.step];
      changed.delete(own);
      return {
        objections,
        offer: { ...moved, isLater: tried.start > asked.start + MINUTE, othersMoved: changed.size },
      };
    }
    if (conflict.objection.kind !== 'unreachable') break;
    if (conflict.pin !== pin) {
      const [wish] = names.wishesOf([conflict.pin as NamedTask]) as [Wish];
      const next = names.labelOf(board.taskAt(wish));
      const others = objections.filter(({ kind }) => kind !== 'holdsUp');
      return { objections: [...others, { kind: 'holdsUpPin', ready: conflict.objection.ready, next }] };
    }
    const ready = hoursAt(setting.origin, conflict.objection.ready);
    start = ready > tried.start + MINUTE / 2 ? ready : ready + MINUTE;
  }
  return { objections };
}

const isSame = (one: Wish, other: Wish): boolean =>
  one.steps[0]!.job === other.steps[0]!.job && one.steps[0]!.step === other.steps[0]!.step;

/** People give whole minutes, and mean the moment in that minute at which the lots and the machine are ready. */
function withinTheMinute(board: Board, wish: Wish): number {
  const free = board.inTheWayOf(board.taskAt(wish))?.end ?? -Infinity;
  const soon = [free, board.allReadyAt(wish.steps)].filter((time) => time < wish.start + MINUTE);
  return greatest(soon, (time) => time, wish.start);
}
