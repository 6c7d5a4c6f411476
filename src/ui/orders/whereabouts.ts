// Where the pieces of a line are, in the words of the order book.
import { addTo } from '../../foundry/lists';
import { t } from '../../messages';
import type { Line } from '../../foundry/order';
import type { Route } from '../../foundry/book/route';
import { stageOf } from '../../foundry/book/stage';
import { portionsOf } from '../../foundry/book/waiting';
import { stageName } from '../../foundry/shop/works';

/** Pieces by the stage that they wait for. Those at a stage of the shop's own are under its name. */
export function piecesByStage(line: Line, route: Route): Map<string, number> {
  const { stage: written = '' } = line.order;
  const pieces = new Map<string, number>();
  for (const portion of portionsOf(line, route)) {
    const otherwise =
      portion.standing === 'unrecorded' ? (stageOf(written) ?? written) : (route[portion.place] ?? 'done');
    addTo(pieces, portion.waitsFor ?? otherwise, portion.pieces);
  }
  return pieces;
}

export function whereabouts(line: Line, route: Route): string {
  const moulded = portionsOf(line, route).find(({ standing }) => standing === 'moulding')?.pieces;
  return [...piecesByStage(line, route)]
    .map(([stage, pieces]) => {
      const waiting = t.orders.waiting(pieces, stage, stageName(stage));
      return stage === 'melting' && moulded ? t.orders.ofThemMoulded(waiting, moulded) : waiting;
    })
    .join(' · ');
}

export const hasRecords = ({ progress = {} }: Line): boolean => Object.values(progress).some(Boolean);
