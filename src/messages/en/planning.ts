import type { Day } from '../../foundry/calendar';
import { allOf, counted, kg, namedDay, number, percent, quoted, shortDay } from '../format';

/** What every planner's screen says. */
export const planning = {
  plan: 'Plan',
  planAgain: 'Plan again',
  update: 'Update the plan',
  stop: 'Stop',
  searching: 'Searching…',
  stopped: 'Stopped early',
  none: 'There is no plan yet. Tap Plan to make one.',
  changed: 'The orders, the shop or the work done have changed since this plan was made.',
  old: (made: Day): string => `This plan was made on ${namedDay(made)}.`,
  byDueDate: {
    figure: (figure: string): string => `Due-first: ${figure}`,
    about: 'Due-first is a plain plan by earliest due date.',
  },
  wholeBook:
    'No order says which stage it is waiting for, so the whole book is planned here. Add a Stage column, or record heats under Floor, to plan only what is waiting.',
  unknownStages: (words: string[]): string =>
    `These stages are not known, so it is not clear where their lines wait: ${allOf(words.slice(0, 6).map(quoted))}. Correct them under Orders.`,
  late: 'Late',
  lateLeftOut: (lines: number): string =>
    `${counted(lines, { one: 'late line is', other: 'late lines are' })} not in this plan`,
  asked: 'Asked for',
  takeBack: 'Take back',
  best: 'The best possible plan',
  within: (gap: number): string => `Within ${percent(gap, 1)} of the best possible`,
  pieces: (pieces: number, name: string): string => `${number(pieces)} × ${name}`,
  fillOf: (fill: string, capacityKg: number): string => `${fill} of ${kg(capacityKg)}`,
  noDueDates: 'No line has a due date',
  aboutLine: ({
    order,
    due,
    pourBy,
    customer,
  }: {
    order: string;
    due?: Day;
    pourBy?: Day;
    customer?: string;
  }): string =>
    [order, pourBy ? `pour by ${shortDay(pourBy)}` : due && `due ${shortDay(due)}`, customer]
      .filter(Boolean)
      .join(' · '),
  moreLines: (lines: number): string => `and ${counted(lines, 'more line')}`,
  later: 'Ready, but planned for later days',
  allLater: 'Nothing starts here on this day. The pieces that are ready are planned for later days.',
  scheduled: 'Planned for delivery, with the whole shop',
  dayOff: (day: Day): string => `Today is not a working day. The work starts on ${namedDay(day)}.`,
  leftOut: 'Not in this plan',
  lines: (lines: number): string => counted(lines, 'line'),
  lineSummary: (lines: number, weightKg: number): string => `${counted(lines, 'line')} · ${kg(weightKg)}`,
  figures: 'The figures',
  advanced: 'Advanced',
  advancedHint:
    'The usual settings suit almost every shop. More time may help a very large book, and another seed gives another search.',
  method: 'Search method',
  methods: {
    auto: 'Pourplan’s own search (auto)',
    ibba: 'Improved binary bat algorithm, as published (ibba)',
    iga: 'Improved genetic algorithm, as published (iga)',
    nsga3: 'NSGA-III, as published (nsga3)',
    nsga2: 'NSGA-II, as published (nsga2)',
    hgwoa: 'Hybrid genetic whale algorithm, as published (hgwoa)',
    idabc: 'Improved discrete artificial bee colony, as published (idabc)',
  },
  time: 'Search time',
  automatic: 'Automatic',
  seed: 'Seed',
  population: 'Population',
  generations: 'Generations',
  asPublished: 'Default',
};
