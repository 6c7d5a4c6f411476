// Moulding, treatment and grinding as views of a schedule.
import { linesByKey } from '../../foundry/order';
import { range } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { cyclesFinder } from '../../foundry/shop/treatment';
import { ticketsOf, type Ticket } from '../../foundry/tickets';
import { piecesByLine } from '../../planners/by-hand/castings';
import type { DayFindings } from '../../planners/by-hand/report';
import { planOf } from '../../planners/grind/around';
import { assignmentsOf } from '../../planners/grind/day-rules';
import { grindingOn } from '../../planners/grind/plan';
import type { GrindReport } from '../../planners/grind/report';
import { reportWriter as listsWriter } from '../../planners/grind/write';
import type { MeltReport } from '../../planners/melt/report';
import { momentAt } from '../../planners/schedule/clock';
import type { ScheduleView, ViewTask } from '../../planners/schedule/view';
import { DayRules, openTurns } from '../../planners/treat/day-rules';
import { treatProblem } from '../../planners/treat/plan';
import type { TreatReport } from '../../planners/treat/report';
import { reportWriter as loadsWriter } from '../../planners/treat/write';
import { changesBetween } from '../by-hand/changes';
import type { OnePlan } from '../one-plan';
import { readMoulding } from './mould';
import { daysLateIn, laterAt, lineOfLot, piecesIn, tasksOn } from './tasks';
import type { ReadyPieces, Searched, SettledWork } from './work';

export function readToday(
  scenario: Scenario,
  view: ScheduleView | undefined,
  settled: SettledWork,
  melt: MeltReport,
): Pick<OnePlan, 'mould' | 'treat' | 'grind'> {
  const made = melt.today === settled.ready.day ? undefined : melt.today;
  return {
    mould: { ...readMoulding(scenario, view, settled.ready.day, melt), made },
    treat: { ...readLoads(scenario, view, settled), made },
    grind: { ...readLists(scenario, view, settled), made },
  };
}

function readLoads(scenario: Scenario, view: ScheduleView | undefined, settled: SettledWork): TreatReport {
  const { day } = settled.ready;
  const tasks = tasksOn(view, 'treatment', day);
  const all = [...tasks.values()].flat();
  const cyclesIn = cycleReader(scenario, view);
  const ready = withScheduled(settled.ready.treat, piecesIn(view, all), cyclesIn(all));
  const { problem, draft } = treatProblem(scenario, day, ready);
  const rules = new DayRules(scenario, problem, day);
  const loads = [...tasks].flatMap(([place, own]) =>
    inTurns(scenario, view!, settled, place, own).flatMap(({ task, turn, setpointC }) => {
      const items = itemsOf(piecesIn(view, [task])).filter(({ line }) => rules.waiting(line));
      const cycles = cyclesIn([task]);
      const soaks = [...cycles.values()].flatMap((cycle) => cycle?.soakC ?? []).sort((a, b) => a - b);
      const ticket: Ticket = { department: 'treat', day, place, turn, number: 0, setpointC, items };
      const [from, to] = [momentAt(view!.report.origin, task.start), momentAt(view!.report.origin, task.end)];
      return items.length > 0
        ? { ticket, cycles, setpointC: setpointC ?? soaks[soaks.length >> 1]!, time: { from, to } }
        : [];
    }),
  );
  const tickets = loads.map(({ ticket }) => ticket);
  const { score, bound, byHand, stopped, scheduled } = findingsOn(settled, 'treat', tickets);
  const report = loadsWriter(draft, problem)(
    {
      loads: loads.map(({ ticket, cycles, setpointC }) => ({
        ...rules.loadOf(ticket),
        setpointC,
        cycles,
        turn: ticket.turn,
      })),
      gap: bound - score,
      conflicts: settled.conflicts.treat,
      byHand,
    },
    stopped,
  );
  const [dated, later] = [dater(view), laterAt(view, 'treatment', day)];
  return {
    ...report,
    scheduled,
    loads: report.loads.map((load) => ({
      ...load,
      time: loads.find(({ ticket }) => ticket.place === load.furnace && ticket.turn === load.turn)!.time,
      items: load.items.map(dated),
    })),
    leftOut: report.leftOut.map((left) => ({ ...dated(left), reason: later.get(left.line) ?? left.reason })),
  };
}

