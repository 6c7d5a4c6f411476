import type { Messages } from '..';
import { allOf, anyOf, kg, number, percent, plural, weekdayName } from '../format';
import { heatCount, lineCount, zh } from './words';

const MOST_NAMED = 6;

function week(days: number[]): string {
  const sorted = [...new Set(days)].sort();
  const names = sorted.map(weekdayName);
  const isRun = sorted.length > 2 && sorted.at(-1)! - sorted[0]! === sorted.length - 1;
  return isRun ? zh`${names[0]!}至${names.at(-1)!}` : allOf(names);
}

export const assumptions: Messages['assumptions'] = {
  furnace: (capacityKg) => zh`有一台${kg(capacityKg)}的熔炼炉，这是能浇注最重铸件的常用规格。`,
  rounds: (rounds) => zh`每台炉每天熔炼${heatCount(rounds)}。`,
  minimumCharge: (minimumsKg) =>
    zh`最低熔炼量为${anyOf(minimumsKg.map(kg))}${plural(minimumsKg.length, { 1: '', other: '，因炉而异' })}。`,
  ownFamilies: (alloys) => zh`有${number(alloys)}种材质单独成组，不与其他材质同炉熔炼。`,
  yields: (lines, yields) => {
    const shares = yields.map((share) => percent(share));
    const figures = shares.length > 2 ? zh`${shares[0]!}至${shares.at(-1)!}` : anyOf(shares);
    return zh`${lineCount(lines)}没有浇注重量，按材质组的工艺出品率推算：${figures}。`;
  },
  noFlasks: '订单表未注明砂箱，计划不受砂箱限制。',
  unlimitedFlasks: (types) =>
    zh`${types.length > MOST_NAMED ? zh`${number(types.length)}种` : allOf(types)}砂箱不限数量。`,
  workingDays: (days, holidays) => zh`车间的工作日为${week(days)}${holidays === 0 ? '，没有节假日' : ''}。`,
  priority: ({ urgency, credit, load }) =>
    zh`优先级中，紧急程度占${percent(urgency)}，信用占${percent(credit)}，造型负荷占${percent(load)}。`,
  noCredit: (lines) => zh`${lineCount(lines)}没有信用等级，按 C 级计。`,
  noDueDate: (lines) => zh`${lineCount(lines)}没有交期，按 90 天后到期计。`,
};
