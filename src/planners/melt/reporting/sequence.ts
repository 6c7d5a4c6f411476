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

/** Lays the rounds of the whole book onto working days, those that hold a line that was asked for first. */
export function* onWorkingDays(backlog: Backlog, heats: readonly Heat[], first: Day): Steps<PlannedDay[]> {
  const { calendar, rounds: roundsPerDay } = backlog.shop;
  const asked = (round: Heat[]): number =>
    Number(round.some(({ pours }) => pours.some(({ order }) => backlog.work.get(order)!.line.pourToday)));
  const rounds = [...groupBy(heats, ({ round }) => round).values()]
    .map((round) => ({ round, asked: asked(round) }))
    .sort((earlier, later) => later.asked - earlier.asked);
  const days: PlannedDay[] = [];
  for (let at = 0; at < rounds.length; at += roundsPerDay) {
    yield;
    const day = workingDaysFrom(calendar, at === 0 ? first : dayAfter(days.at(-1)!.day, 1), 1)[0]!;
    const ofDay = rounds
      .slice(at, at + roundsPerDay)
      .flatMap(({ round }, index) => round.map((heat) => ({ ...heat, round: index })));
    days.push({ day, heats: ofDay });
  }
  return days;
}

/** Family by family. The most urgent heat holds a line that was asked for, or else the earliest due date. */
function byUrgency({ work }: Backlog, heats: readonly Heat[], asking: boolean): Heat[] {
  const ranked = heats
    .map((heat) => {
      const contents = heat.pours.map(({ order }) => work.get(order)!);
      const asked = Number(asking && contents.some(({ line }) => line.pourToday));
      const due = contents.map(({ due }) => due).reduce((first, other) => (other < first ? other : first));
      return { heat, asked, due };
    })
    .sort((first, second) => second.asked - first.asked || compareDays(first.due, second.due))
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
