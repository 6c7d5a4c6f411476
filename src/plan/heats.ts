// The melt plan as a part of the one plan.
import type { Day } from '../foundry/calendar';
import { sum } from '../foundry/lists';
import type { Scenario } from '../foundry/scenario';
import { sameTicket, ticketsOf, type Pin, type Ticket } from '../foundry/tickets';
import { planMelt } from '../planners/melt/plan';
import type { MeltReport } from '../planners/melt/report';
import type { Guide } from '../planners/melt/from-scenario/guide';
import { planWeeks } from '../planners/melt/plan-weeks';
import type { Solve } from '../planners/planner';
import type { Whereabouts } from '../planners/schedule/setting/whereabouts';
import { allTicketsIn } from './issue';
import { hoursBehind, mouldedPieces, mouldingHoursFinder, mouldPins, withinMouldingLines } from './moulds';
import type { PlanControl } from './one-plan';

/** What a day keeps of its moulding hours each time that its moulds turn out not to fit. */
const MOULDING_CUT = 0.75;
export const MOST_MOULDING_CUTS = 3;

/** How a search treats the plan that it starts from: it only adds what is missing, moves only what gains, or moves anything. */
export type Manner = 'adding' | 'gently' | 'freely';

export class Heats {
  /** For the aim priority × kg. */
  byValue?: MeltReport;
  /** What the last search found. */
  latest?: MeltReport;
  stop?: AbortSignal;
  /** By line key. */
  readonly aims: Map<string, Day>;
  private readonly scenario: Scenario;
  private readonly guide: Guide;
  private readonly mouldPins: Pin[];
  private readonly cutHours = new Map<Day, number>();
  /** Those of the plan before that are not done. */
  private readonly earlier: Ticket[];

  constructor(
    scenario: Scenario,
    private readonly whereabouts: Whereabouts,
    private readonly solve: Solve,
    private readonly control: PlanControl,
  ) {
    const { previous, revision } = control;
    this.stop = control.stop;
    const done = ticketsOf(scenario.done, 'melt').filter(({ at }) => at >= (previous?.today ?? ''));
    const planned = previous ? allTicketsIn(previous.melt) : [];
    this.earlier = planned.filter((ticket) => !done.some((other) => sameTicket(ticket, other)));
    const moulded = mouldedPieces(whereabouts);
    const isAfresh = revision?.of === 'melt' && revision.tickets.length === 0;
    this.mouldPins = mouldPins(
      isAfresh ? { ...scenario, issued: [] } : scenario,
      whereabouts.today,
      moulded,
      this.earlier,
    );
    const shop = withinMouldingLines(scenario.shop);
    this.scenario = { ...scenario, shop, pins: [...(scenario.pins ?? []), ...this.mouldPins] };
    const dues = new Map(previous?.outlook.dates.map(({ line, due }) => [line, due]));
    const dueNow = new Map(scenario.book.map(({ key, order }) => [key, order.due]));
    this.aims = new Map(
      previous?.aims.filter(([line, day]) => dueNow.get(line) === dues.get(line) && day >= whereabouts.today),
    );
    const hoursOn = mouldingHoursFinder(shop, whereabouts);
    const mouldingHours = (day: Day): number => this.cutHours.get(day) ?? hoursOn(day);
    this.guide = { aims: this.aims, moulded, mouldingHours, descent: control.gently };
  }

  /** Under the aim priority × kg, its answer settles the first days. */
  async answerByValue(onProgress: (spent: number) => void): Promise<void> {
    const { settings } = this.scenario;
    if (settings.melt.aim === 'onTime') return;
    const { stop, iterations, revision } = this.control;
    const control = {
      stop,
      iterations,
      onProgress,
      revision: revision?.of === 'melt' ? revision : undefined,
    };
    const answer = async (melt: typeof settings.melt): Promise<MeltReport> =>
      this.tidied(
        await planMelt(
          { ...this.scenario, settings: { ...settings, melt } },
          this.whereabouts.today,
          this.solve,
          control,
        ),
      );
    this.byValue = await answer(settings.melt);
    // The fewest heats for the whole book heed no flasks or moulding limits, so no shop can follow them.
    const first =
      settings.melt.question === 'book'
        ? await answer({ ...settings.melt, question: 'today' })
        : this.byValue;
    this.guide.leading = { until: first.days.at(-1)?.day ?? '', tickets: allTicketsIn(first) };
  }