function readLists(scenario: Scenario, view: ScheduleView | undefined, settled: SettledWork): GrindReport {
  const { day } = settled.ready;
  const tasks = tasksOn(view, 'grinding', day);
  const ready = withScheduled(settled.ready.grind, piecesIn(view, [...tasks.values()].flat()));
  const { rules, roster, waiting } = grindingOn(scenario, day, ready);
  const tickets = rules.spots.map((spot): Ticket => {
    const items = itemsOf(piecesIn(view, tasks.get(spot.place) ?? [])).filter(({ line }) =>
      rules.waiting(line),
    );
    return { department: 'grind', day, ...spot, number: 0, items };
  });
  const { bound, byHand, stopped, scheduled } = findingsOn(settled, 'grind', tickets);
  const given = piecesByLine(tickets);
  const orders = rules.problem.orders.map((order) => ({ ...order, quantity: given.get(order.id) ?? 0 }));
  const write = listsWriter(scenario, roster, waiting, rules.problem, day, { ...rules.problem, orders });
  const report = write(
    { ...planOf(rules.problem, assignmentsOf(tickets)), bound, conflicts: settled.conflicts.grind, byHand },
    stopped,
  );
  const [dated, later] = [dater(view), laterAt(view, 'grinding', day)];
  return {
    ...report,
    scheduled,
    empty: report.empty === 'nothingFits' && later.size > 0 ? 'later' : report.empty,
    grinders: report.grinders.map((grinder) => {
      const lots = new Map(grinder.lots.map((lot) => [lot.line, dated(lot)]));
      const items = tickets.find(({ place }) => place === grinder.name)?.items ?? [];
      return { ...grinder, lots: items.map(({ line }) => lots.get(line)!) };
    }),
    leftOut: report.leftOut.map((left) => {
      const reason = later.get(left.line);
      const { kind, absent } = left.reason;
      const needed = kind === 'noSkill' || kind === 'nobodyIn' ? absent : [];
      return { ...dated(left), reason: reason ? { ...reason, absent: needed } : left.reason };
    }),
  };
}

/** The weights are left to the reports, which work them out from the book. */
function itemsOf(pieces: ReadonlyMap<string, number>): Ticket['items'] {
  return [...pieces].map(([line, count]) => ({ line, pieces: count, kg: 0 }));
}

function dater(
  view: ScheduleView | undefined,
): <Lot extends { line: string; late: boolean }>(lot: Lot) => Lot {
  const daysLate = daysLateIn(view);
  return (lot) => ({ ...lot, late: daysLate.has(lot.line) });
}

/** What the schedule starts on the day is ready on it, whatever was foreseen. */
function withScheduled(
  ready: readonly ReadyPieces[],
  scheduled: ReadonlyMap<string, number>,
  cycles?: ReadonlyMap<string, ReadyPieces['cycle']>,
): ReadyPieces[] {
  const all = new Map(ready.map((entry) => [entry.line, entry]));
  for (const [line, pieces] of scheduled) {
    const known = all.get(line);
    all.set(line, {
      line,
      pieces: Math.max(pieces, known?.pieces ?? 0),
      cycle: cycles?.get(line) ?? known?.cycle,
    });
  }
  return [...all.values()];
}

/** By line key. A lot's cycle follows from the number of treatments that it still has before it. */
function cycleReader(
  { book, shop }: Scenario,
  view: ScheduleView | undefined,
): (tasks: readonly ViewTask[]) => Map<string, ReadyPieces['cycle']> {
  const [lines, cyclesOf] = [linesByKey(book), cyclesFinder(shop)];
  return (tasks) =>
    new Map(
      tasks.flatMap(({ lots, steps }) =>
        lots.map((lot, member) => {
          const key = lineOfLot(view!, lot);
          const cycles = lines.has(key) ? cyclesOf(lines.get(key)!.order) : [];
          const left = view!.lots[lot]!.stages.slice(steps[member]).filter((stage) => stage === 'treatment');
          return [key, cycles.at(-left.length) ?? cycles[0]] as const;
        }),
      ),
    );
}

/** A furnace's loads of the day. A settled one keeps its turn and setpoint; the others take the free turns in order. */
function inTurns(
  scenario: Scenario,
  view: ScheduleView,
  { ready: { day }, tickets }: SettledWork,
  place: string,
  tasks: readonly ViewTask[],
): { task: ViewTask; turn: number; setpointC?: number }[] {
  const here = <Spot extends { place: string }>(spots: Spot[]): Spot[] =>
    spots.filter((spot) => spot.place === place);
  const kept = new Map<ViewTask, Ticket>();
  for (const ticket of here(ticketsOf(tickets, 'treat')).sort((a, b) => a.turn - b.turn)) {
    const holds = (task: ViewTask): boolean => {
      const pieces = piecesIn(view, [task]);
      return ticket.items.every((item) => (pieces.get(item.line) ?? 0) >= item.pieces);
    };
    const task = tasks.find((other) => !kept.has(other) && holds(other));
    if (task) kept.set(task, ticket);
  }
  const taken = [...kept.values(), ...here(ticketsOf(scenario.done, 'treat', day))].map(({ turn }) => turn);
  // The schedule goes by the clock, so it may find time in a turn that downtime touches.
  const turns = [
    ...here(openTurns(scenario, day)).map(({ turn }) => turn),
    ...range(taken.length + tasks.length),
  ];
  const free = [...new Set(turns)]
    .filter((turn) => !taken.includes(turn))
    .slice(0, tasks.length - kept.size)
    .sort((a, b) => a - b);
  return tasks.map((task) => ({
    task,
    turn: kept.get(task)?.turn ?? free.shift()!,
    setpointC: kept.get(task)?.setpointC,
  }));
}

/** A planner's bound holds only where the schedule has left its tickets as they were. */
function findingsOn(
  settled: SettledWork,
  department: 'treat' | 'grind',
  shown: readonly Ticket[],
): Searched & DayFindings {
  const own = ticketsOf(settled.tickets, department);
  const searched = settled.searched?.[department];
  return searched && changesBetween(own, shown).length === 0
    ? searched
    : { score: 0, bound: 0, byHand: own.length > 0, stopped: false, scheduled: true };
}
