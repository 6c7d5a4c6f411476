import type { Messages } from '..';
import { plural } from '../format';
import { dayCount, pieceCount } from './words';

export const whatIf: Messages['whatIf'] = {
  openScenario: 'Geöffnetes Szenario',
  copy: 'Kopieren',
  copyNamed: (name) => `${name} kopieren`,
  copied: (name) => `Als „${name}“ kopiert.`,
  onOriginal: 'Das ist ein Original. Probieren Sie Änderungen an einer Kopie aus, damit sein Plan bleibt.',
  makeCopy: 'Mit Kopie arbeiten',
  changeOriginal: 'Original ändern',
  changingOriginal: 'Sie ändern das Original. „Rückgängig“ nimmt jede Änderung zurück.',

  melting: 'Schmelzen',
  state: 'Stillstand',
  down: (days) =>
    days === Infinity ? 'Bis auf Weiteres' : plural(days, { 0: 'Nein', 1: 'Heute', other: dayCount(days) }),
  loads: 'Ladungen',
  shifts: 'Schichten',
  hoursADay: 'Arbeitsstunden je Tag',
  grinders: 'Anwesende Putzer',
  flasksOf: (type) => `Formkästen ${type}`,
  noFlasks:
    'Kein Formkastentyp ist begrenzt. Tragen Sie unter „Betrieb“ den Bestand ein, um mehr davon auszuprobieren.',
  rushOrders: 'Eilaufträge',
  addRushOrder: 'Eilauftrag hinzufügen',
  rushHint: 'Ein Eilauftrag wird vor allen anderen gegossen, am ersten Tag des Plans.',
  rushNumber: (count) => `EIL-${count}`,
  pieces: (pieces) => pieceCount(pieces),
  rushAdded: (name) => `${name} ist hinzugefügt und wird als Erstes gegossen.`,

  effect: 'Wirkung auf den Plan',
  original: 'Original',
  before: 'Vorher',
  now: 'Jetzt',
  luck: 'Nur farbige Zahlen weichen stärker ab als bei einem erneuten Suchlauf.',
  compare: 'Ausführlich vergleichen',
};
