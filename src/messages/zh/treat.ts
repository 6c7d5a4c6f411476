import type { Messages } from '..';
import { own } from '../../foundry/lists';
import { allOf, celsius, clockTime, kg, momentText, number, weightUnit } from '../format';
import { lineCount, loadCount, zh } from './words';

const COOLINGS = { air: '空冷', furnace: '炉冷', oil: '油冷', water: '水冷' };
const cooling = (method: string): string => own(COOLINGS, method) ?? method;
const range = (lowC: number, highC: number): string =>
  lowC === highC ? celsius(lowC) : `${number(lowC, 1)}–${celsius(highC)}`;

export const treat: Messages['treat'] = {
  cooling,
  window: (window) => `${cooling(window.cooling)}，${range(window.lowC, window.highC)}`,
  furnaceQuestion: '热处理炉的容量是多少？',
  furnaceHint: '可以在“车间”中添加更多炉子，并修改其他设置。',
  planLoads: '生成装炉计划',
  noWork: '没有等待热处理的铸件。',
  noLoads: (lines) => zh`等待中的${lineCount(lines)}无法组成炉批，原因已逐行列出。`,
  untreated: (lines) => zh`${lineCount(lines)}无需热处理。`,
  totals: { loads: '炉批', kg: '装炉量', fill: '装载率', spreadC: '平均温差', dueDays: '平均距交期' },
  days: (days) => zh`${number(days, 1)}天`,
  load: (load) => zh`炉批${number(load)}`,
  timed: ({ from, to }) => `${clockTime(from)} 装炉 · ${momentText(to)} 出炉`,
  setting: (setpointC, spreadC) => zh`设定${celsius(setpointC)} · 温差${celsius(spreadC)}`,
  light: (minKg) => zh`欠载炉批：最低装炉量为${kg(minKg)}`,
  itemDetails: (alloy, pieceKg, soakC) => zh`${alloy} · 每件${kg(pieceKg)} · 要求${celsius(soakC)}`,
  chart: '铸件为何同炉',
  chartHint: '按保温温度显示等待中的铸件。冷却方式相同、温度相近的才能同炉。',
  loaded: '彩色：已排入炉批',
  waiting: '仍在等待',
  bracket: '数字：炉批编号',
  pile: (soakC, waitingKg, loadedKg) =>
    zh`${celsius(soakC)}：${kg(waitingKg)}，其中${kg(loadedKg)}已排入炉批`,
  windows: '最佳温度区间',
  windowsHint: '按装炉前的重量和紧急程度排序。',
  shortfalls: '不足一炉',
  shortfall: (waitingKg, missingKg) => zh`已有${kg(waitingKg)}在等待，还差${kg(missingKg)}。`,
  runAnyway: '仍然装炉',
  askedFor: (lines) => zh`您已指定${lineCount(lines)}即使欠载也要装炉。它们优先于其他所有工作。`,
  withoutRecipe: (alloys) =>
    zh`${alloys.length > 3 ? zh`${number(alloys.length)}种材质` : allOf(alloys)}没有热处理工艺，无法装炉。`,
  enterRecipe: '填写热处理工艺',
  reasons: {
    noRecipe: (alloy) => ({
      why: zh`订单和${alloy}的热处理工艺都没有给全冷却方式和保温温度。`,
      remedy: '请填写热处理工艺，或注明该材质无需热处理。',
    }),
    noFurnace: {
      why: '没有可安排炉批的热处理炉。',
      remedy: '请在“车间 › 热处理”中添加炉子，或为某台炉设定炉批数。',
    },
    tooHeavy: (pieceKg, capacityKg) => ({
      why: zh`单件重${kg(pieceKg)}，而最大的炉子容量为${kg(capacityKg)}。`,
      remedy: '请核对重量，或在“车间”中添加更大的炉子。',
    }),
    underMinimum: (window, waitingKg, missingKg) => ({
      why: zh`可同炉的铸件（${window}）只有${kg(waitingKg)}，比最低装炉量少${kg(missingKg)}。`,
      remedy: '可以等待更多铸件，或仍然装炉。',
    }),
    loadsTaken: (loads) => ({
      why: zh`能装它的${loadCount(loads)}已排给其他工作。`,
      remedy: '可以等下一次计划，或在“车间”中增加炉批数。',
    }),
    noLoadFound: {
      why: '有空闲的炉子，但没有找到重量介于最低装炉量和容量之间的组合。',
      remedy: '请在“车间”中降低最低装炉量，或在“高级”中延长搜索时间。',
    },
  },
  planned: (loads, loadedKg, leftOut) =>
    zh`已安排${loadCount(loads)}，共${kg(loadedKg)}；${lineCount(leftOut)}全部或部分未排入。`,
  typicalFurnace: (capacityKg, minKg, loads) =>
    zh`一台${kg(capacityKg)}的热处理炉安排${loadCount(loads)}，每个至少${kg(minKg)}。`,
  typicalRules: (spreadC, offC) =>
    zh`同一炉批的保温温差不超过${celsius(spreadC)}，偏离设定温度不超过${celsius(offC)}。`,
  handout: {
    file: (day) => zh`热处理计划${day}`,
    aboutPaper: '一份汇总，以及每个炉批一张装炉卡。',
    aboutFile: '完整的计划。工作簿包含铸件、炉批、未排入的订单和汇总；CSV 只含铸件。',
    title: '热处理计划',
    sheets: { castings: '铸件', loads: '炉批' },
    columns: {
      load: '炉批',
      setpoint: '设定温度',
      lowest: '最低保温温度',
      highest: '最高保温温度',
      weight: '重量',
      light: '欠载炉批',
    },
    blanks: ['装炉时间', '出炉时间'],
  },
};

export const treatShop: Messages['treatShop'] = {
  furnaceName: (place) => zh`热处理炉${place}`,
  minimum: '最低装炉量',
  loads: '每天炉批数',
  minimumWithinCapacity: 'minKg 不超过 capacityKg 的炉子',
  rules: '同炉条件',
  spread: '最大温差',
  spreadHint: '最高与最低保温温度之差。',
  offSetpoint: '与设定温度的最大偏差',
  offSetpointHint: '设定温度取其中一件铸件的保温温度。',
  dueWeight: '紧急程度的权重',
  get dueWeightHint() {
    return zh`设为 3 时，明天到期的每${weightUnit()}按四倍计。`;
  },
  spreadWeight: '偏差 10 °C 的代价',
  get spreadWeightHint() {
    return zh`占每${weightUnit()}价值的比例，随偏差的平方增长。`;
  },
  recipes: '热处理工艺',
  recipesHint: '订单自带的冷却方式和保温温度优先，缺少的由热处理工艺补上。',
  searchAlloys: '搜索材质',
  recipeOf: (alloy) => zh`${alloy}的热处理工艺`,
  noRecipe: '没有热处理工艺',
  needsNone: '无需热处理',
};
