// Plans a day of heats or loads around what people have settled. The kernels only ever see what is
// left free, so every method honours pins.
import { sum } from '../../foundry/lists';
import { linkedGroups, linkedWith, sameSpot, type Pin, type Spot, type Ticket } from '../../foundry/tickets';
import { castingsOf, ticketsFrom } from './castings';
import { kgOf, onlyPlaceOf, type Rules } from './rules';
import { seat, seatAnywhere, type Conflict } from './seat';
import { WORTH_CHANGING, type Wishes } from './wishes';

export interface Filling {
  /** Lines that the search must leave alone. */
  without?: ReadonlySet<string>;
  /** The one search that gets the plan's budget and shows its progress. The others are brief. */
  isMain?: boolean;
}

export interface Searches<Problem, Plan> {
  /** `ticketsOf` is for a search that hands out its own plans, as a proof does. */
  main(problem: Problem, ticketsOf: (plan: Plan) => Ticket[]): Promise<Plan>;
  /** As `briefly` in wishes.ts. */
  brief(problem: Problem, exactly: boolean): Promise<Plan>;
}

/** A department with furnaces, on one day. */
export interface Furnaces extends Rules {
  /** New tickets for the spots that `around` leaves empty. */
  fill(around: readonly Ticket[], filling: Filling): Promise<Ticket[]>;
  /** The ticket, which is among `all`, with the best further pieces that it has room for. */
  topUp(ticket: Ticket, all: readonly Ticket[], withoutLine?: string): Promise<Ticket>;
  /** What a kilogram of the line adds to the score. */
  worthOf(line: string): number;
  /** Lines can share a ticket only where this is equal. */
  groupOf(line: string): string;
  /** The lines that the user wants now, whatever it costs. */
  readonly asked: ReadonlySet<string>;
}

export interface Arrangement {
  tickets: Ticket[];
  /** The spots whose tickets must keep their turn. */
  fixed: Spot[];
}

const has = (spots: readonly Spot[], spot: Spot): boolean => spots.some((other) => sameSpot(other, spot));

export async function arrange(
  furnaces: Furnaces,
  { pins, kept, exact, vacated }: Wishes,
  stop?: AbortSignal,
): Promise<Arrangement & { conflicts: Conflict[] }> {
  const { tickets: pinned, conflicts } = seat(furnaces, [], pins);
  const closed = pins.filter(({ whole }) => whole);
  const open = kept.filter((ticket) => !has(closed, ticket));
  if (exact) {
    const { tickets } = seat(furnaces, pinned, open);
    return { tickets, fixed: tickets, conflicts };
  }
  const arranger = new Arranger(furnaces, pinned, closed, open, vacated, stop);
  await arranger.run();
  return { ...arranger.best, conflicts };
}

class Arranger {
  best: Arrangement = { tickets: [], fixed: [] };

  constructor(
    private readonly furnaces: Furnaces,
    /** What must be in the plan. Such a ticket may be light. */
    private forced: Ticket[],
    private readonly closed: readonly Pin[],
    private kept: Ticket[],
    private readonly vacated: Wishes['vacated'],
    private readonly stop?: AbortSignal,
  ) {}

  async run(): Promise<void> {
    this.best = await this.attempt(this.kept, true);
    try {
      await this.makeRoomForAsked();
      await this.replaceWeakTickets();
    } catch (error) {
      if (error !== this.stop?.reason) throw error;
    }
  }

  /** A rush order takes the room that it needs and no more: first beside its like, then an empty spot, then the weakest. */
  private async makeRoomForAsked(): Promise<void> {
    const { furnaces, kept } = this;
    if (kept.length === 0 || furnaces.asked.size === 0) return;
    const free = await this.attempt([], false);
    if (this.askedKg(free.tickets) <= this.askedKg(this.best.tickets) * (1 + 1e-9)) return;
    const asked = (tickets: Ticket[]): ReturnType<typeof castingsOf> =>
      castingsOf(tickets).filter(([first]) => furnaces.asked.has(first!.item.line));
    const pinned = this.forced;
    for (const casting of asked(free.tickets)) {
      const { ticket, item } = casting[0]!;
      const already =
        pinned.find((other) => sameSpot(other, ticket))?.items.find(({ line }) => line === item.line)
          ?.pieces ?? 0;
      const costOf = (spot: Spot): number => {
        const there = kept.find((other) => sameSpot(other, spot));
        if (!there) return -1;
        if (there.items.some(({ line }) => line === item.line)) return -3;
        const isLike = there.items.some(
          ({ line }) => furnaces.waiting(line) && furnaces.groupOf(line) === furnaces.groupOf(item.line),
        );
        return isLike ? -2 : this.worth([there]);
      };
      const spots = this.openSpots().sort((a, b) => costOf(a) - costOf(b));
      const rest = casting.map((part) => ({
        ...part,
        item: { ...part.item, pieces: item.pieces - already },
      }));
      this.forced = seatAnywhere(furnaces, this.forced, rest, spots);
    }
    const roomy = await this.attempt(kept, false);
    const suffices = this.askedKg(roomy.tickets) >= this.askedKg(free.tickets) * (1 - 1e-9);
    this.best = suffices ? roomy : free;
    if (!suffices) this.kept = [];
  }

