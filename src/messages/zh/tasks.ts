import type { Messages } from '..';
import { allOf, duration, kg, momentText, number, shortDay } from '../format';
import { pieceCount, zh } from './words';

const REPLAN = '请重新生成熔炼计划并下达。';

const heatOn = (heat: number, day: string, furnaces: string[]): string =>
  zh`${shortDay(day)}的炉次${number(heat)}（${allOf(furnaces)}）`;

export const tasks: Messages['tasks'] = {
  title: (stage, casting, order, lots) =>
    zh`${casting}${order ? `（${order}）` : ''}${lots > 1 ? zh`等${number(lots)}批` : ''}的${stage}`,
  heatTitle: (heat) => zh`已下达的炉次${number(heat)}`,
  goneLine: '已不在订单表中的订单行',
  at: (machines, start) => `${allOf(machines)}，${momentText(start)}`,
  span: (machines, start, end) => zh`${allOf(machines)}，${momentText(start)}至${momentText(end)}`,
  atAnyTime: (machines) => `${allOf(machines)}，时间不限`,
  change: '移动或锁定',
  changeNamed: (title) => zh`移动或锁定${title}`,
  key: { issued: '已下达的炉次', poured: '已浇注', pinned: '圆点：已锁定；圆圈：只锁定设备' },
  pinned: '已锁定',
  heatBar: (heat) => zh`炉次${number(heat)}`,
  machine: '设备',
  start: '开始时间',
  choose: '另选设备或开始时间即可移动。',
  move: '移动并锁定',
  pinHere: '锁定到此设备和时间',
  pinMachine: (machine) => zh`只用${machine}，时间不限`,
  unpin: '解锁',
  unpinNamed: (title) => zh`解锁${title}`,
  fits: '可以放入，其他任务无需移动。',
  giveWay: '移动，其余任务让位',
  giveWayLater: (start) => zh`移到${momentText(start)}`,
  offer: (others) => zh`移动其他${number(others)}项任务后即可放入。`,
  offerLater: (start, others) =>
    zh`最早可行的时间是${momentText(start)}${others > 0 ? zh`，需移动其他${number(others)}项任务` : ''}。`,
  thereafter: (figures) => `调整后的排程：${figures}。`,
  moved: (title, machines, start) => zh`${title}已移到${allOf(machines)}（${momentText(start)}）并锁定。`,
  waitForSearch: '搜索结束后才能移动任务。',
  updateFirst: '此排程已过时。请先更新计划，再移动或锁定任务。',
  brokenRule: (violation) => zh`调整后的排程违反了规则，因此没有移动：${violation}请重新计划后再移动。`,
  objections: {
    issuedHeat: (heat) => zh`它属于已下达的炉次${number(heat)}。已下达的炉次只能在熔炼计划中修改。`,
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
    short: (heat, day, furnaces, pieces) =>
      zh`${heatOn(heat, day, furnaces)}中有${pieceCount(pieces)}在订单表中已不再等待熔炼，未排入排程。${REPLAN}`,
    loose: (heat, day, furnaces, why) =>
      zh`${heatOn(heat, day, furnaces)}无法按下达的内容执行。${why}其铸件已按普通铸件排程。${REPLAN}`,
    noTime: '除去非工作时间、停机和更早的炉次，当天已没有时间。',
  },
  pins: (pins) => zh`${number(pins)}项锁定`,
  pinsHint: '每次重新排程都会保留这些锁定，以及锁定时间之前的前道工序。',
  unpinAll: '全部解锁',
  unpinned: '已全部解锁。下次排程可以调整这些工作。',
  lapsed: '已完成，或不在本排程中',
  conflict: (title, place, why) =>
    zh`${title}无法继续锁定在${place}。${why}排程未采用此锁定，请解锁或移动它。`,
  issue: '下达排程',
  notIssued: '尚未下达。下达后，重新计划时会尽量少作改动。',
  changes: {
    moved: (from, to) => zh`从${from}移到${to}`,
    added: (to) => `新增：${to}`,
    dropped: (from) => `已完成或不再排程。原安排：${from}`,
  },
};
