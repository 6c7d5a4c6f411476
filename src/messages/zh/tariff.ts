export const tariff = {
  supplyName: (count: number): string => `供电线路 ${count}`,
  file: {
    band: '结束晚于开始、且不超过 24 小时的时段',
    series: '从整步长开始、且至少有一个数值的序列',
  },
};
