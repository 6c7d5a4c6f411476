// The findings on a shop's limits in words.
import { stageName } from '../../../foundry/shop/works';
import { t } from '../../../messages';
import type { Limits } from './answer';
import { RAISE, type Remedy } from './remedies';
import { missedIn } from './verdict';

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
    case 'mouldingHours':
      return words.mouldingHours(remedy.from, remedy.to);
    case 'stage':
      if (remedy.stage === 'treatment' || remedy.stage === 'grinding') return words[remedy.stage];
      return words.machine(stageName(remedy.stage));
  }
}

/** The answer in one sentence. */
export function conclude({ base, findings: [first], partial }: Limits): string {
  const words = t.limits.conclusions;
  if (partial) return words.partial;
  if (missedIn(base) === 0) return words.onTime;
  if (!first?.gain) return words.other;
  if (first.remedies.length > 1) return words.together;
  const remedy = first.remedies[0]!;
  if (remedy.kind === 'stage') return words.stage(stageName(remedy.stage));
  if (remedy.kind === 'flasks') return words.flasks(remedy.type);
  if (remedy.kind === 'moulds') return words.moulds;
  return remedy.kind === 'heats' ? words.heats : words.stage(stageName('moulding'));
}
