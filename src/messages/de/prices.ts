import type { Messages } from '..';

export const prices: Messages['prices'] = {
  currency: 'Währung',
  currencyHint: 'Nur eine Beschriftung: Kein Preis wird umgerechnet.',
  labels: {
    kwh: 'Strom je kWh',
    fuel: 'Gas je m³',
    heat: 'Je Charge',
    hour: 'Je Arbeitsstunde',
    lateDay: 'Je Position und Verzugstag',
  },
  hints: {
    kwh: 'Für Stunden ohne eigenen Tarifpreis.',
    fuel: 'Für gasbeheizte Öfen.',
    heat: 'Verschleiß der Zustellung und Analyse, ohne Energie.',
    hour: 'Lohn an jeder Maschine und jedem Schmelzofen.',
    lateDay: 'Eine Vertragsstrafe, falls Ihre Kunden sie verlangen.',
  },
};
