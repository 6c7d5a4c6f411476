// Which limit of the shop makes each late line late.
import { mouldHoursOf, mouldsFor } from '../../../foundry/book/moulds';
import { daysBetween, type Day } from '../../../foundry/calendar';
import { groupBy, sum } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import { capacityFor, flaskKey, type Furnace } from '../../../foundry/shop';
import { roundsOn } from '../../../foundry/shop/furnace-day';
import { piecesByLine } from '../../by-hand/castings';
import { heatTicket } from '../ticket';
import { labelOf } from '../../label';
import { runTotals } from '../../numbers';
import { fits, piecesThatFit } from '../../units';
import type { LatePour, Limit, ReportedDay } from '../report';
import { freeFlasks, type Backlog, type Work } from '../reporting/backlog';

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
    const limit = room.limitOf(work, pours);
    const canPourToday = !line.pourToday && limit.kind === 'heats';
    const daysLate = daysBetween(pourBy, poured);
    return [
      { ...labelOf(line), pourBy, poured, daysLate, pieces, kg: pieces * pouredKg, canPourToday, limit },
    ];
  });
  return late.sort((a, b) => b.daysLate - a.daysLate);
}

/** What the plan leaves unused of each limit. Each list has the running total before each day, and after the last. */
class Room {
  private readonly pours: Map<string, (Poured & { line: string })[]>;

  constructor(
    private readonly backlog: Backlog,
    private readonly days: readonly ReportedDay[],
  ) {
    const pours = days.flatMap((day, at) =>
      [...piecesOn(day)].map(([line, pieces]) => ({ line, at, pieces })),
    );
    this.pours = groupBy(pours, ({ line }) => line);
  }

  poursOf(line: string): Poured[] {
    return this.pours.get(line) ?? [];
  }

  limitOf(work: Work, pours: readonly Poured[]): Limit {
    const { order } = work.line;
    const last = pours.at(-1)!.at;
    if (this.days[last]!.day <= work.pourBy!) return { kind: 'shipsWhole' };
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
    const limits = [
      ...this.flaskLimit(work, pieces, within, until),
      ...this.mouldingLimit(work, pieces, within, until),
      this.heatLimit(work, pieces, within, until),
    ];
    const [share, limit] = limits.reduce((tightest, other) => (other[0] < tightest[0] ? other : tightest));
    return share < 1 ? limit : { kind: 'unused', until };
  }

  // Each of these three gives the share of the late pieces that the limit has room for.
  private flaskLimit(work: Work, pieces: number, within: Within, until: Day): [number, Limit][] {
    const stock = this.backlog.shop.flasks.find(({ type }) => flaskKey(type) === work.flask);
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
    { line, family, pouredKg }: Work,
    pieces: number,
    within: Within,
    until: Day,
  ): [number, Limit] {
    const { furnaces } = this.backlog.shop;
    const melting = furnaces.filter(
      (furnace) =>
        capacityFor(furnace, family.name) > 0 && (line.onlyIn?.melt ?? furnace.name) === furnace.name,
    );
    const alone = melting.filter((furnace) => fits(pouredKg, capacityFor(furnace, family.name)));
    const able = alone.length > 0 ? alone : melting;
    const idle = sum(
      alone,
      (furnace) =>
        within(this.idleRounds(furnace)) * piecesThatFit(pouredKg, capacityFor(furnace, family.name)),
    );
    const limit: Limit = {
      kind: 'heats',
      heats: sum(able, (furnace) => within(this.heats(furnace))),
      family: family.name,
      lackingKg: Math.max(0, pieces - idle) * pouredKg,
      until,
      ...(able.length === 1 && furnaces.length > 1 && { furnace: able[0]!.name }),
    };
    return [idle / pieces, limit];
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

  private readonly freeHours = remembering((hours: number) => {
    const { shop, work } = this.backlog;
    const used = (day: ReportedDay): number =>
      sum(piecesOn(day), ([key, pieces]) => {
        const { line, family } = work.get(key)!;
        return mouldsFor(line.order, pieces) * mouldHoursOf(shop, line.order, family);
      });
    return runTotals(this.days.map((day) => Math.max(0, hours - used(day))));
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
}

type Within = (totals: number[]) => number;

/** Wash heats too. */
function heatsIn({ heats }: ReportedDay, { name }: Furnace): number {
  return sum(heats, ({ furnace, wash }) => (furnace !== name ? 0 : wash ? 2 : 1));
}

function piecesOn({ day, heats }: ReportedDay): Map<string, number> {
  return piecesByLine(heats.map((heat) => heatTicket(day, heat)));
}