  /** The heats of the plan before, if they still keep every rule and pour all that they did. */
  async kept(): Promise<MeltReport | undefined> {
    const { melt } = this.control.previous!;
    const report = await this.plan({ revision: { tickets: this.earlier, exact: true } }, 1);
    const leftOut = (of: MeltReport): number => sum(of.leftOut, ({ pieces }) => pieces);
    const spots = (tickets: Ticket[]): string =>
      JSON.stringify(
        tickets.map(({ day, place, turn, items }) => [
          day,
          place,
          turn,
          items.map(({ line, pieces }) => `${line} ${pieces}`).sort(),
        ]),
      );
    const isSame = leftOut(report) <= leftOut(melt) && spots(allTicketsIn(report)) === spots(this.earlier);
    return isSame ? { ...report, byHand: melt.byHand, conflicts: melt.conflicts } : undefined;
  }

  /** Starts from `from`, else from the user's change, else from the plan before. */
  async search(
    ms: number,
    from?: MeltReport,
    onProgress?: (spent: number) => void,
    manner: Manner = 'freely',
  ): Promise<MeltReport> {
    const guide = manner === 'freely' ? this.guide : { ...this.guide, descent: true };
    // The search's first step completes the plan that it starts from, and moves nothing.
    const steps = manner === 'adding' && { iterations: 1 };
    const { revision: change, previous } = this.control;
    const revision = change?.of === 'melt' && !this.byValue ? change : undefined;
    return (this.latest = await this.plan(
      { revision, previous: from ?? previous?.melt, onProgress, ...steps },
      ms,
      guide,
    ));
  }

  dueFirst(): Promise<MeltReport> {
    return this.plan({}, 1, { ...this.guide, aims: undefined, leading: undefined, dueFirst: true });
  }

  /**
   * Later searches give these days fewer moulds. `cuts` have been made before. At the last, a day
   * whose moulding has begun gets no more than is made, which an earlier plan had time for.
   */
  cutMoulding(days: readonly Day[], heats: readonly Ticket[], cuts: number): void {
    for (const day of days) {
      const own = ticketsOf(heats, 'melt', day);
      const isBegun = ticketsOf(this.mouldPins, 'melt', day).length > 0;
      const share = isBegun && cuts + 1 === MOST_MOULDING_CUTS ? 0 : MOULDING_CUT;
      this.cutHours.set(day, share * hoursBehind(this.scenario.shop, this.whereabouts, own));
    }
  }

  private async plan(
    start: Parameters<typeof planWeeks>[3],
    ms: number,
    guide = this.guide,
  ): Promise<MeltReport> {
    const { settings } = this.scenario;
    const [{ iterations }, stop] = [this.control, this.stop];
    // A paper's method has had its say, and one that plans the weeks ends by itself.
    const method = this.byValue || guide.dueFirst ? 'auto' : settings.melt.method;
    const melt = {
      ...settings.melt,
      aim: 'onTime' as const,
      method,
      ms: settings.melt.ms ?? (method === 'auto' ? ms : undefined),
    };
    const scenario = { ...this.scenario, settings: { ...settings, melt } };
    return this.tidied(
      await planWeeks(scenario, this.whereabouts.today, this.solve, { iterations, ...start, stop }, guide),
    );
  }

  /** Moulds whose heat has become impossible go into another one. The user has pinned nothing there. */
  private tidied(report: MeltReport): MeltReport {
    const own = ticketsOf(this.scenario.pins, 'melt').filter((pin) => !this.mouldPins.includes(pin));
    const conflicts = report.conflicts.filter((conflict) =>
      own.some(({ items }) => items.some(({ line }) => line === conflict.line)),
    );
    return { ...report, conflicts };
  }
}
