import { dayAfter, weekdayOf, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, range } from '../../../foundry/lists';
import { heatsOn } from '../../../foundry/shop/furnace-day';
import { lastFamilyOf, takesRound, washesOf, washFinder } from '../../../foundry/shop/washes';
import { ticketsOf } from '../../../foundry/tickets';
import type { Steps } from '../../steps';
import { isShare } from '../tickets';
import type { Heat } from '../problem';
import type { Backlog, PlannedDay } from '../from-scenario/backlog';
import { mostUrgentFirst, urgencyOf, type Urgency } from './urgency';

/** Heats that take one round together. */
interface Block extends Urgency {
  heats: Heat[];
  /** The latest of its lines' earliest days. */
  ready: Day;
  /** It is a round of the search, and no other block joins it. */
  isRound: boolean;
}

/** After this many working days without a heat, every weekday has been tried, and what waits can never be melted. */
const MOST_IDLE_DAYS = 14;

/**
 * Lays the rounds of the whole book onto working days: those with a line that was asked for, then by due
 * date. Among rounds that are late on any day, or on none, the search's order of priority stands.
 */
export function* onWorkingDays(
  backlog: Backlog,
  heats: readonly Heat[],
  first: Day,
  settled: readonly PlannedDay[] = [],
): Steps<PlannedDay[]> {
  const { shop } = backlog;
  const dayAfterThat = (day: Day): Day => workingDaysFrom(shop.calendar, dayAfter(day, 1), 1)[0]!;
  const settledOn = (day: Day): Heat[] => settled.find((other) => other.day === day)?.heats ?? [];
  const isTaken = (day: Day, round: number): boolean =>
    settledOn(day).some((heat) => heat.round === round) ||
    ticketsOf(backlog.done, 'melt', day).some((ticket) => takesRound(ticket, round));
  const heatsByWeekday = range(7).map(
    (index) => new Map(shop.furnaces.map((furnace) => [furnace.name, heatsOn(shop, furnace, index + 1)])),
  );
  const heatsOnDay = (day: Day): Map<string, number> => heatsByWeekday[weekdayOf(day) - 1]!;
  const roundsOf = (day: Day): number[] => range(greatest(heatsOnDay(day).values(), Number));
  const freeRounds = (day: Day): number => roundsOf(day).filter((round) => !isTaken(day, round)).length;

  const rounds = [...groupBy(heats, ({ round }) => round).values()];
  const lastSettled = settled.at(-1)?.day ?? first;
  let last = first;
  for (let room = freeRounds(last); room < rounds.length || last < lastSettled; yield) {
    last = dayAfterThat(last);
    room += freeRounds(last);
  }
  const isEven = heatsByWeekday.every((byFurnace) => new Set(byFurnace.values()).size <= 1);
  const waiting = yield* blocksOf(backlog, rounds, isEven, dayAfter(first, -1), last);
  const lastWait = waiting.reduce((latest, { ready }) => (ready > latest ? ready : latest), lastSettled);

  const furnaces = new Furnaces(backlog);
  const days: PlannedDay[] = [];
  for (let [day, idle] = [first, 0]; ; day = dayAfterThat(day), yield) {
    const fixed = settledOn(day);
    const laid: Heat[] = [];
    furnaces.startDay();
    for (const round of roundsOf(day)) {
      const open = [...heatsOnDay(day)].filter(([, most]) => round < most).map(([name]) => name);
      const isFree = !isTaken(day, round);
      const more = isFree ? furnaces.take(waiting, open, day, roundsOf(day).length) : [];
      laid.push(...more.map((heat) => ({ ...heat, round })));
      furnaces.endRound([...more, ...fixed.filter((heat) => heat.round === round)], isFree);
    }
    days.push({
      day,
      heats: [...fixed, ...laid],
      fixed: fixed.map(({ furnace, round }) => ({ place: furnace, turn: round })),
    });
    idle = laid.length > 0 || day <= lastWait ? 0 : idle + 1;
    if (idle === MOST_IDLE_DAYS) return days.slice(0, -idle);
    if (waiting.length === 0 && day >= lastSettled) return days;
  }
}

/** The most urgent comes last. Rounds stay whole unless some rule tells their heats apart. */
function* blocksOf(
  backlog: Backlog,
  rounds: readonly Heat[][],
  isEven: boolean,
  overdue: Day,
  last: Day,
): Steps<Block[]> {
  const readyOf = (heats: readonly Heat[]): Day =>
    heats
      .flatMap(({ pours }) => pours.map(({ order }) => backlog.work.get(order)!.line.order.earliest ?? ''))
      .reduce((latest, day) => (day > latest ? day : latest), overdue);
  const staysWhole = isEven && washesOf(backlog.shop).length === 0 && readyOf(rounds.flat()) === overdue;
  const blocks: Block[] = [];
  for (const round of rounds) {
    const crewOf = (heat: Heat): unknown =>
      heat.pours.some((pour) => isShare(backlog, pour)) ? heat.family : heat;
    for (const heats of staysWhole ? [round] : groupBy(round, crewOf).values()) {
      const { asked, due } = urgencyOf(backlog, heats, true);
      blocks.push({
        heats,
        asked,
        due: due < overdue ? overdue : due > last ? last : due,
        ready: readyOf(heats),
        isRound: staysWhole,
      });
    }
    yield;
  }
  return blocks.sort(mostUrgentFirst).reverse();
}

/** What each furnace may melt next. */
class Furnaces {
  private readonly needsWash: ReturnType<typeof washFinder>;
  private readonly last: Map<string, string | undefined>;
  /** Those that have had an empty round today since their last heat. */
  private readonly washed = new Set<string>();

  constructor({ shop, done }: Backlog) {
    this.needsWash = washFinder(washesOf(shop));
    this.last = new Map(shop.furnaces.map((furnace) => [furnace.name, lastFamilyOf(shop, furnace, done)]));
  }

  startDay(): void {
    this.washed.clear();
  }

  /** Takes a round's heats off `waiting`. A furnace passes over `patience` heats that need a wash, and then has one. */
  take(waiting: Block[], open: readonly string[], day: Day, patience: number): Heat[] {
    const free = new Map(open.map((name) => [name, patience]));
    const taken: Heat[] = [];
    for (let at = waiting.length - 1; at >= 0 && free.size > 0; at--) {
      const { heats, ready, isRound } = waiting[at]!;
      if (ready > day || !heats.every(({ furnace }) => free.has(furnace))) continue;
      const unwashed = heats.filter(
        ({ furnace, family }) => !this.washed.has(furnace) && this.needsWash(this.last.get(furnace), family),
      );
      for (const { furnace } of unwashed)
        if (free.get(furnace)! > 1) free.set(furnace, free.get(furnace)! - 1);
        else free.delete(furnace);
      if (unwashed.length > 0) continue;
      waiting.splice(at, 1);
      if (isRound) return heats;
      taken.push(...heats);
      for (const { furnace } of heats) free.delete(furnace);
    }
    return taken;
  }

  endRound(heats: readonly Heat[], wasFree: boolean): void {
    if (wasFree) for (const name of this.last.keys()) this.washed.add(name);
    for (const { furnace, family } of heats) {
      this.last.set(furnace, family);
      this.washed.delete(furnace);
    }
  }
}
