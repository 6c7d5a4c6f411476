// What the chart draws, row by row.
import { t } from '../../../messages';
import { stageName } from '../../../foundry/shop/works';
import { castingName, orderName } from '../../../planners/label';
import { without } from '../../../planners/schedule/hours';
import type { ScheduleView, ViewTask } from '../../../planners/schedule/view';

export const LANE_KINDS = ['machine', 'order'] as const;
export type LaneKind = (typeof LANE_KINDS)[number];

export interface Bar {
  task: ViewTask;
  /** The keys of the lines that it works on. */
  lines: string[];
  label: string;
  /** A place in the palette. */
  colour: number;
  late: boolean;
}

export interface Lane {
  name: string;
  /** A heavier rule parts it from the lane above. */
  startsGroup: boolean;
  /** By start, and never overlapping. */
  bars: Bar[];
  off: [number, number][];
  /** For a machine: its stage, work that is recorded or was begun earlier, and wash heats. */
  stage?: string;
  poured?: [number, number][];
  washes?: [number, number][];
  dueHours?: number;
}

/** By machine, bars have their alloy family's colour; by order, their stage's. */
export function lanesOf(view: ScheduleView, kind: LaneKind): Lane[] {
  return kind === 'machine' ? machineLanes(view) : orderLanes(view);
}

function machineLanes({ machines, lots, report }: ScheduleView): Lane[] {
  return machines.map(({ name, stage, tasks, off, poured, washes }, index) => ({
    name,
    off,
    stage,
    poured,
    washes,
    startsGroup: stage !== machines[index - 1]?.stage,
    bars: tasks.map((task) => {
      const lines = task.lots.map((lot) => report.lines[lots[lot]!.line]!);
      const first = lines[0]!;
      const contents = lines.length > 1 ? t.schedule.lots(lines.length) : first.order || castingName(first);
      const label = task.heat === undefined ? contents : t.tasks.heatTitle(task.heat);
      return { task, lines: lines.map(({ line }) => line), label, colour: first.colour, late: task.late };
    }),
  }));
}

function orderLanes({ lines, lots, stages, machines }: ScheduleView): Lane[] {
  const first = machines.find(({ stage }) => stage !== 'treatment');
  const shopOff = first ? without(first.off, first.poured) : [];
  return lines
    .toSorted((a, b) => a.done - b.done)
    .flatMap((line) =>
      line.lots.map((lot, index) => ({
        name:
          index === 0
            ? `${line.order || orderName(line)} ${line.part ?? line.alloy}`
            : `  ${t.schedule.lot(index + 1, line.lots.length)}`,
        startsGroup: index === 0,
        off: shopOff,
        dueHours: line.dueHours,
        bars: lots[lot]!.tasks.map((task) => ({
          task,
          lines: [line.line],
          label: stageName(task.stage),
          colour: stages.findIndex(({ stage }) => stage === task.stage),
          late: lots[lot]!.late,
        })),
      })),
    );
}
