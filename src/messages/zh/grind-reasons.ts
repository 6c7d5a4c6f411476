import type { Messages } from '..';
import { anyOf, number, percent, quoted, score } from '../format';
import { lineCount, pieceCount, zh } from './words';

const MOST_NAMED = 3;
const RAISE = '请在“车间”中提高上限';
const above = (share: number): string => percent(share, share < 0.1 ? 1 : 0);

export const grindReasons: Messages['grindReasons'] = {
  nobodyIn: { why: '没有打磨工出勤。', remedy: '请在“车间”中添加打磨工' },
  noSkill: (finish) => ({
    why: zh`表面等级${finish}需要精磨，但出勤的打磨工都不做精磨。`,
    remedy: '请在“车间”中为一名打磨工勾选精磨',
  }),
  overEveryLimit: (effort, maxEffort) => ({
    why: zh`单件需要${number(effort, 3)}工分，而能胜任的打磨工上限最高为${number(maxEffort, 3)}工分。`,
    remedy: RAISE,
  }),
  pieceLimits: (able) => ({ why: zh`能胜任的${number(able)}名打磨工已达到件数上限。`, remedy: RAISE }),
  effortLimits: (effort, freeEffort) => ({
    why: zh`单件需要${number(effort, 3)}工分，而能接手的打磨工最多只剩${number(freeEffort, 3)}工分。`,
    remedy: RAISE,
  }),
  callIn: (absent) => zh`出勤人员中无人能做：安排${anyOf(absent.slice(0, MOST_NAMED))}出勤即可提前。`,
  orCallIn: (remedy, absent) =>
    absent.length > 0 ? zh`${remedy}，或安排${anyOf(absent.slice(0, MOST_NAMED))}出勤。` : `${remedy}。`,
  empty: {
    noWork: '没有等待打磨的订单。',
    noGrinders: '车间没有打磨工，无法分配。',
    nobodyIn: '没有打磨工出勤，无法分配。',
    nothingFits: '无法分配：出勤的打磨工中，没有人既能胜任又有余量。',
  },
  noFinish: (lines, finish) => zh`${lineCount(lines)}没有表面等级，按${finish}级计。`,
  fromYield: (lines) => zh`${lineCount(lines)}没有铸件单重，按浇注重量乘以材质组的工艺出品率计。`,
  alone: (name) => zh`只有${name}出勤，无需分摊。`,
  balance: (share) => (share < 0.0005 ? '工作分配均匀。' : zh`最忙的打磨工比平均值高${above(share)}。`),
  plainBalance: (share) => zh`若轮流分配，最忙的将比平均值高${above(share)}。`,
  best: '已是最均衡的计划',
  within: (gap) => zh`离散度与最小可能值相差不超过${score(gap)}`,
  typicalRoster: (count, fine) =>
    zh`共有${number(count)}名打磨工，没有在手任务和上限，其中${number(fine)}名可做精磨。`,
  typicalFactors: '重量、表面、材质和酸洗的工作量系数均为初始值。',
  planned: (pieces, grinders, leftOut) =>
    zh`已把${pieceCount(pieces)}分配给${number(grinders)}名打磨工${leftOut > 0 ? zh`；${lineCount(leftOut)}全部或部分未排入（见 leftOut）` : ''}。`,
  noOrders: '没有订单，无需分配。',
  noWorkers: '没有打磨工，无法分配。',
  waitsForSkill: (order, pieces, skill, topSkill) =>
    zh`订单${quoted(order)}有${pieceCount(pieces)}在等待：它需要${skill}级技能，而现有最高为${topSkill}级。`,
  waitsForRoom: (order, pieces) =>
    zh`订单${quoted(order)}有${pieceCount(pieces)}在等待：能胜任的打磨工在 maxEffort 和 maxPieces 之内都没有余量。`,
};
