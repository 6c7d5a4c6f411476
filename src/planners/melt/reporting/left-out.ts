import { compareDays, type Day } from '../../../foundry/calendar';
import { addTo, greatest, groupBy, sum } from '../../../foundry/lists';
import type { Steps } from '../../steps';
import { labelOf } from '../../label';
import { fits, piecesThatFit } from '../../units';
import { capacityKg, type Heat, type MeltFurnace } from '../problem';
import type { FlaskUse, LeftOut, Reason } from '../report';
import {
  flasksOn,
  freeFlasks,
  heatsOf,
  loadOf,
  mouldedOn,
  piecesIn,
  type Backlog,
  type PlannedDay,
  type Work,
} from './backlog';
import { furnacesOf, furnacesOn, openRounds } from './problems';
import { isShared } from './sequence';

/** Every line with pieces that `days` do not pour, by due date. `cutShort`: days that were asked for are missing. */
export function* leftOutOf(
  backlog: Backlog,
  days: readonly PlannedDay[],
  { today, lastDay, cutShort }: { today: Day; lastDay: Day; cutShort: boolean },
): Steps<LeftOut[]> {
  const furnaces = furnacesOf(backlog.shop);
  const poured = piecesIn(backlog, heatsOf(days));
  const onFirstDay = piecesIn(backlog, days[0]?.heats ?? []);
  yield;
  const left = [...backlog.work.values()]
    .map((work) => ({ work, pieces: work.line.order.quantity - (poured.get(work.line.key) ?? 0) }))
    .filter(({ pieces }) => pieces > 0);
  yield;
  left.sort((first, second) => compareDays(first.work.due, second.work.due));
  yield;

  const firstDay = days[0]?.day ?? lastDay;
  const moulded = mouldedOn(backlog, firstDay);
  const working = workingOn(backlog, firstDay);
  const stock = flasksOn(backlog, [], lastDay);
  const leftOut: LeftOut[] = [];
  let last: LastDay | undefined;
  for (const { work, pieces } of left) {
    let reason = lastingReason(work, furnaces, backlog.shop.rounds);
    const asked = !!work.line.pourToday;
    const canPourToday =
      !reason &&
      !asked &&
      (onFirstDay.get(work.line.key) ?? 0) <
        Math.min(
          work.line.order.quantity,
          mouldable(work, moulded.get(work.line.key) ?? 0, stock),
          backlog.shop.rounds * piecesPerRound(work, working),
        );
    const pin = backlog.pins.find(
      ({ day, items }) => day > lastDay && items.some(({ line }) => line === work.line.key),
    );
    if (!reason && pin) reason = { kind: 'pinnedLater', pinnedOn: pin.day };
    if (!reason && cutShort) reason = { kind: 'stopped' };
    if (!reason) {
      last ??= new LastDay(backlog, days, lastDay, left);
      reason = last.reasonFor(work);
      if (lastDay !== today) reason.day = lastDay;
    }
    const late = work.due <= lastDay;
    leftOut.push(
      Object.assign(labelOf(work.line), {
        pieces,
        kg: pieces * work.pouredKg,
        late,
        asked,
        canPourToday,
        reason,
      }),
    );
    yield;
  }
  return leftOut;
}

/** What keeps a line out of every plan of this shop. */
export function lastingReason(
  work: Work,
  furnaces: readonly MeltFurnace[],
  rounds: number,
): Reason | undefined {
  const roomKg = sum(furnaces, (furnace) => capacityKg(furnace, work.family.name));
  const only = work.line.onlyIn?.melt;
  if (
    only !== undefined &&
    !furnaces.some(
      (furnace) => furnace.id === only && fits(work.pouredKg, capacityKg(furnace, work.family.name)),
    )
  )
    return { kind: 'onlyIn', furnace: only, ...(!furnaces.some(({ id }) => id === only) && { gone: true }) };
  if (roomKg === 0) return { kind: 'noFurnace', family: work.family.name };
  if (!fits(work.pouredKg, roomKg)) return { kind: 'tooHeavy', pouredKg: work.pouredKg, roomKg };
  return rounds === 0 ? { kind: 'noRounds' } : undefined;
}

/** The furnaces that have a round left on `day`. */
function workingOn(backlog: Backlog, day: Day): MeltFurnace[] {
  return furnacesOn(backlog, day).filter((furnace) => openRounds(furnace, backlog.shop.rounds) > 0);
}

function piecesPerRound(work: Work, furnaces: readonly MeltFurnace[]): number {
  const piecesIn = (kg: number): number => piecesThatFit(work.pouredKg, kg);
  const capacities = furnaces.map((furnace) => capacityKg(furnace, work.family.name));
  return sum(capacities, piecesIn) || piecesIn(sum(capacities, (kg) => kg));
}

/** How many more moulds a day can make for a line, once it has made `moulded`. */
function mouldable(work: Work, moulded: number, flasks: Map<string, FlaskUse>): number {
  const byFlasks =
    work.flask && work.flasksPerPiece > 0
      ? freeFlasks(flasks.get(work.flask)) / work.flasksPerPiece
      : Infinity;
  return Math.min((work.line.order.mouldsPerDay ?? Infinity) - moulded, Math.floor(byFlasks));
}

