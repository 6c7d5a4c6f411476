export const tariff = {
  supplyName: (count: number): string => `Supply ${count}`,
  file: {
    band: 'a band that ends after it begins, and lasts at most 24 hours',
    series: 'a series that begins on a whole step and has at least one value',
  },
};
