import type { Messages } from '..';
import { counted, kg, number } from '../format';
import { heatCount, isOrAre, pieceCount } from './words';

export const meltRules: Messages['meltRules'] = {
  heat: (heat, furnace) => `Charge ${heat} von ${furnace}`,
  unknownFurnace: (heat) => `${heat}: Diesen Ofen gibt es nicht.`,
  unknownOrder: (heat, order) => `${heat}: Es gibt keinen Auftrag ${order}.`,
  noSuchRound: (heat) => `${heat} liegt außerhalb des Tages.`,
  furnaceDown: (heat) => `${heat}: Der Ofen steht still.`,
  plannedTwice: (heat) => `${heat} ist doppelt geplant.`,
  otherFamily: (heat, order, family) => `${heat}: ${order} gehört zu einer anderen Gruppe, ${family}.`,
  overCapacity: (heat, load, capacity) => `${heat} enthält ${kg(load)}; der Ofen fasst ${kg(capacity)}.`,
  underMinimum: (heat, load, minimum) =>
    `${heat} enthält ${kg(load)}; der Mindesteinsatz beträgt ${kg(minimum)}.`,
  needlessSplit: (heat, order) =>
    `${heat}: ${order} passt in einen Ofen und muss in ganzen Stücken gegossen werden.`,
  partlyPoured: (order, round) =>
    `Ein Gussteil von ${order} wird in Runde ${round + 1} nur zum Teil gegossen.`,
  overQuantity: (order, pieces, quantity) =>
    `Von ${order} ${isOrAre(pieces)} ${pieceCount(pieces)} geplant, bestellt sind ${number(quantity)}.`,
  overDailyLimit: (order, pieces, limit) =>
    `Von ${order} ${isOrAre(pieces)} ${pieceCount(pieces)} geplant; am Tag lassen sich ${number(limit)} formen.`,
  overMouldLimit: (order, moulds, limit) =>
    `Für ${order} ${isOrAre(moulds)} ${counted(moulds, { one: 'Form', other: 'Formen' })} geplant; am Tag lassen sich ${number(limit)} herstellen.`,
  partOfMould: (order, perMould, last) =>
    `${order} wird in ganzen Formen zu ${number(perMould)} Stück gegossen${last > 0 ? `, dazu eine letzte Form mit ${number(last)}` : ''}.`,
  notReady: (order, days) =>
    `${order} kann noch nicht gegossen werden: Der früheste Tag liegt ${counted(days, { one: 'Tag', other: 'Tage' })} später.`,
  overDayHours: (hours, most) =>
    `Die Formen des Tages brauchen ${number(hours, 1)} h; die Formerei hat ${number(most, 1)} h.`,
  unwashed: (heat, family, after) =>
    `${heat}: ${family} kann ohne Spülcharge nicht auf ${after} folgen. Lassen Sie die Runde davor frei.`,
  notCleared: (order, pieces, quantity) =>
    `Von ${order} sind nur ${number(pieces)} von ${pieceCount(quantity)} geplant.`,
  overFlaskStock: (type, needed, stock) =>
    `Der Plan braucht ${counted(needed, { one: 'Formkasten', other: 'Formkästen' })} ${type}; der Bestand ist ${number(stock)}.`,
  tooManyHeats: (heats, most) =>
    `Alles abzugießen bräuchte etwa ${heatCount(heats)}; ein Plan fasst höchstens ${number(most)}. Prüfen Sie Ofengrößen und Mengen, oder planen Sie Tag für Tag.`,
};
