import { greatest, sum } from '../../../foundry/lists';
import { batchHours, endOfWork, firstClear, SLACK } from '../hours';
import { batchKg, type Job, type Machine, type ScheduleProblem, type Step, type Task } from '../problem';

export type StepRef = Task['steps'][number];
/** Where and when a task is wanted. It need not be possible. */
export type Wish = Pick<Task, 'steps' | 'machines' | 'start'>;

/** A schedule in the making. The ids of the problem's jobs and machines must be their places. */
export class Board {
  private readonly booked: Task[] = [];
  /** By job and step. */
  private readonly routes: (Task | undefined)[][];
  /** By machine and start. */
  private readonly queues: Task[][];

  constructor(
    readonly problem: ScheduleProblem,
    tasks: readonly Task[] = [],
  ) {
    this.routes = problem.jobs.map(() => []);
    this.queues = problem.machines.map(() => []);
    for (const task of tasks) this.book(task);
  }

  /** By start. */
  get tasks(): Task[] {
    return this.booked.toSorted((a, b) => a.start - b.start || a.end - b.end);
  }

  jobOf({ job }: StepRef): Job {
    return this.problem.jobs[Number(job)]!;
  }

  stepOf(ref: StepRef): Step {
    return this.jobOf(ref).steps[ref.step]!;
  }

  machine(id: string): Machine {
    return this.problem.machines[Number(id)]!;
  }

  taskOf({ job, step }: StepRef): Task | undefined {
    return this.routes[Number(job)]![step];
  }

  book(task: Task): void {
    this.booked.push(task);
    for (const { job, step } of task.steps) this.routes[Number(job)]![step] = task;
    for (const id of task.machines) {
      const queue = this.queues[Number(id)]!;
      queue.splice(firstEndingAfter(queue, task.start + SLACK), 0, task);
    }
  }

  /** When the step before is over, with its wait. That step must be booked. */
  readyAt(ref: StepRef): number {
    if (ref.step === 0) return this.jobOf(ref).releaseHours ?? 0;
    const before = { job: ref.job, step: ref.step - 1 };
    return this.taskOf(before)!.end + (this.stepOf(before).waitHours ?? 0);
  }

  allReadyAt(steps: readonly StepRef[]): number {
    return greatest(steps, (ref) => this.readyAt(ref));
  }

  /** The machines must be able to do the steps. */
  hoursOf({ steps, machines }: Omit<Wish, 'start'>): number {
    const { batch, hours } = this.stepOf(steps[0]!);
    if (!batch) return hours![machines[0]!]!;
    return batchHours(
      batch,
      machines.map((id) => this.machine(id)),
      steps.map((ref) => this.jobOf(ref)),
    );
  }

  /** The task exactly as wished, whatever is in its way. */
  taskAt({ steps, machines, start }: Wish, hours = this.hoursOf({ steps, machines })): Task {
    const { batch } = this.stepOf(steps[0]!);
    if (!batch) return { steps, machines, start, end: endOfWork(this.machine(machines[0]!), start, hours) };
    const lack =
      sum(machines, (id) => this.machine(id).minKg ?? 0) -
      sum(steps, (ref) => batchKg(this.jobOf(ref), batch));
    return { steps, machines, start, end: start + hours, ...(lack > 1e-6 && { light: true }) };
  }

  /** The task at the first time from the wished start on at which its machines work and are free. */
  earliest(wish: Wish): Task {
    const hours = this.hoursOf(wish);
    const unbroken = this.stepOf(wish.steps[0]!).batch ? hours : 0;
    for (let { start } = wish; ;) {
      const clear = greatest(wish.machines, (id) => firstClear(this.machine(id), start, unbroken), start);
      const task = this.taskAt({ ...wish, start }, hours);
      const other = clear > start ? undefined : this.inTheWayOf(task);
      if (clear === start && !other) return task;
      start = other?.end ?? clear;
    }
  }

  /** The first booked task that has one of the machines at the same time. */
  inTheWayOf({ machines, start, end }: Task): Task | undefined {
    for (const id of machines) {
      const queue = this.queues[Number(id)]!;
      for (let at = firstEndingAfter(queue, start); at < queue.length && queue[at]!.start < end; at++) {
        const other = queue[at]!;
        const overlap = Math.min(end, other.end) - Math.max(start, other.start);
        if (overlap > SLACK || end === start || other.end === other.start) return other;
      }
    }
    return undefined;
  }
}

function firstEndingAfter(queue: readonly Task[], time: number): number {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle]!.end > time) high = middle;
    else low = middle + 1;
  }
  return low;
}
