import type { Messages } from '..';
import { counted, momentText, number, plural } from '../format';
import { dayCount, lineCount } from './words';

export const power: Messages['power'] = {
  timing: { price: 'Die Planung nach Strompreis', carbon: 'Die Planung nach CO₂ im Netz' },
  saves: (timing, amount) => `${timing} spart in der ersten Woche ${amount}`,
  savesNothing: (timing) => `${timing} spart in der ersten Woche nichts`,
  against: (timed, earliest) =>
    `Auf die Arbeit dieser Woche entfallen ${timed}, gegenüber ${earliest}, wenn alles so früh wie möglich beginnt.`,
  electricity: (amount) => `${amount} für Strom`,
  noneLater: 'Keine Position wird dadurch später fertig.',
  later: (lines, days) =>
    `${lineCount(lines)} ${plural(lines, { one: 'wird', other: 'werden' })} dadurch später fertig, um höchstens ${dayCount(days)}.`,
  moreLate: (lines) =>
    lines > 0
      ? `${counted(lines, { one: 'weitere Position gerät', other: 'weitere Positionen geraten' })} in Verzug.`
      : 'Die Zahl der verspäteten steigt nicht.',
  typicalFrom: (from) =>
    `Die Datei deckt nicht den ganzen Plan ab: Ab ${momentText(from)} gilt für fehlende Stunden ihre typische Woche.`,

  front: 'Zeit gegen Kosten',
  bill: 'Stromkosten',
  cheapest: 'Günstigster',
  billChange: (amount, isMore) => `${amount} ${isMore ? 'teurer' : 'günstiger'}`,

  rate: { price: 'Preis', carbon: 'CO₂ im Netz' },
  low: { price: 'Günstige Stunden', carbon: 'Saubere Stunden' },
  high: { price: 'Teure Stunden', carbon: 'Stunden mit viel CO₂' },
  range: (least, most) => `${least} bis ${most}`,
  shop: 'Ganzer Betrieb',
  peak: (kw) => `Spitze ${number(kw)}\u00a0kW`,
  limit: (kw) => `Grenze ${number(kw)}\u00a0kW`,
  typicalWeek: 'Typische Woche',

  startAt: (time) => `Beginn um ${time}`,
  washAt: (time) => `Spülcharge um ${time}`,
};
