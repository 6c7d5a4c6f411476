// The work that a department has before it.
import { partOf } from '../../foundry/book/progress';
import { routeFinder } from '../../foundry/book/route';
import { stagingOf, waitingAt, type Waiting } from '../../foundry/book/waiting';
import type { Scenario } from '../../foundry/scenario';
import type { Cycle } from '../../foundry/shop/treatment';

/** Pieces of one line whose next recorded stage is the department's, and that can be there during the day. */
export interface ReadyPieces {
  /** The line's key. A line comes once. */
  line: string;
  pieces: number;
  /** For a load. Of a line that waits for several cycles, one counts: that of its settled load, else the furthest on. */
  cycle?: Cycle;
  /** The pieces that wait for the line's other cycles. */
  others?: { pieces: number; cycle?: Cycle }[];
}

/** The one plan says which pieces are `ready`. A department that plans alone goes by the book's stages. */
export function workAt(
  { book, shop }: Scenario,
  stage: 'treatment' | 'grinding',
  ready?: readonly ReadyPieces[],
): Waiting {
  if (!ready) return waitingAt(book, stage, routeFinder(shop));
  const piecesOf = new Map(ready.map(({ line, pieces }) => [line, pieces]));
  return {
    lines: book.flatMap((line) => {
      const pieces = piecesOf.get(line.key);
      return pieces && !line.hold ? partOf(line, pieces) : [];
    }),
    wholeBook: false,
    unknownWords: stagingOf(book, routeFinder(shop)).unknownWords,
  };
}
