import type { Messages } from '..';
import { duration, fullDay, momentText, number, quoted } from '../format';

export const tariff: Messages['tariff'] = {
  day: '日期',
  curve: (label, least, most) => `${label}：${least} 至 ${most}`,
  typicalFrom: (moment) => `自 ${moment} 起，文件中缺少的时段按典型周计算。`,
  timeBy: '安排时间的依据',
  timeByHint: '熔炼、热处理和大功率设备会移到更便宜或更清洁的时段。',
  timings: { price: '电价', carbon: 'CO₂' },

  bands: '分时时段',
  bandsHint: (usual) => `其余时间按平段电价 ${usual} 计。时段重叠时，以最后一个为准。`,
  useTypical: '从典型时段开始',
  addBand: '添加时段',
  deleteBand: '删除',
  band: '时段',
  pricePerKwh: '每 kWh 电价',
  everyDay: '每天',
  weekdays: '星期',
  months: '月份',

  files: '从文件读取电价和碳排放',
  filesHint: '每小时或更细的数据，下载后无需修改。文件中的电价会取代分时时段。',
  open: '打开文件',
  kinds: { prices: '电价', carbon: '电网碳排放' },
  surcharge: '每 kWh 附加费',
  covers: (first, last, minutes) => `${first}至${last}，每 ${minutes} 分钟一个值。`,
  gaps: (hours) => `缺失共 ${duration(hours)}。`,
  typicalElsewhere: '其余时段按该文件的典型周计算。',

  supplies: '供电线路',
  suppliesHint: '同一线路上的炉子和设备，同时工作的总功率不超过其上限。',
  supplyName: (count) => `供电线路 ${count}`,
  addSupply: '添加供电线路',
  limit: '上限',
  together: (kw) => `全部同时工作需 ${number(kw)} kW。`,
  tooWeak: (name, kw) => `仅 ${name} 就需 ${number(kw)} kW。请提高上限，或在“设备”中降低其功率。`,
  coldStart: '冷启动',

  night: '如果夜间熔炼会怎样？',
  nightHint: '所有班次从零点开始，时长不变，前几炉因此落在夜间。',
  noTariff: '未在“用电”中设置分时电价时，夜间与白天的电费相同。',

  differences: {
    night: '班次从零点开始，以便夜间熔炼。',
    added: '电价按时段计。',
    missing: '电价全天相同。',
    prices: '各时段电价不同。',
    carbon: '电网各时段的 CO₂ 不同。',
    timeBy: (what) => `安排时间的依据：${what}。`,
    limit: (name, now, before) => `${name} 的上限为 ${number(now)} kW，而不是 ${number(before)} kW。`,
    machines: (name) => `${name} 所供的设备不同。`,
  },

  sheet: {
    column: (letter) => `${letter} 列`,
    whichColumn: '使用哪个价区或哪一列？',
    whichUnit: '单位是什么？',
    whichDay: '第一行是哪一天？',
    whichZone: '文件中的时间属于哪个时区？',
    shopClock: '车间当地时间',
    shopZone: '车间所在时区',
    units: (currency) => ({
      perMwh: `电价，${currency}/MWh`,
      centsPerKwh: '电价，分/kWh',
      perKwh: `电价，${currency}/kWh`,
      gramsPerKwh: 'CO₂，g/kWh',
      kgPerKwh: 'CO₂，kg/kWh',
      lbPerMwh: 'CO₂，lb/MWh',
    }),
    figures: (count, mean, least, most) => `共 ${number(count)} 个值，从 ${least} 到 ${most}，平均 ${mean}。`,
    foreign: (theirs, ours) => `文件以 ${theirs} 计价，车间以 ${ours} 计价。不会换算，请在“价格”中设置币种。`,
    use: '使用此文件',
    taken: (name) => `现已使用 ${name}。`,
    noTable: '找不到日期时间列和数值列。每行都需要这两项，例如“2027-01-04 06:00; 84.5”。',
    badTime: (cell, text) =>
      `${cell}：${quoted(text)} 不是与其他行一致的日期时间。请填写该行的开始时间，例如 2027-01-04 06:00。`,
    badValue: (cell, text) => `${cell}：${quoted(text)} 不是与其他行一致的数字。请更正或留空。`,
    tooManyCells: (row) => `第 ${row} 行的单元格多于表头。若小数用逗号，请用分号分隔保存文件。`,
    twice: (first, second, moment) =>
      `第 ${first} 行和第 ${second} 行为 ${momentText(moment)} 给出了两个值。请删除其中一行。`,
    steps: '各行须相隔 5、10、15、30 或 60 分钟。请下载每小时或每 15 分钟的数据。',
    tooLong: (first, last) =>
      `文件从${fullDay(first)}到${fullDay(last)}。请核对这两个日期，或最多下载一年的数据。`,
    outOfRange: (value) => `${number(value, 2)} 与此单位不符。请核对所选的列和单位。`,
  },

  file: {
    band: '结束晚于开始、且不超过 24 小时的时段',
    series: '从整步长开始、且至少有一个数值的序列',
    unknownMachine: (supply, name) =>
      `供电线路 ${quoted(supply)} 中的 ${quoted(name)} 不是车间的炉子或设备。请更正或删除该名称。`,
  },
};
