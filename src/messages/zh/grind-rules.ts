import type { Messages } from '..';
import { number } from '../format';
import { pieceCount, zh } from './words';

export const grindRules: Messages['grindRules'] = {
  unknownOrder: (order) => zh`没有订单${order}。`,
  unknownWorker: (worker) => zh`没有打磨工${worker}。`,
  notWhole: (worker, order, pieces) => zh`${worker}分到${order}的${pieces}件；件数必须是正整数。`,
  lacksSkill: (worker, order, skill) => zh`${worker}分到了${order}，但它需要${skill}级技能。`,
  overEffort: (worker, effort, most) =>
    zh`${worker}的工作量为${number(effort, 3)}，上限为${number(most, 3)}。`,
  overPieces: (worker, pieces, most) => zh`${worker}有${pieceCount(pieces)}，上限为${pieceCount(most)}。`,
  overQuantity: (order, pieces, quantity) =>
    zh`${order}分配了${pieceCount(pieces)}，而待打磨的只有${pieceCount(quantity)}。`,
  waitsBesideRoom: (order, worker) => zh`${worker}尚有余量，${order}却仍在等待。`,
  wronglyListed: (order) => zh`等待清单中${order}的信息有误。`,
  tooManyWorkers: (workers, most) =>
    zh`共有${number(workers)}名打磨工，而一份计划最多容纳${number(most)}名。请按班组分别计划。`,
  tooManyPieces: (pieces, most) =>
    zh`订单共有${pieceCount(pieces)}，而一份计划最多容纳${pieceCount(most)}。请核对数量。`,
};
