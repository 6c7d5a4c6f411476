import type { Messages } from '..';
import { briefDay, fullDay, percent, shortDay } from '../format';
import { dayCount, heatCount, lineCount, zh } from './words';

export const enquiry: Messages['enquiry'] = {
  about: '询单与全部订单一起试排。承诺交期之前不会有任何改动。',
  wanted: '期望交期',
  number: (count) => `询-${count}`,
  details: '更多信息',
  detail: (field, value) => `${field}：${value}`,
  detailsTitle: '询单',
  ask: '测算交期',
  searching: '正在把询单与全部订单一起试排…',
  cannot: (why, remedy) => zh`无法给出此询单的交期。${why}${remedy}`,
  tooLarge: (pouringDays) =>
    zh`仅浇注此询单就至少需要${dayCount(pouringDays)}。请核对数量，或按每次交货分别测算。`,
  unsteady: '没有计划能守住测得的日期。请重新测算，或改问更晚的日期。',
  noSteps: { why: '它没有需要经过的工序。', remedy: '请在“更多信息”中清除工序，或在“车间”中检查工艺路线。' },
  offers: { calm: '不造成其他延期', wanted: '满足期望交期', rush: '按急单安排' },
  poured: (first, last) =>
    first === last ? zh`${briefDay(first)}浇注。` : zh`${briefDay(first)}至${briefDay(last)}浇注。`,
  inTime: '来得及',
  afterWanted: (late) => zh`比期望交期晚${dayCount(late)}`,
  makesLater: (lines, mostDays) => zh`已延期的${lineCount(lines)}会更晚，最多${dayCount(mostDays)}。`,
  estimate: '此为估计：日期超出了已详细排程的几周。',
  makesLate: (lines) => (lines === 0 ? '不会造成延期。' : zh`${lineCount(lines)}将因此延期。`),
  lightHeats: (heats) => zh`有${heatCount(heats)}低于最低熔炼量。`,
  add: (due) => zh`承诺${shortDay(due)}交货`,
  added: (due) => zh`询单已加入订单表，承诺交期为${fullDay(due)}。`,
  delayedBy: { calm: '延期加长的订单行', rush: '提前交货的代价' },
  due: '交期',
  moves: (from, to) => `${shortDay(from)} → ${shortDay(to)}`,
  late: { made: '将延期', saved: '转为按期', already: '仍然延期' },
  stillOnTime: '按期',
  taken: {
    newFamily: (alloy, share) =>
      zh`车间没有${alloy}这种材质，暂按单独成组、工艺出品率${percent(share)}计算。请核对牌号。`,
    noRecipe: (alloy) =>
      zh`${alloy}没有热处理工艺，所以交期不含热处理。如需热处理，请在“更多信息”中填写保温温度和冷却方式。`,
    noFlask: '询单未指定车间的砂箱，因此不受砂箱限制。可在“更多信息”中指定。',
    undated: (lines) => zh`订单表中有${lineCount(lines)}排不出日期，没有为其预留时间。`,
  },
  method:
    '到该日期最后一件铸件完工，不含运输时间。承诺后，订单行加入订单表，得出该日期的计划也随之保留。之后的计划优先保证承诺。',
};
