// The work that no search may move, and why a pinned task cannot join it. All other work gives way to a pin.
import { greatest, least, sum } from '../../../foundry/lists';
import { momentAt } from '../clock';
import { batchHours, dayOf, endOfWork, firstClear, firstOff } from '../hours';
import type { FixedTask, Job, Machine, Placing, Step, StepRef, Task } from '../problem';
import type { Setting } from '../setting/setting';
import type { Objection } from './objection';

/** In hours: less than a second. */
const NOISE = 1e-4;

export const keyOf = ({ job, step }: StepRef): string => `${job} ${step}`;

export class Timetable {
  private byStep?: Map<string, FixedTask>;
  /** The settled loads and grinding lists, which have a day but no time yet. */
  private readonly tickets: FixedTask[];
  private readonly pinned = new Map<string, Task>();

  constructor(private readonly setting: Setting) {
    const { fixed = [] } = setting.problem;
    this.tickets = fixed.filter(({ by }) => by !== undefined);
  }

  /** By `keyOf`: the problem's own fixed work. Most plans have no pins, and never ask. */
  get settled(): Map<string, FixedTask> {
    const { fixed = [] } = this.setting.problem;
    return (this.byStep ??= new Map(fixed.flatMap((task) => task.steps.map((ref) => [keyOf(ref), task]))));
  }

  /** The number of the melt plan's heat that the step is, if it is one. */
  heatAt(ref: StepRef): number | undefined {
    return this.stepOf(ref).batch === 'melt' ? this.setting.lots[Number(ref.job)]!.heat : undefined;
  }

  /** Why the steps cannot go to these machines, at that time if there is one, and stay on their settled loads or lists. */
  offTicket(steps: readonly StepRef[], machines: readonly string[], start = 0): Objection | undefined {
    const ticket = steps
      .map((ref) => this.settled.get(keyOf(ref)))
      .find((task) => task?.by !== undefined && (task.machines[0] !== machines[0] || start > task.by));
    return ticket && this.keepsItsDay(ticket);
  }

  /** The machines must be able to take the task. */
  objectionTo(placing: Placing): Objection | undefined {
    const task = this.taskAt(placing);
    return this.closed(task) ?? this.tooEarly(task) ?? this.taken(task) ?? this.tooLate(task);
  }

  book(placing: Placing): void {
    const task = this.taskAt(placing);
    for (const ref of task.steps) this.pinned.set(keyOf(ref), task);
  }

  private closed(task: Task): Objection | undefined {
    const { origin, horizon, names } = this.setting;
    if (task.start < -NOISE) return { kind: 'past', first: momentAt(origin, 0) };
    if (task.end > horizon) return { kind: 'beyond', last: momentAt(origin, horizon) };
    const batchHours = this.stepOf(task.steps[0]!).batch && task.end - task.start;
    for (const id of task.machines) {
      const off = firstOff(this.machine(id), task.start + NOISE, (batchHours ?? 0) - 2 * NOISE);
      const window = off ?? firstOff({ off: this.machine(id).noStart }, task.start + NOISE, 0);
      if (!window) continue;
      const [machines, from, to] = [
        names.machineNames([id]),
        momentAt(origin, window[0]),
        this.minuteFrom(window[1]),
      ];
      return off ? { kind: 'offTime', machines, from, to, batchHours } : { kind: 'noShift', machines, to };
    }
    return undefined;
  }

  private taken(task: Task): Objection | undefined {
    const { names, origin, problem } = this.setting;
    const isBeside = ({ machines }: Placing): boolean => machines.some((id) => task.machines.includes(id));
    const pins = [...new Set(this.pinned.values())].filter(isBeside);
    const other = pins.find(
      ({ start, end }) => Math.min(end, task.end) - Math.max(start, task.start) > NOISE,
    );
    if (other) return { kind: 'busy', other: names.labelOf(other) };

    const { days = [] } = problem;
    const day = dayOf(days, task.start);
    const { daily, firstDay = daily } = this.machine(task.machines[0]!);
    const { tasks = Infinity, pieces = Infinity, effort = Infinity } = (day === 0 ? firstDay : daily) ?? {};
    const isListed = ({ steps }: Placing): boolean => steps.some((ref) => this.settled.has(keyOf(ref)));
    if (isListed(task)) return undefined;
    const ofDay = [
      task,
      ...pins.filter((pin) => dayOf(days, pin.start) === day && !isListed(pin)),
      ...this.tickets.filter((ticket) => isBeside(ticket) && dayOf(days, ticket.by!) === day),
    ];
    const jobs = ofDay.flatMap(({ steps }) => steps.map((ref) => this.jobOf(ref)));
    const isFull =
      ofDay.length > tasks ||
      sum(jobs, (job) => job.pieces ?? 0) > pieces ||
      sum(jobs, (job) => job.effort ?? 0) > effort + NOISE;
    if (!isFull) return undefined;
    const [machines, to] = [names.machineNames(task.machines), momentAt(origin, days[day]!)];
    return { kind: 'dayFull', machines, loads: daily?.tasks, to };
  }

