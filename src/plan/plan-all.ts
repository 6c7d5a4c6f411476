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
import { solveSchedule, type ScheduleControl } from '../planners/schedule/plan';
import type { ScheduleReport } from '../planners/schedule/report';
import { settingOf, type Given } from '../planners/schedule/setting/setting';
import { whereaboutsOf, type Whereabouts } from '../planners/schedule/setting/whereabouts';
import { retime } from '../planners/schedule/timing/retime';
import type { Solved } from '../planners/schedule/write';
import { basisOf } from './basis';
import { withCharges } from './charges';
import { advanceAims } from './feedback';
import { Heats, type Manner } from './heats';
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

/** Shares of the budget: for the first round's melt, which someone is waiting to see, and for each later one's. */
const FIRST_MELT_SHARE = 0.05;
const MELT_SHARE = 0.17;
/** A short run on from another plan may have time for one round only. */
const TRIAL_MELT_SHARE = 0.35;
/** For each round's schedule, for all rounds, and for the work after the last search. */
const SCHEDULE_SHARE = 0.05;
const ROUNDS_SHARE = 0.75;
const FINISH_SHARE = 0.08;
/** With a tariff, on top of the budget. The timing ends by itself, most often far sooner. */
const TIMING_SHARE = 0.2;
const LEAST_TIMING_MS = 300;
/** A slow device may take this many times the usual budget; for a small book, which needs little search, half of it. */
const MOST_STRETCH = 4;
const SMALL_BOOK = 100;
/** For so few, one more schedule takes no time that anyone notices. */
const FEW_LINES = 800;
const MOST_ROUNDS = 4;
const MOST_MOULDING_CUTS = 3;
/** Someone is waiting with a finger on the screen. */
const REVISION_SHARE = 0.25;

