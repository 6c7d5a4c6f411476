import type { Messages } from '..';
import { counted, kg, plural, quoted } from '../format';

export const shopFile: Messages['shopFile'] = {
  save: 'Als Datei speichern',
  load: 'Datei laden',
  loaded: (newFamilies) =>
    `Der Betrieb ist geladen.${newFamilies > 0 ? ` Darin ${plural(newFamilies, { one: 'fehlte', other: 'fehlten' })} ${counted(newFamilies, { one: 'Werkstoff', other: 'Werkstoffe' })} dieser Aufträge; dafür gibt es je eine neue Gruppe.` : ''}`,
  notLoaded: (file, fault) =>
    `${quoted(file)} wurde nicht geladen; der Betrieb ist unverändert. Wählen Sie eine Datei, die mit „Als Datei speichern“ erstellt wurde. ${fault}`,
  tooLarge: (megabytes) => `Sie hat über ${megabytes} MB und ist daher keine Betriebsdatei.`,
  otherFormat: (format) => `Das ist keine Betriebsdatei von Pourplan: Ihr "format" muss "${format}" sein.`,
  newer: (version, known) =>
    `Die Betriebsdatei hat Version ${version}; dieses Pourplan liest bis Version ${known}. Aktualisieren Sie Pourplan.`,
  workingDays: 'eine Liste mit mindestens einem Tag, von 1 (Montag) bis 7 (Sonntag)',
  weights: 'eine Gewichtung aus drei Teilen mit der Summe 1',
  minimumOverCapacity: (furnace, minKg, capacityKg) =>
    `Beim Ofen ${quoted(furnace)} liegt minKg mit ${kg(minKg)} über capacityKg mit ${kg(capacityKg)}. Berichtigen Sie eines davon.`,
  unknownFamily: (furnace, family) =>
    `Der Ofen ${quoted(furnace)} hat eine Kapazität für die Gruppe ${quoted(family)}, die der Betrieb nicht führt. Legen Sie die Gruppe an oder berichtigen Sie den Namen.`,
  week: 'eine Liste von sieben Zahlen ab Montag, mit null, wo rounds des Betriebs gilt',
  unknownLastFamily: (furnace, family) =>
    `Der Ofen ${quoted(furnace)} hat als lastFamily ${quoted(family)}, was der Betrieb nicht führt. Ergänzen Sie die Werkstoffgruppe, oder berichtigen Sie den Namen.`,
  unknownGroup: (field, group) =>
    `${field} nennt die Spülklasse ${quoted(group)}, die keine Werkstoffgruppe hat. Tragen Sie sie bei einer Werkstoffgruppe als group ein, oder berichtigen Sie den Namen.`,
  twoFamilies: (alloy, first, second) =>
    `Der Werkstoff ${quoted(alloy)} steht in den Gruppen ${quoted(first)} und ${quoted(second)}. Lassen Sie ihn nur in einer.`,
  flaskTwice: (type) =>
    `Der Formkastentyp ${quoted(type)} ist doppelt aufgeführt. Behalten Sie einen Eintrag.`,
};