  private tooEarly(task: Task): Objection | undefined {
    const waits = task.steps.map((ref) => {
      const at = this.jobOf(ref).steps.findLastIndex(
        (_, step) => step < ref.step && this.fixedAt({ ...ref, step }),
      );
      const before = at < 0 ? undefined : this.fixedAt({ ...ref, step: at });
      const first = before
        ? this.readyAfter({ ...ref, step: at }, before)
        : (this.jobOf(ref).releaseHours ?? 0);
      return { before, isNext: at + 1 === ref.step, ready: this.soonest(ref, at + 1, first) };
    });
    const { before, isNext, ready } = waits.reduce((last, wait) => (wait.ready > last.ready ? wait : last));
    if (ready <= task.start + NOISE) return undefined;
    return {
      kind: isNext ? 'notReady' : 'unreachable',
      ready: this.minuteFrom(ready),
      before: before && this.setting.names.labelOf(before),
    };
  }

  private tooLate(task: Task): Objection | undefined {
    for (const from of task.steps)
      for (let step = from.step + 1; step < this.jobOf(from).steps.length; step++) {
        const ref = { ...from, step };
        const ready = this.soonest(ref, from.step + 1, this.readyAfter(from, task));
        const [next, ticket] = [this.fixedAt(ref), this.settled.get(keyOf(ref))];
        if (ticket?.by !== undefined && ready > ticket.by) return this.keepsItsDay(ticket);
        if (!next) continue;
        if (ready <= next.start + NOISE) break;
        return {
          kind: this.pinned.has(keyOf(ref)) ? 'holdsUpPin' : 'holdsUp',
          ready: this.minuteFrom(ready),
          next: this.setting.names.labelOf(next),
        };
      }
    return undefined;
  }

  private keepsItsDay({ machines, by }: FixedTask): Objection {
    const { names, origin } = this.setting;
    return {
      kind: 'onTicket',
      machines: names.machineNames(machines),
      day: momentAt(origin, by!).slice(0, 10),
    };
  }

  /** The step's pin or heat. */
  private fixedAt(ref: StepRef): Task | undefined {
    if (this.heatAt(ref) === undefined) return this.pinned.get(keyOf(ref));
    const { machines, start, hours } = this.settled.get(keyOf(ref))!;
    return { steps: [ref], machines, start, end: start + hours! };
  }

  /** When the lot could be ready for `ref` in an empty shop, if it is `ready` for its step `first`. */
  private soonest(ref: StepRef, first: number, ready: number): number {
    for (let step = first; step < ref.step; step++) {
      const steps = [{ ...ref, step }];
      const { batch, hours } = this.stepOf(steps[0]!);
      const able = this.setting.problem.machines.filter(({ id, kind }) =>
        hours ? id in hours : kind === batch,
      );
      const from = ready;
      ready = least(able, ({ id, off, noStart }) => {
        const start = firstClear({ off: noStart }, firstClear({ off }, from, 0), 0);
        return this.readyAfter(steps[0]!, this.taskAt({ steps, machines: [id], start }));
      });
    }
    return ready;
  }

  private readyAfter(ref: StepRef, { start, end }: Task): number {
    const { waitHours = 0, overnight } = this.stepOf(ref);
    const { days = [] } = this.setting.problem;
    return greatest([end + waitHours, overnight ? (days[dayOf(days, start)] ?? 0) : 0], Number);
  }

  private taskAt({ steps, machines, start }: Placing): Task {
    const { batch, hours } = this.stepOf(steps[0]!);
    const [used, jobs] = [machines.map((id) => this.machine(id)), steps.map((ref) => this.jobOf(ref))];
    const end = batch
      ? start + batchHours(batch, used, jobs)
      : endOfWork(used[0]!, start, hours![machines[0]!]!);
    return { steps, machines, start, end };
  }

  /** Rounded up, so that the time named is one that works. */
  private minuteFrom(hours: number): string {
    return momentAt(this.setting.origin, Math.ceil(60 * (hours - NOISE)) / 60);
  }

  private jobOf({ job }: StepRef): Job {
    return this.setting.problem.jobs[Number(job)]!;
  }

  private stepOf(ref: StepRef): Step {
    return this.jobOf(ref).steps[ref.step]!;
  }

  private machine(id: string): Machine {
    return this.setting.problem.machines[Number(id)]!;
  }
}
