// When each line is done, and whether that is late. Every date and every count of late lines comes from here.
import { greatest } from '../../foundry/lists';
import { runStarts } from '../numbers';
import type { ReportedLine, ReportedSchedule, ScheduleReport } from './report';

/** By line: the hour at which its last piece is through its route, or the last of the order that it ships with. */
export function doneHoursOf(
  { lines, lots }: Pick<ScheduleReport, 'lines' | 'lots'>,
  { end }: Pick<ReportedSchedule, 'end'>,
): number[] {
  const firstSteps = runStarts(lots.map(({ stages }) => stages));
  const done = lines.map(({ untimedHours = 0 }) => untimedHours);
  for (const [lot, { line, stages, coolingHours }] of lots.entries())
    done[line] = Math.max(
      done[line]!,
      end[firstSteps[lot + 1]! - 1]! + (stages.at(-1) === 'melting' ? coolingHours : 0),
    );
  const shipped = new Map<string | undefined, number>();
  for (const [line, { shipment }] of lines.entries())
    if (shipment !== undefined) shipped.set(shipment, Math.max(shipped.get(shipment) ?? 0, done[line]!));
  return lines.map(({ shipment }, line) => shipped.get(shipment) ?? done[line]!);
}

/** When all is done, with the work that a schedule of that makespan does not time. */
export function allDoneHours({ lines }: Pick<ScheduleReport, 'lines'>, makespan: number): number {
  return greatest(lines, ({ untimedHours = 0 }) => untimedHours, makespan);
}

/** A line is late if it is done after its due day. */
export function isLate(done: number, { dueHours = Infinity, partial }: ReportedLine): boolean {
  return !partial && done > dueHours + 1 / 3600;
}
