import type { Messages } from '..';
import { number } from '../format';

export const deliverRules: Messages['deliverRules'] = {
  onDay: (day, text) => `Arbeitstag ${day}: ${text}`,
  otherFurnace: (heat, order, furnace) => `${heat}: ${order} darf nur in ${furnace} geschmolzen werden.`,
  noWash: (heat) => `${heat} braucht vorher eine Spülcharge, und dafür ist keine Runde frei.`,
  fixedChanged: (heat) => `${heat} steht fest, und der Plan ändert sie.`,
  tooEarly: (order) => `${order} wird vor dem frühesten Tag gegossen.`,
  overMouldingHours: (hours, most) =>
    `Die Formen brauchen ${number(hours, 2)} h; die Formerei hat ${number(most, 2)} h.`,
  someDays: 'eine Liste mit mindestens einem Tag',
  laterDay: (day) => `ein Tag nach dem vorigen, ${number(day)}`,
  knownDelivery: 'die id einer der Lieferungen in deliveries',
};
