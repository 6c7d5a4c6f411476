// Where every piece is at hour 0: by the book and the floor's records, and between those, by the schedule before.
import { routeFinder, type Route } from '../../../foundry/book/route';
import { sparesFinder } from '../../../foundry/book/spares';
import { portionsOf } from '../../../foundry/book/waiting';
import { weekdayOf, type Day } from '../../../foundry/calendar';
import { STAGE_OF } from '../../../foundry/floor/job';
import { records } from '../../../foundry/floor/records';
import { addTo, greatest, groupBy, least, sum } from '../../../foundry/lists';
import type { Line } from '../../../foundry/order';
import type { Scenario } from '../../../foundry/scenario';
import type { Family, Shop } from '../../../foundry/shop';
import { familyFinder } from '../../../foundry/shop/families';
import { cycleFinder } from '../../../foundry/shop/treatment';
import { DEPARTMENTS, type DoneItem, type DoneTicket } from '../../../foundry/tickets';
import { hoursAt } from '../clock';
import { SLACK, type Window } from '../hours';
import { machineKey, memoryOf, type Memory, type TimedStep, type Trail } from './memory';
import { OffTime } from './off-time';
import type { ScheduleReport } from '../report';

/** Pieces of one line of which the same is known. */
export interface Part {
  /** That of the lot which they were in the schedule before. */
  number?: number;
  pieces: number;
  /** On the route: the first stage that they have before them. */
  place: number;
  /** They are cooling, or in the step before, until then. */
  readyAt: number;
  /** By place on the route: as the schedule before had them. */
  planned?: (TimedStep | undefined)[];
}

export interface Located {
  line: Line;
  family: Family;
  /** Without treatment, where no recipe gives one. */
  route: Route;
  /** Those that have stages before them. */
  parts: Part[];
  /** Pieces that are taken to be through, with no record of it. */
  through: number;
  /** When pieces that are in their last step leave it. */
  leaving?: number;
  /** It has a treatment before it, and no recipe. */
  lacksRecipe: boolean;
}

export interface Whereabouts {
  today: Day;
  shop: Shop;
  /** Enough of the calendar for the first days. */
  clock: OffTime;
  lines: Located[];
  memory: Memory;
  /** By `machineKey`: work that is recorded, or was begun before hour 0. */
  busy: Map<string, Window[]>;
  /** By grinder. Those that the schedule before knew are the very entries of its memory. */
  backlogs: Memory['backlogs'];
  /** Every piece is where the schedule before expected it. */
  asPlanned: boolean;
}

/** Further than any run of holidays. */
const NEAR_DAYS = 400;

/** After these stages a piece goes on the next day, so that it is on one list a day. */
export const isOvernight = (stage: string): boolean => stage === 'grinding' || stage === 'treatment';

export const coolingHoursOf = ({ coolingDays }: Family): number => 24 * coolingDays;

type Entry = { ticket: DoneTicket; item: DoneItem; stage: string };

export function whereaboutsOf(scenario: Scenario, today: Day, previous?: ScheduleReport): Whereabouts {
  const { book, shop, done = [], importedOn = '' } = scenario;
  const clock = new OffTime(shop, today, NEAR_DAYS);
  const memory = memoryOf(previous, scenario.settings.schedule.choice, clock.origin);
  const backlogs = new Map(
    shop.grinding.roster.map(({ name, backlogEffort: effort }) => {
      const known = memory.backlogs.get(name);
      return [name, known?.effort === effort ? known : { effort, day: clock.firstDay }];
    }),
  );
  const all: Whereabouts = {
    today,
    shop,
    clock,
    memory,
    backlogs,
    lines: [],
    busy: new Map(memory.busy),
    asPlanned: true,
  };
  const watched = new Set<string>(
    DEPARTMENTS.flatMap((name) => (records(scenario, name) ? STAGE_OF[name] : [])),
  );
  const entries = groupBy(
    done.flatMap((ticket) =>
      ticket.items.map((item) => ({ ticket, item, stage: STAGE_OF[ticket.department] })),
    ),
    ({ item }) => item.line,
  );
  const hasPoured = done.some(({ department }) => department === 'melt');
  const [familyOf, routeOf, cycleOf, sparesOf] = [
    familyFinder(shop),
    routeFinder(shop),
    cycleFinder(shop),
    sparesFinder(shop),
  ];

  for (const line of book) {
    const whole = routeOf(line.order);
    const hasNoRecipe = cycleOf(line.order) === 'missing';
    const isKept = (stage: string): boolean => !hasNoRecipe || stage !== 'treatment';
    const portions = portionsOf(line, whole, sparesOf(line));
    const waiting = new Map<number, number>();
    for (const { place, pieces } of portions)
      addTo(waiting, whole.slice(0, place).filter(isKept).length, pieces);
    const located: Located = {
      line,
      family: familyOf(line.order.alloy)!,
      route: whole.filter(isKept),
      parts: [],
      through: 0,
      leaving: memory.leaving.get(line.key),
      lacksRecipe: hasNoRecipe && portions.some(({ place }) => whole.includes('treatment', place)),
    };
    const fileIsNewer = !!line.order.stage && !line.progress && importedOn > (memory.today ?? '');
    const trails = fileIsNewer ? [] : (memory.trails.get(line.key) ?? []);
    new Tracer(all, located, watched, entries.get(line.key) ?? [], hasPoured).trace(waiting, trails);
    all.lines.push(located);
  }
  return all;
}

