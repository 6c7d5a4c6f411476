import { dayAfter, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { groupBy, range } from '../../../foundry/lists';
import { ticketsOf } from '../../../foundry/tickets';
import type { Steps } from '../../steps';
import type { Heat } from '../problem';
import type { Backlog, PlannedDay } from './backlog';
import { mostUrgentFirst, urgencyOf, type Urgency } from './urgency';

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
  const { calendar, rounds: roundsPerDay } = backlog.shop;
  const rounds = [...groupBy(heats, ({ round }) => round).values()];
  const dates: Day[] = [];
  const freeRounds: number[][] = [];
  for (
    let room = 0;
    dates.length === 0 || room < rounds.length || dates.at(-1)! < (settled.at(-1)?.day ?? first);
    yield
  ) {
    const day = dates.length === 0 ? first : workingDaysFrom(calendar, dayAfter(dates.at(-1)!, 1), 1)[0]!;
    const taken = [
      ...(settled.find((other) => other.day === day)?.heats.map(({ round }) => round) ?? []),
      ...ticketsOf(backlog.done, 'melt', day).map(({ turn }) => turn),
    ];
    dates.push(day);
    freeRounds.push(range(roundsPerDay).filter((round) => !taken.includes(round)));
    room += freeRounds.at(-1)!.length;
  }
  const [overdue, last] = [dayAfter(first, -1), dates.at(-1)!];

  const ranked: (Urgency & { round: Heat[] })[] = [];
  for (const round of rounds) {
    const { asked, due } = urgencyOf(backlog, round, true);
    ranked.push({ round, asked, due: due < overdue ? overdue : due > last ? last : due });
    yield;
  }
  ranked.sort(mostUrgentFirst);
  yield;
  let next = 0;
  return dates.map((day, index) => {
    const fixed = settled.find((other) => other.day === day)?.heats ?? [];
    const laid = freeRounds[index]!.flatMap(
      (round) => ranked[next++]?.round.map((heat) => ({ ...heat, round })) ?? [],
    );
    return {
      day,
      heats: [...fixed, ...laid],
      fixed: fixed.map(({ furnace, round }) => ({ place: furnace, turn: round })),
    };
  });
}
