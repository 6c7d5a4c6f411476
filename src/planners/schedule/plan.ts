import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import type { Scenario } from '../../foundry/scenario';
import { NO_MARKS } from '../../foundry/schedule-marks';
import type { Control, Solve } from '../planner';
import { layPins } from './by-hand/pins';
import { Fitter } from './fitting/fitter';
import { remainderOf } from './fitting/remainder';
import { schedulePlanner } from './planner';
import type { SchedulePlan } from './problem';
import type { ScheduleReport } from './report';
import { settingOf } from './setting/setting';
import { writeReport } from './write';

/**
 * Schedules the book through the whole shop, around issued heats and pins. It keeps the issued
 * schedule too, unless there is a `revision`, which asks for a fresh search. Rejects like `Solve`.
 */
export async function planSchedule(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  { stop, iterations, onProgress, revision }: Control<ScheduleReport> = {},
): Promise<ScheduleReport> {
  const settings = scenario.settings.schedule;
  const marks = scenario.schedule ?? NO_MARKS;
  const setting = settingOf(scenario, today);
  const { board, conflicts } = layPins(setting, marks);
  if (marks.issued && !revision) new Fitter(board, setting.names.wishesOf(marks.issued)).fitAll();
  const { problem, complete } = remainderOf(board);

  const write = (plan: SchedulePlan, stopped: boolean): ScheduleReport =>
    writeReport(setting, plan, { method: settings.method, stopped, conflicts });
  const plan = complete(
    await solve(schedulePlanner, problem, {
      ...settings,
      iterations,
      stop,
      onProgress: (spent, best) => onProgress?.(spent, () => write(complete(best()), false)),
    }),
  );
  // Past the calendar's end every machine would seem to work day and night.
  const front = plan.front.filter(({ makespan }) => makespan <= setting.horizon);
  if (front.length === 0) throw new Refusal(t.schedule.beyondCalendar(Math.round(setting.horizon / 24)));
  return write({ ...plan, front }, !!stop?.aborted);
}