/** The pieces where they are, with nothing remembered of the steps before them. */
export function withoutTimes(whereabouts: Whereabouts): Whereabouts {
  const lines = whereabouts.lines.map((located) => ({
    ...located,
    parts: located.parts.map((part) => ({ ...part, planned: undefined })),
  }));
  return { ...whereabouts, lines };
}

/** A trail on its line's route. */
interface Laid {
  number?: number;
  left: number;
  releaseHours: number;
  planned: (TimedStep | undefined)[];
  first: number;
  /** The place of its first step that was not to begin before hour 0. */
  expected: number;
  /** Its heat is behind it, or recorded on the day that was planned. */
  isPoured: boolean;
}

/** Matches the pieces of one line with the trails that they have followed. */
class Tracer {
  private readonly melting: number;

  constructor(
    private readonly all: Whereabouts,
    private readonly located: Located,
    private readonly watched: ReadonlySet<string>,
    private readonly entries: readonly Entry[],
    private readonly hasPoured: boolean,
  ) {
    this.melting = located.route.indexOf('melting');
  }

  /** `waiting` has the pieces by the first place after what is known of them. */
  trace(waiting: Map<number, number>, trails: readonly Trail[]): void {
    const { route } = this.located;
    const laid = this.lay(trails);
    const match = (
      place: number,
      fits: (trail: Laid) => boolean,
      to: (trail: Laid) => number,
      most = Infinity,
    ): number => {
      let matched = 0;
      for (const trail of laid) {
        const pieces = Math.min(trail.left, waiting.get(place)!, most - matched);
        if (pieces <= 0 || trail.isPoured !== place > this.melting || !fits(trail)) continue;
        this.follow(trail, pieces, to(trail), place);
        addTo(waiting, place, -pieces);
        trail.left -= pieces;
        matched += pieces;
      }
      return matched;
    };
    const places = [...waiting.keys()].sort((a, b) => b - a);
    for (const place of places) {
      const stop = this.nextWatched(place);
      match(
        place,
        ({ expected }) => place <= expected && expected <= stop,
        ({ expected }) => expected,
      );
      for (const { ticket, item } of this.recordedToday(route[place - 1])) {
        const isIt = ({ expected, planned }: Laid): boolean =>
          expected < place && this.isRecordOf(planned[place - 1], ticket);
        match(place, isIt, () => place, item.pieces - item.scrap);
      }
    }
    for (const place of places) {
      const stop = this.nextWatched(place);
      const behind = match(
        place,
        ({ first, expected }) => first <= stop && stop < expected,
        () => stop,
      );
      const untraced = place < route.length ? waiting.get(place)! : 0;
      if (untraced > 0) this.located.parts.push(...this.untraced(place, untraced));
      // Pieces that had no trail before, such as those on hold, tell nothing.
      if (behind > 0 || (untraced > 0 && laid.some(({ left }) => left > 0))) this.all.asPlanned = false;
    }
  }