export function usualMs({ book }: Scenario): number {
  return Math.min(9000, 600 + 10 * book.length);
}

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
  private readonly began = performance.now();
  private ms: number;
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
    private readonly solve: Solve,
    private readonly control: PlanControl,
  ) {
    const { settings } = scenario;
    const { previous, revision } = control;
    const isAdjusted = revision && (revision.tickets.length > 0 || revision.exact);
    this.ms = control.ms ?? (isAdjusted ? REVISION_SHARE : 1) * (settings.schedule.ms ?? usualMs(scenario));
    this.stop = control.stop;
    this.basis = basisOf(scenario);
    this.whereabouts = whereaboutsOf(scenario, today, previous?.schedule);
    this.heats = new Heats(scenario, this.whereabouts, solve, control);
    this.onTime = {
      ...scenario,
      settings: { ...settings, schedule: { ...settings.schedule, choice: 'onTime' } },
    };
  }

  async run(): Promise<void> {
    const { scenario, heats, control, whereabouts } = this;
    const { previous, revision, iterations } = control;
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
        ? await this.scheduled(kept, SCHEDULE_SHARE * this.ms, this.draft)
        : await this.round(undefined, isCalm && meltSettings.method === 'auto' ? 'adding' : 'freely'),
    );
    if (!control.withoutDueFirst) await this.measureDueFirst();
    // A slow tablet would else end with its first plan. Nobody has set this budget, and a plan is on the screen.
    if (!revision && iterations === undefined && (control.ms ?? scheduleSettings.ms) === undefined)
      this.ms *= Math.max(
        1,
        Math.min(MOST_STRETCH / (scenario.book.length > SMALL_BOOK ? 1 : 2), 2 * this.spent),
      );

    // The papers' methods are shown as they are, and the user's own change is not searched away.
    const isOurs = scheduleSettings.method === 'auto';
    const hasRounds =
      isOurs &&
      !this.isSteady &&
      !(kept && revision) &&
      !revision?.tickets.length &&
      (meltSettings.method === 'auto' || !!heats.byValue);
    let latest = this.best!;
    for (let round = 1; hasRounds && round < MOST_ROUNDS; round++) {
      if (iterations === undefined && this.spent + MELT_SHARE + SCHEDULE_SHARE > ROUNDS_SHARE) break;
      const view = chosenView(this.onTime, latest.schedule);
      if (!view) break;
      advanceAims(scenario, heats.aims, latest.melt, view);
      this.offer((latest = await this.round(latest.melt, isCalm && round === 1 ? 'gently' : 'freely')));
    }
    const left = (1 - FINISH_SHARE - this.spent) * this.ms;
    if (
      isOurs &&
      (iterations !== undefined ||
        left > SCHEDULE_SHARE * this.ms ||
        (this.draft.objectives && control.ms === undefined))
    )
      this.offer(await this.scheduled(this.best!.melt, Math.max(left, SCHEDULE_SHARE * this.ms)));
    if (isOurs && (this.spent < 1 || (control.ms === undefined && scenario.book.length <= FEW_LINES)))
      await this.evenGrinding();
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

  private get spent(): number {
    return (performance.now() - this.began) / this.ms;
  }

  /** Checking a whole front of a large book takes longer than a round's search, so only the last search makes one. */
  private get draft(): ScheduleControl {
    const { book, settings } = this.scenario;
    return book.length > FEW_LINES && settings.schedule.method === 'auto' ? { objectives: ['penalty'] } : {};
  }

  private readonly tell = (): void => {
    const { best } = this;
    this.control.onProgress?.(
      Math.min(1, this.spent),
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
    const isTrial = this.control.previous && this.control.ms !== undefined;
    // A large book gains more from one long melt search than from several rounds.
    const rest = this.scenario.book.length > FEW_LINES ? ROUNDS_SHARE - 2 * SCHEDULE_SHARE - this.spent : 0;
    const share = from ? Math.max(MELT_SHARE, rest) : isTrial ? TRIAL_MELT_SHARE : FIRST_MELT_SHARE;
    let melt = await this.heats.search(share * this.ms, from, this.tell, manner);
    for (let cuts = 0; ; cuts++) {
      const given = this.given(melt);
      const setting = settingOf(this.scenario, this.today, given);
      const isFinal =
        setting.shortOfMoulds.length === 0 || cuts === MOST_MOULDING_CUTS || this.control.revision?.exact;
      if (isFinal) return this.scheduled(melt, SCHEDULE_SHARE * this.ms, { given, setting, ...this.draft });
      this.heats.cutMoulding(setting.shortOfMoulds, given.heats);
      melt = await this.heats.search((FIRST_MELT_SHARE * this.ms) / 2, melt, this.tell, manner);
    }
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
    const given = more.given ?? this.given(melt);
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

  private async measureDueFirst(): Promise<void> {
    const { previous, revision } = this.control;
    if (revision && previous?.today === this.today && (this.dueFirst = previous.outlook.dueFirst)) return;
    const melt = await this.heats.dueFirst();
    const given = {
      whereabouts: withoutTimes(this.whereabouts),
      heats: allTicketsIn(melt),
      tickets: [],
      seen: new Map(),
      isSteady: false,
    };
    const { schedule } = await this.scheduled(melt, this.ms, { given, unsearched: 'dueFirst' });
    this.dueFirst = totalsOf(chosenView(this.onTime, schedule)?.lines ?? []);
    this.shown = undefined;
  }

  private async timeByTariff(): Promise<void> {
    const { scenario, stop, solve } = this;
    const { solved, schedule } = this.best!;
    const by = timingOf(scenario.shop);
    if (!by || schedule.schedules.length === 0) return;
    const ms = Math.max(LEAST_TIMING_MS, TIMING_SHARE * this.ms);
    const control = { stop, ms, iterations: this.control.iterations };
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
    const evened = await this.scheduled(this.best!.melt, (FINISH_SHARE * this.ms) / 2, { given });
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

/** The pieces where they are, with nothing remembered of the steps before them. */
function withoutTimes(whereabouts: Whereabouts): Whereabouts {
  const lines = whereabouts.lines.map((located) => ({
    ...located,
    parts: located.parts.map((part) => ({ ...part, planned: undefined })),
  }));
  return { ...whereabouts, lines };
}
