// How the one plan shares its time among its searches. All amounts are in milliseconds.
import type { Scenario } from '../foundry/scenario';
import type { PlanControl } from './one-plan';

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
/** Someone is waiting with a finger on the screen. */
const REVISION_SHARE = 0.25;
/** On a slow device, setting a search up can take all of its time. It still gets this share. */
const LEAST_SEARCH_SHARE = 0.7;
/** A slow device may take this many times the usual budget; for a small book, which needs little search, half of it. */
const MOST_STRETCH = 4;
const SMALL_BOOK = 100;
/** Up to so many lines, one more schedule takes no time that anyone notices. */
const LARGE_BOOK = 800;

export class Budget {
  readonly isLargeBook: boolean;
  private readonly began = performance.now();
  private ms: number;

  constructor(
    private readonly scenario: Scenario,
    private readonly control: PlanControl,
  ) {
    const { book, settings } = scenario;
    const { revision } = control;
    const isAdjusted = revision && (revision.tickets.length > 0 || revision.exact);
    const usualMs = Math.min(9000, 600 + 10 * book.length);
    this.ms = control.ms ?? (isAdjusted ? REVISION_SHARE : 1) * (settings.schedule.ms ?? usualMs);
    this.isLargeBook = book.length > LARGE_BOOK;
  }

  /** From 0; over 1 once the time is up. */
  get spent(): number {
    return (performance.now() - this.began) / this.ms;
  }

  /** Once a plan is on the screen. A slow tablet would else end with it. A budget that someone has set stays as it is. */
  stretch(): void {
    const { book, settings } = this.scenario;
    const { revision, iterations, ms = settings.schedule.ms } = this.control;
    if (revision || iterations !== undefined || ms !== undefined) return;
    this.ms *= Math.max(1, Math.min(MOST_STRETCH / (book.length > SMALL_BOOK ? 1 : 2), 2 * this.spent));
  }

  get leastShare(): number {
    return this.control.strictly ? 0 : LEAST_SEARCH_SHARE;
  }

  /** A short run on from another plan, which answers a question. */
  get isTrial(): boolean {
    const { previous, ms } = this.control;
    return !!previous && ms !== undefined;
  }

  get firstMelt(): number {
    return this.ms * (this.isTrial ? TRIAL_MELT_SHARE : FIRST_MELT_SHARE);
  }

  /** A large book gains more from one long melt search than from several rounds. */
  get laterMelt(): number {
    const rest = this.isLargeBook ? ROUNDS_SHARE - 2 * SCHEDULE_SHARE - this.spent : 0;
    return this.ms * Math.max(MELT_SHARE, rest);
  }

  /** For planning again with fewer moulds on some days. */
  get meltRepair(): number {
    return (this.ms * FIRST_MELT_SHARE) / 2;
  }

  get roundSchedule(): number {
    return this.ms * SCHEDULE_SHARE;
  }

  get allowsRound(): boolean {
    return this.control.iterations !== undefined || this.spent + MELT_SHARE + SCHEDULE_SHARE <= ROUNDS_SHARE;
  }

  get lastSchedule(): number {
    return this.ms * Math.max(1 - FINISH_SHARE - this.spent, SCHEDULE_SHARE);
  }

  /** A large book's rounds make no front, so it is owed one unless the caller has set the time. */
  get allowsLastSchedule(): boolean {
    const { iterations, ms } = this.control;
    return (
      iterations !== undefined ||
      this.lastSchedule > this.roundSchedule ||
      (this.isLargeBook && ms === undefined)
    );
  }

  get evenLists(): number {
    return (this.ms * FINISH_SHARE) / 2;
  }

  get allowsEvenLists(): boolean {
    return this.spent < 1 || (this.control.ms === undefined && !this.isLargeBook);
  }

  get timing(): number {
    return Math.max(LEAST_TIMING_MS, this.ms * TIMING_SHARE);
  }
}
