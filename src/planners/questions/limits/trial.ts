// Searches of one day under different limits, on one scale of value.
import type { Day } from '../../../foundry/calendar';
import { sum } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { checkMeltPlan } from '../../melt/check';
import { planMelt } from '../../melt/plan';
import type { MeltPlan, MeltProblem } from '../../melt/problem';
import type { MeltReport } from '../../melt/report';
import type { Control, Solve } from '../../planner';
import { withRemedies, type Remedy } from './remedies';
import type { Outcome } from './verdict';

export class Trials {
  /** The day as it is. Missing until it has been tried, and where nothing can be poured. */
  problem?: MeltProblem;

  constructor(
    private readonly scenario: Scenario,
    private readonly today: Day,
    private readonly solve: Solve,
  ) {}

  /** The first call must be without remedies. Rejects once stopped, since a search that was cut off proves nothing. */
  async run(
    remedies: readonly Remedy[],
    attempt: number,
    control: Control<MeltReport>,
  ): Promise<{ outcome: Outcome; report: MeltReport }> {
    const { settings } = this.scenario;
    const { days, ms, seed } = settings.melt;
    const free: Scenario = {
      ...this.scenario,
      ...withRemedies(this.scenario, remedies),
      issued: undefined,
      settings: { ...settings, melt: { question: 'today', method: 'auto', days, ms, seed: seed + attempt } },
    };
    let found: MeltPlan | undefined;
    const solve: Solve = async (planner, problem, search) => {
      if (remedies.length === 0) this.problem ??= problem as MeltProblem;
      const plan = await this.solve(
        planner,
        this.onOneScale(problem as MeltProblem) as typeof problem,
        search,
      );
      // Any later search only prices the lines that were asked for.
      found ??= plan as MeltPlan;
      return plan;
    };
    const report = await planMelt(free, this.today, solve, control);
    control.stop?.throwIfAborted();
    const castings = report.days.flatMap(({ heats }) => heats.flatMap((heat) => heat.castings));
    const outcome = {
      value: report.score,
      bound: report.bound,
      kg: report.totals.kg,
      askedKg: sum(castings, ({ asked, kg }) => (asked ? kg : 0)),
      lateLines: report.totals.lateLines,
      needsRemedy: !!found && (!this.problem || checkMeltPlan(this.problem, found).length > 0),
    };
    return { outcome, report };
  }

  /** Moulds per day enter a line's priority, so raising them would change the value of the very same plan. */
  private onOneScale(problem: MeltProblem): MeltProblem {
    const priorities = new Map(this.problem?.orders.map(({ id, priority }) => [id, priority]));
    const orders = problem.orders.map((order) => ({
      ...order,
      priority: priorities.get(order.id) ?? order.priority,
    }));
    return { ...problem, orders };
  }
}
