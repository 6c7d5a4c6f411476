import type { Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import type { OnePlan } from '../one-plan';

/** The scenario without the grinders' backlogs that a day before `day` has worked off. `seen` is by grinder. */
export function withOpenBacklogs(
  scenario: Scenario,
  seen: ReadonlyMap<string, { day: Day }>,
  day: Day,
): Scenario {
  const { grinding } = scenario.shop;
  const roster = grinding.roster.map((grinder) =>
    (seen.get(grinder.name)?.day ?? day) < day ? { ...grinder, backlogEffort: 0, backlogPieces: 0 } : grinder,
  );
  return { ...scenario, shop: { ...scenario.shop, grinding: { ...grinding, roster } } };
}

/** The scenario as the plan's first day finds it. */
export function onFirstDayOf(
  scenario: Scenario,
  { schedule, settled }: Pick<OnePlan, 'schedule' | 'settled'>,
): Scenario {
  return withOpenBacklogs(scenario, new Map(schedule.backlogs), settled.ready.day);
}
