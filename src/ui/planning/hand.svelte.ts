import { withRequest, type Request } from '../../foundry/book/edits';
import type { Day } from '../../foundry/calendar';
import { groupBy, sum } from '../../foundry/lists';
import { t } from '../../messages';
import { linesByKey, type Line } from '../../foundry/order';
import {
  isList,
  isWashed,
  sameTicket,
  ticketsOf,
  type Department,
  type Pin,
  type Ticket,
} from '../../foundry/tickets';
import { judge, type Move, type Verdict } from '../../plan/by-hand/move';
import {
  castingOn,
  countOf,
  pinsFrom,
  withCastingPinned,
  withoutCasting,
  withoutItems,
  withTicketPinned,
} from '../../plan/by-hand/pins';
import type { ReadyPieces } from '../../planners/by-hand/ready';
import { madeOn } from '../../planners/by-hand/report';
import { withoutLapsed, type Revision } from '../../planners/by-hand/wishes';
import { lineName, type Rules, type RulesOf } from '../../planners/by-hand/rules';
import { allTicketsIn, issueDayOf, type DepartmentReport } from '../../plan/issue';
import type { OnePlan } from '../../plan/one-plan';
import { onFirstDayOf } from '../../plan/today/backlogs';
import type { SavedScenario } from '../../store/saved';
import { planning as wholePlanning, type PlanPart } from '../shell/planning.svelte';
import { today } from '../shell/today.svelte';
import { toasts } from '../shell/toasts.svelte';
import { workspace } from '../shell/workspace.svelte';

export type DepartmentPlanning = PlanPart<DepartmentReport>;

/** Moulds follow their heats, so they are not placed by hand. */
type Placed = Exclude<Department, 'mould'>;

/** The plan was made on an earlier day, whatever else has changed since. */
export function isOld({ report }: DepartmentPlanning): boolean {
  return !report || madeOn(report) !== today();
}

/** Pieces that the user has picked up: from a ticket, or from what the plan leaves out. */
export interface Picked {
  line: string;
  pieces: number;
  day: Day;
  from?: Ticket;
  /** Where they were dropped. */
  to?: Ticket;
}

export function ticketName({
  department,
  number,
  place,
  turn,
}: Pick<Ticket, 'department' | 'number' | 'place' | 'turn'>): string {
  if (isList(department)) return place;
  return number > 0
    ? t.byHand[department].ticket(number, place)
    : t.byHand[department].empty(turn + 1, place);
}

/** What the user does by hand to one department's plan. Make one for each screen, as it opens. */
export class Hand {
  /** The subject of the dialog. */
  picked = $state.raw<Picked>();

  private readonly book = $derived(this.scenario.book);
  readonly lines = $derived(linesByKey(this.book));
  readonly tickets: Ticket[] = $derived.by(() =>
    this.planning.report ? allTicketsIn(this.planning.report) : [],
  );
  readonly firstDay: Day = $derived.by(() => (this.planning.report ? issueDayOf(this.planning.report) : ''));
  /** Of all departments. */
  readonly pins: Pin[] = $derived.by(() =>
    pinsFrom(
      withoutLapsed(this.scenario, this.department, this.firstDay).pins,
      this.department,
      this.firstDay,
    ),
  );
  readonly pinCount: number = $derived.by(
    () =>
      countOf(ticketsOf(this.pins, this.department)) +
      this.book.filter(({ key, onlyIn }) => onlyIn && this.boundTo(key)).length,
  );
  private readonly done: Ticket[] = $derived.by(() =>
    this.department === 'grind'
      ? []
      : ticketsOf(this.scenario.done, this.department).filter(({ day }) => day >= this.firstDay),
  );

  constructor(
    readonly department: Placed,
    readonly planning: PlanPart<OnePlan[Placed]>,
    private readonly rulesOf: RulesOf,
    /** How a line is asked for, where it can be. */
    readonly request?: Request,
  ) {}

  get scenario(): SavedScenario {
    return workspace.current!;
  }

  /** What the one plan has ready for a load or a grinder. */
  get ready(): ReadyPieces[] | undefined {
    return this.department === 'melt' ? undefined : wholePlanning.plan?.settled.ready[this.department];
  }

  ticketAt(day: Day, place: string, turn: number): Ticket | undefined {
    return this.tickets.find(
      (ticket) => ticket.day === day && ticket.place === place && ticket.turn === turn,
    );
  }

  isDone(ticket: Ticket): boolean {
    return this.done.some((other) => sameTicket(other, ticket));
  }

  isWhole(ticket: Ticket): boolean {
    return this.pins.some((pin) => pin.whole && sameTicket(pin, ticket));
  }

  isPinned(ticket: Ticket, line: string): boolean {
    return this.pins.some((pin) => sameTicket(pin, ticket) && pin.items.some((item) => item.line === line));
  }

  boundTo(line: string): string | undefined {
    return this.department === 'grind' ? undefined : this.lines.get(line)?.onlyIn?.[this.department];
  }

