import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import { kgOf } from '../../planners/by-hand/rules';
import type { Proof } from '../../planners/proof/proof';

/** Rounded up to a hundredth of a per cent, and never to nothing. */
const shown = (gap: number): number => Math.max(1, Math.ceil(gap * 1e4 - 1e-9)) / 1e4;

/** Whole sentences. `knownGap` is the share by which the plan was known to fall short at most, before the proof. */
export function explainProof(proof: Proof, department: 'melt' | 'treat', knownGap: number): string[] {
  const { ending, held } = proof;
  if (ending === 'allHeld' || ending === 'tooLarge') return [t.proof[ending]];
  return [
    ...(proof.taken ? [t.proof.taken] : []),
    ...finding(proof, knownGap),
    ...(held > 0 ? [t.proof.held[department](held)] : []),
  ];
}

/** Loads that were planned for delivery never aimed at HiGHS's score, so a higher one is not called better. */
export function explainOtherLoads({ tickets }: NonNullable<Proof['better']>): string {
  return t.proof.otherLoads(tickets.length, sum(tickets, kgOf));
}

function finding({ ending, score, bound, better, taken }: Proof, knownGap: number): string[] {
  const words = t.proof;
  if (better) {
    const gain = score > 0 ? words.better(better.score / score - 1) : words.betterThanNothing;
    return [
      better.moreAsked > 0 ? words.moreAsked(better.moreAsked) : gain,
      ...(ending === 'optimal' ? [words.betterIsOptimal] : []),
    ];
  }
  if (ending === 'optimal') return [words.optimal];
  const gap = bound !== undefined && bound > 0 ? shown(1 - score / bound) : Infinity;
  if (taken) return gap < 1 ? [words.within(gap)] : [];
  if (gap < knownGap) return [words.tighter(gap)];
  return [ending === 'stopped' ? words.stopped : words.nothingNew];
}
