// A report's findings in words.
import { t } from '../../messages';
import { explainHand } from '../by-hand/report';
import { describeGap } from '../gap';
import type { Reason, TreatReport } from './report';

export function explain(reason: Reason): { why: string; remedy: string } {
  const words = t.treat.reasons;
  switch (reason.kind) {
    case 'noRecipe':
      return words.noRecipe(reason.alloy);
    case 'tooHeavy':
      return words.tooHeavy(reason.pieceKg, reason.capacityKg);
    case 'underMinimum':
      return words.underMinimum(t.treat.window(reason), reason.kg, reason.missingKg);
    case 'loadsTaken':
      return words.loadsTaken(reason.loads);
    case 'later':
      return t.byHand.reasons.later('treat', reason);
    case 'noFurnace':
    case 'noLoadFound':
      return words[reason.kind];
    default:
      return explainHand(reason);
  }
}

/** Why the plan has no loads, if it has none. */
export function explainEmpty({ loads, leftOut }: TreatReport): string | undefined {
  if (loads.length > 0) return undefined;
  if (leftOut.some(({ reason }) => reason.kind === 'later')) return t.planning.allLater;
  return leftOut.length > 0 ? t.treat.noLoads(leftOut.length) : t.treat.noWork;
}

export function describeBound(report: TreatReport): string {
  return report.scheduled ? t.planning.scheduled : describeGap(report);
}

/** How the book was read. */
export function describeTaken({ taken, loads, leftOut }: TreatReport): string[] {
  return [
    ...(taken.wholeBook && loads.length + leftOut.length > 0 ? [t.planning.wholeBook] : []),
    ...(taken.unknownStages.length > 0 ? [t.planning.unknownStages(taken.unknownStages)] : []),
    ...(taken.untreated > 0 ? [t.treat.untreated(taken.untreated)] : []),
  ];
}
