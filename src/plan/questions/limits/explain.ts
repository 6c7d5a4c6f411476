// The findings on a day's limits in words.
import { t } from '../../../messages';
import type { Finding, Limits } from './answer';
import { RAISE, type Remedy } from './remedies';
import { isGain } from './verdict';

export function describeRemedies(remedies: readonly Remedy[]): { title: string; detail: string } {
  const words = t.limits.remedies;
  const remedy = remedies[0]!;
  if (remedies.length > 1) return words.together(remedies.length);
  switch (remedy.kind) {
    case 'heats':
      return words.heats(remedy.from, remedy.to, remedy.furnaces);
    case 'flasks':
      return words.flasks(remedy.type, remedy.from, remedy.to);
    case 'moulds':
      return words.moulds(RAISE, remedy.lines.length);
  }
}

/** How sure a finding is. */
export function describeVerdict({ base }: Limits, { verdict, outcome, mostGain }: Finding): string {
  const words = t.limits.verdicts;
  if (verdict === 'unclear')
    return words.unclear(base.value > 0 ? Math.ceil((1000 * mostGain) / base.value) / 1000 : undefined);
  const moreAskedKg = outcome.askedKg - base.askedKg;
  return verdict === 'likely' && moreAskedKg > 0.001 ? words.asked(moreAskedKg) : words[verdict];
}

/** The answer in one sentence. */
export function conclude({ findings, leftOut, whyEmpty, partial }: Limits): string {
  const words = t.limits.conclusions;
  const [first] = findings;
  if (partial) return words.partial;
  if (first && isGain(first.verdict)) {
    const remedy = first.remedies[0]!;
    if (first.remedies.length > 1) return words.together;
    return remedy.kind === 'flasks' ? words.flasks(remedy.type) : words[remedy.kind];
  }
  if (whyEmpty) return whyEmpty;
  if (leftOut === 0) return words.book;
  return first?.verdict === 'unclear' ? words.unclear : words.other(leftOut);
}
