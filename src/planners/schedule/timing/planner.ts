// The search that moves a finished schedule's tasks to cheaper or cleaner hours: assembly/timing.
import { greatest, sum } from '../../../foundry/lists';
import type { Timing } from '../../../foundry/shop/tariff';
import { joinNumbers, runStarts } from '../../numbers';
import type { Encoding, Planner } from '../../planner';
import { checkSchedulePlan } from '../check';
import { endOfWork, offHours, type Window } from '../hours';
import type { ScheduleProblem, SetAside, Task } from '../problem';
import { ticksUp, windowNumbers, windowTicks } from '../ticks';
import type { Node } from './network';

export interface TimingProblem {
  /** It has a tariff. */
  shop: ScheduleProblem;
  by: Timing;
  nodes: Node[];
  /** Missing where the nodes are only a part of a schedule, which cannot be checked. */
  setAside?: SetAside[];
}

/** Both have a task for each node. */
export interface TimingPlan {
  timed: Task[];
  /** With everything as early as its day and its turn allow. */
  earliest: Task[];
}

const PER_HOUR = 60;
const NONE = -1;
const NEVER = 2 ** 30;
/** An hour's delay of any task must gain what so many kWh cost on average. */
const RELUCTANCE_KWH = 0.25;
/** A machine under this share of the largest one's power only makes way for others. */
const HEAVY_SHARE = 0.03;

export const timingPlanner: Planner<TimingProblem, TimingPlan> = {
  name: 'timing',
  kernel: 'timing',
  methods: ['auto'],
  parse: (json) => json as TimingProblem,
  usualMs: () => 1000,
  encode,
  check({ shop, setAside }, { timed, earliest }) {
    if (!setAside) return [];
    const fixed = shop.fixed?.map((task) => ({ ...task, start: 0 }));
    const front = [timed, earliest].map((tasks) => ({ tasks: byStart(tasks) }));
    return checkSchedulePlan({ ...shop, fixed }, { front, setAside });
  },
};

export function byStart(tasks: readonly Task[]): Task[] {
  return tasks.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

/** As assembly/timing/network.ts reads it. */
function encode({ shop: { machines, tariff = [] }, by, nodes }: TimingProblem): Encoding<TimingPlan> {
  const up = (hours: number): number => ticksUp(hours, PER_HOUR);
  const down = (hours: number): number => Math.min(NEVER, Math.floor(hours * PER_HOUR + 1e-6));
  const placeOf = new Map(machines.map(({ id }, place) => [id, place]));
  const own = nodes.map(({ task }) => machines[placeOf.get(task.machines[0]!)!]!);
  const hours = nodes.map(({ task: { start, end } }, at) => end - start - offHours(own[at]!, start, end));
  const rates = tariff.map((step) => (by === 'price' ? step.pricePerKwh : step.carbonPerKwh) ?? 0);
  const windows = (all: (Window[] | undefined)[]): number[][] => {
    const ticks = all.map((each) => windowTicks(each, PER_HOUR));
    return [[sum(ticks, ({ length }) => length)], ...windowNumbers(ticks)];
  };

  const slots: { node: number; machine: number; previous: number; next: number }[] = [];
  const lastSlots = new Map<string, (typeof slots)[number]>();
  nodes.forEach(({ task }, node) => {
    for (const id of task.machines) {
      const last = lastSlots.get(id);
      const slot = { node, machine: placeOf.get(id)!, previous: last?.node ?? NONE, next: NONE };
      if (last) last.next = node;
      lastSlots.set(id, slot);
      slots.push(slot);
    }
  });
  const followers = nodes.map((): Node['after'] => []);
  for (const [node, { after }] of nodes.entries())
    for (const arc of after) followers[arc.node]!.push({ node, lag: arc.lag });
  const arcs = (lists: Node['after'][]): number[][] => {
    const [ends, lags]: [number[], number[]] = [[], []];
    for (const list of lists)
      for (const { node, lag } of list) {
        ends.push(node);
        lags.push(up(lag));
      }
    return [runStarts(lists), ends, lags];
  };
  const heavyKw = HEAVY_SHARE * greatest(machines, ({ kw = 0 }) => kw);

  const tasksAt = (starts: Int32Array): Task[] =>
    nodes.map(({ task }, at) => {
      if (starts[at] === up(task.start)) return task;
      const start = starts[at]! / PER_HOUR;
      return { ...task, start, end: endOfWork(own[at]!, start, hours[at]!) };
    });
  const decode: Encoding<TimingPlan>['decode'] = ({ numbers }) => ({
    timed: tasksAt(numbers.subarray(1)),
    earliest: tasksAt(numbers.subarray(1 + nodes.length)),
  });
  if (nodes.length === 0) return { decode };
  const numbers = joinNumbers([
    [machines.length, nodes.length, (RELUCTANCE_KWH * sum(rates, Math.abs)) / rates.length / PER_HOUR],
    [tariff.length],
    tariff.map(({ from }) => up(from)),
    rates,
    ...windows(machines.map(({ off }) => off)),
    ...windows(machines.map(({ noStart }) => noStart)),
    machines.map(({ kw = 0 }) => kw / PER_HOUR),
    machines.map(({ idleKw = 0 }) => idleKw / PER_HOUR),
    machines.map(({ coldStartKwh = Infinity }) => coldStartKwh),
    nodes.map(({ task }) => up(task.start)),
    hours.map(up),
    own.map(({ kind }) => Number(!!kind)),
    own.map(({ kw = 0 }) => Number(kw > heavyKw)),
    nodes.map(({ isHeld }) => Number(isHeld)),
    nodes.map(({ from }) => up(from)),
    nodes.map(({ startBy }) => down(startBy)),
    nodes.map(({ endBy }) => down(endBy)),
    runStarts(nodes.map(({ task }) => task.machines)),
    slots.map(({ machine }) => machine),
    slots.map(({ previous }) => previous),
    slots.map(({ next }) => next),
    ...arcs(nodes.map(({ after }) => after)),
    ...arcs(followers),
  ]);
  return { numbers, decode };
}
