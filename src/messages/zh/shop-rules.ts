import type { Messages } from '..';
import { allOf, celsius, kg, number, quoted } from '../format';
import { zh } from './words';

const hours = (value: number): string => `${number(value, 3)}\u00a0小时`;
const step = (job: string, index: number): string => zh`${job}的工序${index}`;

export const shopRules: Messages['shopRules'] = {
  someObjective: '至少含一个目标的列表',
  window: '以小时计的区间 [from, to]，且开始不早于前一区间的结束',
  risingSteps: '第一段为 0，其后每段的小时数递增',
  costOrCarbon: '"objectives" 同时含有 "cost" 和 "carbon"。请只保留一个：每个排程都会给出这两项。',
  weakSupply: (place, limit, id, kw) =>
    `${place} 为 ${limit}，而 ${quoted(id)} 单独就需要 ${kw} kW。请提高上限，或更正该设备的 "kw"。`,
  hoursOrBatch: (place) => zh`${place}必须有 "hours" 或 "batch"，且只能有一个。`,
  noSuchMachine: (place, id) => zh`${place}指定的设备${quoted(id)}不在 "machines" 中。请添加，或更正名称。`,
  inTask: (machines, start, fault) => zh`${allOf(machines)}上第${hours(start)}开始的任务${fault}。`,
  unknown: '指定了未知的设备或工序',
  mixedSteps: '混合了不同类型的工序',
  notEligible: '不是在一台适用设备上的单道工序',
  wrongHours: (worked, needed) => zh`作业${hours(worked)}，但需要${hours(needed)}`,
  edgeInOffTime: '在非工作时间开始或结束',
  wrongFurnace: '不在适用的炉子中',
  batchInOffTime: '是整炉任务，却跨入了非工作时间',
  needlessSharing: '占用了多台炉，却没有需要合浇的铸件',
  overCapacity: (load, room) => zh`共${kg(load)}，而容量为${kg(room)}`,
  underMinimum: (load, minimum) => zh`共${kg(load)}，低于下限${kg(minimum)}`,
  mixedFamilies: '混合了不同的材质组',
  mixedCooling: '混合了不同的冷却方式',
  overSpread: (spread, most) => zh`的保温温差为${celsius(spread)}，而只允许${celsius(most)}`,
  startsUnattended: '在无人值守时开始',
  overQuota: '超过了该设备的每日上限',
  notAsFixed: (job: string, index: number): string => `${step(job, index)}未按固定的安排进行。`,
  overPower: (machines, start, kw, limit) =>
    `在 ${hours(start)}，${allOf(machines)} 的供电负荷为 ${+kw.toFixed(3)} kW，超过 ${limit} kW 的上限。`,
  twoTasks: (machine, start) => zh`${machine}在第${hours(start)}同时有两项任务。`,
  plannedTwice: (job, index) => zh`${step(job, index)}被重复安排。`,
  notPlanned: (job, index) => zh`${step(job, index)}没有安排。`,
  tooEarly: (job, index, start, ready) =>
    zh`${step(job, index)}在第${hours(start)}开始，但到第${hours(ready)}才就绪。`,
  noJobs: '问题中没有作业，排程为空。',
  setAside: (job, index, why) => zh`${job}未排程：在工序${index}，${why}。`,
  reasons: {
    noMachine: '没有设备',
    tooHeavy: '重量超过了炉子的容量',
    underMinimum: '没有找到达到最低装炉量的组合',
  },
};
