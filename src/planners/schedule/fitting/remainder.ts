// The search knows nothing of fixed tasks. It gets the work that is left, and its schedules are fitted around them.
import { groupBy, range } from '../../../foundry/lists';
import { requireSound } from '../../planner';
import { checkSchedulePlan } from '../check';
import { unbeaten } from '../decode';
import { mostSchedulesFor } from '../encode';
import { joined, type Window } from '../hours';
import { picksOf } from '../picks';
import type { Schedule, Scores, SchedulePlan, ScheduleProblem, Task } from '../problem';
import { materialCarbon, scorer } from '../score';
import { Board } from './board';
import { Fitter } from './fitter';

export interface Remainder {
  problem: ScheduleProblem;
  /** From a plan for the remainder to a checked plan for all of the work. */
  complete(plan: SchedulePlan): SchedulePlan;
}

/** Whatever a task on the board waits for must be on it too. */
export function remainderOf(board: Board): Remainder {
  const { problem: whole, tasks: fixed } = board;
  if (fixed.length === 0) return { problem: whole, complete: (plan) => plan };

  const booked = whole.jobs.map(
    ({ id, steps }) => steps.filter((_, step) => board.taskOf({ job: id, step })).length,
  );
  const taken = groupBy(
    fixed.flatMap(({ machines, start, end }) => machines.map((id) => ({ id, start, end }))),
    ({ id }) => id,
  );
  const problem: ScheduleProblem = {
    ...whole,
    machines: whole.machines.map((machine) => {
      const busy = (taken.get(machine.id) ?? []).map(({ start, end }): Window => [start, end]);
      return { ...machine, off: joined([...(machine.off ?? []), ...busy]) };
    }),
    jobs: whole.jobs.flatMap((job, place) => {
      const step = booked[place]!;
      if (step === job.steps.length) return [];
      return { ...job, steps: job.steps.slice(step), releaseHours: board.readyAt({ job: job.id, step }) };
    }),
  };

  const score = scorer(whole, whole.jobs);
  // The search lets a step pause over a fixed task as over a night, so every task is timed again.
  const completed = ({ tasks: found }: Schedule): Schedule => {
    const all = new Board(whole, fixed);
    const inWhole = (task: Task): Task => ({
      ...task,
      steps: task.steps.map(({ job, step }) => ({ job, step: step + booked[Number(job)]! })),
    });
    new Fitter(all, found.map(inWhole)).fitAll();
    const { tasks } = all;
    return { ...score(tasks), tasks };
  };
  const most = mostSchedulesFor(whole.jobs.flatMap(({ steps }) => steps).length);

  return {
    problem,
    complete({ front: found, outline }) {
      const front = thinned(found, most).map(completed);
      const plan = {
        front: unbeaten(front, whole),
        setAside: [],
        materialCarbon: materialCarbon(whole, whole.jobs),
        outline: outline?.map((scores) => shifted(scores, found[0]!, front[0]!)),
      };
      requireSound(checkSchedulePlan(whole, plan));
      return plan;
    },
  };
}

/** The named schedules, and others at even steps along the front. */
function thinned(front: Schedule[], most: number): Schedule[] {
  if (front.length <= most) return front;
  const named = Object.values(picksOf(front));
  const others = most - named.length;
  const places = new Set([...named, ...range(others).map((at) => Math.floor((at * front.length) / others))]);
  return front.filter((_, place) => places.has(place));
}

/** An estimate for the points of a running search, from the one schedule that is completed. */
function shifted(scores: Scores, from: Scores, to: Scores): Scores {
  return {
    makespan: scores.makespan + to.makespan - from.makespan,
    penalty: Math.max(0, scores.penalty + to.penalty - from.penalty),
    carbon: scores.carbon + to.carbon - from.carbon,
  };
}
