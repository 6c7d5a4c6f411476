import type { Day } from '../../foundry/calendar';
import { allOf, counted, kg, mass, number, quoted, shortDay } from '../format';

export const charging = {
  title: 'Charge',
  inOrder: 'Charge, in this order',
  typical:
    'From typical values that nobody has confirmed. Check them under Shop, Materials before you charge.',
  typicalBrief: 'Typical values',
  tight: 'Within the limits, but not with the whole safety margin.',
  notIssued: 'This heat was issued without a charge. Plan again and issue it.',
  material: 'Material',
  weight: 'Weight',
  weighed: 'Weighed',
  units: 'Ingots or bags',
  order: 'Charging order',
  limit: 'Element',
  limits: 'Limits (%)',
  min: 'At least',
  max: 'At most',
  expected: 'Expected',
  outside: { low: 'too low', high: 'too high' },
  cost: 'Cost',
  co2: 'CO₂',
  note: 'Note',
  totals: (cost: number, currency: string, co2Kg: number): string =>
    `${number(cost)}\u00a0${currency} · ${mass(co2Kg)}\u00a0CO₂`,
  toBuy: 'Materials to buy',
  aboutBuying: 'What each week’s heats need beyond the stock. Returns are not bought.',
  week: (monday: Day): string => `Week of ${shortDay(monday)}`,
  monday: 'Week of',
  used: 'Used',
  buy: 'To buy',
  inStock: 'The stock covers this week.',
  unknown: (metalKg: number): string => `${mass(metalKg)} of metal have no charge, and are not counted.`,
  sheets: { charges: 'Charges', analyses: 'Expected analyses', samples: 'Samples', additions: 'Additions' },
};

export const sample = {
  title: 'Sample',
  numbered: (place: number): string => `Sample ${number(place)}`,
  paste: 'Paste the spectrometer’s figures, or type them below',
  example: 'C 0.21  Si 0.45  Mn 0.80',
  bath: 'In the furnace',
  at: 'Taken at',
  toHeat: 'Back to the heat',
  check: 'Record and check',
  measured: 'Measured',
  after: 'After',
  within: 'Within the limits.',
  outside: (readings: string[]): string => `Out of range: ${allOf(readings)}.`,
  partlyWithin: 'What was measured is within the limits.',
  add: (amounts: string[]): string => `Add ${allOf(amounts)}.`,
  unchecked: (limits: string[]): string => `Not measured, so not checked: ${allOf(limits)}.`,
  working: 'Working out the additions…',
  failed: (cause: string): string => `The additions could not be worked out (${cause}). Enter them by hand.`,
  tapOff: 'First tap off',
  addAnother: 'Add a material…',
  cheapest: 'Back to the cheapest',
  willBeWithin: 'With this, the heat is within the limits.',
  willBeOutside: (readings: string[]): string => `With this, still out of range: ${allOf(readings)}.`,
  overflows: (metalKg: number, capacityKg: number): string =>
    `That makes ${kg(metalKg)}, and the furnace holds ${kg(capacityKg)}.`,
  short: (metalKg: number, neededKg: number): string =>
    `That leaves ${kg(metalKg)}, and the castings need ${kg(neededKg)}.`,
  added: 'Record as added',
  next: 'New sample',
  takeBack: 'Take back',
  tapped: 'Tapped off',
  amount: (amountKg: number, material: string): string => `${kg(amountKg)} ${material}`,
  didTap: (tappedKg: number): string => `Tapped off ${kg(tappedKg)}.`,
  didAdd: (amounts: string[]): string => `Added ${allOf(amounts)}.`,
  faults: {
    nothing: 'No figures found. Give each element with its percentage, such as “C 0.21”.',
    figure: (element: string, text: string): string =>
      `${element} is ${quoted(text)}. Enter a percentage from 0 to 100.`,
    total: (total: number): string =>
      `The figures add up to ${number(total, 1)}%. Look for a missing decimal mark.`,
    twice: (element: string): string => `${element} has two figures. Paste one burn, or the average.`,
    burns: 'There are several rows of figures. Paste the symbols with one burn, or with the average.',
    columns: (headings: number, cells: number): string =>
      `There are ${counted(headings, 'heading')} over ${counted(cells, 'figure')}. Paste both rows whole, or type the figures.`,
    bath: (capacityKg: number): string =>
      `Enter the weight in the furnace: above 0, and ${kg(capacityKg)} at most.`,
    amount: 'Enter each weight as a number from 0, and tap off less than the furnace has.',
  },
};
