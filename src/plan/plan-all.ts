// The one plan: heats for the whole book, a schedule around them, and back again while the budget lasts.
import type { Highs } from 'highs';
import type { Day } from '../foundry/calendar';
import { least } from '../foundry/lists';
import type { Scenario } from '../foundry/scenario';
import { timingOf } from '../foundry/shop/tariff';
import type { Pin } from '../foundry/tickets';
import { hasCharges } from '../planners/charge/analyse';
import type { MeltReport } from '../planners/melt/report';
import { HEAT } from '../planners/melt/from-scenario/weeks-problem';
import type { Solve } from '../planners/planner';
import { continuing, solveSchedule, type ScheduleControl } from '../planners/schedule/plan';
import type { ScheduleReport } from '../planners/schedule/report';
import { settingOf, type Given } from '../planners/schedule/setting/setting';
import { whereaboutsOf, withoutTimes, type Whereabouts } from '../planners/schedule/setting/whereabouts';
import { retime } from '../planners/schedule/timing/retime';
import type { Solved } from '../planners/schedule/write';
import { basisOf } from './basis';
import { Budget } from './budget';
import { withCharges } from './charges';
import { advanceAims } from './feedback';
import { Heats, MOST_MOULDING_CUTS, type Manner } from './heats';
import { allTicketsIn } from './issue';
import type { OnePlan, PlanControl } from './one-plan';
import { chosenView, totalsOf } from './outlook/dates';
import type { DeliveryTotals } from './outlook/outlook';
import { readPlan } from './read';
import { readyPieces } from './ready';
import { withOpenBacklogs } from './today/backlogs';
import { evenedLists } from './today/even';
import { settleToday } from './today/settle';
import type { SettledWork } from './today/work';

const MOST_ROUNDS = 4;

/** Rejects with the reason of `control.stop` if stopped before there is any plan. */
export async function planAll(
  scenario: Scenario,
  today: Day,
  solve: Solve,
  control: PlanControl = {},
): Promise<OnePlan> {
  const search = new PlanSearch(scenario, today, solve, control);
  try {
    await search.run();
  } catch (error) {
    if (!control.stop?.aborted || error !== control.stop.reason) throw error;
    if (!search.best && !(await search.finishStopped())) throw error;
  }
  return search.read(search.best!, hasCharges(scenario.shop) ? await control.highs?.() : undefined);
}

interface Candidate {
  melt: MeltReport;
  schedule: ScheduleReport;
  solved: Solved;
}

const costOf = ({ melt: { totals }, schedule }: Candidate): number =>
  HEAT * (totals.heats + (totals.washes ?? 0)) +
  (schedule.schedules.length && least(schedule.schedules, ({ cost = 0 }) => cost));

class PlanSearch {
  best?: Candidate;
  private readonly budget: Budget;
  private readonly solve: Solve;
  private readonly basis: string;
  private readonly whereabouts: Whereabouts;
  private readonly heats: Heats;
  /** Between rounds, only the schedule that delivers best counts. */
  private readonly onTime: Scenario;
  private settled!: SettledWork;
  private dueFirst?: DeliveryTotals;
  private isSteady = false;
  private stop?: AbortSignal;

  constructor(
    private readonly scenario: Scenario,
    private readonly today: Day,
    solve: Solve,
    private readonly control: PlanControl,
  ) {
    const { settings } = scenario;
    this.budget = new Budget(scenario, control);
    const { leastShare } = this.budget;
    this.solve = (planner, problem, search) => solve(planner, problem, { ...search, leastShare });
    this.stop = control.stop;
    this.basis = basisOf(scenario);
    this.whereabouts = whereaboutsOf(scenario, today, control.previous?.schedule);
    this.heats = new Heats(scenario, this.whereabouts, this.solve, control);
    this.onTime = {
      ...scenario,
      settings: { ...settings, schedule: { ...settings.schedule, choice: 'onTime' } },
    };
  }

