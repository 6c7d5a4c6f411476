import { whileBusy } from '../../engine/busy';
import { proveInWorker } from '../../engine/prove';
import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { ticketsOf } from '../../foundry/tickets';
import { changesBetween } from '../../plan/by-hand/changes';
import { withoutLapsed } from '../../planners/by-hand/wishes';
import { gapOf } from '../../planners/gap';
import { allTicketsIn } from '../../plan/issue';
import type { MeltReport } from '../../planners/melt/report';
import { explainOtherLoads, explainProof } from '../../plan/proof/explain';
import { PROOF_SECONDS, type KeptProof } from '../../planners/proof/proof';
import type { TreatReport } from '../../planners/treat/report';
import { planning as wholePlanning } from '../shell/planning.svelte';
import { messageOf } from '../shell/toasts.svelte';
import { workspace } from '../shell/workspace.svelte';
import type { Hand } from './hand.svelte';

type Report = MeltReport | TreatReport;

const daysOf = (report: Report): Day[] =>
  'days' in report ? report.days.map(({ day }) => day) : [report.today];

const isScheduled = (report: Report): boolean => 'scheduled' in report && !!report.scheduled;

/** "Prove it" on one screen, for the day that it shows. Make one for each screen, as it opens. */
export class Proving {
  private run = $state.raw<{ report: Report; stopper: AbortController }>();
  /** Why there is no proof. It is not stored. */
  private refusal = $state.raw<{ report: Report; text: string }>();

  constructor(
    private readonly department: 'melt' | 'treat',
    private readonly hand: Hand,
    private readonly dayIndex: () => number = () => 0,
  ) {
    // A proof ends with its plan, and with its screen.
    $effect(() => {
      if (this.run && this.run.report !== this.report) this.stop();
    });
    $effect(() => () => this.stop());
  }

  get running(): boolean {
    return !!this.run;
  }

  get label(): string {
    const byDay = this.days.length > 1 && !this.isWholeBook;
    return byDay ? t.proof.proveDay(this.day) : t.proof.prove;
  }

  get canTake(): boolean {
    return !this.run && !!this.proof?.better;
  }

  /** The plan has another aim than the score by which HiGHS judges. */
  get isForDelivery(): boolean {
    return isScheduled(this.report);
  }

  get sentences(): string[] {
    const { proof, report } = this;
    if (this.run) return [t.proof.running(PROOF_SECONDS)];
    if (this.refusal?.report === report) return [this.refusal.text];
    if (!proof) return [];
    if (proof.better && this.isForDelivery) return [explainOtherLoads(proof.better), t.proof.notByDates];
    const replans = proof.better && this.day !== this.days.at(-1);
    return [
      ...explainProof(proof, this.department, proof.knownGap),
      ...(replans ? [t.proof.laterDays] : []),
      ...(this.isForDelivery ? [t.proof.notByDates] : []),
    ];
  }

  async start(): Promise<void> {
    const { report, day, hand, department, settled, homes } = this;
    const text = this.isWholeBook ? t.proof.wholeBook : hand.planning.outdated && t.proof.outdated;
    this.refusal = text ? { report, text } : undefined;
    if (text) return;
    const { tickets, ready } = hand;
    const scenario = withoutLapsed(hand.scenario, department, hand.firstDay);
    const days = this.days.filter((other) => other <= day);
    const stopper = new AbortController();
    this.run = { report, stopper };
    try {
      const proof = await whileBusy(
        proveInWorker({ department, scenario, days, tickets, ready, seconds: PROOF_SECONDS }, stopper.signal),
      );
      const now = workspace.current;
      // A second run that is cut short must not cost what the first had found.
      const isNews = proof.ending !== 'stopped' || !report.proofs?.[day];
      const knownGap = report.byHand || isScheduled(report) ? 1 : gapOf(report.score, report.bound);
      if (isNews && now?.id === scenario.id && this.report === report && !hand.planning.outdated)
        this.keep(withProof(report, day, { ...proof, settled, homes, knownGap }));
    } catch (error) {
      this.refusal = { report, text: t.proof.failed(messageOf(error)) };
    } finally {
      this.run = undefined;
    }
  }

  stop(): void {
    this.run?.stopper.abort();
  }

  /** Later days were planned from what this one left, so they are planned again. */
  async take(): Promise<void> {
    const { day, hand, report: before } = this;
    const { better, ...proof } = this.proof!;
    const { planning } = hand;
    const tickets = [...hand.tickets.filter((ticket) => ticket.day < day), ...better!.tickets];
    const { id } = hand.scenario;
    await planning.start({ tickets, exact: day === this.days.at(-1) });
    const now = workspace.current;
    const report = now?.id === id ? this.report : undefined;
    // Another search may have taken this one's place.
    const isTaken =
      report &&
      changesBetween(better!.tickets, ticketsOf(allTicketsIn(report), this.department, day)).length === 0;
    if (!now || !isTaken || report === before || planning.running || planning.outdated) return;
    const earlier = Object.entries(before.proofs ?? {}).filter(([other]) => other < day);
    const isWholePlan =
      daysOf(report).length === 1 && proof.held === 0 && !before.byHand && !isScheduled(before);
    const searched = isWholePlan && {
      byHand: false,
      scheduled: undefined,
      bound: better!.moreAsked > 0 ? Infinity : before.bound,
    };
    const kept = withProof({ ...report, ...searched, proofs: Object.fromEntries(earlier) }, day, {
      ...proof,
      score: better!.score,
      taken: true,
    });
    this.keep(Number.isFinite(kept.bound) ? kept : { ...report, proofs: kept.proofs });
  }

  private keep(report: Report): void {
    const part = this.department === 'melt' && wholePlanning.plan?.byValue ? 'byValue' : this.department;
    wholePlanning.keep({ [part]: report });
  }

  private get report(): Report {
    return this.hand.planning.report as Report;
  }

  private get isWholeBook(): boolean {
    return 'question' in this.report && this.report.question === 'book';
  }

  private get days(): Day[] {
    return daysOf(this.report);
  }

  private get day(): Day {
    return this.days[this.dayIndex()]!;
  }

  /** A better plan is offered only while it answers the orders and keeps all that is settled. */
  private get proof(): KeptProof | undefined {
    const proof = this.report.proofs?.[this.day];
    if (!proof || proof.homes !== this.homes) return undefined;
    const isStale = proof.better && (this.hand.planning.outdated || proof.settled !== this.settled);
    return isStale ? undefined : proof;
  }

  private get settled(): string {
    const { pins, issued, done } = this.hand.scenario;
    const { department } = this;
    return JSON.stringify([
      ticketsOf(pins, department),
      ticketsOf(issued, department),
      ticketsOf(done, department).length,
    ]);
  }

  private get homes(): string {
    const { hand } = this;
    return JSON.stringify(
      hand.scenario.book.flatMap(({ key, onlyIn }) =>
        onlyIn && hand.boundTo(key) ? [key, hand.boundTo(key)] : [],
      ),
    );
  }
}

/** Where the proof is of the whole plan, the plan's own verdict gains by it. */
function withProof(report: Report, day: Day, proof: KeptProof): Report {
  const { held, bound, score, better } = proof;
  const isOfPlan = daysOf(report).length === 1 && held === 0 && bound !== undefined && !better?.moreAsked;
  return {
    ...report,
    bound: isOfPlan ? Math.min(report.bound, report.score + bound - score) : report.bound,
    proofs: { ...report.proofs, [day]: proof },
  };
}
