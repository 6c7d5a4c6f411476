import type { Messages } from '..';
import { duration, number, percent, plural } from '../format';
import { dayCount, lineCount, zh } from './words';

export const limits: Messages['limits'] = {
  about: '每次只放宽一项条件，重新计划全部订单。您的方案不会改变。',
  ask: '开始分析',
  askAgain: '重新分析',
  searching: '正在逐项试算各种对策…',
  asItIs: (lateLines, daysLate) =>
    lateLines === 0 ? '' : zh`按现状，${lineCount(lateLines)}延期，合计${dayCount(daysLate)}。`,
  busiest: (stage, load) => zh`最忙的工序是${stage}，负荷${percent(load)}。`,
  conclusions: {
    heats: '交货最大的制约是炉次数。',
    flasks: (type) => zh`交货最大的制约是${type}砂箱。`,
    moulds: '交货最大的制约是部分订单行的每日造型数。',
    stage: (stage) => zh`交货最大的制约是${stage}。`,
    together: '多项制约同时存在：单独一项对策无效，合在一起才有效。',
    onTime: '交货不受制约：没有订单行延期。',
    other: '各项对策都没有明显效果。每个订单行的延期原因见“今天”。',
    partial: '还有对策未试算。',
  },
  remedies: {
    heats: (from, to, furnaces) => ({
      title: plural(furnaces, { 1: '增加一个炉次', other: '每台炉增加一个炉次' }),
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
    mouldingHours: (from, to) => ({
      title: '增加造型工时',
      detail: zh`每天由${duration(from)}增至${duration(to)}`,
    }),
    treatment: { title: '增加一台热处理炉', detail: '与最后一台相同' },
    grinding: { title: '增加一名打磨工', detail: '可做各种打磨' },
    machine: (stage) => ({ title: `${stage}：增加一台设备`, detail: '与最后一台相同' }),
    together: (remedies) => ({ title: '全部对策一起采用', detail: zh`同时采用${number(remedies)}项对策` }),
  },
  fromTo: (before, after) => `${number(before)} → ${number(after)}`,
  sooner: '提前的订单行',
  noGain: '没有明显收益。',
  moved: (remedy) => `${remedy}：变动的日期`,
  method:
    '每次搜索都从您的计划出发，时间相同。采用对策的两次搜索都明显优于您的计划和不采用对策的两次搜索，才算有效。',
  tryIt: '在副本中试用',
  tryNamed: (remedy) => `在副本中试用：${remedy}`,
  copyName: (scenario, remedy) => `${scenario}：${remedy}`,
  tried: (copy) => `已切换到采用此对策的“${copy}”。`,
};
