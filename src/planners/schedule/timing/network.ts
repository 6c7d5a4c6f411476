// A finished schedule as a precedence network: how far each task may move, and which must follow which.
import { groupBy, sum } from '../../../foundry/lists';
import { dayOf, SLACK } from '../hours';
import type { Machine, ScheduleProblem, Task } from '../problem';

export interface Node {
  task: Task;
  /** The bounds of its start, and of its end. */
  from: number;
  startBy: number;
  endBy: number;
  /** People have its start, so it stays, though it could have been earlier. */
  isHeld: boolean;
  /** The earlier nodes that it follows, and the hours that must pass between. */
  after: { node: number; lag: number }[];
}

/** What the one plan allows. */
export interface Leeway {
  /** By job id: when it must be done. */
  doneBy(job: string): number;
  /** The hours that bound a heat's start on top of its calendar day. */
  heatDay(start: number): [from: number, to: number];
  /** `pinned` never moves; `issued` keeps its start. */
  hold(task: Task): 'pinned' | 'issued' | undefined;
}

const MINUTE = 1 / 60;

/** `tasks` come by start, and may be a part of a schedule. Each keeps its machines and its turn on them. */
export function networkOf(problem: ScheduleProblem, tasks: readonly Task[], leeway: Leeway): Node[] {
  const { days = [] } = problem;
  const jobs = new Map(problem.jobs.map((job) => [job.id, job]));
  const machines = new Map(problem.machines.map((machine) => [machine.id, machine]));
  const lastOfJob = new Map<string, { node: number; step: number }>();
  const lastOnMachine = new Map<string, number>();
  const nodes = tasks.map((task, place): Node => {
    const hold = leeway.hold(task);
    const node: Node = { task, from: 0, startBy: Infinity, endBy: Infinity, isHeld: !!hold, after: [] };
    const keep = (from: number, to: number): void => {
      node.from = Math.max(node.from, from);
      node.startBy = Math.min(node.startBy, to - MINUTE);
    };
    const { kind, daily } = machines.get(task.machines[0]!)!;
    // Whatever is on a day's list, or counts towards a day's quota, keeps its day.
    let keepsDay = !!(kind ?? daily) || task.fixed !== undefined;
    for (const { job: id, step } of task.steps) {
      const { steps, releaseHours = 0 } = jobs.get(id)!;
      const last = lastOfJob.get(id);
      keepsDay ||= !!steps[step]!.overnight;
      if (!last) keep(releaseHours, Infinity);
      else {
        const { waitHours = 0, overnight } = steps[last.step]!;
        node.after.push({ node: last.node, lag: waitHours });
        if (overnight) keep(days[dayOf(days, tasks[last.node]!.start)] ?? 0, Infinity);
      }
      lastOfJob.set(id, { node: place, step });
      node.endBy = Math.min(node.endBy, leeway.doneBy(id) - (steps[step]!.waitHours ?? 0));
    }
    const day = dayOf(days, task.start);
    if (keepsDay) keep(days[day - 1] ?? 0, days[day] ?? Infinity);
    if (kind === 'melt') keep(...leeway.heatDay(task.start));
    if (hold === 'pinned') keep(task.start, Infinity);
    for (const id of task.machines) {
      if (lastOnMachine.has(id)) node.after.push({ node: lastOnMachine.get(id)!, lag: 0 });
      lastOnMachine.set(id, place);
    }
    return node;
  });
  for (const { machines: ids, kw } of problem.powerLimits ?? []) {
    const sharing = ids.map((id) => machines.get(id)!).filter((machine) => machine.kw);
    if (sum(sharing, (machine) => machine.kw!) > kw) keepApart(nodes, sharing);
  }
  return nodes;
}

/**
 * Tasks on one supply that do not overlap keep their order. Any that overlap afterwards then overlapped in
 * pairs before, and so all at one moment: the limit holds however they move.
 */
function keepApart(nodes: readonly Node[], sharing: readonly Machine[]): void {
  const slots = nodes.flatMap(({ task }, node) => task.machines.map((id) => ({ id, node })));
  const lanes = groupBy(slots, ({ id }) => id);
  for (const machine of sharing)
    for (const other of sharing) {
      if (other === machine) continue;
      const lane = lanes.get(other.id) ?? [];
      let ended = 0;
      for (const { node: place } of lanes.get(machine.id) ?? []) {
        const node = nodes[place]!;
        const { start, end } = node.task;
        const isOver = ({ node: at }: { node: number }): boolean =>
          at < place && nodes[at]!.task.end <= start + SLACK;
        while (ended < lane.length && isOver(lane[ended]!)) ended++;
        if (ended > 0) node.after.push({ node: lane[ended - 1]!.node, lag: 0 });
        for (const [from, to] of other.begun ?? []) {
          if (to <= start + SLACK) node.from = Math.max(node.from, to);
          if (from >= end - SLACK) node.endBy = Math.min(node.endBy, from);
        }
      }
    }
}
