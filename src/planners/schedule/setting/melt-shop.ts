// Gives the heats their times, each as soon as its furnace is free, its moulds are made and its supply has room.
// These times are fixed work for the search, which so can never move a heat to another day.
import { weekdayOf, workingDayBefore, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, least, range } from '../../../foundry/lists';
import type { Shop } from '../../../foundry/shop';
import type { HeatNote } from '../by-hand/objection';
import { momentAt } from '../clock';
import { endOfWork, firstClear, firstOff, joined, offHours, SLACK, type Window } from '../hours';
import type { Machine, PowerLimit } from '../problem';
import type { Equipment } from './equipment';
import type { HeldStarts } from './held-starts';
import type { DraftLot } from './lots';
import { heatHours, type Melt } from './melts';
import type { OffTime } from './off-time';
import { poweredFrom } from './supplies';

export interface Booking {
  machine: string;
  start: number;
  end: number;
}

export interface TimedMelt extends Melt {
  start: number;
  hours: number;
  washes: Booking[];
  issued: boolean;
  /** The steps before melting of each of its lots. A lot with none has its moulds, or is taken to have them. */
  moulding: Map<DraftLot, Booking[]>;
}

export interface MeltShopTimes {
  melts: TimedMelt[];
  notes: HeatNote[];
  /** The days whose moulds could not be made in time. */
  shortOfMoulds: Day[];
}

/** Where a lot's step before melting is pinned or was planned. */
export type Wanted = (lot: DraftLot, place: number) => { machine: string; start?: number } | undefined;

/** One way to get through a day. */
interface Attempt {
  /** The hour from which its moulds may be made. Without it, they are taken as made. */
  mouldsFrom?: number;
  asWanted?: boolean;
  /** The furnaces work on past the shifts. */
  overtime?: boolean;
}

/** For a day's first heats, moulding may begin this long before the last shift of the day before ends. */
const EVENING_HOURS = 4;
const MOST_DAYS_EARLY = 10;

export function shiftsOf({ works }: Shop, clock: OffTime, day: Day): { opens: number; closes: number } {
  const [midnight, shifts] = [clock.startOf(day), works.shifts[weekdayOf(day) - 1]!];
  return {
    opens: midnight + least(shifts, ({ from }) => from),
    closes: midnight + greatest(shifts, ({ to }) => to),
  };
}

export class MeltShop {
  /** By machine id. */
  private readonly booked: Window[][];
  private readonly free = new Map<Equipment, number>();
  private readonly reserved = new Map<DraftLot, (Booking | undefined)[]>();

  /** `machines` have their off time. `busy` is by machine id, and is work that overtime cannot undo. */
  constructor(
    private readonly shop: Shop,
    private readonly clock: OffTime,
    private readonly machines: readonly Machine[],
    private readonly busy: readonly Window[][],
    private readonly wanted: Wanted,
    private readonly held: HeldStarts,
    private readonly limits: readonly PowerLimit[],
  ) {
    this.booked = machines.map(() => []);
  }

  /** `lots` are those of the melts, which come in turn. */
  time(melts: readonly Melt[], lots: readonly DraftLot[]): MeltShopTimes {
    for (const lot of lots) this.reserve(lot);
    const lotsOf = groupBy(lots, ({ melt }) => melt!);
    const times: MeltShopTimes = { melts: [], notes: [], shortOfMoulds: [] };
    for (const [day, ofDay] of groupBy(melts, (melt) => melt.day)) {
      const attempts = this.attemptsOn(day);
      for (const attempt of attempts) {
        const timed = this.attempt(day, ofDay, lotsOf, attempt, attempt === attempts.at(-1));
        if (!timed) continue;
        times.melts.push(...timed);
        times.notes.push(...timed.flatMap((melt) => this.notesOn(melt)));
        const isStrained = attempt.overtime || attempt.mouldsFrom === undefined;
        if (isStrained && timed.some((melt) => melt.moulding.size > 0)) times.shortOfMoulds.push(day);
        break;
      }
    }
    return times;
  }

  private placesBefore({ of, place }: DraftLot): number[] {
    return range(of.route.indexOf('melting')).slice(place);
  }

