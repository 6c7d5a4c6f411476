import { workingDaysFrom, type Day } from '../../foundry/calendar';
import { sum } from '../../foundry/lists';
import type { Scenario } from '../../foundry/scenario';
import { arrange } from '../by-hand/arrange';
import { briefly, wishesOf } from '../by-hand/wishes';
import { tidy } from '../numbers';
import type { Control, Solve } from '../planner';
import { nextTask, paced, type Steps } from '../steps';
import { bookProblems, toppedUpDays } from './by-hand/book-around';
import { DayFurnaces } from './by-hand/day-furnaces';
import { heatOfTicket } from './tickets';
import { meltPlanner } from './planner';
import type { Heat, MeltPlan, MeltProblem } from './problem';
import type { MeltReport } from './report';
import { backlogOf, heatsOf, type Backlog } from './from-scenario/backlog';
import { onWorkingDays } from './rounds/book-days';
import { plainHeats } from './report/plain';
import { bookProblem, dayProblem, firstDayOf, withoutAsking } from './from-scenario/day-problem';
import { lastingReason } from './report/reasons';
import { costOfAsking, writeReport, type Draft } from './report/write';
import { planWeeks } from './plan-weeks';

/**
 * Answers the question of `scenario.settings.melt`.
 * Rejects with the reason of `control.stop` if stopped before there is any plan.
 */
export async function planMelt(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  control: Control<MeltReport> = {},
): Promise<MeltReport> {
  const began = performance.now();
  const settings = scenario.settings.melt;
  if (settings.aim === 'onTime') return planWeeks(scenario, today, solve, control);
  const dayCount = settings.question === 'days' ? settings.days : 1;
  const backlog = backlogOf(scenario);
  const firstDay = firstDayOf(backlog, today);
  const dates = workingDaysFrom(scenario.shop.calendar, firstDay, dayCount);
  await nextTask();
  const problem = await paced(dayProblem(backlog, [], firstDay), control.stop);
  const priorities = new Map(problem.orders.map(({ id, priority }) => [id, priority]));
  const nothing = {
    days: [],
    plainDays: [],
    score: 0,
    bound: 0,
    cutShort: false,
    conflicts: [],
    byHand: false,
  };
  const answer = new Answer(
    { backlog, settings, today, firstDay, priorities, ...nothing },
    solve,
    control,
    began,
  );

  try {
    if (hasPourable(backlog, problem))
      await (settings.question === 'book' ? answer.planBook(problem) : answer.planDays(problem, dates));
  } catch (error) {
    const wasStopped = control.stop?.aborted && error === control.stop.reason;
    if (!wasStopped || answer.draft.days.length === 0) throw error;
  }
  const stopped = !!control.stop?.aborted;
  await nextTask();
  return paced(writeReport(answer.draft, stopped));
}

function hasPourable({ work, rounds }: Backlog, { orders, furnaces }: MeltProblem): boolean {
  return orders.some(({ id }) => !lastingReason(work.get(id)!, furnaces, rounds));
}

/** The searches of one question, which share its budget and its progress. */
class Answer {
  private searches = 1;
  private searched = 0;
  private lastSearchEnded: number;

  constructor(
    public draft: Draft,
    private readonly solve: Solve,
    private readonly control: Control<MeltReport>,
    private readonly began: number,
  ) {
    this.lastSearchEnded = began;
  }

