import type { Day, Moment } from '../../foundry/calendar';
import { allOf, counted, duration, kg, momentText, number, plural, shortDay } from '../format';

/** A task as it is named within a sentence, with its machines and times. */
interface Spoken {
  title: string;
  machines: string[];
  start: Moment;
  end: Moment;
}

const heatOn = (heat: number, day: Day, furnaces: string[]): string =>
  `Heat ${number(heat)} of ${shortDay(day)} (${allOf(furnaces)})`;

/** The schedule by hand: moves and pins, and notes on its heats. */
export const tasks = {
  title: (stage: string, casting: string, order: string | undefined, lots: number): string =>
    `${stage} of ${casting}${order ? ` (${order})` : ''}${plural(lots, { 1: '', other: ` and ${counted(lots - 1, 'more lot')}` })}`,
  heatTitle: (heat: number): string => `Heat ${number(heat)}`,
  goneLine: 'a line that has left the book',
  at: (machines: string[], start: Moment): string => `${allOf(machines)}, ${momentText(start)}`,
  span: (machines: string[], start: Moment, end: Moment): string =>
    `${allOf(machines)}, ${momentText(start)} to ${momentText(end)}`,
  atAnyTime: (machines: string[]): string => `${allOf(machines)}, at any time`,

  change: 'Move or pin',
  changeNamed: (title: string): string => `Move or pin ${title}`,
  key: { wash: 'Wash heat', begun: 'Done or begun', pinned: 'Dot: pinned; ring: only the machine' },
  pinned: 'Pinned',
  machine: 'Machine',
  start: 'Start',
  choose: 'Choose another machine or start to move it.',
  move: 'Move and pin',
  pinHere: 'Pin to this machine and time',
  pinMachine: (machine: string): string => `Only on ${machine}, at any time`,
  unpin: 'Unpin',
  unpinNamed: (title: string): string => `Unpin ${title}`,
  givesWay: 'Other work gives way to it. Heats, issued work and pins stay.',
  moveLater: (start: Moment): string => `Move it to ${momentText(start)}`,
  missed: (title: string): string => `${title} could not be fitted in there.`,
  datesMoved: (later: number, earlier: number, late: number): string =>
    later + earlier === 0
      ? 'No delivery date has moved.'
      : `${counted(later + earlier, { one: 'delivery date has', other: 'delivery dates have' })} moved: ${number(later)} later, ${number(earlier)} earlier. Late lines now: ${number(late)}.`,
  moved: (title: string, machines: string[], start: Moment): string =>
    `${title} is moved to ${allOf(machines)}, ${momentText(start)}, and pinned.`,
  waitForSearch: 'Tasks can be moved once the search has ended.',
  updateFirst: 'This schedule is out of date. Update the plan before you move or pin a task.',

  objections: {
    issuedHeat: (heat: number): string => `This is heat ${number(heat)}. Heats are changed under Melt.`,
    missesHeat: (heat: number): string => `Its moulds would not be ready for heat ${number(heat)}.`,
    onTicket: (machines: string[], day: Day): string =>
      `This lot is issued or set for ${allOf(machines)} on ${shortDay(day)}. Change that load or list first.`,
    noShift: (machines: string[], next: Moment): string =>
      `${allOf(machines)} is loaded only in a shift, and the next begins at ${momentText(next)}.`,
    dayFull: (machines: string[], loads?: number): string =>
      loads === undefined
        ? `With the work that is pinned, issued or done, that is more than ${allOf(machines)} may grind on that day.`
        : `${allOf(machines)} takes ${counted(loads, 'load')} a day, and that day is full with what is pinned, issued or done.`,
    crowded: (first: Moment): string =>
      `The search found no way to start it before ${momentText(first)}, because of other work on its route.`,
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
    noTime: (heat: number, day: Day, furnaces: string[]): string =>
      `${heatOn(heat, day, furnaces)} finds no time on its day, and is scheduled after it. Check the shifts and downtime under Shop, or move it under Melt.`,
  },

  pins: (pins: number): string => counted(pins, 'pin'),
  pinsHint: 'Every new plan keeps these.',
  unpinAll: 'Unpin all',
  unpinned: 'All pins are gone. The next schedule is free to change this work.',
  lapsed: 'Done, or not in this schedule',
  conflict: (title: string, place: string, why: string): string =>
    `${title} cannot stay pinned to ${place}. ${why} Unpin it, or move it.`,
};
