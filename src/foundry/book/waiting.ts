// Where the pieces of a line are, and so which planner has them.
import { sum } from '../lists';
import type { Line } from '../order';
import {
  isPouredByStage,
  isRecordedStage,
  marksOf,
  partOf,
  piecesOf,
  unmadeOf,
  type RecordedStage,
  type Standing,
} from './progress';
import { placeAfter, placeNamed, type Route, type RouteOf } from './route';
import { pourStateOf, stageOf, type Stage } from './stage';

/** Pieces of one line of which the same is known. */
export interface Portion {
  standing: Standing;
  pieces: number;
  /** The place on the route of the first stage that they have before them. */
  place: number;
  /** The stage whose planner has them: melting for all that are not poured. Missing where they are finished, or the order names a stage with no planner. */
  waitsFor?: RecordedStage;
}

/** Nobody records the stages between, so recorded pieces wait for the next one that has a planner. */
function stageAfter(route: Route, place: number): RecordedStage | undefined {
  return route
    .slice(place)
    .filter(isRecordedStage)
    .find((stage) => stage !== 'moulding' && stage !== 'melting');
}

/** Whether recorded pieces at `place` wait for a planner whose stage lies before the place `named`. */
export function isBehind(route: Route, place: number, named: number): boolean {
  const stage = stageAfter(route, place);
  return stage !== undefined && route.indexOf(stage, place) < named;
}

/**
 * They add up to `piecesOf(line)`: scrap, unrecorded pieces, moulded ones, then recorded castings in the order of the route.
 * Where more were made than are now wanted, those furthest on count. Unpoured `spares` come on top.
 */
export function portionsOf(line: Line, route: Route, spares = 0): Portion[] {
  const { scrapped, unrecorded } = unmadeOf(line, spares);
  const { stage: written = '' } = line.order;
  const named = stageOf(written);
  const namedPlace = placeNamed(route, written) ?? 0;
  const poured = isPouredByStage(line, () => route);
  // Scrap is replaced first, so the moulds are for that before any other piece.
  const moulded = Math.min(line.progress?.moulding ?? 0, scrapped + (poured ? 0 : unrecorded));
  const replaced = Math.min(moulded, scrapped);
  const portions: Portion[] = [
    { standing: 'scrapped', pieces: scrapped - replaced, place: 0, waitsFor: 'melting' },
    {
      standing: 'unrecorded',
      pieces: unrecorded - (moulded - replaced),
      place: line.castOnRecord ? 0 : namedPlace,
      waitsFor: !poured ? 'melting' : named && isRecordedStage(named) ? named : undefined,
    },
    { standing: 'moulding', pieces: moulded, place: placeAfter(route, 'moulding'), waitsFor: 'melting' },
  ];
  const recorded = marksOf(line)
    .map(([standing, pieces]) => ({ standing, pieces, place: placeAfter(route, standing) }))
    .sort((a, b) => a.place - b.place);
  let spare = Math.max(0, sum(recorded, ({ pieces }) => pieces) - piecesOf(line));
  for (const { standing, pieces, place } of recorded) {
    // The order's stage may know of steps that nobody records, such as shakeout.
    const known = isBehind(route, place, namedPlace) ? place : Math.max(place, namedPlace);
    portions.push({ standing, pieces: pieces - spare, place: known, waitsFor: stageAfter(route, place) });
    spare = Math.max(0, spare - pieces);
  }
  return portions.filter(({ pieces }) => pieces > 0);
}

/** Recorded pieces that a planner after melting still has. */
export function underWayOf(line: Line, route: Route): number {
  if (!line.progress) return 0;
  return sum(portionsOf(line, route), ({ standing, waitsFor, pieces }) =>
    standing !== 'unrecorded' && waitsFor && waitsFor !== 'melting' ? pieces : 0,
  );
}

export function recordsHeats(book: readonly Line[]): boolean {
  return book.some(({ progress }) => progress?.melting !== undefined);
}

/** What a book says of its stages. */
export interface Staging {
  /**
   * No line names a known stage and no heat is recorded. Treatment or grinding, when planned alone on the
   * command line, then takes all unrecorded pieces. To the one plan and the floor, they are not poured.
   */
  wholeBook: boolean;
  /** Stages that are not recognised, as written. Unless the book is taken whole, their lines are not planned. */
  unknownWords: string[];
}

export function stagingOf(book: readonly Line[], routeOf: RouteOf): Staging {
  const staged = book.map(({ order }) => order).filter(({ stage }) => stage?.trim());
  const unknown = staged.filter((order) => pourStateOf(order, routeOf) === 'unknown');
  return {
    wholeBook: unknown.length === staged.length && !recordsHeats(book),
    unknownWords: [...new Set(unknown.map(({ stage }) => stage!))],
  };
}

/** The work that waits at one stage after melting. */
export interface Waiting extends Staging {
  /** Each with only the pieces that wait here. Held lines are left out. */
  lines: Line[];
}

export function waitingAt(book: readonly Line[], stage: Stage, routeOf: RouteOf): Waiting {
  const staging = stagingOf(book, routeOf);
  const lines = book.flatMap((line) => {
    if (line.hold) return [];
    const portions = portionsOf(line, routeOf(line.order)).filter(
      ({ standing, waitsFor }) => waitsFor === stage || (staging.wholeBook && standing === 'unrecorded'),
    );
    const pieces = sum(portions, (portion) => portion.pieces);
    return pieces > 0 ? partOf(line, pieces) : [];
  });
  return { lines, ...staging };
}
