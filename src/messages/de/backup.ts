import type { Messages } from '..';
import { counted, fullDay, momentText, number, quoted } from '../format';

const recordCount = (records: number): string =>
  counted(records, { one: 'Rückmeldung', other: 'Rückmeldungen' });
const scenarioCount = (scenarios: number): string =>
  counted(scenarios, { one: 'Szenario', other: 'Szenarien' });

export const backup: Messages['backup'] = {
  title: 'Ihre Arbeit sichern',
  onlyHere: 'Ihre Arbeit liegt in diesem Browser und nirgends sonst.',
  storage: {
    kept: 'Der Browser hat zugesagt, sie zu behalten.',
    refused:
      'Der Browser hat nicht zugesagt, Ihre Arbeit zu behalten, und kann sie bei Platzmangel löschen. Sichern Sie sie.',
    notInstalled:
      'Pourplan ist nicht installiert, und Safari löscht die Daten von Websites, die eine Woche ungenutzt bleiben. Wählen Sie im Menü des Browsers „Zum Home-Bildschirm“ oder „Installieren“, und spielen Sie dort eine Sicherung ein, falls die App leer startet.',
  },
  last: (day) => `Letzte Sicherung von allem: ${fullDay(day)}.`,
  never: 'Es ist noch nicht alles gesichert.',
  overdue: (name, days) =>
    `${quoted(name)} wurde seit ${counted(days, { one: 'Tag', other: 'Tagen' })} nicht gesichert.`,
  later: 'Später',
  backUp: 'Sichern',
  all: 'Alles sichern',
  send: 'Senden oder sichern',
  sendNamed: (name) => `${name} senden oder sichern`,
  aboutAll: (scenarios) =>
    `Eine Datei für ${scenarioCount(scenarios)}: Aufträge, Betrieb, Pläne und Rückmeldungen. Bewahren Sie sie auf einem anderen Gerät auf.`,
  aboutOne:
    'Eine Datei mit Aufträgen, Betrieb, Plänen und Rückmeldungen. Spielen Sie sie auf einem Tablet in der Halle ein, um den Plan auszugeben, und senden Sie sie zurück, um die Rückmeldungen von dort zu übernehmen.',
  preparing: 'Die Datei wird vorbereitet…',
  share: 'Teilen…',
  download: 'Herunterladen',
  file: (day) => `Sicherung ${day}`,
  notShared: (cause) =>
    `Die Datei konnte nicht geteilt werden (${cause}). Laden Sie sie stattdessen herunter.`,

  restore: 'Sicherung einspielen',
  reading: 'Die Datei wird geprüft…',
  from: (day) => `Diese Sicherung stammt vom ${fullDay(day)}.`,
  notYet: 'Nichts ändert sich, bis Sie auf „Einspielen“ tippen.',
  apply: 'Einspielen',
  alreadyHere: 'Es ist genau so schon auf diesem Gerät.',
  states: {
    here: (theirs, ours) =>
      `Es ist auch auf diesem Gerät, geändert am ${momentText(ours)}; das der Datei wurde am ${momentText(theirs)} geändert.`,
    damaged: 'Auf diesem Gerät liegt eine beschädigte Fassung davon.',
    newer: 'Auf diesem Gerät liegt es aus einer neueren Version von Pourplan.',
  },
  ways: {
    add: () => 'Hinzufügen',
    merge: (added, takenBack) =>
      `Rückmeldungen in meines übernehmen: ${number(added)} neu${takenBack > 0 ? `, ${number(takenBack)} storniert` : ''}`,
    update: (added) =>
      added > 0 ? `Meines ersetzen und ${recordCount(added)} von hier behalten` : 'Meines ersetzen',
    replace: () => 'Meines vollständig ersetzen und verwerfen, was nur darin steht',
    copy: () => 'Beide behalten',
    skip: () => 'Auslassen',
  },
  doubled: (records) =>
    `${counted(records, { one: 'Charge oder Ladung wurde', other: 'Chargen oder Ladungen wurden' })} auf beiden Geräten zurückgemeldet. Das zählt nur einmal.`,
  surplus: (records) =>
    `${counted(records, { one: 'Rückmeldung nennt', other: 'Rückmeldungen nennen' })} mehr Stücke, als noch warten. Die übrigen Stücke erscheinen nur im Verlauf.`,
  stuck: (records) =>
    `${counted(records, { one: 'Rückmeldung wurde', other: 'Rückmeldungen wurden' })} auf einem Gerät storniert. Das geht hier nicht mehr, weil die Stücke schon weiter sind. Prüfen Sie die Position unter „Aufträge“.`,
  restored: (scenarios) => `${scenarioCount(scenarios)} eingespielt.`,

  faults: {
    otherFile:
      'Das ist keine Pourplan-Sicherung. Wählen Sie eine Datei aus „Alles sichern“ oder „Senden oder sichern“.',
    shopFile: 'Das ist eine Betriebsdatei und keine Sicherung. Laden Sie sie unter „Betrieb“.',
    cutShort:
      'Diese Sicherung ist unvollständig oder beschädigt. Kopieren oder senden Sie sie erneut, oder wählen Sie eine frühere.',
    empty: 'Diese Sicherung enthält kein Szenario. Wählen Sie eine andere.',
    tooLarge: (megabytes, most) =>
      `Diese Datei hat ${number(megabytes)} MB, eine Sicherung darf ${number(most)} MB haben. Sichern Sie die Szenarien einzeln.`,
    newer: (version, known) =>
      `Diese Sicherung hat das Format ${version}, diese Version von Pourplan liest bis ${known}. Aktualisieren Sie die App und spielen Sie sie dann ein.`,
    damaged: (name, field) =>
      `In dieser Sicherung ist ${quoted(name)} bei ${field} beschädigt und lässt sich nicht einspielen. Nehmen Sie eine frühere Sicherung.`,
    changed: (name) =>
      `In dieser Sicherung wurde ${quoted(name)} nachträglich verändert und lässt sich nicht einspielen. Kopieren Sie die Datei erneut, oder nehmen Sie eine frühere Sicherung.`,
  },
};
