// What the dates of an enquiry take for granted, in words.
import { t } from '../../../messages';
import { MOST_LOTS } from '../../../planners/schedule/setting/portions';
import type { Delivery } from './delivery';

/** One sentence for each thing that could make the dates wrong. */
export function describeTaken({ order, taken }: Delivery): string[] {
  const words = t.enquiry.taken;
  return [
    taken.beyondSize > 0 && words.beyondSize(taken.beyondSize, MOST_LOTS),
    taken.newFamilyYield !== undefined && words.newFamily(order.alloy, taken.newFamilyYield),
    taken.noRecipe && words.noRecipe(order.alloy),
    taken.noFlask && words.noFlask,
    taken.setAside > 0 && words.setAside(taken.setAside),
  ].filter((sentence) => sentence !== false);
}
