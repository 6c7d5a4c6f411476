import type { Day, Moment } from '../../foundry/calendar';
import { counted, fullDay, momentText, quoted } from '../format';

export const backup = {
  title: 'Keep your work safe',
  onlyHere: 'Your work is stored in this browser and nowhere else.',
  storage: {
    kept: 'The browser has agreed to keep it.',
    refused: 'The browser has not agreed to keep your work, and may clear it.',
    notInstalled:
      'Pourplan is not installed, and Safari clears the data of sites that go unused for a week. Choose “Add to Home Screen” or “Install” in the browser’s menu, and restore a backup there if it starts empty.',
  },
  last: (day: Day): string => `Last backup of everything: ${fullDay(day)}.`,
  never: 'Not everything has been backed up yet.',
  overdue: (name: string, days: number): string =>
    `${quoted(name)} has not been backed up for ${counted(days, 'day')}.`,
  later: 'Later',
  backUp: 'Back up',
  all: 'Back up everything',
  send: 'Send or back up',
  sendNamed: (name: string): string => `Send or back up ${name}`,
  aboutAll: (scenarios: number): string =>
    `One file with ${counted(scenarios, 'scenario')}: orders, shop, plans and done work. Keep it on another device.`,
  aboutOne:
    'One file with the orders, shop, plans and done work. Restore it on a floor tablet to hand out the plan, and send it back to merge what was done there.',
  preparing: 'Preparing the file…',
  share: 'Share…',
  download: 'Download',
  file: (day: Day): string => `backup ${day}`,
  notShared: (cause: string): string => `The file could not be shared (${cause}). Download it instead.`,

  restore: 'Restore a backup',
  reading: 'Checking the file…',
  from: (day: Day): string => `This backup was made on ${fullDay(day)}.`,
  notYet: 'Nothing changes until you tap Restore.',
  apply: 'Restore',
  alreadyHere: 'This device has it already, just as it is.',
  states: {
    here: (theirs: Moment, ours: Moment): string =>
      `This device has it too, changed ${momentText(ours)}; the file’s was changed ${momentText(theirs)}.`,
    damaged: 'This device has a damaged copy of it.',
    newer: 'This device has it from a newer version of Pourplan.',
  },
  ways: {
    add: (): string => 'Add it',
    merge: (added: number, takenBack: number): string =>
      `Merge its done work into mine: ${counted(added, 'new record')}${takenBack > 0 ? `, ${takenBack} taken back` : ''}`,
    update: (added: number): string =>
      added > 0
        ? `Replace mine with it, and keep the ${counted(added, 'record')} made here`
        : 'Replace mine with it',
    replace: (): string => 'Replace mine with it exactly, and drop what only mine has',
    copy: (): string => 'Keep both',
    skip: (): string => 'Leave it out',
  },
  doubled: (records: number): string =>
    `${counted(records, { one: 'heat or load was', other: 'heats or loads were' })} recorded on both devices, and will count once.`,
  surplus: (records: number): string =>
    `${counted(records, { one: 'record counts', other: 'records count' })} more pieces than still wait. The extra pieces go into the history only.`,
  stuck: (records: number): string =>
    `${counted(records, { one: 'record was', other: 'records were' })} taken back on one device, and will stay because the pieces have moved on. Check the line under Orders.`,
  restored: (scenarios: number): string => `${counted(scenarios, 'scenario')} restored.`,

  faults: {
    otherFile:
      'This is not a Pourplan backup. Choose a file that “Back up everything” or “Send or back up” made.',
    shopFile: 'This is a shop file, not a backup. Load it under Shop.',
    cutShort: 'This backup is cut short or damaged. Copy or send it again, or choose an earlier one.',
    empty: 'This backup holds no scenario. Choose another one.',
    tooLarge: (megabytes: number, most: number): string =>
      `This file has ${megabytes} MB, and a backup may have ${most} MB. Back the scenarios up one by one.`,
    newer: (version: number, known: number): string =>
      `This backup has format ${version}, and this version of Pourplan reads up to ${known}. Update the app, and restore it then.`,
    damaged: (name: string, field: string): string =>
      `In this backup, ${quoted(name)} is damaged at ${field} and cannot be restored. Take it from an earlier backup.`,
    changed: (name: string): string =>
      `In this backup, ${quoted(name)} has been changed since it was written, and cannot be restored. Copy the file again, or take an earlier backup.`,
  },
};
