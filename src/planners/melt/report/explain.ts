// A report's findings in words.
import { t } from '../../../messages';
import { explainHand } from '../../by-hand/report';
import { describeGap, gapOf } from '../../gap';
import type { MeltReport, Reason } from './index';
import { describeLateness } from './explain-late';

export function explain(reason: Reason): { why: string; remedy: string } {
  const words = t.meltReasons;
  const when = words.when(reason.day);
  switch (reason.kind) {
    case 'noFurnace':
      return words.noFurnace(reason.family);
    case 'tooHeavy':
      return reason.only
        ? words.tooHeavyFor(
            words.takes(reason.pouredKg, reason.pieces),
            reason.roomKg,
            reason.only.family,
            reason.only.furnaces,
          )
        : words.tooHeavy(words.takes(reason.pouredKg, reason.pieces), reason.roomKg);
    case 'earliest':
      return words.earliest(reason.earliest);
    case 'mouldingHours':
      return words.mouldingHours(reason.needed, reason.free, reason.hours, when);
    case 'wash':
      return words.wash(reason.family, when);
    case 'noRounds':
      return words.noRounds;
    case 'mouldingLimit':
      return words.mouldingLimit(reason.mouldsPerDay);
    case 'flasks':
      return reason.needed > reason.stock
        ? words.tooFewFlasks(reason.type, reason.needed, reason.stock)
        : words.flasksInUse(reason.type, reason.needed, reason.free, reason.stock, when);
    case 'underMinimum':
      return words.underMinimum(reason.family, reason.waitingKg, reason.minKg, when);
    case 'familyNotMelted':
      return words.familyNotMelted(reason.family, reason.heats, when);
    case 'noRoom':
      return words.noRoom(reason.family, reason.pouredKg, reason.freeKg, when);
    case 'noCharge':
      return words.noCharge(reason.family, reason.minKg, when);
    case 'noRoundFree':
      return words.noRoundFree(reason.pouredKg, when);
    case 'searchEnded':
      return words.searchEnded(when);
    case 'stopped':
      return words.stopped;
    case 'pinnedLater':
      return t.byHand.reasons.pinnedLater(reason.pinnedOn);
    default:
      return explainHand(reason);
  }
}

/** Why the plan has no heats, if it has none. */
export function explainEmpty({ empty, leftOut, stages }: MeltReport): string | undefined {
  if (!empty) return undefined;
  const words = t.meltReasons.empty;
  if (empty === 'noOrders' && stages.poured > 0) return words.allPoured;
  if (empty !== 'nothingPourable') return words[empty];
  const { why, remedy } = explain(leftOut[0]!.reason);
  return words.nothingPourable(leftOut.length, why, remedy);
}

/** What the stages of the book's lines did to the plan: no, one or two sentences. */
export function describeStages({ stages }: MeltReport): string[] {
  const words = t.meltReasons.stages;
  return [
    ...(stages.poured > 0 ? [words.poured(stages.poured)] : []),
    ...(stages.unknown > 0 ? [words.unknown(stages.unknown, stages.unknownWords)] : []),
  ];
}

/** How far the plan can be from the best one, rounded up. */
export function describeBound(report: MeltReport): string {
  const { question, score, bound, days, stopped, byHand, late } = report;
  if (late) return describeLateness(report);
  const words = t.meltReasons.bound;
  if (byHand) return t.byHand.around;
  if (question === 'book') return score <= bound ? words.fewestHeats : words.withinHeats(score - bound);
  if (question === 'days' && stopped) return words.daysSoFar(days.length);
  if (days.length <= 1) return describeGap({ score, bound });
  const gap = gapOf(score, bound);
  return gap === 0 ? words.bestEachDay : words.withinEachDay(gap);
}
