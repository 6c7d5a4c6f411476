import type { Messages } from '..';
import { allOf, kg, mass, namedDay, number, percent, weightUnit } from '../format';
import { lineCount, zh } from './words';

const signed = (change: number, figure: string): string => (change < 0 ? '−' : '+') + figure;

export const limits: Messages['limits'] = {
  about: '每次只放宽一项条件，重新计划当天的熔炼。您的方案不会改变。',
  ask: '开始分析',
  askAgain: '重新分析',
  searching: '正在逐项试算各种对策…',
  asItIs: (day, pouredKg, lateLines) =>
    zh`按现状，车间在${namedDay(day)}浇注${kg(pouredKg)}，有${lineCount(lateLines)}延期。`,
  conclusions: {
    heats: '当天最大的制约是炉次数。',
    flasks: (type) => zh`当天最大的制约是${type}砂箱。`,
    moulds: '当天最大的制约是造型。',
    together: '多项制约同时存在：单独一项对策无效，合在一起才有效。',
    book: '当天只受订单量限制：订单已全部排入浇注。',
    other: (lines) => zh`这些都不是当天的制约。${lineCount(lines)}因其他原因等待，详见熔炼计划。`,
    unclear: '各项对策的收益都没有超出搜索波动范围。',
    partial: '还有对策未试算。',
  },
  remedies: {
    heats: (from, to, furnaces) => ({
      title: furnaces === 1 ? '增加一个炉次' : '每台炉增加一个炉次',
      detail: zh`每天由${number(from)}个增至${number(to)}个`,
    }),
    flasks: (type, from, to) => ({
      title: zh`增加${number(to - from)}个${type}砂箱`,
      detail: zh`由${number(from)}个增至${number(to)}个`,
    }),
    moulds: (raise, lines) => ({
      title: '提高每日造型数',
      detail: zh`${lineCount(lines)}各提高${percent(raise)}，至少一型`,
    }),
    together: (remedies) => ({ title: '全部对策一起采用', detail: zh`同时采用${number(remedies)}项对策` }),
  },
  valueGain: (share) => signed(share, percent(Math.abs(share), 1)),
  firstValue: '从无到有',
  kgGain: (change) => signed(change, mass(Math.abs(change))),
  aboutTheSame: '大致相同',
  lateChange: (change) =>
    change === 0 ? '相同' : zh`${change < 0 ? '减少' : '增加'}${number(Math.abs(change))}个`,
  verdicts: {
    proven: '确定有效：按车间现状，任何计划都达不到这个结果。',
    likely: '很可能有效：每次搜索的结果都明显更好。',
    asked: (moreKg) => zh`您指定的订单行可多浇注${kg(moreKg)}。`,
    unclear: (most) =>
      most === undefined ? '未发现收益。' : zh`没有明显收益。即使有，也不超过${percent(most, 1)}。`,
    none: '没有收益。',
  },
  slack: (types) => `当天不会短缺的砂箱：${allOf(types)}。`,
  method: () =>
    zh`每次搜索的时间相同，除锁定和已完成的工作外均可自由安排。对策按优先级 × ${weightUnit()}排序；浇注量和延期订单行取自找到的最佳计划。`,
  tryIt: '在副本中试用',
  tryNamed: (remedy) => `在副本中试用：${remedy}`,
  copyName: (scenario, remedy) => `${scenario}：${remedy}`,
  tried: (copy) => `已切换到采用此对策的“${copy}”。`,
};
