import type { Messages } from '..';
import { allOf, counted, kg, number, percent, plural, quoted, shortDay } from '../format';
import { dayCount, heatCount, lineCount, linesThat, someOf } from './words';

const MOST_WORDS_QUOTED = 3;
const DISPLACE =
  'Gießen Sie sie heute statt anderer Arbeit, oder erhöhen Sie unter „Betrieb“ die Chargen je Tag.';

const flasks = (count: number, type: string): string =>
  `${counted(count, { one: 'Formkasten', other: 'Formkästen' })} ${type}`;

export const meltReasons: Messages['meltReasons'] = {
  when: (day) => (day ? `am ${shortDay(day)}` : 'heute'),
  noFurnace: (family) => ({
    why: `Kein Ofen schmilzt ${family}.`,
    remedy: 'Legen Sie unter „Betrieb“ einen Ofen an, oder geben Sie einem eine Kapazität für diese Gruppe.',
  }),
  takes: (pouredKg, pieces = 1) =>
    `${plural(pieces, { 1: 'Ein Stück', other: `Eine Form mit ${number(pieces)} Stück` })} braucht ${kg(pouredKg)} Flüssigmetall`,
  tooHeavy: (takes, roomKg) => ({
    why: `${takes}; alle Öfen zusammen fassen ${kg(roomKg)}.`,
    remedy: 'Prüfen Sie Gewicht und Ausbringen, oder legen Sie unter „Betrieb“ einen Ofen an.',
  }),
  tooHeavyFor: (takes, roomKg, family, furnaces) => ({
    why: `${takes}. Nur ${allOf(furnaces)} ${plural(furnaces.length, { one: `darf ${family} schmelzen und fasst`, other: `dürfen ${family} schmelzen und fassen zusammen` })} ${kg(roomKg)} davon.`,
    remedy: `Geben Sie unter „Betrieb“ einem weiteren Ofen eine Kapazität für ${family}, oder prüfen Sie das Gewicht.`,
  }),
  earliest: (day) => ({
    why: `Vor ${shortDay(day)} kann nicht gegossen werden.`,
    remedy: 'Ändern Sie unter „Aufträge“ den frühesten Tag, oder planen Sie mehr Tage.',
  }),
  mouldingHours: (needed, free, hours, when) => ({
    why: `Eine Form braucht ${number(needed, 2)} h; von ${number(hours, 2)} h der Formerei sind ${when} ${number(free, 2)} h frei.`,
    remedy: 'Erhöhen Sie unter „Betrieb“ die Stunden der Formerei, oder planen Sie mehr Tage.',
  }),
  wash: (family, when) => ({
    why: `Spülchargen lassen ${when} keine Runde für mehr ${family}.`,
    remedy:
      'Erhöhen Sie unter „Betrieb“ die Chargen je Tag oder prüfen Sie die Spülchargen, oder planen Sie mehr Tage.',
  }),
  noRounds: {
    why: 'Die Öfen schmelzen keine Charge am Tag.',
    remedy: 'Tragen Sie unter „Betrieb“ die Chargen je Tag ein.',
  },
  mouldingLimit: (mouldsPerDay) => ({
    why: `Am Tag ${plural(mouldsPerDay, { one: 'ist', other: 'sind' })} dafür nur ${counted(mouldsPerDay, { one: 'Form', other: 'Formen' })} möglich.`,
    remedy: 'Erhöhen Sie unter „Aufträge“ die Formen je Tag, oder planen Sie mehr Tage.',
  }),
  tooFewFlasks: (type, needed, stock) => ({
    why: `Braucht ${flasks(needed, type)}; der Betrieb hat ${stock === 0 ? 'keinen' : `nur ${number(stock)}`}.`,
    remedy: `Erhöhen Sie unter „Betrieb“ den Bestand an Formkästen ${type}, oder wählen Sie einen anderen Formkasten.`,
  }),
  flasksInUse: (type, needed, free, stock, when) => {
    const all = plural(stock, { 1: 'ist der einzige', 2: 'sind beide', other: `sind alle ${number(stock)}` });
    const state =
      free === 0
        ? `${all} belegt`
        : `${plural(free, { one: 'ist', other: 'sind' })} nur ${number(free)} von ${number(stock)} frei`;
    return {
      why: `Braucht ${flasks(needed, type)}; ${when} ${state}.`,
      remedy: `Erhöhen Sie unter „Betrieb“ den Bestand an Formkästen ${type}, oder planen Sie mehr Tage.`,
    };
  },
  underMinimum: (family, waitingKg, minKg, when) => ({
    why: `Von ${family} sind ${when} höchstens ${kg(waitingKg)} gießbereit; der Mindesteinsatz beträgt ${kg(minKg)}.`,
    remedy:
      'Gießen Sie sie heute als Teilcharge, oder ordnen Sie den Werkstoff unter „Betrieb“ einer passenden Gruppe zu.',
  }),
  familyNotMelted: (family, heats, when) => ({
    why: `${family} wird ${when} nicht geschmolzen; ${plural(heats, { 1: 'die einzige Charge geht an eine andere Gruppe', other: `die ${number(heats)} Chargen gehen an andere Gruppen` })}.`,
    remedy: DISPLACE,
  }),
  noRoom: (family, pouredKg, freeKg, when) => ({
    why: `Ein Stück braucht ${kg(pouredKg)}; in keiner Charge ${family} ist ${when} ${freeKg < 0.001 ? 'noch etwas' : `mehr als ${kg(freeKg)}`} frei.`,
    remedy: DISPLACE,
  }),
  noCharge: (family, minKg, when) => ({
    why: `Ein Ofen ist ${when} frei, aber es fanden sich keine Stücke aus ${family}, die hineinpassen und zusammen den Mindesteinsatz von ${kg(minKg)} erreichen.`,
    remedy: 'Gießen Sie sie heute als Teilcharge, oder senken Sie unter „Betrieb“ den Mindesteinsatz.',
  }),
  noRoundFree: (pouredKg, when) => ({
    why: `Ein Stück braucht ${kg(pouredKg)} aus mehreren Öfen zugleich, und dafür fand sich ${when} keine Runde.`,
    remedy: DISPLACE,
  }),
  searchEnded: (when) => ({
    why: `Für ein Stück wäre ${when} Platz, aber die Suche endete, ohne ihn zu nutzen.`,
    remedy: 'Planen Sie unter „Erweitert“ mit mehr Suchzeit neu, oder gießen Sie sie heute.',
  }),
  stopped: {
    why: 'Die Planung wurde vor dem letzten Tag gestoppt.',
    remedy: 'Planen Sie neu und warten Sie das Ende ab.',
  },

  empty: {
    noOrders:
      'Es gibt nichts zu gießen. Öffnen Sie eine Tabelle, oder erfassen Sie unter „Aufträge“ eine Position.',
    allPoured: 'Es gibt nichts zu gießen: Alle offenen Positionen sind schon abgegossen.',
    noFurnaces: 'Der Betrieb hat keinen Ofen. Legen Sie unter „Betrieb“ einen an.',
    noRounds: 'Die Öfen schmelzen keine Charge am Tag. Tragen Sie unter „Betrieb“ die Chargen je Tag ein.',
    nothingPourable: (lines, why, remedy) =>
      plural(lines, {
        1: `Die einzige Position ist nicht eingeplant. ${why} ${remedy}`,
        other: `Keine der ${number(lines)} Positionen ist eingeplant. Zur zuerst fälligen: ${why} ${remedy}`,
      }),
  },

  stages: {
    poured: (lines) =>
      `${linesThat(lines, { one: 'ist', other: 'sind' })} schon abgegossen und nicht eingeplant.`,
    unknown: (lines, words) =>
      `${lineCount(lines)} mit unbekanntem Arbeitsgang (${someOf(words.map(quoted), MOST_WORDS_QUOTED)}) ${plural(lines, { one: 'gilt', other: 'gelten' })} als noch nicht abgegossen.`,
  },

  bound: {
    daysSoFar: (days) => `${dayCount(days)} bis zum Stopp geplant`,
    bestEachDay: 'Jeder Tag ist nach den Vortagen der bestmögliche',
    withinEachDay: (gap) => `Höchstens ${percent(gap, 1)} vom Optimum, nach der Summe der Tagesschranken`,
    fewestHeats: 'So wenige Chargen wie möglich',
    withinHeats: (heats) => `Höchstens ${heatCount(heats)} über dem Minimum`,
  },
};
