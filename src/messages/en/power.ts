import type { Moment } from '../../foundry/calendar';
import type { Timing } from '../../foundry/shop/tariff';
import { counted, momentText, number } from '../format';

export const power = {
  timing: { price: 'Timing by price', carbon: 'Timing by grid carbon' } as Record<Timing, string>,
  saves: (timing: string, amount: string): string => `${timing} saves ${amount} in the first week`,
  savesNothing: (timing: string): string => `${timing} saves nothing in the first week`,
  against: (timed: string, earliest: string): string =>
    `That week’s work takes ${timed}, against ${earliest} with everything started as early as possible.`,
  electricity: (amount: string): string => `${amount} of electricity`,
  noneLater: 'No line is done later for it.',
  later: (lines: number, days: number): string =>
    `${counted(lines, { one: 'line is', other: 'lines are' })} done later for it, by up to ${counted(days, 'day')}.`,
  moreLate: (lines: number): string =>
    lines > 0
      ? `${counted(lines, { one: 'more line is', other: 'more lines are' })} late.`
      : 'No more lines are late than without it.',
  typicalFrom: (from: Moment): string =>
    `The file does not cover all of the plan: from ${momentText(from)}, its typical week stands in for the hours that it lacks.`,

  front: 'Time against cost',
  bill: 'Electricity cost',
  cheapest: 'Cheapest',
  billChange: (amount: string, isMore: boolean): string => `${amount} ${isMore ? 'dearer' : 'cheaper'}`,

  rate: { price: 'Price', carbon: 'Grid CO₂' } as Record<Timing, string>,
  low: { price: 'Cheap hours', carbon: 'Clean hours' } as Record<Timing, string>,
  high: { price: 'Dear hours', carbon: 'High-carbon hours' } as Record<Timing, string>,
  range: (least: string, most: string): string => `${least} to ${most}`,
  shop: 'Whole shop',
  peak: (kw: number): string => `Peak ${number(kw)}\u00a0kW`,
  limit: (kw: number): string => `Limit ${number(kw)}\u00a0kW`,
  typicalWeek: 'Typical week',

  startAt: (time: string): string => `Start at ${time}`,
  washAt: (time: string): string => `Wash heat at ${time}`,
};
