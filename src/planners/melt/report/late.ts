// Which limit of the shop makes each late line late.
import { mouldHoursOf, mouldsFor } from '../../../foundry/book/moulds';
import { dayAfter, daysBetween, type Day } from '../../../foundry/calendar';
import { groupBy, least, range, sum } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import { capacityFor, flaskKey, type Furnace, type Shop } from '../../../foundry/shop';
import { roundsOn } from '../../../foundry/shop/furnace-day';
import { lastFamilyOf, washesOf, washFinder } from '../../../foundry/shop/washes';
import { piecesByLine } from '../../by-hand/castings';
import { heatTicket } from './ticket';
import { labelOf } from '../../label';
import { runTotals } from '../../numbers';
import { piecesThatFit } from '../../units';
import type { LatePour, Limit, ReportedDay } from './index';
import { freeFlasks, type Backlog, type Work } from '../from-scenario/backlog';
import { isUnavoidable } from './explain-late';

/** A line's pieces on one day, which is given by its place in the plan. */
interface Poured {
  at: number;
  pieces: number;
}

/** `lastPours` has the day of each wholly poured line's shipment. The latest come first. */
export function latePours(
  backlog: Backlog,
  days: readonly ReportedDay[],
  lastPours: ReadonlyMap<string, Day>,
): LatePour[] {
  const room = new Room(backlog, days);
  const late = [...lastPours].flatMap(([key, poured]): LatePour[] => {
    const work = backlog.work.get(key)!;
    const { pourBy, line, pouredKg } = work;
    if (!pourBy || poured <= pourBy) return [];
    const pours = room.poursOf(key);
    const pieces = sum(pours, ({ at, pieces }) => (days[at]!.day > pourBy ? pieces : 0));
    const limit = room.limitOf(work, pours, poured);
    const canPourToday = !line.pourToday && (limit.kind === 'heats' || limit.kind === 'unused');
    const kg = pieces * pouredKg;
    const daysLate = daysBetween(pourBy, poured);
    return [Object.assign(labelOf(line), { pourBy, poured, daysLate, pieces, kg, canPourToday, limit })];
  });
  const shipmentOf = ({ line }: LatePour): string => backlog.work.get(line)!.shipment;
  const lost = new Set(late.filter((pour) => isUnavoidable(pour, days[0]!.day)).map(shipmentOf));
  for (const pour of late)
    if (pour.limit.kind === 'shipsWhole' && lost.has(shipmentOf(pour))) pour.limit.unavoidable = true;
  return late.sort((a, b) => b.daysLate - a.daysLate);
}

/** What the plan leaves unused of each limit. Each list has the running total before each day, and after the last. */
class Room {
  /** By day and line key. */
  private readonly pieces: Map<string, number>[];
  private readonly pours: Map<string, (Poured & { line: string })[]>;
  /** By flask key. */
  private readonly stocks: Map<string | undefined, Shop['flasks'][number]>;

  constructor(
    private readonly backlog: Backlog,
    private readonly days: readonly ReportedDay[],
  ) {
    this.stocks = new Map(backlog.shop.flasks.map((stock) => [flaskKey(stock.type), stock]));
    this.pieces = days.map(piecesOn);
    const pours = this.pieces.flatMap((ofDay, at) =>
      [...ofDay].map(([line, pieces]) => ({ line, at, pieces })),
    );
    this.pours = groupBy(pours, ({ line }) => line);
  }

  poursOf(line: string): Poured[] {
    return this.pours.get(line) ?? [];
  }

