import { counted, number } from '../format';

export const grindRules = {
  unknownOrder: (order: string): string => `There is no order ${order}.`,
  unknownWorker: (worker: string): string => `There is no worker ${worker}.`,
  notWhole: (worker: string, order: string, pieces: number): string =>
    `${worker} is given ${pieces} of ${order}; it must be one or more whole pieces.`,
  lacksSkill: (worker: string, order: string, skill: number): string =>
    `${worker} is given ${order}, which needs skill ${skill}.`,
  overEffort: (worker: string, effort: number, most: number): string =>
    `${worker} has an effort of ${number(effort, 3)}; the limit is ${number(most, 3)}.`,
  overPieces: (worker: string, pieces: number, most: number): string =>
    `${worker} has ${counted(pieces, 'piece')}; the limit is ${number(most)}.`,
  overQuantity: (order: string, pieces: number, quantity: number): string =>
    `${order} has ${counted(pieces, 'piece')} given out, of ${number(quantity)} to grind.`,
  waitsBesideRoom: (order: string, worker: string): string => `${order} waits although ${worker} has room.`,
  wronglyListed: (order: string): string => `The list of waiting work is wrong about ${order}.`,
  tooManyWorkers: (workers: number, most: number): string =>
    `There are ${counted(workers, 'worker')}, and one plan holds at most ${number(most)}. Plan each team by itself.`,
  tooManyPieces: (pieces: number, most: number): string =>
    `The orders hold ${counted(pieces, 'piece')}, and one plan holds at most ${number(most)}. Check the quantities.`,
};
