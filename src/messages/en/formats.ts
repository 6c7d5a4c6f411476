import type { Plural } from '../format';

/** The words that format.ts needs. */
export const formats = {
  days: { one: 'day', other: 'days' } as Plural,
  hours: { other: 'h' } as Plural,
  quoted: (text: string): string => `"${text}"`,
};
