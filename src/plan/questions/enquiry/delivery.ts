// An enquiry and its answer, as plain data.
import type { Day } from '../../../foundry/calendar';
import type { Order } from '../../../foundry/order';
import type { ReportedLine, ScheduleReport } from '../../../planners/schedule/report';

/** A line of the book that is delivered on a later day. */
export interface Delayed extends ReportedLine {
  from: Day;
  to: Day;
  days: number;
  /** `made`: it was on time, and is now late. */
  late?: 'made' | 'already';
}

export interface Offer {
  /** The days of its first and last heat. Missing where its route has no melt. */
  poured?: [first: Day, last: Day];
  /** The first working day on which its last lot is through the shop. */
  delivered: Day;
  /** Its heats that are under their minimum charge. */
  lightHeats: number;
  /** Those made late first, then the longest delay. */
  delayed: Delayed[];
}

export interface Enquiry {
  /** Its due date is the day that the customer wants. */
  order: Order;
  /** A schedule that is up to date. It saves a search if it holds the whole book. */
  schedule?: ScheduleReport;
}

export const OFFER_KINDS = ['calm', 'wanted', 'rush'] as const;
export type OfferKind = (typeof OFFER_KINDS)[number];

export interface Delivery {
  order: Order;
  /**
   * `calm` delays nothing; it is missing where the schedule cannot hold the book. `rush` is missing
   * where it is no sooner. `wanted` meets a day between the two, and harms the book less than the rush.
   */
  offers: Partial<Record<OfferKind, Offer>>;
  /** The baseline, for the next enquiry. */
  schedule: ScheduleReport;
  /** What the dates take for granted. */
  taken: {
    /** The casting's share of the poured weight, for an alloy that has no family. */
    newFamilyYield?: number;
    noRecipe: boolean;
    /** The shop counts flasks, and the enquiry names none of its types. */
    noFlask: boolean;
    /** Lines of the book that are beyond the schedule's size, or that the shop cannot make. */
    beyondSize: number;
    setAside: number;
  };
}

export function madeLate({ delayed }: Offer): number {
  return delayed.filter(({ late }) => late === 'made').length;
}
