// What people, or a department's own planner, have settled about the first day's loads and grinding lists.
import { compareDays, weekdayOf, type Day } from '../../foundry/calendar';
import { sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { stepHours, stretchesOn } from '../../foundry/shop/works';
import { sameSpot, ticketsOf, type Pin, type Spot, type Ticket } from '../../foundry/tickets';
import { piecesByLine } from '../../planners/by-hand/castings';
import { seat, type Conflict } from '../../planners/by-hand/seat';
import { briefly, wishesOf, withoutLapsed, type Revision, type Wishes } from '../../planners/by-hand/wishes';
import { grindingOn, grindRulesOf, planGrind } from '../../planners/grind/plan';
import type { Solve } from '../../planners/planner';
import { planTreat, treatRulesOf } from '../../planners/treat/plan';
import { allTicketsIn } from '../issue';
import type { PlanControl } from '../one-plan';
import { cyclesApart } from './cycles';
import type { Ready, ReadyPieces, Searched, SettledWork } from './work';

type Department = 'treat' | 'grind';
type SettleControl = Pick<PlanControl, 'revision' | 'stop' | 'iterations'>;

interface Settlement {
  tickets: Pin[];
  conflicts: Conflict[];
  searched?: Searched;
}

/** Searches only where a department plans for its own score, or the user has asked for a load. Rejects like `Solve`. */
export async function settleToday(
  scenario: Scenario,
  _today: Day,
  ready: Ready,
  solve: Solve,
  control: SettleControl = {},
): Promise<SettledWork> {
  const treat = await settle(scenario, 'treat', ready, solve, control);
  const grind = await settle(scenario, 'grind', ready, solve, control);
  return {
    tickets: [...treat.tickets, ...grind.tickets],
    conflicts: { treat: treat.conflicts, grind: grind.conflicts },
    ready,
    searched: { treat: treat.searched, grind: grind.searched },
  };
}

/** Whether the department's own planner chooses its first day, in place of the schedule. */
function plansItself({ settings }: Scenario, department: Department): boolean {
  return settings.melt.aim !== 'onTime' || settings[department].method !== 'auto';
}

async function settle(
  given: Scenario,
  department: Department,
  ready: Ready,
  solve: Solve,
  { revision: change, stop, iterations }: SettleControl,
): Promise<Settlement> {
  const { day, [department]: pieces } = ready;
  const scenario = withoutLapsed(given, department, day);
  const revision: Revision | undefined = change?.of === department ? change : undefined;
  const wishes = wishesOf(scenario, department, day, revision);
  const control = { revision, stop, iterations };

  if (pieces.length > 0 && !wishes.exact && plansItself(scenario, department)) {
    const report =
      department === 'treat'
        ? await planTreat(scenario, day, solve, control, pieces)
        : await planGrind(scenario, day, solve, control, daysGrinding(scenario, ready, wishes));
    const { score, bound, byHand, stopped, conflicts } = report;
    return {
      tickets: allTicketsIn(report).map(closed),
      conflicts,
      searched: { score, bound, byHand, stopped },
    };
  }

  const seated = seatWishes(scenario, department, ready, wishes);
  const asked = department === 'treat' && !wishes.exact ? askedBeyond(scenario, pieces, seated.tickets) : [];
  if (asked.length === 0) return seated;
  const { method, seed, ms } = briefly(scenario.settings.treat, {}, true);
  const settings = { ...scenario.settings, treat: { method, seed, ms } };
  const loads = allTicketsIn(await planTreat({ ...scenario, settings }, day, solve, control, pieces));
  const tickets = loads
    .filter((load) => has(seated.tickets, load) || load.items.some(({ line }) => asked.includes(line)))
    .map(closed);
  return { tickets, conflicts: seated.conflicts };
}

const closed = (ticket: Ticket): Pin => ({ ...ticket, whole: true });
const has = (spots: readonly Spot[], spot: Spot): boolean => spots.some((other) => sameSpot(other, spot));

function seatWishes(
  scenario: Scenario,
  department: Department,
  ready: Ready,
  { pins, kept, exact, vacated }: Wishes,
): Settlement {
  if (pins.length + kept.length === 0) return { tickets: [], conflicts: [] };
  const apart = cyclesApart(scenario, ready[department]);
  const rulesOf = department === 'treat' ? treatRulesOf : grindRulesOf;
  const rules = rulesOf(apart.scenario, ready.day, [], apart.ready);
  const pinned = seat(rules, [], pins.map(apart.parted));
  const wholePins = pins.filter(({ whole }) => whole);
  const open = kept.filter((ticket) => !has(wholePins, ticket));
  const { tickets, conflicts: lost } = seat(rules, pinned.tickets, open.map(apart.parted));
  // What a grinder has left from an earlier day is only the start of today's list.
  const isCarried = (spot: Spot): boolean =>
    department === 'grind' &&
    ticketsOf(scenario.issued, department).some((list) => list.day < ready.day && sameSpot(list, spot));
  const hasRoom = (spot: Spot): boolean =>
    has(lost, spot) || isCarried(spot) || (!!vacated && sameSpot(vacated, spot));
  return {
    tickets: tickets
      .map((ticket) => ({ ...ticket, items: ticket.items.map(apart.rejoined) }))
      .map((ticket) =>
        exact || has(wholePins, ticket) || (has(open, ticket) && !hasRoom(ticket))
          ? closed(ticket)
          : { ...ticket, whole: undefined },
      ),
    conflicts: pinned.conflicts.map(apart.rejoined),
  };
}

/** The lines that the user wants run now, and of which ready pieces are on none of the `loads`. */
function askedBeyond({ book }: Scenario, ready: readonly ReadyPieces[], loads: readonly Ticket[]): string[] {
  const asked = new Set(book.filter(({ runLight }) => runLight).map(({ key }) => key));
  const loaded = piecesByLine(loads);
  const own = ready.filter(({ line }) => asked.has(line));
  return own.some(({ line, pieces }) => pieces > (loaded.get(line) ?? 0)) ? own.map(({ line }) => line) : [];
}

/** The grinding planner knows no hours. It gets what is settled, and then the most urgent pieces up to a day's work. */
function daysGrinding(scenario: Scenario, { day, grind }: Ready, { pins, kept }: Wishes): ReadyPieces[] {
  const { works } = scenario.shop;
  const { rules } = grindingOn(scenario, day, grind);
  const { workers, orders } = rules.problem;
  const shiftHours = sum(stretchesOn(works, weekdayOf(day)), ({ from, to }) => to - from);
  const [pinned, issued] = [piecesByLine(pins), piecesByLine(kept)];
  const settledOf = (line: string): number => (pinned.get(line) ?? 0) + (issued.get(line) ?? 0);
  const dueOf = (line: string): string | undefined => rules.lines.get(line)!.order.due;
  let hours = shiftHours * workers.length;
  return orders
    .filter(({ skill }) => workers.some((worker) => worker.skill >= skill))
    .sort(
      (a, b) =>
        Number(settledOf(b.id) > 0) - Number(settledOf(a.id) > 0) || compareDays(dueOf(a.id), dueOf(b.id)),
    )
    .map(({ id, quantity }) => {
      const kg = quantity * rules.waiting(id)!.pieceKg;
      const each = stepHours(works, rules.lines.get(id)!.order, 'grinding', quantity, kg) / quantity;
      const fitting = hours > 0 ? Math.ceil(hours / each) : 0;
      const pieces = Math.min(quantity, Math.max(settledOf(id), fitting));
      hours -= pieces * each;
      return { line: id, pieces };
    });
}
