/** Turns a figure of the file into kilograms, °C or pieces. */
export type Conversion = (figure: number) => number;

export type Measure = 'weight' | 'temperature' | 'count';

// Tons are missing on purpose: short, long and metric ones differ by a tenth.
const UNITS: Record<Measure, [RegExp, Conversion][]> = {
  weight: [
    [/^(kgs?|kilograms?)$/i, (kg) => kg],
    [/^(g|grams?)$/i, (grams) => grams / 1000],
    [/^(t|tonnes?)$/i, (tonnes) => tonnes * 1000],
    [/^(lbs?|pounds?)$/i, (pounds) => pounds * 0.45359237],
  ],
  count: [[/^(pcs?|pieces?|ea|each)\.?$/i, (pieces) => pieces]],
  temperature: [
    [/^([°ºo] ?|deg ?)?c$/i, (celsius) => celsius],
    [/^([°ºo] ?|deg ?)?f$/i, (fahrenheit) => (fahrenheit - 32) / 1.8],
  ],
};

export function conversionFrom(unit: string, measure: Measure): Conversion | undefined {
  return UNITS[measure].find(([spelling]) => spelling.test(unit))?.[1];
}

export function isUnit(text: string): boolean {
  return Object.values(UNITS).some((units) => units.some(([spelling]) => spelling.test(text)));
}
