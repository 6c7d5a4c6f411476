import { counted, duration, number, percent, plural } from '../format';

type Named = { title: string; detail: string };

export const limits = {
  about: 'The book is planned again with more of one thing at a time. Your scenario does not change.',
  ask: 'Find out',
  askAgain: 'Ask again',
  searching: 'Planning with one remedy after another…',
  asItIs: (lateLines: number, daysLate: number): string =>
    lateLines === 0
      ? ''
      : `As it is, ${counted(lateLines, { one: 'line is', other: 'lines are' })} late, by ${counted(daysLate, 'day')} in all.`,
  busiest: (stage: string, load: number): string => `Busiest stage: ${stage}, at ${percent(load)}.`,
  conclusions: {
    heats: 'The number of heats limits delivery most.',
    flasks: (type: string): string => `The ${type} flasks limit delivery most.`,
    moulds: 'The moulds per day of some lines limit delivery most.',
    stage: (stage: string): string => `${stage} limits delivery most.`,
    together: 'Several limits bind at once: no remedy helps alone, but together they do.',
    onTime: 'Nothing limits delivery: no line is late.',
    other: 'No remedy clearly helps. Today gives the reason for each late line.',
    partial: 'Not every remedy has been tried.',
  },
  remedies: {
    heats: (from: number, to: number, furnaces: number): Named => ({
      title: plural(furnaces, { 1: 'One more heat', other: 'One more heat in each furnace' }),
      detail: `${number(to)} a day instead of ${number(from)}`,
    }),
    flasks: (type: string, from: number, to: number): Named => ({
      title: counted(to - from, `more ${type} flask`),
      detail: `${number(to)} instead of ${number(from)}`,
    }),
    moulds: (raise: number, lines: number): Named => ({
      title: 'More moulds per day',
      detail: `${percent(raise)} more, at least one, for ${counted(lines, 'line')}`,
    }),
    mouldingHours: (from: number, to: number): Named => ({
      title: 'More moulding hours',
      detail: `${duration(to)} a day instead of ${duration(from)}`,
    }),
    treatment: { title: 'One more treatment furnace', detail: 'Like the last one' },
    grinding: { title: 'One more grinder', detail: 'For any work' },
    machine: (stage: string): Named => ({ title: `${stage}: one more machine`, detail: 'Like the last one' }),
    together: (remedies: number): Named => ({
      title: 'All of them together',
      detail: `${counted(remedies, { one: 'remedy', other: 'remedies' })} at once`,
    }),
  },
  fromTo: (before: number, after: number): string => `${number(before)} → ${number(after)}`,
  sooner: 'Lines sooner',
  noGain: 'No clear gain.',
  moved: (remedy: string): string => `${remedy}: dates that move`,
  method:
    'Every search starts from your plan and has the same time. A remedy counts only if two searches with it clearly beat your plan and two more searches without it.',
  tryIt: 'Try in a copy',
  tryNamed: (remedy: string): string => `Try in a copy: ${remedy}`,
  copyName: (scenario: string, remedy: string): string => `${scenario}: ${remedy}`,
  tried: (copy: string): string => `You are now in “${copy}”, which has the remedy.`,
};
