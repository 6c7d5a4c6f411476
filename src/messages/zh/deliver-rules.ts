import type { Messages } from '..';
import { number } from '../format';
import { zh } from './words';

export const deliverRules: Messages['deliverRules'] = {
  onDay: (day, text) => zh`第${day}个工作日：${text}`,
  otherFurnace: (heat, order, furnace) => zh`${heat}：${order}只能在${furnace}熔炼。`,
  noWash: (heat) => zh`${heat}之前需要洗炉，但没有空闲的轮次。`,
  fixedChanged: (heat) => zh`${heat}已经确定，而计划改动了它。`,
  tooEarly: (order) => zh`${order}的浇注早于其最早日期。`,
  overMouldingHours: (hours, most) => zh`造型需要${number(hours, 2)}小时，而车间只有${number(most, 2)}小时。`,
  someDays: '至少含一天的列表',
  laterDay: (day) => zh`晚于前一项${number(day)}的一天`,
  knownDelivery: 'deliveries 中某一项的 id',
};
