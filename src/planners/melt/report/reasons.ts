// Why a line's pieces are left out of a plan.
import { mouldsFor } from '../../../foundry/book/moulds';
import { type Day } from '../../../foundry/calendar';
import { addTo, greatest, groupBy, range, sum } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import { washesOf } from '../../../foundry/shop/washes';
import { fits } from '../../units';
import { capacityKg, works, type Heat, type MeltFurnace } from '../problem';
import type { FlaskUse, Reason } from './index';
import { unwashedHeats } from '../check-washes';
import {
  flasksOn,
  freeFlasks,
  loadOf,
  mouldedOn,
  mouldKgOf,
  piecesIn,
  type Backlog,
  type PlannedDay,
  type Work,
} from '../from-scenario/backlog';
import { furnacesOn, hoursLeft, mouldingHoursOf, openRounds } from '../from-scenario/day-problem';
import { isShared } from '../rounds/sequence';

/** What keeps a line out of every plan of this shop. */
export function lastingReason(
  work: Work,
  furnaces: readonly MeltFurnace[],
  rounds: number,
): Reason | undefined {
  const roomKg = sum(furnaces, (furnace) => capacityKg(furnace, work.family.name));
  const pouredKg = mouldKgOf(work);
  const only = work.line.onlyIn?.melt;
  if (
    only !== undefined &&
    !furnaces.some((furnace) => furnace.id === only && fits(pouredKg, capacityKg(furnace, work.family.name)))
  )
    return { kind: 'onlyIn', furnace: only, ...(!furnaces.some(({ id }) => id === only) && { gone: true }) };
  if (roomKg === 0) return { kind: 'noFurnace', family: work.family.name };
  if (!fits(pouredKg, roomKg)) {
    const family = work.family.name;
    const able = furnaces.filter((furnace) => capacityKg(furnace, family) > 0).map(({ id }) => id);
    return {
      kind: 'tooHeavy',
      pouredKg,
      roomKg,
      ...(pouredKg > work.pouredKg && { pieces: Math.round(pouredKg / work.pouredKg) }),
      ...(able.length < furnaces.length && { only: { family, furnaces: able } }),
    };
  }
  return rounds === 0 ? { kind: 'noRounds' } : undefined;
}

/** The furnaces that have a round left on `day`. */
export function workingOn(backlog: Backlog, day: Day): MeltFurnace[] {
  const { rounds } = backlog;
  return furnacesOn(backlog, day).filter((furnace) => openRounds(furnace, rounds) > 0);
}

/** How many more pieces a day can mould for a line, once it has moulded `moulded` pieces. */
export function mouldable(work: Work, moulded: number, flasks: Map<string, FlaskUse>): number {
  const byFlasks =
    work.flask && work.flasksPerPiece > 0
      ? freeFlasks(flasks.get(work.flask)) / work.flasksPerPiece
      : Infinity;
  const { order } = work.line;
  const byLimit = (order.mouldsPerDay ?? Infinity) - mouldsFor(order, moulded);
  return Math.min(byLimit, Math.floor(byFlasks)) * (order.piecesPerMould ?? 1);
}

/** The plan's last day, which was the last chance for all that is left. */
export class LastDay {
  private readonly heats: Heat[];
  private readonly rounds: number;
  private readonly hoursLeft?: number;
  private readonly isFirst: boolean;
  private readonly isSettled: boolean;
  private readonly working: MeltFurnace[];
  private readonly furnaces: MeltFurnace[];
  private readonly pieces: Map<string, number>;
  private readonly flasks: Map<string, FlaskUse>;
  /** The furnaces that stand empty in some round. */
  private readonly idle: MeltFurnace[];
  private readonly leftPieces = new Map<string, number>();
  /** By family: what is left, and how much of that the day could still mould. */
  private readonly leftKg = new Map<string, number>();
  private readonly mouldableKg = new Map<string, number>();
  /** By family that is melted: the most room left in one heat, and in the heats of one round together. */
  private readonly freeKg = new Map<string, { inHeat: number; inRound: number }>();

  constructor(
    private readonly backlog: Backlog,
    days: readonly PlannedDay[],
    private readonly day: Day,
    left: readonly { work: Work; pieces: number }[],
  ) {
    this.heats = days.at(-1)?.heats ?? [];
    this.isFirst = days.length <= 1;
    this.rounds = backlog.rounds;
    this.furnaces = furnacesOn(backlog, day, days.slice(0, -1));
    this.isSettled = !!days.at(-1)?.fixed?.length;
    this.pieces = piecesIn(backlog, this.heats);
    for (const [key, pieces] of mouldedOn(backlog, day)) addTo(this.pieces, key, pieces);
    this.flasks = flasksOn(backlog, days, day);
    this.hoursLeft = hoursLeft(backlog, this.pieces);

    this.working = workingOn(backlog, day);
    this.idle = this.working.filter(
      (furnace) =>
        this.heats.filter((heat) => heat.furnace === furnace.id).length < openRounds(furnace, this.rounds),
    );
    for (const { work, pieces } of left) {
      this.leftPieces.set(work.line.key, pieces);
      if (lastingReason(work, this.furnaces, this.rounds)) continue;
      const ready =
        (work.line.order.earliest ?? day) > day
          ? 0
          : mouldable(work, this.pieces.get(work.line.key) ?? 0, this.flasks);
      addTo(this.leftKg, work.family.name, pieces * work.pouredKg);
      addTo(this.mouldableKg, work.family.name, Math.min(pieces, ready) * work.pouredKg);
    }
    const freeIn = (heat: Heat): number =>
      capacityKg(
        this.furnaces.find(({ id }) => id === heat.furnace)!,
        heat.family,
      ) - loadOf(heat);
    for (const [family, heats] of groupBy(this.heats, (heat) => heat.family))
      this.freeKg.set(family, {
        inHeat: greatest(heats, freeIn),
        inRound: greatest(groupBy(heats, ({ round }) => round).values(), (round) => sum(round, freeIn)),
      });
  }

