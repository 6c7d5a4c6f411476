import type { Messages } from '..';
import { allOf, duration, kg, momentText, number, plural, shortDay } from '../format';
import { zh } from './words';

const heatOn = (heat: number, day: string, furnaces: string[]): string =>
  zh`${shortDay(day)}的炉次${number(heat)}（${allOf(furnaces)}）`;

export const tasks: Messages['tasks'] = {
  title: (stage, casting, order, lots) =>
    zh`${casting}${order ? `（${order}）` : ''}${plural(lots, { 1: '', other: zh`等${number(lots)}批` })}的${stage}`,
  heatTitle: (heat) => zh`炉次${number(heat)}`,
  goneLine: '已不在订单表中的订单行',
  at: (machines, start) => `${allOf(machines)}，${momentText(start)}`,
  span: (machines, start, end) => zh`${allOf(machines)}，${momentText(start)}至${momentText(end)}`,
  atAnyTime: (machines) => `${allOf(machines)}，时间不限`,
  change: '移动或锁定',
  changeNamed: (title) => zh`移动或锁定${title}`,
  key: { wash: '洗炉', begun: '已完成或已开始', pinned: '圆点：已锁定；圆圈：只锁定设备' },
  pinned: '已锁定',
  machine: '设备',
  start: '开始时间',
  choose: '另选设备或开始时间即可移动。',
  move: '移动并锁定',
  pinHere: '锁定到此设备和时间',
  pinMachine: (machine) => zh`只用${machine}，时间不限`,
  unpin: '解锁',
  unpinNamed: (title) => zh`解锁${title}`,
  givesWay: '其他工作会让位。炉次、已下达的工作和锁定保持不变。',
  moveLater: (start) => zh`移到${momentText(start)}`,
  missed: (title) => zh`${title}无法排在那里。`,
  datesMoved: (later, earlier, late) =>
    later + earlier === 0
      ? '交货日期没有变化。'
      : zh`${number(later + earlier)}个交货日期有变化：${number(later)}个推迟，${number(earlier)}个提前。现有${number(late)}行延期。`,
  moved: (title, machines, start) => zh`${title}已移到${allOf(machines)}（${momentText(start)}）并锁定。`,
  waitForSearch: '搜索结束后才能移动任务。',
  updateFirst: '此排程已过时。请先更新计划，再移动或锁定任务。',
  objections: {
    issuedHeat: (heat) => zh`这是炉次${number(heat)}。炉次请在熔炼计划中修改。`,
    missesHeat: (heat) => zh`它的铸型赶不上炉次${number(heat)}。`,
    onTicket: (machines, day) =>
      zh`此批已下达或指定给${allOf(machines)}（${shortDay(day)}）。请先修改那一炉或那张清单。`,
    noShift: (machines, next) => zh`${allOf(machines)}只在班次内装炉，下一班从${momentText(next)}开始。`,
    dayFull: (machines, loads) =>
      loads === undefined
        ? zh`加上已锁定、已下达或已完成的工作，超出了${allOf(machines)}当天的打磨上限。`
        : zh`${allOf(machines)}每天最多${number(loads)}炉，当天已被锁定、下达或完成的工作占满。`,
    crowded: (first) => zh`由于其路线上还有其他工作，搜索未能让它在${momentText(first)}之前开始。`,
    gone: (machines) => zh`车间的这道工序已没有${allOf(machines)}。`,
    unable: (machines) => zh`${allOf(machines)}无法承担此工作。`,
    pieceTooHeavy: (machines, pieceKg, mostKg) =>
      zh`单件重${kg(pieceKg)}，而${allOf(machines)}最多能处理${kg(mostKg)}。`,
    overCapacity: (machines, loadKg, roomKg) =>
      zh`这一炉重${kg(loadKg)}，而${allOf(machines)}的容量为${kg(roomKg)}。`,
    apart: '各批的材质组或热处理工艺已不相同，不能同炉。',
    past: (first) => zh`它会早于排程的开始时间${momentText(first)}。`,
    beyond: (last) => zh`排程的日历到${momentText(last)}为止。`,
    offTime: (machines, from, to) => zh`${allOf(machines)}从${momentText(from)}到${momentText(to)}不工作。`,
    batchInOffTime: (machines, from, to, hours) =>
      zh`这一炉需连续进行${duration(hours)}，而${allOf(machines)}从${momentText(from)}到${momentText(to)}不可用。`,
    busy: ({ title, machines, start, end }) =>
      zh`${title}从${momentText(start)}到${momentText(end)}占用${allOf(machines)}。`,
    notReady: (ready, before) =>
      !before || before.end === ready
        ? zh`它要到${momentText(ready)}才就绪${before ? zh`，届时${before.title}结束` : ''}。`
        : zh`它要到${momentText(ready)}才就绪：${before.title}在${momentText(before.end)}结束，之后铸件还需冷却。`,
    unreachable: (ready, before) =>
      before
        ? zh`它要到${momentText(ready)}才就绪，因为它排在${before.title}之后，而后者固定在${momentText(before.start)}。`
        : zh`即使把前面的工序提前，它也要到${momentText(ready)}才就绪。`,
    holdsUp: (ready, next) =>
      zh`${next.title}在${momentText(next.start)}开始，但移动后要到${momentText(ready)}才就绪。`,
    holdsUpPin: (ready, next) =>
      zh`${next.title}锁定在${momentText(next.start)}，但移动后要到${momentText(ready)}才就绪。请先将其解锁。`,
  },
  heats: {
    noMoulds: (heat, day, furnaces) =>
      `${heatOn(heat, day, furnaces)}来不及造型，因此视为铸型已备好。如果没有，请重新安排熔炼。`,
    overtime: (heat, day, furnaces, until) =>
      zh`${heatOn(heat, day, furnaces)}超出了班次时间，到${momentText(until)}才结束。如果不符合实际，请在“车间”中检查班次和熔炼工时。`,
    noTime: (heat, day, furnaces) =>
      `${heatOn(heat, day, furnaces)}当天排不下，已排在当天之后。请在“车间”中检查班次和停机，或在熔炼计划中移动它。`,
  },
  pins: (pins) => zh`${number(pins)}项锁定`,
  pinsHint: '每次重新计划都会保留这些锁定。',
  unpinAll: '全部解锁',
  unpinned: '已全部解锁。下次排程可以调整这些工作。',
  lapsed: '已完成，或不在本排程中',
  conflict: (title, place, why) => zh`${title}无法继续锁定在${place}。${why}请解锁或移动它。`,
};
