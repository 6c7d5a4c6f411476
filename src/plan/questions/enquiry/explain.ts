// What the dates of an enquiry take for granted, in words.
import { t } from '../../../messages';
import type { Delivery } from './delivery';

/** One sentence for each thing that could make the dates wrong. */
export function describeTaken({ order, taken }: Delivery): string[] {
  const words = t.enquiry.taken;
  return [
    taken.newFamilyYield !== undefined && words.newFamily(order.alloy, taken.newFamilyYield),
    taken.noRecipe && words.noRecipe(order.alloy),
    taken.noFlask && words.noFlask,
    taken.undated > 0 && words.undated(taken.undated),
  ].filter((sentence) => sentence !== false);
}
