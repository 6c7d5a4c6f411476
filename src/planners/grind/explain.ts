// A report's findings in words.
import { greatest } from '../../foundry/lists';
import { t } from '../../messages';
import type { GrindReport, GrindTotals, Reason } from './report';

export function explain(reason: Reason): { why: string; remedy: string } {
  if (reason.kind === 'settled') return t.byHand.reasons.settled;
  if (reason.kind === 'later') {
    const words = t.byHand.reasons.later('grind', reason);
    return reason.absent.length > 0 ? { ...words, remedy: t.grindReasons.callIn(reason.absent) } : words;
  }
  const { why, remedy } = wordsFor(reason);
  return { why, remedy: t.grindReasons.orCallIn(remedy, reason.absent) };
}

function wordsFor(reason: Exclude<Reason, { kind: 'later' | 'settled' }>): { why: string; remedy: string } {
  const words = t.grindReasons;
  switch (reason.kind) {
    case 'nobodyIn':
      return words.nobodyIn;
    case 'noSkill':
      return words.noSkill(reason.finish);
    case 'overEveryLimit':
      return words.overEveryLimit(reason.effort, reason.maxEffort);
    case 'pieceLimits':
      return words.pieceLimits(reason.able);
    case 'effortLimits':
      return words.effortLimits(reason.effort, reason.freeEffort);
  }
}

/** Why nothing is given out, if nothing is. */
export function explainEmpty({ empty }: GrindReport): string | undefined {
  if (empty === 'later') return t.planning.allLater;
  return empty && t.grindReasons.empty[empty];
}

/** How the book's stages were read: no, one or two sentences. */
export function describeStages({ taken, empty }: GrindReport): string[] {
  return [
    ...(taken.wholeBook && empty !== 'noWork' ? [t.planning.wholeBook] : []),
    ...(taken.unknownStages.length > 0 ? [t.planning.unknownStages(taken.unknownStages)] : []),
  ];
}

/** What stands in for missing finishes and casting weights. */
export function describeGaps({ taken }: GrindReport): string[] {
  const words = t.grindReasons;
  return [
    ...(taken.linesWithoutFinish > 0 ? [words.noFinish(taken.linesWithoutFinish, taken.usualFinish)] : []),
    ...(taken.linesFromYield > 0 ? [words.fromYield(taken.linesFromYield)] : []),
  ];
}

/** How far the busiest grinder is above the average, and then how far under the round-robin deal. */
export function describeBalance({ grinders, totals, plainTotals }: GrindReport): string[] {
  const words = t.grindReasons;
  const present = grinders.filter(({ inToday }) => inToday);
  if (present.length === 1) return [words.alone(present[0]!.name)];
  const above = (deal: 'workload' | 'plainWorkload', { meanEffort }: GrindTotals): number =>
    meanEffort > 0 ? greatest(present, (grinder) => grinder[deal].effort / meanEffort - 1) : 0;
  return [words.balance(above('workload', totals)), words.plainBalance(above('plainWorkload', plainTotals))];
}

/** A share of a spread near 0 would say nothing, so the gap is given in the spread's own measure. */
export function describeBound({ score, bound, byHand, scheduled }: GrindReport): string {
  if (scheduled) return t.planning.scheduled;
  if (byHand) return t.byHand.around;
  if (score <= bound) return t.grindReasons.best;
  return t.grindReasons.within(Math.ceil((score - bound) * 100) / 100);
}
