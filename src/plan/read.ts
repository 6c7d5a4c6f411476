// Everything that follows from the heats and the chosen schedule.
import type { Scenario } from '../foundry/scenario';
import type { MeltReport } from '../planners/melt/report';
import type { OnePlan } from './one-plan';
import { chosenView, datesOf, totalsOf } from './outlook/dates';
import { withNews } from './outlook/news';
import type { DeliveryTotals, Outlook } from './outlook/outlook';
import { onFirstDayOf } from './today/backlogs';
import { readToday } from './today/read';
import { starter } from './today/starts';

/** A plan before it is read. `outlook` is the one that its news follow. */
export type Unread = Omit<OnePlan, 'mould' | 'treat' | 'grind' | 'outlook'> & { outlook?: Outlook };

/** Cheap, so that another schedule of the front can be chosen without a search. */
export function readPlan(
  scenario: Scenario,
  plan: Unread,
  dueFirst: DeliveryTotals | undefined = plan.outlook?.dueFirst,
): OnePlan {
  const view = chosenView(scenario, plan.schedule);
  const dates = datesOf(scenario, view, plan.melt);
  const totals = totalsOf(dates);
  const late = new Set(dates.filter(({ daysLate }) => daysLate > 0).map(({ line }) => line));
  const withStart = starter(view, plan.melt);
  const marked = (report: MeltReport): MeltReport => {
    const counts = ({ lateLines, daysLate }: DeliveryTotals): Partial<DeliveryTotals> => ({
      lateLines,
      daysLate,
    });
    return {
      ...report,
      days: report.days.map((day) => ({
        ...day,
        heats: day.heats.map((heat) => ({
          ...withStart(day.day, heat),
          castings: heat.castings.map((casting) => ({ ...casting, late: late.has(casting.line) })),
        })),
      })),
      totals: { ...report.totals, ...counts(totals) },
      plainTotals: { ...report.plainTotals, ...counts(dueFirst ?? totals) },
    };
  };
  const melt = marked(plan.melt);
  const outlook = {
    today: plan.today,
    dates,
    totals,
    dueFirst,
    bottleneck: view?.bottleneck,
  };
  return {
    ...plan,
    melt,
    byValue: plan.byValue && marked(plan.byValue),
    ...readToday(onFirstDayOf(scenario, plan), view, plan.settled, melt),
    outlook: withNews(outlook, scenario, plan.outlook),
  };
}
