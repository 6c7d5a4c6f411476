import type { Messages } from '..';
import { briefDay, fullDay, number, percent, shortDay } from '../format';
import { dayCount, heatCount, lineCount, zh } from './words';

export const enquiry: Messages['enquiry'] = {
  about: '把询单插入全部订单的排程中试排。加入订单表之前不会有任何改动。',
  wanted: '期望交期',
  details: '更多信息',
  detail: (field, value) => `${field}：${value}`,
  detailsTitle: '询单',
  ask: '测算交期',
  searching: '正在把询单插入全部订单的排程…',
  cannot: (why, remedy) => zh`无法给出此询单的交期。${why}${remedy}`,
  tooManyLots: (most) => ({
    why: zh`它超过了一份排程最多${number(most)}批的上限。`,
    remedy: '请核对数量，或按每次交货分别测算。',
  }),
  noSteps: { why: '它没有需要经过的工序。', remedy: '请在“更多信息”中清除工序，或在“车间”中检查工艺路线。' },
  offers: { calm: '不影响其他订单', wanted: '满足期望交期', rush: '按急单安排' },
  poured: (first, last) =>
    first === last ? zh`${briefDay(first)}浇注。` : zh`${briefDay(first)}至${briefDay(last)}浇注。`,
  inTime: '来得及',
  afterWanted: (late) => zh`比期望交期晚${dayCount(late)}`,
  delays: (lines, mostDays) =>
    lines === 0 ? '不会推后其他订单行。' : zh`会使${lineCount(lines)}推后，最多${dayCount(mostDays)}。`,
  makesLate: (lines) => (lines === 0 ? '不会造成延期。' : zh`${lineCount(lines)}将因此延期。`),
  lightHeats: (heats) => zh`有${heatCount(heats)}低于最低熔炼量。`,
  noSooner: '按急单安排也不会更早。',
  add: (due) => zh`加入订单表，交期${shortDay(due)}`,
  added: (due) => zh`询单已加入订单表，交期为${fullDay(due)}。`,
  delayedBy: { wanted: '为满足期望交期而推后', rush: '因急单而推后' },
  due: '交期',
  moves: (from, to) => `${shortDay(from)} → ${shortDay(to)}`,
  later: (later) => zh`推后${dayCount(later)}`,
  late: { made: '将延期', already: '原已延期' },
  stillOnTime: '仍可按期',
  taken: {
    beyondSize: (lines, mostLots) =>
      zh`订单表超过了排程${number(mostLots)}批的上限，有${lineCount(lines)}未排入。因此无法给出不影响其他订单的交期，急单也可能推后这些订单行。`,
    newFamily: (alloy, share) =>
      zh`车间没有${alloy}这种材质，暂按单独成组、工艺出品率${percent(share)}计算。请核对牌号。`,
    noRecipe: (alloy) =>
      zh`${alloy}没有热处理工艺，所以交期不含热处理。如需热处理，请在“更多信息”中填写保温温度和冷却方式。`,
    noFlask: '询单未指定车间的砂箱，因此不受砂箱限制。可在“更多信息”中指定。',
    setAside: (lines) => zh`订单表中有${lineCount(lines)}无法排程，没有为其预留时间。原因见“排程”。`,
  },
  method:
    '交期是最后一件铸件完工的第一个工作日，不含运输时间和余量。测算遵守班次、设备、每日炉次数、砂箱和每日造型数的限制，因此可能晚于“排程”页面上的日期。未考虑：打磨工的出勤，以及订单表中的单独一炉可能超过一天的造型数或砂箱数。',
};
