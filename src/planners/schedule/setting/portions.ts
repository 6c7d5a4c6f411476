// From the pieces of one line to its lots.
import { range } from '../../../foundry/lists';
import type { Reason } from '../report';
import type { Pour, TimedMelt } from './issued-heats';

/** Beyond this a search gets too few tries, and a schedule reaches further than anyone plans. */
export const MOST_LOTS = 1500;

/** Pieces of one line with the same stages still before them. */
export interface Portion {
  pieces: number;
  stages: string[];
  /** The issued heat that they begin with. */
  melt?: TimedMelt;
  /** They are cooling in their moulds until then. */
  releaseHours?: number;
}

/** The most pieces that a lot may have at a stage, or why not even one can pass it. */
type LimitAt = (stage: string) => number | Reason;

export const isUnmelted = ({ stages }: Portion): boolean => stages.includes('melting');

const countFor = (pieces: number, limits: number[]): number =>
  Math.ceil(pieces / Math.min(pieces, ...limits));

function evenLots(portion: Portion, count: number): Portion[] {
  return range(count).map((index) => ({
    ...portion,
    pieces: Math.floor((portion.pieces + count - 1 - index) / count),
  }));
}

/** Each portion in the fewest lots that fit its furnaces, as even as can be. */
export function lotsOf(portions: readonly Portion[], limitAt: LimitAt, mostLots: number): Portion[] | Reason {
  const lots: Portion[] = [];
  for (const portion of portions) {
    const limits = portion.stages.map(limitAt);
    const reason = limits.find((limit) => typeof limit === 'object');
    if (reason) return reason;
    const count = countFor(portion.pieces, limits as number[]);
    if (lots.length + count > mostLots) return { kind: 'tooManyLots', most: MOST_LOTS };
    lots.push(...evenLots(portion, count));
  }
  return lots;
}

/** Their moulds count as made. Where a later stage cannot take them, they go as far as they can, and `reason` says why. */
export function issuedLots(
  heats: readonly { pieces: number; melt: TimedMelt }[],
  portions: readonly Portion[],
  limitAt: LimitAt,
): { lots: Portion[]; reason?: Reason } {
  if (heats.length === 0) return { lots: [] };
  const route = portions.find(isUnmelted)!.stages;
  const later = route.slice(route.indexOf('melting') + 1);
  const limits = later.map(limitAt);
  const reason = limits.find((limit) => typeof limit === 'object');
  const passable = reason ? limits.indexOf(reason) : later.length;
  const stages = ['melting', ...later.slice(0, passable)];
  const lots = heats.flatMap(({ pieces, melt }) =>
    evenLots({ pieces, stages, melt }, countFor(pieces, limits.slice(0, passable) as number[])),
  );
  return { lots, reason };
}

/** Issued heats take the pieces that are nearest to melting. */
export function withoutMelted(portions: readonly Portion[], melted: number): Portion[] {
  let left = melted;
  return portions
    .toSorted((a, b) => a.stages.length - b.stages.length)
    .map((portion) => {
      const taken = isUnmelted(portion) ? Math.min(left, portion.pieces) : 0;
      left -= taken;
      return { ...portion, pieces: portion.pieces - taken };
    })
    .filter(({ pieces }) => pieces > 0);
}

/** Parts the pieces that are still cooling, heat by heat, from the others that wait behind melting. */
export function withCooling(portion: Portion, pours: readonly Pour[], coolingHours: number): Portion[] {
  const parts: Portion[] = [];
  let left = portion.pieces;
  for (const { pieces, end } of pours.toSorted((a, b) => b.end - a.end)) {
    if (end + coolingHours <= 0) break;
    parts.unshift({ ...portion, pieces: Math.min(left, pieces), releaseHours: end + coolingHours });
    left -= parts[0]!.pieces;
  }
  return [{ ...portion, pieces: left }, ...parts].filter(({ pieces }) => pieces > 0);
}
