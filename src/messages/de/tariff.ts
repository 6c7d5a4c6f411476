export const tariff = {
  supplyName: (count: number): string => `Einspeisung ${count}`,
  file: {
    band: 'eine Tarifzeit, die nach ihrem Beginn endet und höchstens 24 Stunden dauert',
    series: 'eine Reihe, die auf einem vollen Schritt beginnt und mindestens einen Wert hat',
  },
};