  async run(): Promise<void> {
    const { scenario, heats, control, whereabouts, budget } = this;
    const { previous, revision } = control;
    const { melt: meltSettings, schedule: scheduleSettings } = scenario.settings;
    const ready = readyPieces(scenario, whereabouts);
    this.settled = await settleToday(
      withOpenBacklogs(scenario, whereabouts.backlogs, ready.day),
      this.today,
      ready,
      this.solve,
      control,
    );
    await heats.answerByValue(this.tell);

    const isUnchanged = !revision && previous?.basis === this.basis && whereabouts.asPlanned;
    const mayKeep = previous && !heats.byValue && (isUnchanged || (revision && revision.of !== 'melt'));
    const kept = mayKeep ? await heats.kept() : undefined;
    // Until a day has passed or work is handed out, planning again is a request for a better plan.
    const isFollowed =
      previous?.today !== this.today ||
      !!scenario.issued?.length ||
      !!scenario.done?.some(({ at }) => at >= this.today);
    const isCalm = !!previous && isFollowed && !revision && control.ms === undefined;
    this.isSteady = isUnchanged && isFollowed && !!kept;
    this.offer(
      kept
        ? await this.scheduled(kept, budget.roundSchedule, this.draft)
        : await this.round(undefined, isCalm && meltSettings.method === 'auto' ? 'adding' : 'freely'),
    );
    const plain = control.withoutDueFirst ? undefined : await this.measureDueFirst();
    budget.stretch();

    // The papers' methods are shown as they are, and the user's own change is not searched away.
    const isOurs = scheduleSettings.method === 'auto';
    const hasRounds =
      isOurs &&
      !this.isSteady &&
      !(kept && (revision || control.gently)) &&
      !revision?.tickets.length &&
      (meltSettings.method === 'auto' || !!heats.byValue);
    // A short search aims at pour-by days alone, and may deliver worse than no search at all.
    if (hasRounds && plain && !heats.byValue && this.dueFirst!.lateLines < this.lateLines)
      this.offer(await this.scheduled(plain, budget.roundSchedule, this.draft));
    let latest = this.best!;
    // A calm start has not searched at all, so even a slow device owes it a round.
    const allows = (round: number): boolean => budget.allowsRound || (isCalm && round === 1);
    for (let round = 1; hasRounds && round < MOST_ROUNDS && allows(round); round++) {
      const view = chosenView(this.onTime, latest.schedule);
      if (!view) break;
      advanceAims(scenario, heats.aims, latest.melt, view);
      this.offer((latest = await this.round(latest.melt, isCalm && round === 1 ? 'gently' : 'freely')));
    }
    if (isOurs && budget.allowsLastSchedule) await this.searchOn();
    if (isOurs && budget.allowsEvenLists) await this.evenGrinding();
    await this.timeByTariff();
  }

  /** Gives a schedule to the heats that a stopped search has found. False if it found none. */
  async finishStopped(): Promise<boolean> {
    const { heats } = this;
    if (!heats.latest && !heats.byValue) return false;
    this.stop = heats.stop = undefined;
    this.best = await this.scheduled(heats.latest ?? (await heats.search(1)), 1, { unsearched: 'start' });
    return true;
  }

  /** With `highs`, it has its charges. */
  read({ melt, schedule }: Candidate, highs?: Highs): OnePlan {
    const { today, settled, basis, heats, control } = this;
    const stopped = !!control.stop?.aborted;
    const plan = {
      ...{ today, settled, basis, byValue: heats.byValue, aims: [...heats.aims] },
      melt: { ...melt, stopped },
      schedule: { ...schedule, stopped },
      outlook: control.previous && { ...control.previous.outlook, dueFirst: undefined },
    };
    return readPlan(this.scenario, highs ? withCharges(highs, this.scenario, plan) : plan, this.dueFirst);
  }

  private get lateLines(): number {
    return least(this.best!.schedule.schedules, ({ lateLines }) => lateLines);
  }

  /** Checking a whole front of a large book takes longer than a round's search, so only the last search makes one. */
  private get draft(): ScheduleControl {
    const { method } = this.scenario.settings.schedule;
    return this.budget.isLargeBook && method === 'auto' ? { objectives: ['penalty'] } : {};
  }

  private readonly tell = (): void => {
    const { best } = this;
    this.control.onProgress?.(
      Math.min(1, this.budget.spent),
      best && best !== this.shown ? () => this.read((this.shown = best)) : undefined,
    );
  };
  private shown?: Candidate;

  private offer(candidate: Candidate): void {
    const { best } = this;
    // Work that is left out costs the schedule nothing, so it must count first.
    const faultsOf = ({ melt, schedule }: Candidate): number =>
      melt.leftOut.length + schedule.heatNotes.length;
    if (
      !best ||
      candidate.melt === best.melt ||
      (faultsOf(candidate) - faultsOf(best) || costOf(candidate) - costOf(best)) < 0
    )
      this.best = candidate;
    this.tell();
  }

  /** Heats whose moulds can be made in time, with a schedule. */
  private async round(from?: MeltReport, manner: Manner = 'freely'): Promise<Candidate> {
    const { budget } = this;
    let melt = await this.heats.search(from ? budget.laterMelt : budget.firstMelt, from, this.tell, manner);
    for (let cuts = 0; ; cuts++) {
      const given = this.given(melt);
      const setting = settingOf(this.scenario, this.today, given);
      const isFinal =
        setting.shortOfMoulds.length === 0 || cuts === MOST_MOULDING_CUTS || this.control.revision?.exact;
      if (isFinal) return this.scheduled(melt, budget.roundSchedule, { setting, ...this.draft });
      this.heats.cutMoulding(setting.shortOfMoulds, given.heats, cuts);
      melt = await this.heats.search(budget.meltRepair, melt, this.tell, manner);
    }
  }