  /** `shipped` is the day of the last piece of all lines that ship with this one. */
  limitOf(work: Work, pours: readonly Poured[], shipped: Day): Limit {
    const { order } = work.line;
    const last = pours.at(-1)!.at;
    if (this.days[last]!.day < shipped) return { kind: 'shipsWhole' };
    if (order.earliest && order.earliest > work.pourBy! && order.earliest > this.days[0]!.day)
      return { kind: 'earliest', earliest: order.earliest };
    if (last === 0) return { kind: 'overdue' };

    // A line that cannot be on time is asked why it is not poured a day sooner.
    const from = this.firstAfter(order.earliest ?? '', true);
    const inTime = this.firstAfter(work.pourBy!, false);
    const to = inTime > from ? inTime : last;
    if (to <= from) return { kind: 'earliest', earliest: order.earliest! };
    const [days, until] = [to - from, this.days[to - 1]!.day];
    const moulds = mouldsFor(order, order.quantity);
    if (order.mouldsPerDay !== undefined && days * order.mouldsPerDay < moulds)
      return { kind: 'mouldsPerDay', moulds, mouldsPerDay: order.mouldsPerDay, days };

    const pieces = sum(pours, ({ at, pieces }) => (at >= to ? pieces : 0));
    const within = (totals: number[]): number => totals[to]! - totals[from]!;
    const melters = this.meltersFor(work);
    const limits = [
      ...this.flaskLimit(work, pieces, within, until),
      ...this.mouldingLimit(work, pieces, within, until),
      this.heatLimit(work, pieces, meltable(melters, from, to), melters, within, until),
    ];
    const [share, limit] = limits.reduce((tightest, other) => (other[0] < tightest[0] ? other : tightest));
    if (share < 1) return limit;

    // Each limit has room over these days, but a piece needs room in all of them on one day.
    const mouldableOn = this.mouldableFinder(work, pours);
    const idle = melters.filter((melter) => meltable([melter], from, to) > 0);
    let possible = 0;
    for (let at = from; at < to && possible < pieces; at++) {
      const mouldable = mouldableOn(at);
      if (mouldable > 0) possible += Math.min(mouldable, meltable(idle, at, at + 1));
    }
    return possible < pieces
      ? this.heatLimit(work, pieces, possible, melters, within, until)[1]
      : { kind: 'unused', until };
  }

  /** The further pieces of the line that one day could mould. */
  private mouldableFinder(work: Work, pours: readonly Poured[]): (at: number) => number {
    const { shop } = this.backlog;
    const {
      line: { order },
      family,
      flask,
      flasksPerPiece,
    } = work;
    const isStocked = flasksPerPiece > 0 && this.stocks.has(flask);
    const flasks = isStocked ? this.flasksFreeFor(flask!)(family.coolingDays) : undefined;
    const hours = mouldHoursOf(shop, order, family);
    const free =
      shop.mouldingHoursPerDay !== undefined && hours > 0
        ? this.freeHours(shop.mouldingHoursPerDay)
        : undefined;
    const made = new Map(pours.map(({ at, pieces }) => [at, mouldsFor(order, pieces)]));
    return (at) => {
      const moulds = Math.min(
        (order.mouldsPerDay ?? Infinity) - (made.get(at) ?? 0),
        flasks ? flasks[at]! / flasksPerPiece : Infinity,
        free ? (free[at + 1]! - free[at]!) / hours : Infinity,
      );
      return Math.floor(moulds) * (order.piecesPerMould ?? 1);
    };
  }

  /** The furnaces that hold a piece alone, or else all that could share it. */
  private meltersFor({ line, family, pouredKg }: Work): Melter[] {
    const melting = this.furnacesOf(family.name)
      .filter(({ furnace }) => (line.onlyIn?.melt ?? furnace.name) === furnace.name)
      .map(({ furnace, kg, rounds }) => ({ furnace, rounds, pieces: piecesThatFit(pouredKg, kg) }));
    const alone = melting.filter(({ pieces }) => pieces > 0);
    return alone.length > 0 ? alone : melting;
  }

  // Each of these three gives the share of the late pieces that the limit has room for.
  private flaskLimit(work: Work, pieces: number, within: Within, until: Day): [number, Limit][] {
    const stock = this.stocks.get(work.flask);
    const needed = mouldsFor(work.line.order, pieces) * work.flasksPerPiece;
    if (!stock || needed === 0) return [];
    // A flask that is free for one day only cannot take a casting that cools for longer.
    const free = Math.floor(within(this.freeFlasks(work.flask!)) / work.family.coolingDays);
    return [[free / needed, { kind: 'flaskStock', ...stock, lacking: needed - free, until }]];
  }

  private mouldingLimit(
    { line, family }: Work,
    pieces: number,
    within: Within,
    until: Day,
  ): [number, Limit][] {
    const { shop } = this.backlog;
    if (shop.mouldingHoursPerDay === undefined) return [];
    const needed = mouldsFor(line.order, pieces) * mouldHoursOf(shop, line.order, family);
    const free = within(this.freeHours(shop.mouldingHoursPerDay));
    return [
      [
        free / needed,
        { kind: 'mouldingHours', hours: shop.mouldingHoursPerDay, lacking: needed - free, until },
      ],
    ];
  }

  private heatLimit(
    work: Work,
    pieces: number,
    room: number,
    able: Melter[],
    within: Within,
    until: Day,
  ): [number, Limit] {
    const limit: Limit = {
      kind: 'heats',
      heats: sum(able, ({ furnace }) => within(this.heats(furnace))),
      idle: sum(able, ({ furnace }) => within(this.idleRounds(furnace))),
      family: work.family.name,
      lackingKg: Math.max(0, pieces - room) * work.pouredKg,
      until,
      ...(able.length === 1 && this.backlog.shop.furnaces.length > 1 && { furnace: able[0]!.furnace.name }),
    };
    return [room / pieces, limit];
  }

