import type { Day, Moment } from '../../foundry/calendar';
import { allOf, counted, duration, kg, momentText, number, shortDay } from '../format';

/** A task as it is named within a sentence, with its machines and times. */
interface Spoken {
  title: string;
  machines: string[];
  start: Moment;
  end: Moment;
}

const heatOn = (heat: number, day: Day, furnaces: string[]): string =>
  `Heat ${number(heat)} of ${shortDay(day)} (${allOf(furnaces)})`;

/** The schedule by hand: moves, pins, issued heats, and the issued schedule. */
export const tasks = {
  title: (stage: string, casting: string, order: string | undefined, lots: number): string =>
    `${stage} of ${casting}${order ? ` (${order})` : ''}${lots > 1 ? ` and ${counted(lots - 1, 'more lot')}` : ''}`,
  heatTitle: (heat: number): string => `Issued heat ${number(heat)}`,
  goneLine: 'a line that has left the book',
  at: (machines: string[], start: Moment): string => `${allOf(machines)}, ${momentText(start)}`,
  span: (machines: string[], start: Moment, end: Moment): string =>
    `${allOf(machines)}, ${momentText(start)} to ${momentText(end)}`,
  atAnyTime: (machines: string[]): string => `${allOf(machines)}, at any time`,

  change: 'Move or pin',
  changeNamed: (title: string): string => `Move or pin ${title}`,
  key: { issued: 'Issued heat', poured: 'Poured', pinned: 'Dot: pinned; ring: only the machine' },
  pinned: 'Pinned',
  heatBar: (heat: number): string => `Heat ${number(heat)}`,
  machine: 'Machine',
  start: 'Start',
  choose: 'Choose another machine or start to move it.',
  move: 'Move and pin',
  pinHere: 'Pin to this machine and time',
  pinMachine: (machine: string): string => `Only on ${machine}, at any time`,
  unpin: 'Unpin',
  unpinNamed: (title: string): string => `Unpin ${title}`,
  fits: 'It fits there, and nothing else has to move.',

  giveWay: 'Move it and let the rest give way',
  giveWayLater: (start: Moment): string => `Move it to ${momentText(start)}`,
  offer: (others: number): string =>
    `It can go there if ${counted(others, 'other task moves', 'other tasks move')}.`,
  offerLater: (start: Moment, others: number): string =>
    `The first time that works is ${momentText(start)}${others > 0 ? `, if ${counted(others, 'other task moves', 'other tasks move')}` : ''}.`,
  thereafter: (figures: string): string => `The schedule then: ${figures}.`,
  moved: (title: string, machines: string[], start: Moment): string =>
    `${title} is moved to ${allOf(machines)}, ${momentText(start)}, and pinned.`,
  waitForSearch: 'Tasks can be moved once the search has ended.',
  updateFirst: 'This schedule is out of date. Update the plan before you move or pin a task.',
  brokenRule: (violation: string): string =>
    `The changed schedule breaks a rule, so nothing is moved: ${violation} Plan again, and then repeat the move.`,

  objections: {
    issuedHeat: (heat: number): string =>
      `It is in heat ${number(heat)}, which is issued. Only the melt plan changes an issued heat.`,
    gone: (machines: string[]): string => `The shop no longer has ${allOf(machines)} for this stage.`,
    unable: (machines: string[]): string => `${allOf(machines)} cannot take this work.`,
    pieceTooHeavy: (machines: string[], pieceKg: number, mostKg: number): string =>
      `One piece weighs ${kg(pieceKg)}, and ${allOf(machines)} takes at most ${kg(mostKg)}.`,
    overCapacity: (machines: string[], loadKg: number, roomKg: number): string =>
      `The batch weighs ${kg(loadKg)}, and there is room for ${kg(roomKg)} in ${allOf(machines)}.`,
    apart: 'Its lots no longer share a family or a treatment, so they cannot be one batch.',
    past: (first: Moment): string => `It would start before the schedule does, at ${momentText(first)}.`,
    beyond: (last: Moment): string => `The schedule’s calendar ends at ${momentText(last)}.`,
    offTime: (machines: string[], from: Moment, to: Moment): string =>
      `${allOf(machines)} is off from ${momentText(from)} to ${momentText(to)}.`,
    batchInOffTime: (machines: string[], from: Moment, to: Moment, hours: number): string =>
      `The batch takes ${duration(hours)} without a break, and ${allOf(machines)} is not free from ${momentText(from)} to ${momentText(to)}.`,
    busy: ({ title, machines, start, end }: Spoken): string =>
      `${title} takes up ${allOf(machines)} from ${momentText(start)} to ${momentText(end)}.`,
    notReady: (ready: Moment, before?: Spoken): string =>
      !before || before.end === ready
        ? `It is not ready until ${momentText(ready)}${before ? `, when ${before.title} ends` : ''}.`
        : `It is not ready until ${momentText(ready)}: ${before.title} ends at ${momentText(before.end)}, and the castings must cool.`,
    unreachable: (ready: Moment, before?: Spoken): string =>
      before
        ? `It is not ready until ${momentText(ready)}, as it comes after ${before.title}, which is fixed at ${momentText(before.start)}.`
        : `It is not ready until ${momentText(ready)}, even with its earlier steps brought forward.`,
    holdsUp: (ready: Moment, next: Spoken): string =>
      `${next.title} starts at ${momentText(next.start)}, and would not be ready until ${momentText(ready)}.`,
    holdsUpPin: (ready: Moment, next: Spoken): string =>
      `${next.title} is pinned at ${momentText(next.start)}, and would not be ready until ${momentText(ready)}. Unpin that first.`,
  },

  heats: {
    noMoulds: (heat: number, day: Day, furnaces: string[]): string =>
      `${heatOn(heat, day, furnaces)} leaves no time to make its moulds, so they are taken as made. If they are not, plan the melt afresh.`,
    overtime: (heat: number, day: Day, furnaces: string[], until: Moment): string =>
      `${heatOn(heat, day, furnaces)} runs outside the shifts, and ends at ${momentText(until)}. If that is wrong, check the shifts and the melting times under Shop.`,
    short: (heat: number, day: Day, furnaces: string[], pieces: number): string =>
      `${heatOn(heat, day, furnaces)} is scheduled without ${counted(pieces, 'piece')} that the book no longer has for melting. Plan the melt again, and issue it.`,
    loose: (heat: number, day: Day, furnaces: string[], why: string): string =>
      `${heatOn(heat, day, furnaces)} cannot run as issued. ${why} Its pieces are scheduled like any others. Plan the melt again, and issue it.`,
    noTime: 'Shifts, downtime and earlier heats leave no time for it on that day.',
  },

  pins: (pins: number): string => counted(pins, 'pin'),
  pinsHint: 'Every new schedule keeps these, and the steps that lead up to a pinned time.',
  unpinAll: 'Unpin all',
  unpinned: 'All pins are gone. The next schedule is free to change this work.',
  lapsed: 'Done, or not in this schedule',
  conflict: (title: string, place: string, why: string): string =>
    `${title} cannot stay pinned to ${place}. ${why} It is scheduled without its pin: unpin it, or move it.`,

  issue: 'Issue the schedule',
  notIssued: 'Not issued yet. Once it is, planning again changes as little as it can.',
  changes: {
    moved: (from: string, to: string): string => `Moves from ${from} to ${to}`,
    added: (to: string): string => `New: ${to}`,
    dropped: (from: string): string => `Done or no longer scheduled. It was on ${from}`,
  },
};