  /** Gives up the weakest kept ticket for as long as other work would be worth clearly more in its place. */
  private async replaceWeakTickets(): Promise<void> {
    for (;;) {
      const [weakest] = this.kept
        .filter((ticket) => has(this.best.fixed, ticket))
        .map((ticket) => linkedWith(ticket, this.kept))
        .filter((block) => !block.some((ticket) => has(this.forced, ticket)) && this.askedKg(block) === 0)
        .sort((a, b) => this.worth(a) / a.length - this.worth(b) / b.length);
      if (!weakest) return;
      const kept = this.kept.filter((ticket) => !weakest.includes(ticket));
      const trial = await this.attempt(kept, false);
      const gain = this.worth(trial.tickets) - this.worth(this.best.tickets);
      if (
        gain <= WORTH_CHANGING * this.worth(weakest) ||
        this.askedKg(trial.tickets) < this.askedKg(this.best.tickets) * (1 - 1e-9)
      )
        return;
      [this.kept, this.best] = [kept, trial];
    }
  }

  private async attempt(kept: readonly Ticket[], isMain: boolean): Promise<Arrangement> {
    const { furnaces } = this;
    const bestFirst = kept.map((ticket) => ({
      ...ticket,
      items: ticket.items.toSorted((a, b) => this.worthOf(b.line) - this.worthOf(a.line)),
    }));
    const seating = seat(furnaces, this.forced, bestFirst);
    // A conflict names only the first heat of a shared casting.
    const hasLostShare = (ticket: Ticket): boolean =>
      kept.some(
        (was) =>
          sameSpot(was, ticket) &&
          was.items.some(
            ({ line, pieces, shared }) =>
              shared && !ticket.items.some((item) => item.line === line && item.pieces >= pieces),
          ),
      );
    // A kept ticket that has lost nothing stays exactly as it was handed out.
    const mayGrow = (ticket: Ticket): boolean =>
      !has(this.closed, ticket) &&
      (!has(kept, ticket) ||
        has(seating.conflicts, ticket) ||
        hasLostShare(ticket) ||
        !!this.lineGoneFrom(ticket) ||
        !!furnaces.tooLight(ticket));
    const around = this.withoutLight(await this.toppedUp(seating.tickets, mayGrow), this.forced);
    const found = await furnaces.fill(around, { isMain });
    const strays = found.some((ticket) =>
      ticket.items.some(({ line }) => (this.placeOf(ticket, line) ?? ticket.place) !== ticket.place),
    );
    if (!strays || this.stop?.aborted) return { tickets: this.joined(around, found), fixed: around };
    return this.withBoundLinesHome(around, found);
  }

  /** The free search has said how many pieces of the lines bound to a furnace are due; they go there first. */
  private async withBoundLinesHome(around: Ticket[], found: Ticket[]): Promise<Arrangement> {
    const { furnaces } = this;
    let tickets = around;
    const { department } = found[0]!;
    const bound = castingsOf(found).filter(([first]) => this.placeOf(first!.ticket, first!.item.line));
    for (const casting of bound) {
      const home = this.placeOf(casting[0]!.ticket, casting[0]!.item.line);
      const spots = this.openSpots().filter((spot) => spot.place === home && !has(around, spot));
      tickets = seatAnywhere(furnaces, tickets, casting, spots);
    }
    tickets = await this.toppedUp(tickets, (ticket) => !has(around, ticket));
    const without = new Set(
      [...furnaces.lines.values()].filter((line) => onlyPlaceOf(line, department)).map(({ key }) => key),
    );
    return { tickets: this.joined(tickets, await furnaces.fill(tickets, { without })), fixed: around };
  }

  private async toppedUp(tickets: Ticket[], mayGrow: (ticket: Ticket) => boolean): Promise<Ticket[]> {
    const all = [...tickets];
    for (const [index, ticket] of tickets.entries())
      if (mayGrow(ticket)) all[index] = await this.furnaces.topUp(ticket, all, this.lineGoneFrom(ticket));
    return all;
  }

  /** A search knows nothing of bound lines, and takes a fixed spot for a furnace that is down; what that spoils is left out. */
  private joined(around: Ticket[], found: Ticket[]): Ticket[] {
    const isBound = found.some((ticket) => ticket.items.some(({ line }) => this.placeOf(ticket, line)));
    if (around.length === 0 && !isBound) return found;
    return this.withoutLight(seat(this.furnaces, around, found).tickets, around);
  }

  private withoutLight(tickets: Ticket[], excused: readonly Spot[]): Ticket[] {
    const stays = (block: Ticket[]): boolean =>
      block.some((ticket) => has(excused, ticket)) || !block.some((ticket) => this.furnaces.tooLight(ticket));
    return ticketsFrom(castingsOf(linkedGroups(tickets).filter(stays).flat()));
  }

  private lineGoneFrom(spot: Spot): string | undefined {
    return this.vacated && sameSpot(this.vacated, spot) ? this.vacated.line : undefined;
  }

  private openSpots(): Spot[] {
    return this.furnaces.spots.filter((spot) => !has(this.closed, spot));
  }

  private placeOf({ department }: Ticket, line: string): string | undefined {
    return onlyPlaceOf(this.furnaces.lines.get(line), department);
  }

  private worthOf(line: string): number {
    return this.furnaces.waiting(line) ? this.furnaces.worthOf(line) : 0;
  }

  private worth(tickets: readonly Ticket[]): number {
    return sum(tickets, ({ items }) => sum(items, ({ line, kg }) => kg * this.worthOf(line)));
  }

  private askedKg(tickets: readonly Ticket[]): number {
    return sum(tickets, ({ items }) =>
      kgOf({ items: items.filter(({ line }) => this.furnaces.asked.has(line)) }),
    );
  }
}
