// The answer to an enquiry, as plain data.
import type { BookAndShop } from '../../../foundry/book/edits';
import type { Day } from '../../../foundry/calendar';
import type { Order } from '../../../foundry/order';
import type { Shift } from '../../compare/shifts';
import type { OnePlan } from '../../one-plan';

export interface Offer {
  /** A working day by which `plan` has the last piece through the shop. */
  promised: Day;
  /** The days of its first and last heat. Missing where it is poured already. */
  poured?: [first: Day, last: Day];
  /** The date lies beyond the weeks that are timed. */
  estimate?: true;
  /** Its heats that are under their minimum charge. */
  lightHeats: number;
  /** The lines that become late, and then the late ones that become later. */
  delayed: Shift[];
  /** The book with the promised line in it, and the plan that answers just that. Accepting keeps both. */
  change: BookAndShop;
  plan: OnePlan;
}

export const OFFER_KINDS = ['calm', 'rush'] as const;
export type OfferKind = (typeof OFFER_KINDS)[number];

export interface Delivery {
  /** Its due date is the day that the customer wants. */
  order: Order;
  /**
   * `calm` makes no other line late. `rush` is the wanted day, or the first one after it that can be had
   * at other lines' cost; it is missing where it is no sooner.
   */
  offers: Partial<Record<OfferKind, Offer>>;
  /** What the dates take for granted. */
  taken: {
    /** The casting's share of the poured weight, for an alloy that has no family. */
    newFamilyYield?: number;
    noRecipe: boolean;
    /** The shop counts flasks, and the enquiry names none of its types. */
    noFlask: boolean;
    /** Lines of the book that the shop cannot make. */
    undated: number;
  };
}

export function madeLate({ delayed }: Offer): number {
  return delayed.filter(({ late }) => late === 'made').length;
}
