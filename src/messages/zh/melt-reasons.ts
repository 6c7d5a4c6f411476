import type { Messages } from '..';
import { allOf, kg, number, percent, plural, quoted, shortDay } from '../format';
import { dayCount, heatCount, lineCount, someOf, zh } from './words';

const MOST_WORDS_QUOTED = 3;
const DISPLACE = '可指定今天浇注以替换其他工作，或在“车间”中增加每日炉次数。';

export const meltReasons: Messages['meltReasons'] = {
  when: (day) => (day ? shortDay(day) : '今天'),
  noFurnace: (family) => ({
    why: zh`没有能熔炼${family}的炉子。`,
    remedy: '请在“车间”中添加熔炼炉，或为某台炉设定此材质组的容量。',
  }),
  takes: (pouredKg, pieces = 1) =>
    zh`${plural(pieces, { 1: '单件', other: zh`每型${number(pieces)}件` })}需要金属液${kg(pouredKg)}`,
  tooHeavy: (takes, roomKg) => ({
    why: zh`${takes}，而全部熔炼炉合计只有${kg(roomKg)}。`,
    remedy: '请核对重量和材质组的工艺出品率，或在“车间”中添加熔炼炉。',
  }),
  tooHeavyFor: (takes, roomKg, family, furnaces) => ({
    why: zh`${takes}。只有${allOf(furnaces)}可以熔炼${family}，容量${plural(furnaces.length, { 1: '', other: '合计' })}为${kg(roomKg)}。`,
    remedy: zh`请在“车间”中为其他熔炼炉设定${family}的容量，或核对重量。`,
  }),
  earliest: (day) => ({
    why: zh`${shortDay(day)}之前不能浇注。`,
    remedy: '请在“订单”中修改最早日期，或多计划几天。',
  }),
  mouldingHours: (needed, free, hours, when) => ({
    why: zh`每型需要${number(needed, 2)}小时；${when}的${number(hours, 2)}小时造型工时只剩${number(free, 2)}小时。`,
    remedy: '请在“车间”中增加造型工时，或多计划几天。',
  }),
  wash: (family, when) => ({
    why: zh`${when}因需要洗炉，没有轮次再熔炼${family}。`,
    remedy: '请在“车间”中增加每日炉次数或核对洗炉规则，或多计划几天。',
  }),
  noRounds: { why: '每日炉次数为零。', remedy: '请在“车间”中设定每日炉次数。' },
  mouldingLimit: (mouldsPerDay) => ({
    why: zh`它每天只能造${number(mouldsPerDay)}型。`,
    remedy: '请在“订单”中提高每日造型数，或多计划几天。',
  }),
  tooFewFlasks: (type, needed, stock) => ({
    why: zh`需要${number(needed)}个${type}砂箱，但车间${stock === 0 ? '没有' : zh`只有${number(stock)}个`}。`,
    remedy: zh`请在“车间”中增加${type}砂箱的数量，或为该订单行换一种砂箱。`,
  }),
  flasksInUse: (type, needed, free, stock, when) => ({
    why: zh`需要${number(needed)}个${type}砂箱；现有${number(stock)}个，${when}${free === 0 ? '已全部占用' : zh`只有${number(free)}个空闲`}。`,
    remedy: zh`请在“车间”中增加${type}砂箱的数量，或多计划几天。`,
  }),
  underMinimum: (family, waitingKg, minKg, when) => ({
    why: zh`${when}可浇注的${family}最多只有${kg(waitingKg)}，而最低熔炼量为${kg(minKg)}。`,
    remedy: '可指定今天欠载浇注，或在“车间”中把该材质并入可同炉熔炼的材质组。',
  }),
  familyNotMelted: (family, heats, when) => ({
    why: zh`${when}不熔炼${family}；${heatCount(heats)}已排给其他材质组。`,
    remedy: DISPLACE,
  }),
  noRoom: (family, pouredKg, freeKg, when) => ({
    why: zh`单件需要${kg(pouredKg)}；${when}的${family}炉次${freeKg < 0.001 ? '已没有余量' : zh`最多只剩${kg(freeKg)}`}。`,
    remedy: DISPLACE,
  }),
  noCharge: (family, minKg, when) => ({
    why: zh`${when}有空闲的熔炼炉，但没有找到既不超过容量、又达到最低熔炼量${kg(minKg)}的${family}铸件组合。`,
    remedy: '可指定今天欠载浇注，或在“车间”中降低最低熔炼量。',
  }),
  noRoundFree: (pouredKg, when) => ({
    why: zh`单件需要多炉合浇${kg(pouredKg)}，但${when}没有找到合适的轮次。`,
    remedy: DISPLACE,
  }),
  searchEnded: (when) => ({
    why: zh`${when}还能排入一件，但搜索在用上这个余量前已结束。`,
    remedy: '请在“高级”中延长搜索时间后重新计划，或指定今天浇注。',
  }),
  stopped: { why: '还没排到最后一天，计划就被停止了。', remedy: '请重新计划，并等待完成。' },
  empty: {
    noOrders: '没有需要浇注的铸件。请打开表格，或在“订单”中添加订单行。',
    allPoured: '没有需要浇注的铸件：所有未完成的订单行都已过熔炼工序。',
    noFurnaces: '车间没有熔炼炉。请在“车间”中添加。',
    noRounds: '每日炉次数为零。请在“车间”中设定。',
    nothingPourable: (lines, why, remedy) =>
      zh`全部${lineCount(lines)}均未排入。交期最早的一行：${why}${remedy}`,
  },
  stages: {
    poured: (lines) => zh`${lineCount(lines)}已过熔炼工序，不再排入。`,
    unknown: (lines, words) =>
      zh`${lineCount(lines)}的工序无法识别（${someOf(words.map(quoted), MOST_WORDS_QUOTED)}），按尚未浇注安排。`,
  },
  bound: {
    daysSoFar: (days) => zh`停止前已计划${dayCount(days)}`,
    bestEachDay: '在此前各天既定的前提下，每天都已最优',
    withinEachDay: (gap) => zh`按各天的界限合计，与最优相差不超过${percent(gap, 1)}`,
    fewestHeats: '炉次数已是最少',
    withinHeats: (heats) => zh`与最少炉次数相差不超过${number(heats)}个`,
  },
};
