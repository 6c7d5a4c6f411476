import { dayAfter } from '../../src/foundry/calendar';
import { TODAY } from './app';

export const HEADER = 'Order,Part,Alloy,Quantity,Poured weight (kg),Due date';

/** A made-up book in which every order and part is different. */
export function madeUpBook(lines, alloys = 5) {
  const row = (index) =>
    [
      String(index).padStart(5, '0'),
      `Part ${index}`,
      `Alloy ${index % alloys}`,
      1 + (index % 7),
      (5 + ((index * 37) % 900) / 9).toFixed(2),
      dayAfter(TODAY, 3 + ((index * 11) % 60)),
    ].join();
  return [HEADER, ...Array.from({ length: lines }, (_, index) => row(index))].join('\n');
}
