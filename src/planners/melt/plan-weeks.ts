// The melt plan for the aim `onTime`: the whole book, all days at once.
import { daysBetween, workingDaysFrom, type Day } from '../../foundry/calendar';
import { greatest, groupBy, sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import type { Ticket } from '../../foundry/tickets';
import { briefly } from '../by-hand/wishes';
import type { Control, Solve } from '../planner';
import { nextTask, paced } from '../steps';
import { heatTicket } from './report/ticket';
import { heatOfTicket, isShare } from './tickets';
import { meltPlanner } from './planner';
import { prioritiesToPour } from './from-scenario/priority';
import type { Heat, MeltPlan, MeltProblem } from './problem';
import type { MeltReport } from './report';
import { backlogOf, piecesIn, type Backlog, type PlannedDay } from './from-scenario/backlog';
import { firstDayOf } from './from-scenario/day-problem';
import { byUrgency } from './rounds/sequence';
import { writeReport, type Draft } from './report/write';
import { daysNeeded, MOST_WORKING_DAYS, weeksProblem } from './from-scenario/weeks-problem';
import { guided, type Guide } from './from-scenario/guide';
import { inFamilyRuns } from './rounds/family-runs';
import { settledDays } from './by-hand/settled';

/** Of the budget, for writing the report. */
const REPORT_SHARE = 0.1;
/** Beyond the last day of the plan before. */
const SPARE_DAYS = 10;
/** On a slow device, setting up must not leave the search with nothing. */
const LEAST_SEARCH_SHARE = 0.6;

/** Starts from `control.previous`. Rejects like `Solve`. */
export async function planWeeks(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  control: Control<MeltReport> = {},
  guide: Guide = {},
): Promise<MeltReport> {
  const began = performance.now();
  const { stop, iterations, onProgress, revision, previous } = control;
  const settings = scenario.settings.melt;
  const backlog = backlogOf(scenario);
  const firstDay = firstDayOf(backlog, today);
  await nextTask();
  const brief = (problem: MeltProblem): Promise<MeltPlan> =>
    solve(meltPlanner, problem, briefly(settings, control, true));
  const earlier =
    revision?.tickets ??
    previous?.days.flatMap(({ day, heats }) => heats.map((heat) => heatTicket(day, heat))) ??
    [];
  const { days: wished, conflicts } = await settledDays(backlog, firstDay, revision, brief);
  const { until = '', tickets = [] } = guide.leading ?? {};
  const settled = [
    ...[...groupBy(tickets, ({ day }) => day)].map(([day, ofDay]) => ({
      day,
      heats: ofDay.map((ticket) => ({ ...heatOfTicket(backlog, ticket), closed: true })),
    })),
    ...wished.filter(({ day }) => day > until),
  ];
  const problemOver = (dates: readonly Day[]): MeltProblem => {
    const free = weeksProblem(backlog, dates);
    return guided({ ...free, fixed: inRounds(settled, dates, free) }, backlog, dates, guide);
  };
  const { dates, problem: free, plain } = await longEnough(backlog, firstDay, earlier, problemOver, brief);
  const problem = { ...free, fixed: free.fixed!, start: heatsOfTickets(backlog, earlier, dates, free) };

  const lines = [...backlog.work.values()].map(({ line }) => line);
  const priorities = [...prioritiesToPour(lines, scenario.shop, firstDay)];
  const draftOf = ({ heats, score, bound }: MeltPlan): Draft => ({
    ...{ backlog, today, firstDay, score, bound, conflicts },
    settings: { ...settings, question: 'days' },
    priorities: new Map(priorities.map(([key, { value }]) => [key, value])),
    days: onDays(heats, dates, free),
    plainDays: onDays(plain.heats, dates, free),
    cutShort: false,
    byHand: problem.fixed.length > 0,
  });

  const asRevised = { heats: problem.start, score: 0, bound: 0 };
  if (guide.dueFirst) return paced(writeReport(draftOf(plain), false));
  // Made moulds and the moulders' day are for the schedule to judge, once the heats are given.
  const rules = (): MeltProblem => ({
    ...weeksProblem(backlog, dates),
    ...(guide.moulded && { mouldingHoursByDay: undefined }),
  });
  if (revision?.exact && meltPlanner.check(rules(), asRevised).length === 0)
    return paced(writeReport({ ...draftOf(asRevised), byHand: true }, false));
  const isShared = ({ pours }: Heat): boolean => pours.some((pour) => isShare(backlog, pour));
  const urgentFirst = (heats: readonly Heat[]): Heat[] => byUrgency(backlog, heats, false);
  const plan = await solve(meltPlanner, problem, {
    ...settings,
    ms:
      settings.ms &&
      Math.max(
        LEAST_SEARCH_SHARE * settings.ms,
        (1 - REPORT_SHARE) * settings.ms - (performance.now() - began),
      ),
    iterations,
    stop,
    onProgress,
  });
  const stopped = !!stop?.aborted;
  await nextTask();
  const heats = inFamilyRuns(problem, plan.heats, isShared, urgentFirst);
  const report = await paced(writeReport(draftOf({ ...plan, heats }), stopped));
  const piecesOf = ({ heats }: MeltPlan): number => sum(piecesIn(backlog, heats).values(), Number);
  if (piecesOf(plan) >= piecesOf(plain) || guide.isLengthened || revision?.exact) return report;
  // The search has pushed a late line past the last day. A plan that starts from this one gets more days.
  const longer = {
    ...scenario,
    settings: { ...scenario.settings, melt: { ...settings, method: 'auto', ms: 1 } },
  };
  const whole = await planWeeks(
    longer,
    today,
    solve,
    { iterations, previous: report },
    { ...guide, descent: true, isLengthened: true },
  );
  return { ...whole, method: report.method, stopped };
}

/** Enough days for the plain plan to pour all that can be poured, so that the search has enough too. */
async function longEnough(
  backlog: Backlog,
  firstDay: Day,
  earlier: readonly Ticket[],
  problemOver: (dates: readonly Day[]) => MeltProblem,
  solve: (problem: MeltProblem) => Promise<MeltPlan>,
): Promise<{ dates: Day[]; problem: MeltProblem; plain: MeltPlan }> {
  const wanted = sum(backlog.work.values(), ({ line }) => line.order.quantity);
  const lastDay = greatest(earlier, ({ day }) => daysBetween(firstDay, day));
  const earlierDays = Math.ceil((lastDay * backlog.shop.calendar.workingDays.length) / 7);
  let best: Awaited<ReturnType<typeof longEnough>> | undefined;
  let poured = -1;
  for (
    let count = Math.max(daysNeeded(backlog, firstDay), earlierDays + SPARE_DAYS);
    ;
    count += Math.ceil(count / 2)
  ) {
    const dates = workingDaysFrom(backlog.shop.calendar, firstDay, Math.min(count, MOST_WORKING_DAYS));
    const problem = problemOver(dates);
    const plain = await solve({ ...problem, dueFirst: true });
    const pieces = sum(piecesIn(backlog, plain.heats).values(), Number);
    if (best && pieces <= poured) return best;
    [best, poured] = [{ dates, problem, plain }, pieces];
    if (pieces === wanted || count >= MOST_WORKING_DAYS) return best;
  }
}

function inRounds<Kind extends Heat>(
  days: readonly { day: Day; heats: Kind[] }[],
  dates: readonly Day[],
  { rounds }: MeltProblem,
): Kind[] {
  const places = new Map(dates.map((day, place) => [day, place]));
  return days.flatMap(({ day, heats }) =>
    places.has(day)
      ? heats
          .filter(({ round }) => round < rounds!)
          .map((heat) => ({ ...heat, round: places.get(day)! * rounds! + heat.round }))
      : [],
  );
}

function heatsOfTickets(
  backlog: Backlog,
  tickets: readonly Ticket[],
  dates: readonly Day[],
  problem: MeltProblem,
): Heat[] {
  const open = tickets
    .map((ticket) => ({ ...ticket, items: ticket.items.filter(({ line }) => backlog.work.has(line)) }))
    .filter(({ items }) => items.length > 0);
  const days = [...groupBy(open, ({ day }) => day)].map(([day, ofDay]) => ({
    day,
    heats: ofDay.map((ticket) => heatOfTicket(backlog, ticket)),
  }));
  return inRounds(days, dates, problem);
}

/** Up to the last day with a heat. */
function onDays(heats: readonly Heat[], dates: readonly Day[], { rounds }: MeltProblem): PlannedDay[] {
  const byDay = groupBy(heats, ({ round }) => Math.floor(round / rounds!));
  const days = dates.map((day, place) => ({
    day,
    heats: (byDay.get(place) ?? []).map((heat) => ({ ...heat, round: heat.round % rounds! })),
  }));
  return days.slice(0, 1 + days.findLastIndex((day) => day.heats.length > 0));
}
