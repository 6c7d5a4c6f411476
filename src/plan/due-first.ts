// The one plan's pipeline with no search: each stage takes the work that is due soonest.
import type { Day } from '../foundry/calendar';
import type { Scenario } from '../foundry/scenario';
import type { Solve } from '../planners/planner';
import { solveSchedule } from '../planners/schedule/plan';
import { settingOf } from '../planners/schedule/setting/setting';
import { whereaboutsOf } from '../planners/schedule/setting/whereabouts';
import { basisOf } from './basis';
import { Heats } from './heats';
import { allTicketsIn } from './issue';
import type { OnePlan } from './one-plan';
import { readPlan } from './read';
import { readyPieces } from './ready';
import { withOpenBacklogs } from './today/backlogs';
import { settleToday } from './today/settle';

/** As in the searched plan: heats whose moulds cannot be made in time would else get overtime for nothing. */
const MOST_MOULDING_CUTS = 3;

/**
 * A whole plan, which can be issued and followed; the benchmark does that. `previous` tells only where
 * the pieces are and which moulds are made. The scenario's methods must be `auto`.
 */
export async function planDueFirst(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  previous?: OnePlan,
): Promise<OnePlan> {
  const whereabouts = whereaboutsOf(scenario, today, previous?.schedule);
  const ready = readyPieces(scenario, whereabouts);
  const withBacklogs = withOpenBacklogs(scenario, whereabouts.backlogs, ready.day);
  const settled = await settleToday(withBacklogs, today, ready, solve);
  const heats = new Heats(scenario, whereabouts, solve, { previous });
  const lines = whereabouts.lines.map((located) => ({
    ...located,
    parts: located.parts.map((part) => ({ ...part, planned: undefined })),
  }));
  for (let cuts = 0; ; cuts++) {
    const melt = await heats.dueFirst();
    const given = {
      whereabouts: { ...whereabouts, lines },
      heats: allTicketsIn(melt),
      tickets: settled.tickets,
      seen: new Map(),
      isSteady: false,
    };
    const setting = settingOf(scenario, today, given);
    if (setting.shortOfMoulds.length > 0 && cuts < MOST_MOULDING_CUTS) {
      heats.cutMoulding(setting.shortOfMoulds, given.heats);
      continue;
    }
    const { report } = await solveSchedule(scenario, today, solve, {
      given,
      setting,
      unsearched: 'dueFirst',
    });
    return readPlan(scenario, { today, melt, schedule: report, settled, aims: [], basis: basisOf(scenario) });
  }
}
