import type { Day } from '../../foundry/calendar';
import { allOf, counted, kg, mass, namedDay, number, percent, weightUnit } from '../format';

type Named = { title: string; detail: string };

const signed = (change: number, figure: string): string => `${change < 0 ? '−' : '+'}${figure}`;

export const limits = {
  about: 'The day’s melt is planned again with more of one thing at a time. Your scenario does not change.',
  ask: 'Find out',
  askAgain: 'Ask again',
  searching: 'Planning the day with one remedy after another…',
  asItIs: (day: Day, pouredKg: number, lateLines: number): string =>
    `As it is, the shop pours ${kg(pouredKg)} on ${namedDay(day)}, with ${counted(lateLines, 'late line')}.`,
  conclusions: {
    heats: 'The number of heats limits the day most.',
    flasks: (type: string): string => `The ${type} flasks limit the day most.`,
    moulds: 'Moulding limits the day most.',
    together: 'Several limits bind at once: no remedy helps alone, but together they do.',
    book: 'Nothing limits the day but the book: all of it is poured.',
    other: (lines: number): string =>
      `None of these limits the day. ${counted(lines, 'line waits', 'lines wait')} for other reasons, which the melt plan gives.`,
    unclear: 'No remedy gains more than one search differs from the next.',
    partial: 'Not every remedy has been tried.',
  },
  remedies: {
    heats: (from: number, to: number, furnaces: number): Named => ({
      title: furnaces === 1 ? 'One more heat' : 'One more heat in each furnace',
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
    together: (remedies: number): Named => ({
      title: 'All of them together',
      detail: `${counted(remedies, 'remedy', 'remedies')} at once`,
    }),
  },
  valueGain: (share: number): string => signed(share, percent(Math.abs(share), 1)),
  firstValue: 'Up from none',
  kgGain: (change: number): string => signed(change, mass(Math.abs(change))),
  aboutTheSame: 'About equal',
  lateChange: (change: number): string =>
    change === 0 ? 'Same' : `${number(Math.abs(change))} ${change < 0 ? 'fewer' : 'more'}`,
  verdicts: {
    proven: 'Certain: no plan of the shop as it is can do as well.',
    likely: 'Very likely: it did clearly better in every search.',
    asked: (moreKg: number): string => `It pours ${kg(moreKg)} more of the lines that you asked for.`,
    unclear: (most: number | undefined): string =>
      most === undefined
        ? 'No gain was found.'
        : `No clear gain. If there is one, it is at most ${percent(most, 1)}.`,
    none: 'No gain.',
  },
  slack: (types: string[]): string => `The day cannot run short of these flasks: ${allOf(types)}.`,
  method: (): string =>
    `Every search has the same time, and plans freely around pins and done work. Remedies are ranked by priority × ${weightUnit()}; metal and late lines are those of the best plan found.`,
  tryIt: 'Try in a copy',
  tryNamed: (remedy: string): string => `Try in a copy: ${remedy}`,
  copyName: (scenario: string, remedy: string): string => `${scenario}: ${remedy}`,
  tried: (copy: string): string => `You are now in “${copy}”, which has the remedy.`,
};
