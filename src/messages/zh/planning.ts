import type { Messages } from '..';
import { kg, namedDay, number, percent, quoted, shortDay } from '../format';
import { lineCount, someOf, zh } from './words';

export const planning: Messages['planning'] = {
  plan: '生成计划',
  planAgain: '重新计划',
  update: '更新计划',
  stop: '停止',
  searching: '正在搜索…',
  stopped: '已提前停止',
  none: '还没有计划。请点击“生成计划”。',
  changed: '计划生成后，订单、车间或报工已有变化。',
  old: (made) => zh`此计划生成于${namedDay(made)}。`,
  byDueDate: { figure: (figure) => `交期优先：${figure}`, about: '“交期优先”是只按交期先后排出的简单计划。' },
  wholeBook:
    '没有订单注明所在工序，因此这里安排的是全部订单。添加“工序”列，或在“现场”为炉次报工后，就只安排正在等待的铸件。',
  unknownStages: (words) =>
    `以下工序无法识别，不清楚这些订单行在哪里等待：${someOf(words.map(quoted), 6)}。请在“订单”中更正。`,
  late: '延期',
  lateLeftOut: (lines) => zh`${number(lines)}个延期订单行未排入本计划`,
  asked: '已指定',
  takeBack: '撤回',
  best: '已是最优计划',
  within: (gap) => zh`与最优相差不超过${percent(gap, 1)}`,
  pieces: (pieces, name) => `${name}\u00a0×\u00a0${number(pieces)}`,
  fillOf: (fill, capacityKg) => zh`${kg(capacityKg)}的${fill}`,
  noDueDates: '所有订单行都没有交期',
  aboutLine: ({ order, due, pourBy, customer }) =>
    [order, pourBy ? zh`最迟${shortDay(pourBy)}浇注` : due && zh`交期${shortDay(due)}`, customer]
      .filter(Boolean)
      .join(' · '),
  moreLines: (lines) => zh`另有${lineCount(lines)}`,
  later: '已就绪，但排在之后几天',
  allLater: '当天这里没有要开始的工作。已就绪的铸件排在之后几天。',
  scheduled: '按交期与全车间统一计划',
  dayOff: (day) => zh`今天不是工作日。工作从${namedDay(day)}开始。`,
  leftOut: '未排入本计划',
  lines: lineCount,
  lineSummary: (lines, weightKg) => `${lineCount(lines)} · ${kg(weightKg)}`,
  figures: '具体数据',
  advanced: '高级',
  advancedHint:
    '默认设置适合绝大多数车间。订单很多时，延长搜索时间可能有帮助；换一个随机种子会得到另一次搜索。',
  method: '搜索方法',
  methods: {
    auto: 'Pourplan 自有搜索（auto）',
    ibba: '改进二进制蝙蝠算法，按文献（ibba）',
    iga: '改进遗传算法，按文献（iga）',
    nsga3: 'NSGA-III，按文献（nsga3）',
    nsga2: 'NSGA-II，按文献（nsga2）',
    hgwoa: '混合遗传鲸鱼算法，按文献（hgwoa）',
    idabc: '改进离散人工蜂群算法，按文献（idabc）',
  },
  time: '搜索时间',
  automatic: '自动',
  seed: '随机种子',
  population: '种群规模',
  generations: '迭代次数',
  asPublished: '默认',
};
