import { workingDaysFrom, type Day } from '../../foundry/calendar';
import type { Scenario } from '../../foundry/scenario';
import type { Control, Solve } from '../planner';
import { atOnce, nextTask, paced, type Steps } from '../steps';
import { meltPlanner } from './planner';
import type { Heat, MeltPlan, MeltProblem } from './problem';
import type { MeltReport } from './report';
import { backlogOf, type Backlog } from './reporting/backlog';
import { lastingReason } from './reporting/left-out';
import { plainHeats } from './reporting/plain';
import { bookProblem, dayProblem, withoutAsking } from './reporting/problems';
import { onWorkingDays } from './reporting/sequence';
import { costOfAsking, writeReport, type Draft } from './reporting/write';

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
  const dayCount = settings.question === 'days' ? settings.days : 1;
  const dates = workingDaysFrom(scenario.shop.calendar, today, dayCount);
  const firstDay = dates[0]!;
  const backlog = backlogOf(scenario);
  await nextTask();
  const problem = await paced(dayProblem(backlog, [], firstDay), control.stop);
  const priorities = new Map(problem.orders.map(({ id, priority }) => [id, priority]));
  const nothing = { days: [], plainDays: [], score: 0, bound: 0, cutShort: false };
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

function hasPourable({ work, shop }: Backlog, { orders, furnaces }: MeltProblem): boolean {
  return orders.some(({ id }) => !lastingReason(work.get(id)!, furnaces, shop.rounds));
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
      const withDay = ({ heats, score, bound }: MeltPlan): Draft => ({
        ...before,
        days: [...before.days, { day, heats }],
        plainDays: [...before.plainDays, { day, heats: plain }],
        score: before.score + score,
        bound: before.bound + bound,
        cutShort: index < dates.length - 1,
      });
      const plan = await this.search(problem, withDay);
      this.draft = withDay(plan);
      if (index === 0 && asking) await this.priceAsking(problem, plan.heats);
    }
  }

  async planBook(firstProblem: MeltProblem): Promise<void> {
    const before = this.draft;
    const { stop } = this.control;
    const problem = bookProblem(firstProblem);
    const laidOut = (heats: Heat[]): ReturnType<typeof onWorkingDays> =>
      onWorkingDays(before.backlog, heats, before.firstDay);
    const plainDays = await paced(laidOut(await paced(this.plainHeats(problem), stop)), stop);
    function* withBook({ heats, score, bound }: MeltPlan): Steps<Draft> {
      return { ...before, days: yield* laidOut(heats), plainDays, score, bound };
    }
    const plan = await this.search(problem, (best) => atOnce(withBook(best)));
    this.draft = await paced(withBook(plan));
  }

  private async priceAsking(problem: MeltProblem, asked: Heat[]): Promise<void> {
    const before = this.draft;
    const free = await this.search(withoutAsking(problem), () => before);
    // A search that was cut off would make asking look cheaper than it is.
    this.control.stop?.throwIfAborted();
    this.draft = { ...before, costOfAsking: costOfAsking(before, asked, free.heats) };
  }

  private plainHeats(problem: MeltProblem): Steps<Heat[]> {
    return plainHeats(problem, ({ id }) => this.draft.backlog.work.get(id)!.due);
  }

  private async search(problem: MeltProblem, draftWith: (plan: MeltPlan) => Draft): Promise<MeltPlan> {
    const { stop, iterations, onProgress } = this.control;
    const { method, seed, population, generations } = this.draft.settings;
    const plan = await this.solve(meltPlanner, problem, {
      method,
      seed,
      population,
      generations,
      ms: this.msForNextSearch(),
      iterations,
      stop,
      onProgress: (spent, best) =>
        onProgress?.((this.searched + spent) / this.searches, () =>
          atOnce(writeReport(draftWith(best()), false)),
        ),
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
