import { number } from '../format';

export const app = {
  name: 'Pourplan',
  home: 'Start',
  departments: 'Departments',
  screens: {
    today: 'Today',
    orders: 'Orders',
    mould: 'Moulding',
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
    issued: 'issued work or its samples',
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
  updating: 'Updating as soon as no search is running…',
  noSimd:
    'This browser cannot run Pourplan’s planners, because it lacks WebAssembly SIMD or computes it wrongly. Use Chrome or Edge 111, Safari 17 or Firefox 115, or later, and leave Lockdown Mode. Your saved work is untouched.',
  notDrawn: (cause: string): string =>
    `This screen could not be drawn (${cause}). Your orders, shop and done work are saved. If a plan is damaged, discard the plans and make them again.`,
  dropPlans: 'Discard the plans',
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
    `This browser is not saving your work (${cause}). Keep this page open and back up now. Then allow this site to store data, or leave private browsing.`,
  full: 'The device’s storage is full, so your latest changes are not saved; what was saved before is whole. Keep this page open, back up, delete a scenario or free some space, and try again.',
  disconnected:
    'The browser has lost the connection to its storage, so your latest changes are not saved yet. Pourplan keeps trying. If this stays, back up, and then restart the browser.',
  newerDatabase:
    'The work on this device was saved by a newer version of Pourplan. It is untouched, and this version saves nothing. Go online and reload to update the app.',
  interrupted: {
    save: 'Pourplan was closed while it was saving. Everything saved before is whole. Check your last change, and make it again if it is missing.',
    search:
      'Pourplan was closed during a search. Your work and the last finished plan are whole. Plan again to repeat the search.',
  },
  nameless: 'Damaged scenario',
  damaged: (name: string, field: string): string =>
    `“${name}” is damaged (at ${field}) and cannot be opened. Your other scenarios are whole. Restore it from a backup on the start screen, or delete it there.`,
  clashed: (name: string, copy: string): string =>
    `“${name}” was changed in another tab at the same time. Nothing is lost: your version is now “${copy}”.`,
  newerFormat: (name: string): string =>
    `“${name}” was saved by a newer version of Pourplan. It is untouched. Update the app to open it.`,
};
