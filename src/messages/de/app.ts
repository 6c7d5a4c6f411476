import type { Messages } from '..';
import { number } from '../format';

export const app: Messages['app'] = {
  name: 'Pourplan',
  home: 'Start',
  departments: 'Abteilungen',
  screens: {
    today: 'Heute',
    orders: 'Aufträge',
    mould: 'Formerei',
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
    issued: 'eine Freigabe oder Probe',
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
  updating: 'Die App wird aktualisiert, sobald keine Suche mehr läuft…',
  noSimd:
    'Dieser Browser kann die Planer von Pourplan nicht ausführen, weil WebAssembly SIMD fehlt oder falsch rechnet. Verwenden Sie Chrome oder Edge ab 111, Safari ab 17 oder Firefox ab 115, und verlassen Sie den Blockierungsmodus. Ihre gespeicherte Arbeit bleibt unberührt.',
  notDrawn: (cause) =>
    `Diese Ansicht konnte nicht gezeichnet werden (${cause}). Aufträge, Betrieb und Rückmeldungen sind gespeichert. Ist ein Plan beschädigt, verwerfen Sie die Pläne und planen Sie neu.`,
  dropPlans: 'Pläne verwerfen',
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
    `Dieser Browser speichert Ihre Arbeit nicht (${cause}). Lassen Sie die Seite offen und sichern Sie jetzt. Erlauben Sie dieser Website dann, Daten zu speichern, oder verlassen Sie den privaten Modus.`,
  full: 'Der Speicher des Geräts ist voll, daher sind Ihre letzten Änderungen nicht gespeichert; alles Frühere ist unversehrt. Lassen Sie die Seite offen, sichern Sie, löschen Sie ein Szenario oder geben Sie Speicher frei, und versuchen Sie es erneut.',
  disconnected:
    'Der Browser hat die Verbindung zu seinem Speicher verloren; Ihre letzten Änderungen sind noch nicht gespeichert. Pourplan versucht es weiter. Bleibt diese Meldung, sichern Sie und starten Sie dann den Browser neu.',
  newerDatabase:
    'Die Arbeit auf diesem Gerät wurde mit einer neueren Version von Pourplan gespeichert. Sie bleibt unberührt, und diese Version speichert nichts. Gehen Sie online und laden Sie neu, um die App zu aktualisieren.',
  interrupted: {
    save: 'Pourplan wurde beim Speichern beendet. Alles zuvor Gespeicherte ist unversehrt. Prüfen Sie Ihre letzte Änderung und wiederholen Sie sie, falls sie fehlt.',
    search:
      'Pourplan wurde während einer Suche beendet. Ihre Arbeit und der letzte fertige Plan sind unversehrt. Planen Sie neu, um die Suche zu wiederholen.',
  },
  nameless: 'Beschädigtes Szenario',
  damaged: (name, field) =>
    `„${name}“ ist beschädigt (bei ${field}) und lässt sich nicht öffnen. Ihre anderen Szenarien sind unversehrt. Spielen Sie auf der Startseite eine Sicherung ein, oder löschen Sie es dort.`,
  clashed: (name, copy) =>
    `„${name}“ wurde gleichzeitig in einem anderen Tab geändert. Nichts ist verloren: Ihre Fassung heißt jetzt „${copy}“.`,
  newerFormat: (name) =>
    `„${name}“ wurde mit einer neueren Version von Pourplan gespeichert und bleibt unberührt. Aktualisieren Sie die App, um es zu öffnen.`,
};
