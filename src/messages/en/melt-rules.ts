import { counted, kg, number } from '../format';

export const meltRules = {
  heat: (heat: number, furnace: string): string => `Heat ${heat} of ${furnace}`,
  unknownFurnace: (heat: string): string => `${heat}: there is no such furnace.`,
  unknownOrder: (heat: string, order: string): string => `${heat}: there is no order ${order}.`,
  noSuchRound: (heat: string): string => `${heat} lies outside the day.`,
  furnaceDown: (heat: string): string => `${heat}: the furnace is down.`,
  plannedTwice: (heat: string): string => `${heat} is planned twice.`,
  otherFamily: (heat: string, order: string, family: string): string =>
    `${heat}: ${order} is of another family, ${family}.`,
  overCapacity: (heat: string, load: number, capacity: number): string =>
    `${heat} holds ${kg(load)}; the furnace takes ${kg(capacity)}.`,
  underMinimum: (heat: string, load: number, minimum: number): string =>
    `${heat} holds ${kg(load)}; the minimum charge is ${kg(minimum)}.`,
  needlessSplit: (heat: string, order: string): string =>
    `${heat}: ${order} fits one furnace and must be poured in whole pieces.`,
  partlyPoured: (order: string, round: number): string =>
    `A casting of ${order} is only partly poured in round ${round + 1}.`,
  overQuantity: (order: string, pieces: number, quantity: number): string =>
    `${order} has ${counted(pieces, 'piece')} planned, of ${quantity} ordered.`,
  overDailyLimit: (order: string, pieces: number, limit: number): string =>
    `${order} has ${counted(pieces, 'piece')} planned; ${limit} can be moulded in a day.`,
  overMouldLimit: (order: string, moulds: number, limit: number): string =>
    `${order} has ${counted(moulds, 'mould')} planned; ${limit} can be made in a day.`,
  partOfMould: (order: string, perMould: number, last: number): string =>
    `${order} is poured in whole moulds of ${counted(perMould, 'piece')}${last > 0 ? `, and one last mould of ${last}` : ''}.`,
  notReady: (order: string, days: number): string =>
    `${order} cannot be poured yet: its earliest day is ${counted(days, 'day')} later.`,
  overDayHours: (hours: number, most: number): string =>
    `The day's moulds take ${number(hours, 1)} h; the shop has ${number(most, 1)} h for moulding.`,
  unwashed: (heat: string, family: string, after: string): string =>
    `${heat}: ${family} cannot follow ${after} without a wash heat. Leave the round before it empty.`,
  notCleared: (order: string, pieces: number, quantity: number): string =>
    `${order} has only ${pieces} of its ${counted(quantity, 'piece')} planned.`,
  overFlaskStock: (type: string, needed: number, stock: number): string =>
    `The plan needs ${counted(needed, `${type} flask`)}; the stock is ${stock}.`,
  tooManyHeats: (heats: number, most: number): string =>
    `Pouring everything would take about ${counted(heats, 'heat')}, and one plan holds at most ${counted(most, 'heat')}. Check the furnace sizes and the quantities, or plan day by day.`,
};
