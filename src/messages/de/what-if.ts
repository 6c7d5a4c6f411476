import type { Messages } from '..';
import { dayCount, pieceCount } from './words';

export const whatIf: Messages['whatIf'] = {
  openScenario: 'Geöffnetes Szenario',
  copy: 'Kopieren',
  copyNamed: (name) => `${name} kopieren`,
  copied: (name) => `Als „${name}“ kopiert.`,
  onOriginal: 'Das ist ein Original. Probieren Sie Änderungen an einer Kopie aus, damit seine Pläne bleiben.',
  makeCopy: 'Mit Kopie arbeiten',
  changeOriginal: 'Original ändern',
  changingOriginal: 'Sie ändern das Original. „Rückgängig“ nimmt jede Änderung zurück.',

  melting: 'Schmelzen',
  state: 'Stillstand',
  down: (days) =>
    days === 0 ? 'Nein' : days === 1 ? 'Heute' : days === Infinity ? 'Bis auf Weiteres' : dayCount(days),
  loads: 'Ladungen',
  shifts: 'Schichten',
  hoursADay: 'Arbeitsstunden je Tag',
  shiftsHint:
    'Schichten zählen im Terminplan, unter „Nebeneinander“. Der Schmelzplan richtet sich nach den Chargen je Tag.',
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

  effect: 'Wirkung auf die Pläne',
  original: 'Original',
  before: 'Vorher',
  now: 'Jetzt',
  oneSearch: 'Nur je ein Suchlauf: Ein kleiner Unterschied kann Zufall sein.',
  keepsIssued: 'Beide behalten so viel vom freigegebenen Plan wie möglich.',
  compare: 'Ausführlich vergleichen',
};
