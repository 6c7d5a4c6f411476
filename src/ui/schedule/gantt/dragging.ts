// Where a bar that is being dragged would land.
import { HOUR_MS } from '../../../planners/schedule/clock';
import type { ViewTask } from '../../../planners/schedule/view';
import { AXIS_HEIGHT, LANE_HEIGHT, scaleOf, type Landing, type Scene } from './draw';

const FINGER = 44;
/** A bar that is dragged straight up or down keeps its time. */
const STEADY_PIXELS = 12;
const SNAP_HOURS = [0.25, 0.5, 1];
const SNAP_PIXELS = 3;

/** The lane in which a finger at this point holds the selected bar, if it does. */
export function heldLane(scene: Scene, x: number, y: number): number | undefined {
  const { selected, lanes, scrollTop, namesWidth } = scene;
  if (!selected || x < namesWidth || y < AXIS_HEIGHT) return undefined;
  const xOf = scaleOf(scene);
  const [left, right] = [xOf(selected.start), xOf(selected.end)];
  if (Math.abs(x - (left + right) / 2) > Math.max(FINGER, right - left) / 2) return undefined;
  const lane = lanes.findIndex(
    ({ bars }, index) =>
      Math.abs(AXIS_HEIGHT + (index + 0.5) * LANE_HEIGHT - scrollTop - y) <= FINGER / 2 &&
      bars.some(({ task }) => task === selected),
  );
  return lane < 0 ? undefined : lane;
}

/** It stays among the machines of its stage, and on its own where several work on it. */
export function landingOf(scene: Scene, task: ViewTask, from: number, across: number, down: number): Landing {
  const { lanes, frame, width, namesWidth, origin } = scene;
  const open =
    task.machines.length > 1 ? [] : [...lanes.keys()].filter((lane) => lanes[lane]!.stage === task.stage);
  const pointed = from + down / LANE_HEIGHT;
  const lane = open.reduce(
    (best, other) => (Math.abs(other - pointed) < Math.abs(best - pointed) ? other : best),
    from,
  );
  if (Math.abs(across) < STEADY_PIXELS) return { lane, start: task.start };

  const pixelsPerHour = (width - namesWidth) / (frame.to - frame.from);
  const snap = SNAP_HOURS.find((hours) => hours * pixelsPerHour >= SNAP_PIXELS) ?? 1;
  const clock = origin / HOUR_MS + task.start + across / pixelsPerHour;
  return { lane, start: Math.max(0, Math.round(clock / snap) * snap - origin / HOUR_MS) };
}
