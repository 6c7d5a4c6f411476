import type { Messages } from '..';
import { number } from '../format';

export const app: Messages['app'] = {
  name: 'Pourplan',
  home: 'Start',
  screens: {
    orders: 'Aufträge',
    melt: 'Schmelzen',
    treat: 'Wärme\u00adbehandlung',
    grind: 'Putzerei',
    schedule: 'Terminplan',
    floor: 'Halle',
    compare: 'Vergleich',
    shop: 'Betrieb',
  },
  madeUp: 'Fiktiv',
  goTo: (screen) => `${screen} öffnen`,
  save: 'Speichern',
  saved: (name) => `${name} gespeichert.`,
  cancel: 'Abbrechen',
  close: 'Schließen',
  delete: 'Löschen',
  deleteNamed: (name) => `${name} löschen`,
  deleted: (name) => `${name} gelöscht.`,
  undo: 'Rückgängig',
  undoLast: 'Letzte Änderung rückgängig machen',
  redo: 'Wiederholen',
  undone: (step) => `Rückgängig gemacht: ${step}.`,
  redone: (step) => `Wiederholt: ${step}.`,
  steps: {
    done: 'eine Rückmeldung',
    issued: 'die Freigabe eines Plans',
    pins: 'eine Fixierung oder Verschiebung',
    book: 'eine Änderung an den Aufträgen',
    shop: 'eine Änderung am Betrieb',
    name: 'ein neuer Name',
    plans: 'eine Änderung an einem Plan',
    schedule: 'eine Änderung am Terminplan',
  },
  copyOf: (name) => `${name}, Kopie`,
  tooLateToUndo: 'Das lässt sich nicht mehr rückgängig machen, weil sich inzwischen anderes geändert hat.',
  tryAgain: 'Erneut versuchen',
  yes: 'Ja',
  no: 'Nein',
  fewer: 'Weniger',
  more: 'Mehr',
  choose: 'Auswählen…',
  notGiven: 'Keine Angabe',
  nameLabel: 'Name',
  showMore: (next, hidden) =>
    next === hidden
      ? `${number(next)} weitere zeigen`
      : `${number(next)} weitere von ${number(hidden)} zeigen`,
  showAll: 'Alle zeigen',
  showFewer: 'Weniger zeigen',
  needed: 'Diese Angabe ist nötig.',
  enter: (wanted) => `Erwartet wird ${wanted}.`,
  enterDay: 'Geben Sie Tag, Monat und ein vierstelliges Jahr ein.',
  nameTaken: (name) => `„${name}“ ist vergeben. Wählen Sie einen anderen Namen.`,
  newVersion: 'Eine neue Version von Pourplan steht bereit.',
  update: 'Aktualisieren',
  notLoaded:
    'Diese Ansicht konnte nicht geladen werden. Ihre Arbeit ist gespeichert. Prüfen Sie die Verbindung und laden Sie neu.',
  reload: 'Neu laden',
};

export const units: Messages['units'] = {
  celsius: '°C',
  seconds: 's',
  days: 'Tage',
  hours: 'h',
  kw: 'kW',
  gasPerHour: 'm³/h',
};

export const store: Messages['store'] = {
  unsaved: (cause) =>
    `Dieser Browser speichert Ihre Arbeit nicht (${cause}). Lassen Sie die Seite offen, geben Sie Speicher frei oder verlassen Sie den privaten Modus, und versuchen Sie es erneut.`,
  clashed: (name, copy) =>
    `„${name}“ wurde gleichzeitig in einem anderen Tab geändert. Nichts ist verloren: Ihre Fassung heißt jetzt „${copy}“.`,
  newerFormat: (name) =>
    `„${name}“ wurde mit einer neueren Version von Pourplan gespeichert und bleibt unberührt. Aktualisieren Sie die App, um es zu öffnen.`,
};
