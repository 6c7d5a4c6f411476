import { allOf, counted, kg, number, percent, weightUnit } from '../format';

export const shop = {
  sections: {
    power: 'Electricity',
    furnaces: 'Furnaces',
    families: 'Alloy families',
    washes: 'Wash heats',
    materials: 'Materials',
    flasks: 'Flasks',
    treatment: 'Heat treatment',
    grinding: 'Grinding',
    machines: 'Machines',
    routes: 'Routes',
    carbon: 'Carbon',
    prices: 'Prices',
    calendar: 'Working days',
    priority: 'Priority',
  },
  about: {
    power: 'With a tariff, the plan moves heats, loads and heavy machines into the cheaper or cleaner hours.',
    furnaces: 'A casting too heavy for any one furnace is poured from several at once.',
    families:
      'Alloys of one family may be poured from the same heat. Fewer, larger families fill the furnace better.',
    washes:
      'A wash heat cleans a furnace between two metals that must not mix. It takes the place of a heat, so the plan uses few.',
    materials:
      'With materials and a family’s limits, each of its heats gets the cheapest charge that meets them.',
    flasks:
      'A day’s plan never needs more flasks of a type than you have. Types that are not listed here have no limit.',
    treatment:
      'A load has one cooling method, near soak temperatures, and a weight from the minimum to the capacity.',
    machines:
      'How long each stage takes in the schedule, and the power that it draws. Hours that an order gives come first.',
    routes: 'The stages that a casting passes in the schedule, in order. A stage may come twice.',
    carbon: 'Emission factors turn the schedule’s energy and material into CO₂.',
    prices:
      'A comparison works out each schedule’s running cost from these. What metal costs comes from the charges, under Materials.',
    grinding: 'Only a grinder marked for fine work gets finish D. Limits count the backlog too.',
    calendar: 'Heats are planned on working days only. Flasks go on cooling over days off.',
    get priority(): string {
      return `When not everything fits, the plan pours the most priority × ${weightUnit()}.`;
    },
  },
  typical: 'Some of these are typical values, not yet your own.',
  confirm: 'They are right',
  furnaceName: (number: number): string => `Furnace ${number}`,
  addFurnace: 'Add a furnace',
  capacity: 'Capacity',
  minimum: 'Minimum charge',
  minimumLowered: (fromKg: number, toKg: number): string =>
    `The minimum of ${kg(fromKg)} no longer fitted, and is now ${kg(toKg)}.`,
  exceptions: (capacities: { family: string; kg: number }[]): string =>
    capacities.length > 2
      ? `Differs for ${counted(capacities.length, { one: 'family', other: 'families' })}`
      : allOf(capacities.map((entry) => `${kg(entry.kg)} for ${entry.family}`)),
  rounds: 'Heats a day, each furnace',
  weekCapacity: (heats: number, weekKg: number): string =>
    `Up to ${counted(heats, 'heat')} and ${kg(weekKg)} a week.`,
  shortDays: (weekdays: string[]): string => `The shifts allow fewer on ${allOf(weekdays)}.`,
  byWeekday: 'Heats by furnace and weekday',
  byWeekdayOf: (furnace: string): string => `Heats by weekday, ${furnace}`,
  shiftsAllow: (heats: number): string => `Shifts allow ${number(heats)}`,
  aroundMelt: 'Before and after the melt',
  mouldingHours: 'Moulding hours a day',
  mouldingHoursHint: 'Of all moulders together. If empty, no limit.',
  mouldLeadDays: 'Working days from mould to pour',
  mouldLeadDaysHint: 'If empty, moulds are made in the hours before their heat.',
  rosterGrinds: (grinders: number): string =>
    `The roster does this stage: ${counted(grinders, 'grinder')}, each at the times above.`,
  cycles: {
    named: (place: number): string => `Cycle ${place}`,
    add: 'Add a cycle, such as a temper',
    fault: (most: number): string =>
      `a recipe with at most ${counted(most, 'cycle')}, the first of them under "cycle"`,
  },
  leadDays: 'Working days after pouring',
  leadDaysHint: 'Until delivery. If empty, from each line’s route and cooling.',
  scrapHint: 'Spare pieces, rounded up for each line. A line’s own figure comes first.',
  group: 'Group for wash heats',
  groupName: 'Group',
  noGroup: 'None',
  addGroup: 'Start a group with a family',
  washBefore: 'After this group, wash before',
  ownGroup: 'Another of its own',
  members: (families: number): string => counted(families, { one: 'family', other: 'families' }),
  moveFamily: 'Move a family here',
  ungrouped: (families: number, first: string[]): string =>
    `In no group, so never washed before or after: ${first.join(', ')}${families > first.length ? ` and ${number(families - first.length)} more` : ''}.`,
  lastMelted: 'Last melted',
  lastMeltedHint: 'It decides whether the first heat needs a wash. Recorded heats keep it up to date.',
  lastRecorded: (furnace: string, family: string): string => `${furnace}: ${family}, as recorded.`,
  demoGroups: {
    plain: 'Carbon and low-alloy',
    highAlloy: 'Stainless and high-alloy',
    manganese: 'Manganese steel',
    ductile: 'Ductile iron',
    grey: 'Grey iron',
  },
  searchFamilies: 'Search family or alloy',
  addFamily: 'Add a family',
  familyMembers: (lines: number, alloys: string[]): string =>
    `${counted(lines, 'order line')} · ${alloys.join(', ')}`,
  familyFigures: (yieldShare: number, coolingDays: number): string =>
    `Yield ${percent(yieldShare, 1)} · cools ${counted(coolingDays, 'day')}`,
  dissolved: (family: string): string =>
    `${family} deleted. Each alloy that is still on order has a new family of its own.`,
  yield: 'Yield',
  yieldHint: 'Casting ÷ poured weight, where an order gives none.',
  coolingDays: 'Cooling days',
  coolingHint: 'Until the flask is free again.',
  alloys: 'Alloys that share a heat',
  takeOut: (alloy: string): string => `Take out ${alloy}`,
  moveAlloy: 'Move an alloy here',
  newAlloy: 'Or type a new one',
  alloyNeeded: 'A family needs at least one alloy.',
  familyCapacity: 'Furnace capacity for this family',
  familyCapacityHint: 'Only where it differs. Enter 0 for a furnace that must not melt it.',
  flaskType: 'Flask type',
  flaskName: (number: number): string => `Type ${number}`,
  addFlaskType: 'Add a flask type',
  stock: 'Stock',
  usedBy: (lines: number): string => (lines === 0 ? 'No order uses it' : `Used by ${counted(lines, 'line')}`),
  unlistedFlasks: 'Your orders use these flask types, which have no limit yet. Tap one to enter its stock.',
  workingDays: 'Days of the week',
  holidays: 'Holidays',
  holiday: 'Holiday',
  addHoliday: 'Add the holiday',
  rules: {
    composite: {
      name: 'Due date, customer and moulding load',
      about: 'A weighted sum of three parts, each from 0 to 1.',
    },
    due: { name: 'Due date only', about: '1 ÷ days until the order is due.' },
  },
  weights: 'Weights',
  parts: {
    urgency: 'The sooner it is due, the higher.',
    credit: 'The customer’s grade, A to E.',
    load: 'The more days its moulding takes, the higher.',
  },
};
