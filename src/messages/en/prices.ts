export const prices = {
  currency: 'Currency',
  currencyHint: 'Only a label: no price is converted.',
  labels: {
    kwh: 'Electricity, a kWh',
    fuel: 'Gas, a m³',
    heat: 'A heat',
    hour: 'An hour of work',
    lateDay: 'A line, a day late',
  },
  hints: {
    kwh: 'For hours that no tariff prices.',
    fuel: 'For furnaces that burn it.',
    heat: 'Lining wear and analysis, without energy.',
    hour: 'Wages at any machine or melting furnace.',
    lateDay: 'A penalty, if your customers charge one.',
  },
};
