import type { Messages } from '..';
import { allOf, anyOf, kg, number, percent, plural, weekdayName } from '../format';
import { heatCount, linesThat } from './words';

const MOST_NAMED = 6;

function week(days: number[]): string {
  const sorted = [...new Set(days)].sort();
  const names = sorted.map(weekdayName);
  const unbroken = sorted.length > 2 && sorted.at(-1)! - sorted[0]! === sorted.length - 1;
  return unbroken ? `von ${names[0]} bis ${names.at(-1)}` : `am ${allOf(names)}`;
}

export const assumptions: Messages['assumptions'] = {
  furnace: (capacityKg) =>
    `Es gibt einen Ofen mit ${kg(capacityKg)}, eine übliche Größe, die das schwerste Stück fasst.`,
  rounds: (rounds) => `Jeder Ofen schmilzt ${heatCount(rounds)} am Tag.`,
  minimumCharge: (minimumsKg) =>
    `Der Mindesteinsatz beträgt ${plural(minimumsKg.length, { 1: '', other: 'je nach Ofen ' })}${anyOf(minimumsKg.map(kg))}.`,
  ownFamilies: (alloys) =>
    plural(alloys, {
      one: '1 Werkstoff bildet eine eigene Gruppe und teilt keine Charge mit anderen.',
      other: `${number(alloys)} Werkstoffe bilden je eine eigene Gruppe und teilen keine Charge mit anderen.`,
    }),
  yields: (lines, yields) => {
    const shares = yields.map((share) => percent(share));
    const figures = shares.length > 2 ? `${shares[0]} bis ${shares.at(-1)}` : anyOf(shares);
    return `${linesThat(lines, { one: 'hat', other: 'haben' })} kein Gießgewicht; es folgt aus dem Ausbringen der Gruppe: ${figures}.`;
  },
  noFlasks: 'Die Aufträge nennen keine Formkästen, also begrenzen Formkästen den Plan nicht.',
  unlimitedFlasks: (types) =>
    `Formkästen ${types.length > MOST_NAMED ? `von ${number(types.length)} Typen` : `vom Typ ${allOf(types)}`} sind unbegrenzt vorhanden.`,
  workingDays: (days, holidays) =>
    `Der Betrieb arbeitet ${week(days)}${holidays === 0 ? ', ohne Feiertage' : ''}.`,
  priority: ({ urgency, credit, load }) =>
    `Die Priorität besteht zu ${percent(urgency)} aus Dringlichkeit, zu ${percent(credit)} aus Bonität und zu ${percent(load)} aus Formaufwand.`,
  noCredit: (lines) => `${linesThat(lines, { one: 'hat', other: 'haben' })} keine Bonität; es gilt Stufe C.`,
  noDueDate: (lines) =>
    `${linesThat(lines, { one: 'hat', other: 'haben' })} keinen Liefertermin; das zählt wie fällig in 90 Tagen.`,
};
