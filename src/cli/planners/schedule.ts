import { aboutYields } from '../../foundry/assumptions';
import { t } from '../../messages';
import { orderName } from '../../planners/label';
import { cli } from '../../messages/en/cli';
import {
  SCHEDULE_PICKS,
  type ScheduleChoice,
  type SchedulePick,
  type ScheduleScope,
} from '../../foundry/scenario';
import { carbonByLine } from '../../planners/schedule/carbon';
import { dayDone, momentAt } from '../../planners/schedule/clock';
import { describeDelay, describeGaps, explain } from '../../planners/schedule/explain';
import { chosenIn, picksOf } from '../../planners/schedule/picks';
import { planSchedule } from '../../planners/schedule/plan';
import { schedulePlanner } from '../../planners/schedule/planner';
import type { SchedulePlan, ScheduleProblem } from '../../planners/schedule/problem';
import type { Saving, ScheduleReport } from '../../planners/schedule/report';
import { viewOf, type ScheduleView } from '../../planners/schedule/view';
import { scheduleTables } from '../../sheets/export/schedule';
import type { PlannerCommand, Printed } from './command';
import { assumedTreatmentFurnaces, withTreatmentFurnaces } from './treat';

const SCOPES: Record<string, ScheduleScope> = { 2: 'twoWeeks', 4: 'fourWeeks' };
export const PICKS: Record<string, SchedulePick> = {
  fastest: 'fastest',
  'on-time': 'onTime',
  'least-carbon': 'leastCarbon',
  balanced: 'balanced',
};

export const scheduleCommand: PlannerCommand<
  ScheduleProblem,
  SchedulePlan,
  { report: ScheduleReport; view?: ScheduleView }
> = {
  planner: schedulePlanner,
  flags: { pick: 'value', weeks: 'value' },

  settings(given, search) {
    return {
      schedule: {
        ...search,
        scope: given.oneOf('weeks', SCOPES) ?? 'all',
        choice: given.oneOf('pick', PICKS) ?? 'balanced',
      },
    };
  },

  assumptions: (scenario, ownShop) => [
    ...(ownShop ? [] : [t.assumptions.furnace(scenario.shop.furnaces[0]!.capacityKg)]),
    ...aboutYields(
      scenario.shop,
      scenario.book.map(({ order }) => order),
    ),
    ...assumedTreatmentFurnaces(scenario).map(({ capacityKg }) => t.schedule.typicalFurnace(capacityKg)),
    ...(scenario.shop.typical.includes('machines') ? [t.works.typical] : []),
  ],

  async plan(scenario, today, { solve, control }) {
    return printedSchedule(
      await planSchedule(withTreatmentFurnaces(scenario), today, solve, control),
      scenario.settings.schedule.choice,
    );
  },

  tables: ({ report, view }, origin) => scheduleTables(report, view, origin),

  remarks: ({ jobs }, { setAside }) =>
    jobs.length === 0
      ? [t.shopRules.noJobs]
      : setAside.map(({ job, step, reason }) => t.shopRules.setAside(job, step, t.shopRules.reasons[reason])),
};

/** As `solve` prints them, with the stage, the clock and each lot's order beside them. */
function tasksOf({ report, machines, lots }: ScheduleView): object[] {
  const tasks = [...new Set(machines.flatMap((machine) => machine.tasks))].sort((a, b) => a.start - b.start);
  return tasks.map((task) => ({
    machines: task.machines.map((machine) => machines[machine]!.name),
    stage: task.stage,
    start: task.start,
    end: task.end,
    from: momentAt(report.origin, task.start),
    to: momentAt(report.origin, task.end),
    light: task.light || undefined,
    steps: task.lots.map((place) => {
      const { line, pieces, tasks: route } = lots[place]!;
      return {
        job: String(place + 1),
        step: route.indexOf(task),
        order: report.lines[line]!.order,
        line: report.lines[line]!.line,
        pieces,
      };
    }),
  }));
}

function tariffRemarks({ tariff, origin }: ScheduleReport, saving?: Saving): string[] {
  if (!tariff || !saving) return [];
  const { week, earliest, laterLines } = saving;
  return [
    cli.saving(earliest.bill - week.bill, earliest.bill, earliest.carbon - week.carbon, laterLines),
    ...(tariff.typicalFrom === undefined ? [] : [cli.typicalWeek(momentAt(origin, tariff.typicalFrom))]),
  ];
}

export function printedSchedule(
  report: ScheduleReport,
  choice: ScheduleChoice,
): Printed<{ report: ScheduleReport; view?: ScheduleView }> {
  const { today, schedules, origin, materialCarbon, gaps, stopped, method } = report;
  const chosen = chosenIn(schedules, choice);
  const view = schedules[chosen] && viewOf(report, schedules[chosen]);
  const picks = picksOf(schedules);
  const front = schedules.map(({ makespan, penalty, carbon, lateLines, bill, saving }, index) => ({
    ...{ makespan, penalty, carbon, lateLines, bill, saving },
    picks: SCHEDULE_PICKS.filter((pick) => picks[pick] === index),
    tasks: index === chosen ? tasksOf(view!) : undefined,
  }));
  const orders = (view ? carbonByLine(view) : []).map(
    ({ order, line, part, due, planned, daysLate, estimate, delay, energyCarbon, materialCarbon }) => ({
      ...{ order, line, part, due, planned, daysLate, estimate, energyCarbon, materialCarbon },
      heldUp: delay && describeDelay(delay),
    }),
  );
  const setAside = report.setAside.map((line) => ({ ...line, ...explain(line.reason) }));
  const outcome = view
    ? t.schedule.figures(
        dayDone(origin, view.schedule.makespan),
        view.schedule.lateLines,
        view.schedule.carbon - materialCarbon,
      )
    : t.schedule.none;
  return {
    report: { report, view },
    result: {
      today,
      method,
      stopped,
      start: momentAt(origin, 0),
      front,
      chosen: view && chosen,
      orders,
      bottleneck: view?.bottleneck,
      materialCarbon,
      setAside,
      gaps,
    },
    remarks: [
      outcome,
      ...tariffRemarks(report, view?.schedule.saving),
      ...describeGaps(report),
      ...setAside.map((line) => `${orderName(line)}: ${line.why} ${line.remedy}`),
    ],
  };
}
