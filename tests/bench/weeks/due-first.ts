// The one plan's pipeline with no search: each stage takes the work that is due soonest.
import type { Day } from '../../../src/foundry/calendar';
import type { Scenario } from '../../../src/foundry/scenario';
import type { Solve } from '../../../src/planners/planner';
import { solveSchedule } from '../../../src/planners/schedule/plan';
import { settingOf } from '../../../src/planners/schedule/setting/setting';
import { whereaboutsOf, withoutTimes } from '../../../src/planners/schedule/setting/whereabouts';
import { basisOf } from '../../../src/plan/basis';
import { Heats, MOST_MOULDING_CUTS } from '../../../src/plan/heats';
import { allTicketsIn } from '../../../src/plan/issue';
import type { OnePlan } from '../../../src/plan/one-plan';
import { readPlan } from '../../../src/plan/read';
import { readyPieces } from '../../../src/plan/ready';
import { withOpenBacklogs } from '../../../src/plan/today/backlogs';
import { settleToday } from '../../../src/plan/today/settle';

/**
 * A whole plan, which can be issued and followed. `previous` tells only where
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
  for (let cuts = 0; ; cuts++) {
    const melt = await heats.dueFirst();
    const given = {
      whereabouts: withoutTimes(whereabouts),
      heats: allTicketsIn(melt),
      tickets: settled.tickets,
      seen: new Map(),
      isSteady: false,
    };
    const setting = settingOf(scenario, today, given);
    // As in the searched plan: heats whose moulds cannot be made in time would else get overtime for nothing.
    if (setting.shortOfMoulds.length > 0 && cuts < MOST_MOULDING_CUTS) {
      heats.cutMoulding(setting.shortOfMoulds, given.heats, cuts);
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
