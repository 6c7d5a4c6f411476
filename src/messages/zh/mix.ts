import type { Messages } from '..';
import { allOf, bareNumber, kg, mass, number } from '../format';
import { zh } from './words';

const content = (percent: number): string => `${bareNumber(Number(percent.toPrecision(4)))}%`;

export const mix: Messages['mix'] = {
  none: '没有满足成分限值的配料。',
  low: (name, value, min) =>
    zh`最接近的配料中${name}为${content(value)}，比下限${content(min)}低${content(min - value)}。`,
  high: (name, value, max) =>
    zh`最接近的配料中${name}为${content(value)}，比上限${content(max)}高${content(value - max)}。`,
  stock: (material, mostKg) => zh`${material}不足，只有${kg(mostKg)}可用。请补充或更正库存。`,
  forced: (material, leastKg) => zh`${material}至少须用${kg(leastKg)}。请降低该用量。`,
  units: (materials) => zh`${allOf(materials)}按整锭或整袋加入时过于粗略。请改用更小的规格或散装称量。`,
  noSource: (name, richest) =>
    richest
      ? zh`即使含量最高的${richest}，带入的${name}也不够。请添加含量更高的炉料。`
      : zh`没有炉料含${name}。请添加一种。`,
  noDiluent: (name) => zh`没有炉料能充分稀释${name}。请添加更纯的炉料。`,
  carried: (name, material) => zh`${name}主要来自${material}。请添加更纯的炉料。`,
  conflict: (name, other) =>
    zh`用现有炉料无法同时满足${name}和${other}的范围。请添加更纯的炉料，或检查这两个范围。`,
  room: (neededKg) => zh`调整后的金属液将重${kg(neededKg)}，超出炉子容量。请先倒出一部分。`,
  weight: (reachedKg, wantedKg) =>
    zh`炉料可得${kg(reachedKg)}金属液，而需要${kg(wantedKg)}。请检查炉料数量。`,
  outOfTime: '时间已到，尚未找到配料。请用 --ms 增加时间。',
  crossed: (low, least, high, most) =>
    zh`${low}为${bareNumber(least)}，高于${high}（${bareNumber(most)}）。请更正其中之一。`,
  overHundred: (field, total) => zh`${field}合计为${content(total)}。请更正为不超过 100%。`,
  noElement: (field) => zh`${field}未指定元素。请添加一个，例如 {"C": 1}。`,
  total: (metalKg, cost, currency, co2Kg) =>
    zh`${mass(metalKg)}金属液的炉料成本为${number(cost)}\u00a0${currency}，CO₂ 排放为${mass(co2Kg)}。`,
  typical: '配料基于典型的炉料和成分限值，尚非贵厂自己的数据。',
  rules: {
    listed: (material) => zh`${material}未知或重复列出。`,
    amount: (material, usedKg) => zh`${material}的用量${kg(usedKg)}超出范围，或不是整数单位。`,
    weight: (metalKg) => zh`金属液${kg(metalKg)}不是要求的重量。`,
    limit: (name, value) => zh`${name}为${content(value)}，超出范围。`,
  },
};
