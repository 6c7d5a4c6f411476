// What a later export means for the pieces that are recorded here.
import { sum } from '../lists';
import type { Line, QuantityKind } from '../order';
import {
  isCast,
  isRecordedStage,
  madeOf,
  marksOf,
  unmadeOf,
  withMoves,
  type Move,
  type RecordedStage,
} from './progress';
import { nextMark, placeAfter, placeNamed, type Route } from './route';
import { pourStateOf } from './stage';
import { isBehind, portionsOf } from './waiting';

/** `line` has the later order, and still the records of `old`. */
export function withUpdatedProgress(old: Line, line: Line, kind: QuantityKind, route: Route): Line {
  if (!line.progress) return line;
  line = withoutPouredMoulds(old, line, kind, route);
  const booked = kind === 'open' ? bookedAfter(old, line, route) : 0;
  const [before = 0, after = 0] = [old, line].map(({ order }) => placeNamed(route, order.stage));
  if (after > before) return withBooked(overtaken(line, before, after, route), booked);
  return withBooked(after < before ? setBack(withBooked(line, booked), before, route) : line, booked);
}

/** Moulds are gone once the file knows of their pour, which nobody recorded here. */
function withoutPouredMoulds(old: Line, line: Line, kind: QuantityKind, route: Route): Line {
  const moulded = line.progress?.moulding ?? 0;
  if (moulded === 0) return line;
  const [wasPoured, isPoured] = [old, line].map(({ order }) => pourStateOf(order, () => route) === 'poured');
  const newlyBooked = bookedAfter(old, line, route) - (old.booked ?? 0);
  const fall = kind === 'open' ? old.order.quantity - line.order.quantity - newlyBooked : 0;
  const pieces = isPoured && !wasPoured ? moulded : Math.min(moulded, fall);
  return pieces > 0 ? withMoves(line, [{ from: 'moulding', to: 'unrecorded', pieces }]) : line;
}

/** Only pieces with a record are followed beyond the file's quantity. */
function withBooked(line: Line, wanted: number): Line {
  const booked = Math.min(wanted, madeOf(line) + (line.progress?.scrapped ?? 0));
  return { ...line, booked: booked || undefined };
}

/**
 * An open quantity falls once the ERP has booked recorded pieces, so they must not come off a second
 * time. It rises again when the ERP hears that some of them are scrap.
 */
function bookedAfter(old: Line, line: Line, route: Route): number {
  const booked = old.booked ?? 0;
  const fall = old.order.quantity - line.order.quantity;
  if (fall <= 0) return booked - Math.min(-fall, Math.max(0, booked - madeOf(old)));
  // Pieces that replace scrap lag behind the order's stage, and are not the ones that have left.
  const named = placeNamed(route, old.order.stage) ?? 0;
  const ahead = sum(marksOf(old), ([mark, pieces]) =>
    isBehind(route, placeAfter(route, mark), named) ? 0 : pieces,
  );
  return booked + Math.min(fall, Math.max(0, ahead - booked));
}

/**
 * A stage that the file has advanced takes along the recorded pieces that it has passed: nobody recorded
 * their step. Where some recorded pieces have got as far, it speaks of those, and the others stay.
 */
function overtaken(line: Line, before: number, after: number, route: Route): Line {
  const marks = marksOf(line).filter(([mark]) => !isBehind(route, placeAfter(route, mark), before));
  if (!marks.every(([mark]) => isBehind(route, placeAfter(route, mark), after))) return line;
  const moves = marks.map(([from, pieces]): Move => ({ from, to: 'unrecorded', pieces }));
  // Scrap that spare pieces made up for must not wait again when their record goes.
  const madeUp = (line.progress?.scrapped ?? 0) - unmadeOf(line).scrapped;
  if (madeUp > 0) moves.push({ from: 'scrapped', to: 'unrecorded', pieces: madeUp });
  return withMoves(line, moves);
}

/** A stage that goes back while scrap is being replaced speaks of the replacements. The other pieces stay. */
function setBack(line: Line, before: number, route: Route): Line {
  const lags = marksOf(line).some(([mark]) => isBehind(route, placeAfter(route, mark), before));
  const { scrapped, unrecorded: pieces } = unmadeOf(line);
  const place = route
    .slice(0, before)
    .findLastIndex((stage) => isRecordedStage(stage) && stage !== 'moulding');
  if ((scrapped === 0 && !lags) || place < 0) return line;
  return withMoves(line, [
    { from: 'unrecorded', to: nextMark(route, place, route[place] as RecordedStage), pieces },
  ]);
}

/** The line without the pieces that its file no longer counts: those furthest on. */
export function withoutBooked(line: Line, route: Route): Line {
  let left = line.booked ?? 0;
  if (left === 0) return line;
  const moves: Move[] = [];
  for (const { standing, pieces } of portionsOf(line, route).reverse()) {
    if (!isCast(standing)) continue;
    moves.push({ from: standing, to: 'unrecorded', pieces: Math.min(left, pieces) });
    left = Math.max(0, left - pieces);
  }
  return withBooked(withMoves(line, moves), left);
}

/** A line that the file lacks, kept for the castings that exist. Nothing more is poured for it. */
export function unlistedLine(line: Line): Line {
  return line.unlisted ? line : { ...line, unlisted: true, progress: { ...line.progress, scrapped: 0 } };
}
