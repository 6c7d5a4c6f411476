import { greatest, sum } from '../../../foundry/lists';
import { batchHours } from '../hours';
import { roomKg, type Job } from '../problem';
import type { Reason } from '../report';
import type { Equipment } from './equipment';

/** One casting, as a job without steps, with the skill that grinding it takes. */
export type Piece = Job & { kg: number; pouredKg: number; family: string; effort: number; skill: number };

/** The most such pieces that the machine takes as one lot. A grinder's lot fits within one day's limits. */
export function piecesTaken({ maxPieceKg, grinder }: Equipment, piece: Piece): number {
  if (piece.kg > maxPieceKg * (1 + 1e-12)) return 0;
  if (!grinder) return Infinity;
  const { skill, maxEffort = Infinity, maxPieces = Infinity } = grinder;
  return skill < piece.skill ? 0 : Math.min(maxPieces, Math.floor(maxEffort / piece.effort + 1e-9));
}

/** The most pieces that a lot may have at a stage, or why not even one can pass it. */
export function mostPieces(
  piece: Piece,
  stage: string,
  machines: readonly Equipment[],
  shiftHours: number,
): number | Reason {
  if (machines.length === 0) return { kind: 'noMachine', stage, pieceKg: piece.kg };
  if (stage === 'melting') return mostMelted(piece, machines, shiftHours);

  const strong = machines.filter(({ maxPieceKg }) => piece.kg <= maxPieceKg);
  if (strong.length === 0)
    return {
      kind: 'noMachine',
      stage,
      pieceKg: piece.kg,
      heaviestKg: greatest(machines, ({ maxPieceKg }) => maxPieceKg),
    };
  if (stage !== 'treatment')
    return (
      greatest(strong, (machine) => piecesTaken(machine, piece)) || {
        kind: 'noGrinder',
        effort: piece.effort,
      }
    );

  const hoursIn = ({ machine }: Equipment): number => batchHours('treat', [machine], [piece]);
  const quick = strong.filter((furnace) => furnace.unattended || hoursIn(furnace) <= shiftHours);
  if (quick.length === 0)
    return { kind: 'noWindow', stage, hours: Math.min(...strong.map(hoursIn)), windowHours: shiftHours };
  return piecesWithin(
    quick.map(({ maxPieceKg }) => maxPieceKg),
    piece.kg,
  );
}

function mostMelted(piece: Piece, furnaces: readonly Equipment[], shiftHours: number): number | Reason {
  const stage = 'melting';
  const nominalKg = sum(furnaces, (furnace) => furnace.nominalKg!(piece.family));
  if (piece.pouredKg > nominalKg)
    return { kind: 'noMachine', stage, pieceKg: piece.pouredKg, heaviestKg: nominalKg || undefined };
  const rooms = furnaces.map(({ machine }) => roomKg(machine, piece));
  if (piece.pouredKg <= sum(rooms, (room) => room)) return piecesWithin(rooms, piece.pouredKg);

  const unhurried = furnaces
    .map((furnace) => ({
      ...furnace.machine,
      maxKg: furnace.nominalKg!(piece.family),
      maxKgByFamily: undefined,
    }))
    .filter(({ maxKg }) => maxKg > 0);
  return { kind: 'noWindow', stage, hours: batchHours('melt', unhurried, [piece]), windowHours: shiftHours };
}

/** A lot that fits more than the largest furnace leaves the search a choice, but tiny lots cost set-up time. */
function piecesWithin(rooms: readonly number[], pieceKg: number): number {
  const largest = Math.max(...rooms);
  const room = Math.min(largest, ...rooms.filter((other) => other >= Math.max(pieceKg, largest / 2)));
  return Math.max(1, Math.floor(room / pieceKg));
}
