// An outlook's findings in words.
import { stageName } from '../../foundry/shop/works';
import { t } from '../../messages';
import { paragraph } from '../../messages/format';
import type { LineLabel } from '../../planners/label';
import { explain as explainLeftOut } from '../../planners/melt/report/explain';
import { explainLimit } from '../../planners/melt/report/explain-late';
import { describeDelay, explain as explainSetAside } from '../../planners/schedule/explain';
import type { OnePlan } from '../one-plan';
import type { Cause } from './facts';
import type { LineDate } from './outlook';

export interface Explanation {
  why: string;
  remedy: string;
}

/** Why a line is late, or misses its promise. */
export function explainLateness({ pour, delay, due }: LineDate): Explanation {
  const words = t.today.remedies;
  if (pour && pour.limit.kind !== 'overdue') {
    const { why, remedy } = explainLimit(pour);
    // A limit says why the line misses its day, and its last heat by how much.
    const pouring = [t.melt.lastPoured(pour.poured), why];
    if (delay?.overdue)
      return { why: paragraph([t.schedule.delay.overdue, ...pouring]), remedy: words.newDate };
    // No wait is to blame after a heat on the due day or later.
    const waits = delay?.queue && !(due && pour.poured >= due);
    return { why: paragraph(waits ? [...pouring, describeDelay(delay)] : pouring), remedy };
  }
  if (delay?.overdue) return { why: t.schedule.delay.overdue, remedy: words.newDate };
  if (pour) return explainLimit(pour);
  if (!delay) return { why: t.today.beyondTimed, remedy: words.newDate };
  const remedy = delay.queue ? words.queue(stageName(delay.queue.stage)) : words.route;
  return { why: describeDelay(delay), remedy };
}

export interface Undated {
  line: LineLabel;
  /** A function, since a list shows few of its lines. */
  explain(): Explanation;
}

/** The lines without a date, each once. What cannot be poured needs no second reason. */
export function undatedIn({ melt, schedule }: OnePlan): Undated[] {
  const unpoured = new Set(melt.leftOut.map(({ line }) => line));
  const all = [
    ...melt.leftOut.map((line) => ({ line, explain: () => explainLeftOut(line.reason) })),
    ...schedule.setAside
      .filter(({ line }) => !unpoured.has(line))
      .map((line) => ({ line, explain: () => explainSetAside(line.reason) })),
  ];
  return [...new Map(all.map((undated) => [undated.line.line, undated])).values()];
}

const MOST_CAUSES = 3;

/** The likeliest few, as a paragraph. Empty where there are none. */
export function describeCauses(causes: readonly Cause[]): string {
  return paragraph(causes.slice(0, MOST_CAUSES).map(describeCause));
}

function describeCause(cause: Cause): string {
  const words = t.today.causes;
  switch (cause.kind) {
    case 'breakdown':
      return words.breakdown(cause.places);
    case 'rush':
      return words.rush(cause.lines, cause.orders);
    case 'orders':
      return cause.own ? words.ownOrder : words.orders(cause.lines);
    case 'scrap':
      return cause.own ? words.ownScrap(cause.pieces) : words.scrap(cause.pieces);
    case 'notPoured':
      return cause.own ? words.ownHeats(cause.heats) : words.heats(cause.heats);
    default:
      return words[cause.kind];
  }
}