  reasonFor(work: Work): Reason {
    const { earliest } = work.line.order;
    if (earliest !== undefined && earliest > this.day) return { kind: 'earliest', earliest };
    if (lastingReason(work, this.working, 1)) return { kind: 'furnacesOut' };
    const reason = this.rareFamilyReason(work) ?? this.mouldingReason(work);
    const furnace = work.line.onlyIn?.melt;
    if (reason || furnace !== undefined) return reason ?? { kind: 'onlyIn', furnace: furnace! };
    const melting = this.meltingReason(work);
    return this.isSettled && melting.kind === 'searchEnded' ? { kind: 'settled' } : melting;
  }

  private mouldingReason(work: Work): Reason | undefined {
    const { line, flask, flasksPerPiece } = work;
    const { mouldsPerDay } = line.order;
    if (mouldsPerDay !== undefined && mouldsFor(line.order, this.pieces.get(line.key) ?? 0) >= mouldsPerDay)
      return { kind: 'mouldingLimit', mouldsPerDay };
    const use = flask ? this.flasks.get(flask) : undefined;
    const free = freeFlasks(use);
    if (free < flasksPerPiece)
      return { kind: 'flasks', type: use!.type, needed: flasksPerPiece, free, stock: use!.stock! };
    if (this.hoursLeft === undefined) return undefined;
    const { shop } = this.backlog;
    const needed = mouldingHoursOf(shop, work);
    if (fits(needed, this.hoursLeft)) return undefined;
    return { kind: 'mouldingHours', needed, free: this.hoursLeft, hours: shop.mouldingHoursPerDay! };
  }

  /** More flasks or heats would not help a family that cannot fill the least charge of any furnace. */
  private rareFamilyReason(work: Work): Reason | undefined {
    const family = work.family.name;
    if (this.freeKg.has(family)) return undefined;
    return this.underMinimum(work, this.furnaces, this.leftKg.get(family)!);
  }

  private meltingReason(work: Work): Reason {
    const { key, order } = work.line;
    const toPour = this.leftPieces.get(key)!;
    // The lightest mould that is left.
    const pouredKg = work.pouredKg * (toPour % (order.piecesPerMould ?? 1) || (order.piecesPerMould ?? 1));
    const family = work.family.name;
    const shared = isShared(work, this.furnaces);
    const freeKg = this.freeKg.get(family)?.[shared ? 'inRound' : 'inHeat'];
    if (freeKg !== undefined && fits(pouredKg, freeKg)) return { kind: 'searchEnded' };
    if (shared) return { kind: 'noRoundFree', pouredKg };

    const waitingKg = this.mouldableKg.get(family)!;
    const idle = this.idleFor(family);
    const minKg = this.leastCharge(work, idle);
    if (minKg === undefined && this.leastCharge(work, this.idle) !== undefined)
      return { kind: 'wash', family };
    if (minKg !== undefined)
      return (
        this.underMinimum(work, idle, waitingKg) ??
        (fits(minKg, pouredKg) ? { kind: 'searchEnded' } : { kind: 'noCharge', family, minKg })
      );
    if (freeKg !== undefined) return { kind: 'noRoom', family, pouredKg, freeKg };
    return (
      this.underMinimum(work, this.furnaces, waitingKg) ?? {
        kind: 'familyNotMelted',
        family,
        heats: this.heats.length,
      }
    );
  }

  /** The furnaces with an empty round that a heat of the family could take, and no wash heat needs. */
  private readonly idleFor = remembering((family: string): MeltFurnace[] => {
    const washes = washesOf(this.backlog.shop);
    return this.furnaces.filter((furnace) => {
      const own = this.heats.filter((heat) => heat.furnace === furnace.id);
      const unwashed = (heats: Heat[]): number =>
        unwashedHeats({ washes, furnaces: [furnace] }, heats).length;
      return range(this.rounds).some(
        (round) =>
          works(furnace, round) &&
          !own.some((heat) => heat.round === round) &&
          unwashed([...own, { round, furnace: furnace.id, family, pours: [] }]) <= unwashed(own),
      );
    });
  });

  private underMinimum(work: Work, furnaces: readonly MeltFurnace[], waitingKg: number): Reason | undefined {
    const minKg = this.leastCharge(work, furnaces) ?? 0;
    return fits(minKg, waitingKg)
      ? undefined
      : { kind: 'underMinimum', family: work.family.name, waitingKg, minKg };
  }

  /** The lightest heat that one of `furnaces` may make with this piece. Missing where none holds it. */
  private leastCharge(work: Work, furnaces: readonly MeltFurnace[]): number | undefined {
    const { line, family } = work;
    const takers = furnaces.filter((furnace) => fits(mouldKgOf(work), capacityKg(furnace, family.name)));
    if (takers.length === 0) return undefined;
    const mayBeLight = this.backlog.aim === 'onTime' || (line.pourToday && this.isFirst);
    return mayBeLight ? 0 : Math.min(...takers.map(({ minKg = 0 }) => minKg));
  }
}
