import type { Messages } from '..';
import { duration, kg, number } from '../format';
import { lineCount, zh } from './words';

const stock = (flasks: number | undefined): string => (flasks === undefined ? '不限' : number(flasks));

export const differences: Messages['differences'] = {
  none: '订单和车间都没有不同。',
  added: (name) => zh`新增${name}。`,
  missing: (name) => zh`缺少${name}。`,
  melting: (name, capacityKg) => zh`新增${name}，可熔炼${kg(capacityKg)}。`,
  treating: (name, capacityKg) => zh`新增${name}，可装炉${kg(capacityKg)}。`,
  down(name, days) {
    if (days === 0) return zh`${name}正常运行。`;
    return days === Infinity ? zh`${name}无限期停机。` : zh`${name}停机${number(days)}个工作日。`;
  },
  resized: (name, nowKg, beforeKg) => zh`${name}的容量由${kg(beforeKg)}改为${kg(nowKg)}。`,
  minimum: (name, nowKg, beforeKg) => zh`${name}的最低装料量由${kg(beforeKg)}改为${kg(nowKg)}。`,
  loads: (name, now, before) => zh`${name}的炉批数由${number(before)}改为${number(now)}。`,
  downtime: (name) => zh`${name}的停机时间不同。`,
  setUp: (name) => zh`${name}的工时、功率或限值不同。`,
  rounds: (now, before) => zh`每台炉每天的炉次数由${number(before)}改为${number(now)}。`,
  heats: (name) => zh`${name}每周各天的炉次不同。`,
  lastFamily: (name) => zh`${name}上一炉的材质组不同。`,
  figure: (label, now, before) =>
    zh`${label}：${now === undefined ? '未填' : number(now, 3)}，原为${before === undefined ? '未填' : number(before, 3)}。`,
  hours: (now, before) => zh`每天的班次时长由${duration(before)}改为${duration(now)}。`,
  shifts: '班次时间不同。',
  absent: (name) => zh`${name}未出勤。`,
  present: (name) => zh`${name}出勤。`,
  grinder: (name) => zh`${name}的技能、在手任务或上限不同。`,
  flasks: (type, now, before) => zh`${type}砂箱：由${stock(before)}改为${stock(now)}。`,
  section: (section) => `“车间 › ${section}”中的数值不同。`,
  rushOrder: (pieces) => `急单：${pieces}。`,
  linesAdded: (lines) => zh`新增${lineCount(lines)}。`,
  linesMissing: (lines) => zh`缺少${lineCount(lines)}。`,
  linesEdited: (lines) => zh`${lineCount(lines)}的数量、日期或其他内容不同。`,
  linesAsked: (lines) => zh`${lineCount(lines)}的暂停、指定或锁定炉子的设置不同。`,
  linesPromised: (lines) => zh`${lineCount(lines)}的承诺交期不同。`,
  linesDone: (lines) => zh`${lineCount(lines)}的报工件数不同。`,
  pins: '锁定的工作不同。',
  issued: '已下达的工作不同。',
  done: '已报工的工作不同。',
};
