import type { Messages } from '..';
import { fullDay } from '../format';
import { lineCount } from './words';

export const home: Messages['home'] = {
  promise: 'Von der Auftragsliste des Tages zu einem Plan, der Termine hält.',
  ownOrders: 'Eigene Aufträge planen',
  ownOrdersHint:
    'Eine Excel- oder CSV-Datei mit Werkstoff, Menge und Gewicht genügt. Sie können sie auch hierher ziehen.',
  open: 'Tabelle öffnen',
  template: 'Leere Vorlage holen',
  tryDemo: 'Fiktive Gießerei ausprobieren',
  demos: {
    jobbing: {
      name: 'Kundengießerei für Stahlguss',
      about: '44 Werkstoffgruppen, viele kleine Aufträge und ein 4-t-Ofen.',
    },
    wind: {
      name: 'Eisengießerei für Windkraft',
      about: 'Zwei 20-t-Öfen und Naben, die so schwer sind, dass sie beide brauchen.',
    },
  },
  scenarios: 'Ihre Szenarien',
  isOpen: 'Geöffnet',
  about: (lines, changed) => `${lineCount(lines)} · geändert am ${fullDay(changed)}`,
  rename: (name) => `${name} umbenennen`,
  renameTitle: 'Szenario umbenennen',
  deleteWarning: (lines) =>
    `${lineCount(lines)}, der Betrieb und die Pläne dieses Szenarios werden von diesem Gerät gelöscht.`,
  offlineReady: 'Bereit für die Arbeit ohne Netz',
  private: 'Ihre Aufträge verlassen dieses Gerät nie.',
  theme: 'Darstellung',
  themes: { device: 'Auto', light: 'Hell', dark: 'Dunkel' },
};
