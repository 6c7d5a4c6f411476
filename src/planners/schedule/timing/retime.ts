// The last pass of the one plan: the finished schedules, timed by the tariff.
import { daysBetween } from '../../../foundry/calendar';
import { greatest, sum } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { tariffSteps, type Timing } from '../../../foundry/shop/tariff';
import type { Search, Solve } from '../../planner';
import { dayDone, hoursAt, momentAt } from '../clock';
import { doneHoursOf } from '../dates';
import { meterOf } from '../meter';
import { chosenIn, picksOf } from '../picks';
import { schedulePlanner } from '../planner';
import type { ScheduleProblem, Task } from '../problem';
import type { ReportedSchedule, Saving, ScheduleReport } from '../report';
import { scorer } from '../score';
import { washTimes, writeReport, type Solved } from '../write';
import { leewayOf } from './leeway';
import { networkOf } from './network';
import { byStart, timingPlanner, type TimingPlan } from './planner';

const WEEK_DAYS = 7;
/** The tariff reaches so far past the last task, since work may move. */
const SPARE_HOURS = 14 * 24;
/** Of the budget: for the chosen schedule, and for the thrifty one. The others share the rest. */
const CHOSEN_SHARE = 0.4;
const THRIFTY_SHARE = 0.3;
/** A thrifty schedule must save this share of the week's bill, or carbon, on top of what is saved anyway. */
const LEAST_GAIN = 0.005;
/** The descent ends by itself, most often long before this many steps. */
const STEPS_PER_ITERATION = 100;

export type TimingControl = Pick<Search, 'stop' | 'iterations'> & { ms: number; withoutThrifty?: boolean };

interface Timed extends TimingPlan {
  /** As it was before it was timed. */
  before: ReportedSchedule;
  thrifty?: true;
}

/** `shown` are those of the solved schedules that the plan keeps. Rejects like `Solve`. */
export async function retime(
  scenario: Scenario,
  solved: Solved,
  shown: readonly ReportedSchedule[],
  by: Timing,
  solve: Solve,
  control: TimingControl,
): Promise<ScheduleReport> {
  return new Retiming(scenario, solved, by, solve, control).report(shown);
}

class Retiming {
  private readonly shop: ScheduleProblem;
  private readonly typicalFrom?: number;

  constructor(
    private readonly scenario: Scenario,
    private readonly solved: Solved,
    private readonly by: Timing,
    private readonly solve: Solve,
    private readonly control: TimingControl,
  ) {
    const { origin, schedules } = solved.report;
    const hours = greatest(schedules, ({ makespan }) => makespan) + SPARE_HOURS;
    const { steps, typicalFrom } = tariffSteps(scenario.shop, momentAt(origin, 0), hours)!;
    this.shop = { ...solved.pinned.problem, tariff: steps };
    this.typicalFrom = typicalFrom === undefined ? undefined : hoursAt(origin, typicalFrom);
  }

  async report(shown: readonly ReportedSchedule[]): Promise<ScheduleReport> {
    const { report, plan, setting } = this.solved;
    const chosen = chosenIn(shown, this.scenario.settings.schedule.choice);
    const all: Timed[] = [];
    for (const [place, before] of shown.entries()) {
      const share = place === chosen ? CHOSEN_SHARE : (1 - CHOSEN_SHARE - THRIFTY_SHARE) / (shown.length - 1);
      const { tasks } = plan.front[report.schedules.indexOf(before)]!;
      all.push({ before, ...(await this.time(tasks, share, doneHoursOf(report, before))) });
    }
    const onTime = all[picksOf(shown).onTime]!;
    const thrifty = !this.control.withoutThrifty && (await this.thrifty(onTime));
    if (thrifty) all.push(thrifty);

    const setAside = new Set(plan.setAside.map(({ job }) => job));
    const score = scorer(
      this.shop,
      this.shop.jobs.filter(({ id }) => !setAside.has(id)),
    );
    const front = all.map(({ timed }) => byStart(timed)).map((tasks) => ({ ...score(tasks), tasks }));
    const written = writeReport(setting, { ...plan, front }, report);
    const schedules = written.schedules.map((schedule, place): ReportedSchedule => {
      const { before, thrifty } = all[place]!;
      return {
        ...schedule,
        // The choice of the schedule that delivers best must not turn on the hours that timing has used up.
        cost: before.cost,
        bill: front[place]!.cost,
        saving: { ...this.weekOf(all[place]!), ...this.delay(thrifty ? onTime.before : before, schedule) },
        washes: washTimes(setting, front[place]!.tasks),
        ...(thrifty && { thrifty }),
      };
    });
    const { by, typicalFrom } = this;
    return {
      ...written,
      schedules: schedules.sort((a, b) => a.makespan - b.makespan),
      tariff: { steps: this.shop.tariff!, by, typicalFrom },
    };
  }

