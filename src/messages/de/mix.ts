import type { Messages } from '..';
import { allOf, bareNumber, kg, mass, number } from '../format';

const content = (percent: number): string => `${bareNumber(Number(percent.toPrecision(4)))}\u00a0%`;

export const mix: Messages['mix'] = {
  none: 'Keine Gattierung hält die Grenzen ein.',
  low: (name, value, min) =>
    `Die beste Näherung hat ${content(value)} ${name}, also ${content(min - value)} unter dem Minimum von ${content(min)}.`,
  high: (name, value, max) =>
    `Die beste Näherung hat ${content(value)} ${name}, also ${content(value - max)} über dem Maximum von ${content(max)}.`,
  stock: (material, mostKg) =>
    `Von ${material} ist zu wenig da: nur ${kg(mostKg)}. Beschaffen Sie mehr oder berichtigen Sie den Bestand.`,
  forced: (material, leastKg) =>
    `Von ${material} müssen mindestens ${kg(leastKg)} eingesetzt werden. Senken Sie diese Menge.`,
  units: (materials) =>
    `Ganze Masseln oder Säcke von ${allOf(materials)} sind zu grob. Nehmen Sie kleinere oder wiegen Sie lose ab.`,
  noSource: (name, richest) =>
    richest
      ? `Selbst ${richest}, der reichste Einsatzstoff, bringt zu wenig ${name}. Ergänzen Sie einen reicheren.`
      : `Kein Einsatzstoff bringt ${name}. Ergänzen Sie einen.`,
  noDiluent: (name) => `Kein Einsatzstoff verdünnt ${name} genug. Ergänzen Sie einen reineren.`,
  carried: (name, material) =>
    `${name} stammt vor allem aus ${material}. Ergänzen Sie einen reineren Einsatzstoff.`,
  conflict: (name, other) =>
    `Mit diesen Einsatzstoffen schließen sich die Grenzen für ${name} und ${other} aus. Ergänzen Sie einen reineren oder prüfen Sie beide Grenzen.`,
  room: (neededKg) =>
    `Das korrigierte Bad wöge ${kg(neededKg)}; so viel fasst der Ofen nicht. Stechen Sie zuerst etwas ab.`,
  weight: (reachedKg, wantedKg) =>
    `Die Einsatzstoffe ergeben ${kg(reachedKg)} Metall statt ${kg(wantedKg)}. Prüfen Sie ihre Mengen.`,
  outOfTime: 'Die Zeit war um, bevor eine Gattierung gefunden war. Geben Sie mit --ms mehr Zeit.',
  crossed: (low, least, high, most) =>
    `${low} ist ${bareNumber(least)} und liegt damit über ${high} (${bareNumber(most)}). Berichtigen Sie einen der Werte.`,
  overHundred: (field, total) =>
    `${field} ergibt zusammen ${content(total)}. Berichtigen Sie die Werte auf höchstens 100\u00a0%.`,
  noElement: (field) => `${field} nennt kein Element. Ergänzen Sie eines, etwa {"C": 1}.`,
  total: (metalKg, cost, currency, co2Kg) =>
    `Die Einsatzstoffe für ${mass(metalKg)} Metall kosten ${number(cost)}\u00a0${currency} und verursachen ${mass(co2Kg)} CO₂.`,
  typical: 'Die Gattierungen beruhen auf typischen Einsatzstoffen und Grenzen, noch nicht auf Ihren eigenen.',
  rules: {
    listed: (material) => `${material} ist unbekannt oder doppelt aufgeführt.`,
    amount: (material, usedKg) =>
      `${kg(usedKg)} ${material} liegen außerhalb der Grenzen oder sind keine ganzen Einheiten.`,
    weight: (metalKg) => `${kg(metalKg)} Metall sind nicht das verlangte Gewicht.`,
    limit: (name, value) => `${content(value)} ${name} liegen außerhalb der Grenze.`,
  },
};
