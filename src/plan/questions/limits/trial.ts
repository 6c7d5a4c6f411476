// Searches of one day under different limits, on one scale of value.
import type { Day } from '../../../foundry/calendar';
import { sum } from '../../../foundry/lists';
import type { Scenario } from '../../../foundry/scenario';
import { checkMeltPlan } from '../../../planners/melt/check';
import { planMelt } from '../../../planners/melt/plan';
import type { MeltProblem } from '../../../planners/melt/problem';
import type { MeltReport } from '../../../planners/melt/report';
import { backlogOf } from '../../../planners/melt/reporting/backlog';
import { dayProblem, firstDayOf } from '../../../planners/melt/reporting/problems';
import type { Control, Solve } from '../../../planners/planner';
import { atOnce } from '../../../planners/steps';
import { withRemedies, type Remedy } from './remedies';
import type { Outcome } from './verdict';

export class Trials {
  /** The day that the shop as it is would plan. One more heat must not reopen a day that is over. */
  readonly day: Day;
  /** That day without remedies. */
  readonly problem: MeltProblem;
  private readonly priorities: Map<string, number>;

  constructor(
    private readonly scenario: Scenario,
    today: Day,
    private readonly solve: Solve,
  ) {
    this.day = firstDayOf(backlogOf(scenario), today);
    this.problem = this.problemWith([]);
    this.priorities = new Map(this.problem.orders.map(({ id, priority }) => [id, priority]));
  }

  problemWith(remedies: readonly Remedy[]): MeltProblem {
    return atOnce(dayProblem(backlogOf(this.scenarioWith(remedies, 0)), [], this.day));
  }

  /** Rejects once stopped, since a search that was cut off proves nothing. */
  async run(
    remedies: readonly Remedy[],
    attempt: number,
    control: Control<MeltReport>,
  ): Promise<{ outcome: Outcome; report: MeltReport }> {
    const solve: Solve = (planner, problem, search) =>
      this.solve(planner, this.onOneScale(problem as MeltProblem) as typeof problem, search);
    const report = await planMelt(this.scenarioWith(remedies, attempt), this.day, solve, control);
    control.stop?.throwIfAborted();
    return { outcome: this.outcomeOf(report), report };
  }

  private scenarioWith(remedies: readonly Remedy[], attempt: number): Scenario {
    const { settings } = this.scenario;
    const { days, ms, seed } = settings.melt;
    return {
      ...this.scenario,
      ...withRemedies(this.scenario, remedies),
      issued: undefined,
      settings: { ...settings, melt: { question: 'today', method: 'auto', days, ms, seed: seed + attempt } },
    };
  }

  /** Moulds per day enter a line's priority, so raising them would change the value of the very same plan. */
  private onOneScale(problem: MeltProblem): MeltProblem {
    const orders = problem.orders.map((order) => ({ ...order, priority: this.priorities.get(order.id)! }));
    return { ...problem, orders };
  }

  private outcomeOf({ days, score, bound, totals, byHand }: MeltReport): Outcome {
    const reported = days[0]?.heats ?? [];
    const castings = reported.flatMap((heat) => heat.castings);
    const heats = reported.map((heat) => ({
      ...heat,
      pours: heat.castings.map(({ line, kg }) => ({ order: line, kg })),
    }));
    const value = sum(castings, ({ line, kg }) => this.priorities.get(line)! * kg);
    return {
      value,
      bound: value + bound - score,
      aroundPins: !!byHand,
      kg: totals.kg,
      askedKg: sum(castings, ({ asked, kg }) => (asked ? kg : 0)),
      lateLines: totals.lateLines,
      needsRemedy: checkMeltPlan(this.problem, { heats }).length > 0,
    };
  }
}
