import type { Messages } from '..';
import { momentText, number } from '../format';
import { dayCount, zh } from './words';

export const power: Messages['power'] = {
  timing: { price: '按电价排时', carbon: '按电网碳排放排时' },
  saves: (timing, amount) => zh`${timing}，第一周可节省${amount}`,
  savesNothing: (timing) => `${timing}，第一周没有节省`,
  against: (timed, earliest) => zh`该周的工作需${timed}；若全部尽早开始，则为${earliest}。`,
  electricity: (amount) => zh`电费${amount}`,
  noneLater: '没有订单行因此推迟完工。',
  later: (lines, days) => zh`${number(lines)}行因此推迟完工，最多${dayCount(days)}。`,
  moreLate: (lines) => (lines > 0 ? zh`延期增加${number(lines)}行。` : '延期行数没有增加。'),
  typicalFrom: (from) => zh`文件未覆盖整个计划：自${momentText(from)}起，缺少的时段按其典型周计算。`,

  front: '工期与电费',
  bill: '电费',
  cheapest: '最省电费',
  billChange: (amount, isMore) => zh`电费${isMore ? '增加' : '减少'}${amount}`,

  rate: { price: '电价', carbon: '电网 CO₂' },
  low: { price: '低价时段', carbon: '低碳时段' },
  high: { price: '高价时段', carbon: '高碳时段' },
  range: (least, most) => zh`${least}至${most}`,
  shop: '全厂',
  peak: (kw) => zh`峰值${number(kw)}\u00a0kW`,
  limit: (kw) => zh`上限${number(kw)}\u00a0kW`,
  typicalWeek: '典型周',

  startAt: (time) => zh`${time}开炉`,
  washAt: (time) => zh`${time}洗炉`,
};
