// The one plan, of which every screen, card and date is a view. Plain data that is stored as it is.
import type { Highs } from 'highs';
import type { Day } from '../foundry/calendar';
import type { Department } from '../foundry/tickets';
import type { Revision } from '../planners/by-hand/wishes';
import type { Charges } from '../planners/charge/report';
import type { GrindReport } from '../planners/grind/report';
import type { MeltReport } from '../planners/melt/report';
import type { Control } from '../planners/planner';
import type { ScheduleReport } from '../planners/schedule/report';
import type { TreatReport } from '../planners/treat/report';
import type { Outlook } from './outlook/outlook';
import type { MouldReport } from './today/mould';
import type { SettledWork } from './today/work';

export interface OnePlan {
  /** The day on which it was made. */
  today: Day;
  /** The heats for the whole book. */
  melt: MeltReport;
  /** For the aim priority × kg: the answer to its question. Unless that is the whole book, `melt` begins with its days. */
  byValue?: MeltReport;
  /** All of its schedules have the same heats. The rest is read from the one that the settings choose. */
  schedule: ScheduleReport;
  mould: MouldReport;
  treat: TreatReport;
  grind: GrindReport;
  /** For a shop with materials, once the search has ended. Each heat's own charge is in `melt`. */
  charges?: Charges;
  outlook: Outlook;
  settled: SettledWork;
  /** By line key: the days by which the melt plan pours lines that the schedule needs sooner than their routes say. */
  aims: [line: string, day: Day][];
  /** A print of the orders, the shop and the wishes that it answers, without what is recorded. */
  basis: string;
}

export interface PlanControl extends Omit<Control<OnePlan>, 'revision'> {
  /** `spent` runs from 0 to 1. `best` is given when there is a better plan than the one last asked for. */
  onProgress?: (spent: number, best?: () => OnePlan) => void;
  /** The budget for the whole plan, in place of the settings' or the usual one. */
  ms?: number;
  /** Setting up counts towards `ms`, even where that leaves nothing for the searches. */
  strictly?: boolean;
  /** A change by hand. With no tickets, the department starts afresh; so does the schedule, which has none. */
  revision?: Revision & { of: Department | 'schedule' };
  /** Spares the due-first plan, for an answer that does not show it. */
  withoutDueFirst?: boolean;
  /** Changes the heats of `previous` only where that gains at once, so that what moves has a cause. */
  gently?: boolean;
  /** Called only for a shop with materials, after the search. Without it, the plan has no charges. */
  highs?: () => Promise<Highs>;
}
