import { counted, duration, kg, number } from '../format';

const stock = (flasks: number | undefined): string => (flasks === undefined ? 'no limit' : number(flasks));

/** What differs in a scenario from the one that it is measured against. */
export const differences = {
  none: 'Nothing differs in the orders or the shop.',
  added: (name: string): string => `${name} is added.`,
  missing: (name: string): string => `${name} is missing.`,
  melting: (name: string, capacityKg: number): string => `${name} is added, to melt ${kg(capacityKg)}.`,
  treating: (name: string, capacityKg: number): string => `${name} is added, to treat ${kg(capacityKg)}.`,
  down(name: string, days: number): string {
    if (days === 0) return `${name} is running.`;
    return `${name} is down ${days === Infinity ? 'until further notice' : `for ${counted(days, 'working day')}`}.`;
  },
  resized: (name: string, nowKg: number, beforeKg: number): string =>
    `${name} holds ${kg(nowKg)}, not ${kg(beforeKg)}.`,
  minimum: (name: string, nowKg: number, beforeKg: number): string =>
    `${name} takes at least ${kg(nowKg)}, not ${kg(beforeKg)}.`,
  loads: (name: string, now: number, before: number): string =>
    `${name} runs ${counted(now, 'load')}, not ${number(before)}.`,
  downtime: (name: string): string => `${name} has other downtime.`,
  setUp: (name: string): string => `${name} has other times, power or limits.`,
  rounds: (now: number, before: number): string =>
    `Each furnace makes ${counted(now, 'heat')} a day, not ${number(before)}.`,
  heats: (name: string): string => `${name} makes other heats by weekday.`,
  lastFamily: (name: string): string => `${name} last melted another family.`,
  figure: (label: string, now: number | undefined, before: number | undefined): string =>
    `${label}: ${now === undefined ? 'not set' : number(now, 3)} instead of ${before === undefined ? 'not set' : number(before, 3)}.`,
  hours: (now: number, before: number): string =>
    `Shifts last ${duration(now)} a day, not ${duration(before)}.`,
  shifts: 'The shifts are at other times.',
  absent: (name: string): string => `${name} is absent.`,
  present: (name: string): string => `${name} is in.`,
  grinder: (name: string): string => `${name} has another skill, backlog or limit.`,
  flasks: (type: string, now: number | undefined, before: number | undefined): string =>
    `${type} flasks: ${stock(now)} instead of ${stock(before)}.`,
  section: (section: string): string => `Other values under Shop, ${section}.`,
  rushOrder: (pieces: string): string => `Rush order: ${pieces}.`,
  linesAdded: (lines: number): string =>
    `${counted(lines, { one: 'order line is', other: 'order lines are' })} added.`,
  linesMissing: (lines: number): string =>
    `${counted(lines, { one: 'order line is', other: 'order lines are' })} missing.`,
  linesEdited: (lines: number): string =>
    `${counted(lines, { one: 'order line has', other: 'order lines have' })} another quantity, date or detail.`,
  linesAsked: (lines: number): string =>
    `${counted(lines, { one: 'order line is', other: 'order lines are' })} held, asked for or tied to a furnace differently.`,
  linesPromised: (lines: number): string =>
    `${counted(lines, { one: 'order line has', other: 'order lines have' })} another promised day.`,
  linesDone: (lines: number): string =>
    `${counted(lines, { one: 'order line has', other: 'order lines have' })} other pieces recorded as done.`,
  pins: 'Other work is pinned.',
  issued: 'Other work is issued.',
  done: 'Other work is recorded as done.',
};
