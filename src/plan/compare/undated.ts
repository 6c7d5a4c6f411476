import type { Line } from '../../foundry/order';
import type { OnePlan } from '../one-plan';

/** The lines that the shop cannot make. One that the user holds back is not among them. */
export function undatedIn({ melt, schedule }: OnePlan, book: readonly Line[]): Line[] {
  const keys = new Set([...melt.leftOut, ...schedule.setAside].map(({ line }) => line));
  return book.filter(({ key, hold }) => keys.has(key) && !hold);
}
