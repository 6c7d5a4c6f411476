import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import type { Scenario } from '../../foundry/scenario';
import { timingOf } from '../../foundry/shop/tariff';
import type { Control, Solve } from '../planner';
import { schedulePlanner } from './planner';
import type { SchedulePlan, ScheduleProblem } from './problem';
import type { ReportedSchedule, ScheduleReport } from './report';
import { withPins } from './setting/pins';
import { MOST_DAYS, settingOf, type Given, type Setting } from './setting/setting';
import { retime } from './timing/retime';
import { writeReport, type Solved } from './write';

/** A ceiling: the timing ends by itself. */
const TIMING_MS = 2000;

export interface ScheduleControl
  extends Control<ScheduleReport>, Pick<ScheduleProblem, 'unsearched' | 'objectives'> {
  /** Without it, the schedule forms its own heats. */
  given?: Given;
  /** The setting for `given`, where it is worked out already. */
  setting?: Setting;
}

/** Schedules the book through the whole shop, around the pins, and times it by the tariff. Rejects like `Solve`. */
export async function planSchedule(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  control: ScheduleControl = {},
): Promise<ScheduleReport> {
  const solved = await solveSchedule(scenario, today, solve, control);
  const { report } = solved;
  const by = timingOf(scenario.shop);
  if (!by || report.stopped || report.schedules.length === 0) return report;
  return retime(scenario, solved, report.schedules, by, solve, {
    ms: TIMING_MS,
    iterations: control.iterations,
  });
}

/** Without the timing, which the one plan leaves until it has chosen its heats. */
export async function solveSchedule(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  control: ScheduleControl,
): Promise<Solved> {
  const { stop, iterations, onProgress, given, unsearched, objectives } = control;
  const settings = scenario.settings.schedule;
  let setting = control.setting ?? settingOf(scenario, today, given);
  for (let isLongest = false; ; isLongest = true) {
    const pinned = withPins(setting, scenario.schedule?.pins ?? []);
    const { problem, conflictsIn } = pinned;
    const write = (plan: SchedulePlan, stopped: boolean): ScheduleReport =>
      writeReport(setting, plan, {
        method: settings.method,
        stopped,
        conflicts: conflictsIn(plan.front[0]!.tasks),
      });
    const plan = await solve(
      schedulePlanner,
      { ...problem, unsearched, objectives },
      {
        ...settings,
        iterations,
        stop,
        onProgress,
      },
    );
    // Past the calendar's end every machine would seem to work day and night.
    const front = plan.front.filter(({ makespan }) => makespan <= setting.horizon);
    const within = { ...plan, front };
    if (front.length > 0) return { report: write(within, !!stop?.aborted), setting, pinned, plan: within };
    if (isLongest) throw new Refusal(t.schedule.beyondCalendar(Math.round(setting.horizon / 24)));
    setting = settingOf(scenario, today, given, MOST_DAYS);
  }
}

/** The same setting, for a search that starts from one of its schedules. */
export function continuing({ setting, pinned, plan, report }: Solved, from?: ReportedSchedule): Setting {
  const { tasks } = plan.front[from ? report.schedules.indexOf(from) : 0]!;
  const start = tasks.filter(
    ({ fixed }) => fixed === undefined || pinned.problem.fixed![fixed]!.by !== undefined,
  );
  return { ...setting, problem: { ...setting.problem, start } };
}
