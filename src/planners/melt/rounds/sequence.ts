// The order in which a day's heats are melted. Heats keep their furnaces.
import { greatest, groupBy, sum } from '../../../foundry/lists';
import { washesOf } from '../../../foundry/shop/washes';
import { fits } from '../../units';
import { isShare } from '../tickets';
import { capacityKg, type Heat, type MeltFurnace } from '../problem';
import { mouldKgOf, type Backlog, type PlannedDay, type Work } from '../from-scenario/backlog';
import { mostUrgentFirst, urgencyOf } from './urgency';

/** Heats that must stay in one round. */
type Block = Heat[];

export function isShared(work: Work, furnaces: readonly MeltFurnace[]): boolean {
  return !furnaces.some((furnace) => fits(mouldKgOf(work), capacityKg(furnace, work.family.name)));
}

/**
 * Puts a day's heats in order: each furnace melts a family's heats one after another, the most urgent
 * family first. Shared castings can make that impossible; then the fewest changes of family win.
 * A plan that aims to be on time, or has wash heats to mind, has chosen its rounds, and keeps them.
 */
export function sequenced(
  backlog: Backlog,
  { heats: all, fixed = [] }: PlannedDay,
  furnaces: readonly MeltFurnace[],
  asking: boolean,
): Heat[] {
  const place = ({ furnace }: Heat): number => furnaces.findIndex(({ id }) => id === furnace);
  const inOrder = (heats: readonly Heat[]): Heat[] =>
    heats.toSorted((first, second) => first.round - second.round || place(first) - place(second));
  if (backlog.aim === 'onTime' || washesOf(backlog.shop).length > 0) return inOrder(all);
  const holdsShare = ({ pours }: Heat): boolean => pours.some((pour) => isShare(backlog, pour));
  // A casting that is shared only because a larger furnace is down may not leave its round.
  const isStopgap = (heat: Heat): boolean =>
    heat.pours.some((pour) => isShare(backlog, pour) && !isShared(backlog.work.get(pour.order)!, furnaces));
  const stays = (heat: Heat): boolean =>
    fixed.some(({ place, turn }) => place === heat.furnace && turn === heat.round) ||
    (holdsShare(heat) && all.some((other) => other.round === heat.round && isStopgap(other)));
  const staying = all.filter(stays);
  const urgent = byUrgency(
    backlog,
    all.filter((heat) => !staying.includes(heat)),
    asking,
  );
  const inRounds = (blocks: readonly Block[], fillGaps: boolean): Heat[] => [
    ...staying,
    ...seated(blocks, fillGaps, furnaces, staying),
  ];
  const blocks = [
    ...groupBy(urgent, (heat) => (holdsShare(heat) ? `${heat.round} ${heat.family}` : heat)).values(),
  ];
  const sharedFirst = blocks.toSorted((first, second) => second.length - first.length);
  const sharedLast = blocks.toSorted((first, second) => first.length - second.length);
  const sharedFirstInFamily = [
    ...groupBy([...blocks, ...sharedFirst], ([heat]) => heat!.family).values(),
  ].flatMap((twice) => twice.slice(twice.length / 2));

  const wholeRounds = [...groupBy(urgent, ({ round }) => round).values()];

  const { rounds } = backlog;
  return [
    inRounds(blocks, true),
    inRounds(sharedFirstInFamily, true),
    inRounds(blocks, false),
    inRounds(sharedFirst, true),
    inRounds(sharedLast, true),
    inRounds(wholeRounds, true),
    [...all],
  ]
    .filter((option) => greatest(option, ({ round }) => round + 1) <= rounds)
    .map(inOrder)
    .reduce((best, option) => (familyChanges(option) < familyChanges(best) ? option : best));
}

/** Family by family, in the order of each family's most urgent heat. */
export function byUrgency(backlog: Backlog, heats: readonly Heat[], asking: boolean): Heat[] {
  const ranked = heats
    .map((heat) => ({ heat, ...urgencyOf(backlog, [heat], asking) }))
    .sort(mostUrgentFirst)
    .map(({ heat }) => heat);
  return [...groupBy(ranked, ({ family }) => family).values()].flat();
}

/** Gives each block in turn the first round in which its furnaces are free, or are done with all earlier blocks. */
function seated(
  blocks: readonly Block[],
  fillGaps: boolean,
  furnaces: readonly MeltFurnace[],
  staying: readonly Heat[],
): Heat[] {
  const busy = new Map(furnaces.map(({ id }) => [id, [] as boolean[]]));
  for (const { id, downRounds = [] } of furnaces) for (const round of downRounds) busy.get(id)![round] = true;
  for (const { furnace, round } of staying) busy.get(furnace)![round] = true;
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
