import { allOf, number, percent, quoted } from '../format';

export const materials = {
  wanted: {
    symbols: 'by element symbols such as C, Si and Mn',
    total: 'an analysis that adds up to 100% at most',
    limit: 'a limit on at least one element, with a min, a max, or a min that is not above its max',
  },
  starter: {
    scrap: 'Steel scrap',
    cleanScrap: 'Low-residual scrap',
    stainlessScrap: 'Stainless scrap 18/8',
    pureIron: 'Pure iron',
    pigIron: 'Pig iron',
    purePigIron: 'High-purity pig iron',
    carburiser: 'Carburiser',
    feSi: 'FeSi75',
    feMn: 'High-carbon FeMn',
    manganese: 'Manganese metal',
    feCr: 'High-carbon FeCr',
    lowCarbonFeCr: 'Low-carbon FeCr',
    nitridedFeCr: 'Nitrided FeCr',
    nickel: 'Nickel',
    feMo: 'FeMo',
    feV: 'FeV',
    feNb: 'FeNb',
    copper: 'Copper',
  },
  sources: {
    estimated: 'Estimates of usual trade values',
    co2From: (source: string): string => `CO₂: ${source}. The rest: estimates of usual trade values`,
    madeUp: 'Made up for the demo',
  },
  columns: {
    name: 'Material',
    price: 'Price',
    yield: 'Metal yield',
    stock: 'Stock',
    unit: 'Ingot or bag',
    co2: 'CO₂',
    returnsOf: 'Returns of',
    source: 'Source',
    recovery: 'Recovery',
    family: 'Family',
    element: 'Element',
    min: 'Min',
    max: 'Max',
    typical: 'Typical',
  },
  returnsOf: (family: string): string => `${family} returns`,
  unknownFamily: (material: string, family: string): string =>
    `${quoted(material)} is the returns of ${quoted(family)}, but the shop has no such family. Correct the name, or leave it out.`,
  title: 'Materials',
  limits: 'Limits',
  typicalLimits: 'Typical limits loosely follow EN and ASTM grades. Check them against your specifications.',
  limitsHint: 'For the metal in the furnace, in per cent.',
  useStarter: 'Start from typical values',
  open: 'Open a spreadsheet',
  removeAll: 'Remove all',
  removedAll: 'Removed all materials and limits.',
  add: 'Add a material',
  search: 'Search materials and families',
  aboutExport:
    'Change the file and open it here again. Rows are matched by name, and a column that you leave out keeps its values.',
  aboutLimitsExport: 'Change the file and open it here again. A row replaces all limits of its family.',
  margin: 'Safety margin',
  marginHint: 'A charge aims this share of each range inside its limits.',
  noLimits: 'No limits, so no charge',
  inStock: (weight: string): string => `${weight} in stock`,
  stockHint: 'Empty: always enough',
  returnsHint: 'Empty: a heat’s own gates and risers',
  unitHint: 'Empty: weighed loose',
  co2Hint: 'Per weight of material',
  bought: 'None: it is bought',
  content: 'Content',
  addElement: 'Add an element',
  addLimit: 'Add an element, a sum or CE',
  addLimitHint: 'Such as Cr, or Cu + Ni + Cr. CE is C + Si/3 + P/3.',
  noTerms: (text: string): string =>
    `${quoted(text)} is no element or sum. Write symbols, such as Cr or Cu + Ni.`,
  overHundred: (total: number): string =>
    `The analysis adds up to ${number(total, 2)}%. Lower it to 100% at most.`,
  crossed: (name: string, min: number, max: number): string =>
    `The minimum of ${name}, ${number(min, 3)}%, is above its maximum of ${number(max, 3)}%. Change one of them.`,
  sheet: {
    leftOut: (row: number): string => `Row ${row} has only one entry, and was left out.`,
    notRead: (file: string, faults: string): string =>
      `${quoted(file)} was not read, and the shop is unchanged. ${faults}`,
    read: (materials: number, families: number): string =>
      `Materials read: ${number(materials)}.${families > 0 ? ` Families with limits read: ${number(families)}.` : ''}`,
    at: (place: string, fault: string): string => `${place}: ${fault}`,
    row: (row: number): string => `Row ${row}`,
    more: (count: number): string => `Further faults: ${number(count)}.`,
    noTable:
      'No materials or limits were found. Materials need the headings Material, Price, C, Si and so on; limits need Family, C min, C max and so on.',
    noNumber: (text: string): string => `${quoted(text)} cannot be read. Write a plain number.`,
    outOfRange: (text: string, most: number): string =>
      `${quoted(text)} is out of range. Write a number from 0 to ${number(most)}.`,
    noYield: 'A yield of 0 gives no metal. Correct it, or leave it empty.',
    unknownUnit: (heading: string): string =>
      `The unit of ${quoted(heading)} is unclear. Use the metric unit of an exported file, or lb.`,
    twice: (name: string): string => `${quoted(name)} stands twice. Rename or delete one.`,
    noName: 'The name is missing. Add it, or delete the row.',
    tooManyCells:
      'It has more cells than there are headings. Put figures with a decimal comma in quotation marks.',
    incomplete: (name: string): string =>
      `${quoted(name)} needs a price and an analysis. Add them, or delete the row.`,
    unread: (headings: string[]): string => `Columns not read: ${allOf(headings.map(quoted))}.`,
    skipped: (names: string[]): string =>
      `Left out, as the shop has no such family or alloy: ${allOf(names.map(quoted))}.`,
    unitTaken: (heading: string, unit: string): string =>
      `${quoted(heading)} names no unit, so ${unit} was taken.`,
    sharesTaken: (heading: string): string => `${quoted(heading)} was read as shares: 1 is 100%.`,
    middleTaken: 'An analysis given as a range counts as its middle, and one given as a bound as that bound.',
    maximumTaken: 'A single figure under an element was taken as its maximum.',
  },
  wash: {
    rule: (from: string, to: string[], more: number): string =>
      `After ${from}, before ${to.join(', ')}${more > 0 ? ` and ${number(more)} more` : ''}`,
    title: 'Suggested by the analyses',
    hint: (share: number): string => `With ${percent(share)} of a heat left in the furnace.`,
    why: (from: string, to: string, name: string, added: number, max: number): string =>
      `${from} adds ${number(added, 3)}% ${name} to ${to}, whose maximum is ${number(max, 3)}%.`,
    accept: 'Add the wash heat',
  },
};
