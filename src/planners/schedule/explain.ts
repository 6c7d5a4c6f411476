// A schedule's findings in words.
import { t } from '../../messages';
import { paragraph } from '../../messages/format';
import { greatest } from '../../foundry/lists';
import { stageName } from '../../foundry/shop/works';
import { dayDone } from './clock';
import type { Scores } from './problem';
import type { Reason, ScheduleReport } from './report';
import type { Delay, ScheduleView, ViewLine } from './view';

export function explain(reason: Reason): { why: string; remedy: string } {
  const words = t.schedule.reasons;
  switch (reason.kind) {
    case 'noMachine': {
      const section =
        t.shop.sections[
          reason.stage === 'melting' ? 'furnaces' : reason.stage === 'treatment' ? 'treatment' : 'machines'
        ];
      return reason.heaviestKg === undefined
        ? words.noMachine(stageName(reason.stage), section)
        : words.tooHeavy(stageName(reason.stage), reason.pieceKg, reason.heaviestKg, section);
    }
    case 'noWindow':
      return words.noWindow(
        stageName(reason.stage),
        reason.hours,
        reason.windowHours,
        reason.stage === 'treatment',
      );
    case 'noGrinder':
      return words.noGrinder(reason.effort);
    case 'held':
      return words.held;
    case 'noShifts':
      return words.noShifts;
    case 'tooManyLots':
      return words.tooManyLots(reason.most);
  }
}

export function describeGaps({ gaps }: ScheduleReport): string[] {
  return (['later', 'done', 'noRecipe', 'unknownStage'] as const)
    .filter((gap) => gaps[gap] > 0)
    .map((gap) => t.schedule.gaps[gap](gaps[gap]));
}

/** What held a late line up. */
export function describeDelay({ overdue, queue, ownHours }: Delay): string {
  const words = t.schedule.delay;
  const cause = queue ? words.queue(queue.hours, stageName(queue.stage)) : words.route(ownHours);
  return overdue ? `${words.overdue} ${cause}` : cause;
}

/** Why the line has its date, where it is late or its tasks do not show that. */
export function remarkOn(view: ScheduleView, { estimate, delay, lots, due }: ViewLine): string | undefined {
  if (estimate) return t.schedule.beyondTimed;
  if (!delay) return lots.length === 0 ? t.schedule.inLastStep : undefined;
  const heats = lots.flatMap((lot) => view.lots[lot]!.tasks.filter(({ heat }) => heat !== undefined));
  if (heats.length === 0) return describeDelay(delay);
  const day = dayDone(
    view.report.origin,
    greatest(heats, ({ end }) => end),
  );
  // No wait after such a heat is to blame.
  return day >= due! ? t.schedule.lastHeat(day) : paragraph([t.schedule.lastHeat(day), describeDelay(delay)]);
}

/** What one gives and gets by taking `other` in place of `chosen`: "9 h longer, 1.2 t less CO₂". */
export function describeTrade(chosen: Scores, other: Scores): string {
  return t.schedule.trade(
    other.makespan - chosen.makespan,
    other.penalty - chosen.penalty,
    other.carbon - chosen.carbon,
  );
}
