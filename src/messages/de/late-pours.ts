import type { Messages } from '..';
import { counted, duration, kg, number, plural, shortDay } from '../format';

export const latePours: Messages['latePours'] = {
  overdue: (pourBy) => ({
    why: `Der späteste Gießtag (${shortDay(pourBy)}) ist vorbei; die Position wird sofort gegossen.`,
    remedy: 'Vereinbaren Sie mit dem Kunden einen neuen Termin.',
  }),
  earliest: (earliest, pourBy) => ({
    why: `Sie kann erst ab ${shortDay(earliest)} geformt werden, hätte aber bis ${shortDay(pourBy)} gegossen sein müssen.`,
    remedy:
      'Beschaffen Sie das Modell früher und ändern Sie den frühesten Tag unter „Aufträge“, oder vereinbaren Sie einen neuen Termin.',
  }),
  shipsWhole: (order) => ({
    why: `Auftrag ${order} wird komplett geliefert und wartet auf eine andere Position.`,
    remedy: 'Bitten Sie den Kunden um eine Teillieferung.',
  }),
  mouldsPerDay: (moulds, perDay, days) => ({
    why: `Sie braucht ${counted(moulds, { one: 'Form', other: 'Formen' })}; bei ${number(perDay)} am Tag sind es in ${counted(days, { one: 'Arbeitstag', other: 'Arbeitstagen' })} nur ${number(perDay * days)}.`,
    remedy: `Formen Sie ${number(Math.ceil(moulds / Math.max(1, days)))} am Tag, und tragen Sie das unter „Aufträge“ ein.`,
  }),
  flaskStock: (type, stock, lacking, until) => ({
    why: `Die Formkästen ${type} (Bestand ${number(stock)}) sind bis ${shortDay(until)} belegt; Fehlmenge dieser Position: ${number(lacking)}.`,
    remedy: `Erhöhen Sie unter „Betrieb“ den Bestand an Formkästen ${type}, oder wählen Sie einen anderen Formkasten.`,
  }),
  mouldingHours: (hours, lacking, until) => ({
    why: `Die ${duration(hours)} der Formerei am Tag sind bis ${shortDay(until)} vergeben; dieser Position fehlen ${duration(lacking)}.`,
    remedy: 'Erhöhen Sie unter „Betrieb“ die Formstunden am Tag.',
  }),
  heats: ({ heats, idle, family, lackingKg, until, furnace }) => {
    const taken =
      idle > 0
        ? `Bis ${shortDay(until)} ${plural(heats, { one: 'ist', other: 'sind' })} ${number(heats)} von ${counted(heats + idle, { one: 'Charge', other: 'Chargen' })} vergeben, und der Rest nimmt nicht alles auf`
        : heats === 0
          ? `Bis ${shortDay(until)} ist keine Charge möglich`
          : `${plural(heats, { 1: 'Die einzige Charge', other: `Alle ${number(heats)} Chargen` })} bis ${shortDay(until)} ${plural(heats, { one: 'ist', other: 'sind' })} vergeben`;
    return {
      why: `${furnace ? `Nur ${furnace} kann sie schmelzen. ` : ''}${taken}; dieser Position fehlen ${kg(lackingKg)} ${family}.`,
      remedy:
        'Planen Sie unter „Betrieb“ eine Charge mehr am Tag, oder gießen Sie sie heute statt anderer Arbeit.',
    };
  },
  unused: (until) => ({
    why: `Bis ${shortDay(until)} wäre Platz, den dieser Plan nicht nutzt.`,
    remedy:
      'Gießen Sie sie heute, lösen Sie eine fixierte oder freigegebene Charge, oder planen Sie unter „Erweitert“ mit mehr Zeit neu.',
  }),
  none: 'Keine Position ist zu spät',
  byPouring: (poured, late) =>
    `Zu spät gegossen: ${number(poured)} von ${counted(late, { one: 'verspäteten Position', other: 'verspäteten Positionen' })}`,
  fewest: 'Weniger verspätete Positionen sind nicht möglich',
  unavoidable: (lines) =>
    lines === 0
      ? 'Der ganze Auftragsbestand, alle Tage zugleich'
      : `${counted(lines, { one: 'Position ist', other: 'Positionen sind' })} in keinem Plan pünktlich`,
};