/** The plan's last day, which was the last chance for all that is left. */
class LastDay {
  private readonly heats: Heat[];
  private readonly isFirst: boolean;
  private readonly isSettled: boolean;
  private readonly working: MeltFurnace[];
  private readonly furnaces: MeltFurnace[];
  private readonly pieces: Map<string, number>;
  private readonly flasks: Map<string, FlaskUse>;
  /** The furnaces that stand empty in some round. */
  private readonly idle: MeltFurnace[];
  /** By family: what is left, and how much of that the day could still mould. */
  private readonly leftKg = new Map<string, number>();
  private readonly mouldableKg = new Map<string, number>();
  /** By family that is melted: the most room left in one heat, and in the heats of one round together. */
  private readonly freeKg = new Map<string, { inHeat: number; inRound: number }>();

  constructor(
    backlog: Backlog,
    days: readonly PlannedDay[],
    day: Day,
    left: readonly { work: Work; pieces: number }[],
  ) {
    this.heats = days.at(-1)?.heats ?? [];
    this.isFirst = days.length <= 1;
    this.furnaces = furnacesOn(backlog, day);
    this.isSettled = !!days.at(-1)?.fixed?.length;
    this.pieces = piecesIn(backlog, this.heats);
    for (const [key, pieces] of mouldedOn(backlog, day)) addTo(this.pieces, key, pieces);
    this.flasks = flasksOn(backlog, days, day);

    this.working = workingOn(backlog, day);
    this.idle = this.working.filter(
      (furnace) =>
        this.heats.filter((heat) => heat.furnace === furnace.id).length <
        openRounds(furnace, backlog.shop.rounds),
    );
    for (const { work, pieces } of left) {
      if (lastingReason(work, this.furnaces, backlog.shop.rounds)) continue;
      const moulds = mouldable(work, this.pieces.get(work.line.key) ?? 0, this.flasks);
      addTo(this.leftKg, work.family.name, pieces * work.pouredKg);
      addTo(this.mouldableKg, work.family.name, Math.min(pieces, moulds) * work.pouredKg);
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
    if (lastingReason(work, this.working, 1)) return { kind: 'furnacesOut' };
    const reason = this.rareFamilyReason(work) ?? this.mouldingReason(work);
    const furnace = work.line.onlyIn?.melt;
    if (reason || furnace !== undefined) return reason ?? { kind: 'onlyIn', furnace: furnace! };
    const melting = this.meltingReason(work);
    return this.isSettled && melting.kind === 'searchEnded' ? { kind: 'settled' } : melting;
  }

  private mouldingReason({ line, flask, flasksPerPiece }: Work): Reason | undefined {
    const { mouldsPerDay } = line.order;
    if (mouldsPerDay !== undefined && (this.pieces.get(line.key) ?? 0) >= mouldsPerDay)
      return { kind: 'mouldingLimit', mouldsPerDay };
    const use = flask ? this.flasks.get(flask) : undefined;
    const free = freeFlasks(use);
    if (free >= flasksPerPiece) return undefined;
    return { kind: 'flasks', type: use!.type, needed: flasksPerPiece, free, stock: use!.stock! };
  }

  /** More flasks or heats would not help a family that cannot fill the least charge of any furnace. */
  private rareFamilyReason(work: Work): Reason | undefined {
    const family = work.family.name;
    if (this.freeKg.has(family)) return undefined;
    return this.underMinimum(work, this.furnaces, this.leftKg.get(family)!);
  }

  private meltingReason(work: Work): Reason {
    const { pouredKg } = work;
    const family = work.family.name;
    const shared = isShared(work, this.furnaces);
    const freeKg = this.freeKg.get(family)?.[shared ? 'inRound' : 'inHeat'];
    if (freeKg !== undefined && fits(pouredKg, freeKg)) return { kind: 'searchEnded' };
    if (shared) return { kind: 'noRoundFree', pouredKg };

    const waitingKg = this.mouldableKg.get(family)!;
    const minKg = this.leastCharge(work, this.idle);
    if (minKg !== undefined)
      return (
        this.underMinimum(work, this.idle, waitingKg) ??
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

  private underMinimum(work: Work, furnaces: readonly MeltFurnace[], waitingKg: number): Reason | undefined {
    const minKg = this.leastCharge(work, furnaces) ?? 0;
    return fits(minKg, waitingKg)
      ? undefined
      : { kind: 'underMinimum', family: work.family.name, waitingKg, minKg };
  }

  /** The lightest heat that one of `furnaces` may make with this piece. Missing where none holds it. */
  private leastCharge(
    { line, family, pouredKg }: Work,
    furnaces: readonly MeltFurnace[],
  ): number | undefined {
    const takers = furnaces.filter((furnace) => fits(pouredKg, capacityKg(furnace, family.name)));
    if (takers.length === 0) return undefined;
    return line.pourToday && this.isFirst ? 0 : Math.min(...takers.map(({ minKg = 0 }) => minKg));
  }
}
