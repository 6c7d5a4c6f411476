import type { Messages } from '..';
import { counted, kg, quoted } from '../format';

export const grindShop: Messages['grindShop'] = {
  grinder: (count) => `Putzer ${count}`,
  mostGrinders: (most) => `eine Liste von höchstens ${counted(most, { one: 'Putzer', other: 'Putzern' })}`,
  risingBands: 'eine Liste von Stufen, deren fromKg bei 0 beginnt und steigt',
  unknownFamily: (family) =>
    `Die Putzerei hat einen Werkstofffaktor für die Gruppe ${quoted(family)}, die der Betrieb nicht führt. Legen Sie die Gruppe an oder berichtigen Sie den Namen.`,
  addGrinder: 'Putzer hinzufügen',
  inToday: 'Heute da',
  backlogEffort: 'Rückst., Punkte',
  backlogPieces: 'Rückst., Stück',
  maxEffort: 'Grenze, Punkte',
  maxPieces: 'Grenze, Stück',
  noLimit: 'Keine',
  factors: 'Aufwandsfaktoren',
  aboutFactors:
    'Der Aufwand eines Stücks in Punkten ist Gewicht × Putzklasse × Werkstoff × Beizen. Die Faktoren von Pourplan sind Richtwerte, keine Messwerte: Stellen Sie sie nach Ihren eigenen Zeiten ein.',
  weight: 'Stückgewicht',
  from: 'Ab',
  get lightest(): string {
    return kg(0);
  },
  factor: 'Faktor',
  band: (fromKg) => `Stufe ab ${kg(fromKg)}`,
  addBand: 'Stufe hinzufügen',
  finishAndPickling: 'Putzklasse und Beizen',
  finish: (finish, fine) => `Klasse ${finish}${fine ? ' (Feinarbeit)' : ''}`,
  usualFinish: 'Aufträge ohne Klasse',
  pickling: 'Gebeizte Teile',
  material: 'Werkstoff',
  otherMaterial: 'Alle anderen Gruppen',
  aboutMaterial: 'Leeren Sie einen Faktor, damit für seine Gruppe der allgemeine gilt.',
  addMaterial: 'Gruppe hinzufügen',
  evenness: 'Was gleich verteilt wird',
  aboutEvenness: 'Wie viel beides zählt, von 0 bis 1.',
  effortWeight: 'Gleicher Aufwand',
  countWeight: 'Gleiche Stückzahl',
};
