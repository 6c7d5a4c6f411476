import type { Messages } from '..';
import { allOf, mass, namedDay, number, percent, shortDay } from '../format';
import { dayCount, heatCount, lineCount, loadCount, pieceCount, zh } from './words';

export const today: Messages['today'] = {
  file: '打开今天的文件',
  planning: '正在计划今天的工作…',
  former: '旧版本对各工段分别做计划。更新之前，这些计划仍显示在各自的页面上。',
  lacking: {
    orders: '还没有订单。请打开订单表，或手工录入订单。',
    shop: '车间还没有熔炼炉。添加后会自动生成计划。',
  },

  delivery: '交付',
  onTime: '的订单行按期完成',
  tally: (lines, late, days) =>
    late === 0
      ? zh`共${lineCount(lines)}，均不延期`
      : zh`${lineCount(lines)}中有${number(late)}个延期，共${dayCount(days)}`,
  thisPlan: '本计划',
  dueFirst: '交期优先',
  againstDueFirst: (late) =>
    late === 0 ? '只按交期先后生产，没有订单行延期。' : zh`只按交期先后生产，会有${lineCount(late)}延期。`,
  allDone: '是最晚完工日期',
  allDoneAbout: '是估计的最晚完工日期',
  noDueDays: '订单行都没有交期。在文件中加上这一列，即可看到哪些能按期完成。',
  byWeek: '每周完成的订单行',
  week: (monday, onTime, late) => zh`${shortDay(monday)}起：按期${number(onTime)}个，延期${number(late)}个`,
  later: '更晚',
  estimate: '估计',
  bottleneck: (stage) => zh`瓶颈是${stage}。`,
  busy: (load) => zh`未来两周的负荷率为${percent(load)}。`,
  whatHelps: '怎样改善？',

  workToday: '今天的工作',
  workNext: '下一个工作日',
  work: {
    mould: (moulds) => zh`${number(moulds)}个铸型`,
    melt: heatCount,
    treat: loadCount,
    grind: pieceCount,
  },
  places: {
    mould: (lines) => zh`${number(lines)}条造型线`,
    grind: (grinders) => zh`${number(grinders)}名打磨工`,
  },
  filled: (weightKg, fill) => zh`${mass(weightKg)} · 装载率${percent(fill)}`,
  noWork: '没有任务',
  noOvens: '需要热处理吗？点击录入热处理炉。',
  noRoster: '由谁打磨？点击录入打磨工。',
  states: { issued: '已下达', changed: '有变更', done: '已完成' },
  issueAll: '全部下达',
  issueChanges: '下达变更',
  allIssued: '已全部下达',

  unrecorded: (day, jobs) => zh`${namedDay(day)}以来尚未报工：${allOf(jobs)}。计划将其视为尚未完成。`,
  jobs: {
    mould: (lines) => zh`${lineCount(lines)}的造型`,
    melt: heatCount,
    treat: loadCount,
    grind: (lines) => zh`${lineCount(lines)}的打磨`,
  },
  asPlanned: '全部按计划完成',
  oneByOne: '逐项报工',
  recorded: '已按计划报工。',

  late: (lines) => zh`${lineCount(lines)}将延期`,
  daysLate: (days) => zh`延期${dayCount(days)}`,
  dueAndDone: (due, done) => zh`交期${shortDay(due)}，${shortDay(done)}完成`,
  beyondTimed: '浇注后的工序所需时间超过了剩余时间。',
  remedies: {
    newDate: '请与客户商定新的交期。',
    queue: (stage) => zh`请为${stage}增加设备或班次，效果可在“对比”中查看。`,
    route: '请在“车间”中核对工时和冷却时间，或商定新的交期。',
  },
  undated: (lines) => zh`${lineCount(lines)}排不出完工日期`,
  undatedHint: '没有完工日期的订单行既不算按期，也不算延期。',

  news: {
    label: '有何变化',
    since: (day) => zh`${namedDay(day)}以来的变化`,
    none: (day) => zh`与${namedDay(day)}的计划相比，没有新增延期的订单行。`,
    tally: (broken, late, onTime) =>
      [
        broken > 0 && zh`${number(broken)}项承诺无法兑现`,
        late > 0 && zh`${lineCount(late)}新增延期`,
        onTime > 0 && zh`${lineCount(onTime)}恢复按期`,
      ]
        .filter(Boolean)
        .join(' · ') || '无',
    kinds: { brokenPromise: '承诺无法兑现', late: '新增延期', onTime: '恢复按期' },
    promised: (promised, done) => zh`承诺${shortDay(promised)}，${shortDay(done)}完成`,
    moved: (was, done) => zh`原为${shortDay(was)}，现为${shortDay(done)}`,
  },
  causes: {
    breakdown: (places) => zh`${allOf(places)}停工。`,
    rush: (lines, orders) =>
      zh`新增的${lineCount(lines)}须在它完成前交付${orders.length > 0 ? `（${orders.join('、')}）` : ''}。`,
    ownOrder: '它的订单有改动。',
    orders: (lines) => zh`另有${lineCount(lines)}有改动。`,
    ownScrap: (pieces) => zh`它有${pieceCount(pieces)}报废。`,
    scrap: (pieces) => zh`其他订单行有${pieceCount(pieces)}报废。`,
    ownHeats: (heats) => zh`它在${heatCount(heats)}中未按下达的数量浇注。`,
    heats: (heats) => zh`${heatCount(heats)}未按下达的计划浇注。`,
    noHeats: '上次计划以来没有任何炉次报工。',
    newLine: '它是新增的订单行。',
    shop: '车间设置有改动。',
  },

  assumed: '这些日期依据的假设',
  typicalWorks: '在您确认之前，工艺路线、工时和设备均为典型值。',
  stations: (stations) => zh`尚未录入打磨工，按${number(stations)}个打磨工位计算。`,
};
