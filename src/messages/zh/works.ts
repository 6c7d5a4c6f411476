import type { Messages } from '..';
import { insteadOfTonne, kg, quoted, weightUnit } from '../format';
import { zh } from './words';

const perTonne = (): string => zh`每${insteadOfTonne() ?? '吨'}`;

export const works: Messages['works'] = {
  stepTime: '每批工时',
  hoursPerLot: '每批固定',
  hoursPerPiece: '每件另加',
  get hoursPerTonne() {
    return zh`${perTonne()}另加`;
  },
  speed: '速度',
  kw: '作业功率',
  idleKw: '待机功率',
  maxPiece: '最大单重',
  noLimit: '不限',
  addMachine: '添加设备',
  stageGroup: '工序',
  addStage: '添加工序',
  stageName: '工序名称',
  stageAdded: (stage) => zh`${stage}已加为常规路线的最后一道工序。可在“工艺路线”中调整顺序。`,
  setupHours: '准备时间',
  get meltPerTonne() {
    return zh`${perTonne()}炉料另加`;
  },
  get treatPerTonne() {
    return zh`最重件${perTonne()}另加`;
  },
  fuel: '燃气',
  furnace: (name, capacityKg) => `${name} · ${kg(capacityKg)}`,
  furnacesElsewhere: (section) => `请在“${section}”中添加炉子并设定容量。`,
  usualRoute: '常规路线',
  routeHint: '无需热处理的铸件跳过该工序。熔炼之后，每批按材质组的冷却天数冷却。',
  routeOf: (family) => zh`${family}的工艺路线`,
  ownRoute: '为材质组单设路线',
  appendStage: '在末尾添加工序',
  earlier: (stage) => zh`前移${stage}`,
  earlyWeight: '提前一小时的权重',
  earlyHint: '相对于延期一小时。大于 0 时，排程会推后末道工序。',
  shifts: '班次',
  shiftsHint:
    '用于排程。工序可在班次之间中断，炉次必须在一个班次内完成。结束时间早于开始时间的班次表示跨夜。',
  from: '开始',
  to: '结束',
  shiftTime: (end, weekday, shift) => zh`${weekday}第${shift}班：${end}`,
  addShift: (weekday) => zh`为${weekday}添加班次`,
  shiftNamed: (weekday, shift) => zh`${weekday}第${shift}班`,
  enterTime: '请输入时间。',
  unattended: '热处理炉可在夜间和休息日无人值守运行',
  downtime: '计划停机',
  downtimeHint: '排程会避开这些时间。',
  machine: '设备',
  addDowntime: '添加停机',
  enterMoment: '请输入日期和时间。',
  endsTooEarly: '结束时间必须晚于开始时间。',
  factors: { material: '材料', grid: '电力', fuel: '燃气' },
  get factorUnits() {
    const unit = weightUnit();
    return { material: zh`${unit} CO₂/${unit}铸件`, grid: `${unit} CO₂/kWh`, fuel: `${unit} CO₂/m³` };
  },
  source: '来源',
  ownFigure: '手工输入',
  takeGrid: '选用电网数据',
  grids: { china: '中国', germany: '德国', eu: '欧盟', india: '印度', france: '法国' },
  typical: '工序、设备、工序工时、班次（06:00 至 22:00）和排放因子均为典型值。',
  file: {
    moment: '日期和时间，格式如 2027-03-09T06:00',
    shift: '"to" 晚于 "from" 且相差不超过 24 小时的班次',
    week: '七个班次列表，从星期一开始',
    unknownStage: (stage) =>
      zh`有设备或工艺路线用到了工序${quoted(stage)}，但它不在 shop.works.stages 中。请添加，或更正名称。`,
  },
};
