import type { Messages } from '..';

export const emissionSources: Messages['emissionSources'] = {
  pigIron: 'Roheisen, IPCC 2006 (Sekundärquelle)',
  grid: (region) => `${region}, 2024, Green Web Foundation`,
  naturalGas: 'Erdgas, DEFRA (Sekundärquelle)',
};
