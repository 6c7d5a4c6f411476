import type { Messages } from '..';
import { allOf, counted, kg, number, percent, shortDay, weightUnit } from '../format';
import { dayCount, heatCount, lineCount } from './words';

const MOST_NAMES = 3;

export const melt: Messages['melt'] = {
  aim: 'Ziel des Plans',
  aims: { onTime: () => 'Pünktlich', value: () => `Priorität × ${weightUnit()}` },
  offer:
    'Pourplan kann den ganzen Auftragsbestand Wochen voraus so planen, dass möglichst wenige Positionen zu spät sind. Ihr jetziger Plan bleibt erhalten, und Sie können oben zurückwechseln.',
  takeOffer: 'Auf Termin planen',
  keepAim: 'Ziel behalten',
  question: 'Planungszeitraum',
  questions: {
    today: () => 'Heute',
    days: (days) => counted(days, { one: 'Tag', other: 'Tage' }),
    book: () => 'Alles',
  },
  workingDays: 'Arbeitstage',
  days: 'Tage des Plans',
  nextWorkingDay: 'Nächster Arbeitstag',

  totals: {
    heats: 'Chargen',
    kg: 'Gegossen',
    fill: 'Füllgrad',
    get value(): string {
      return `Priorität × ${weightUnit()}`;
    },
    lateLines: 'Pos. zu spät',
    daysLate: 'Tage zu spät',
    washes: 'Spülchargen',
  },

  weeks: 'Die nächsten Wochen',
  weeksSummary: (days, last) =>
    `${counted(days, { one: 'Arbeitstag', other: 'Arbeitstage' })}, bis ${shortDay(last)}`,
  lateWork: 'Zu spät',
  dayOff: 'Freier Tag',
  moreFamilies: (families) => `und ${counted(families, { one: 'weitere Gruppe', other: 'weitere Gruppen' })}`,
  toLateLines: 'Warum zu spät?',
  avoidable: 'Zu spät, weil Kapazität fehlt',
  unavoidable: 'Nicht mehr rechtzeitig zu gießen',
  afterPouring: 'Zu spät, aber nicht wegen des Gießens',
  unavoidableHint: 'Keine Chargenfolge gießt diese Positionen rechtzeitig.',
  daysLate: (days) => `${dayCount(days)} zu spät`,
  lastPoured: (day) => `Am ${shortDay(day)} fertig gegossen.`,
  wash: 'Spülcharge',
  washAfter: (family) => `nach ${family}`,
  washFirst: ({ after, turn }) =>
    `Zuerst Spülcharge${turn === undefined ? '' : ` in Runde ${turn + 1}`}: Davor lief ${after}`,
  noWash: 'Braucht keine Spülcharge mehr',
  pigged: (piggedKg) => `${kg(piggedKg)} in Masseln`,

  heats: (heats) => heatCount(heats),
  daySummary: (heats, pouredKg) =>
    heats === 0 ? 'Nichts zu gießen' : `${heatCount(heats)} · ${kg(pouredKg)}`,
  round: (round) => `Runde ${round}`,
  heat: (heat) => `Charge ${number(heat)}`,
  light: ({ minKg, piggedKg }) =>
    piggedKg
      ? `Teilcharge: ${kg(minKg)} schmelzen, ${kg(piggedKg)} in Masseln gießen`
      : `Teilcharge: Mindesteinsatz ${kg(minKg)}`,
  shared: 'Gemeinsamer Abguss',
  pouredTogether: 'Gemeinsamer Abguss.',
  shares: (name, shares) =>
    `${name}: ${allOf(shares.map((share) => `${kg(share.kg)} aus ${share.furnace}`))}`,
  castingDetails: ({ alloy, pouredKg, fromYield, flask, pourC, sharedWith, due, pourBy }) =>
    [
      alloy,
      pourBy && due && `Termin ${shortDay(due)}`,
      `Gießgewicht je ${kg(pouredKg)}${fromYield ? ', aus dem Ausbringen der Gruppe' : ''}`,
      flask && `Formkasten ${flask}`,
      pourC && `gießen bei ${number(pourC)}\u00a0°C`,
      sharedWith.length > 0 && `gemeinsam mit ${allOf(sharedWith)}`,
    ]
      .filter(Boolean)
      .join(' · '),

  flasksUsed: 'Für diesen Tag geformt',
  flasksCooling: 'Kühlt noch ab',
  flaskUse: (inUse, stock) =>
    stock === undefined ? `${number(inUse)}, unbegrenzt` : `${number(inUse)} von ${number(stock)}`,

  pourToday: 'Heute gießen',
  askedFor: (names) =>
    `Sie möchten ${names.length > MOST_NAMES ? lineCount(names.length) : allOf(names)} heute gießen.`,
  cost({ valueLost, kgLost, lightHeats }): string {
    const costs = [
      valueLost >= 0.0005 && `${percent(valueLost, 1)} von Priorität × ${weightUnit()} des Tages`,
      kgLost >= 1 && `${kg(kgLost)} weniger Abguss`,
      lightHeats > 0 && counted(lightHeats, { one: 'Teilcharge', other: 'Teilchargen' }),
    ].filter((cost) => cost !== false);
    return costs.length > 0 ? `Der Preis: ${allOf(costs)}.` : 'Das kostet den Tag nichts.';
  },
  unmet: (lines) =>
    `Bei ${lineCount(lines)} lässt sich nicht jedes Stück gießen; der Grund steht unter „Nicht eingeplant“.`,
};
