// What the plan means for the customers.
import type { Day } from '../../foundry/calendar';
import type { LineLabel } from '../../planners/label';
import type { LatePour } from '../../planners/melt/report';
import type { Delay, ScheduleView } from '../../planners/schedule/view';
import type { Facts } from './facts';
import type { Baseline, NewsItem } from './news';

export interface LineDate extends LineLabel {
  /** The day on which its last piece is through its route, or its order's if that ships whole. */
  done: Day;
  /** 0 for a line that is on time, or has no due day. */
  daysLate: number;
  /** It lies beyond the weeks that are timed. */
  estimate?: true;
  promised?: Day;
  /** For a line that is late or misses its promise: it is poured after its pour-by day. */
  pour?: LatePour;
  /** For such a line: what else holds it up. */
  delay?: Delay;
}

export interface DeliveryTotals {
  /** Those that get a date. */
  lines: number;
  lateLines: number;
  daysLate: number;
}

export interface Outlook {
  today: Day;
  /** The latest first, then by due day. Lines without a date are the schedule's `setAside` and the melt's `leftOut`. */
  dates: LineDate[];
  totals: DeliveryTotals;
  /** What going by due date reaches under the same rules. Missing until it is worked out. */
  dueFirst?: DeliveryTotals;
  bottleneck?: ScheduleView['bottleneck'];
  /** `withNews` sets these three. Broken promises come first. */
  news?: NewsItem[];
  facts?: Facts;
  /** Missing on a scenario's first day. */
  since?: Baseline;
}
