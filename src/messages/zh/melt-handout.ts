import type { Messages } from '..';
import { allOf, briefDay, kg, number } from '../format';
import { exporting } from './exporting';
import { dayCount, zh } from './words';

export const meltHandout: Messages['meltHandout'] = {
  file: (day) => zh`熔炼计划${day}`,
  aboutPaper: '当天的汇总，以及每个炉次一张炉次卡。',
  aboutFile: '完整的计划。工作簿包含铸件、炉次、未排入的订单和汇总；CSV 只含铸件。',
  aboutDaysFile: '工作簿包含这些日期的铸件和炉次，以及整个计划的延期订单行和汇总；CSV 只含铸件。',
  daysToHandOut: '打印或导出的日期',
  tooManyToPrint: (pages, most) =>
    zh`这些日期共${number(pages)}页，超过${number(most)}页的上限，请减少打印的日期。`,
  daysToPrint: '打印日期',
  allDays: (days) => zh`全部${dayCount(days)}`,
  tooManyPages: (day, pages, most) =>
    zh`本次打印${briefDay(day)}。全部日期共${number(pages)}页，超过${number(most)}页的上限，请逐日打印。`,
  sheets: { castings: '铸件', heats: '炉次' },
  columns: {
    ...exporting.columns,
    heat: '炉次',
    round: '轮次',
    family: '材质组',
    each: '单件浇注重量',
    fromHeat: '本炉次浇注量',
    sharedWith: '合浇炉号',
    light: '欠载炉次',
    pourBy: '最迟浇注日',
    washAfter: '先洗炉，上一炉为',
    washRound: '洗炉轮次',
    pigged: '铸锭量',
    poured: '浇注完毕日',
    lines: '订单行数',
    metal: '所需金属液',
    metalPoured: '金属液',
    scrap: '废品',
  },
  dayTitle: '熔炼计划',
  each: (pouredKg) => zh`每件${kg(pouredKg)}`,
  pourAt: '浇注温度（°C）',
  flasksInUse: '砂箱占用',
  shared: (name, shareKg, furnaces) =>
    zh`合浇铸件：${name}需本炉次金属液${kg(shareKg)}。请与${allOf(furnaces)}同时浇注。`,
  tappedAt: '出炉时间',
  measured: '实测温度（°C）',
};
