import type { Messages } from '..';
import { kg, percent, weightUnit } from '../format';
import { dayCount, heatCount, lineCount, zh } from './words';

export const shop: Messages['shop'] = {
  sections: {
    furnaces: '熔炼炉',
    families: '材质组',
    flasks: '砂箱',
    treatment: '热处理',
    grinding: '打磨',
    machines: '设备',
    routes: '工艺路线',
    carbon: '碳排放',
    prices: '价格',
    calendar: '工作日',
    priority: '优先级',
  },
  about: {
    furnaces: '一台炉浇不了的重型铸件，由多台炉合浇。',
    families: '同一材质组的材质可以同炉熔炼。材质组越少、越大，炉子越容易装满。',
    flasks: '每天的计划所用的各类砂箱不会超过现有数量。未列出的类型不限数量。',
    treatment: '同一炉批的冷却方式相同、保温温度相近，重量介于最低装炉量和容量之间。',
    machines: '排程中各工序的工时和功率。订单自带的工时优先。',
    routes: '排程中铸件依次经过的工序。同一工序可以出现两次。',
    carbon: '排放因子把排程中的能源和材料折算成 CO₂。',
    prices: '对比时按这些价格计算各排程的运行成本。金属材料的成本不随计划变化，因此不计入。',
    grinding: '表面等级 D 只分配给可做精磨的打磨工。上限包含在手任务。',
    calendar: '炉次只安排在工作日。休息日砂箱照常冷却。',
    get priority() {
      return zh`排不下全部订单时，计划使浇注的优先级 × ${weightUnit()}最大。`;
    },
  },
  typical: '其中有些是典型值，还不是贵厂的数据。',
  confirm: '确认无误',
  furnaceName: (place) => zh`熔炼炉${place}`,
  addFurnace: '添加炉子',
  capacity: '容量',
  minimum: '最低熔炼量',
  minimumLowered: (fromKg, toKg) => zh`原下限${kg(fromKg)}已不适用，现改为${kg(toKg)}。`,
  exceptions: (capacities) =>
    capacities.length > 2
      ? zh`${capacities.length}个材质组另有容量`
      : capacities.map((entry) => zh`${entry.family}为${kg(entry.kg)}`).join('，'),
  rounds: '每台炉的每日炉次数',
  dayCapacity: (heats, dayKg) => zh`每天最多${heatCount(heats)}，共${kg(dayKg)}。`,
  searchFamilies: '搜索材质组或材质',
  addFamily: '添加材质组',
  familyMembers: (lines, alloys) => `${lineCount(lines)} · ${alloys.join('、')}`,
  familyFigures: (yieldShare, coolingDays) =>
    zh`工艺出品率${percent(yieldShare, 1)} · 冷却${dayCount(coolingDays)}`,
  dissolved: (family) => zh`已删除${family}。仍有订单的材质已各自单独成组。`,
  yield: '工艺出品率',
  yieldHint: '铸件单重 ÷ 浇注重量，订单未给出时使用。',
  coolingDays: '冷却天数',
  coolingHint: '到砂箱可以再次使用为止。',
  alloys: '可同炉熔炼的材质',
  takeOut: (alloy) => zh`移出${alloy}`,
  moveAlloy: '把材质移入本组',
  newAlloy: '或输入新材质',
  alloyNeeded: '材质组至少要有一种材质。',
  familyCapacity: '熔炼本材质组时的容量',
  familyCapacityHint: '仅在容量不同时填写。不允许熔炼本组的炉子请填 0。',
  flaskType: '砂箱类型',
  flaskName: (place) => zh`类型${place}`,
  addFlaskType: '添加砂箱类型',
  stock: '现有数量',
  usedBy: (lines) => (lines === 0 ? '没有订单使用' : zh`${lineCount(lines)}使用`),
  unlistedFlasks: '订单用到了以下砂箱类型，目前不限数量。点击可填写现有数量。',
  workingDays: '每周工作日',
  holidays: '节假日',
  holiday: '节假日',
  addHoliday: '添加节假日',
  rules: {
    composite: { name: '交期、客户和造型负荷', about: '三项的加权和，每项取值 0 到 1。' },
    due: { name: '只看交期', about: '1 ÷ 距交期的天数。' },
  },
  weights: '权重',
  parts: {
    urgency: '交期越近，分值越高。',
    credit: '客户的信用等级，A 到 E。',
    load: '造型所需天数越多，分值越高。',
  },
};
