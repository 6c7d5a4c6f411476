import { counted, duration, mass, measured, number, percent } from '../format';

interface FigureWords {
  label: string;
  write: (value: number, currency: string) => string;
  /** For a difference, where that has another unit. */
  writeChange?: (amount: number) => string;
}

/** Figures are means over several searches, so a count may have a decimal. */
const count = (label: string): FigureWords => ({
  label,
  write: (value) => number(value, value < 100 ? 1 : 0),
});
const weight = (label: string): FigureWords => ({ label, write: (value) => mass(value) });
const share = (label: string): FigureWords => ({
  label,
  write: (value) => percent(value, 1),
  writeChange: (amount) => measured(100 * amount, { one: 'point', other: 'points' }, 1),
});
const inUnit = (label: string, unit: string): FigureWords => ({
  label,
  write: (value) => `${number(value)}\u00a0${unit}`,
});
const time = (label: string): FigureWords => ({
  label,
  write: (hours) => (hours < 48 ? duration(hours) : measured(hours / 24, { one: 'day', other: 'days' }, 1)),
});
const money = (label: string): FigureWords => ({
  label,
  write: (value, currency) => `${number(value)}\u00a0${currency}`,
});

export const compare = {
  sections: {
    changes: 'Quick changes',
    side: 'Side by side',
    limits: 'What would help?',
    enquiry: 'When can we deliver?',
  },
  topics: {
    delivery: 'Delivery',
    today: 'Today’s work',
    work: 'The weeks ahead',
    running: 'Energy and cost',
  },
  figures: {
    heats: count('Heats'),
    pouredKg: weight('Poured'),
    fill: share('Furnace fill'),
    loads: count('Loads'),
    treatedKg: weight('Treated'),
    groundPieces: count('Pieces ground'),
    scheduledKg: weight('Castings scheduled'),
    lateLines: count('Late lines'),
    daysLate: count('Days late, all lines'),
    undated: count('Lines without a date'),
    makespan: time('All done after'),
    kwh: inUnit('Electricity', 'kWh'),
    fuel: inUnit('Gas', 'm³'),
    bill: money('Electricity cost'),
    cost: money('Running cost'),
    carbon: weight('CO₂ from energy'),
    materialCost: money('Material cost'),
    materialCarbon: weight('CO₂ from materials'),
  },

  scenarios: 'Scenarios to compare',
  mostScenarios: (most: number): string =>
    `Up to ${number(most)}. The others are measured against the first.`,
  onlyOne: 'There is only one scenario so far. Copy it, change the copy, and compare the two.',
  chooseTwo: 'Tick two or more scenarios.',
  pick: 'Which schedule',
  effort: 'Search',
  efforts: { quick: 'Quick', thorough: 'Thorough' },
  searching: (seconds: number): string => `Searching, about ${number(Math.max(1, seconds))}\u00a0s more…`,
  stopped: 'Stopped before every search was made.',
  finished: 'All searches are made.',
  someFailed: 'Some plans could not be made; their figures are missing.',
  searchLonger: 'All searches are made. A thorough search can tell smaller differences apart.',
  planningFirst: 'First bringing the plan up to date…',
  failed: (scenario: string, cause: string): string => `${scenario}: ${cause}`,
  goOn: 'Go on',

  figure: 'Figure',
  whatDiffers: 'What differs',
  reference: 'The others are measured against this.',
  moreDifferences: (more: number): string => `and ${number(more)} more`,
  spread: (amount: string): string => `±${amount}`,
  change: (rose: boolean, amount: string): string => `${rose ? '+' : '−'}${amount}`,
  judged: (change: string | undefined, verdict: string): string =>
    [change, verdict].filter(Boolean).join(' · '),
  verdicts: {
    open: 'Too early to tell',
    same: 'Same',
    noise: 'No clear difference',
    better: 'better',
    worse: 'worse',
    differs: '',
    lessWork: 'Less work: no gain',
    moreWork: 'for more work',
    otherCurrency: 'Other currency',
  },
  method: (seeds: number): string =>
    `Each figure is the mean of ${counted(seeds, { one: 'search', other: 'searches' })}, with the same time and methods for every scenario. A copy starts from the same plan as its original. A difference is shown only where it is beyond the spread of those searches.`,
  typicalPrices: 'The cost uses typical prices, not yet your own.',
  enterPrices: 'Enter prices',

  moved: 'Orders that moved',
  movedTitle: (lines: number): string => `${counted(lines, 'date')} moved, the furthest first`,
  shifts(sooner: number, later: number): string {
    if (sooner === 0) return later === 0 ? 'No date moves' : `${counted(later, 'line')} later`;
    return `${counted(sooner, 'line')} sooner${later > 0 ? `, ${number(later)} later` : ''}`;
  },
  searchedOn: (lateLines: number): string =>
    `Planning again with no change would leave ${counted(lateLines, 'line')} late.`,
  movedCount: (lines: number): string => `${counted(lines, 'line')} moved further than between searches.`,
  noneMoved: 'No line moved further than it does from one search to the next.',
  movesOpen: 'More searches are needed to tell.',

  notPlanned: 'Not in the plan',
  shift(days: number): string {
    if (Math.abs(days) === Infinity) return days > 0 ? 'Drops out' : 'Comes in';
    return `${counted(Math.abs(days), 'day')} ${days > 0 ? 'later' : 'earlier'}`;
  },
  title: 'Comparison',
};
