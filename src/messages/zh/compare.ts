import type { Messages } from '..';
import { duration, mass, number, percent } from '../format';
import { dayCount, lineCount, zh } from './words';

type Figure = Messages['compare']['figures']['heats'];

const count = (label: string): Figure => ({ label, write: (value) => number(value, value < 100 ? 1 : 0) });
const weight = (label: string): Figure => ({ label, write: (value) => mass(value) });
const share = (label: string): Figure => ({
  label,
  write: (value) => percent(value, 1),
  writeChange: (amount) => `${number(100 * amount, 1)}\u00a0个百分点`,
});
const metered = (label: string, unit: string): Figure => ({
  label,
  write: (value) => `${number(value)}\u00a0${unit}`,
});

export const compare: Messages['compare'] = {
  sections: { changes: '快速调整', side: '并排对比', limits: '怎样改善？', enquiry: '何时能交货？' },
  topics: { delivery: '交货', today: '今天的工作', work: '未来几周', running: '能耗与成本' },
  figures: {
    heats: count('炉次'),
    pouredKg: weight('浇注量'),
    fill: share('熔炼装载率'),
    loads: count('炉批'),
    treatedKg: weight('热处理量'),
    groundPieces: count('打磨件数'),
    scheduledKg: weight('已排程铸件'),
    lateLines: count('延期订单行'),
    daysLate: count('延期天数合计'),
    undated: count('无完工日期的订单行'),
    makespan: {
      label: '总工期',
      write: (hours) => (hours < 48 ? duration(hours) : `${number(hours / 24, 1)}\u00a0天`),
    },
    kwh: metered('电力', 'kWh'),
    fuel: metered('燃气', 'm³'),
    bill: { label: '电费', write: (value, currency) => `${number(value)}\u00a0${currency}` },
    cost: { label: '运行成本', write: (value, currency) => `${number(value)}\u00a0${currency}` },
    carbon: weight('能源 CO₂ 排放'),
    materialCost: { label: '炉料成本', write: (value, currency) => `${number(value)}\u00a0${currency}` },
    materialCarbon: weight('炉料 CO₂ 排放'),
  },
  scenarios: '要对比的方案',
  mostScenarios: (most) => zh`最多${number(most)}个，以第一个为基准。`,
  onlyOne: '目前只有一个方案。请复制一份，修改副本后再对比。',
  chooseTwo: '请勾选至少两个方案。',
  pick: '选用的排程',
  effort: '搜索',
  efforts: { quick: '快速', thorough: '深入' },
  searching: (seconds) => zh`正在搜索，约需${number(Math.max(1, seconds))}秒…`,
  stopped: '已停止，部分搜索尚未完成。',
  finished: '搜索已全部完成。',
  someFailed: '部分计划未能生成，缺少相应指标。',
  searchLonger: '搜索已全部完成。深入搜索可以分辨更小的差异。',
  planningFirst: '先更新计划…',
  failed: (scenario, cause) => `${scenario}：${cause}`,
  goOn: '继续',
  figure: '指标',
  whatDiffers: '不同之处',
  reference: '其他方案以此为基准。',
  moreDifferences: (more) => zh`另有${number(more)}项`,
  spread: (amount) => `±${amount}`,
  change: (rose, amount) => `${rose ? '+' : '−'}${amount}`,
  judged: (change, verdict) => [change, verdict].filter(Boolean).join(' · '),
  verdicts: {
    open: '尚无法判断',
    same: '相同',
    noise: '无明显差异',
    better: '更好',
    worse: '更差',
    differs: '',
    lessWork: '工作量减少，不算改善',
    moreWork: '工作量也更多',
    otherCurrency: '币种不同',
  },
  method: (seeds) =>
    zh`每项指标是${number(seeds)}次搜索的平均值，各方案的搜索时间和方法相同，副本与原方案从同一份计划出发。只有超出搜索波动范围的差异才会显示。`,
  typicalPrices: '成本按典型价格计算，还不是贵厂的价格。',
  enterPrices: '输入价格',
  moved: '日期有变的订单',
  movedTitle: (lines) => zh`${lineCount(lines)}日期有变，变动大的在前`,
  shifts(sooner, later) {
    if (sooner === 0) return later === 0 ? '日期没有变动' : zh`${lineCount(later)}推后`;
    return zh`${lineCount(sooner)}提前${later > 0 ? zh`，${number(later)}个推后` : ''}`;
  },
  searchedOn: (lateLines) => zh`不作改动、只重新计划，则有${lineCount(lateLines)}延期。`,
  movedCount: (lines) => zh`${lineCount(lines)}的变动超出了搜索波动范围。`,
  noneMoved: '没有订单行的变动超出搜索波动范围。',
  movesOpen: '需要更多次搜索才能判断。',
  notPlanned: '未排入计划',
  shift(days) {
    if (Math.abs(days) === Infinity) return days > 0 ? '移出计划' : '排入计划';
    return `${days > 0 ? '推后' : '提前'} ${dayCount(Math.abs(days))}`;
  },
  title: '方案对比',
};
