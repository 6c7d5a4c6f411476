import type { Messages } from '..';

export const prices: Messages['prices'] = {
  currency: '币种',
  currencyHint: '只作标注，不换算价格。',
  labels: {
    kwh: '电价，每 kWh',
    fuel: '燃气价，每 m³',
    heat: '每个炉次',
    hour: '每个工时',
    lateDay: '每个订单行延期一天',
  },
  hints: {
    kwh: '用于没有分时电价的时段。',
    fuel: '适用于燃气炉。',
    heat: '炉衬损耗和化验费用，不含能源。',
    hour: '任一设备或熔炼炉上的人工费。',
    lateDay: '客户收取的违约金（如有）。',
  },
};
