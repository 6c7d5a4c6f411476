import type { Day } from '../../foundry/calendar';
import { allOf, counted, kg, number, shortDay } from '../format';

const MOST_NAMES = 3;

/** Pins, moves, holds and issued plans, in melting, heat treatment and grinding. */
export const byHand = {
  casting: (name: string, order?: string): string => (order ? `${name} (${order})` : name),
  goneLine: 'A line that has left the book',

  melt: {
    ticket: (heat: number, furnace: string): string => `Heat ${number(heat)} · ${furnace}`,
    empty: (turn: number, furnace: string): string => `Free round ${number(turn)} · ${furnace}`,
    pinHere: 'Pin to this heat',
    isDone: (furnace: string, turn: number): string =>
      `Round ${number(turn)} of ${furnace} is already poured.`,
    noSuchTurn: (turn: number, turns: number): string =>
      `It is in round ${number(turn)}, and a day has only ${counted(turns, 'round')}.`,
    done: 'Poured',
    doneToday: (heats: number): string => `${counted(heats, 'heat')} poured, not counted below`,
    ask: 'Must pour today',
  },
  treat: {
    ticket: (load: number, furnace: string): string => `Load ${number(load)} · ${furnace}`,
    empty: (turn: number, furnace: string): string => `Free turn ${number(turn)} · ${furnace}`,
    pinHere: 'Pin to this load',
    isDone: (furnace: string, turn: number): string => `Turn ${number(turn)} of ${furnace} is already done.`,
    noSuchTurn: (turn: number, turns: number): string =>
      `It is in turn ${number(turn)}, and the furnace runs only ${counted(turns, 'load')}.`,
    noTime: (furnace: string, turn: number): string =>
      `Turn ${number(turn)} of ${furnace} would start after the day’s last shift.`,
    done: 'Treated',
    doneToday: (loads: number): string => `${counted(loads, 'load')} treated, not counted below`,
    ask: 'Must run today',
  },
  grind: { pinHere: 'Pin to this grinder', doneToday: (): string => 'Done work counts as backlog' },

  isDown: (furnace: string): string => `${furnace} is down then.`,
  isAway: (grinder: string): string => `${grinder} is not in today.`,
  noSuchFurnace: (furnace: string): string => `The shop has no ${furnace} any more.`,
  isHeld: (casting: string): string => `${casting} is on hold.`,
  nothingWaits: (casting: string): string => `${casting} has no pieces waiting for this step.`,
  tooFewWait: (casting: string, waiting: number, wanted: number): string =>
    `${casting} has ${counted(waiting, 'piece')} waiting for this step, and ${number(wanted)} are wanted.`,
  boundElsewhere: (casting: string, furnace: string): string => `${casting} is pinned to ${furnace}.`,
  againstPins: (fault: string): string => `That conflicts with what is pinned. ${fault} Unpin that first.`,

  changeNamed: (casting: string): string => `Move or pin ${casting}`,
  changePinned: (casting: string): string => `Move or unpin ${casting}`,
  dragHint: 'Drag it elsewhere, or tap to choose',
  nowIn: (ticket: string): string => `Now: ${ticket}`,
  notPlaced: (day: Day): string => `Not planned for ${shortDay(day)}`,
  piecesToMove: 'Pieces to move',
  moveTo: 'Move to',
  noTargets: 'There is nowhere else to put it on this day.',
  holds: (what: string, weightKg: number): string => `${what} · ${kg(weightKg)}`,
  verdicts: { good: 'Fits', caution: 'Needs a re-plan', bad: 'Not possible' },
  moveToNamed: (ticket: string): string => `Move to ${ticket}`,
  move: 'Move it',
  elsewhere: 'Choose another place',
  makeRoom: 'Move it and re-plan around it',
  makeRoomHint: 'If you move it anyway, it is pinned there, and work that is not pinned gives way.',
  moved: (pieces: string, to: string): string => `${pieces} moved to ${to}, and pinned there.`,
  onlyIn: (furnace: string): string => `Only in ${furnace}, at any time`,
  hold: 'Hold the whole line',
  pinTicket: (ticket: string): string => `Pin ${ticket} as it stands`,
  unpin: 'Unpin',
  unpinAll: (pins: number): string => `Remove ${counted(pins, 'pin')}`,
  release: 'Release',
  unpinned: 'All pins are gone. The next plan is free to change this work.',
  heldLines: (names: string[]): string =>
    `On hold: ${names.length > MOST_NAMES ? counted(names.length, 'line') : allOf(names)}.`,

  conflict: (pieces: string, ticket: string, day: Day | undefined, fault: string, kept: number): string =>
    `The pin of ${pieces} to ${ticket}${day ? ` on ${shortDay(day)}` : ''} cannot be kept. ${fault}${kept > 0 ? ` ${counted(kept, { one: 'piece stays', other: 'pieces stay' })} there.` : ''}`,
  moreConflicts: (pins: number): string => `${counted(pins, 'more pin')} cannot be kept.`,

  around: 'Planned around pinned, issued and done work',
  reasons: {
    onlyIn: (furnace: string): { why: string; remedy: string } => ({
      why: `It is pinned to ${furnace}, which has no room for it.`,
      remedy: 'Unpin it, or place it by hand.',
    }),
    pinnedLater: (day: Day): { why: string; remedy: string } => ({
      why: `It is pinned to a heat on ${shortDay(day)}.`,
      remedy: 'Unpin it to have it poured earlier.',
    }),
    later: (
      department: 'treat' | 'grind',
      { day, lastDay, daysLate }: { day: Day; lastDay: Day; daysLate: number },
    ): { why: string; remedy: string } => ({
      why: `${department === 'treat' ? 'Loaded' : 'Ground'} ${day === lastDay ? `on ${shortDay(day)}` : `from ${shortDay(day)} to ${shortDay(lastDay)}`}${daysLate > 0 ? `; the line is ${counted(daysLate, 'day')} late` : ', in time'}.`,
      remedy: daysLate > 0 ? 'To put it before other work, place it by hand.' : '',
    }),
    furnacesOut: {
      why: 'The furnaces that could take it are down, or have done their day’s work.',
      remedy: 'Plan more days, or end the downtime under Shop.',
    },
    settled: {
      why: 'The room that it needs is in work that is pinned or issued.',
      remedy: 'Place it by hand, unpin that work, or plan afresh.',
    },
  },

  handover: 'Issuing',
  issue: 'Issue to the floor',
  notIssued: 'The floor sees this plan once you issue it.',
  carried: 'Not issued yet. Work that an earlier day left unfinished comes first, unless you plan afresh.',
  issued: 'Issued. Planning again changes as little as it can.',
  differs: (changes: number): string => `${counted(changes, 'change')} from the issued plan`,
  issueChanges: 'Issue the changes',
  afresh: 'Plan afresh',
  toFloor: 'Open the floor view',
  changes: {
    moved: (from: string, to: string): string => `Moves from ${from} to ${to}`,
    added: (to: string): string => `New in ${to}`,
    dropped: (from: string): string => `Taken out of ${from}`,
  },
};