  private lay(trails: readonly Trail[]): Laid[] {
    const { route } = this.located;
    const heats = this.entries
      .filter(({ stage }) => stage === 'melting')
      .map(({ ticket, item }) => ({ ticket, left: item.pieces }));
    const inTurn = trails.toSorted(
      (a, b) => (a.steps.at(-1)?.start ?? -Infinity) - (b.steps.at(-1)?.start ?? -Infinity) || 0,
    );
    const laid = inTurn.flatMap(({ number, pieces, releaseHours, steps }): Laid[] => {
      let first = route.length - steps.length;
      while (first >= 0 && steps.some(({ stage }, at) => route[first + at] !== stage)) first--;
      if (first < 0) return [];
      const planned = [...Array<undefined>(first), ...steps];
      const expected = first + steps.filter(({ start }) => start < 0).length;
      return [
        { number, left: pieces, releaseHours, planned, first, expected, isPoured: first > this.melting },
      ];
    });
    const heatOf = ({ planned }: Laid): number => planned[this.melting]?.start ?? 0;
    for (const trail of laid.filter(({ isPoured }) => !isPoured).sort((a, b) => heatOf(a) - heatOf(b))) {
      const heat = heats.find(
        ({ ticket, left }) => left > 0 && this.isRecordOf(trail.planned[this.melting], ticket),
      );
      if (heat) heat.left -= trail.left;
      trail.isPoured = !!heat;
      // A shop that has never recorded a heat is not following the plan, and has not made its moulds either.
      if (!this.hasPoured && heatOf(trail) < 0) trail.left = 0;
    }
    return laid;
  }

  /** The step is of the ticket's day and place, and was recorded before that day's last shift was over. */
  private isRecordOf(step: TimedStep | undefined, { department, day, place, at }: DoneTicket): boolean {
    if (!step?.machines.includes(place)) return false;
    const { clock, shop } = this.all;
    const [midnight, shifts] = [clock.startOf(day), shop.works.shifts[weekdayOf(day) - 1]!];
    const ends = midnight + greatest(shifts, ({ to }) => to, 24);
    // A day's heats go on through its night shift. Lists and loads go by the calendar.
    const [from, to] =
      department === 'melt'
        ? [midnight + least(shifts, (shift) => shift.from), ends]
        : [midnight, midnight + 24];
    return (
      step.start > from - SLACK && step.start < to && hoursAt(clock.origin, at) <= Math.max(ends, step.end)
    );
  }

  private recordedToday(stage: string | undefined): Entry[] {
    return this.entries.filter((entry) => entry.stage === stage && entry.ticket.at >= this.all.today);
  }

  /** Without a record, no piece gets past a stage that the shop records. */
  private nextWatched(place: number): number {
    const { route } = this.located;
    const next = route.findIndex((stage, at) => at >= place && this.watched.has(stage));
    return next < 0 ? route.length : next;
  }

  /** Puts pieces that are known to be at `known` at `place`. The steps before it keep their planned times. */
  private follow(
    { number, planned, first, releaseHours }: Laid,
    pieces: number,
    place: number,
    known: number,
  ): void {
    const { located, all } = this;
    const { route, family } = located;
    let readyAt = first > this.melting ? Math.max(0, releaseHours) : 0;
    for (const step of planned.slice(first, place)) {
      const { stage, machines, start, end } = step!;
      readyAt = Math.max(readyAt, end + (stage === 'melting' ? coolingHoursOf(family) : 0));
      if (isOvernight(stage) && place < route.length)
        readyAt = Math.max(readyAt, all.clock.nextMidnight(start));
      for (const key of end > 0 ? machines.map((name) => machineKey(stage, name)) : [])
        all.busy.set(key, [...(all.busy.get(key) ?? []), [Math.max(0, start), end]]);
    }
    if (place < route.length) return void located.parts.push({ number, pieces, place, readyAt, planned });
    if (known < route.length) located.through += pieces;
    located.leaving = Math.max(located.leaving ?? 0, readyAt);
  }

  /** The latest records say how long they must still wait. */
  private untraced(place: number, pieces: number): Part[] {
    const { route, family } = this.located;
    const { clock } = this.all;
    const before = route[place - 1] ?? '';
    const readyAfter = (hours: number): number =>
      before === 'melting'
        ? hours + coolingHoursOf(family)
        : isOvernight(before)
          ? clock.nextMidnight(hours)
          : 0;
    const parts: Part[] = [];
    for (const { ticket, item, stage } of this.entries.toReversed()) {
      const readyAt = stage === before && item.effect ? readyAfter(hoursAt(clock.origin, ticket.at)) : 0;
      const left = pieces - sum(parts, (part) => part.pieces);
      if (readyAt > 0) parts.unshift({ pieces: Math.min(left, item.pieces - item.scrap), place, readyAt });
    }
    const cool = { pieces: pieces - sum(parts, (part) => part.pieces), place, readyAt: 0 };
    return [cool, ...parts].filter((part) => part.pieces > 0);
  }
}
