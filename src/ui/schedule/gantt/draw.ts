// Paints the part of the chart that is in view. Axis and bars share one scale and one canvas, so they cannot drift apart.
import { scaleUtc } from 'd3-scale';
import { t } from '../../../messages';
import { briefDay, briefWeekday, clockTime } from '../../../messages/format';
import type { TaskPin } from '../../../foundry/schedule-marks';
import { HOUR_MS, momentAt } from '../../../planners/schedule/clock';
import type { Rate } from '../../../planners/schedule/electricity';
import type { ViewTask } from '../../../planners/schedule/view';
import type { Frame } from './frame';
import type { Inks } from './inks';
import type { Bar, Lane } from './lanes';

export const AXIS_HEIGHT = 26;
export const LANE_HEIGHT = 27;
const INSET = 4;
const TICK_PIXELS = 100;
/** How strongly other lines' bars show while one is followed. */
const FADED = 0.16;
const NARROWEST_FOLLOWED = 3;
/** How strongly the cheapest and the dearest hours are tinted. */
export const SHADE = 0.17;
/** Bars are light in both themes. */
const ON_BAR = '#16181d';

export interface Scene {
  lanes: Lane[];
  /** None without a tariff. */
  rates: Rate[];
  frame: Frame;
  origin: number;
  width: number;
  height: number;
  namesWidth: number;
  scrollTop: number;
  /** The key of the line whose bars stand out. */
  followed?: string;
  pinned: ReadonlyMap<ViewTask, TaskPin>;
  /** The one task that can be dragged. */
  selected?: ViewTask;
  landing?: Landing;
}

/** Where the selected task would be if it were dropped now. */
export interface Landing {
  lane: number;
  start: number;
}

type Pen = CanvasRenderingContext2D;
type Scale = (hours: number) => number;

/** Plain arithmetic, since a frame may call it for every task of the schedule. */
export function scaleOf({ frame: { from, to }, namesWidth, width }: Scene): Scale {
  const pixelsPerHour = (width - namesWidth) / (to - from);
  return (hours) => namesWidth + (hours - from) * pixelsPerHour;
}

function visibleLanes({ lanes, height, scrollTop }: Scene): { lane: Lane; top: number }[] {
  const first = Math.max(0, Math.floor(scrollTop / LANE_HEIGHT));
  return lanes
    .slice(first, first + Math.ceil(height / LANE_HEIGHT) + 1)
    .map((lane, index) => ({ lane, top: AXIS_HEIGHT + (first + index) * LANE_HEIGHT - scrollTop }));
}

function filler(
  pen: Pen,
  inks: Inks,
): (token: string, x: number, y: number, across: number, down: number) => void {
  return (token, ...box) => {
    pen.fillStyle = inks.token(token);
    pen.fillRect(...box);
  };
}

/** All that moves with time: the tariff's tints, the rules and the bars. */
export function drawPlot(pen: Pen, scene: Scene, inks: Inks): void {
  const { width, height } = scene;
  const [xOf, fill] = [scaleOf(scene), filler(pen, inks)];
  fill('surface', 0, 0, width, height);

  for (const { from, to, tone } of scene.rates) {
    if (tone === 0 || to < scene.frame.from || from > scene.frame.to) continue;
    const [left, right] = [Math.round(xOf(from)), Math.round(xOf(to))];
    pen.globalAlpha = SHADE * Math.abs(tone);
    fill(tone < 0 ? 'good' : 'accent', left, 0, right - left, height);
  }
  pen.globalAlpha = 1;

  for (const { hours } of ticksOf(scene)) fill('rule', Math.round(xOf(hours)), 0, 1, height);
  for (const { lane, top } of visibleLanes(scene)) {
    drawLane(pen, scene, inks, xOf, lane, top);
    if (lane.startsGroup) fill('rule', 0, top, width, 1);
  }
}

/** Over the plot's left edge. */
export function drawNames(pen: Pen, scene: Scene, inks: Inks): void {
  const { height, namesWidth } = scene;
  const fill = filler(pen, inks);
  fill('surface', 0, 0, namesWidth, height);
  for (const { lane, top } of visibleLanes(scene)) {
    const { followed } = scene;
    const standsOut = followed === undefined || lane.bars.some(({ lines }) => lines.includes(followed));
    pen.fillStyle = inks.token(standsOut ? 'ink' : 'muted');
    pen.fillText(shortened(pen, lane.name, namesWidth - 18), 12, top + LANE_HEIGHT / 2);
    if (lane.startsGroup) fill('rule', 0, top, namesWidth, 1);
  }
}