  async planDays(firstProblem: MeltProblem, dates: readonly Day[]): Promise<void> {
    const { backlog } = this.draft;
    const { stop } = this.control;
    const asking = firstProblem.orders.some(({ mustPour }) => mustPour);
    this.searches = dates.length + Number(asking);

    for (const [index, day] of dates.entries()) {
      const before = this.draft;
      const problem = index === 0 ? firstProblem : await paced(dayProblem(backlog, before.days, day), stop);
      if (!hasPourable(backlog, problem)) {
        this.draft = { ...before, cutShort: false };
        return;
      }
      const plainProblem =
        index === 0 ? problem : await paced(dayProblem(backlog, before.plainDays, day), stop);
      const plain = await paced(this.plainHeats(plainProblem), stop);
      const wishes = wishesOf(backlog, 'melt', day, this.control.revision, dates[index - 1]);
      // What the main search could not close; it holds for the free heats.
      let gap = 0;
      const furnaces = new DayFurnaces(backlog, problem, day, {
        brief: (part, exactly) => this.briefSearch(part, exactly),
        main: async (part) => {
          const plan = await this.search(part);
          gap = plan.bound - plan.score;
          return plan;
        },
      });
      const { tickets, fixed, conflicts } = await arrange(furnaces, wishes, stop);
      const heats = tickets.map((ticket) => heatOfTicket(backlog, ticket));
      const score = tidy(
        sum(tickets, ({ items }) => sum(items, ({ line, kg }) => kg * furnaces.worthOf(line))),
      );
      this.draft = {
        ...before,
        days: [...before.days, { day, heats, fixed }],
        plainDays: [...before.plainDays, { day, heats: plain }],
        score: before.score + score,
        bound: before.bound + (gap > 0 ? tidy(score + gap) : score),
        cutShort: index < dates.length - 1,
        conflicts: [...before.conflicts, ...conflicts],
        byHand:
          before.byHand ||
          fixed.length > 0 ||
          problem.orders.some(({ id }) => backlog.lines.get(id)!.onlyIn?.melt),
      };
      if (index === 0 && asking && !this.draft.byHand) await this.priceAsking(problem, heats);
    }
  }

  async planBook(firstProblem: MeltProblem): Promise<void> {
    const { stop } = this.control;
    const { backlog, firstDay } = this.draft;
    const plain = await paced(this.plainHeats(bookProblem(backlog, firstProblem)), stop);
    const plainDays = await paced(onWorkingDays(backlog, plain, firstDay), stop);
    const { days: settled, conflicts } = await toppedUpDays(backlog, firstDay, (part) =>
      this.briefSearch(part, true),
    );
    const problems = bookProblems(backlog, firstProblem, settled);
    const plans: MeltPlan[] = [];
    for (const part of problems.slice(0, -1)) plans.push(await this.briefSearch(part, false));
    plans.push(await this.search(problems.at(-1)!));
    // Each problem counts its rounds from 0.
    const heats = plans.flatMap((plan, index) =>
      plan.heats.map((heat) => ({ ...heat, round: heat.round * plans.length + index })),
    );
    const fixed = heatsOf(settled).length;
    this.draft = {
      ...this.draft,
      days: await paced(onWorkingDays(backlog, heats, firstDay, settled)),
      plainDays,
      score: fixed + sum(plans, ({ score }) => score),
      bound: fixed + sum(plans, ({ bound }) => bound),
      conflicts,
      byHand: settled.length > 0 || problems.length > 1,
    };
  }

  private async priceAsking(problem: MeltProblem, asked: Heat[]): Promise<void> {
    const before = this.draft;
    const free = await this.search(withoutAsking(problem));
    // A search that was cut off would make asking look cheaper than it is.
    this.control.stop?.throwIfAborted();
    this.draft = { ...before, costOfAsking: costOfAsking(before, asked, free.heats) };
  }

  private briefSearch(problem: MeltProblem, exactly: boolean): Promise<MeltPlan> {
    return this.solve(meltPlanner, problem, briefly(this.draft.settings, this.control, exactly));
  }

  private plainHeats(problem: MeltProblem): Steps<Heat[]> {
    return plainHeats(problem, ({ id }) => this.draft.backlog.work.get(id)!.due);
  }

  private async search(problem: MeltProblem): Promise<MeltPlan> {
    const { stop, iterations, onProgress } = this.control;
    const plan = await this.solve(meltPlanner, problem, {
      ...this.draft.settings,
      ms: this.msForNextSearch(),
      iterations,
      stop,
      onProgress: (spent) => onProgress?.((this.searched + spent) / this.searches),
    });
    this.searched++;
    this.lastSearchEnded = performance.now();
    await nextTask();
    return plan;
  }

  /** What follows a search, be it the next day's set-up or the report, takes about as long as its own set-up did. */
  private msForNextSearch(): number | undefined {
    const { ms } = this.draft.settings;
    if (ms === undefined) return undefined;
    const now = performance.now();
    const share = (this.began + ms - now) / (this.searches - this.searched);
    return Math.max(1, share - Math.min(share / 2, now - this.lastSearchEnded));
  }
}
