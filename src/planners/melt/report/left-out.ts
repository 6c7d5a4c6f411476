import { compareDays, type Day } from '../../../foundry/calendar';
import { sum } from '../../../foundry/lists';
import type { Steps } from '../../steps';
import { labelOf } from '../../label';
import { piecesThatFit } from '../../units';
import { capacityKg, type MeltFurnace } from '../problem';
import type { LeftOut } from './index';
import {
  flasksOn,
  heatsOf,
  mouldedOn,
  mouldKgOf,
  piecesIn,
  type Backlog,
  type PlannedDay,
  type Work,
} from '../from-scenario/backlog';
import { furnacesOf } from '../from-scenario/day-problem';
import { LastDay, lastingReason, mouldable, workingOn } from './reasons';

/** Every line with pieces that `days` do not pour, by due date. `cutShort`: days that were asked for are missing. */
export function* leftOutOf(
  backlog: Backlog,
  days: readonly PlannedDay[],
  { today, lastDay, cutShort }: { today: Day; lastDay: Day; cutShort: boolean },
): Steps<LeftOut[]> {
  const furnaces = furnacesOf(backlog.shop);
  const { rounds } = backlog;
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
    let reason = lastingReason(work, furnaces, rounds);
    const asked = !!work.line.pourToday;
    const canPourToday =
      !reason &&
      !asked &&
      (work.line.order.earliest ?? firstDay) <= firstDay &&
      (onFirstDay.get(work.line.key) ?? 0) <
        Math.min(
          work.line.order.quantity,
          mouldable(work, moulded.get(work.line.key) ?? 0, stock),
          rounds * piecesPerRound(work, working),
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

function piecesPerRound(work: Work, furnaces: readonly MeltFurnace[]): number {
  const piecesIn = (kg: number): number =>
    Math.round((piecesThatFit(mouldKgOf(work), kg) * mouldKgOf(work)) / work.pouredKg);
  const capacities = furnaces.map((furnace) => capacityKg(furnace, work.family.name));
  return sum(capacities, piecesIn) || piecesIn(sum(capacities, (kg) => kg));
}
