// The order in which heats are melted. Heats keep their furnaces, and no furnace may be down.
import { dayAfter, workingDaysFrom, type Day } from '../../../foundry/calendar';
import { greatest, groupBy, sum } from '../../../foundry/lists';
import type { Steps } from '../../steps';
import { capacityKg, fits, type Heat, type MeltFurnace } from '../problem';
import { compareDays, type Backlog, type PlannedDay, type Work } from './backlog';
import { furnacesOf } from './problems';

/** Heats that must stay in one round. */
type Block = Heat[];

export function isShared({ pouredKg, family }: Work, furnaces: readonly MeltFurnace[]): boolean {
  return !furnaces.some((furnace) => fits(pouredKg, capacityKg(furnace, family.name)));
}

/**
 * Puts a day's heats in order: each furnace melts a family's heats one after another, the most urgent
 * family first. Shared castings can make that impossible; then the fewest changes of family win.
 */
export function sequenced(backlog: Backlog, heats: readonly Heat[], asking: boolean): Heat[] {
  const furnaces = furnacesOf(backlog.shop);
  const urgent = byUrgency(backlog, heats, asking);
  const holdsShare = ({ pours }: Heat): boolean =>
    pours.some(({ order }) => isShared(backlog.work.get(order)!, furnaces));
  const blocks = [
    ...groupBy(urgent, (heat) => (holdsShare(heat) ? `${heat.round} ${heat.family}` : heat)).values(),
  ];
  const sharedFirst = blocks.toSorted((first, second) => second.length - first.length);
  const sharedLast = blocks.toSorted((first, second) => first.length - second.length);
  const sharedFirstInFamily = [
    ...groupBy([...blocks, ...sharedFirst], ([heat]) => heat!.family).values(),
  ].flatMap((twice) => twice.slice(twice.length / 2));
  // Moving whole rounds always fits the day.
  const wholeRounds = [...groupBy(urgent, ({ round }) => round).values()];

  const place = ({ furnace }: Heat): number => furnaces.findIndex(({ id }) => id === furnace);
  return [
    inRounds(blocks, true),
    inRounds(sharedFirstInFamily, true),
    inRounds(blocks, false),
    inRounds(sharedFirst, true),
    inRounds(sharedLast, true),
    inRounds(wholeRounds, true),
  ]
    .filter((option) => greatest(option, ({ round }) => round + 1) <= backlog.shop.rounds)
    .map((option) =>
      option.sort((first, second) => first.round - second.round || place(first) - place(second)),
    )
    .reduce((best, option) => (familyChanges(option) < familyChanges(best) ? option : best));
}

/**
 * Lays the rounds of the whole book onto working days: those with a line that was asked for, then by due
 * date. Among rounds that are late on any day, or on none, the search's order of priority stands.
 */
export function* onWorkingDays(backlog: Backlog, heats: readonly Heat[], first: Day): Steps<PlannedDay[]> {
  const { calendar, rounds: roundsPerDay } = backlog.shop;
  const rounds = [...groupBy(heats, ({ round }) => round).values()];
  const dates = [first];
  for (; dates.length * roundsPerDay < rounds.length; yield)
    dates.push(...workingDaysFrom(calendar, dayAfter(dates.at(-1)!, 1), 1));
  const [overdue, last] = [dayAfter(first, -1), dates.at(-1)!];

  const ranked: (Urgency & { round: Heat[] })[] = [];
  for (const round of rounds) {
    const { asked, due } = urgencyOf(backlog, round, true);
    ranked.push({ round, asked, due: due < overdue ? overdue : due > last ? last : due });
    yield;
  }
  ranked.sort(mostUrgentFirst);
  yield;
  return dates.map((day, index) => ({
    day,
    heats: ranked
      .slice(index * roundsPerDay, (index + 1) * roundsPerDay)
      .flatMap(({ round }, inDay) => round.map((heat) => ({ ...heat, round: inDay }))),
  }));
}

interface Urgency {
  /** Holds a line that the user asked for. */
  asked: boolean;
  /** The earliest due date. */
  due: Day;
}

function urgencyOf({ work }: Backlog, heats: readonly Heat[], asking: boolean): Urgency {
  const contents = heats.flatMap(({ pours }) => pours.map(({ order }) => work.get(order)!));
  return {
    asked: asking && contents.some(({ line }) => line.pourToday),
    due: contents.map(({ due }) => due).reduce((earliest, due) => (due < earliest ? due : earliest)),
  };
}

function mostUrgentFirst(first: Urgency, second: Urgency): number {
  return Number(second.asked) - Number(first.asked) || compareDays(first.due, second.due);
}

/** Family by family, in the order of each family's most urgent heat. */
function byUrgency(backlog: Backlog, heats: readonly Heat[], asking: boolean): Heat[] {
  const ranked = heats
    .map((heat) => ({ heat, ...urgencyOf(backlog, [heat], asking) }))
    .sort(mostUrgentFirst)
    .map(({ heat }) => heat);
  return [...groupBy(ranked, ({ family }) => family).values()].flat();
}

/** Gives each block in turn the first round in which its furnaces are free, or are done with all earlier blocks. */
function inRounds(blocks: readonly Block[], fillGaps: boolean): Heat[] {
  const busy = new Map(blocks.flat().map(({ furnace }) => [furnace, [] as boolean[]]));
  return blocks.flatMap((block) => {
    const timetables = block.map(({ furnace }) => busy.get(furnace)!);
    let round = fillGaps ? 0 : greatest(timetables, (timetable) => timetable.length);
    while (timetables.some((timetable) => timetable[round])) round++;
    for (const timetable of timetables) timetable[round] = true;
    return block.map((heat) => ({ ...heat, round }));
  });
}

function familyChanges(heats: readonly Heat[]): number {
  return sum(
    groupBy(heats, ({ furnace }) => furnace).values(),
    (run) => run.filter((heat, at) => at > 0 && heat.family !== run[at - 1]!.family).length,
  );
}
