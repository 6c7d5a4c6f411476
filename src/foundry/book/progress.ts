// A line's pieces, counted by what was last recorded of them.
import { sum } from '../lists';
import type { Line } from '../order';
import type { RouteOf } from './route';
import { pourStateOf } from './stage';

const RECORDED_STAGES = ['moulding', 'melting', 'grinding', 'treatment'] as const;
export type RecordedStage = (typeof RECORDED_STAGES)[number];

/** The step that a piece was last through. A stage that comes again on a route has its pass: `treatment 2`. */
export type Mark = RecordedStage | `${RecordedStage} ${number}`;

/** What is known of a piece. `unrecorded` pieces wait at the stage that their order names. */
export type Standing = Mark | 'scrapped' | 'unrecorded';

/**
 * Each piece counts once, under its latest record. `scrapped` pieces wait to be poured again, unless spares stand in.
 * `moulding` stands apart: it tells how many of the pieces that wait to be poured have their moulds.
 */
export type Progress = Partial<Record<Mark | 'scrapped', number>>;

export function isRecordedStage(stage: string): stage is RecordedStage {
  return (RECORDED_STAGES as readonly string[]).includes(stage);
}

/** Whether a record says that the casting exists. */
export function isCast(standing: Standing): standing is Mark {
  return standing !== 'scrapped' && standing !== 'unrecorded' && standing !== 'moulding';
}

export function markOf(stage: RecordedStage, pass: number): Mark {
  return pass > 1 ? `${stage} ${pass}` : stage;
}

export function stepOf(mark: Mark): { stage: RecordedStage; pass: number } {
  const [stage, pass = '1'] = mark.split(' ');
  return { stage: stage as RecordedStage, pass: Number(pass) };
}

/** The recorded castings, which moulds are not. */
export function marksOf({ progress = {} }: Line): [Mark, number][] {
  return (Object.entries(progress) as [Standing, number][]).filter(
    (entry): entry is [Mark, number] => isCast(entry[0]) && entry[1] > 0,
  );
}

/** Sound castings with a record. After a quantity is lowered, they may be more than the line has. */
export function madeOf(line: Line): number {
  return line.progress ? sum(marksOf(line), ([, pieces]) => pieces) : 0;
}

/** All the pieces that the line answers for. */
export function piecesOf(line: Line): number {
  const pieces = line.order.quantity + (line.booked ?? 0);
  return line.unlisted ? Math.min(pieces, madeOf(line) + (line.progress?.scrapped ?? 0)) : pieces;
}

/**
 * The pieces that no sound casting stands for yet, with what is left of the line's `spares`.
 * Scrap uses up the spares first. That scrap stays on record, and only the rest waits to be poured again.
 */
export function unmadeOf(line: Line, spares = 0): { scrapped: number; unrecorded: number } {
  const lost = line.progress?.scrapped ?? 0;
  const unmade = Math.max(0, piecesOf(line) + Math.max(0, spares - lost) - madeOf(line));
  const scrapped = Math.min(unmade, Math.max(0, lost - spares));
  return { scrapped, unrecorded: unmade - scrapped };
}

/** Whether the line's pieces without a record are castings, on the word of its order's stage. */
export function isPouredByStage(line: Line, routeOf: RouteOf): boolean {
  return !line.castOnRecord && pourStateOf(line.order, routeOf) === 'poured';
}

/** A copy of the line that stands for only some of its pieces. */
export function partOf(line: Line, quantity: number): Line {
  if (quantity === line.order.quantity) return line;
  const order = { ...line.order, quantity };
  return { ...line, order, progress: undefined, booked: undefined, unlisted: undefined };
}

/** Cuts a line down to the pieces that wait to be poured, which may be none. */
export function toPourFinder(
  routeOf: RouteOf,
  sparesOf: (line: Line) => number = () => 0,
): (line: Line) => Line {
  return (line) => {
    const { scrapped, unrecorded } = unmadeOf(line, sparesOf(line));
    return partOf(line, scrapped + (isPouredByStage(line, routeOf) ? 0 : unrecorded));
  };
}

export interface Move {
  from: Standing;
  to: Standing;
  pieces: number;
}

/** A count that falls to 0 stays, as the trace that its stage is being recorded. */
export function withMoves(line: Line, moves: readonly Move[]): Line {
  const progress = { ...line.progress };
  for (const { from, to, pieces } of moves) {
    if (from !== 'unrecorded') progress[from] = (progress[from] ?? 0) - pieces;
    if (to !== 'unrecorded') progress[to] = (progress[to] ?? 0) + pieces;
  }
  return { ...line, progress };
}
