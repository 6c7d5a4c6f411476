import { defaultSettings } from '../../foundry/scenario';
import type { OnePlan } from '../../plan/one-plan';
import { planAll } from '../../plan/plan-all';
import { cli } from '../../messages/en/cli';
import type { ScheduleView } from '../../planners/schedule/view';
import { loadHighs } from '../highs';
import { chargeRemarks } from './charge';
import type { PlanCommand } from './command';
import { grindCommand, printedGrind, withGrinders } from './grind';
import { meltCommand, printedMelt } from './melt';
import { PICKS, printedSchedule, scheduleCommand } from './schedule';
import { printedTreat, treatCommand, withTreatmentFurnaces } from './treat';

export const allCommand: PlanCommand<{ plan: OnePlan; view?: ScheduleView }> = {
  planner: { name: 'all', kernel: 'melt', methods: ['auto'] },
  flags: { pick: 'value', 'lead-days': 'value' },

  settings(given, { seed }) {
    const { melt, treat, grind, schedule } = defaultSettings();
    return {
      melt: { ...melt, seed },
      treat: { ...treat, seed },
      grind: { ...grind, seed },
      schedule: { ...schedule, seed, choice: given.oneOf('pick', PICKS) ?? 'onTime' },
    };
  },

  shop: meltCommand.shop,

  assumptions: (scenario, ownShop) => [
    ...new Set(
      [meltCommand, treatCommand, grindCommand, scheduleCommand].flatMap((part) =>
        part.assumptions(scenario, ownShop),
      ),
    ),
  ],

  async plan(scenario, today, { solve, control, settings: { ms } }) {
    const plan = await planAll(withGrinders(withTreatmentFurnaces(scenario)), today, solve, {
      ...control,
      ms,
      strictly: ms !== undefined,
      highs: loadHighs,
    });
    const [melt, treat, grind] = [printedMelt(plan.melt), printedTreat(plan.treat), printedGrind(plan.grind)];
    const schedule = printedSchedule(plan.schedule, scenario.settings.schedule.choice);
    const { totals, dueFirst } = plan.outlook;
    return {
      report: { plan, view: schedule.report.view },
      result: {
        melt: melt.result,
        treat: treat.result,
        grind: grind.result,
        schedule: schedule.result,
        mould: plan.mould,
        charges: plan.charges,
        totals,
        dueFirst,
      },
      remarks: [
        cli.onTime(totals.lines, totals.lateLines, dueFirst?.lateLines),
        ...melt.remarks,
        ...chargeRemarks(plan, scenario.shop),
        ...schedule.remarks,
      ],
    };
  },

  tables({ plan, view }, origin) {
    const [first, ...others] = scheduleCommand.tables({ report: plan.schedule, view }, origin);
    const departments = [
      meltCommand.tables(plan.melt, origin),
      treatCommand.tables(plan.treat, origin),
      grindCommand.tables(plan.grind, origin),
    ];
    return [first, ...departments.map(([work]) => work), ...others];
  },
};
