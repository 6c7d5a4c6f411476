import type { Messages } from '..';
import { counted, kg, number } from '../format';
import { heatCount, pieceCount } from './words';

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
    `Von ${order} sind ${pieceCount(pieces)} geplant, bestellt sind ${number(quantity)}.`,
  overDailyLimit: (order, pieces, limit) =>
    `Von ${order} sind ${pieceCount(pieces)} geplant; am Tag lassen sich ${number(limit)} formen.`,
  notCleared: (order, pieces, quantity) =>
    `Von ${order} sind nur ${number(pieces)} von ${pieceCount(quantity)} geplant.`,
  overFlaskStock: (type, needed, stock) =>
    `Der Plan braucht ${counted(needed, 'Formkasten', 'Formkästen')} ${type}; der Bestand ist ${number(stock)}.`,
  tooManyHeats: (heats, most) =>
    `Alles abzugießen bräuchte etwa ${heatCount(heats)}; ein Plan fasst höchstens ${number(most)}. Prüfen Sie Ofengrößen und Mengen, oder planen Sie Tag für Tag.`,
};
