import type { Messages } from '..';
import { allOf, kg, number, percent, shortDay, weightUnit } from '../format';
import { dayCount, heatCount, lineCount, zh } from './words';

const MOST_NAMES = 3;

export const melt: Messages['melt'] = {
  aim: '计划目标',
  aims: { onTime: () => '按期交货', value: () => `优先级 × ${weightUnit()}` },
  offer: 'Pourplan 可以提前数周计划全部订单，使延期的订单行最少。现有计划会保留，可随时在顶部切换回来。',
  takeOffer: '按交期计划',
  keepAim: '保持现有目标',
  question: '计划范围',
  questions: { today: () => '今天', days: (days) => zh`未来${dayCount(days)}`, book: () => '全部订单' },
  workingDays: '工作日',
  days: '计划中的日期',
  nextWorkingDay: '下一个工作日',
  totals: {
    heats: '炉次',
    kg: '浇注量',
    fill: '装载率',
    get value() {
      return `优先级 × ${weightUnit()}`;
    },
    lateLines: '延期订单行',
    daysLate: '延期天数',
    washes: '洗炉次数',
  },
  weeks: '未来几周',
  weeksSummary: (days, last) => zh`${number(days)}个工作日，至${shortDay(last)}`,
  lateWork: '有延期',
  dayOff: '休息日',
  moreFamilies: (families) => zh`另有${number(families)}个材质组`,
  toLateLines: '为何延期？',
  avoidable: '因产能不足而延期',
  unavoidable: '已无法按期浇注',
  afterPouring: '延期，但原因不在浇注',
  unavoidableHint: '无论炉次如何安排，都无法按期浇注。',
  daysLate: (days) => zh`延期${dayCount(days)}`,
  lastPoured: (day) => zh`${shortDay(day)}浇注完毕。`,
  wash: '洗炉',
  washAfter: (family) => zh`上一炉为${family}`,
  washFirst: ({ after, turn }) =>
    turn === undefined ? zh`先洗炉：上一炉为${after}` : zh`先在第${turn + 1}轮洗炉：上一炉为${after}`,
  noWash: '不再需要洗炉',
  pigged: (piggedKg) => zh`${kg(piggedKg)}铸锭`,
  heats: (heats) => heatCount(heats),
  daySummary: (heats, pouredKg) => (heats === 0 ? '无浇注任务' : `${heatCount(heats)} · ${kg(pouredKg)}`),
  round: (round) => zh`第${round}轮`,
  heat: (heat) => zh`炉次${number(heat)}`,
  light: ({ minKg, piggedKg }) =>
    piggedKg
      ? zh`欠载炉次：熔炼${kg(minKg)}，其中${kg(piggedKg)}铸锭`
      : zh`欠载炉次：最低熔炼量为${kg(minKg)}`,
  shared: '合浇铸件',
  pouredTogether: '多炉合浇。',
  shares: (name, shares) =>
    `${name}：${shares.map((share) => zh`${share.furnace}出${kg(share.kg)}`).join('，')}`,
  castingDetails: ({ alloy, pouredKg, fromYield, flask, pourC, sharedWith, due, pourBy }) =>
    [
      alloy,
      pourBy && due && zh`交期${shortDay(due)}`,
      zh`每件浇注${kg(pouredKg)}${fromYield ? '（按工艺出品率推算）' : ''}`,
      flask && zh`砂箱${flask}`,
      pourC && zh`浇注温度${number(pourC)}\u00a0°C`,
      sharedWith.length > 0 && zh`与${allOf(sharedWith)}合浇`,
    ]
      .filter(Boolean)
      .join(' · '),
  flasksUsed: '当天造型',
  flasksCooling: '仍在冷却',
  flaskUse: (inUse, stock) =>
    stock === undefined ? `${number(inUse)}（不限）` : `${number(inUse)} / ${number(stock)}`,
  pourToday: '今天浇注',
  askedFor: (names) =>
    zh`您已指定今天浇注${names.length > MOST_NAMES ? lineCount(names.length) : allOf(names)}。`,
  cost({ valueLost, kgLost, lightHeats }) {
    const costs = [
      valueLost >= 0.0005 && zh`当天的优先级 × ${weightUnit()}降低${percent(valueLost, 1)}`,
      kgLost >= 1 && zh`少浇注${kg(kgLost)}`,
      lightHeats > 0 && zh`${heatCount(lightHeats)}欠载`,
    ].filter(Boolean);
    return costs.length > 0 ? `代价：${costs.join('，')}。` : '这对当天没有损失。';
  },
  unmet: (lines) => zh`${lineCount(lines)}无法全部浇注，原因见“未排入本计划”。`,
};
