// What a later export means for the pieces that are recorded here.
import { sum } from '../lists';
import type { Line, QuantityKind } from '../order';
import type { Booking } from './booking';
import {
  isCast,
  isPouredByStage,
  isRecordedStage,
  madeOf,
  marksOf,
  unmadeOf,
  withMoves,
  type Mark,
  type Move,
  type RecordedStage,
} from './progress';
import { nextMark, placeAfter, placeNamed, type Route } from './route';
import { pourStateOf } from './stage';
import { isBehind, portionsOf } from './waiting';

/** How a file's quantity and stage are to be taken. */
export interface Terms {
  kind: QuantityKind;
  booking?: Booking;
  /** The shop records its heats, so a stage makes no castings. */
  heatsRecorded: boolean;
}

/** `line` has the later order, and still the records of `old`. */
export function withUpdatedProgress(old: Line, line: Line, terms: Terms, route: Route): Line {
  const [before = 0, after = 0] = [old, line].map(({ order }) => placeNamed(route, order.stage));
  if (terms.heatsRecorded && line.order.quantity > old.order.quantity && isPouredByStage(old, () => route)) {
    // The stage vouches for the pieces that the line had, and not for those that it gains.
    old = { ...withStageOnRecord(old, before, route), castOnRecord: true };
    line = { ...line, progress: old.progress };
  }
  const booked = terms.kind === 'open' ? bookedAfter(old, line, route, terms.booking) : 0;
  const isCastOnRecord =
    terms.heatsRecorded &&
    !isPouredByStage(old, () => route) &&
    pourStateOf(line.order, () => route) === 'poured' &&
    (booked > 0 || unmadeOf(withBooked(line, booked)).unrecorded > 0);
  line = { ...line, castOnRecord: isCastOnRecord || undefined };
  if (!line.progress) return line;
  line = withoutPouredMoulds(old, line, terms, booked, route);
  if (after > before) return withBooked(overtaken(line, before, after, route), booked);
  const isSetBack = after < before && isPouredByStage(old, () => route);
  return withBooked(isSetBack ? setBack(withBooked(line, booked), before, route) : line, booked);
}

/** Moulds are gone once the file knows of their pour, which nobody recorded here. */
function withoutPouredMoulds(old: Line, line: Line, terms: Terms, booked: number, route: Route): Line {
  const moulded = line.progress?.moulding ?? 0;
  if (moulded === 0) return line;
  const [wasPoured, isPoured] = [old, line].map((one) => isPouredByStage(one, () => route));
  const newlyBooked = booked - (old.booked ?? 0);
  const mayBePoured = terms.kind === 'open' && terms.booking?.at !== 'delivery';
  const fall = mayBePoured ? old.order.quantity - line.order.quantity - newlyBooked : 0;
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
function bookedAfter(old: Line, line: Line, route: Route, booking?: Booking): number {
  const booked = old.booked ?? 0;
  const fall = old.order.quantity - line.order.quantity;
  // A quantity that has not moved may be from the same export as before, which knows of no later heat.
  const isNews = fall !== 0 || old.unlisted;
  if (booking?.at === 'pour' && isNews && !isPouredByStage(old, () => route)) return madeOf(old);
  if (fall <= 0) return booked - Math.min(-fall, Math.max(0, booked - madeOf(old)));
  // Pieces that replace scrap lag behind the order's stage, and are not the ones that have left.
  const named = placeNamed(route, old.order.stage) ?? 0;
  const ahead = sum(marksOf(old), ([mark, pieces]) =>
    isBehind(route, placeAfter(route, mark), named) ? 0 : pieces,
  );
  const bookable = booking?.at === 'delivery' ? booking.deliverable(old) : ahead;
  return booked + Math.min(fall, Math.max(0, bookable - booked));
}

/**
 * A stage that the file has advanced takes along the recorded pieces that it has passed: nobody recorded
 * their step. Where some recorded pieces have got as far, it speaks of those, and the others stay.
 */
function overtaken(line: Line, before: number, after: number, route: Route): Line {
  const marks = marksOf(line).filter(([mark]) => !isBehind(route, placeAfter(route, mark), before));
  if (!marks.every(([mark]) => isBehind(route, placeAfter(route, mark), after))) return line;
  const to = line.castOnRecord ? markBefore(route, after) : 'unrecorded';
  const moves = marks.map(([from, pieces]): Move => ({ from, to, pieces }));
  // Scrap that spare pieces made up for must not wait again when their record goes.
  const madeUp = (line.progress?.scrapped ?? 0) - unmadeOf(line).scrapped;
  if (madeUp > 0 && !line.castOnRecord) moves.push({ from: 'scrapped', to: 'unrecorded', pieces: madeUp });
  return withMoves(line, moves);
}

/** A stage that goes back while scrap is being replaced speaks of the replacements. The other pieces stay. */
function setBack(line: Line, before: number, route: Route): Line {
  const lags = marksOf(line).some(([mark]) => isBehind(route, placeAfter(route, mark), before));
  return unmadeOf(line).scrapped > 0 || lags ? withStageOnRecord(line, before, route) : line;
}

/** The line with a record for the castings that only the stage at `place` tells of. */
function withStageOnRecord(line: Line, place: number, route: Route): Line {
  const pieces = unmadeOf(line).unrecorded;
  return withMoves(line, [{ from: 'unrecorded', to: markBefore(route, place), pieces }]);
}

/** The last step with a record that castings at `place` have been through. */
function markBefore(route: Route, place: number): Mark {
  const last = route.slice(0, place).findLastIndex((stage) => isRecordedStage(stage) && stage !== 'moulding');
  return last < 0 ? 'melting' : nextMark(route, last, route[last] as RecordedStage);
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
