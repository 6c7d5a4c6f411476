import type { Messages } from '..';

export const emissionSources: Messages['emissionSources'] = {
  pigIron: '生铁，IPCC 2006（转引）',
  grid: (region) => `${region}，2024 年，Green Web Foundation`,
  naturalGas: '天然气，DEFRA（转引）',
};
