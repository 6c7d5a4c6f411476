// The scrap allowance: spare pieces that are poured beyond a line's quantity.
// They are worked out and never stored, so no new day or import can add them again.
import type { Line } from '../order';
import type { Shop } from '../shop';
import { isPouredByStage, madeOf, piecesOf } from './progress';
import { routeFinder } from './route';

/** Over the line's whole life, rounded up. */
export function allowanceOf(line: Line, shop: Shop): number {
  const percent = line.order.scrapPercent ?? shop.scrapPercent ?? 0;
  return line.unlisted || percent === 0 ? 0 : Math.ceil((piecesOf(line) * percent) / 100 - 1e-9);
}

/** The spares that a heat may be recorded with. Nobody knows of any for a line that its file calls poured. */
export function pourableSparesFinder(shop: Shop): (line: Line) => number {
  const routeOf = routeFinder(shop);
  return (line) => (isPouredByStage(line, routeOf) ? 0 : allowanceOf(line, shop));
}

/** The spares that plans count with: none once the ordered pieces are poured, since no heat is made for spares alone. */
export function sparesFinder(shop: Shop): (line: Line) => number {
  const sparesOf = pourableSparesFinder(shop);
  return (line) => (madeOf(line) < piecesOf(line) ? sparesOf(line) : 0);
}