  private reserve(lot: DraftLot): void {
    const bookings = this.placesBefore(lot).map((place) => {
      const { machine = '', start = -1 } = this.wanted(lot, place) ?? {};
      const hours = start >= 0 ? lot.of.stepAt(place, lot.pieces).hours![machine] : undefined;
      const booking = hours === undefined ? undefined : this.earliest(machine, start, hours);
      return booking && booking.start < start + SLACK ? this.book(booking) : undefined;
    });
    this.reserved.set(lot, bookings);
  }

  private shiftsOf(day: Day): { opens: number; closes: number } {
    return shiftsOf(this.shop, this.clock, day);
  }

  /** From the usual to the desperate. */
  private attemptsOn(day: Day): Attempt[] {
    const { calendar, mouldLeadDays = 0 } = this.shop;
    const usual = workingDayBefore(calendar, day, mouldLeadDays);
    const before = (days: number): Day => workingDayBefore(calendar, usual, days);
    const starts = [
      this.clock.startOf(usual),
      this.shiftsOf(before(1)).closes - EVENING_HOURS,
      ...[1, 3, MOST_DAYS_EARLY].map((days) => this.clock.startOf(before(days))),
    ];
    const froms = [...new Set(starts.map((start) => Math.max(0, start)))];
    return [
      ...[true, false].flatMap((asWanted) => froms.map((mouldsFrom) => ({ mouldsFrom, asWanted }))),
      { mouldsFrom: froms.at(-1), overtime: true, asWanted: true },
      {},
      { overtime: true },
    ];
  }

  /** Gives nothing, and leaves no trace, if a heat cannot start on its day, unless it `must` succeed. */
  private attempt(
    day: Day,
    melts: readonly Melt[],
    lotsOf: Map<Melt, DraftLot[]>,
    way: Attempt,
    must: boolean,
  ): TimedMelt[] | undefined {
    const { opens, closes } = this.shiftsOf(day);
    const latest = way.overtime ? Math.max(closes, this.clock.startOf(day) + 24) : closes;
    const free = new Map(this.free);
    const made: Booking[] = [];
    const freeAt = (furnace: Equipment): number =>
      free.get(furnace) ?? greatest(this.busy[Number(furnace.machine.id)]!, ([, to]) => to);
    const clearFrom = (furnaces: readonly Equipment[], ready: number, hours: number): number => {
      const offs = furnaces.map((furnace) => this.offOf(furnace, !!way.overtime));
      const ids = furnaces.map(({ machine }) => machine.id);
      let start = greatest(furnaces, freeAt, Math.max(0, Math.min(opens, closes), ready));
      for (let tried = -1; tried !== start;) {
        tried = start;
        for (const off of offs) start = firstClear({ off }, start, hours);
        start = this.powered(ids, start, start + hours);
      }
      for (const furnace of furnaces) free.set(furnace, start + hours);
      for (const machine of ids) made.push(this.book({ machine, start, end: start + hours }));
      return start;
    };
    const turns = new Map<string, number[]>();
    /** Uses up the furnace's next start of the day in the schedule before. */
    const heldFrom = (melt: Melt, furnace: Equipment, wash: boolean): number => {
      if (!way.asWanted || !this.held.holds(melt)) return 0;
      const key = `${furnace.machine.id} ${wash}`;
      if (!turns.has(key)) {
        const from = Math.max(opens, freeAt(furnace)) - 1 / 60;
        const isLeft = (start: number): boolean => start > from && start < latest;
        turns.set(key, this.held.startsOn(furnace, wash).filter(isLeft));
      }
      return turns.get(key)!.shift() ?? 0;
    };

    const timed: TimedMelt[] = [];
    for (const melt of melts) {
      const { tickets, furnaces } = melt;
      const washes = furnaces
        .filter((_, index) => tickets[index]!.wash)
        .map((furnace) => {
          const hours = heatHours(furnace, []);
          const start = clearFrom([furnace], heldFrom(melt, furnace, true), hours);
          return { machine: furnace.machine.id, start, end: start + hours };
        });
      const lots = (lotsOf.get(melt) ?? []).toSorted(
        (a, b) => b.pieces * b.of.piece.kg - a.pieces * a.of.piece.kg,
      );
      const unmade = lots.filter((lot) => this.placesBefore(lot).length > 0);
      const moulding = new Map(unmade.map((lot) => [lot, this.mould(lot, way, made)]));
      const ready = greatest(
        lots,
        (lot) => moulding.get(lot)?.at(-1)?.end ?? (way.mouldsFrom === undefined ? 0 : lot.readyAt),
      );
      const hours = greatest(tickets.keys(), (index) => heatHours(furnaces[index]!, tickets[index]!.items));
      const from = greatest(furnaces, (furnace) => heldFrom(melt, furnace, false), ready);
      const start = clearFrom(furnaces, from, hours);
      if (start > latest - SLACK && !must) {
        for (const booking of made) this.unbook(booking);
        return undefined;
      }
      timed.push({ ...melt, start, hours, washes, moulding, issued: this.held.isIssued(melt) });
    }
    for (const [furnace, hours] of free) this.free.set(furnace, hours);
    return timed;
  }

