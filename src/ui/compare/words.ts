import { t } from '../../messages';
import type { Settings } from '../../foundry/scenario';
import type { Part } from '../../plan/compare/inputs';

export const screenOf = (part: Part): 'melt' | 'treat' | 'grind' | 'schedule' =>
  part === 'shop' ? 'schedule' : part;

/** A planner's name, with what it is asked. */
export function titleOf(part: Part, { melt, schedule }: Settings): string {
  const { scope, choice } = schedule;
  const terms = {
    melt: [t.melt.questions[melt.aim === 'onTime' ? 'book' : melt.question](melt.days)],
    treat: [],
    grind: [],
    shop: [t.schedule.scopes[scope], ...(typeof choice === 'string' ? [t.schedule.picks[choice]] : [])],
  };
  return t.compare.partTerms(t.app.screens[screenOf(part)], terms[part]);
}
