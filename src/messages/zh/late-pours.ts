import type { Messages } from '..';
import { duration, kg, number, shortDay } from '../format';
import { heatCount, lineCount, zh } from './words';

export const latePours: Messages['latePours'] = {
  overdue: (pourBy) => ({
    why: zh`最迟浇注日${shortDay(pourBy)}已过，现已安排最先浇注。`,
    remedy: '请与客户商定新的交期。',
  }),
  earliest: (earliest, pourBy) => ({
    why: zh`最早${shortDay(earliest)}才能造型，但须在${shortDay(pourBy)}前浇注。`,
    remedy: '请尽早备好模具并在“订单”中修改最早日期，或商定新的交期。',
  }),
  shipsWhole: (order) => ({
    why: zh`订单${order}须整单发货，正在等待其中另一行。`,
    remedy: '请与客户商量分批发货。',
  }),
  mouldsPerDay: (moulds, perDay, days) => ({
    why: zh`共需${number(moulds)}型；每天${number(perDay)}型，${number(days)}个工作日只能造${number(perDay * days)}型。`,
    remedy: zh`请每天造${number(Math.ceil(moulds / Math.max(1, days)))}型，并在“订单”中修改。`,
  }),
  flaskStock: (type, stock, lacking, until) => ({
    why: zh`车间的${number(stock)}个${type}砂箱到${shortDay(until)}都被占用，本行还缺${number(lacking)}个。`,
    remedy: zh`请在“车间”中增加${type}砂箱的数量，或为该订单行换一种砂箱。`,
  }),
  mouldingHours: (hours, lacking, until) => ({
    why: zh`每天${duration(hours)}的造型工时到${shortDay(until)}都已排满，本行还缺${duration(lacking)}。`,
    remedy: '请在“车间”中增加每日造型工时。',
  }),
  heats: ({ heats, idle, family, lackingKg, until, furnace }) => {
    const taken =
      idle > 0
        ? zh`到${shortDay(until)}的${heatCount(heats + idle)}中已排${heatCount(heats)}，其余无法全部容纳`
        : heats === 0
          ? zh`到${shortDay(until)}都无法开炉`
          : zh`到${shortDay(until)}的${heatCount(heats)}都已排满`;
    return {
      why: zh`${furnace ? zh`只有${furnace}能熔炼它。` : ''}${taken}，本行还缺${kg(lackingKg)}的${family}。`,
      remedy: '请在“车间”中增加每日炉次数，或指定今天浇注以替换其他工作。',
    };
  },
  unused: (until) => ({
    why: zh`${shortDay(until)}前尚有余量，但本计划未使用。`,
    remedy: '请指定今天浇注、解除锁定或已下达的炉次，或在“高级”中增加时间后重新计划。',
  }),
  none: '没有订单行延期',
  byPouring: (poured, late) => zh`${number(late)}个延期订单行中，${number(poured)}个浇注过晚`,
  fewest: '延期行数已是最少',
  unavoidable: (lines) =>
    lines === 0 ? '全部订单，各天统筹计划' : zh`${lineCount(lines)}在任何计划中都无法按期`,
};