/** Over the plot and the names, with the place where a dragged task would land. */
export function drawAxis(pen: Pen, scene: Scene, inks: Inks): void {
  const { width, height, namesWidth } = scene;
  const [xOf, fill, ticks] = [scaleOf(scene), filler(pen, inks), ticksOf(scene)];
  fill('surface', 0, 0, width, AXIS_HEIGHT);
  fill('outline', 0, AXIS_HEIGHT - 1, width, 1);
  fill('rule', namesWidth - 1, 0, 1, height);
  for (const [index, { hours, label }] of ticks.entries()) {
    fill('outline', Math.round(xOf(hours)), 6, 1, AXIS_HEIGHT - 6);
    pen.fillStyle = inks.token('muted');
    const next = ticks[index + 1];
    pen.fillText(label, xOf(hours) + 5, AXIS_HEIGHT / 2, next && xOf(next.hours) - xOf(hours) - 8);
  }
  if (scene.selected && scene.landing) drawLanding(pen, scene, inks, scene.selected, scene.landing);
}

/** Its time stands on the axis, where no finger covers it. */
function drawLanding(pen: Pen, scene: Scene, inks: Inks, task: ViewTask, { lane, start }: Landing): void {
  const xOf = scaleOf(scene);
  const [x, top] = [xOf(start), AXIS_HEIGHT + lane * LANE_HEIGHT - scene.scrollTop];
  const text = t.tasks.at([scene.lanes[lane]!.name.trim()], momentAt(scene.origin, start));
  const wide = pen.measureText(text).width + 16;
  const left = Math.max(0, Math.min(x, scene.width - wide));
  pen.fillStyle = inks.token('accent');
  pen.fillRect(x - 1, AXIS_HEIGHT, 2, top - AXIS_HEIGHT + LANE_HEIGHT);
  pen.fillRect(x, top + 2, Math.max(4, xOf(start + task.hours) - x), LANE_HEIGHT - 4);
  pen.fillRect(left - 1, 0, wide, AXIS_HEIGHT);
  pen.fillStyle = inks.token('on-accent');
  pen.fillText(text, left + 7, AXIS_HEIGHT / 2);
}

/** A pin's head on the bar's corner: filled where the time is pinned too. */
function drawPin(pen: Pen, inks: Inks, x: number, y: number, { start }: TaskPin): void {
  pen.beginPath();
  pen.arc(x, y, 4, 0, 2 * Math.PI);
  pen.fillStyle = inks.token(start === undefined ? 'surface' : 'ink');
  pen.strokeStyle = inks.token(start === undefined ? 'ink' : 'surface');
  pen.fill();
  pen.stroke();
}

function ticksOf({ frame, origin, width, namesWidth }: Scene): { hours: number; label: string }[] {
  const dates = scaleUtc([origin + frame.from * HOUR_MS, origin + frame.to * HOUR_MS], [0, 1]).ticks(
    Math.max(2, (width - namesWidth) / TICK_PIXELS),
  );
  const pixelsPerHour = (width - namesWidth) / (frame.to - frame.from);
  const ticks: { hours: number; label: string }[] = [];
  for (const date of dates) {
    const hours = (date.getTime() - origin) / HOUR_MS;
    // Where a month ends, two ticks can fall on neighbouring days.
    if ((hours - (ticks.at(-1)?.hours ?? -Infinity)) * pixelsPerHour < 0.7 * TICK_PIXELS) continue;
    const moment = momentAt(origin, hours);
    const isNewDay =
      ticks.length === 0 || moment.slice(0, 10) !== momentAt(origin, ticks.at(-1)!.hours).slice(0, 10);
    const day = briefDay(moment.slice(0, 10));
    ticks.push({
      hours,
      label: moment.endsWith('00:00')
        ? day
        : isNewDay
          ? `${briefWeekday(moment.slice(0, 10))} ${clockTime(moment)}`
          : clockTime(moment),
    });
  }
  return ticks;
}

