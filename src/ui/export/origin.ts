import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { madeOn } from '../../planners/by-hand/report';
import type { Origin } from '../../sheets/export/plan';
import type { SavedScenario } from '../../store/saved';

interface PlanState {
  running: boolean;
  outdated: 'changed' | 'old' | undefined;
}

/** A file or a printed page leaves the screen's notices behind, so it carries its own. */
export function originOf(
  { name, demo }: SavedScenario,
  { running, outdated }: PlanState,
  report: { today: Day; made?: Day },
): Origin {
  const texts = t.exporting.cautions;
  const cautions = [
    demo && texts.madeUp,
    running && texts.searching,
    outdated === 'changed' && texts.changed,
    outdated === 'old' && texts.old(madeOn(report)),
  ];
  return { name, cautions: cautions.filter((caution) => caution !== false) };
}
