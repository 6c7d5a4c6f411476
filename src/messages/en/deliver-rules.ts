import { number } from '../format';

export const deliverRules = {
  onDay: (day: number, text: string): string => `Working day ${day}: ${text}`,
  otherFurnace: (heat: string, order: string, furnace: string): string =>
    `${heat}: ${order} may be melted only in ${furnace}.`,
  noWash: (heat: string): string => `${heat} needs a wash heat before it, and no round is free for one.`,
  fixedChanged: (heat: string): string => `${heat} is settled, and the plan changes it.`,
  tooEarly: (order: string): string => `${order} is poured before its earliest day.`,
  overMouldingHours: (hours: number, most: number): string =>
    `The moulds take ${number(hours, 2)} h; the shop has ${number(most, 2)} h.`,
  someDays: 'a list of at least one day',
  laterDay: (day: number): string => `a day after ${number(day)}, the one before it`,
  knownDelivery: 'the id of one of the deliveries',
};