  private powered(ids: readonly string[], start: number, end: number): number {
    const booked = (id: string): Window[] => [...this.busy[Number(id)]!, ...this.booked[Number(id)]!];
    return poweredFrom(this.limits, this.machines, booked, ids, [start, end]);
  }

  private offOf(furnace: Equipment, overtime: boolean): Window[] {
    const id = Number(furnace.machine.id);
    return overtime ? joined([...this.clock.of(furnace, true), ...this.busy[id]!]) : this.machines[id]!.off!;
  }

  /** Each step goes to the machine that finishes it first. New bookings are added to `made`. */
  private mould(lot: DraftLot, { mouldsFrom, asWanted }: Attempt, made: Booking[]): Booking[] {
    if (mouldsFrom === undefined) return [];
    const { earliest } = lot.of.line.order;
    let ready = Math.max(lot.readyAt, earliest ? this.clock.startOf(earliest) : 0);
    return this.placesBefore(lot).map((place, index) => {
      let booking = asWanted ? this.reserved.get(lot)![index] : undefined;
      if (!booking || booking.start < ready - SLACK) {
        const options = Object.entries(lot.of.stepAt(place, lot.pieces).hours!);
        const bound = asWanted ? options.filter(([id]) => id === this.wanted(lot, place)?.machine) : [];
        const tried = (bound.length > 0 ? bound : options).map(([id, hours]) =>
          this.earliest(id, Math.max(ready, mouldsFrom), hours),
        );
        booking = this.book(tried.reduce((best, other) => (other.end < best.end - SLACK ? other : best)));
        made.push(booking);
      }
      ready = booking.end;
      return booking;
    });
  }

  private earliest(id: string, from: number, hours: number): Booking {
    const [machine, off] = [this.machines[Number(id)]!, this.booked[Number(id)]!];
    for (let start = firstClear(machine, from, 0); ;) {
      const end = endOfWork(machine, start, hours);
      const other = firstOff({ off }, start, end - start);
      const next = other?.[1] ?? this.powered([id], start, end);
      if (next === start) return { machine: id, start, end };
      start = firstClear(machine, next, 0);
    }
  }

  private book(booking: Booking): Booking {
    const queue = this.booked[Number(booking.machine)]!;
    queue.splice(queue.findLastIndex(([, to]) => to <= booking.start + SLACK) + 1, 0, [
      booking.start,
      booking.end,
    ]);
    return booking;
  }

  private unbook({ machine, start, end }: Booking): void {
    const queue = this.booked[Number(machine)]!;
    queue.splice(
      queue.findLastIndex(([from, to]) => from === start && to === end),
      1,
    );
  }

  private notesOn({ day, tickets, start, hours, moulding }: TimedMelt): HeatNote[] {
    const { clock } = this;
    const notes: HeatNote['note'][] = [];
    if ([...moulding.values()].some((steps) => steps.length === 0)) notes.push({ kind: 'noMoulds' });
    if (start >= Math.max(this.shiftsOf(day).closes, clock.startOf(day) + 24)) notes.push({ kind: 'noTime' });
    else if (offHours({ off: clock.betweenShifts }, start, start + hours) > SLACK)
      notes.push({ kind: 'overtime', until: momentAt(clock.origin, start + hours) });
    return notes.map((note) => ({
      number: tickets[0]!.number,
      day,
      furnaces: tickets.map(({ place }) => place),
      note,
    }));
  }
}