  /** A heat's alloys. Loads and grinders take many alloys, so their pieces are counted. */
  contentsOf({ items }: Ticket): string {
    if (this.department !== 'melt') return t.grind.pieces(sum(items, ({ pieces }) => pieces));
    const orders = items.flatMap(({ line }) => this.lines.get(line)?.order ?? []);
    return [...groupBy(orders, ({ alloy }) => alloy).keys()].join(', ');
  }

  rulesOn(day: Day): Rules {
    const { plan } = wholePlanning;
    return this.rulesOf(
      plan ? onFirstDayOf(this.scenario, plan) : this.scenario,
      day,
      this.open.filter((ticket) => ticket.day < day),
      this.ready,
    );
  }

  /** Every other open spot of the day, as its ticket or as one without items. A wash heat's round is not free. */
  targetsFor({ day, from, line }: Picked, rules: Rules): Ticket[] {
    const shared = from?.items.find((item) => item.line === line)?.shared;
    return rules.spots
      .filter((spot) => !isWashed(this.tickets, day, spot))
      .map(
        (spot): Ticket =>
          this.ticketAt(day, spot.place, spot.turn) ?? {
            department: this.department,
            day,
            ...spot,
            number: 0,
            items: [],
          },
      )
      .filter((target) => !from || (!sameTicket(target, from) && (!shared || target.place === from.place)));
  }

  judge(move: Move, rules: Rules): Verdict {
    return judge(rules, ticketsOf(this.open, this.department, move.to.day), this.pins, move);
  }

  /** A move that breaks nothing is made at once; any other is explained. */
  drop(picked: Picked, to: Ticket): void {
    const move = { ...picked, to };
    const verdict = this.judge(move, this.rulesOn(picked.day));
    if (verdict.faults.length === 0) this.move(move, verdict);
    else this.picked = move;
  }

  /** Where the verdict has faults, what is not pinned gives way. */
  move({ line, pieces, from, to }: Move, { tickets, pins, faults }: Verdict): void {
    const exact = faults.length === 0 && !this.planning.outdated;
    const revision = {
      tickets: [...this.open.filter(({ day }) => day !== to.day), ...tickets],
      exact,
      vacated: from && { day: from.day, place: from.place, turn: from.turn, line },
    };
    workspace.changeWithUndo(
      { pins },
      t.byHand.moved(t.planning.pieces(pieces, lineName(this.lines.get(line))), ticketName(to)),
    );
    this.revise(revision);
  }

  pinTicket(ticket: Ticket, pinned: boolean): void {
    this.changePins(withTicketPinned(this.pins, this.tickets, ticket, pinned));
  }

  pinCasting(ticket: Ticket, line: string, pinned: boolean): void {
    this.changePins(
      pinned
        ? withCastingPinned(this.pins, castingOn(this.tickets, ticket, line))
        : withoutCasting(this.pins, ticket, line),
    );
  }

  /** Plans again at once where the line is in other furnaces too, or pinned there, so that a conflict shows. */
  bind(line: string, furnace: string | undefined): void {
    const book = this.withLines((other) => other.key === line, furnace);
    const strays = this.open.some(
      ({ place, items }) => place !== (furnace ?? place) && items.some((item) => item.line === line),
    );
    workspace.change({ book }, !strays);
    if (strays) this.planAround();
  }

  unpinAll(): void {
    const pins = this.pins.filter(({ department }) => department !== this.department);
    workspace.change({ pins, book: this.withLines(({ key }) => !!this.boundTo(key), undefined) }, true);
    toasts.show({ text: t.byHand.unpinned });
  }

  ask(line: string, asked: boolean): void {
    workspace.change({ book: withRequest(this.scenario.book, [line], this.request!, asked) });
    this.planAround();
  }

  /** A held line gives up its pins. */
  hold(lines: readonly string[], held: boolean): void {
    const pins = held ? withoutItems(this.pins, (_, line) => lines.includes(line)) : this.scenario.pins;
    workspace.change({ book: withRequest(this.scenario.book, lines, 'hold', held), pins });
    if (held) this.planAround();
    else void this.planning.start();
  }

  /** The plan's tickets that are not done. */
  private get open(): Ticket[] {
    return this.tickets.filter((ticket) => !this.isDone(ticket));
  }

  private planAround(): void {
    this.revise({ tickets: this.open });
  }

  /** An old plan's tickets are no start for today's, which must keep the unfinished work. */
  private revise(revision: Revision): void {
    void this.planning.start(isOld(this.planning) ? undefined : revision);
    this.picked = undefined;
  }

  /** The plan on screen keeps pins that were taken from it, so it stays current. */
  private changePins(pins: Pin[]): void {
    workspace.change({ pins }, true);
  }

  private withLines(isChosen: (line: Line) => boolean, furnace: string | undefined): Line[] {
    return this.scenario.book.map((line) =>
      isChosen(line) ? { ...line, onlyIn: { ...line.onlyIn, [this.department]: furnace } } : line,
    );
  }
}
