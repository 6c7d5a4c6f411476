import type { Messages } from '..';
import { allOf, briefDay, celsius, kg, momentText, number, percent, shortDay } from '../format';
import { heatCount, lineCount, loadCount, pieceCount, zh } from './words';

const CORRECT = '请在“订单”中更正铸件所在的工序。';

export const floor: Messages['floor'] = {
  choose: '您在哪个工位？',
  change: '切换工位',
  departments: { mould: '造型线', melt: '熔炼炉', treat: '热处理炉', grind: '打磨工' },
  noStations: '车间还没有炉子和打磨工。',
  open: {
    mould: (jobs) => zh`${lineCount(jobs)}待造型`,
    melt: (jobs) => zh`${heatCount(jobs)}待浇注`,
    treat: (jobs) => zh`${loadCount(jobs)}待热处理`,
    grind: (jobs) => zh`${lineCount(jobs)}待打磨`,
  },
  idle: '暂无下达的工作',
  mayDim: '此浏览器无法保持屏幕常亮。请在设备设置中关闭自动锁屏。',
  now: '当前',
  next: '下一项',
  last: '后面没有工作了。',
  unfinished: (day) => zh`${briefDay(day)}未完成`,
  ahead: (day) => zh`计划于${briefDay(day)}`,
  setpoint: (setpointC) => zh`设定${celsius(setpointC)}`,
  wash: (furnace) => (furnace ? zh`${furnace}先洗炉` : '先洗炉'),
  washAfter: (family) => zh`上一炉为${family}。`,
  together: (furnaces) => zh`与${allOf(furnaces)}合浇。点击一次即可全部报工。`,
  casting: (order, part) => (part ? zh`${part}（订单${order}）` : zh`订单${order}`),
  details: ({ furnace, order, alloy, flask, pourC }) =>
    [
      furnace && zh`来自${furnace}`,
      order,
      alloy,
      flask && zh`砂箱${flask}`,
      pourC && zh`浇注温度${celsius(pourC)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  lineGone: '已不在订单表中',
  fewerWait: (planned, waiting) =>
    zh`计划${pieceCount(planned)}，但${waiting === 0 ? '没有铸件' : zh`只有${pieceCount(waiting)}`}在等待。`,
  planned: (pieces) => zh`计划${pieceCount(pieces)}`,
  scrapped: (pieces) => zh`废品${pieceCount(pieces)}`,
  correct: (name) => zh`${name}的件数和废品`,
  hint: '点击一行可修改件数或登记废品。',
  pieces: '件数',
  scrap: '其中废品',
  record: { mould: '已造型', melt: '已浇注', treat: '已热处理', grind: '已打磨' },
  recorded: (job, pieces, scrap) =>
    zh`${job}已报工：${pieceCount(pieces)}${scrap > 0 ? zh`，其中废品${pieceCount(scrap)}` : ''}。`,
  due: (day) => zh`交期${shortDay(day)}`,
  asPlanned: '全部按计划完成',
  asPlannedIn: (department) => `全部按计划完成：${department}`,
  recordedAsPlanned: (records) => zh`已按计划报工：${records}。`,
  exceptions: '登记例外',
  amend: '更正',
  corrected: '报工记录已更正。',
  takeBack: '撤回',
  takenBack: (job) => zh`${job}已撤回。`,
  nothingIssued: '此工位没有下达的工作。',
  allDone: '此工位下达的工作已全部完成。',
  issue: '下达今天的计划',
  newerPlan: '已有今天的计划。下达后，它将取代未完成的工作。',
  faults: {
    pieces: (most) =>
      most === 0 ? '没有等待的铸件。请输入 0。' : zh`请输入 0 至${pieceCount(most)}：等待的铸件只有这么多。`,
    scrap: (pieces) => zh`废品计入件数。请输入 0 至${number(pieces)}。`,
    nothing: '没有可报工的铸件。请继续其他工作，或重新计划并下达。',
    notIssued: '此工作已不在下达之列。请重新查看列表。',
  },
  cannotTakeBack: {
    gone: (name) => zh`无法撤回：${name}已不在订单表中。`,
    movedOn: (name) =>
      zh`无法撤回：${name}已有铸件转入后续工序。请先撤回后面的报工，或在“订单”中更正该订单行。`,
    pouredAgain: (name) => zh`无法撤回：${name}的废品已补浇。请先撤回那个炉次，或在“订单”中更正该订单行。`,
    otherStage: (name) => zh`无法撤回：订单表中${name}的工序已经改变。${CORRECT}`,
    booked: (name) => zh`无法撤回：后来导入的文件已核销${name}的铸件。${CORRECT}`,
  },
};

export const history: Messages['history'] = {
  title: '历史记录',
  department: '工作类别',
  departments: { mould: '造型', melt: '炉次', treat: '炉批', grind: '打磨' },
  none: {
    mould: '还没有造型记录。请选择造型线，完成后点击“已造型”。',
    melt: '还没有炉次记录。请选择熔炼炉，浇注完成后点击“已浇注”。',
    treat: '还没有炉批记录。请选择热处理炉，完成后点击“已热处理”。',
    grind: '还没有打磨记录。请选择打磨工，完成后点击“已打磨”。',
  },
  charts: { mould: '每周造型件数', melt: '每周装载率', treat: '每周装载率', grind: '每周打磨件数' },
  week: (monday) => zh`${shortDay(monday)}当周`,
  tickets: {
    mould: (records) => zh`${number(records)}条记录`,
    melt: (heats) => heatCount(heats),
    treat: (loads) => loadCount(loads),
    grind: (records) => zh`${number(records)}条记录`,
  },
  totals: (tickets, weightKg, pieces, scrap) =>
    zh`${tickets} · ${kg(weightKg)} · ${pieceCount(pieces)} · 废品${pieceCount(scrap)}`,
  records: '报工记录，最新的在前',
  whereAndWhen: (place, at) => `${place} · ${momentText(at)}`,
  item: (pieces, name, scrap, shared) =>
    zh`${name}\u00a0×\u00a0${number(pieces)}${shared ? '，合浇' : ''}${scrap > 0 ? zh`，废品${pieceCount(scrap)}` : ''}`,
  fill: (fill) => zh`装载率${percent(fill, 1)}`,
  export: '导出历史记录',
  aboutExport: '全部造型、炉次、炉批和打磨的报工记录。工作簿还包含每周合计。',
  file: '历史记录',
  sheets: { castings: '铸件', charges: '炉次和炉批', weeks: '每周合计' },
  columns: {
    stage: '工序',
    at: '报工时间',
    day: '计划日期',
    place: '工位',
    number: '炉次或炉批',
    charge: '材质组或冷却方式',
    scrap: '废品',
    weight: '重量',
    fill: '炉次或炉批的装载率',
    monday: '周起始日',
    tickets: '记录数',
  },
};
