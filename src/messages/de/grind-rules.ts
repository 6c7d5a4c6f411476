import type { Messages } from '..';
import { number } from '../format';
import { isOrAre, pieceCount } from './words';

export const grindRules: Messages['grindRules'] = {
  unknownOrder: (order) => `Es gibt keinen Auftrag ${order}.`,
  unknownWorker: (worker) => `Es gibt keinen Putzer ${worker}.`,
  notWhole: (worker, order, pieces) =>
    `${worker} erhält ${number(pieces, 3)} von ${order}; es muss mindestens ein ganzes Stück sein.`,
  lacksSkill: (worker, order, skill) => `${worker} erhält ${order}, wofür Stufe ${skill} nötig ist.`,
  overEffort: (worker, effort, most) =>
    `${worker} hat einen Aufwand von ${number(effort, 3)}; die Obergrenze ist ${number(most, 3)}.`,
  overPieces: (worker, pieces, most) =>
    `${worker} hat ${pieceCount(pieces)}; die Obergrenze ist ${number(most)}.`,
  overQuantity: (order, pieces, quantity) =>
    `Von ${order} ${isOrAre(pieces)} ${pieceCount(pieces)} verteilt, zu putzen sind ${number(quantity)}.`,
  waitsBesideRoom: (order, worker) => `${order} wartet, obwohl ${worker} noch Luft hat.`,
  wronglyListed: (order) => `Die Liste der wartenden Arbeit stimmt bei ${order} nicht.`,
  tooManyWorkers: (workers, most) =>
    `Es gibt ${number(workers)} Putzer; ein Plan fasst höchstens ${number(most)}. Planen Sie jede Kolonne für sich.`,
  tooManyPieces: (pieces, most) =>
    `Die Aufträge umfassen ${pieceCount(pieces)}; ein Plan fasst höchstens ${number(most)}. Prüfen Sie die Mengen.`,
};