  /** The place of the first day after `day`, or that is `day` itself. */
  private firstAfter(day: Day, orItself: boolean): number {
    let [low, high] = [0, this.days.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.days[middle]!.day > day || (orItself && this.days[middle]!.day === day)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private readonly freeFlasks = remembering((key: string) =>
    runTotals(this.days.map(({ flasks }) => freeFlasks(flasks.find(({ type }) => flaskKey(type) === key)))),
  );

  /** No running total: by day, the flasks that stay free for as long as a casting of that day cools. */
  private readonly flasksFreeFor = remembering((key: string) =>
    remembering((coolingDays: number) => {
      const free = this.freeFlasks(key);
      return this.days.map(({ day }, at) => {
        const back = this.firstAfter(dayAfter(day, coolingDays), true);
        return least(range(Math.max(1, back - at)), (later) => free[at + later + 1]! - free[at + later]!);
      });
    }),
  );

  private readonly furnacesOf = remembering((family: string) =>
    this.backlog.shop.furnaces
      .filter((furnace) => capacityFor(furnace, family) > 0)
      .map((furnace) => ({
        furnace,
        kg: capacityFor(furnace, family),
        rounds: this.roundsFor(furnace)(family),
      })),
  );

  private readonly freeHours = remembering((hours: number) => {
    const { shop, work } = this.backlog;
    const used = (ofDay: Map<string, number>): number =>
      sum(ofDay, ([key, pieces]) => {
        const { line, family } = work.get(key)!;
        return mouldsFor(line.order, pieces) * mouldHoursOf(shop, line.order, family);
      });
    return runTotals(this.pieces.map((ofDay) => Math.max(0, hours - used(ofDay))));
  });

  private readonly heats = remembering((furnace: Furnace) =>
    runTotals(this.days.map((day) => heatsIn(day, furnace))),
  );

  private readonly idleRounds = remembering((furnace: Furnace) =>
    runTotals(
      this.days.map((day) =>
        Math.max(0, roundsOn(this.backlog.shop, furnace, day.day).length - heatsIn(day, furnace)),
      ),
    ),
  );

  /** The idle rounds, less the wash heats that a heat of the family would add at its best place in the day. */
  private readonly roundsFor = remembering((furnace: Furnace) => {
    const { shop, done } = this.backlog;
    const needsWash = washFinder(washesOf(shop));
    const wash = (before?: string, after?: string): number => Number(needsWash(before, after));
    const idle = this.idleRounds(furnace);
    let last = lastFamilyOf(shop, furnace, done);
    const sequences = this.days.map(({ heats }) => {
      const own = heats.filter((heat) => heat.furnace === furnace.name);
      const sequence = [last, ...own.map(({ family }) => family)];
      last = sequence.at(-1);
      return sequence;
    });
    const following = sequences.map((): string | undefined => undefined);
    for (let at = sequences.length - 2; at >= 0; at--)
      following[at] = sequences[at + 1]![1] ?? following[at + 1];
    return remembering((family: string) =>
      runTotals(
        sequences.map((sequence, at) => {
          const rounds = idle[at + 1]! - idle[at]!;
          if (rounds === 0) return 0;
          const added = least(range(sequence.length), (place) => {
            const [before, after] = [sequence[place], sequence[place + 1] ?? following[at]];
            const onward = wash(family, after) - wash(before, after);
            // A wash heat that is saved on a later day frees no round on this one.
            return wash(before, family) + (place + 1 < sequence.length ? onward : Math.max(0, onward));
          });
          return Math.max(0, rounds - Math.max(0, added));
        }),
      ),
    );
  });
}

type Within = (totals: number[]) => number;

/** A furnace, as one line can use it. */
interface Melter {
  furnace: Furnace;
  /** The running total of the idle rounds that the line's family could have. */
  rounds: number[];
  /** In one heat. None for a shared casting. */
  pieces: number;
}

/** The pieces that the idle rounds could melt, from the day at `from` to the one before `to`. */
function meltable(melters: readonly Melter[], from: number, to: number): number {
  return sum(melters, ({ rounds, pieces }) => (rounds[to]! - rounds[from]!) * pieces);
}

/** Wash heats too. */
function heatsIn({ heats }: ReportedDay, { name }: Furnace): number {
  return sum(heats, ({ furnace, wash }) => (furnace !== name ? 0 : wash ? 2 : 1));
}

function piecesOn({ day, heats }: ReportedDay): Map<string, number> {
  return piecesByLine(heats.map((heat) => heatTicket(day, heat)));
}