function drawLane(
  pen: Pen,
  { frame, followed, namesWidth, pinned, selected, landing }: Scene,
  inks: Inks,
  xOf: Scale,
  lane: Lane,
  top: number,
): void {
  const off = lane.off.filter(([from, to]) => to > frame.from && from < frame.to);
  pen.fillStyle = inks.token('sunken');
  for (const [from, to] of off) pen.fillRect(xOf(from), top, xOf(to) - xOf(from), LANE_HEIGHT);

  const [y, tall] = [top + INSET, LANE_HEIGHT - 2 * INSET];
  const write = (text: string, from: number, to: number, ink: string): void => {
    if (to - from <= 30 || pen.measureText(text).width >= to - from - 6) return;
    pen.fillStyle = ink;
    pen.fillText(text, from + 4, y + tall / 2 + 1);
  };
  const block = ([from, to]: [number, number], token: string, label: string): void => {
    if (to < frame.from || from > frame.to) return;
    pen.fillStyle = inks.token(token);
    pen.fillRect(xOf(from), y, Math.max(1, xOf(to) - xOf(from) - 1), tall);
    write(label, Math.max(namesWidth, xOf(from)), xOf(to), inks.token('surface'));
  };
  pen.globalAlpha = followed === undefined ? 1 : FADED;
  for (const window of lane.poured ?? []) block(window, 'good', t.tasks.key.begun);
  for (const window of lane.washes ?? []) block(window, 'ink', t.tasks.key.wash);
  const marks: (() => void)[] = [];
  /** The columns of pixels in which the last bar began, and the last late one. */
  let [drawnAt, lateAt] = [NaN, NaN];
  for (const bar of lane.bars) {
    const { start, end, hours, isBatch } = bar.task;
    if (end < frame.from) continue;
    if (start > frame.to) break;
    const x = xOf(start);
    const wide = Math.max(1, xOf(end) - x - 1);
    const [column, pin] = [Math.floor(x), pinned.get(bar.task)];
    const isFollowed = followed !== undefined && bar.lines.includes(followed);
    // Seen from afar, thousands of bars share their pixels, and one of each says as much.
    if (wide === 1 && column === (bar.late ? lateAt : drawnAt) && !isFollowed && !pin) continue;
    drawnAt = column;
    if (bar.late) lateAt = column;
    pen.globalAlpha = followed === undefined || isFollowed ? 1 : landing ? 0.55 : FADED;
    pen.fillStyle = inks.token('tint-soft', bar.colour);
    // Where a step pauses over off time, only a thread joins its parts.
    let [from, labelFrom, labelTo] = [x, x, x];
    const part = (to: number): void => {
      if (to <= from) return;
      pen.fillRect(from, y, to - from, tall);
      if (to - Math.max(from, namesWidth) > labelTo - labelFrom)
        [labelFrom, labelTo] = [Math.max(from, namesWidth), to];
    };
    if (end - start > hours + 1e-6) {
      pen.fillRect(x, y + tall / 2 - 1, wide, 2);
      for (const [offFrom, offTo] of off) {
        if (offTo <= start || offFrom >= end) continue;
        part(xOf(offFrom));
        from = xOf(offTo);
      }
    }
    part(x + wide);
    if (bar.late) {
      pen.fillStyle = inks.token('bad');
      pen.fillRect(x, y + tall, wide, 3);
    }
    if (isBatch && wide > 3) {
      pen.strokeStyle = inks.token('ink');
      pen.strokeRect(x + 0.5, y + 0.5, wide - 1, tall - 1);
    }
    write(bar.label, labelFrom, labelTo, ON_BAR);
    // A line that takes weeks has bars of a pixel, which would be lost among the tints.
    if (isFollowed && wide < NARROWEST_FOLLOWED)
      marks.push(() => {
        pen.fillStyle = inks.token('ink');
        pen.fillRect(x, y, NARROWEST_FOLLOWED, tall);
      });
    if (bar.task === selected)
      marks.push(() => {
        pen.strokeStyle = inks.token('accent');
        pen.lineWidth = 3;
        pen.strokeRect(x - 1.5, y - 1.5, wide + 3, tall + 3);
        pen.lineWidth = 1;
      });
    if (pin) marks.push(() => drawPin(pen, inks, x + 1, y + 1, pin));
  }
  pen.globalAlpha = 1;
  // After all bars, so that no neighbour covers them.
  for (const mark of marks) mark();
  if (lane.dueHours !== undefined) {
    pen.fillStyle = inks.token('ink');
    pen.fillRect(xOf(lane.dueHours) - 1, top + 1, 2, LANE_HEIGHT - 2);
  }
}

function shortened(pen: Pen, text: string, width: number): string {
  let kept = text.slice(0, 60);
  if (pen.measureText(kept).width <= width) return kept;
  while (kept.length > 1 && pen.measureText(`${kept}…`).width > width) kept = kept.slice(0, -1);
  return `${kept}…`;
}

/** The bar nearest to a tap in its lane, if any is within a finger's reach. */
export function barAt(scene: Scene, x: number, y: number): Bar | undefined {
  const REACH = 22;
  const xOf = scaleOf(scene);
  const bars =
    y > AXIS_HEIGHT
      ? (scene.lanes[Math.floor((y - AXIS_HEIGHT + scene.scrollTop) / LANE_HEIGHT)]?.bars ?? [])
      : [];
  const distance = ({ task }: Bar): number => Math.max(xOf(task.start) - x, x - xOf(task.end), 0);
  const nearest = bars.reduce<Bar | undefined>(
    (best, bar) => (best && distance(best) <= distance(bar) ? best : bar),
    undefined,
  );
  return nearest && x >= scene.namesWidth && distance(nearest) <= REACH ? nearest : undefined;
}
