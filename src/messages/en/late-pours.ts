import type { Day } from '../../foundry/calendar';
import { counted, duration, kg, number, plural, shortDay } from '../format';

interface Explanation {
  why: string;
  remedy: string;
}

export const latePours = {
  overdue: (pourBy: Day): Explanation => ({
    why: `It had to be poured by ${shortDay(pourBy)}, and is poured first thing.`,
    remedy: 'Agree a new date with the customer.',
  }),
  earliest: (earliest: Day, pourBy: Day): Explanation => ({
    why: `It cannot be moulded before ${shortDay(earliest)}, but had to be poured by ${shortDay(pourBy)}.`,
    remedy: 'Get its pattern sooner and change its earliest day under Orders, or agree a new date.',
  }),
  shipsWhole: (order: string): Explanation => ({
    why: `Order ${order} ships whole, and waits for another of its lines.`,
    remedy: 'Ask the customer to take the order in parts.',
  }),
  mouldsPerDay: (moulds: number, perDay: number, days: number): Explanation => ({
    why: `It needs ${counted(moulds, 'mould')}; at ${number(perDay)} a day, ${counted(days, 'working day')} ${plural(days, { one: 'gives', other: 'give' })} ${number(perDay * days)}.`,
    remedy: `Make ${counted(Math.ceil(moulds / Math.max(1, days)), 'mould')} a day, and set that under Orders.`,
  }),
  flaskStock: (type: string, stock: number, lacking: number, until: Day): Explanation => ({
    why: `The shop’s ${counted(stock, `${type} flask`)} ${plural(stock, { one: 'is', other: 'are' })} in use until ${shortDay(until)}; this line lacks ${number(lacking)}.`,
    remedy: `Raise the stock of ${type} flasks under Shop, or give the line another flask.`,
  }),
  mouldingHours: (hours: number, lacking: number, until: Day): Explanation => ({
    why: `The moulders’ ${duration(hours)} a day are taken until ${shortDay(until)}; this line lacks ${duration(lacking)}.`,
    remedy: 'Raise the moulding hours a day under Shop.',
  }),
  heats: (facts: {
    heats: number;
    idle: number;
    family: string;
    lackingKg: number;
    until: Day;
    furnace?: string;
  }): Explanation => {
    const { heats, idle, family, lackingKg, until, furnace } = facts;
    const taken =
      idle > 0
        ? `${number(heats)} of ${counted(heats + idle, 'heat')} until ${shortDay(until)} ${plural(heats, { one: 'is', other: 'are' })} taken, and the rest cannot take all of it`
        : heats === 0
          ? `No heat can be made until ${shortDay(until)}`
          : `${plural(heats, { 1: 'The only heat', other: `All ${number(heats)} heats` })} until ${shortDay(until)} ${plural(heats, { one: 'is', other: 'are' })} taken`;
    return {
      why: `${furnace ? `Only ${furnace} can melt it. ` : ''}${taken}; this line lacks ${kg(lackingKg)} of ${family}.`,
      remedy: 'Add a heat a day under Shop, or pour it today in place of other work.',
    };
  },
  unused: (until: Day): Explanation => ({
    why: `There is room for it by ${shortDay(until)}, which this plan does not use.`,
    remedy: 'Pour it today, free a pinned or issued heat, or plan again with more time under Advanced.',
  }),
  none: 'No line is late',
  byPouring: (poured: number, late: number): string =>
    `Poured too late: ${number(poured)} of ${counted(late, 'late line')}`,
  fewest: 'The fewest late lines possible',
  unavoidable: (lines: number): string =>
    lines === 0
      ? 'The whole book, all days at once'
      : `${counted(lines, 'line')} cannot be on time in any plan`,
};
