import type { Messages } from '..';
import { quoted } from '../format';

export const locale: Messages['locale'] = {
  title: 'Sprache und Einheiten',
  language: 'Sprache',
  region: 'Zahlen und Datum',
  automatic: (sample) => `Automatisch: ${sample}`,
  unit: 'Gewichte',
  units: { kg: 'Kilogramm (kg)', lb: 'Englische Pfund (lb)' },
  about: 'Das gilt für dieses Gerät. Ihre Aufträge und Pläne bleiben, wie sie sind.',
  modelMade: 'Die Übersetzungen stammen von einem Sprachmodell. Kein Muttersprachler hat sie geprüft.',
  notLoaded: (language) =>
    `${language} konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie neu.`,
  unclearNumber: (text, thousands, fraction) =>
    `${quoted(text)} ist nicht eindeutig. Geben Sie ${thousands} oder ${fraction} ein.`,
};
