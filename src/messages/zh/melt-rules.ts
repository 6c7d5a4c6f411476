import type { Messages } from '..';
import { kg, number } from '../format';
import { heatCount, pieceCount, zh } from './words';

export const meltRules: Messages['meltRules'] = {
  heat: (heat, furnace) => zh`${furnace}的炉次${heat}`,
  unknownFurnace: (heat) => `${heat}：没有这台炉。`,
  unknownOrder: (heat, order) => zh`${heat}：没有订单${order}。`,
  noSuchRound: (heat) => zh`${heat}超出了当天的轮次。`,
  furnaceDown: (heat) => `${heat}：该炉已停机。`,
  plannedTwice: (heat) => zh`${heat}被重复安排。`,
  otherFamily: (heat, order, family) => zh`${heat}：${order}属于另一个材质组${family}。`,
  overCapacity: (heat, load, capacity) => zh`${heat}共${kg(load)}，而该炉容量为${kg(capacity)}。`,
  underMinimum: (heat, load, minimum) => zh`${heat}共${kg(load)}，而最低熔炼量为${kg(minimum)}。`,
  needlessSplit: (heat, order) => zh`${heat}：${order}一台炉即可浇注，必须整件安排。`,
  partlyPoured: (order, round) => zh`${order}有一件铸件在第${round + 1}轮只浇注了一部分。`,
  overQuantity: (order, pieces, quantity) =>
    zh`${order}安排了${pieceCount(pieces)}，而订货只有${pieceCount(quantity)}。`,
  overDailyLimit: (order, pieces, limit) =>
    zh`${order}安排了${pieceCount(pieces)}，而每天只能造${number(limit)}型。`,
  overMouldLimit: (order, moulds, limit) =>
    zh`${order}安排了${number(moulds)}型，而每天只能造${number(limit)}型。`,
  partOfMould: (order, perMould, last) =>
    zh`${order}须整型浇注，每型${pieceCount(perMould)}${last > 0 ? zh`，最后一型${pieceCount(last)}` : ''}。`,
  notReady: (order, days) => zh`${order}还不能浇注：最早日期在${number(days)}天之后。`,
  overDayHours: (hours, most) => zh`当天造型需要${number(hours, 1)}小时，而车间只有${number(most, 1)}小时。`,
  unwashed: (heat, family, after) =>
    zh`${heat}：熔炼${after}之后须先洗炉才能熔炼${family}。请空出它的前一轮。`,
  notCleared: (order, pieces, quantity) =>
    zh`${order}共${pieceCount(quantity)}，只安排了${pieceCount(pieces)}。`,
  overFlaskStock: (type, needed, stock) =>
    zh`计划需要${number(needed)}个${type}砂箱，而现有${number(stock)}个。`,
  tooManyHeats: (heats, most) =>
    zh`全部浇注约需${heatCount(heats)}，而一份计划最多容纳${heatCount(most)}。请核对炉子容量和订单数量，或逐日计划。`,
};
