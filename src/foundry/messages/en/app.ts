import { number } from '../format';

export const app = {
  name: 'Pourplan',
  home: 'Start',
  screens: {
    orders: 'Orders',
    melt: 'Melt',
    treat: 'Heat treatment',
    grind: 'Grinding',
    schedule: 'Schedule',
    compare: 'Compare',
    floor: 'Floor',
    shop: 'Shop',
  },
  madeUp: 'Made-up demo',
  goTo: (screen: string): string => `Go to ${screen}`,
  save: 'Save',
  saved: (name: string): string => `${name} saved.`,
  cancel: 'Cancel',
  close: 'Close',
  delete: 'Delete',
  deleteNamed: (name: string): string => `Delete ${name}`,
  deleted: (name: string): string => `${name} deleted.`,
  undo: 'Undo',
  undoLast: 'Undo the last change',
  redo: 'Redo',
  undone: (step: string): string => `Undone: ${step}.`,
  redone: (step: string): string => `Redone: ${step}.`,
  steps: {
    done: 'a record of done work',
    issued: 'issuing a plan',
    pins: 'a pin or a move',
    schedule: 'a change to the schedule',
    book: 'a change to the orders',
    shop: 'a change to the shop',
    name: 'a new name',
    plans: 'a change to a plan',
  },
  copyOf: (name: string): string => `${name}, copy`,
  tooLateToUndo: 'That cannot be undone now, because something else has changed since.',
  tryAgain: 'Try again',
  yes: 'Yes',
  no: 'No',
  fewer: 'Fewer',
  more: 'More',
  choose: 'Choose…',
  notGiven: 'Not given',
  nameLabel: 'Name',
  showMore: (next: number, hidden: number): string =>
    next === hidden ? `Show ${number(next)} more` : `Show ${number(next)} more of ${number(hidden)}`,
  showAll: 'Show all',
  showFewer: 'Show fewer',
  needed: 'This is needed.',
  enter: (wanted: string): string => `Enter ${wanted}.`,
  enterDay: 'Enter a day, a month and a four-digit year.',
  nameTaken: (name: string): string => `“${name}” is taken. Choose another name.`,
  newVersion: 'A new version of Pourplan is ready.',
  update: 'Update',
  notLoaded: 'This screen could not be loaded. Your work is saved. Check the connection and reload.',
  reload: 'Reload',
};

/** A weight's unit is the device's: see `weightUnit` in format.ts, `WeightField` and `weightColumn`. */
export const units = {
  celsius: '°C',
  seconds: 's',
  days: 'days',
  hours: 'h',
  kw: 'kW',
  gasPerHour: 'm³/h',
};

export const store = {
  unsaved: (cause: string): string =>
    `This browser is not saving your work (${cause}). Keep this page open, free some storage or leave private browsing, and try again.`,
  clashed: (name: string, copy: string): string =>
    `“${name}” was changed in another tab at the same time. Nothing is lost: your version is now “${copy}”.`,
  newerFormat: (name: string): string =>
    `“${name}” was saved by a newer version of Pourplan. It is untouched. Update the app to open it.`,
};