  private search(share: number, steps = 1): Search {
    const { stop, iterations, ms } = this.control;
    const { seed } = this.scenario.settings.schedule;
    return { method: 'auto', seed, stop, ms: share * ms, iterations: iterations && steps * iterations };
  }

  /** Without `done`, the tasks are a part of a schedule. */
  private time(tasks: readonly Task[], share: number, done?: number[]): Promise<TimingPlan> {
    const { shop, by, solved } = this;
    const nodes = networkOf(shop, tasks, leewayOf(this.scenario, solved.setting, tasks, done));
    const problem = { shop, by, nodes, setAside: done && solved.plan.setAside };
    return this.solve(timingPlanner, problem, this.search(share, STEPS_PER_ITERATION));
  }

  /** The heats take their best hours as if nothing came after them, and the rest is scheduled again around them. */
  private async thrifty(usual: Timed): Promise<Timed | undefined> {
    const { pinned, setting, report } = this.solved;
    const given = pinned.problem.fixed ?? [];
    const tasks = byStart(usual.timed);
    const settled = tasks.filter(({ fixed }) => fixed !== undefined && given[fixed]!.by === undefined);
    const { timed } = await this.time(settled, THRIFTY_SHARE / 4);
    if (timed.every((task, place) => task === settled[place])) return undefined;
    const starts = new Map(timed.map(({ fixed, start }) => [fixed, start]));
    const fixed = given.map((task, place) => ({ ...task, start: starts.get(place) ?? task.start }));
    const plan = await this.solve(
      schedulePlanner,
      { ...pinned.problem, fixed, start: tasks, objectives: ['penalty'] },
      this.search(THRIFTY_SHARE / 2),
    );
    const found = plan.front[0]!;
    const isOnItsDay = ({ fixed: place, start }: Task): boolean =>
      place === undefined || start <= (fixed[place]!.by ?? fixed[place]!.start) + 1 / 60;
    if (!found.tasks.every(isOnItsDay) || found.makespan > setting.horizon) return undefined;
    const before = writeReport(setting, plan, report).schedules[0]!;
    const result = await this.time(found.tasks, THRIFTY_SHARE / 4, doneHoursOf(report, before));
    const what = this.by === 'price' ? 'bill' : 'carbon';
    const [own, other] = [this.weekOf(result), this.weekOf(usual)];
    const gain = own.earliest[what] - own.week[what] - (other.earliest[what] - other.week[what]);
    return gain > LEAST_GAIN * Math.abs(other.week[what]) ? { ...result, before, thrifty: true } : undefined;
  }

  /** Both sides meter the same tasks, so that work which only leaves the week saves nothing. */
  private weekOf({ timed, earliest }: TimingPlan): Pick<Saving, 'week' | 'earliest'> {
    const end = this.solved.setting.clock.nextMidnight(0) + 24 * (WEEK_DAYS - 1);
    const meter = meterOf(this.shop);
    const read = (tasks: Task[]): Saving['week'] => {
      const { cost, carbon } = meter.total(byStart(tasks.filter((_, place) => earliest[place]!.start < end)));
      return { bill: cost, carbon };
    };
    return { week: read(timed), earliest: read(earliest) };
  }

  private delay(before: ReportedSchedule, after: ReportedSchedule): Omit<Saving, 'week' | 'earliest'> {
    const { report } = this.solved;
    const [was, is] = [doneHoursOf(report, before), doneHoursOf(report, after)];
    const days = is.map((hours, line) =>
      daysBetween(dayDone(report.origin, was[line]!), dayDone(report.origin, hours)),
    );
    return {
      laterLines: sum(days, (later) => Number(later > 0)),
      mostDaysLater: greatest(days, Number),
      moreLateLines: after.lateLines - before.lateLines,
    };
  }
}
