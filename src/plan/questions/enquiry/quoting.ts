// An enquiry as a line of the one plan.
import { typedLine, withLine } from '../../../foundry/book/edits';
import { workingDaysFrom, type Day } from '../../../foundry/calendar';
import type { Line, Order } from '../../../foundry/order';
import { Refusal } from '../../../foundry/refusal';
import { sameTicket, ticketsOf, type Pin } from '../../../foundry/tickets';
import { t } from '../../../messages';
import { explain as explainLeftOut } from '../../../planners/melt/report/explain';
import { explain as explainSetAside } from '../../../planners/schedule/explain';
import { shiftsOf } from '../../compare/shifts';
import { adopting, trialMs, type Trial } from '../../compare/trial';
import { allTicketsIn } from '../../issue';
import type { OnePlan } from '../../one-plan';
import type { LineDate } from '../../outlook/outlook';
import type { Subject } from '../question';
import type { Offer } from './delivery';

/** A plan that is adopted for a promise may yet slip, and is then adopted for its new day, so often at most. */
const MOST_TRIES = 3;
const ALONE_MS = 200;

/** Finds the offers for one enquiry, each by trial plans. */
export class Quoting {
  private readonly line: Line;
  private readonly ms: number;

  constructor(
    private readonly subject: Subject,
    order: Order,
    private readonly run: (trial: Trial) => Promise<OnePlan>,
  ) {
    this.line = typedLine(order, subject.scenario.book);
    this.ms = trialMs(subject.scenario.book.length);
  }

  /** The first day that the enquiry could have if the shop had nothing else to do. */
  async soonest(): Promise<Day> {
    const { scenario, today } = this.subject;
    const alone = {
      ...withLine({ book: [], shop: scenario.shop }, this.promisedFor(today)),
      settings: scenario.settings,
    };
    const plan = await this.run({ scenario: alone, previous: undefined, ms: ALONE_MS });
    return this.workingDayFrom(this.dateIn(plan).done);
  }

  /** Aims at `day` before the other lines' due days. */
  async beforeOthers(day: Day): Promise<Offer> {
    return this.promising(day, await this.search(this.subject.scenario.book, this.promisedFor(day)));
  }

  /** Aims at `day`, while every line that is on time counts as promised too. */
  async amongOthers(day: Day): Promise<Offer> {
    return this.promising(day, await this.search(this.shieldedBook(), this.promisedFor(day)));
  }

  /**
   * With no due day, and every planned heat pinned, the enquiry takes only room that no other line wants.
   * It is not poured before `from`, and promised `day` at the soonest.
   */
  async afterOthers(day: Day, from?: Day): Promise<Offer> {
    const { scenario, plan } = this.subject;
    const { order } = this.line;
    const earliest = from && !(order.earliest && order.earliest > from) ? from : order.earliest;
    const line = { ...this.line, order: { ...order, due: undefined, earliest } };
    const done = ticketsOf(scenario.done, 'melt').filter(({ at }) => at >= plan.today);
    const pins = [
      ...(scenario.pins ?? []).filter(({ department }) => department !== 'melt'),
      ...allTicketsIn(plan.melt)
        .filter((heat) => !done.some((other) => sameTicket(heat, other)))
        .map((heat): Pin => ({ ...heat, whole: true })),
    ];
    const found = await this.search(this.shieldedBook(), line, pins);
    const { byHand, conflicts } = plan.melt;
    return this.promising(day, { ...found, melt: { ...found.melt, byHand, conflicts } });
  }

  private shieldedBook(): Line[] {
    const { scenario, plan } = this.subject;
    const onTime = new Set(plan.outlook.dates.flatMap(({ line, daysLate }) => (daysLate ? [] : line)));
    return scenario.book.map((line) =>
      onTime.has(line.key) ? { ...line, promised: line.promised ?? line.order.due } : line,
    );
  }

  private search(book: Line[], line: Line, pins = this.subject.scenario.pins): Promise<OnePlan> {
    const { scenario, plan: previous } = this.subject;
    const change = withLine({ book, shop: scenario.shop }, line);
    return this.run({ scenario: { ...scenario, ...change, pins }, previous, ms: this.ms, gently: true });
  }

  /** Promises `day`, or the first working day on which `found` has the line done. */
  private async promising(day: Day, found: OnePlan): Promise<Offer> {
    const { scenario } = this.subject;
    let plan = found;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const { done } = this.dateIn(plan);
      const promised = done > day ? this.workingDayFrom(done) : day;
      const change = withLine(scenario, this.promisedFor(promised));
      plan = await this.run(adopting({ ...scenario, ...change }, plan));
      const date = this.dateIn(plan);
      if (date.done <= promised) return { promised, change, plan, ...this.workIn(plan, date) };
    }
    throw new Refusal(t.enquiry.unsteady);
  }

  workingDayFrom(day: Day): Day {
    return workingDaysFrom(this.subject.scenario.shop.calendar, day, 1)[0]!;
  }

  private promisedFor(due: Day): Line {
    return { ...this.line, promised: due, order: { ...this.line.order, due } };
  }

  /** @throws Refusal where the shop cannot make the casting. */
  private dateIn({ melt, schedule, outlook }: OnePlan): LineDate {
    const isOurs = ({ line }: { line: string }): boolean => line === this.line.key;
    const [leftOut, setAside] = [melt.leftOut.find(isOurs), schedule.setAside.find(isOurs)];
    const date = outlook.dates.find(isOurs);
    if (date && !leftOut && !setAside) return date;
    const { why, remedy } = leftOut
      ? explainLeftOut(leftOut.reason)
      : setAside
        ? explainSetAside(setAside.reason)
        : t.enquiry.noSteps;
    throw new Refusal(t.enquiry.cannot(why, remedy));
  }

  private workIn(plan: OnePlan, { estimate }: LineDate): Omit<Offer, 'promised' | 'change' | 'plan'> {
    const pours = plan.melt.days.flatMap(({ day, heats }) =>
      heats
        .filter(({ castings }) => castings.some(({ line }) => line === this.line.key))
        .map(({ light }) => ({ day, light })),
    );
    return {
      poured: pours.length > 0 ? [pours[0]!.day, pours.at(-1)!.day] : undefined,
      estimate,
      lightHeats: pours.filter(({ light }) => light).length,
      delayed: shiftsOf(this.subject.plan.outlook, plan.outlook).filter(({ days, late }) => days > 0 && late),
    };
  }
}
