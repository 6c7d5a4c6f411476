import { t } from '../../foundry/messages';
import type { Settings } from '../../foundry/scenario';
import type { PlannerName } from '../../planners';

export const screenOf = (part: PlannerName): 'melt' | 'treat' | 'grind' | 'schedule' =>
  part === 'shop' ? 'schedule' : part;

/** A planner's name, with what it is asked. */
export function titleOf(part: PlannerName, { melt, schedule }: Settings): string {
  const { scope, choice } = schedule;
  const terms = {
    melt: [t.melt.questions[melt.question](melt.days)],
    treat: [],
    grind: [],
    shop: [t.schedule.scopes[scope], ...(typeof choice === 'string' ? [t.schedule.picks[choice]] : [])],
  };
  return t.compare.partTerms(t.app.screens[screenOf(part)], terms[part]);
}
