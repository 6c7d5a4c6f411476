import { randomBelow } from '../../core/random';
import { Draft } from './draft';
import { NONE } from './tasks';

/** A chain of tasks that hold each other up, back from the last to finish. Only a change to one can shorten the schedule. */
export class CriticalPath {
  private readonly steps: StaticArray<i32>;
  private count: i32 = 0;

  constructor(private readonly draft: Draft) {
    this.steps = new StaticArray<i32>(draft.tasks.problem.stepCount);
  }

  anyStep(): i32 {
    return this.steps[randomBelow(this.count)];
  }

  trace(): void {
    const tasks = this.draft.tasks;
    const problem = tasks.problem;
    const sequence = this.draft.sequence;
    let step = 0;
    let latest = -1;
    for (let job = 0; job < problem.jobCount; job++) {
      const last = problem.firstStep[job + 1] - 1;
      const done = this.doneAt(last);
      if (done < latest || (done == latest && randomBelow(2))) continue;
      latest = done;
      step = last;
    }
    for (this.count = 0; step != NONE;) {
      this.steps[this.count++] = step;
      const task = tasks.taskOf[step];
      let at = sequence.position[task] - 1;
      while (at >= 0 && tasks.place[sequence.order[at]] != tasks.place[task]) at--;
      step = at < 0 ? NONE : tasks.firstMember[sequence.order[at]];
      latest = at < 0 ? 0 : this.doneAt(step) - problem.wait[step];
      for (let member = tasks.firstMember[task]; member != NONE; member = tasks.nextMember[member]) {
        if (tasks.before(member) == NONE || this.doneAt(member - 1) <= latest) continue;
        latest = this.doneAt(member - 1);
        step = member - 1;
      }
    }
  }

  private doneAt(step: i32): i32 {
    const tasks = this.draft.tasks;
    const task = tasks.taskOf[step];
    return (
      tasks.end(task, this.draft.timing.start[this.draft.sequence.position[task]]) + tasks.problem.wait[step]
    );
  }
}
