import { counted, duration, fullDay, momentText, number, quoted } from '../format';

/** The tariff and the supplies, as the shop has them. */
export const tariff = {
  day: 'Day',
  curve: (label: string, least: string, most: string): string => `${label}: from ${least} to ${most}`,
  typicalFrom: (moment: string): string =>
    `From ${moment}, the typical week stands in for hours that a file lacks.`,
  timeBy: 'Time the work by',
  timeByHint: 'Heats, loads and heavy machines move to the cheaper hours, or to the cleaner ones.',
  timings: { price: 'Price', carbon: 'CO₂' },

  bands: 'Bands',
  bandsHint: (usual: string): string =>
    `Other hours cost the usual ${usual}. Where bands overlap, the last one holds.`,
  useTypical: 'Start from typical bands',
  addBand: 'Add a band',
  deleteBand: 'Delete',
  band: 'Band',
  pricePerKwh: 'Price, a kWh',
  everyDay: 'Every day',
  weekdays: 'Weekdays',
  months: 'Months',

  files: 'Prices and carbon from a file',
  filesHint: 'By the hour or finer, as you downloaded it. Prices from a file replace the bands.',
  open: 'Open a file',
  kinds: { prices: 'Prices', carbon: 'Grid carbon' },
  surcharge: 'Surcharge, a kWh',
  covers: (first: string, last: string, minutes: number): string =>
    `${first} to ${last}, every ${counted(minutes, 'minute')}.`,
  gaps: (hours: number): string => `Gaps add up to ${duration(hours)}.`,
  typicalElsewhere: 'All other hours use the file’s typical week.',

  supplies: 'Supplies',
  suppliesHint: 'Furnaces and machines on one supply together work within its limit.',
  supplyName: (count: number): string => `Supply ${count}`,
  addSupply: 'Add a supply',
  limit: 'Limit',
  together: (kw: number): string => `All at once draw ${number(kw)} kW.`,
  tooWeak: (name: string, kw: number): string =>
    `${name} alone draws ${number(kw)} kW. Raise the limit, or lower its power under Machines.`,
  coldStart: 'Cold start',

  night: 'What if we melted at night?',
  nightHint: 'All shifts begin at midnight and keep their length, so the first heats fall into the night.',
  noTariff: 'Without a tariff under Shop, Electricity, the night costs the same as the day.',

  differences: {
    night: 'Shifts begin at midnight, to melt at night.',
    added: 'Electricity is priced by the hour.',
    missing: 'Electricity has one price at all hours.',
    prices: 'Electricity has other prices by the hour.',
    carbon: 'The grid has other CO₂ by the hour.',
    timeBy: (what: string): string => `Work is timed by: ${what}.`,
    limit: (name: string, now: number, before: number): string =>
      `${name} carries ${number(now)} kW, not ${number(before)} kW.`,
    machines: (name: string): string => `${name} feeds other machines.`,
  },

  sheet: {
    column: (letter: string): string => `Column ${letter}`,
    whichColumn: 'Which market zone or column?',
    whichUnit: 'Which unit?',
    whichDay: 'Which day is the first row for?',
    whichZone: 'Which time zone are the file’s times in?',
    shopClock: 'The shop’s own clock',
    shopZone: 'The shop’s time zone',
    units: (currency: string) => ({
      perMwh: `Price, ${currency}/MWh`,
      centsPerKwh: 'Price, cents or pence a kWh',
      perKwh: `Price, ${currency}/kWh`,
      gramsPerKwh: 'CO₂, g/kWh',
      kgPerKwh: 'CO₂, kg/kWh',
      lbPerMwh: 'CO₂, lb/MWh',
    }),
    figures: (count: number, mean: string, least: string, most: string): string =>
      `${counted(count, 'value')} from ${least} to ${most}, with a mean of ${mean}.`,
    foreign: (theirs: string, ours: string): string =>
      `The file counts in ${theirs} and the shop in ${ours}. Nothing is converted: set the currency under Prices.`,
    use: 'Use this file',
    taken: (name: string): string => `The tariff now uses ${name}.`,
    noTable:
      'It has no column of days with times beside a column of figures. Each row needs both, as in “2027-01-04 06:00; 84.5”.',
    badTime: (cell: string, text: string): string =>
      `${cell}: ${quoted(text)} is no day and time like the others. Write when the row begins, as in 2027-01-04 06:00.`,
    badValue: (cell: string, text: string): string =>
      `${cell}: ${quoted(text)} is no figure like the others. Correct it, or leave the cell empty.`,
    tooManyCells: (row: number): string =>
      `Row ${row} has more cells than there are headings. If it has decimal commas, save the file with semicolons.`,
    twice: (first: number, second: number, moment: string): string =>
      `Rows ${first} and ${second} give two values for ${momentText(moment)}. Delete one of them.`,
    steps: 'The rows must be 5, 10, 15, 30 or 60 minutes apart. Download hourly or quarter-hourly values.',
    tooLong: (first: string, last: string): string =>
      `The file runs from ${fullDay(first)} to ${fullDay(last)}. Check these days, or download a year at most.`,
    outOfRange: (value: number): string =>
      `${number(value, 2)} cannot be in this unit. Check the column and the unit.`,
  },

  file: {
    band: 'a band that ends after it begins, and lasts at most 24 hours',
    series: 'a series that begins on a whole step and has at least one value',
    unknownMachine: (supply: string, name: string): string =>
      `The supply ${quoted(supply)} names ${quoted(name)}, which is no furnace or machine of the shop. Correct the name, or take it out.`,
  },
};