  /** The last search, from the best schedule so far and around the same heats. */
  private async searchOn(): Promise<void> {
    const { melt, schedule, solved } = this.best!;
    const setting = continuing(solved, chosenView(this.onTime, schedule)?.schedule);
    this.offer(await this.scheduled(melt, this.budget.lastSchedule, { setting }));
  }

  private given(melt: MeltReport, tickets: readonly Pin[] = this.settled.tickets): Given {
    const { best, isSteady, control } = this;
    const isAfresh = control.revision?.of === 'schedule' && !control.revision.exact;
    let whereabouts = best ? whereaboutsOf(this.onTime, this.today, best.schedule) : this.whereabouts;
    if (isAfresh && !best) whereabouts = withoutTimes(whereabouts);
    return {
      whereabouts,
      heats: allTicketsIn(melt),
      tickets,
      seen: isAfresh ? new Map() : this.whereabouts.memory.done,
      isSteady,
    };
  }

  private async scheduled(melt: MeltReport, ms: number, more: ScheduleControl = {}): Promise<Candidate> {
    const { settings, book } = this.scenario;
    const [{ iterations }, stop] = [this.control, this.stop];
    const method = more.unsearched ? 'auto' : settings.schedule.method;
    const search = { ...settings.schedule, method, ms: method === 'auto' ? ms : settings.schedule.ms };
    const scenario = { ...this.scenario, settings: { ...settings, schedule: search } };
    const given = more.given ?? more.setting?.given ?? this.given(melt);
    const solved = await solveSchedule(scenario, this.today, this.solve, {
      ...more,
      given,
      stop,
      iterations,
      onProgress: this.tell,
    });
    const { report } = solved;
    // Fewer late lines are no gain at the price of a promise, or of a date that had no cause to move.
    const [cheapest] = report.schedules.toSorted((a, b) => a.cost! - b.cost!);
    const isBound = this.isSteady || book.some(({ promised }) => promised);
    const schedules = report.schedules.filter(
      ({ lateLines }) => !isBound || lateLines >= cheapest!.lateLines,
    );
    return { melt, schedule: { ...report, schedules }, solved };
  }

  /** Gives its heats, unless its totals are known already. */
  private async measureDueFirst(): Promise<MeltReport | undefined> {
    const { previous, revision } = this.control;
    if (revision && previous?.today === this.today && (this.dueFirst = previous.outlook.dueFirst))
      return undefined;
    const melt = await this.heats.dueFirst();
    const given = {
      whereabouts: withoutTimes(this.whereabouts),
      heats: allTicketsIn(melt),
      tickets: [],
      seen: new Map(),
      isSteady: false,
    };
    const { schedule } = await this.scheduled(melt, 1, { given, unsearched: 'dueFirst' });
    this.dueFirst = totalsOf(chosenView(this.onTime, schedule)?.lines ?? []);
    this.shown = undefined;
    return melt;
  }

  private async timeByTariff(): Promise<void> {
    const { scenario, stop, solve } = this;
    const { solved, schedule } = this.best!;
    const by = timingOf(scenario.shop);
    if (!by || schedule.schedules.length === 0) return;
    // The thrifty schedule takes another search, and a question is not about it unless it is the chosen one.
    const withoutThrifty = this.budget.isTrial && typeof scenario.settings.schedule.choice === 'string';
    const control = { stop, ms: this.budget.timing, iterations: this.control.iterations, withoutThrifty };
    this.best = {
      ...this.best!,
      schedule: await retime(scenario, solved, schedule.schedules, by, solve, control),
    };
  }

  /** Shares the first day's grinding out evenly, if that delays no line and leaves the day's work as it is. */
  private async evenGrinding(): Promise<void> {
    const { settled, control } = this;
    const plan = this.read(this.best!);
    const isOnTime = this.scenario.settings.schedule.choice === 'onTime';
    const lists =
      isOnTime &&
      (await evenedLists(
        withOpenBacklogs(this.scenario, this.whereabouts.backlogs, settled.ready.day),
        plan,
        this.solve,
        control,
      ));
    if (!lists) return;
    const tickets = [...settled.tickets, ...lists];
    const given = {
      ...this.given(plan.melt, tickets),
      seen: whereaboutsOf(this.onTime, this.today, plan.schedule).memory.done,
      isSteady: true,
    };
    const evened = await this.scheduled(this.best!.melt, this.budget.evenLists, { given });
    const before = new Map(plan.outlook.dates.map(({ line, done }) => [line, done]));
    const after = readPlan(this.scenario, { ...plan, schedule: evened.schedule });
    if (
      after.schedule.conflicts.length > plan.schedule.conflicts.length ||
      after.grind.totals.pieces < plan.grind.totals.pieces ||
      after.outlook.dates.some(({ line, done }) => done > before.get(line)!)
    )
      return;
    this.best = evened;
  }
}
