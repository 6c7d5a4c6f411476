export const emissionSources = {
  pigIron: 'Pig iron, IPCC 2006 (second-hand)',
  grid: (region: string): string => `${region}, 2024, Green Web Foundation`,
  naturalGas: 'Natural gas, DEFRA (second-hand)',
};
